//! `palifst stem`

use crate::failure::Result;
use crate::language::Language;
use crate::output::{Format, Output};
use crate::words::{Question, WordCommand, Words};
use serde_json::json;

#[derive(clap::Args)]
#[command(after_help = "Example:\n  palifst stem dhammo dhammassa dhammānaṃ")]
pub struct Args {
    #[command(flatten)]
    words: Words,
}

impl Args {
    pub fn run(&self, language: &Language) -> Result {
        self.words.run(&language.analyzer()?, &Stem)
    }
}

#[derive(clap::Args)]
pub struct Stem;

impl WordCommand for Stem {
    fn answer(&self, question: &Question<'_>, out: &mut Output<'_>) -> Result<(), palifst::Error> {
        let stem = out
            .word(&question.analyzer.stem(&question.word)?)
            .into_owned();
        match out.format {
            Format::Tsv => out.row(&[question.line, &stem]),
            Format::Text => out.line(format!("{}: {stem}", question.line)),
            _ => out.json(&json!({"word": question.line, "stem": stem})),
        }
        Ok(())
    }
}
