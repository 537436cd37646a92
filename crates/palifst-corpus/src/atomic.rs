//! An output file that appears under its name only when it is complete.

use std::fs::{self, File};
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};
use tempfile::TempPath;

/// A buffered writer to a hidden file beside the target, which [`commit`](Self::commit) renames.
///
/// Dropping it instead removes the hidden file and leaves the target as it was. A target that
/// cannot be replaced, such as `/dev/null` or a named pipe, is written directly.
#[derive(Debug)]
pub struct AtomicFile {
    writer: BufWriter<File>,
    temporary: Option<TempPath>,
    target: PathBuf,
}

impl AtomicFile {
    /// Starts writing `path`, making the folders above it if they are missing.
    pub fn create(path: impl AsRef<Path>) -> io::Result<Self> {
        let path = path.as_ref();
        let existing = fs::metadata(path).ok();
        if existing
            .as_ref()
            .is_some_and(|metadata| !metadata.is_file())
        {
            let writer = BufWriter::new(File::create(path)?);
            return Ok(Self {
                writer,
                temporary: None,
                target: path.to_owned(),
            });
        }
        // Through a link, replace the file that it points to.
        let target = fs::canonicalize(path).or_else(|_| std::path::absolute(path))?;
        let folder = target.parent().unwrap_or(&target);
        fs::create_dir_all(folder)?;
        // Opened here so that the file gets the usual permissions and not a temporary file's.
        let open = |path: &Path| File::create_new(path);
        let named = tempfile::Builder::new()
            .prefix(".palifst-")
            .make_in(folder, open)?;
        let (file, temporary) = named.into_parts();
        if let Some(metadata) = existing {
            file.set_permissions(metadata.permissions())?;
        }
        Ok(Self {
            writer: BufWriter::new(file),
            temporary: Some(temporary),
            target,
        })
    }

    /// Flushes the file and gives it its name.
    pub fn commit(self) -> io::Result<()> {
        drop(self.writer.into_inner()?);
        match self.temporary {
            Some(temporary) => Ok(temporary.persist(self.target)?),
            None => Ok(()),
        }
    }
}

impl Write for AtomicFile {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.writer.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.writer.flush()
    }
}
