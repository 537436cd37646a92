//! Writing a command's result to a file.

use crate::failure::{Failure, Result};
use palifst_corpus::AtomicFile;
use std::io::{self, Write};
use std::path::Path;

/// Names the file in an error.
pub fn failed(path: &Path) -> impl Fn(io::Error) -> Failure {
    move |error| match error.kind() {
        io::ErrorKind::BrokenPipe => Failure::ClosedPipe,
        _ => Failure::Data(format!("{}: {error}", path.display())),
    }
}

/// Writes a file so that it is never seen half written.
pub fn write_whole(path: &Path, bytes: &[u8]) -> Result {
    let mut file = AtomicFile::create(path).map_err(failed(path))?;
    let written = file.write_all(bytes).and_then(|()| file.commit());
    written.map_err(failed(path))
}

pub fn is_same_file(a: &Path, b: &Path) -> bool {
    matches!((a.canonicalize(), b.canonicalize()), (Ok(a), Ok(b)) if a == b && a.is_file())
}

/// Refuses to write over what is being read.
pub fn spare(inputs: impl IntoIterator<Item = impl AsRef<Path>>, output: &Path) -> Result {
    match (inputs.into_iter()).any(|input| is_same_file(input.as_ref(), output)) {
        true => Err(is_an_input(output)),
        false => Ok(()),
    }
}

pub fn is_an_input(output: &Path) -> Failure {
    let name = output.display();
    Failure::Usage(format!("{name} is an input; write the output elsewhere"))
}
