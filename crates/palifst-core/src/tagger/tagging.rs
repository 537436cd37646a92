//! A tagged sentence: each token's readings with their probabilities.

use super::profile::Profile;
use super::scoring::Scored;
use super::tags::Tags;
use super::word::{Store, Word};
use crate::{Analyzer, Source};
use std::fmt;
use std::sync::Arc;

/// What a [`Tagger`](super::Tagger) makes of a sentence. Tokens are numbered from 0.
#[derive(Clone)]
pub struct Tagging {
    analyzer: Analyzer,
    tags: Arc<Tags>,
    pub(super) tokens: Vec<Slot>,
    pub(super) probabilities: Vec<f32>,
}

#[derive(Clone)]
pub(super) struct Slot {
    pub known: Arc<Scored>,
    /// Where its readings' probabilities begin.
    pub start: usize,
    pub chosen: usize,
}

impl Slot {
    pub fn new(known: Arc<Scored>) -> Self {
        let (start, chosen) = (0, 0);
        Self {
            known,
            start,
            chosen,
        }
    }
}

impl std::borrow::Borrow<Profile> for Slot {
    #[inline]
    fn borrow(&self) -> &Profile {
        &self.known.profile
    }
}

impl Tagging {
    pub(super) fn new(analyzer: &Analyzer, tags: &Arc<Tags>) -> Self {
        Self {
            tags: tags.clone(),
            analyzer: analyzer.clone(),
            tokens: Vec::new(),
            probabilities: Vec::new(),
        }
    }

    pub(super) fn reset(&mut self, analyzer: &Analyzer, tags: &Arc<Tags>) {
        if !Arc::ptr_eq(&self.tags, tags) {
            *self = Self::new(analyzer, tags);
        }
        self.tokens.clear();
        self.probabilities.clear();
    }

    /// How many tokens it has.
    pub fn len(&self) -> usize {
        self.tokens.len()
    }

    /// Whether it has no tokens.
    pub fn is_empty(&self) -> bool {
        self.tokens.is_empty()
    }

    /// The chosen reading of each token.
    #[inline]
    pub fn iter(&self) -> impl ExactSizeIterator<Item = Candidate<'_>> + Clone {
        (self.tokens.iter()).map(|slot| self.candidate(slot, slot.chosen))
    }

    /// The chosen reading of a token.
    #[inline]
    pub fn chosen(&self, token: usize) -> Option<Candidate<'_>> {
        let slot = self.tokens.get(token)?;
        Some(self.candidate(slot, slot.chosen))
    }

    /// All readings of a token, the likeliest first. Their probabilities add up to 1.
    pub fn readings(&self, token: usize) -> Vec<Candidate<'_>> {
        let Some(slot) = self.tokens.get(token) else {
            return Vec::new();
        };
        let indices = 0..slot.known.candidates.readings.len();
        let mut readings: Vec<_> = indices.map(|index| self.candidate(slot, index)).collect();
        readings.sort_by(|a, b| b.probability.total_cmp(&a.probability));
        readings
    }

    /// Chooses the reading at `rank` in [`readings`](Self::readings), and says whether there is one.
    pub fn choose(&mut self, token: usize, rank: usize) -> bool {
        let index = self.readings(token).get(rank).map(|reading| reading.index);
        index
            .map(|index| self.tokens[token].chosen = index)
            .is_some()
    }

    #[inline]
    pub(super) fn store<'t>(&'t self, slot: &'t Slot) -> Store<'t> {
        Store {
            pack: self.analyzer.pack(),
            tags: &self.tags,
            candidates: &slot.known.candidates,
        }
    }

    #[inline]
    fn candidate<'t>(&'t self, slot: &'t Slot, index: usize) -> Candidate<'t> {
        Candidate {
            store: self.store(slot),
            index,
            probability: self.probabilities[slot.start + index],
            is_chosen: index == slot.chosen,
        }
    }
}

/// One reading of a token: a word, or several that are written as one.
#[derive(Clone, Copy)]
pub struct Candidate<'t> {
    store: Store<'t>,
    index: usize,
    probability: f32,
    is_chosen: bool,
}

impl<'t> Candidate<'t> {
    /// The model's estimate, from 0 to 1, that this is the right one of the token's readings.
    #[inline]
    pub fn probability(self) -> f32 {
        self.probability
    }

    /// Its place in the order that the lexicon gives the token's readings, from 0.
    pub fn lexicon_rank(self) -> usize {
        self.index
    }

    /// Whether it is the one that is written out.
    pub fn is_chosen(self) -> bool {
        self.is_chosen
    }

    /// Its words, each compound as one. There is at least one.
    #[inline]
    pub fn words(self) -> impl ExactSizeIterator<Item = Word<'t>> + Clone + use<'t> {
        (self.store).words(self.store.candidates.readings[self.index].words)
    }

    /// Its words with compounds divided into their members, as CoNLL-U lists them.
    #[inline]
    pub fn parts(self) -> impl Iterator<Item = Word<'t>> + Clone + use<'t> {
        self.words().flat_map(Word::parts)
    }

    /// The least certain source of its words.
    #[inline]
    pub fn source(self) -> Source {
        self.words().map(Word::source).max().unwrap_or(Source::None)
    }

    /// Whether the token is a word of the language, which may be too long to analyse.
    #[inline]
    pub fn is_of_language(self) -> bool {
        self.store.candidates.lexemes[0].source != Source::None || self.is_too_long()
    }

    /// Whether the token was left unanalysed for having over [`MAX_LETTERS`](crate::MAX_LETTERS).
    pub fn is_too_long(self) -> bool {
        self.store.candidates.is_too_long
    }
}

impl fmt::Debug for Tagging {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.iter()).finish()
    }
}

impl fmt::Debug for Candidate<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let words: Vec<_> = self.words().collect();
        write!(f, "{words:?} ({:.2})", self.probability)
    }
}
