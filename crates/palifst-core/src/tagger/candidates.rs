//! The readings that a token may have, whatever its sentence, kept small.

mod draft;
mod gather;
mod places;

pub(super) use draft::Draft;

use super::Token;
use super::across::Variant;
use super::tags::Tags;
use crate::alphabet::Spelled;
use crate::sandhi::Pieced;
use crate::{Analyzer, Error, Part, Source, Upos};
use places::Citation;
use std::ops::Range;

/// The most readings that a token keeps.
pub(super) const MOST_READINGS: usize = 32;

/// A range of one of the lists of [`Candidates`].
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(super) struct Span {
    start: u32,
    pub len: u32,
}

impl Span {
    fn new(start: usize, len: usize) -> Self {
        let (start, len) = (start as u32, len as u32);
        Self { start, len }
    }

    #[inline]
    pub fn range(self) -> Range<usize> {
        self.start as usize..self.start as usize + self.len as usize
    }
}

/// A word or a compound member, less its inflection.
#[derive(Debug, Clone, Copy)]
pub(super) struct Lexeme {
    pub form: Span,
    pub lemma: Span,
    /// The entry that it is cited like: its own, or the template of a guess.
    pub model: u32,
    pub has_entry: bool,
    pub upos: Upos,
    pub ud_upos: Upos,
    pub source: Source,
    /// Of a compound: the members before the last, as units, and the last as a lexeme.
    pub leading: Span,
    pub last: u32,
}

impl Lexeme {
    fn unanalysed(text: Span, upos: Upos) -> Self {
        Self {
            form: text,
            lemma: text,
            model: 0,
            has_entry: false,
            upos,
            ud_upos: upos,
            source: Source::None,
            leading: Span::default(),
            last: 0,
        }
    }

    fn new(part: Part<'_, '_>, citation: &Citation<'_>, form: Span, lemma: Span) -> Self {
        let plain = Self::unanalysed(form, Upos::Other);
        citation.sense.map_or(plain, |sense| Self {
            lemma,
            model: citation.entry.unwrap_or(sense.item.entry).number,
            has_entry: citation.entry.is_some(),
            upos: sense.item.entry.upos(),
            ud_upos: sense.item.entry.ud_upos(),
            source: part.source(),
            ..plain
        })
    }
}

/// A lexeme with a tag.
#[derive(Debug, Clone, Copy)]
pub(super) struct Unit {
    pub lexeme: u32,
    pub tag: u32,
}

#[derive(Debug, Clone, Copy)]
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

#[derive(Debug, Clone)]
pub(super) struct Candidates {
    text: Box<str>,
    /// At least one, the cheapest first.
    pub readings: Box<[Reading]>,
    pub units: Box<[Unit]>,
    pub lexemes: Box<[Lexeme]>,
    key_len: u32,
    /// The token as the lexicon would spell it.
    pub form: Span,
    pub is_too_long: bool,
}

/// What a token's candidates are made from.
pub(super) struct Question<'q> {
    /// Stands for all the rest.
    pub key: &'q str,
    pub token: Token<'q>,
    pub spelled: &'q Result<Option<Spelled>, Error>,
    pub variants: &'q [Variant],
}

impl Candidates {
    pub fn new(analyzer: &Analyzer, tags: &Tags, asked: Question<'_>, draft: &mut Draft) -> Self {
        let spelled = asked.spelled.as_ref().ok().and_then(Option::as_ref);
        draft.start(asked.key);
        let form = draft.intern(|text| match (asked.token, spelled) {
            (Token::Punctuation(mark), _) => text.push_str(mark),
            (_, Some(word)) => (analyzer.pack().alphabet).push(Pieced::whole(&word.letters), text),
            _ => text.push('_'),
        });
        if let (Token::Word(_), Ok(_)) = (asked.token, asked.spelled) {
            gather::gather(analyzer, tags, spelled, asked.variants, draft);
        }
        if draft.is_empty() {
            match asked.token {
                Token::Punctuation(mark) => draft.add_unanalysed(mark, Upos::Punctuation),
                Token::Number(digits) => draft.add_unanalysed(digits, Upos::Numeral),
                Token::Word(word) | Token::Foreign(word) => draft.add_unanalysed(word, Upos::Other),
            }
        }
        draft.finish(asked.key.len(), form, asked.spelled.is_err())
    }

    /// All that they depend on.
    #[inline]
    pub fn key(&self) -> &str {
        &self.text[..self.key_len as usize]
    }

    #[inline]
    pub fn str(&self, span: Span) -> &str {
        &self.text[span.range()]
    }

    pub fn heap_bytes(&self) -> usize {
        self.text.len()
            + size_of_val(&*self.lexemes)
            + size_of_val(&*self.units)
            + size_of_val(&*self.readings)
    }
}
