//! A word or compound member of a reading.

use super::candidates::{Candidates, Lexeme, Unit};
use crate::pack::Pack;
use crate::{Entry, LemmaStyle, Source, Tag, Upos};
use std::borrow::Cow;
use std::fmt;

/// A word of a [`Candidate`](super::Candidate), or a member of a compound.
#[derive(Clone, Copy)]
pub struct Word<'t> {
    pack: &'t Pack<'t>,
    candidates: &'t Candidates,
    lexeme: &'t Lexeme,
    tag: u32,
}

impl<'t> Word<'t> {
    #[inline]
    pub(super) fn new(pack: &'t Pack<'t>, candidates: &'t Candidates, unit: Unit) -> Self {
        Self {
            pack,
            candidates,
            lexeme: &candidates.lexemes[unit.lexeme as usize],
            tag: unit.tag,
        }
    }

    /// Its form in Roman letters, with sandhi undone.
    #[inline]
    pub fn form(self) -> &'t str {
        self.candidates.str(self.lexeme.form)
    }

    /// The citation form. For a compound it is that of the whole.
    #[inline]
    pub fn lemma(self) -> &'t str {
        self.candidates.str(self.lexeme.lemma)
    }

    /// The lemma in a style.
    #[inline]
    pub fn lemma_in(self, style: LemmaStyle) -> &'t str {
        match style {
            LemmaStyle::Dictionary => self.lemma(),
            LemmaStyle::Ud => self.candidates.str(self.lexeme.ud_lemma),
        }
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
            pack: self.pack,
            number: self.tag,
        }
    }

    /// The features as CoNLL-U writes them, or `_`.
    #[inline]
    pub fn feats(self) -> &'t str {
        self.tag().feats()
    }

    /// How it was found.
    #[inline]
    pub fn source(self) -> Source {
        self.lexeme.source
    }

    /// The lexicon's entry for it, or for its last member.
    pub fn entry(self) -> Option<Entry<'t>> {
        let pack = self.pack;
        self.lexeme.entry.map(|number| Entry { pack, number })
    }

    /// A short meaning: its own, or its last member's. It may be empty.
    pub fn gloss(self) -> Cow<'t, str> {
        self.entry().map(Entry::gloss).unwrap_or_default()
    }

    /// Whether it has members.
    #[inline]
    pub fn is_compound(self) -> bool {
        self.lexeme.members.is_some()
    }

    /// A compound's members, of which the last has its inflection, or else the word itself.
    #[inline]
    pub fn parts(self) -> impl Iterator<Item = Word<'t>> + Clone + use<'t> {
        let word = move |unit| Self::new(self.pack, self.candidates, unit);
        let (leading, last) = match self.lexeme.members {
            Some((leading, lexeme)) => {
                let tag = self.tag;
                let leading = &self.candidates.units[leading.range()];
                (leading, word(Unit { lexeme, tag }))
            }
            None => (&[][..], self),
        };
        leading.iter().copied().map(word).chain([last])
    }
}

impl fmt::Debug for Word<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} {} {}", self.lemma(), self.upos(), self.feats())
    }
}
