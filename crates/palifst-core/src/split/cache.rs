//! What a thread's lattice keeps of a pack from one word to the next. No answer depends on it.

use super::costs::{Prices, least_cost};
use super::cuts::Cuts;
use crate::pack::Pack;
use crate::pack::decoded::Decoded;
use crate::pack::records::Cost;
use foldhash::HashMap;

/// Each table starts afresh past its limit. Together they stay under about 7 MB.
const MOST_ARCS: usize = 100_000;
const MOST_CHANGES: usize = 130_000;
const MOST_PRICES: usize = 14_000;

#[derive(Default)]
pub(super) struct Cache {
    pack: (usize, u32),
    pub forms: Decoded,
    pub cuts: Cuts,
    /// By a value of the form map: its least cost, and its position in `prices`.
    priced: HashMap<u64, (Cost, u32)>,
    pub prices: Vec<Prices>,
}

impl Cache {
    /// Makes it ready for a word.
    pub fn prepare(&mut self, pack: &Pack<'_>) {
        if self.pack != pack.sections.identity() {
            *self = Self::default();
            self.pack = pack.sections.identity();
        }
        if self.forms.len() > MOST_ARCS {
            self.forms = Decoded::default();
        }
        if self.cuts.changes.len() > MOST_CHANGES {
            self.cuts = Cuts::default();
        }
        if self.prices.len() > MOST_PRICES {
            self.priced.clear();
            self.prices.clear();
        }
    }

    /// The least that a listed form costs in any place, and the position of its prices.
    #[inline]
    pub fn price<'a>(&mut self, pack: &'a Pack<'a>, value: u64) -> (Cost, u32) {
        let known = self.priced.get(&value).copied();
        known.unwrap_or_else(|| self.learn(pack, value))
    }

    #[inline(never)]
    fn learn<'a>(&mut self, pack: &'a Pack<'a>, value: u64) -> (Cost, u32) {
        let items = pack.items(Some(value));
        let least = items.clone().map(least_cost).min().unwrap_or_default();
        let priced = (least, self.prices.len() as u32);
        self.prices.push(Prices::of_listed(pack, items));
        self.priced.insert(value, priced);
        priced
    }
}
