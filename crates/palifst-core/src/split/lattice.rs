//! Walks the lexicon and the reversed rules together, left to right.
//!
//! An *opening* is a place where a word may begin, with the letters that sandhi took off its start.
//! A *piece* is a word that runs from an opening to a cut. A *link* is a rewrite that leads from a
//! piece to the next opening. Each piece keeps the cost of the best path up to it.

use super::Role;
use super::costs::{After, Costs, NEVER};
use crate::pack::records::{Cost, NAT, condition_bit};
use crate::pack::{Cursor, Pack};
use crate::sandhi::{Pieced, Rewrite};
use std::ops::Range;

/// How much further behind than the beam a partial path may be, as the rest may favour it.
const SLACK: Cost = 7 * NAT;
/// No piece costs less.
const CHEAPEST_PIECE: Cost = NAT;
/// For a junction one letter off a quote or hyphen, as in `ce'va`.
const NEAR_BOUNDARY: Cost = 2 * NAT;

pub(super) const NONE: u32 = u32::MAX;

pub(super) struct Limits {
    pub beam: Cost,
    /// Paths that cost more are of no interest.
    pub bound: Cost,
    pub depth: usize,
    pub paths: usize,
}

pub(super) struct Opening {
    pub start: usize,
    /// A rewrite that has its lead.
    lead_of: u32,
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

#[derive(Default)]
pub(super) struct Position {
    /// The runs of rewrites that could cut the word here.
    pub runs: Vec<Range<usize>>,
    pub openings: Vec<u32>,
    pub best: Cost,
}

/// The buffers are cleared for each word, not freed.
#[derive(Default)]
pub(super) struct Lattice {
    pub written: Vec<u8>,
    boundaries: Vec<usize>,
    pub positions: Vec<Position>,
    pub openings: Vec<Opening>,
    pub links: Vec<Link>,
    pub pieces: Vec<Piece>,
    /// The pieces that end the word.
    pub finals: Vec<u32>,
    beam: Cost,
    /// The most that a path may cost, given those found so far.
    pub bound: Cost,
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
        self.positions[..=written.len()]
            .iter_mut()
            .for_each(|position| position.runs.clear());
        for start in 0..written.len() {
            pack.runs_from(&written[start..], |kept, run| {
                self.positions[start + kept].runs.push(run)
            });
        }
        self.sweep(pack, false);
        if self.may_hide_unknown_member(pack) {
            self.sweep(pack, true);
        }
    }

    fn sweep<'a>(&mut self, pack: &'a Pack<'a>, with_unknown_members: bool) {
        for position in &mut self.positions[..=self.written.len()] {
            position.openings.clear();
            position.best = NEVER;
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
        self.guess_whole_word(pack);
        let root = Cursor::new(&pack.forms);
        for start in 0..=self.written.len() {
            for index in 0..self.positions[start].openings.len() {
                let opening = self.positions[start].openings[index];
                if self.is_promising(start, self.openings[opening as usize].best) {
                    self.walk_lexicon(pack, root, opening);
                    if with_unknown_members {
                        self.guess_members(pack, opening);
                    }
                }
            }
        }
    }

    /// The cost of the best whole path.
    pub fn best(&self) -> Cost {
        let costs = self
            .finals
            .iter()
            .map(|&piece| self.pieces[piece as usize].best[Role::Word as usize]);
        costs.min().unwrap_or(NEVER)
    }

    #[inline]
    fn is_promising(&self, start: usize, cost: Cost) -> bool {
        cost + CHEAPEST_PIECE <= self.bound
            && cost <= self.positions[start].best + self.beam + SLACK
    }

