//! `palifst compile`

use crate::failure::{Result, warn};
use crate::files::{spare, write_whole};
use crate::language::Language;
use palifst_compile::Sources;
use std::path::{Path, PathBuf};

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
        spare(own.files().map(|(name, _)| name), &self.output)?;
        for (name, text) in own.files() {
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
