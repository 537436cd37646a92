//! `palifst merge`

use super::split::cite;
use crate::failure::{Failure, Result};
use crate::json;
use crate::language::Language;
use crate::options::at_least_one;
use crate::output::{Format, Output};
use crate::words::{Question, WordCommand, Words};
use serde_json::json;

const DEFAULT_TOP: usize = 20;

#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  palifst merge ajja uposatho\n  palifst merge \"kiṃ iti\" \"na eva ayaṃ\""
)]
pub struct Args {
    #[command(flatten)]
    words: Words,
    #[command(flatten)]
    merger: Merger,
}

impl Args {
    pub fn run(&self, language: &Language) -> Result {
        let (arguments, analyzer) = (&self.words.words, language.analyzer()?);
        if arguments
            .iter()
            .any(|argument| argument.trim_end_matches(':').contains(':'))
        {
            return Err(Failure::Usage("merge takes no word class".into()));
        }
        // Single words are one question together; quoted groups are one each.
        match &arguments[..] {
            _ if arguments
                .iter()
                .all(|argument| words_of(argument).len() > 1) =>
            {
                self.words.run(&analyzer, &self.merger)
            }
            [_] => Err(Failure::Usage("merge needs two or more words".into())),
            _ => self
                .words
                .run_on(&[arguments.join(" ")], &analyzer, &self.merger),
        }
    }
}

#[derive(Default, clap::Args)]
pub struct Merger {
    /// How many results to give at most [default: 20]
    #[arg(long, value_name = "N", value_parser = at_least_one)]
    top: Option<usize>,
}

pub fn words_of(line: &str) -> Vec<&str> {
    line.split(|c: char| c == '+' || c.is_whitespace())
        .filter(|word| !word.is_empty())
        .collect()
}

impl WordCommand for Merger {
    fn answer(&self, question: &Question<'_>, out: &mut Output<'_>) -> Result<(), palifst::Error> {
        let mut merges = question.analyzer.merge(&words_of(&question.word))?;
        merges.truncate(self.top.unwrap_or(DEFAULT_TOP));
        match out.format {
            Format::Tsv if merges.is_empty() => out.row(&[question.line, &question.word, "_"]),
            Format::Tsv => {
                for merge in &merges {
                    let rules: Vec<_> = merge
                        .rewrites
                        .iter()
                        .map(|found| found.map_or("_", |rewrite| rewrite.rule()))
                        .collect();
                    out.row(&[
                        question.line,
                        &out.word(&merge.text),
                        &if rules.is_empty() {
                            "_".into()
                        } else {
                            rules.join(" + ")
                        },
                    ]);
                }
            }
            Format::Text => {
                out.heading(question.line);
                let rows = merges.iter().map(|merge| {
                    let rules: Vec<_> = merge
                        .rewrites
                        .iter()
                        .map(|found| found.map_or("no rule".into(), cite))
                        .collect();
                    vec![
                        String::new(),
                        out.word(&merge.text).into_owned(),
                        rules.join("; "),
                    ]
                });
                out.columns(2, &rows.collect::<Vec<_>>());
                if merges.is_empty() {
                    out.line(format!("  not {} words", question.analyzer.language_name()));
                }
            }
            _ => {
                let merges: Vec<_> = merges.iter().map(|merge| json::merge(merge, out)).collect();
                out.json(&json!({"words": question.line, "merges": merges}));
            }
        }
        Ok(())
    }
}
