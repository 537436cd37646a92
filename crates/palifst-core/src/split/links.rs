//! Ties a piece to the pieces before it, and to the openings after it.

use super::Role;
use super::costs::{After, NEVER};
use super::lattice::{Lattice, Link, NONE, Opening, Piece, tail};
use crate::pack::Pack;
use crate::pack::records::{Cost, NAT};
use crate::sandhi::Rewrite;

/// For a junction one letter off a quote or hyphen, as in `ce'va`.
const NEAR_BOUNDARY: Cost = 2 * NAT;

impl Lattice {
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
            if run.cost > allowance {
                return;
            }
            if run.letter == letter && (letter == 0 || tail(pack, run.first).iter().eq(own)) {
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
}
