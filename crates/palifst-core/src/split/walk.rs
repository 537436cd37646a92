//! Finds the listed words that begin at an opening.

use super::Role;
use super::beam::CHEAPEST_PIECE;
use super::costs::least_cost;
use super::lattice::{Found, Lattice, NONE, Opening, Piece, tail};
use crate::pack::records::{Cost, NAT, condition_bit};
use crate::pack::{Cursor, Pack};

/// No piece that is followed by another costs less.
const CHEAPEST_WITH_TAIL: Cost = 4 * NAT;

impl Lattice {
    pub fn walk_lexicon<'a>(&mut self, pack: &'a Pack<'a>, root: Cursor<'a>, opening: u32) {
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
            for run in self.positions[cut]
                .runs
                .iter()
                .take_while(|run| run.cost <= allowance)
            {
                if dead_ends >> run.letter & 1 == 1 {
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
    pub fn add_found<'a>(&mut self, pack: &'a Pack<'a>, opening: u32) {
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
}
