//! Walks the lexicon and the reversed rules together, left to right.
//!
//! An *opening* is a place where a word may begin, with the letters that sandhi took off its start.
//! A *piece* is a word that runs from an opening to a cut. A *link* is a rewrite that leads from a
//! piece to the next opening. Each piece keeps the cost of the best path up to it.

use super::Role;
use super::beam::{OVERTAKEN, SLACK};
use super::costs::{Costs, NEVER};
use crate::pack::records::Cost;
use crate::pack::{Cursor, Pack};
use crate::sandhi::Pieced;

pub(super) const NONE: u32 = u32::MAX;

pub(super) struct Limits {
    pub beam: Cost,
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
    pub last_link: u32,
    pub best: Cost,
}

pub(super) struct Link {
    pub piece: u32,
    pub role: Role,
    pub rewrite: u32,
    /// Of the best path through the rewrite.
    pub cost: Cost,
    /// The conditions that the next piece must meet.
    pub conditions: u32,
    pub previous: u32,
}

#[derive(Clone, Copy)]
pub(super) struct Piece {
    pub opening: u32,
    pub cut: usize,
    /// A rewrite that has its tail.
    pub tail_of: u32,
    /// Its value in the form map, if it is listed.
    pub value: Option<u64>,
    /// Its own cost, by role.
    pub costs: [Costs; 3],
    /// The conditions that it meets, by role.
    pub meets: [u32; 3],
    /// The condition that it puts on the next piece, as a prefix.
    pub demands: u32,
    /// Of the best path that ends with it, by role.
    pub best: [Cost; 3],
}

impl Piece {
    pub fn new(opening: u32, cut: usize, tail_of: u32, value: Option<u64>) -> Self {
        let (costs, best) = ([[NEVER; 4]; 3], [NEVER; 3]);
        Self {
            opening,
            cut,
            tail_of,
            value,
            costs,
            meets: [0; 3],
            demands: 0,
            best,
        }
    }
}

/// Rewrites that could cut the word at one place, and that share a tail.
#[derive(Clone, Copy)]
pub(super) struct Run {
    pub first: u32,
    pub len: u8,
    /// The tail's first letter, or zero.
    pub letter: u8,
    /// Of its cheapest rewrite.
    pub cost: Cost,
}

#[derive(Default)]
pub(super) struct Position {
    /// The cheapest first.
    pub runs: Vec<Run>,
    pub openings: Vec<u32>,
    /// Of the best path to here.
    pub best: Cost,
    /// The most that a path to here may cost.
    pub limit: Cost,
}

/// A listed word that a walk came across.
#[derive(Clone, Copy)]
pub(super) struct Found {
    pub cut: usize,
    pub tail_of: u32,
    pub value: u64,
}

/// The buffers are cleared for each word, not freed.
#[derive(Default)]
pub(super) struct Lattice {
    pub written: Vec<u8>,
    pub boundaries: Vec<usize>,
    pub positions: Vec<Position>,
    pub openings: Vec<Opening>,
    pub links: Vec<Link>,
    pub pieces: Vec<Piece>,
    /// The pieces that end the word.
    pub finals: Vec<u32>,
    pub found: Vec<Found>,
    pub beam: Cost,
    /// How far a path may be behind one that has got further, which may yet be a dead end.
    pub overtaken: Cost,
    /// The most that a path may cost, given those found so far.
    pub bound: Cost,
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
        written.clone_into(&mut self.written);
        boundaries.clone_into(&mut self.boundaries);
        (self.beam, self.bound) = (limits.beam, limits.bound);
        if self.positions.len() <= written.len() {
            self.positions
                .resize_with(written.len() + 1, Position::default);
        }
        for position in &mut self.positions[..=written.len()] {
            position.runs.clear();
        }
        for start in 0..written.len() {
            pack.runs_from(&written[start..], |kept, run| {
                let first = pack.rewrite(run.start);
                let (letter, cost) = (
                    first.tail().first().map_or(0, |&letter| letter),
                    first.least_cost(),
                );
                self.positions[start + kept].runs.push(Run {
                    first: run.start as u32,
                    len: run.len() as u8,
                    letter,
                    cost,
                });
            });
        }
        for position in &mut self.positions[..=written.len()] {
            position
                .runs
                .sort_unstable_by_key(|run| (run.cost, run.first));
        }
        // Nearly all words are made of known parts that a hasty sweep finds.
        self.overtaken = if limits.depth == usize::MAX {
            self.beam.min(SLACK) + OVERTAKEN
        } else {
            self.beam
        };
        self.sweep(pack, false);
        if !limits.may_guess {
            return;
        }
        self.guess_whole_word(pack);
        self.was_doubtful = self.is_doubtful(pack);
        if self.was_doubtful {
            self.overtaken += SLACK;
            self.sweep(pack, true);
            self.guess_whole_word(pack);
        }
    }

    fn sweep<'a>(&mut self, pack: &'a Pack<'a>, with_unknown_members: bool) {
        for position in &mut self.positions[..=self.written.len()] {
            position.openings.clear();
            (position.best, position.limit) = (NEVER, NEVER - 1);
        }
        self.links.clear();
        self.pieces.clear();
        self.finals.clear();
        self.openings.clear();
        self.openings.push(Opening {
            start: 0,
            lead_of: NONE,
            last_link: NONE,
            best: 0,
        });
        self.positions[0].openings.push(0);
        self.positions[0].best = 0;
        let root = Cursor::new(&pack.forms);
        for start in 0..=self.written.len() {
            for index in 0..self.positions[start].openings.len() {
                let opening = self.positions[start].openings[index];
                if self.is_promising(start, self.openings[opening as usize].best) {
                    self.walk_lexicon(pack, root, opening);
                    self.add_found(pack, opening);
                    if with_unknown_members {
                        self.guess_members(pack, opening);
                    }
                }
            }
        }
    }

    #[inline]
    pub fn lead<'a>(&self, pack: &'a Pack<'a>, opening: u32) -> &'a [u8] {
        match self.openings[opening as usize].lead_of {
            NONE => &[],
            rewrite => pack.rewrite(rewrite as usize).lead(),
        }
    }

    #[inline]
    pub fn text<'a>(&'a self, pack: &'a Pack<'a>, piece: &Piece) -> Pieced<'a> {
        let tail = tail(pack, piece.tail_of);
        let start = self.openings[piece.opening as usize].start;
        Pieced([
            self.lead(pack, piece.opening),
            &self.written[start..piece.cut],
            tail,
        ])
    }
}

#[inline]
pub(super) fn tail<'a>(pack: &'a Pack<'a>, rewrite: u32) -> &'a [u8] {
    if rewrite == NONE {
        &[]
    } else {
        pack.rewrite(rewrite as usize).tail()
    }
}
