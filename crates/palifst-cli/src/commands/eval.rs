//! `palifst eval`

use crate::failure::{Failure, Result};
use crate::language::Language;
use crate::texts::Tagging;
use palifst_corpus::{Source, conllu};
use palifst_learn::Evaluation;
use std::io::Write;
use std::path::PathBuf;

#[derive(clap::Args)]
#[command(after_help = "Example:\n  palifst eval --misses 20 gold.conllu")]
pub struct Args {
    /// A treebank in CoNLL-U
    #[arg(value_name = "GOLD")]
    path: PathBuf,
    /// Also list the first N words that were wrong
    #[arg(long, value_name = "N", default_value = "0")]
    misses: usize,
    #[command(flatten)]
    tagging: Tagging,
}

impl Args {
    pub fn run(&self, language: &Language) -> Result {
        let mut tagger = self.tagging.tagger(&self.tagging.analyzer(language)?);
        let (name, source) = (self.path.display(), Source::path(&self.path));
        let evaluation = Evaluation::of(&mut tagger, &conllu::read(source, None)?);
        if evaluation.words() == 0 {
            return Err(Failure::Data(format!("{name}: no words to score")));
        }
        let mut out = std::io::stdout().lock();
        write!(out, "{evaluation}")?;
        for miss in evaluation.misses().iter().take(self.misses) {
            let (form, found, wanted) = (&miss.form, &miss.found, &miss.wanted);
            let note = if miss.was_offered {
                ""
            } else {
                ", which it lacks"
            };
            let line = miss.line;
            writeln!(out, "{name}:{line}: {form} is {found}, not {wanted}{note}")?;
        }
        Ok(())
    }
}
