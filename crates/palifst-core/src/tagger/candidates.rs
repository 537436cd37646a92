//! The readings that a token may have, whatever its sentence, kept small.

mod gather;

use super::Token;
use super::across::Variant;
use super::memo::Weigh;
use crate::{Analyzer, Error, Source, Upos};
use std::ops::Range;

/// The most readings that a token keeps.
pub(super) const MOST_READINGS: usize = 32;

/// A range of one of the lists of [`Candidates`].
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(super) struct Span(u32, u32);

impl Span {
    fn new(range: Range<usize>) -> Self {
        Self(range.start as u32, range.end as u32)
    }

    #[inline]
    pub fn range(self) -> Range<usize> {
        self.0 as usize..self.1 as usize
    }
}

/// A word or a compound member, less its inflection.
#[derive(Debug, Clone)]
pub(super) struct Lexeme {
    pub form: Span,
    pub lemma: Span,
    pub ud_lemma: Span,
    pub entry: Option<u32>,
    pub upos: Upos,
    pub ud_upos: Upos,
    pub source: Source,
    /// Of a compound: the members before the last, as units, and the last as a lexeme.
    pub members: Option<(Span, u32)>,
}

/// A lexeme with a tag.
#[derive(Debug, Clone, Copy)]
pub(super) struct Unit {
    pub lexeme: u32,
    pub tag: u32,
}

#[derive(Debug, Clone)]
pub(super) struct Reading {
    /// Its words, as units.
    pub words: Span,
    /// How far its division is behind the best, as a negative log probability.
    pub division_cost: f32,
    /// The same for its analyses within that division.
    pub analysis_cost: f32,
}

impl Reading {
    pub fn cost(&self) -> f32 {
        self.division_cost + self.analysis_cost
    }
}

#[derive(Debug, Default)]
pub(super) struct Candidates {
    pub text: String,
    pub lexemes: Vec<Lexeme>,
    pub units: Vec<Unit>,
    /// At least one, the cheapest first.
    pub readings: Vec<Reading>,
    pub is_too_long: bool,
}

impl Candidates {
    pub fn new(analyzer: &Analyzer, token: Token<'_>, variants: &[Variant]) -> Self {
        match token {
            Token::Word(word) => match gather::gather(analyzer, word, variants) {
                Ok(found) if !found.readings.is_empty() => found,
                other => Self {
                    is_too_long: matches!(other, Err(Error::WordTooLong)),
                    ..Self::unanalysed(word, Upos::Other)
                },
            },
            Token::Punctuation(mark) => Self::unanalysed(mark, Upos::Punctuation),
            Token::Number(digits) => Self::unanalysed(digits, Upos::Numeral),
            Token::Foreign(word) => Self::unanalysed(word, Upos::Other),
        }
    }

    fn unanalysed(text: &str, upos: Upos) -> Self {
        let whole = Span::new(0..text.len());
        Self {
            text: text.into(),
            lexemes: vec![Lexeme {
                form: whole,
                lemma: whole,
                ud_lemma: whole,
                entry: None,
                upos,
                ud_upos: upos,
                source: Source::None,
                members: None,
            }],
            units: vec![Unit { lexeme: 0, tag: 0 }],
            readings: vec![Reading {
                words: Span(0, 1),
                division_cost: 0.0,
                analysis_cost: 0.0,
            }],
            is_too_long: false,
        }
    }

    #[inline]
    pub fn str(&self, span: Span) -> &str {
        &self.text[span.range()]
    }
}

impl Weigh for Candidates {
    fn heap_bytes(&self) -> usize {
        self.text.len()
            + size_of_val(&self.lexemes[..])
            + size_of_val(&self.units[..])
            + size_of_val(&self.readings[..])
    }
}
