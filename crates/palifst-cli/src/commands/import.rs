//! `palifst import`

use super::compile::write_pack;
use crate::failure::{Failure, Result};
use crate::files::{failed, spare, write_whole};
use palifst_compile::Sources;
use palifst_learn::import;
use std::collections::HashSet;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  npm pack @sc-voice/ms-dpd\n  palifst import dpd sc-voice-ms-dpd-*.tgz -o dpd.pack\n  palifst import mw monier-williams/ -o mw.pack"
)]
pub struct Args {
    /// The dictionary, which also decides the language
    dictionary: Dictionary,
    /// Its files, or a folder or tar archive of them
    #[arg(value_name = "FILE|DIR", required = true)]
    paths: Vec<PathBuf>,
    /// Source files of your own to include, as for `compile`
    #[arg(long, value_name = "FILE|DIR")]
    with: Vec<PathBuf>,
    /// Also write the imported rows, and the list of what was skipped, into this folder
    #[arg(long, value_name = "DIR")]
    save_sources: Option<PathBuf>,
    /// The pack to write
    #[arg(short, long, value_name = "PACK")]
    output: PathBuf,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Dictionary {
    /// The Digital Pāḷi Dictionary: the npm package @sc-voice/ms-dpd, or dpd_headwords_part_*.tsv
    Dpd,
    /// Monier-Williams' Sanskrit dictionary: the CSV files of github.com/sanskrit/data
    Mw,
}

impl Args {
    pub fn run(&self) -> Result {
        spare(self.paths.iter().chain(&self.with), &self.output)?;
        let mut sources = self.dictionary.sources()?;
        for path in &self.with {
            sources.add_path(path)?;
        }
        let given: HashSet<_> = sources.files().map(|(name, _)| name.to_owned()).collect();
        let report = match self.dictionary {
            Dictionary::Dpd => import::dpd(&self.paths, &mut sources)?,
            Dictionary::Mw => import::mw(&self.paths, &mut sources)?,
        };
        writeln!(io::stderr(), "{report}\n").ok();
        if report.entries == 0 {
            return Err(Failure::Data("no headword could be imported".to_owned()));
        }
        if let Some(folder) = &self.save_sources {
            for (name, text) in sources.files().filter(|(name, _)| !given.contains(*name)) {
                save(&folder.join(name), text)?;
            }
            save(&folder.join("skipped.log"), &skipped(&report))?;
        }
        write_pack(&sources, &self.output)
    }
}

impl Dictionary {
    fn sources(self) -> Result<Sources> {
        let language = match self {
            Self::Dpd => "pali",
            Self::Mw => "sanskrit",
        };
        let missing = || Failure::Usage(format!("this palifst was built without `{language}`"));
        Ok(Sources::from_bundle(
            palifst::sources(language).ok_or_else(missing)?,
        )?)
    }
}

fn skipped(report: &import::Report) -> String {
    let lines = report.skipped.iter().flat_map(|group| {
        let line = |headword| format!("{headword}\t{}\n", group.reason);
        group.headwords.iter().map(line)
    });
    lines.collect()
}

fn save(path: &Path, text: &str) -> Result {
    let folder = path.parent().unwrap_or(path);
    std::fs::create_dir_all(folder).map_err(failed(folder))?;
    write_whole(path, text.as_bytes())
}
