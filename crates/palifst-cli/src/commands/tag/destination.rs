//! Where tagged text goes: standard output, a file, or a folder that mirrors the input.

use crate::failure::{Failure, Result};
use crate::files::{failed, is_an_input};
use crate::texts::Document;
use palifst_corpus::{AtomicFile, Error, OutputFormat};
use std::collections::{HashMap, HashSet};
use std::io::{self, Write};
use std::path::{Path, PathBuf, is_separator};

pub enum Destination {
    Stdout,
    File {
        path: PathBuf,
        file: AtomicFile,
        has_document: bool,
    },
    Folder {
        /// The output for each input's path.
        targets: HashMap<PathBuf, PathBuf>,
        open: Option<AtomicFile>,
    },
}

impl Destination {
    /// Also drops the documents that an earlier run wrote into a folder below the input.
    pub fn new(
        output: Option<&Path>,
        inputs: &[PathBuf],
        documents: &mut Vec<Result<Document, Error>>,
        format: OutputFormat,
    ) -> Result<Self> {
        let Some(output) = output else {
            return Ok(Self::Stdout);
        };
        let is_folder = output.is_dir()
            || output.to_string_lossy().ends_with(is_separator)
            || !output.exists()
                && output.extension().is_none()
                && inputs.iter().any(|p| p.is_dir());
        let is_in_output = |path: &Path| match (path.canonicalize(), output.canonicalize()) {
            (Ok(path), Ok(output)) => path.starts_with(output),
            _ => false,
        };
        if is_folder && !inputs.iter().any(|input| is_in_output(input)) {
            documents.retain(|found| !found.as_ref().is_ok_and(|d| is_in_output(&d.path)));
        }
        let paths = documents.iter().flatten().map(|d| d.path.canonicalize());
        let sources: HashSet<_> = paths.flatten().filter(|path| path.is_file()).collect();
        let spare_sources = |target: &Path| match target.canonicalize() {
            Ok(path) if sources.contains(&path) => Err(is_an_input(target)),
            _ => Ok(()),
        };
        if is_folder {
            let targets = targets(output, documents, format)?;
            targets.values().try_for_each(|path| spare_sources(path))?;
            return Ok(Self::Folder {
                targets,
                open: None,
            });
        }
        spare_sources(output)?;
        if output.extension().is_some_and(|e| e == "gz" || e == "xz") {
            let advice = "the output is not compressed; pipe it through gzip or xz";
            return Err(Failure::Usage(advice.into()));
        }
        Ok(Self::File {
            path: output.to_owned(),
            file: AtomicFile::create(output).map_err(failed(output))?,
            has_document: false,
        })
    }

    pub fn is_folder(&self) -> bool {
        matches!(self, Self::Folder { .. })
    }

    pub fn write(&mut self, document: &Document, text: &str) -> Result {
        match self {
            Self::Stdout => Ok(io::stdout().write_all(text.as_bytes())?),
            Self::File { path, file, .. } => file.write_all(text.as_bytes()).map_err(failed(path)),
            Self::Folder { targets, open } => {
                let path = &targets[&document.path];
                let file = match open {
                    Some(file) => file,
                    None => open.insert(AtomicFile::create(path).map_err(failed(path))?),
                };
                file.write_all(text.as_bytes()).map_err(failed(path))
            }
        }
    }

    pub fn finish(&mut self, document: &Document) -> Result {
        self.write(document, "")?;
        match self {
            Self::Stdout => {}
            Self::File { has_document, .. } => *has_document = true,
            Self::Folder { targets, open } => {
                let committed = open.take().map_or(Ok(()), AtomicFile::commit);
                committed.map_err(failed(&targets[&document.path]))?;
            }
        }
        Ok(())
    }

    /// Drops what was written of a document that has a file to itself.
    pub fn abandon(&mut self) {
        if let Self::Folder { open, .. } = self {
            *open = None;
        }
    }

    /// One file for all documents is kept unless every one of them failed.
    pub fn close(self, is_whole: bool) -> Result {
        match self {
            Self::File {
                path,
                file,
                has_document,
            } if is_whole || has_document => file.commit().map_err(failed(&path)),
            _ => Ok(io::stdout().flush()?),
        }
    }
}

/// `a/mn1.json.xz` becomes `a/mn1.conllu`, or `a/mn1.json.xz.conllu` if that is taken.
fn targets(
    folder: &Path,
    documents: &[Result<Document, Error>],
    format: OutputFormat,
) -> Result<HashMap<PathBuf, PathBuf>> {
    let (mut targets, mut taken) = (HashMap::new(), HashSet::new());
    for document in documents.iter().flatten() {
        let whole = folder.join(&document.relative);
        let plain = match whole.extension().and_then(|extension| extension.to_str()) {
            Some("gz" | "xz") => whole.with_extension(""),
            _ => whole.clone(),
        };
        // A dot in `sn12.2` begins no extension.
        let is_extension =
            |e: &std::ffi::OsStr| e.as_encoded_bytes().iter().all(u8::is_ascii_alphabetic);
        let stem = match plain.extension().is_some_and(is_extension) {
            true => plain.with_extension(""),
            false => plain,
        };
        let names = [stem, whole].map(|name| {
            let mut name = name.into_os_string();
            name.extend([".".as_ref(), format.extension().as_ref()] as [&std::ffi::OsStr; 2]);
            PathBuf::from(name)
        });
        let free = names.into_iter().find(|name| taken.insert(name.clone()));
        let target = free.ok_or_else(|| {
            let name = &document.name;
            Failure::Usage(format!("{name} would get the same output as another input"))
        })?;
        targets.insert(document.path.clone(), target);
    }
    Ok(targets)
}
