//! `palifst lemmatize`

use super::lookup::Lookup;
use crate::failure::Result;
use crate::language::Language;
use crate::output::{Format, Output};
use crate::words::{Question, WordCommand, Words};
use serde_json::json;

/// Give each word's lemmas and parts of speech, the likeliest first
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
        let (style, mut lemmas) = (self.lookup.style(), Vec::new());
        for analysis in self.lookup.analyses(question)? {
            let lemma = (
                out.word(&analysis.lemma_in(style)).into_owned(),
                analysis.upos_in(style),
            );
            if !lemmas.contains(&lemma) {
                lemmas.push(lemma);
            }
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
