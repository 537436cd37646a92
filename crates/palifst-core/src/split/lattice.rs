//! Walks the lexicon and the reversed rules together, left to right.
//!
//! An *opening* is a place where a word may begin, with the letters that sandhi took off its start.
//! A *piece* is a word that runs from an opening to a cut. A *link* is a rewrite that leads from a
//! piece to the next opening. Each piece keeps the cost of the best path up to it.

use super::Role;
use super::costs::{After, Costs, NEVER, least_cost};
use crate::pack::records::{Cost, NAT, condition_bit};
use crate::pack::{Cursor, Pack};
use crate::sandhi::{Pieced, Rewrite};

/// How much further behind than the beam a partial path may be, as the rest may favour it.
const SLACK: Cost = 6 * NAT;
/// The same for a partial path against one that has got further, in a hasty sweep.
const OVERTAKEN: Cost = 2 * NAT;
/// And how much less for each letter that it is behind.
const PER_LETTER_BEHIND: Cost = NAT / 2;
const FURTHEST_BEHIND: Cost = 16;
/// No piece costs less.
const CHEAPEST_PIECE: Cost = 2 * NAT;
/// Nor does one that is followed by another.
const CHEAPEST_WITH_TAIL: Cost = 4 * NAT;
/// For a junction one letter off a quote or hyphen, as in `ce'va`.
const NEAR_BOUNDARY: Cost = 2 * NAT;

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

/// Rewrites that could cut the word at one place, and that share a tail.
#[derive(Clone, Copy)]
pub(super) struct Run {
    pub first: u32,
    len: u8,
    /// The tail's first letter, or zero.
    letter: u8,
    /// Of its cheapest rewrite.
    cost: Cost,
}

#[derive(Default)]
pub(super) struct Position {
    pub runs: Vec<Run>,
    pub openings: Vec<u32>,
    /// Of the best path to here.
    pub best: Cost,
    /// The most that a path to here may cost.
    limit: Cost,
}

/// A listed word that a walk came across.
#[derive(Clone, Copy)]
struct Found {
    cut: usize,
    tail_of: u32,
    value: u64,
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
    found: Vec<Found>,
    beam: Cost,
    /// How far a path may be behind one that has got further, which may yet be a dead end.
    overtaken: Cost,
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
    fn is_promising(&self, start: usize, cost: Cost) -> bool {
        cost + CHEAPEST_PIECE <= self.bound && cost <= self.positions[start].limit
    }

