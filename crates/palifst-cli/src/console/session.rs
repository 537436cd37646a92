//! What each line means.

use super::mode::{self, Mode, Task};
use crate::failure::{Failure, Result};
use crate::output::Format;
use crate::words::Question;
use palifst::Analyzer;
use palifst_corpus::{OutputFormat, TextTagger, Writer};

const HELP: &str = "
  MODE            switch to a mode; so does `chmod MODE`
  MODE WORDS      ask once, and stay in the present mode
  WORD:CLASS      narrow the class, as in `assa:verb`
  WORDS --OPTION  use an option of the command, as in `ss --explain WORD`
  quit            leave; so does Ctrl-D

Up and Down recall earlier lines, Ctrl-R searches them, and Tab completes modes and classes.
";

pub enum Reply {
    Text(String),
    Quit,
}

pub struct Session<'a> {
    analyzer: &'a Analyzer,
    mode: Option<&'static Mode>,
}

impl<'a> Session<'a> {
    pub fn new(analyzer: &'a Analyzer) -> Self {
        Self {
            analyzer,
            mode: None,
        }
    }

    pub fn prompt(&self) -> String {
        format!("{}> ", self.mode.map_or("palifst", |mode| mode.name))
    }

    pub fn reply(&mut self, line: &str) -> Result<Reply> {
        let words: Vec<_> = line.split_whitespace().collect();
        let text = match words[..] {
            [] => String::new(),
            ["quit" | "exit"] => return Ok(Reply::Quit),
            ["help" | "?"] => mode::menu() + HELP,
            ["chmod"] => {
                self.mode = None;
                mode::menu()
            }
            ["chmod", name] => self.switch(mode::named(name).ok_or_else(|| no_mode(name))?),
            [first, ref rest @ ..] => match (mode::named(first), self.mode) {
                (Some(mode), _) if rest.is_empty() => self.switch(mode),
                (Some(mode), _) => self.answer(mode, rest)?,
                (None, Some(mode)) => self.answer(mode, &words)?,
                (None, None) => return Err(no_mode(first)),
            },
        };
        Ok(Reply::Text(text))
    }

    fn switch(&mut self, mode: &'static Mode) -> String {
        self.mode = Some(mode);
        String::new()
    }

    fn answer(&self, mode: &Mode, words: &[&str]) -> Result<String> {
        match mode.task {
            Task::Words(operation) => operation.answer(self.analyzer, words, Format::Text),
            Task::Tag => self.tag(&words.join(" ")),
            Task::Derive => self.derive(words),
        }
    }

    fn tag(&self, text: &str) -> Result<String> {
        let mut writer = Writer::new(OutputFormat::Text);
        (writer.glosses, writer.width) = (true, 80);
        Ok(writer.to_string(&TextTagger::new(self.analyzer).tag_text(text)?))
    }

    fn derive(&self, words: &[&str]) -> Result<String> {
        let (derivations, mut text) = (self.analyzer.derivations()?, String::new());
        for word in words {
            let form = Question::new(self.analyzer, word, None).normalized();
            let found = derivations.of_word(&form)?;
            if found.is_empty() {
                text += &format!("{word}: the rules do not derive this form\n");
            }
            text.extend(found.iter().map(|derivation| format!("{derivation}\n")));
        }
        Ok(text)
    }
}

fn no_mode(name: &str) -> Failure {
    let names = mode::MODES.map(|mode| mode.name).join(", ");
    Failure::Usage(format!("`{name}` is not a mode; choose one of {names}"))
}
