//! The patterns that change stems and adjust endings.

use bincode::{Decode, Encode};
use std::collections::HashSet;
use std::ops::Range;

/// A run of letters, or a group.
#[derive(Debug, Clone, Encode, Decode)]
pub struct Slot {
    /// What it matches.
    pub choices: Vec<Vec<u8>>,
    /// Whether it matches any number of times.
    pub repeats: bool,
}

/// Slots that match one after another.
#[derive(Debug, Clone, Default, Encode, Decode)]
pub struct Pattern {
    /// The slots.
    pub slots: Vec<Slot>,
    /// Whether a match must begin the text.
    pub at_start: bool,
    /// Whether a match must end the text.
    pub at_end: bool,
}

/// A piece of what replaces a match.
#[derive(Debug, Clone, Encode, Decode)]
pub enum Output {
    /// These letters.
    Letters(Vec<u8>),
    /// What a slot matched, changed if an operation's table has it.
    Slot(usize, Vec<(Vec<u8>, Vec<u8>)>),
}

impl Output {
    /// Its letters, given what each slot matched.
    pub fn letters<'a>(&'a self, matched: impl Fn(usize) -> &'a [u8]) -> &'a [u8] {
        match self {
            Self::Letters(letters) => letters,
            Self::Slot(slot, table) => {
                let found = matched(*slot);
                table
                    .iter()
                    .find(|(from, _)| from == found)
                    .map_or(found, |(_, to)| to)
            }
        }
    }
}

/// A pattern and its replacement.
#[derive(Debug, Clone, Encode, Decode)]
pub struct Substitution {
    /// What to find.
    pub from: Pattern,
    /// What to put there.
    pub to: Vec<Output>,
}

impl Pattern {
    /// The leftmost match, as what each slot took.
    pub fn find(&self, text: &[u8]) -> Option<(usize, Vec<Range<usize>>)> {
        let mut search = Search {
            pattern: self,
            text,
            taken: Vec::new(),
            failed: HashSet::new(),
        };
        let last_start = if self.at_start { 0 } else { text.len() };
        let start = (0..=last_start).find(|&start| search.matches(start, start))?;
        Some((start, search.taken))
    }
}

struct Search<'a> {
    pattern: &'a Pattern,
    text: &'a [u8],
    taken: Vec<Range<usize>>,
    /// Where a slot that can branch has failed before, so that no pattern takes exponential time.
    failed: HashSet<(usize, usize)>,
}

impl Search<'_> {
    /// Matches the next slot, which has so far taken `start..at`, and those after it.
    fn matches(&mut self, start: usize, at: usize) -> bool {
        let Some(slot) = self.pattern.slots.get(self.taken.len()) else {
            return !self.pattern.at_end || at == self.text.len();
        };
        let rest = &self.text[at..];
        let mut ends = slot
            .choices
            .iter()
            .filter(|choice| rest.starts_with(choice))
            .map(|c| at + c.len());
        if !slot.repeats {
            let branches = ends.clone().nth(1).is_some();
            return (!branches || self.failed.insert((self.taken.len(), at)))
                && ends.any(|end| self.take(start..end));
        }
        self.failed.insert((self.taken.len(), at))
            && (ends.any(|end| end > at && self.matches(start, end)) || self.take(start..at))
    }

    fn take(&mut self, range: Range<usize>) -> bool {
        let end = range.end;
        self.taken.push(range);
        let matched = self.matches(end, end);
        if !matched {
            self.taken.pop();
        }
        matched
    }
}

impl Substitution {
    /// The text with its first match replaced, if it has one.
    pub fn apply(&self, text: &[u8]) -> Option<Vec<u8>> {
        let (start, taken) = self.from.find(text)?;
        let mut result = text[..start].to_vec();
        for output in &self.to {
            result.extend_from_slice(output.letters(|slot| &text[taken[slot].clone()]));
        }
        result.extend_from_slice(&text[taken.last().map_or(start, |range| range.end)..]);
        Some(result)
    }
}

/// A grammar's `<change>`s, and the stem patterns of its `<adjust>`s.
#[derive(Debug, Clone, Default, Encode, Decode)]
pub struct StemRules {
    /// Each change's alternatives.
    pub changes: Vec<Vec<Substitution>>,
    /// The stems that each adjustment follows.
    pub adjusted_stems: Vec<Pattern>,
}

impl StemRules {
    /// A stem after the change with this number, from 1. Zero is no change.
    pub fn change(&self, number: u8, stem: &[u8]) -> Option<Vec<u8>> {
        match usize::from(number).checked_sub(1) {
            None => Some(stem.to_vec()),
            Some(index) => self
                .changes
                .get(index)?
                .iter()
                .find_map(|change| change.apply(stem)),
        }
    }

    /// The adjustments that follow a stem, as bits.
    pub fn adjustments(&self, stem: &[u8]) -> u8 {
        let matches = self
            .adjusted_stems
            .iter()
            .map(|pattern| pattern.find(stem).is_some());
        matches
            .enumerate()
            .map(|(bit, matched)| u8::from(matched) << bit)
            .sum()
    }

    /// As a section of a pack.
    pub fn to_bytes(&self) -> Vec<u8> {
        bincode::encode_to_vec(self, bincode::config::standard()).unwrap_or_default()
    }

    pub(crate) fn from_bytes(bytes: &[u8]) -> Self {
        let decoded = bincode::decode_from_slice(bytes, bincode::config::standard());
        decoded.map(|(rules, _)| rules).unwrap_or_default()
    }
}
