//! `palifst count`

use crate::failure::{Failure, Result, warn};
use crate::files::{failed, write_whole};
use crate::language::Language;
use crate::options::at_least_one;
use palifst_compile::Sources;
use palifst_learn::{count, vocabulary};
use std::path::PathBuf;

#[derive(clap::Args)]
#[command(
    after_help = "Example:\n  palifst count canon.txt.xz -o mine/model && palifst compile mine -o mine.pack"
)]
pub struct Args {
    /// Texts, in any format that `tag` reads
    #[arg(required = true, value_name = "FILE|DIR")]
    corpus: Vec<PathBuf>,
    /// The folder to write lemmas.tsv, endings.tsv and junctions.tsv in. Name it `model`
    #[arg(short, long, value_name = "DIR")]
    output: PathBuf,
    /// A language's source folders, to count for in place of the built-in ones
    #[arg(long, value_name = "DIR")]
    sources: Vec<PathBuf>,
    /// How many times to read the corpus's words
    #[arg(long, value_name = "N", default_value = "5", value_parser = at_least_one)]
    rounds: usize,
}

impl Args {
    pub fn run(&self, language: &Language) -> Result {
        let mut sources = if self.sources.is_empty() {
            language.sources()?
        } else {
            Sources::new()
        };
        for path in &self.sources {
            sources.add_path(path)?;
        }
        let words = vocabulary::read(
            &palifst::Analyzer::from_bytes(sources.compile()?)?,
            &self.corpus,
        )?;
        if words.is_empty() {
            return Err(Failure::Data("the corpus has no words".into()));
        }
        std::fs::create_dir_all(&self.output).map_err(failed(&self.output))?;
        let threads = std::thread::available_parallelism().map_or(1, Into::into);
        let announce = |round| {
            warn(format!(
                "round {round} of {}, over {} distinct words",
                self.rounds,
                words.len()
            ))
        };
        let files = count::estimate(&sources, &words, self.rounds, threads, announce);
        for (name, text) in files.map_err(|error| Failure::Data(error.to_string()))? {
            write_whole(&self.output.join(name), text.as_bytes())?;
        }
        Ok(())
    }
}
