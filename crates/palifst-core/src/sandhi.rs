//! The expanded sandhi rules, and finding where they could have applied.

mod across;
mod merge;
mod rewrite;

pub use across::Restored;
pub use merge::Merge;
pub use rewrite::Rewrite;

use crate::Analyzer;
use crate::pack::records::Span;
use crate::pack::{Cursor, Pack};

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

    /// Replaces what a buffer holds.
    #[inline]
    pub fn write_to(self, buffer: &mut Vec<u8>) {
        buffer.clear();
        buffer.extend(self.letters());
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

    /// The numbers of the rewrites that could have changed `word` from `cut` on.
    pub(crate) fn rewrite_numbers_at(&'a self, word: &[u8], cut: usize) -> Vec<usize> {
        let mut numbers = Vec::new();
        // A key begins with the last letter that its rewrite keeps of the first word, if any.
        for start in cut.saturating_sub(1)..=cut.min(word.len()) {
            let mut cursor = Cursor::new(&self.reversed);
            for &letter in &word[start..] {
                let Some(next) = cursor.step(letter) else {
                    break;
                };
                cursor = next;
                let keyed = cursor.value().map_or(0..0, |v| Span::from_value(v).range());
                let kept = |number: usize| usize::from(self.rewrites[number].kept_left > 0);
                numbers.extend(keyed.filter(|&number| start + kept(number) == cut));
            }
        }
        numbers
    }

    /// The rewrites that could have changed `word` from `cut` on.
    pub(crate) fn rewrites_at(
        &'a self,
        word: &[u8],
        cut: usize,
    ) -> impl Iterator<Item = Rewrite<'a>> + use<'a> {
        let numbers = self.rewrite_numbers_at(word, cut).into_iter();
        numbers.map(|number| self.rewrite(number))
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
