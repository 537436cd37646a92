//! The expanded sandhi rules, and finding where they could have applied.

mod across;
mod merge;

pub use across::Restored;
pub use merge::Merge;

use crate::Analyzer;
use crate::pack::records::{Cost, FORBIDDEN, RewriteRecord, Span, condition_bit, rewrite_flag};
use crate::pack::{Cursor, Pack};
use std::fmt;
use std::ops::Range;

/// What meets at a junction.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
#[non_exhaustive]
pub enum JunctionKind {
    /// Two words.
    Word,
    /// A member of a compound and what follows it.
    Compound,
    /// A prefix and what follows it.
    Prefix,
}

impl JunctionKind {
    /// Every kind.
    pub const ALL: &[Self] = &[Self::Word, Self::Compound, Self::Prefix];

    /// `word`, `compound` or `prefix`.
    pub fn as_str(self) -> &'static str {
        ["word", "compound", "prefix"][self as usize]
    }
}

/// Where and how two parts were joined.
#[derive(Debug, Clone, Copy)]
#[non_exhaustive]
pub struct Junction<'a> {
    /// What meets.
    pub kind: JunctionKind,
    /// The sound change.
    pub rewrite: Rewrite<'a>,
    /// How many characters of the normalised word come before the change.
    pub position: usize,
}

/// One expansion of a sandhi rule. It displays in the rule language: `a u:o`.
#[derive(Clone, Copy)]
pub struct Rewrite<'a> {
    pack: &'a Pack<'a>,
    pub(crate) record: &'a RewriteRecord,
}

impl<'a> Rewrite<'a> {
    /// The name of its rule.
    pub fn rule(self) -> &'a str {
        self.pack
            .str(self.pack.rules[usize::from(self.record.rule.get())].name)
    }

    /// Where a grammar states its rule, or nothing.
    pub fn citation(self) -> &'a str {
        self.pack
            .str(self.pack.rules[usize::from(self.record.rule.get())].citation)
    }

    /// The end of the first word, after `^` if it must be all of it.
    pub fn left(self) -> String {
        let anchor = if self.has(rewrite_flag::WHOLE_LEFT) {
            "^"
        } else {
            ""
        };
        format!("{anchor}{}", self.pack.alphabet.decode(self.left_letters()))
    }

    /// The start of the second word, before `$` if it must be all of it.
    pub fn right(self) -> String {
        let anchor = if self.has(rewrite_flag::WHOLE_RIGHT) {
            "$"
        } else {
            ""
        };
        format!(
            "{}{anchor}",
            self.pack.alphabet.decode(self.right_letters())
        )
    }

    /// What replaces both.
    pub fn result(self) -> String {
        self.pack.alphabet.decode(self.result_letters())
    }

    #[inline]
    fn has(self, flag: u8) -> bool {
        self.record.flags & flag != 0
    }

    #[inline]
    fn letters(self, skip: usize, len: u8) -> &'a [u8] {
        let start = self.record.letters.get() as usize + skip;
        &self.pack.text[start..start + usize::from(len)]
    }

    #[inline]
    fn left_letters(self) -> &'a [u8] {
        self.letters(0, self.record.left_len)
    }

    #[inline]
    fn right_letters(self) -> &'a [u8] {
        self.letters(self.record.left_len.into(), self.record.right_len)
    }

    fn result_letters(self) -> &'a [u8] {
        let sides = usize::from(self.record.left_len) + usize::from(self.record.right_len);
        self.letters(sides, self.record.result_len)
    }

    /// The letters that it takes off the end of the first word.
    #[inline]
    pub(crate) fn tail(self) -> &'a [u8] {
        self.letters(
            self.record.kept_left.into(),
            self.record.left_len - self.record.kept_left,
        )
    }

    /// The letters that it takes off the start of the second word.
    #[inline]
    pub(crate) fn lead(self) -> &'a [u8] {
        self.letters(
            self.record.left_len.into(),
            self.record.right_len - self.record.kept_right,
        )
    }

    /// How many letters it puts in their place.
    #[inline]
    pub(crate) fn inserted_len(self) -> usize {
        usize::from(self.record.result_len - self.record.kept_left - self.record.kept_right)
    }

    pub(crate) fn inserted(self) -> &'a [u8] {
        &self.result_letters()[self.record.kept_left.into()..][..self.inserted_len()]
    }

    #[inline]
    pub(crate) fn cost(self, kind: JunctionKind) -> Option<Cost> {
        Some(self.record.costs[kind as usize].get())
            .filter(|&c| c != FORBIDDEN)
            .map(Cost::from)
    }

    /// In any kind of junction. A run begins with its cheapest.
    #[inline]
    pub(crate) fn least_cost(self) -> Cost {
        let [word, compound, prefix] = self.record.costs.map(|cost| cost.get());
        word.min(compound).min(prefix).into()
    }

    /// The bit of the condition on the first word, or none.
    #[inline]
    pub(crate) fn left_condition(self) -> u32 {
        condition_bit(self.record.conditions[0])
    }

    #[inline]
    pub(crate) fn right_condition(self) -> u32 {
        condition_bit(self.record.conditions[1])
    }

    /// Whether its key in the reversed map holds all that it asks of the first word.
    #[inline]
    pub(crate) fn is_keyed_by_left(self) -> bool {
        self.record.kept_left <= 1 && !self.has(rewrite_flag::WHOLE_LEFT)
    }

    #[inline]
    pub(crate) fn is_keyed_by_right(self) -> bool {
        self.record.kept_right <= 1 && !self.has(rewrite_flag::WHOLE_RIGHT)
    }

    #[inline]
    pub(crate) fn fits_left(self, word: Pieced<'_>) -> bool {
        let side = self.left_letters();
        let length_fits = match self.has(rewrite_flag::WHOLE_LEFT) {
            true => word.len() == side.len(),
            false => word.len() >= side.len(),
        };
        length_fits
            && side
                .iter()
                .rev()
                .zip(word.letters().rev())
                .all(|(a, b)| a == b)
    }

    #[inline]
    pub(crate) fn fits_right(self, word: Pieced<'_>) -> bool {
        let side = self.right_letters();
        let length_fits = match self.has(rewrite_flag::WHOLE_RIGHT) {
            true => word.len() == side.len(),
            false => word.len() >= side.len(),
        };
        length_fits && side.iter().zip(word.letters()).all(|(a, b)| a == b)
    }
}

