//! A word or compound member of a reading.

use super::candidates::{Candidates, Lexeme, Span};
use super::tags::Tags;
use crate::pack::Pack;
use crate::{Entry, LemmaStyle, Source, Tag, Upos};
use std::borrow::Cow;
use std::fmt;

/// A word of a [`Candidate`](super::Candidate), or a member of a compound.
#[derive(Clone, Copy)]
pub struct Word<'t> {
    store: Store<'t>,
    lexeme: &'t Lexeme,
    tag: u32,
}

/// Where the words of a token are kept.
#[derive(Clone, Copy)]
pub(super) struct Store<'t> {
    pub pack: &'t Pack<'t>,
    pub tags: &'t Tags,
    pub candidates: &'t Candidates,
}

impl<'t> Store<'t> {
    #[inline]
    pub fn words(self, units: Span) -> impl ExactSizeIterator<Item = Word<'t>> + Clone + use<'t> {
        let units = self.candidates.units[units.range()].iter();
        units.map(move |unit| Word {
            store: self,
            lexeme: &self.candidates.lexemes[unit.lexeme as usize],
            tag: unit.tag,
        })
    }
}

impl<'t> Word<'t> {
    /// Its form in Roman letters, with sandhi undone.
    #[inline]
    pub fn form(self) -> &'t str {
        self.store.candidates.str(self.lexeme.form)
    }

    /// The citation form. For a compound it is that of the whole.
    #[inline]
    pub fn lemma(self) -> &'t str {
        self.store.candidates.str(self.lexeme.lemma)
    }

    /// The lemma in a style.
    #[inline]
    pub fn lemma_in(self, style: LemmaStyle) -> Cow<'t, str> {
        match style {
            LemmaStyle::Ud if self.source() != Source::None => {
                self.model().cite_as_ud(self.lemma())
            }
            _ => self.lemma().into(),
        }
    }

    fn model(self) -> Entry<'t> {
        let (pack, number) = (self.store.pack, self.lexeme.model);
        Entry { pack, number }
    }

    /// The part of speech.
    #[inline]
    pub fn upos(self) -> Upos {
        self.lexeme.upos
    }

    /// The part of speech in a style.
    #[inline]
    pub fn upos_in(self, style: LemmaStyle) -> Upos {
        match style {
            LemmaStyle::Dictionary => self.lexeme.upos,
            LemmaStyle::Ud => self.lexeme.ud_upos,
        }
    }

    /// Its grammar. What was not analysed, such as punctuation, has the tag `X` here.
    #[inline]
    pub fn tag(self) -> Tag<'t> {
        Tag {
            pack: self.store.pack,
            number: self.tag,
        }
    }

    /// The features as CoNLL-U writes them, or `_`.
    #[inline]
    pub fn feats(self) -> &'t str {
        &self.store.tags.get(self.tag()).feats
    }

    /// How it was found.
    #[inline]
    pub fn source(self) -> Source {
        self.lexeme.source
    }

    /// The lexicon's entry for it, or for its last member.
    pub fn entry(self) -> Option<Entry<'t>> {
        self.lexeme.has_entry.then(|| self.model())
    }

    /// A short meaning: its own, or its last member's. It may be empty.
    pub fn gloss(self) -> Cow<'t, str> {
        self.entry().map(Entry::gloss).unwrap_or_default()
    }

    /// Whether it has members.
    #[inline]
    pub fn is_compound(self) -> bool {
        self.lexeme.leading.len > 0
    }

    /// A compound's members, of which the last has its inflection, or else the word itself.
    #[inline]
    pub fn parts(self) -> impl Iterator<Item = Word<'t>> + Clone + use<'t> {
        (self.store.words(self.lexeme.leading)).chain([self.last_part()])
    }

    #[inline]
    pub(super) fn last_part(self) -> Self {
        let lexeme = match self.is_compound() {
            true => &self.store.candidates.lexemes[self.lexeme.last as usize],
            false => self.lexeme,
        };
        Self { lexeme, ..self }
    }
}

impl fmt::Debug for Word<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} {} {}", self.lemma(), self.upos(), self.feats())
    }
}
