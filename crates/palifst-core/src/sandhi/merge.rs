//! Joining words by the rules, forwards.

use super::{JunctionKind, Pieced, Rewrite};
use crate::pack::records::{Cost, EDGE, NAT, Span, entry_flag, tag_flag};
use crate::pack::{Cursor, Pack};
use crate::{Analyzer, Error, MAX_LETTERS};
use std::collections::HashSet;

/// How many joinings of the words so far go on to the next word.
const BEAM: usize = 256;

/// For a rule of a kind, or with a condition, that the lexicon does not bear out.
const DOUBT: Cost = 4 * NAT;

/// An exception leaves at least this share to the rules that it is an exception to.
const LEFT_BY_AN_EXCEPTION: f32 = 0.1;

/// One way to join some words.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Merge<'a> {
    /// The joined form.
    pub text: String,
    /// The change at each junction, or `None` where no rule applies and the words stay apart.
    pub rewrites: Vec<Option<Rewrite<'a>>>,
}

#[derive(Clone, Default)]
struct Joined<'a> {
    letters: Vec<u8>,
    /// Spaces and apostrophes, each with the letter that it stands before.
    marks: Vec<(usize, char)>,
    rewrites: Vec<Option<Rewrite<'a>>>,
    cost: Cost,
}

impl Analyzer {
    /// The ways to join two or more words, the likeliest first. None if one is not of the language.
    pub fn merge(&self, words: &[&str]) -> Result<Vec<Merge<'_>>, Error> {
        let pack = self.pack();
        let mut spelled = Vec::new();
        for word in words {
            let Some(word) = self.spell(word)? else {
                return Ok(Vec::new());
            };
            spelled.push(word.letters);
        }
        if spelled.iter().map(Vec::len).sum::<usize>() > 2 * MAX_LETTERS {
            return Err(Error::WordTooLong);
        }
        for at in 1..spelled.len() {
            if let Some(joinable) = pack.respelled_to_join(&spelled[at - 1], &spelled[at]) {
                spelled[at - 1] = joinable;
            }
        }
        let Some(first) = spelled.first() else {
            return Ok(Vec::new());
        };
        let mut beam = vec![Joined {
            letters: first.clone(),
            ..Joined::default()
        }];
        for pair in spelled.windows(2) {
            let ways = pack.ways_to_join(&pair[0], &pair[1]);
            let mut next = Vec::new();
            for joined in &beam {
                next.extend(
                    ways.iter()
                        .filter_map(|&(way, cost)| joined.then(way, cost, &pair[1])),
                );
            }
            if next.is_empty() {
                next.extend(beam.iter().map(|joined| joined.then_apart(&pair[1])));
            }
            next.sort_by_key(|joined| joined.cost);
            let mut seen = HashSet::new();
            next.retain(|j| seen.len() < BEAM && seen.insert((j.letters.clone(), j.marks.clone())));
            beam = next;
        }
        Ok(beam.into_iter().map(|joined| joined.finish(pack)).collect())
    }
}

impl<'a> Joined<'a> {
    fn then(&self, rewrite: Rewrite<'a>, cost: Cost, word: &[u8]) -> Option<Self> {
        let kept = self.letters.strip_suffix(rewrite.tail())?;
        let mut next = self.clone();
        next.letters = [kept, rewrite.inserted(), &word[rewrite.lead().len()..]].concat();
        let record = rewrite.record;
        if matches!(record.mark, b' ' | b'\'') {
            let at =
                (kept.len() + usize::from(record.mark_at)).saturating_sub(record.kept_left.into());
            next.marks.push((at, record.mark.into()));
        }
        next.rewrites.push(Some(rewrite));
        next.cost += cost;
        Some(next)
    }

    fn then_apart(&self, word: &[u8]) -> Self {
        let mut next = self.clone();
        next.marks.push((next.letters.len(), ' '));
        next.letters.extend(word);
        next.rewrites.push(None);
        next
    }

