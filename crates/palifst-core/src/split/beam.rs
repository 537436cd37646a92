//! Which partial paths are worth going on with.

use super::costs::NEVER;
use super::lattice::Lattice;
use crate::pack::records::{Cost, NAT};

/// How much further behind than the beam a partial path may be, as the rest may favour it.
pub(super) const SLACK: Cost = 5 * NAT;
/// The same for a partial path against one that has got further, in a hasty sweep.
pub(super) const OVERTAKEN: Cost = 2 * NAT;
/// And how much less for each letter that it is behind.
const PER_LETTER_BEHIND: Cost = NAT / 2;
const FURTHEST_BEHIND: Cost = 16;
/// No piece costs less.
pub(super) const CHEAPEST_PIECE: Cost = 2 * NAT;

impl Lattice {
    #[inline]
    pub fn is_promising(&self, start: usize, cost: Cost) -> bool {
        cost + CHEAPEST_PIECE <= self.bound && cost <= self.positions[start].limit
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

    /// Notes a path to a place, which limits what others to it, or short of it, may cost.
    pub fn reach(&mut self, start: usize, cost: Cost) {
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
}
