//! The words of a token's divisions, and the analyses that each may have.

use crate::pack::records::NAT;
use crate::split::Sense;
use crate::tagger::hash::{hash, mix};
use crate::tagger::tags::Tags;
use crate::{Entry, Part, Role, Split, Tag};
use std::ops::Range;

/// One word of a division.
pub(super) struct Place<'s, 'a> {
    pub word: Part<'s, 'a>,
    /// Its members, or itself alone, as a range of the parts.
    pub parts: Range<usize>,
    pub analyses: Range<usize>,
    pub citations: Range<usize>,
}

/// A sense of a word, with its lemma. A word that has no sense is cited as it is.
pub(super) struct Citation<'a> {
    pub sense: Option<Sense<'a>>,
    pub entry: Option<Entry<'a>>,
    pub lemma: Range<usize>,
}

pub(super) struct Analysis<'a> {
    pub citation: usize,
    pub tag: Tag<'a>,
    /// How far it is behind its word's best.
    pub cost: f32,
    /// Equal for analyses with the same lemma and features.
    pub key: u64,
}

pub(super) struct Places<'s, 'a> {
    pub all: Vec<Place<'s, 'a>>,
    pub parts: Vec<Part<'s, 'a>>,
    pub citations: Vec<Citation<'a>>,
    pub analyses: Vec<Analysis<'a>>,
    pub lemmas: String,
    senses: Vec<Sense<'a>>,
}

impl<'s, 'a> Places<'s, 'a> {
    /// With room for most words, so that nothing has to grow.
    pub fn new() -> Self {
        Self {
            all: Vec::with_capacity(8),
            parts: Vec::with_capacity(16),
            citations: Vec::with_capacity(12),
            analyses: Vec::with_capacity(24),
            lemmas: String::with_capacity(512),
            senses: Vec::with_capacity(16),
        }
    }

    /// Adds the words of a division, and gives their range.
    pub fn add(&mut self, split: &'s Split<'a>, tags: &Tags) -> Range<usize> {
        let (start, mut parts) = (self.all.len(), split.parts());
        for word in split.words() {
            let first = (self.parts.len(), self.analyses.len(), self.citations.len());
            for part in parts.by_ref() {
                self.parts.push(part);
                if part.role() == Role::Word {
                    break;
                }
            }
            word.senses(&mut self.senses);
            for index in 0..self.senses.len().max(1) {
                self.add_sense(word, self.senses.get(index).copied(), tags);
            }
            let own = &mut self.analyses[first.1..];
            let best = own.iter().map(|a| a.cost).fold(f32::MAX, f32::min);
            own.iter_mut().for_each(|analysis| analysis.cost -= best);
            self.all.push(Place {
                word,
                parts: first.0..self.parts.len(),
                analyses: first.1..self.analyses.len(),
                citations: first.2..self.citations.len(),
            });
        }
        start..self.all.len()
    }

    fn add_sense(&mut self, word: Part<'s, 'a>, sense: Option<Sense<'a>>, tags: &Tags) {
        let cited = Citation::new(word, sense, &mut self.lemmas);
        let (citation, lemma) = (
            self.citations.len(),
            hash(&[&self.lemmas[cited.lemma.clone()]]),
        );
        let mut add = |tag: Tag<'a>, cost| {
            self.analyses.push(Analysis {
                citation,
                tag,
                cost: cost as f32 / NAT as f32,
                key: mix(lemma, tags.get(tag).key),
            });
        };
        match sense {
            Some(sense) => (sense.item.tags()).for_each(|(tag, cost)| add(tag, sense.cost + cost)),
            None => add(Tag::none(word.pack()), 0),
        }
        self.citations.push(cited);
    }
}

impl<'a> Citation<'a> {
    /// Its lemma is added to `text`.
    pub fn new(part: Part<'_, 'a>, sense: Option<Sense<'a>>, text: &mut String) -> Self {
        let start = text.len();
        let entry = sense.and_then(|sense| part.cite(&sense, text));
        if sense.is_none() {
            part.push_text(text);
        }
        Self {
            sense,
            entry,
            lemma: start..text.len(),
        }
    }
}