    fn finish(self, pack: &Pack<'_>) -> Merge<'a> {
        let mut text = String::new();
        for (at, &letter) in self.letters.iter().enumerate() {
            text.extend(
                self.marks
                    .iter()
                    .filter(|mark| mark.0 == at)
                    .map(|mark| mark.1),
            );
            text.push_str(pack.alphabet.spelling(letter));
        }
        Merge {
            text,
            rewrites: self.rewrites,
        }
    }
}

impl<'a> Pack<'a> {
    /// Every rewrite whose sides end `left` and begin `right`.
    fn rewrites_between(&'a self, left: &[u8], right: &[u8]) -> Vec<Rewrite<'a>> {
        let root = Cursor::new(&self.forward);
        let mut rewrites = Vec::new();
        for start in 0..=left.len() {
            let mut cursor = root
                .walk(&left[start..])
                .and_then(|cursor| cursor.step(EDGE));
            let mut rest = right.iter();
            while let Some(here) = cursor {
                let range = here
                    .value()
                    .map_or(0..0, |value| Span::from_value(value).range());
                rewrites.extend(
                    self.by_sides[range]
                        .iter()
                        .map(|n| self.rewrite(n.get() as usize)),
                );
                cursor = rest.next().and_then(|&letter| here.step(letter));
            }
        }
        rewrites.retain(|r| r.fits_left(Pieced::whole(left)) && r.fits_right(Pieced::whole(right)));
        rewrites
    }

    /// Another spelling of a word's end, if no rule joins the word as it is: Sanskrit `rāmas`.
    fn respelled_to_join(&'a self, left: &[u8], right: &[u8]) -> Option<Vec<u8>> {
        let joins = |left: &[u8]| !self.ways_to_join(left, right).is_empty();
        let variants = (!joins(left)).then(|| self.respellings(left))?.into_iter();
        let joinable = variants.filter(|variant| variant[0] == left[0] && joins(variant));
        joinable.min_by_key(|variant| self.form(variant).is_none())
    }

    /// The rewrites that join two words, at a cost that reflects what the lexicon says they are.
    fn ways_to_join(&'a self, left: &[u8], right: &[u8]) -> Vec<(Rewrite<'a>, Cost)> {
        let left_items: Vec<_> = self.items(self.form(left)).collect();
        let right_items: Vec<_> = self.items(self.form(right)).collect();
        let is_prefix = left_items
            .iter()
            .any(|item| item.entry.has(entry_flag::PREFIX));
        let words = || left_items.iter().filter(|item| !item.entry.is_affix());
        let doubt_unless = |likely: bool| {
            if likely || left_items.is_empty() {
                0
            } else {
                DOUBT
            }
        };
        let before_nominal = right_items.is_empty()
            || right_items
                .iter()
                .any(|item| item.group.flags & (tag_flag::CASE | tag_flag::STEM) != 0);
        let doubt = |kind| match kind {
            JunctionKind::Word => Some(doubt_unless(words().any(|item| !item.is_stem()))),
            JunctionKind::Compound => Some(doubt_unless(
                before_nominal && words().any(|item| item.is_stem()),
            )),
            JunctionKind::Prefix => is_prefix.then_some(0),
        };
        let meets = |items: &[crate::reading::Item<'_>], bit: u32| {
            items.is_empty()
                || items
                    .iter()
                    .any(|item| item.group.conditions.get() & bit == bit)
        };
        let rewrites = self.rewrites_between(left, right).into_iter();
        let ways: Vec<_> = rewrites
            .filter(|r| {
                meets(&left_items, r.left_condition()) && meets(&right_items, r.right_condition())
            })
            .filter_map(|rewrite| {
                let cost = |&kind| Some(rewrite.cost(kind)? + doubt(kind)?);
                Some((rewrite, JunctionKind::ALL.iter().filter_map(cost).min()?))
            })
            .collect();
        let with_exceptions = |&(rewrite, cost): &(Rewrite<'a>, Cost)| {
            let exceptions = ways
                .iter()
                .filter(|other| other.0.is_narrower_than(rewrite));
            let chances = exceptions.map(|other| (-other.1 as f32 / NAT as f32).exp());
            let left = (1.0 - chances.sum::<f32>()).max(LEFT_BY_AN_EXCEPTION);
            (rewrite, cost - (left.ln() * NAT as f32) as Cost)
        };
        ways.iter().map(with_exceptions).collect()
    }

    /// Two words joined by the likeliest rule of a kind, or side by side if there is none.
    pub(crate) fn join(&'a self, left: &[u8], right: &[u8], kind: JunctionKind) -> Vec<u8> {
        let mut results = self.joinings(left, right, kind).into_iter();
        results.next().unwrap_or_else(|| [left, right].concat())
    }

    /// Two words joined by each rule of a kind, the likeliest first.
    pub(crate) fn joinings(
        &'a self,
        left: &[u8],
        right: &[u8],
        kind: JunctionKind,
    ) -> Vec<Vec<u8>> {
        let mut rewrites = self.rewrites_between(left, right);
        rewrites.retain(|rewrite| rewrite.cost(kind).is_some());
        rewrites.sort_by_key(|rewrite| rewrite.cost(kind));
        let apply = |r: Rewrite<'_>| {
            [
                &left[..left.len() - r.tail().len()],
                r.inserted(),
                &right[r.lead().len()..],
            ]
            .concat()
        };
        rewrites.into_iter().map(apply).collect()
    }
}
