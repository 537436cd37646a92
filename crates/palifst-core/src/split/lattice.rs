//! Walks the lexicon and the reversed rules together, left to right.
//!
//! An *opening* is a place where a word may begin, with the letters that sandhi took off its start.
//! A *piece* is a word that runs from an opening to a cut. A *link* is a rewrite that leads from a
//! piece to the next opening. Each piece keeps the cost of the best path up to it.

use super::Role;
use super::beam::{Beam, Pruning, SLACK};
use super::cache::Cache;
use super::costs::{Costs, NEVER, Prices};
use super::cuts::Cut;
use super::paths::Search;
use crate::pack::Pack;
use crate::pack::decoded::Place;
use crate::pack::records::Cost;
use crate::sandhi::Pieced;

pub(super) const NONE: u32 = u32::MAX;

pub(super) struct Limits {
    pub pruning: Pruning,
    /// Paths that cost more are of no interest.
    pub bound: Cost,
    pub depth: usize,
    pub paths: usize,
    /// Whether a part may be unknown.
    pub may_guess: bool,
}

pub(super) struct Opening {
    pub start: usize,
    /// A rewrite that has its lead.
    pub lead_of: u32,
    /// The next opening at the same place.
    pub next: u32,
    pub last_link: u32,
    /// Of the best paths to it by links that any piece may follow.
    pub freely: Costs,
    /// Whether it has other links.
    pub is_choosy: bool,
    pub best: Cost,
}

impl Opening {
    pub fn new(start: usize, lead_of: u32) -> Self {
        Self {
            start,
            lead_of,
            next: NONE,
            last_link: NONE,
            freely: [NEVER; 4],
            is_choosy: false,
            best: NEVER,
        }
    }
}

pub(super) struct Link {
    pub piece: u32,
    pub role: Role,
    /// Whether its key in the reversed map holds all that it asks of the next piece's letters.
    pub is_keyed: bool,
    pub rewrite: u32,
    /// Of the best path through the rewrite.
    pub cost: Cost,
    /// The conditions that the next piece must meet.
    pub conditions: u32,
    pub previous: u32,
}

/// The letters from an opening to a cut, and a tail.
#[derive(Clone, Copy)]
pub(super) struct Stretch {
    pub opening: u32,
    pub cut: usize,
    /// One of the cut's tails.
    pub tail: u32,
    /// Its value in the form map, if it is listed.
    pub value: Option<u64>,
}

#[derive(Clone, Copy)]
pub(super) struct Piece {
    pub stretch: Stretch,
    pub prices: Prices,
    /// Of the best path that ends with it, by role.
    pub best: [Cost; 3],
}

/// The buffers are cleared for each word, not freed.
#[derive(Default)]
pub(super) struct Lattice {
    pub cache: Cache,
    pub written: Vec<u8>,
    pub boundaries: Vec<usize>,
    pub cuts: Vec<Cut>,
    /// The first opening at each place.
    pub first_openings: Vec<u32>,
    pub openings: Vec<Opening>,
    pub links: Vec<Link>,
    pub pieces: Vec<Piece>,
    /// The pieces that end the word.
    pub finals: Vec<u32>,
    /// The places in the form map that a walk from an opening passed.
    pub walked: Vec<Place>,
    /// The letters of the unknown piece that is being weighed.
    pub unknown: Vec<u8>,
    pub beam: Beam,
    pub search: Search,
    /// Whether the listed words that a hasty sweep found made a poor division.
    pub was_doubtful: bool,
}

impl Lattice {
    pub fn build<'a>(
        &mut self,
        pack: &'a Pack<'a>,
        written: &[u8],
        boundaries: &[usize],
        limits: &Limits,
    ) {
        self.cache.prepare(pack);
        written.clone_into(&mut self.written);
        boundaries.clone_into(&mut self.boundaries);
        self.cache.cuts.find(pack, written, &mut self.cuts);
        (self.beam.pruning, self.beam.bound) = (limits.pruning, limits.bound);
        // Nearly all words are made of known parts that a hasty sweep finds.
        self.sweep(pack, false);
        if !limits.may_guess {
            return;
        }
        self.guess_whole_word(pack);
        self.was_doubtful = self.is_doubtful(pack);
        if self.was_doubtful {
            self.beam.pruning.overtaken += SLACK;
            self.sweep(pack, true);
            self.guess_whole_word(pack);
        }
    }

    fn sweep<'a>(&mut self, pack: &'a Pack<'a>, with_unknown_members: bool) {
        self.beam.restart(self.written.len());
        self.links.clear();
        self.pieces.clear();
        self.finals.clear();
        self.openings.clear();
        self.openings.push(Opening {
            freely: [0, NEVER, NEVER, NEVER],
            best: 0,
            ..Opening::new(0, NONE)
        });
        self.first_openings.clear();
        self.first_openings.resize(self.written.len() + 1, NONE);
        self.first_openings[0] = 0;
        for start in 0..=self.written.len() {
            let mut opening = self.first_openings[start];
            while let Some(&Opening { best, next, .. }) = self.openings.get(opening as usize) {
                if start == 0 || best <= self.beam.limit_to_open(start) {
                    self.add_listed(pack, opening);
                    if with_unknown_members {
                        self.guess_members(pack, opening);
                    }
                }
                opening = next;
            }
        }
    }

    #[inline]
    pub fn start(&self, stretch: &Stretch) -> usize {
        self.openings[stretch.opening as usize].start
    }

    #[inline]
    pub fn lead<'a>(&self, pack: &'a Pack<'a>, opening: u32) -> &'a [u8] {
        match self.openings[opening as usize].lead_of {
            NONE => &[],
            rewrite => pack.rewrite(rewrite as usize).lead(),
        }
    }

    #[inline]
    pub fn tail<'a>(&self, pack: &'a Pack<'a>, tail: u32) -> &'a [u8] {
        match self.cache.cuts.tails[tail as usize].rewrite {
            NONE => &[],
            rewrite => pack.rewrite(rewrite as usize).tail(),
        }
    }

    #[inline]
    pub fn text<'a>(&'a self, pack: &'a Pack<'a>, stretch: &Stretch) -> Pieced<'a> {
        Pieced([
            self.lead(pack, stretch.opening),
            &self.written[self.start(stretch)..stretch.cut],
            self.tail(pack, stretch.tail),
        ])
    }

    /// Whether a stretch runs to the end of the word as it is written.
    #[inline]
    pub fn is_final(&self, stretch: &Stretch) -> bool {
        stretch.cut == self.written.len() && stretch.tail == self.cuts[stretch.cut].first_tail
    }
}
