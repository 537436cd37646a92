//! `palifst induce`

use super::compile::write_whole;
use crate::failure::{Failure, Result, warn};
use crate::language::Language;
use palifst::Analyzer;
use palifst_compile::Sources;
use palifst_learn::{induce, vocabulary};
use std::io::{self, Write};
use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};

/// Find the lemmas that a corpus has and the lexicon lacks, and write them as a lexicon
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
    #[arg(long, value_name = "N", default_value = "2")]
    min_forms: NonZeroUsize,
}

impl Args {
    pub fn run(&self, language: &Language) -> Result {
        if let Some(text) = self.corpus.iter().find(|path| self.is_output(path)) {
            let text = text.display();
            return Err(Failure::Usage(format!(
                "{text} is the corpus; write the lexicon elsewhere"
            )));
        }
        let analyzer = self.analyzer(language)?;
        let words = vocabulary::read(&analyzer, &self.corpus)?;
        if words.is_empty() {
            return Err(Failure::Data("the corpus has no words".into()));
        }
        let mut options = induce::Options::default();
        options.least_forms = self.min_forms.into();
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
            !path.ends_with("induced.tsv") && !self.is_output(path)
        });
        Ok(Analyzer::from_bytes(sources.compile()?)?)
    }

    fn is_output(&self, path: &Path) -> bool {
        let output = self.output.as_ref().and_then(|own| own.canonicalize().ok());
        output.is_some() && output == path.canonicalize().ok()
    }
}
