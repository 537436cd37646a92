//! `palifst rules`

use crate::failure::Result;
use crate::language::Language;
use std::collections::HashSet;
use std::io::{self, BufWriter, Write};
use std::path::PathBuf;

#[derive(clap::Args)]
#[command(after_help = "Examples:\n  palifst rules --names\n  palifst rules --reversed mine.rules")]
pub struct Args {
    /// A rule file to expand in place of the language's. It may use their definitions
    file: Option<PathBuf>,
    /// Print `result:left right`, as the splitter reads them
    #[arg(long)]
    reversed: bool,
    /// Add each rule's name, after a tab
    #[arg(long)]
    names: bool,
}

impl Args {
    pub fn run(&self, language: &Language) -> Result {
        let mut out = BufWriter::new(io::stdout().lock());
        let mut printed = HashSet::new();
        let mut print = |left: &str, right: &str, result: &str, rule: &str| {
            let line = if self.reversed {
                format!("{result}:{left} {right}")
            } else {
                format!("{left} {right}:{result}")
            };
            let line = match self.names {
                true => format!("{line}\t{rule}"),
                false => line,
            };
            // Several rules may give one rewrite, for different kinds of junction.
            match printed.insert(line.clone()) {
                true => writeln!(out, "{line}"),
                false => Ok(()),
            }
        };
        if let Some(file) = &self.file {
            let sources = language.sources()?;
            for expansion in sources.expand_rules(file)? {
                print(
                    &expansion.left,
                    &expansion.right,
                    &expansion.result,
                    &expansion.rule,
                )?;
            }
        } else {
            for rewrite in language.analyzer()?.rewrites() {
                print(
                    &rewrite.left(),
                    &rewrite.right(),
                    &rewrite.result(),
                    rewrite.rule(),
                )?;
            }
        }
        Ok(out.flush()?)
    }
}
