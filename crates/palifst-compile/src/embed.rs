//! The work of the `palifst` crate's build script.

use crate::sources::Sources;
use palifst_source::{Error, Result};
use std::path::Path;

/// Compiles `grammar/LANGUAGE` and `sandhi-rules/LANGUAGE` into `LANGUAGE.pack` in a folder, and
/// bundles their text into `LANGUAGE.sources`.
pub fn embed(language: &str, folder: &Path) -> Result<()> {
    let mut sources = Sources::new();
    sources.add_path(format!("grammar/{language}"))?;
    sources.add_path(format!("sandhi-rules/{language}"))?;
    for (extension, bytes) in [
        ("pack", sources.compile()?),
        ("sources", sources.to_bundle().into()),
    ] {
        let path = folder.join(language).with_extension(extension);
        std::fs::write(&path, bytes).map_err(|cause| Error::in_file(path.display(), cause))?;
    }
    Ok(())
}