    fn walk_lexicon<'a>(&mut self, pack: &'a Pack<'a>, root: Cursor<'a>, opening: u32) {
        let Some(mut cursor) = root.walk(self.lead(pack, opening)) else {
            return;
        };
        let length = self.written.len();
        for cut in self.openings[opening as usize].start..=length {
            let mut untouched = None;
            if let Some(value) = cursor.value() {
                untouched = self.add_listed(pack, Piece::new(opening, cut, NONE, Some(value)));
            }
            for index in 0..self.positions[cut].runs.len() {
                let run = self.positions[cut].runs[index].clone();
                let piece = match pack.rewrite(run.start).tail() {
                    [] => untouched,
                    tail => cursor.value_after(tail).and_then(|value| {
                        self.add_listed(
                            pack,
                            Piece::new(opening, cut, run.start as u32, Some(value)),
                        )
                    }),
                };
                if let Some(piece) = piece {
                    self.link(pack, piece, run);
                }
            }
            match self
                .written
                .get(cut)
                .and_then(|&letter| cursor.step(letter))
            {
                Some(next) => cursor = next,
                None => return,
            }
        }
    }

    fn add_listed<'a>(&mut self, pack: &'a Pack<'a>, mut piece: Piece) -> Option<u32> {
        for item in pack.items(piece.value) {
            for role in Role::ALL {
                let Some(costs) = pack.costs(item, role) else {
                    continue;
                };
                let best = &mut piece.costs[role as usize];
                *best = std::array::from_fn(|after| best[after].min(costs[after]));
                piece.meets[role as usize] |= item.group.conditions.get();
                if role == Role::Prefix {
                    piece.demands = condition_bit(item.entry.record().condition);
                    // What an earlier prefix demands is left to the word after this one.
                    piece.meets[role as usize] = u32::MAX;
                }
            }
        }
        self.add(pack, piece)
    }

    /// Keeps a piece if a good enough path reaches it.
    pub fn add<'a>(&mut self, pack: &'a Pack<'a>, mut piece: Piece) -> Option<u32> {
        if !self.boundaries.is_empty() {
            let penalty = self.boundary_penalty(&piece)?;
            piece
                .costs
                .as_flattened_mut()
                .iter_mut()
                .for_each(|cost| *cost += penalty);
        }
        let mut best = [NEVER; 3];
        self.ways_into(pack, &piece, |_, role, before, own| {
            best[role as usize] = best[role as usize].min(before + own);
        });
        if best.iter().all(|&cost| cost > self.bound || cost >= NEVER) {
            return None;
        }
        piece.best = best;
        let number = self.pieces.len() as u32;
        self.pieces.push(piece);
        let as_word = best[Role::Word as usize];
        if piece.cut == self.written.len() && piece.tail_of == NONE && as_word < NEVER {
            self.finals.push(number);
            self.bound = self.bound.min(as_word + self.beam);
        }
        Some(number)
    }

    /// Calls `way` with each link that may lead to a piece, a role that the piece may then have,
    /// the cost before the piece, and its own.
    #[inline]
    pub fn ways_into<'a>(
        &self,
        pack: &'a Pack<'a>,
        piece: &Piece,
        mut way: impl FnMut(u32, Role, Cost, Cost),
    ) {
        let mut number = self.openings[piece.opening as usize].last_link;
        if number == NONE {
            for role in Role::ALL {
                way(
                    NONE,
                    role,
                    0,
                    piece.costs[role as usize][After::Nothing as usize],
                );
            }
        }
        let text = self.text(pack, piece);
        while let Some(link) = self.links.get(number as usize) {
            if pack.rewrite(link.rewrite as usize).fits_right(text) {
                for role in Role::ALL {
                    if piece.meets[role as usize] & link.conditions == link.conditions {
                        let own = piece.costs[role as usize][After::from(link.role) as usize];
                        way(number, role, link.cost, own);
                    }
                }
            }
            number = link.previous;
        }
    }

    /// Leads from a piece, by each rewrite of a run that fits it, to the next opening.
    pub fn link<'a>(&mut self, pack: &'a Pack<'a>, number: u32, run: Range<usize>) {
        let piece = &self.pieces[number as usize];
        let (cut, best, meets, demands) = (piece.cut, piece.best, piece.meets, piece.demands);
        let from = self.openings[piece.opening as usize].start;
        for index in run {
            let rewrite = pack.rewrite(index);
            let start = cut + rewrite.inserted_len();
            if start == from || !rewrite.fits_left(self.text(pack, &self.pieces[number as usize])) {
                continue;
            }
            for role in Role::ALL {
                let Some(cost) = rewrite.cost(role.junction()) else {
                    continue;
                };
                let (cost, condition) = (cost + best[role as usize], rewrite.left_condition());
                if cost < NEVER
                    && self.is_promising(start, cost)
                    && meets[role as usize] & condition == condition
                {
                    let demands = if role == Role::Prefix { demands } else { 0 };
                    let conditions = rewrite.right_condition() | demands;
                    let link = Link {
                        piece: number,
                        role,
                        rewrite: index as u32,
                        cost,
                        conditions,
                        previous: NONE,
                    };
                    self.enter(pack, start, rewrite, link);
                }
            }
        }
    }

    fn enter<'a>(
        &mut self,
        pack: &'a Pack<'a>,
        start: usize,
        rewrite: Rewrite<'a>,
        mut link: Link,
    ) {
        let mut known = self.positions[start].openings.iter().copied();
        let number = known.find(|&opening| self.lead(pack, opening).iter().eq(rewrite.lead()));
        let number = number.unwrap_or_else(|| {
            self.positions[start]
                .openings
                .push(self.openings.len() as u32);
            self.openings.push(Opening {
                start,
                lead_of: link.rewrite,
                last_link: NONE,
                best: NEVER,
            });
            self.openings.len() as u32 - 1
        });
        let opening = &mut self.openings[number as usize];
        opening.best = opening.best.min(link.cost);
        self.positions[start].best = self.positions[start].best.min(link.cost);
        link.previous = std::mem::replace(&mut opening.last_link, self.links.len() as u32);
        self.links.push(link);
    }

    /// `None` if a piece runs over a known boundary.
    fn boundary_penalty(&self, piece: &Piece) -> Option<Cost> {
        let start = self.openings[piece.opening as usize].start;
        let ends_word = piece.cut == self.written.len();
        let later = &self.boundaries[self.boundaries.partition_point(|&at| at <= start)..];
        let is_near = |at| (at == start + 1 && start > 0) || (at + 1 == piece.cut && !ends_word);
        later
            .iter()
            .take_while(|&&at| at < piece.cut)
            .map(|&at| is_near(at).then_some(NEAR_BOUNDARY))
            .sum()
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
        let tail = if piece.tail_of == NONE {
            &[]
        } else {
            pack.rewrite(piece.tail_of as usize).tail()
        };
        let start = self.openings[piece.opening as usize].start;
        Pieced([
            self.lead(pack, piece.opening),
            &self.written[start..piece.cut],
            tail,
        ])
    }
}
