//! What the word commands share: taking words from arguments or lines, and writing the answers.

mod memo;
mod stream;

use crate::failure::{Failure, Result, warn};
use crate::language::script;
use crate::output::{Format, Output};
use palifst::{Analyzer, WordClass};
use palifst_corpus::{Encoding, LineReader, Source};
use palifst_script::Script;
use std::borrow::Cow;
use std::fmt::Display;
use std::io::{self, Write};

#[derive(clap::Args)]
pub struct Words {
    /// With none, one a line from standard input. In lookup, lemmatize and generate, `word:noun`
    /// narrows the class
    #[arg(value_name = "WORD")]
    pub words: Vec<String>,
    /// The output format
    #[arg(long, value_name = "FORMAT", default_value = "text")]
    pub to: Format,
    /// The script of the input, if it should not be detected
    #[arg(long)]
    script: Option<String>,
    /// The script to write lemmas and forms in
    #[arg(long, value_name = "SCRIPT")]
    to_script: Option<String>,
    /// The encoding of standard input, if it should not be detected
    #[arg(long)]
    encoding: Option<Encoding>,
}

/// One word, or for `merge` several.
pub struct Question<'q> {
    pub analyzer: &'q Analyzer,
    /// The input, for the first column.
    pub line: &'q str,
    /// The input in Roman letters, without its class or any punctuation around it.
    pub word: Cow<'q, str>,
    pub class: WordClass,
}

impl<'q> Question<'q> {
    pub fn new(analyzer: &'q Analyzer, line: &'q str, script: Option<Script<'_>>) -> Self {
        let (word, class) = WordClass::split_off(line).unwrap_or((line, WordClass::ANY));
        let bare = word
            .trim()
            .trim_end_matches(['.', ',', ';', ':', '?', '!', '।', '॥']);
        let word = if bare.is_empty() { word } else { bare };
        let word = script.map_or_else(
            || analyzer.romanize(word),
            |script| script.to_roman(word).into(),
        );
        Self {
            analyzer,
            line,
            word,
            class,
        }
    }

    /// The word as derivations take it, or as it is if it is not of the language.
    pub fn normalized(&self) -> String {
        let word = self.word.trim_start_matches('√');
        (self.analyzer.normalize(word)).unwrap_or_else(|| word.to_owned())
    }
}

/// The lemma of a listed form that someone gave for a lemma, if it is no lemma itself.
pub fn lemma_meant<'a>(analyzer: &'a Analyzer, word: &str) -> Option<&'a str> {
    let lemma = analyzer.readings(word).next()?.entry.lemma();
    analyzer.entries_for(word).is_empty().then_some(lemma)
}

pub trait WordCommand {
    /// Whether it has an answer in [`Format::Palinlp`].
    const SPEAKS_PALINLP: bool = false;

    fn answer(&self, question: &Question<'_>, out: &mut Output<'_>) -> Result<(), palifst::Error>;
}

impl Words {
    pub fn run<C: WordCommand>(&self, analyzer: &Analyzer, command: &C) -> Result {
        self.run_on(&self.words, analyzer, command)
    }

    /// Answers `arguments`, or with none the lines of standard input.
    pub fn run_on<C: WordCommand>(
        &self,
        arguments: &[String],
        analyzer: &Analyzer,
        command: &C,
    ) -> Result {
        if self.to == Format::Palinlp && !C::SPEAKS_PALINLP {
            return Err(Failure::Usage(
                "--to palinlp is for lookup and generate".into(),
            ));
        }
        let input_script = script(analyzer, self.script.as_deref())?;
        let mut out = Output::new(self.to, script(analyzer, self.to_script.as_deref())?);
        let answer = |line: &str, out: &mut Output<'_>| {
            let line = if line.contains(char::is_control) {
                line.replace(char::is_control, " ").into()
            } else {
                Cow::from(line)
            };
            command.answer(&Question::new(analyzer, &line, input_script), out)
        };
        if arguments.is_empty() {
            return stream::answer_lines(
                LineReader::open(Source::stdin(), self.encoding)?,
                &mut out,
                answer,
            );
        }
        let mut status = Ok(());
        for word in arguments {
            WordClass::split_off(word)?;
            if let Err(error) = answer(word, &mut out) {
                status = refuse(error, |error| error)?;
            }
        }
        io::stdout().write_all(out.text.as_bytes())?;
        status
    }
}

/// Reports a word that cannot be answered, so that the rest still can be. A bad option stops all.
fn refuse<D: Display>(
    error: palifst::Error,
    describe: impl Fn(palifst::Error) -> D,
) -> Result<Result> {
    if !matches!(error, palifst::Error::WordTooLong) {
        return Err(error.into());
    }
    warn(describe(error));
    Ok(Err(Failure::Reported))
}
