//! `palifst compile`

use crate::failure::{Failure, Result, warn};
use crate::language::Language;
use palifst_compile::Sources;
use palifst_corpus::AtomicFile;
use std::io::Write;
use std::path::{Path, PathBuf};

/// Build a pack from the built-in grammar and your own files
#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  palifst compile my-words.csv -o mine.pack\n  palifst compile --only my-language/ -o mine.pack"
)]
pub struct Args {
    /// Lexicons (.tsv, .csv), paradigms (.xml), irregular forms (.txt), rules (.rules), or folders
    #[arg(value_name = "FILE|DIR")]
    paths: Vec<PathBuf>,
    /// Leave the built-in sources out. This is so anyway if the files include an alphabet.tsv
    #[arg(long, requires = "paths")]
    only: bool,
    /// The pack to write
    #[arg(short, long, value_name = "PACK")]
    output: PathBuf,
}

impl Args {
    pub fn run(&self, language: &Language) -> Result {
        let mut own = Sources::new();
        for path in &self.paths {
            own.add_path(path)?;
        }
        let is_whole_language = own
            .files()
            .any(|(name, _)| Path::new(name).ends_with("alphabet.tsv"));
        let mut sources = if self.only || is_whole_language {
            Sources::new()
        } else {
            language.sources()?
        };
        for (name, text) in own.files() {
            if Path::new(name).canonicalize().is_ok_and(|path| {
                self.output
                    .canonicalize()
                    .is_ok_and(|output| output == path)
            }) {
                return Err(Failure::Usage(format!(
                    "{name} is a source; write the pack elsewhere"
                )));
            }
            sources.add_text(name, text)?;
        }
        write_pack(&sources, &self.output)
    }
}

/// Compiles a pack, and only then puts it in the place of any old one.
pub fn write_pack(sources: &Sources, path: &Path) -> Result {
    let pack = sources.compile()?;
    write_whole(path, &pack)?;
    let size = pack.len() as f64 / 1e6;
    let lemmas = palifst::Analyzer::from_bytes(pack)?.entries().count();
    warn(format!(
        "wrote {}: {lemmas} lemmas, {size:.1} MB",
        path.display()
    ));
    Ok(())
}

/// Writes a file so that it is never seen half written.
pub fn write_whole(path: &Path, bytes: &[u8]) -> Result {
    let written = AtomicFile::create(path)
        .and_then(|mut file| file.write_all(bytes).and_then(|()| file.commit()));
    written.map_err(|error| Failure::Data(format!("{}: {error}", path.display())))
}
