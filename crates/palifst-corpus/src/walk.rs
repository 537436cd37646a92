//! Lists the files that a path stands for.

use crate::Error;
use std::path::{Path, PathBuf};
use walkdir::{DirEntry, WalkDir};

/// A file to read.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct InputFile {
    /// Where it is.
    pub path: PathBuf,
    /// Its path below the folder that was walked, or its name if it was given by itself.
    pub relative: PathBuf,
    /// Its size in bytes, which is what [`Progress`](crate::Progress) counts.
    pub size: u64,
}

/// The file at `path`, or all files below it if it is a folder, sorted by name at each level.
///
/// Names that begin with a dot are passed over, and links are followed. An entry that cannot be
/// read is an error in its place, and the walk goes on. `-` stands for standard input, as it does
/// for [`Source::path`](crate::Source::path).
pub fn walk(path: impl AsRef<Path>) -> impl Iterator<Item = Result<InputFile, Error>> + Send {
    let root = path.as_ref().to_owned();
    let is_wanted = |entry: &DirEntry| {
        let is_hidden = entry.file_name().as_encoded_bytes().starts_with(b".");
        let kind = entry.file_type();
        entry.depth() == 0 || !is_hidden && (kind.is_file() || kind.is_dir())
    };
    let entries = WalkDir::new(&root)
        .follow_links(true)
        .sort_by_file_name()
        .into_iter();
    let entries = entries.filter_entry(is_wanted);
    let files = entries.filter(|entry| !entry.as_ref().is_ok_and(|entry| entry.path().is_dir()));
    files.map(move |entry| {
        if root.as_os_str() == "-" {
            let (path, relative) = (root.clone(), root.clone());
            return Ok(InputFile {
                path,
                relative,
                size: 0,
            });
        }
        entry
            .and_then(|entry| describe(entry, &root))
            .map_err(|error| {
                let cause = error
                    .io_error()
                    .map_or_else(|| error.to_string(), ToString::to_string);
                Error::new(error.path().unwrap_or(&root).display(), None, cause)
            })
    })
}

fn describe(entry: DirEntry, root: &Path) -> walkdir::Result<InputFile> {
    let relative = match entry.path().strip_prefix(root) {
        Ok(below) if entry.depth() > 0 => below.to_owned(),
        _ => entry.file_name().into(),
    };
    Ok(InputFile {
        size: entry.metadata()?.len(),
        relative,
        path: entry.into_path(),
    })
}
