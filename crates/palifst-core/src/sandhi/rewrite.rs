//! One expansion of a rule, read in place.

use super::{JunctionKind, Pieced};
use crate::pack::Pack;
use crate::pack::records::{Cost, FORBIDDEN, RewriteRecord, condition_bit, rewrite_flag};
use std::fmt;

/// One expansion of a sandhi rule. It displays in the rule language: `a u:o`.
#[derive(Clone, Copy)]
pub struct Rewrite<'a> {
    pub(super) pack: &'a Pack<'a>,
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
    pub(crate) fn has(self, flag: u8) -> bool {
        self.record.flags & flag != 0
    }

    #[inline]
    fn letters(self, skip: usize, len: u8) -> &'a [u8] {
        let start = self.record.letters.get() as usize + skip;
        &self.pack.text[start..start + usize::from(len)]
    }

    #[inline]
    pub(super) fn left_letters(self) -> &'a [u8] {
        self.letters(0, self.record.left_len)
    }

    #[inline]
    pub(super) fn right_letters(self) -> &'a [u8] {
        self.letters(self.record.left_len.into(), self.record.right_len)
    }

    pub(super) fn result_letters(self) -> &'a [u8] {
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

    /// In any kind of junction.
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

    /// Of two rewrites that fit one junction, whether this asks all that the other does, and more.
    pub(super) fn is_narrower_than(self, other: Self) -> bool {
        let demands = |rewrite: Self| {
            let record = rewrite.record;
            let [left, right] = record.conditions.map(|condition| condition.min(1));
            let whole = |flag| u8::from(rewrite.has(flag));
            let anchors = [rewrite_flag::WHOLE_LEFT, rewrite_flag::WHOLE_RIGHT].map(whole);
            [
                record.left_len,
                record.right_len,
                left,
                right,
                anchors[0],
                anchors[1],
            ]
        };
        let (own, theirs) = (demands(self), demands(other));
        own != theirs && own.iter().zip(&theirs).all(|(own, theirs)| own >= theirs)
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
