//! Adding up the weights that a token has whatever its sentence.

use super::across::Edges;
use super::candidates::{Candidates, MOST_READINGS};
use super::context::OWN;
use super::model::{FacetSums, Model, UNIT};
use super::profile::{Features, Handle, Profile};
use super::tags::Tags;
use super::word::Store;
use crate::pack::Pack;

const GROUP_SLOTS: usize = 1 << 13;
/// What the allocator and the memo add to a token.
const OVERHEAD_BYTES: usize = 140;

/// All that is remembered of a token.
#[derive(Clone)]
pub(super) struct Scored {
    pub candidates: Candidates,
    pub profile: Profile,
    pub edges: Edges,
    /// The weights of agreeing with the inflected word before, and with the one after.
    pub agreeing: [i16; 2],
}

/// The key and the weight of some groups of features, which many words share.
#[derive(Clone)]
pub(super) struct GroupSums(Vec<(u64, f32)>);

impl Default for GroupSums {
    fn default() -> Self {
        Self(vec![(0, 0.0); GROUP_SLOTS])
    }
}

struct Sums<'m> {
    model: Model<'m>,
    groups: &'m mut GroupSums,
    /// Of each reading, in the model's units.
    weights: [f32; MOST_READINGS],
    agreeing: [i16; 2],
}

impl Features for Sums<'_> {
    #[inline(always)]
    fn attribute(&mut self, name: &[&str]) -> Handle {
        self.model.attribute(name)
    }

    #[inline]
    fn own(&mut self, reading: usize, attributes: [Handle; 4], facets: u32) {
        let mut sums = FacetSums::default();
        (attributes.iter()).for_each(|&attribute| sums.add(self.model.row(attribute, OWN)));
        self.weights[reading] += sums.of(facets) as f32;
    }

    #[inline(always)]
    fn scalar(&mut self, reading: usize, name: &[&str], value: f32) {
        self.weights[reading] += f32::from(self.model.scalar(name)) * value;
    }

    #[inline]
    fn group(&mut self, reading: usize, key: u64, list: impl FnOnce(&mut Self)) {
        let slot = key as usize % GROUP_SLOTS;
        if self.groups.0[slot].0 != key {
            let others = std::mem::take(&mut self.weights[reading]);
            list(self);
            self.groups.0[slot] = (key, std::mem::replace(&mut self.weights[reading], others));
        }
        self.weights[reading] += self.groups.0[slot].1;
    }

    fn agreeing(&mut self, names: [&[&str]; 2]) {
        self.agreeing = names.map(|name| self.model.scalar(name));
    }
}

impl Scored {
    pub fn new(
        pack: &Pack<'_>,
        model: Model<'_>,
        tags: &Tags,
        groups: &mut GroupSums,
        candidates: Candidates,
        edges: Edges,
    ) -> Self {
        let mut sums = Sums {
            model,
            groups,
            weights: [0.0; MOST_READINGS],
            agreeing: [0; 2],
        };
        let store = Store {
            pack,
            tags,
            candidates: &candidates,
        };
        let mut profile = Profile::new(store, &mut sums);
        let readings = profile.readings.iter_mut().zip(&candidates.readings);
        for ((outline, reading), weight) in readings.zip(sums.weights) {
            outline.score = weight * UNIT - reading.cost();
        }
        Self {
            candidates,
            profile,
            edges,
            agreeing: sums.agreeing,
        }
    }

    /// About how much memory it takes.
    pub fn bytes(&self) -> usize {
        size_of::<Self>()
            + OVERHEAD_BYTES
            + self.candidates.heap_bytes()
            + size_of_val(&*self.profile.readings)
    }
}
