//! The rewrites that could have applied at each place of a word, grouped by the tail they restore.
//!
//! That depends on a few letters around the place, so it is worked out once for each such context.

use super::lattice::NONE;
use crate::pack::Pack;
use crate::pack::decoded::Decoded;
use crate::pack::records::{Cost, Span};
use foldhash::HashMap;
use std::ops::Range;

/// The rewrites at one place.
#[derive(Clone, Copy, Default)]
pub(super) struct Cut {
    /// The bits of its tails' first letters.
    pub letters: u64,
    /// A range of [`Cuts::tails`]: the empty tail, and then the others, the cheapest first.
    pub first_tail: u32,
    pub end_of_tails: u32,
}

/// The letters that some rewrites at a cut take off the word before it.
#[derive(Clone)]
pub(super) struct Tail {
    /// One of those rewrites, or `NONE` if there are no letters.
    pub rewrite: u32,
    pub first_letter: u8,
    pub len: u8,
    /// Of the cheapest rewrite.
    pub cost: Cost,
    /// A range of [`Cuts::changes`], the cheapest first.
    pub changes: Range<u32>,
}

#[derive(Clone, Copy)]
pub(super) struct Change {
    pub rewrite: u32,
    /// The rewrite that stands for all with the same lead, or `NONE` if there are no letters.
    pub lead_of: u32,
    /// In any kind of junction.
    pub cost: Cost,
}

#[derive(Default)]
pub(super) struct Cuts {
    pub tails: Vec<Tail>,
    pub changes: Vec<Change>,
    reversed: Decoded,
    /// By the longest keys that begin a letter before the cut, and at it.
    known: HashMap<(u32, u32), Cut>,
    leads: Vec<u32>,
}

impl Cuts {
    /// Fills `cuts` for each place of a word, its end included.
    pub fn find<'a>(&mut self, pack: &'a Pack<'a>, written: &[u8], cuts: &mut Vec<Cut>) {
        cuts.clear();
        let mut before = NONE;
        for at in 0..=written.len() {
            let context = (before, self.longest_key(pack, &written[at..]));
            let known = self.known.get(&context).copied();
            cuts.push(known.unwrap_or_else(|| self.learn(pack, written, at, context)));
            before = context.1;
        }
    }

    #[inline]
    fn longest_key(&mut self, pack: &Pack<'_>, letters: &[u8]) -> u32 {
        let (mut place, mut longest) = (self.reversed.root(&pack.reversed), NONE);
        for &letter in letters {
            let Some(next) = self.reversed.step(&pack.reversed, place, letter) else {
                break;
            };
            place = next;
            let value = self.reversed.value(place);
            longest = value.map_or(longest, |value| Span::from_value(value).start.get());
        }
        longest
    }

    #[cold]
    fn learn<'a>(
        &mut self,
        pack: &'a Pack<'a>,
        written: &[u8],
        at: usize,
        context: (u32, u32),
    ) -> Cut {
        let mut numbers = pack.rewrite_numbers_at(written, at);
        numbers.sort_by_key(|&number| (pack.rewrite(number).least_cost(), number));
        let mut cut = Cut {
            first_tail: self.tails.len() as u32,
            ..Cut::default()
        };
        self.take_tail(pack, &[], &mut numbers);
        while let Some(&cheapest) = numbers.first() {
            let tail = pack.rewrite(cheapest).tail();
            cut.letters |= 1 << (tail[0] & 63);
            self.take_tail(pack, tail, &mut numbers);
        }
        cut.end_of_tails = self.tails.len() as u32;
        self.known.insert(context, cut);
        cut
    }

    /// Moves the rewrites with one tail out of `numbers`.
    fn take_tail<'a>(&mut self, pack: &'a Pack<'a>, tail: &[u8], numbers: &mut Vec<usize>) {
        let start = self.changes.len();
        for number in numbers.extract_if(.., |number| pack.rewrite(*number).tail() == tail) {
            let change = Change {
                rewrite: number as u32,
                lead_of: self.lead_of(pack, number),
                cost: pack.rewrite(number).least_cost(),
            };
            self.changes.push(change);
        }
        let cheapest = self.changes.get(start).filter(|_| !tail.is_empty());
        self.tails.push(Tail {
            rewrite: cheapest.map_or(NONE, |change| change.rewrite),
            first_letter: tail.first().copied().unwrap_or_default(),
            len: tail.len() as u8,
            cost: cheapest.map_or(0, |change| change.cost),
            changes: start as u32..self.changes.len() as u32,
        });
    }

    fn lead_of<'a>(&mut self, pack: &'a Pack<'a>, number: usize) -> u32 {
        let lead = pack.rewrite(number).lead();
        if lead.is_empty() {
            return NONE;
        }
        let mut known = self.leads.iter().copied();
        let same = known.find(|&other| pack.rewrite(other as usize).lead() == lead);
        same.unwrap_or_else(|| {
            self.leads.push(number as u32);
            number as u32
        })
    }
}
