//! The word commands chosen at run time, as the console and the web reader need them.

use crate::commands::generate::Generate;
use crate::commands::lemmatize::Lemmatize;
use crate::commands::lookup::Lookup;
use crate::commands::merge::{Merger, words_of};
use crate::commands::split::Splitter;
use crate::commands::stem::Stem;
use crate::failure::{Failure, Result};
use crate::language::script;
use crate::output::{Format, Output};
use crate::words::{Question, WordCommand};
use clap::Parser;
use palifst::{Analyzer, WordClass};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Operation {
    Analyze,
    Lemmatize,
    Stem,
    Generate,
    Split,
    Merge,
}

/// A word command's own options, and those of the shared ones that concern neither input nor format.
#[derive(Parser)]
#[command(no_binary_name = true, disable_help_flag = true)]
struct Query<C: clap::Args> {
    words: Vec<String>,
    #[arg(long)]
    script: Option<String>,
    #[arg(long)]
    to_script: Option<String>,
    #[command(flatten)]
    command: C,
}

impl Operation {
    /// What the command of the same name prints, given these options and words.
    pub fn answer(self, analyzer: &Analyzer, arguments: &[&str], format: Format) -> Result<String> {
        let answer = match self {
            Self::Analyze => Self::answer_with::<Lookup>,
            Self::Lemmatize => Self::answer_with::<Lemmatize>,
            Self::Stem => Self::answer_with::<Stem>,
            Self::Generate => Self::answer_with::<Generate>,
            Self::Split => Self::answer_with::<Splitter>,
            Self::Merge => Self::answer_with::<Merger>,
        };
        answer(self, analyzer, arguments, format)
    }

    fn answer_with<C: WordCommand + clap::Args>(
        self,
        analyzer: &Analyzer,
        arguments: &[&str],
        format: Format,
    ) -> Result<String> {
        let mut query = Query::<C>::try_parse_from(arguments).map_err(first_line)?;
        if self == Self::Merge {
            query.words = vec![query.words.join(" ")];
            if words_of(&query.words[0]).len() < 2 {
                return Err(Failure::Usage("merge needs two or more words".into()));
            }
        } else if query.words.is_empty() {
            return Err(Failure::Usage("no word was given".into()));
        }
        let input_script = script(analyzer, query.script.as_deref())?;
        let mut out = Output::new(format, script(analyzer, query.to_script.as_deref())?);
        for word in &query.words {
            let word = word.replace(char::is_control, " ");
            WordClass::split_off(&word)?;
            let question = Question::new(analyzer, &word, input_script);
            query.command.answer(&question, &mut out)?;
        }
        Ok(out.text)
    }
}

/// The rest of clap's message is about a command line that nobody typed.
fn first_line(error: clap::Error) -> Failure {
    let message = error.to_string();
    let line = message.lines().next().unwrap_or_default();
    Failure::Usage(line.trim_start_matches("error: ").to_owned())
}