impl fmt::Display for Rewrite<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} {}:{}", self.left(), self.right(), self.result())
    }
}

impl fmt::Debug for Rewrite<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "[{}] {self}", self.rule())
    }
}

/// A restored word: what sandhi took off its start, what is left as written, and what it took off
/// its end.
#[derive(Clone, Copy)]
pub(crate) struct Pieced<'w>(pub [&'w [u8]; 3]);

impl<'w> Pieced<'w> {
    pub fn whole(word: &'w [u8]) -> Self {
        Self([&[], word, &[]])
    }

    #[inline]
    pub fn len(self) -> usize {
        self.0[0].len() + self.0[1].len() + self.0[2].len()
    }

    #[inline]
    pub fn letters(self) -> impl DoubleEndedIterator<Item = &'w u8> {
        self.0[0].iter().chain(self.0[1]).chain(self.0[2])
    }

    pub fn to_vec(self) -> Vec<u8> {
        self.0.concat()
    }
}

impl<'a> Pack<'a> {
    #[inline]
    pub(crate) fn rewrite(&'a self, number: usize) -> Rewrite<'a> {
        Rewrite {
            pack: self,
            record: &self.rewrites[number],
        }
    }

    /// Calls `found` with each run of rewrites whose key begins `written`, and with how many
    /// letters of the key, none or one, belong to the first word. A run shares one tail.
    #[inline]
    pub(crate) fn runs_from(&'a self, written: &[u8], mut found: impl FnMut(usize, Range<usize>)) {
        let mut cursor = Cursor::new(&self.reversed);
        for &letter in written {
            let Some(next) = cursor.step(letter) else {
                return;
            };
            cursor = next;
            let Range { mut start, end } =
                cursor.value().map_or(0..0, |v| Span::from_value(v).range());
            while start < end {
                let first = &self.rewrites[start];
                found(
                    usize::from(first.kept_left > 0),
                    start..start + usize::from(first.run),
                );
                start += usize::from(first.run);
            }
        }
    }

    /// The rewrites that could have changed `word` from `cut` on.
    pub(crate) fn rewrites_at(&'a self, word: &[u8], cut: usize) -> Vec<Rewrite<'a>> {
        let mut rewrites = Vec::new();
        for start in cut.saturating_sub(1)..=cut.min(word.len()) {
            self.runs_from(&word[start..], |kept, run| {
                if start + kept == cut {
                    rewrites.extend(run.map(|number| self.rewrite(number)));
                }
            });
        }
        rewrites
    }
}

impl Analyzer {
    /// Every expansion of the language's sandhi rules.
    pub fn rewrites(&self) -> impl Iterator<Item = Rewrite<'_>> {
        let pack = self.pack();
        pack.by_sides
            .iter()
            .map(|number| pack.rewrite(number.get() as usize))
    }
}
