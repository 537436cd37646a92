//! `palifst lemmatize`

use super::lookup::Lookup;
use crate::failure::Result;
use crate::language::Language;
use crate::output::{Format, Output};
use crate::words::{Question, WordCommand, Words};
use serde_json::json;

#[derive(clap::Args)]
#[command(after_help = "Example:\n  palifst lemmatize --to tsv gantvā bhikkhave")]
pub struct Args {
    #[command(flatten)]
    words: Words,
    #[command(flatten)]
    lemmatize: Lemmatize,
}

impl Args {
    pub fn run(&self, language: &Language) -> Result {
        self.words.run(&language.analyzer()?, &self.lemmatize)
    }
}

#[derive(Default, clap::Args)]
pub struct Lemmatize {
    #[command(flatten)]
    lookup: Lookup,
}

impl WordCommand for Lemmatize {
    fn answer(&self, question: &Question<'_>, out: &mut Output<'_>) -> Result<(), palifst::Error> {
        let (options, style) = (self.lookup.options(question), self.lookup.style());
        let mut lemmas = (question.analyzer).lemmatize_with(&question.word, &options, style)?;
        for (lemma, _) in &mut lemmas {
            *lemma = out.word(lemma).into_owned();
        }
        match out.format {
            Format::Tsv => lemmas
                .iter()
                .for_each(|(lemma, upos)| out.row(&[question.line, lemma, upos.as_str()])),
            Format::Text => {
                let lemmas: Vec<_> = lemmas
                    .iter()
                    .map(|(lemma, upos)| format!("{lemma} ({})", upos.name()))
                    .collect();
                out.line(format!("{}: {}", question.line, lemmas.join(", ")));
            }
            _ => {
                let lemmas: Vec<_> = lemmas
                    .iter()
                    .map(|(lemma, upos)| json!({"lemma": lemma, "upos": upos.as_str()}))
                    .collect();
                out.json(&json!({"word": question.line, "lemmas": lemmas}));
            }
        }
        Ok(())
    }
}
