//! Tagged sentences as CoNLL-U, a table, JSON or interlinear text.

mod conllu;
mod json;
mod text;
mod tsv;

use crate::{TaggedSentence, TaggedToken, UnknownName};
use palifst_core::tagger::{Candidate, Word};
use palifst_core::{LemmaStyle, Source};
use palifst_script::Script;
use std::borrow::Cow;
use std::str::FromStr;

/// How tagged sentences are written.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum OutputFormat {
    /// The format of Universal Dependencies.
    #[default]
    Conllu,
    /// One row for each word, with no header.
    Tsv,
    /// One object for each sentence, on a line.
    Json,
    /// Aligned lines, for people.
    Text,
}

impl OutputFormat {
    /// The usual extension of its files.
    pub fn extension(self) -> &'static str {
        ["conllu", "tsv", "jsonl", "txt"][self as usize]
    }
}

impl FromStr for OutputFormat {
    type Err = UnknownName;

    fn from_str(name: &str) -> Result<Self, UnknownName> {
        match name {
            "conllu" => Ok(Self::Conllu),
            "tsv" => Ok(Self::Tsv),
            "json" => Ok(Self::Json),
            "text" => Ok(Self::Text),
            _ => Err(UnknownName(format!(
                "unknown output format `{name}`; use conllu, tsv, json or text"
            ))),
        }
    }
}

/// Writes tagged sentences. Start from [`new`](Self::new) and set what you need.
#[derive(Debug, Clone, Copy)]
#[non_exhaustive]
pub struct Writer<'a> {
    /// The format.
    pub format: OutputFormat,
    /// Whose lemmas and parts of speech to give.
    pub lemma_style: LemmaStyle,
    /// The script of lemmas and restored parts. Tokens stay as typed.
    pub script: Option<Script<'a>>,
    /// How many readings of a token to give at most, the chosen one included. The default is 1.
    pub readings: usize,
    /// Whether CoNLL-U and text have glosses. JSON always does.
    pub glosses: bool,
    /// The name of the document, for tsv and JSON.
    pub document: &'a str,
    /// Whether a CoNLL-U `sent_id` that is made from a line number begins with that name.
    pub qualify_ids: bool,
    /// The columns that a line of interlinear text may fill. The default is 100.
    pub width: usize,
}

impl Writer<'_> {
    /// A writer of one format, with the default options.
    pub fn new(format: OutputFormat) -> Self {
        Self {
            format,
            lemma_style: LemmaStyle::default(),
            script: None,
            readings: 1,
            glosses: false,
            document: "",
            qualify_ids: false,
            width: 100,
        }
    }

    /// Adds a sentence to `out`.
    pub fn write(&self, sentence: &TaggedSentence, out: &mut String) {
        match self.format {
            OutputFormat::Conllu => self.conllu(sentence, out),
            OutputFormat::Tsv => self.tsv(sentence, out),
            OutputFormat::Json => self.json(sentence, out),
            OutputFormat::Text => self.text(sentence, out),
        }
    }

    /// All the sentences as one string.
    pub fn to_string<'s>(&self, sentences: impl IntoIterator<Item = &'s TaggedSentence>) -> String {
        let mut out = String::new();
        sentences.into_iter().for_each(|s| self.write(s, &mut out));
        out
    }

    /// The readings that are wanted besides the chosen one.
    fn others<'s>(&self, token: &TaggedToken<'s>) -> Vec<Candidate<'s>> {
        if self.readings <= 1 {
            return Vec::new();
        }
        let others = token.readings().into_iter().filter(|r| !r.is_chosen());
        others.take(self.readings - 1).collect()
    }

    #[inline]
    fn lemma<'s>(&self, word: Word<'s>) -> Cow<'s, str> {
        self.spelled(word, word.lemma_in(self.lemma_style))
    }

    #[inline]
    fn form<'s>(&self, word: Word<'s>) -> Cow<'s, str> {
        self.spelled(word, word.form().into())
    }

    #[inline]
    fn spelled<'s>(&self, word: Word<'s>, roman: Cow<'s, str>) -> Cow<'s, str> {
        match self.script {
            Some(script) if word.source() != Source::None => script.from_roman(&roman).into(),
            _ => roman,
        }
    }

    #[inline]
    fn upos(&self, word: Word<'_>) -> &'static str {
        word.upos_in(self.lemma_style).as_str()
    }
}

/// The tokeniser takes control characters for spaces, and no output may have them raw.
fn is_space(character: char) -> bool {
    character.is_whitespace() || character.is_control()
}

/// The text with each run of whitespace as one space, so that it fits a column.
#[inline]
fn one_line(text: &str) -> Cow<'_, str> {
    let is_odd = |c: char| is_space(c) && c != ' ';
    if may_have_odd_spaces(text.as_bytes()) && (text.contains(is_odd) || text.contains("  ")) {
        let words = text.split(is_space).filter(|word| !word.is_empty());
        return words.collect::<Vec<_>>().join(" ").into();
    }
    text.into()
}

/// Rules out most texts with no branch for each byte.
#[inline]
fn may_have_odd_spaces(text: &[u8]) -> bool {
    if let [only] = text {
        return !only.is_ascii_graphic();
    }
    let after = |count| text.get(count..).unwrap_or_default();
    let singles = text.iter().fold(false, |any, &a| {
        any | (a < b' ') | (a == 0x7f) | (a == 0xc2) | (a == 0xe3)
    });
    let pairs = text.iter().zip(after(1)).fold(false, |any, (&a, &b)| {
        any | (a == b' ') & (b == b' ') | (a == 0xe1) & (b == 0x9a) | (a == 0xe2) & (b == 0x81)
    });
    // Quotes and dashes lie between the spaces of General Punctuation.
    let marks = text.iter().zip(after(2)).fold(false, |any, (&a, &c)| {
        any | (a == 0xe2) & ((c <= 0x8a) | (c >= 0xa8))
    });
    singles | pairs | marks
}

#[inline(always)]
fn push_number(out: &mut String, number: u64) {
    if number >= 100 {
        return out.push_str(&number.to_string());
    }
    if number >= 10 {
        push_digit(out, number as u8 / 10);
    }
    push_digit(out, number as u8);
}

#[inline(always)]
fn push_digit(out: &mut String, value: u8) {
    out.push(char::from(b'0' + value % 10));
}

/// Writes two decimals.
#[inline]
fn push_probability(out: &mut String, probability: f32) {
    let percent = (probability * 100.0 + 0.5) as u8;
    push_digit(out, percent / 100);
    out.push('.');
    push_digit(out, percent / 10);
    push_digit(out, percent);
}
