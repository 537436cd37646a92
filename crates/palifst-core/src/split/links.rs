//! Ties a piece to the pieces before it, and to the openings after it.

use super::Role;
use super::costs::{After, NEVER, Prices};
use super::cuts::Change;
use super::lattice::{Lattice, Link, NONE, Opening, Piece, Stretch};
use crate::pack::Pack;
use crate::pack::records::{Cost, NAT};

/// For a junction one letter off a quote or hyphen, as in `ce'va`.
const NEAR_BOUNDARY: Cost = 2 * NAT;

impl Lattice {
    /// Keeps a piece, and leads on from it, if a good enough path reaches it.
    #[inline]
    pub fn add<'a>(&mut self, pack: &'a Pack<'a>, stretch: Stretch, mut prices: Prices) {
        if !self.boundaries.is_empty() {
            let Some(penalty) = self.boundary_penalty(&stretch) else {
                return;
            };
            (prices.costs.as_flattened_mut().iter_mut()).for_each(|cost| *cost += penalty);
        }
        let piece = Piece {
            stretch,
            prices,
            best: self.best_ways_into(pack, &stretch, &prices),
        };
        let [as_word, as_member, as_prefix] = piece.best;
        let best = as_word.min(as_member).min(as_prefix);
        if best > self.beam.limit_at(stretch.cut) {
            return;
        }
        let (number, links) = (self.pieces.len() as u32, self.links.len());
        let is_final = self.is_final(&stretch) && as_word < NEVER;
        if is_final {
            self.finals.push(number);
            self.beam.finish(as_word);
        }
        let allowance = self.beam.limit_at(stretch.cut) - best;
        for index in self.cache.cuts.tails[stretch.tail as usize].changes.clone() {
            let change = self.cache.cuts.changes[index as usize];
            if change.cost > allowance {
                break;
            }
            self.link(pack, number, &piece, change);
        }
        if is_final || self.links.len() > links {
            self.pieces.push(piece);
        }
    }

    /// The cost of the best path that ends with a piece, by role.
    #[inline]
    fn best_ways_into<'a>(
        &self,
        pack: &'a Pack<'a>,
        stretch: &Stretch,
        prices: &Prices,
    ) -> [Cost; 3] {
        let opening = &self.openings[stretch.opening as usize];
        let mut best = [NEVER; 3];
        if opening.is_choosy || stretch.cut == opening.start {
            self.ways_into(pack, stretch, prices, |_, role, before, own| {
                best[role as usize] = best[role as usize].min(before + own);
            });
            return best;
        }
        for (best, own) in best.iter_mut().zip(&prices.costs) {
            let ways = opening.freely.iter().zip(own);
            *best = ways.fold(NEVER, |best, (before, own)| best.min(before + own));
        }
        best
    }

    /// Calls `way` with each link that may lead to a piece, a role that the piece may then have,
    /// the cost before the piece, and its own.
    #[inline]
    pub fn ways_into<'a>(
        &self,
        pack: &'a Pack<'a>,
        stretch: &Stretch,
        prices: &Prices,
        mut way: impl FnMut(u32, Role, Cost, Cost),
    ) {
        let mut number = self.openings[stretch.opening as usize].last_link;
        if number == NONE {
            for role in Role::ALL {
                way(NONE, role, 0, prices.cost(role, After::Nothing));
            }
        }
        let is_plain = self.is_plain(stretch);
        while let Some(link) = self.links.get(number as usize) {
            if (is_plain && link.is_keyed)
                || (pack.rewrite(link.rewrite as usize)).fits_right(self.text(pack, stretch))
            {
                for role in Role::ALL {
                    if prices.meets(role, link.conditions) {
                        way(number, role, link.cost, prices.cost(role, link.role.into()));
                    }
                }
            }
            number = link.previous;
        }
    }

    /// Whether a piece has a letter as written, so that the key of a rewrite beside it matched that.
    #[inline]
    fn is_plain(&self, stretch: &Stretch) -> bool {
        stretch.cut > self.start(stretch)
    }

    /// Leads from a piece, in each role that a rewrite allows it, to the next opening.
    #[inline]
    fn link<'a>(&mut self, pack: &'a Pack<'a>, number: u32, piece: &Piece, change: Change) {
        let (rewrite, stretch) = (pack.rewrite(change.rewrite as usize), &piece.stretch);
        let start = stretch.cut + rewrite.inserted_len();
        let costs = Role::ALL.map(|role| {
            let is_allowed = piece.prices.meets(role, rewrite.left_condition());
            let own = rewrite.cost(role.junction()).filter(|_| is_allowed);
            piece.best[role as usize] + own.unwrap_or(NEVER)
        });
        if costs[0].min(costs[1]).min(costs[2]) > self.beam.limit_to_open(start)
            || start <= self.start(stretch)
            || !((self.is_plain(stretch) && rewrite.is_keyed_by_left())
                || rewrite.fits_left(self.text(pack, stretch)))
        {
            return;
        }
        let opening = self.opening(start, change.lead_of);
        for (role, cost) in Role::ALL.into_iter().zip(costs) {
            if cost > self.beam.limit_to_open(start) {
                continue;
            }
            let opening = &mut self.openings[opening];
            let link = Link {
                piece: number,
                role,
                is_keyed: rewrite.is_keyed_by_right(),
                rewrite: change.rewrite,
                cost,
                conditions: rewrite.right_condition() | piece.prices.demands(role),
                previous: std::mem::replace(&mut opening.last_link, self.links.len() as u32),
            };
            let freely = &mut opening.freely[After::from(role) as usize];
            *freely = cost.min(*freely);
            opening.is_choosy |= !link.is_keyed || link.conditions != 0;
            opening.best = opening.best.min(cost);
            self.beam.reach(start, cost);
            self.links.push(link);
        }
    }

    /// The opening with a lead at a place, which is made if it is new.
    #[inline]
    fn opening(&mut self, start: usize, lead_of: u32) -> usize {
        let new = self.openings.len();
        let (mut last, mut number) = (None, self.first_openings[start] as usize);
        while let Some(opening) = self.openings.get(number) {
            if opening.lead_of == lead_of {
                return number;
            }
            (last, number) = (Some(number), opening.next as usize);
        }
        match last {
            Some(last) => self.openings[last].next = new as u32,
            None => self.first_openings[start] = new as u32,
        }
        self.openings.push(Opening::new(start, lead_of));
        new
    }

    /// `None` if a piece runs over a known boundary.
    fn boundary_penalty(&self, stretch: &Stretch) -> Option<Cost> {
        let (start, cut) = (self.start(stretch), stretch.cut);
        let ends_word = cut == self.written.len();
        let later = &self.boundaries[self.boundaries.partition_point(|&at| at <= start)..];
        let is_near = |at| (at == start + 1 && start > 0) || (at + 1 == cut && !ends_word);
        later
            .iter()
            .take_while(|&&at| at < cut)
            .map(|&at| is_near(at).then_some(NEAR_BOUNDARY))
            .sum()
    }
}
