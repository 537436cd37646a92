//! `palifst split`

use crate::failure::Result;
use crate::json;
use crate::language::Language;
use crate::options::at_least_one;
use crate::output::{Format, Output, Style};
use crate::words::{Question, WordCommand, Words};
use palifst::{Rejected, Rewrite, Split, SplitOptions};
use serde_json::json;

const REJECTED_SHOWN: usize = 5;

#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  palifst split ajjuposatho sabbarasaṃ\n  palifst split --explain --top 2 tenupasaṅkami"
)]
pub struct Args {
    #[command(flatten)]
    words: Words,
    #[command(flatten)]
    splitter: Splitter,
}

impl Args {
    pub fn run(&self, language: &Language) -> Result {
        self.words.run(&language.analyzer()?, &self.splitter)
    }
}

#[derive(Default, clap::Args)]
pub struct Splitter {
    /// How many divisions to give at most [default: 5]
    #[arg(long, value_name = "N", value_parser = at_least_one)]
    top: Option<usize>,
    /// How many junctions a division may have
    #[arg(long, value_name = "N")]
    depth: Option<usize>,
    /// Divide off prefixes too
    #[arg(long)]
    prefixes: bool,
    /// Show each part's analysis, each junction's rule, and the divisions turned down
    #[arg(long)]
    explain: bool,
}

impl WordCommand for Splitter {
    fn answer(&self, question: &Question<'_>, out: &mut Output<'_>) -> Result<(), palifst::Error> {
        let mut options = SplitOptions::default();
        options.top = self.top.unwrap_or(options.top);
        (options.depth, options.prefixes) = (self.depth, self.prefixes);
        let splits = question.analyzer.split_with(&question.word, &options)?;
        let rejected = if self.explain {
            question
                .analyzer
                .rejected_splits(&question.word, REJECTED_SHOWN)?
        } else {
            Vec::new()
        };
        match out.format {
            Format::Tsv if splits.is_empty() => out.row(&[question.line, &question.word, "0.000"]),
            Format::Tsv => {
                for split in &splits {
                    out.row(&[
                        question.line,
                        &out.word(&split.to_string()),
                        &format!("{:.3}", split.confidence()),
                    ]);
                }
            }
            Format::Text => {
                out.heading(question.line);
                self.describe(&splits, &rejected, out);
            }
            _ => {
                let splits: Vec<_> = splits.iter().map(|split| json::split(split, out)).collect();
                let mut answer = json!({"word": question.line, "splits": splits});
                if self.explain {
                    let each = |r: &Rejected<'_>| {
                        let (parts, junction) = ([&r.left, &r.right], json::rewrite(r.rewrite));
                        json!({"parts": parts, "junction": junction, "reason": r.reason})
                    };
                    answer["rejected"] = rejected.iter().map(each).collect();
                }
                out.json(&answer);
            }
        }
        Ok(())
    }
}

impl Splitter {
    fn describe(&self, splits: &[Split<'_>], rejected: &[Rejected<'_>], out: &mut Output<'_>) {
        if splits.is_empty() {
            out.line("  no division");
        }
        for split in splits {
            let guess = out.paint(
                Style::Doubtful,
                if split.is_guess() { "(guess)" } else { "" },
            );
            let share = out.paint(Style::Dim, &format!("{:5.1}%", 100.0 * split.confidence()));
            out.line(format!(
                "  {share}  {}  {guess}",
                out.word(&split.to_string())
            ));
            for part in split.parts().filter(|_| self.explain) {
                for best in part.analyses().iter().take(1) {
                    let lemma = out.paint(Style::Lemma, &out.word(&best.lemma));
                    let grammar = format!("{} {}", best.tag.upos().name(), best.tag);
                    out.line(format!(
                        "          {}: {lemma} ({})  {}",
                        out.word(&part.text()),
                        grammar.trim_end(),
                        best.gloss()
                    ));
                }
                if let Some(junction) = part.junction() {
                    let place = format!(
                        "{} junction at {}",
                        junction.kind.as_str(),
                        junction.position
                    );
                    out.line(out.paint(
                        Style::Dim,
                        &format!("            {place}: {}", cite(junction.rewrite)),
                    ));
                }
            }
        }
        if !rejected.is_empty() {
            out.line("  turned down");
        }
        for candidate in rejected {
            out.line(format!(
                "          {} + {} by {}: {}",
                candidate.left,
                candidate.right,
                candidate.rewrite.rule(),
                candidate.reason
            ));
        }
    }
}

/// A rewrite with its rule's name and citation.
pub fn cite(rewrite: Rewrite<'_>) -> String {
    let citation = Some(rewrite.citation()).filter(|citation| !citation.is_empty());
    format!(
        "{rewrite} by {}{}",
        rewrite.rule(),
        citation
            .map(|citation| format!(" ({citation})"))
            .unwrap_or_default()
    )
}
