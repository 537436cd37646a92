//! `palifst induce`

use crate::failure::{Failure, Result, warn};
use crate::files::{is_same_file, spare, write_whole};
use crate::language::Language;
use crate::options::at_least_one;
use palifst::Analyzer;
use palifst_compile::Sources;
use palifst_learn::{induce, vocabulary};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

#[derive(clap::Args)]
#[command(
    after_help = "Example:\n  palifst induce commentaries/ -o new.tsv && palifst compile new.tsv -o mine.pack"
)]
pub struct Args {
    /// Texts, in any format that `tag` reads
    #[arg(required = true, value_name = "FILE|DIR")]
    corpus: Vec<PathBuf>,
    /// The lexicon to write, in place of standard output
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// A language's source folders, to use in place of the pack. Any induced.tsv is left out
    #[arg(long, value_name = "DIR")]
    sources: Vec<PathBuf>,
    /// How many different unknown forms a lemma must explain
    #[arg(long, value_name = "N", default_value = "2", value_parser = at_least_one)]
    min_forms: usize,
}

impl Args {
    pub fn run(&self, language: &Language) -> Result {
        (self.output.iter()).try_for_each(|output| spare(&self.corpus, output))?;
        let analyzer = self.analyzer(language)?;
        let words = vocabulary::read(&analyzer, &self.corpus)?;
        if words.is_empty() {
            return Err(Failure::Data("the corpus has no words".into()));
        }
        let mut options = induce::Options::default();
        options.least_forms = self.min_forms;
        options.threads = std::thread::available_parallelism().map_or(1, Into::into);
        let lemmas = induce::induce(&analyzer, &words, &options);
        let lexicon = induce::to_lexicon(&lemmas);
        match &self.output {
            Some(path) => write_whole(path, lexicon.as_bytes())?,
            None => io::stdout().write_all(lexicon.as_bytes())?,
        }
        let forms: usize = lemmas.iter().map(|lemma| lemma.forms.len()).sum();
        warn(format!(
            "{} new lemmas explain {forms} of {} distinct words",
            lemmas.len(),
            words.len()
        ));
        Ok(())
    }

    fn analyzer(&self, language: &Language) -> Result<Analyzer> {
        if self.sources.is_empty() {
            return language.analyzer();
        }
        let mut sources = Sources::new();
        for path in &self.sources {
            sources.add_path(path)?;
        }
        // Earlier results would hide the words that they came from.
        sources.retain(|name| {
            let path = Path::new(name);
            !path.ends_with("induced.tsv")
                && !self.output.iter().any(|output| is_same_file(path, output))
        });
        Ok(Analyzer::from_bytes(sources.compile()?)?)
    }
}