    fn walk_lexicon<'a>(&mut self, pack: &'a Pack<'a>, root: Cursor<'a>, opening: u32) {
        self.found.clear();
        let Some(mut cursor) = root.walk(self.lead(pack, opening)) else {
            return;
        };
        let Opening {
            start,
            best: before,
            ..
        } = self.openings[opening as usize];
        for cut in start..=self.written.len() {
            self.found.extend(cursor.value().map(|value| Found {
                cut,
                tail_of: NONE,
                value,
            }));
            let (allowance, known) = (
                self.limit_at(cut) - before - CHEAPEST_WITH_TAIL,
                self.found.len(),
            );
            // Bits of the letters that lead nowhere from here. Zero stands for no tail.
            let mut dead_ends = 1_u64;
            for run in &self.positions[cut].runs {
                if run.cost > allowance || dead_ends >> run.letter & 1 == 1 {
                    continue;
                }
                let Some(next) = cursor.step(run.letter) else {
                    dead_ends |= 1 << run.letter;
                    continue;
                };
                let own = tail(pack, run.first);
                if let Some(value) = next.value_after(&own[1..])
                    && self.found[known..]
                        .iter()
                        .all(|found| !tail(pack, found.tail_of).iter().eq(own))
                {
                    self.found.push(Found {
                        cut,
                        tail_of: run.first,
                        value,
                    });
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

    /// The longest go first, as they set the limits that rule most short ones out.
    fn add_found<'a>(&mut self, pack: &'a Pack<'a>, opening: u32) {
        let before = self.openings[opening as usize].best;
        while let Some(Found {
            cut,
            tail_of,
            value,
        }) = self.found.pop()
        {
            let allowance = self.limit_at(cut) - before;
            if allowance >= CHEAPEST_PIECE
                && pack
                    .items(Some(value))
                    .any(|item| least_cost(item) <= allowance)
                && let Some(piece) =
                    self.add_listed(pack, Piece::new(opening, cut, tail_of, Some(value)))
            {
                self.link_all(pack, piece);
            }
        }
    }

    /// The most that a path up to a cut may cost. A rewrite may still add a letter.
    #[inline]
    pub fn limit_at(&self, cut: usize) -> Cost {
        let ahead = &self.positions[cut..=self.written.len().min(cut + 1)];
        ahead
            .iter()
            .map(|position| position.limit)
            .max()
            .unwrap_or(NEVER)
            .min(self.bound)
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
        let limit = self.limit_at(piece.cut);
        if best.iter().all(|&cost| cost > limit) {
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
        let is_plain = self.is_plain(piece);
        while let Some(link) = self.links.get(number as usize) {
            let rewrite = pack.rewrite(link.rewrite as usize);
            if (is_plain && rewrite.is_keyed_by_right())
                || rewrite.fits_right(self.text(pack, piece))
            {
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

    /// Whether a piece has a letter as written, so that the key of a rewrite beside it matched that.
    #[inline]
    fn is_plain(&self, piece: &Piece) -> bool {
        piece.cut > self.openings[piece.opening as usize].start
    }

    /// Leads from a piece, by each rewrite that fits it, to the next opening.
    pub fn link_all<'a>(&mut self, pack: &'a Pack<'a>, number: u32) {
        let piece = self.pieces[number as usize];
        let own = tail(pack, piece.tail_of);
        let letter = own.first().map_or(0, |&letter| letter);
        let allowance = self.limit_at(piece.cut) - piece.best.into_iter().min().unwrap_or(NEVER);
        for index in 0..self.positions[piece.cut].runs.len() {
            let run = self.positions[piece.cut].runs[index];
            if run.letter == letter
                && run.cost <= allowance
                && (letter == 0 || tail(pack, run.first).iter().eq(own))
            {
                let rewrites = run.first..run.first + u32::from(run.len);
                for rewrite in rewrites
                    .take_while(|&number| pack.rewrite(number as usize).least_cost() <= allowance)
                {
                    self.link(pack, number, &piece, rewrite);
                }
            }
        }
    }

    #[inline]
    fn link<'a>(&mut self, pack: &'a Pack<'a>, number: u32, piece: &Piece, index: u32) {
        let rewrite = pack.rewrite(index as usize);
        let (start, condition) = (piece.cut + rewrite.inserted_len(), rewrite.left_condition());
        for role in Role::ALL {
            let Some(cost) = rewrite.cost(role.junction()) else {
                continue;
            };
            let cost = cost + piece.best[role as usize];
            if self.is_promising(start, cost)
                && start > self.openings[piece.opening as usize].start
                && piece.meets[role as usize] & condition == condition
                && ((self.is_plain(piece) && rewrite.is_keyed_by_left())
                    || rewrite.fits_left(self.text(pack, piece)))
            {
                let conditions = rewrite.right_condition()
                    | if role == Role::Prefix {
                        piece.demands
                    } else {
                        0
                    };
                self.enter(
                    pack,
                    start,
                    rewrite,
                    Link {
                        piece: number,
                        role,
                        rewrite: index,
                        cost,
                        conditions,
                        previous: NONE,
                    },
                );
            }
        }
    }

    /// Notes a path to a place, which limits what others to it, or short of it, may cost.
    fn reach(&mut self, start: usize, cost: Cost) {
        let (here, earlier) = (cost + self.beam + SLACK, cost + self.overtaken);
        let position = &mut self.positions[start];
        if cost < position.best {
            (position.best, position.limit) = (cost, position.limit.min(here));
            for (behind, position) in
                (0..FURTHEST_BEHIND).zip(self.positions[..=start].iter_mut().rev())
            {
                position.limit = position.limit.min(earlier - behind * PER_LETTER_BEHIND);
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
        link.previous = std::mem::replace(&mut opening.last_link, self.links.len() as u32);
        self.reach(start, link.cost);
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
