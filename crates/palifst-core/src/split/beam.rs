//! Which partial paths are worth going on with.

use super::costs::NEVER;
use crate::pack::records::{Cost, NAT};

/// How much further behind than the beam a partial path may be, as the rest may favour it.
pub(super) const SLACK: Cost = 5 * NAT;
/// How many letters a path may be behind another and still be judged by it.
const FURTHEST_BEHIND: usize = 15;
/// A longer rest of a word may cost no more, as it may be one listed word.
const FURTHEST_AHEAD: usize = 10;
/// No piece costs less.
pub(super) const CHEAPEST_PIECE: Cost = 2 * NAT;

/// How readily a sweep gives a path up.
#[derive(Clone, Copy, Default)]
pub(super) struct Pruning {
    /// How far behind the best a whole path may be.
    pub width: Cost,
    /// How far a path may be behind one that has got further, which may yet be a dead end.
    pub overtaken: Cost,
    /// And how much less for each letter that it is behind.
    per_letter_behind: Cost,
    /// What a letter that is still to come is taken to cost at least.
    per_letter_ahead: Cost,
    /// What a piece whose end is restored is taken to cost at least.
    pub cheapest_with_tail: Cost,
}

impl Pruning {
    /// For listing divisions.
    pub const WIDE: Self = Self {
        width: 8 * NAT,
        overtaken: 7 * NAT,
        per_letter_behind: 50,
        per_letter_ahead: 0,
        cheapest_with_tail: 4 * NAT,
    };
    /// For finding only those with a real chance.
    pub const NARROW: Self = Self {
        width: 3 * NAT,
        overtaken: 450,
        per_letter_behind: 80,
        per_letter_ahead: 80,
        cheapest_with_tail: 6 * NAT,
    };

    /// Where depth is limited. The best division may be too deep, and then says nothing of how good
    /// the others are.
    pub fn loosened(self) -> Self {
        let width = 12 * self.width;
        Self {
            width,
            overtaken: width,
            ..Self::WIDE
        }
    }
}

#[derive(Default)]
pub(super) struct Beam {
    pub pruning: Pruning,
    /// The most that a whole path may cost, given those found so far.
    pub bound: Cost,
    /// Of the best path to each place.
    best: Vec<Cost>,
    /// The most that a path to each place may cost, with room before the first and after the last.
    limits: Vec<Cost>,
    /// How much more than a path those to the places up to its own may cost.
    margins: [Cost; FURTHEST_BEHIND + 1],
}

impl Beam {
    pub fn restart(&mut self, letters: usize) {
        self.best.clear();
        self.best.resize(letters + 1, NEVER);
        self.best[0] = 0;
        self.limits.clear();
        self.limits.resize(FURTHEST_BEHIND + letters + 1, NEVER - 1);
        self.limits.push(0);
        let pruning = self.pruning;
        for (margin, behind) in self.margins.iter_mut().rev().zip(0..) {
            *margin = pruning.overtaken - behind * pruning.per_letter_behind;
        }
        self.margins[FURTHEST_BEHIND] = pruning.overtaken.min(pruning.width + SLACK);
    }

    pub fn best_to(&self, start: usize) -> Cost {
        self.best[start]
    }

    /// The most that a path to an opening may cost.
    #[inline]
    pub fn limit_to_open(&self, start: usize) -> Cost {
        let ahead = (self.best.len() - start)
            .saturating_sub(3)
            .min(FURTHEST_AHEAD) as Cost;
        let rest = CHEAPEST_PIECE + ahead * self.pruning.per_letter_ahead;
        self.limits[FURTHEST_BEHIND + start].min(self.bound - rest)
    }

    /// The most that a path up to a cut may cost. A rewrite may still add a letter.
    #[inline]
    pub fn limit_at(&self, cut: usize) -> Cost {
        let ahead = &self.limits[FURTHEST_BEHIND + cut..][..2];
        ahead[0].max(ahead[1]).min(self.bound)
    }

    /// Notes a path to a place, which limits what others to it, or short of it, may cost.
    #[inline]
    pub fn reach(&mut self, start: usize, cost: Cost) {
        if cost >= self.best[start] {
            return;
        }
        self.best[start] = cost;
        let limits = &mut self.limits[start..][..=FURTHEST_BEHIND];
        for (limit, margin) in limits.iter_mut().zip(self.margins) {
            *limit = (*limit).min(cost + margin);
        }
    }

    /// Notes a whole path.
    #[inline]
    pub fn finish(&mut self, cost: Cost) {
        self.bound = self.bound.min(cost + self.pruning.width);
    }
}
