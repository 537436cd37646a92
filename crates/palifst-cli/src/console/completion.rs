//! What the Tab key offers: modes and commands at the start of a line, and classes after a colon.

use super::mode::MODES;
use rustyline::completion::Completer;
use rustyline::{Context, Helper};

const COMMANDS: [&str; 3] = ["chmod", "help", "quit"];
const CLASSES: [&str; 8] = [
    "adjective",
    "adverb",
    "indeclinable",
    "noun",
    "numeral",
    "particle",
    "pronoun",
    "verb",
];

pub struct Completion;

impl Completer for Completion {
    type Candidate = String;

    fn complete(
        &self,
        line: &str,
        cursor: usize,
        _: &Context<'_>,
    ) -> rustyline::Result<(usize, Vec<String>)> {
        let start = line[..cursor].rfind([' ', ':']).map_or(0, |at| at + 1);
        let modes = MODES.map(|mode| mode.name);
        let choices = match line[..start].trim() {
            "" => [&modes[..], &COMMANDS].concat(),
            "chmod" => modes.to_vec(),
            _ if line[..start].ends_with(':') => CLASSES.to_vec(),
            _ => Vec::new(),
        };
        let fitting = choices
            .into_iter()
            .filter(|choice| choice.starts_with(&line[start..cursor]));
        Ok((start, fitting.map(str::to_owned).collect()))
    }
}

impl Helper for Completion {}
impl rustyline::highlight::Highlighter for Completion {}
impl rustyline::validate::Validator for Completion {}
impl rustyline::hint::Hinter for Completion {
    type Hint = String;
}
