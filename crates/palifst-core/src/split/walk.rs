//! Finds the listed words that begin at an opening.

use super::beam::CHEAPEST_PIECE;
use super::lattice::{Lattice, Opening, Stretch};
use crate::pack::Pack;
use crate::pack::records::Cost;

impl Lattice {
    /// Adds the listed words that begin at an opening. The longest go first, as they set the limits
    /// that rule most short ones out.
    pub fn add_listed<'a>(&mut self, pack: &'a Pack<'a>, opening: u32) {
        let Opening { start, best, .. } = self.openings[opening as usize];
        let (lead, map) = (self.lead(pack, opening), &pack.forms);
        let root = self.cache.forms.root(map);
        let mut place = self.cache.forms.walk(map, root, lead);
        let mut letters = self.written[start..].iter();
        while let Some(here) = place {
            self.walked.push(here);
            place = (letters.next()).and_then(|&letter| self.cache.forms.step(map, here, letter));
        }
        while let Some(here) = self.walked.pop() {
            let cut = start + self.walked.len();
            let own = self.cuts[cut];
            let stretch = |tail, value| Stretch {
                opening,
                cut,
                tail,
                value: Some(value),
            };
            if let Some(value) = self.cache.forms.value(here) {
                self.add_if_cheap(pack, stretch(own.first_tail, value), value, best);
            }
            if here.letters & own.letters == 0 {
                continue;
            }
            let allowance = self.beam.limit_at(cut) - best - self.beam.pruning.cheapest_with_tail;
            for number in own.first_tail + 1..own.end_of_tails {
                let (tail, forms) = (
                    &self.cache.cuts.tails[number as usize],
                    &mut self.cache.forms,
                );
                if tail.cost > allowance {
                    break;
                }
                let mut end = forms.step(map, here, tail.first_letter);
                if tail.len > 1 {
                    let rest = || &pack.rewrite(tail.rewrite as usize).tail()[1..];
                    end = end.and_then(|next| forms.walk(map, next, rest()));
                }
                if let Some(value) = end.and_then(|end| forms.value(end)) {
                    self.add_if_cheap(pack, stretch(number, value), value, best + tail.cost);
                }
            }
        }
    }

    #[inline]
    fn add_if_cheap<'a>(&mut self, pack: &'a Pack<'a>, stretch: Stretch, value: u64, others: Cost) {
        let allowance = self.beam.limit_at(stretch.cut) - others;
        if allowance >= CHEAPEST_PIECE
            && let (least, prices) = self.cache.price(pack, value)
            && least <= allowance
        {
            self.add(pack, stretch, self.cache.prices[prices as usize]);
        }
    }
}
