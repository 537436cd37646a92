//! The nodes of a map that walks have passed, decoded, so that the next step there is one load.

use super::Map;
use foldhash::HashMap;

/// Stands for the end of a key, which no letter does.
const END: u8 = 0;

/// A node, and the output on the way to it.
#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct Place {
    /// The bits of the letters that go on from here. None is set until the node is decoded.
    pub letters: u64,
    /// Where its arcs begin, in the order of `letters`. Until it is decoded, its address.
    arcs: u32,
    output: u64,
}

impl Place {
    #[inline]
    fn arc(self, letter: u8) -> Option<usize> {
        let bit = 1 << (letter & 63);
        let earlier = (self.letters & (bit - 1)).count_ones();
        (self.letters & bit != 0).then_some((self.arcs + earlier) as usize)
    }
}

/// Every method must be given the same map, whose keys are letters.
#[derive(Default)]
pub(crate) struct Decoded {
    /// Where each arc leads, with the arc's own output.
    arcs: Vec<Place>,
    by_address: HashMap<u32, (u64, u32)>,
}

impl Decoded {
    pub fn len(&self) -> usize {
        self.arcs.len()
    }

    #[inline]
    pub fn root(&mut self, map: &Map<'_>) -> Place {
        if self.arcs.is_empty() {
            self.push_arc(map.root().addr(), 0);
            self.decode(map, 0);
        }
        self.arcs[0]
    }

    #[inline(always)]
    pub fn step(&mut self, map: &Map<'_>, from: Place, letter: u8) -> Option<Place> {
        let arc = from.arc(letter)?;
        if self.arcs[arc].letters == 0 {
            self.decode(map, arc);
        }
        let next = self.arcs[arc];
        let output = from.output + next.output;
        Some(Place { output, ..next })
    }

    #[inline]
    pub fn walk(&mut self, map: &Map<'_>, from: Place, letters: &[u8]) -> Option<Place> {
        (letters.iter()).try_fold(from, |place, &letter| self.step(map, place, letter))
    }

    /// The value of the key that ends at a place.
    #[inline]
    pub fn value(&self, place: Place) -> Option<u64> {
        Some(place.output + self.arcs[place.arc(END)?].output)
    }

    #[cold]
    fn decode(&mut self, map: &Map<'_>, arc: usize) {
        let address = self.arcs[arc].arcs;
        let known = self.by_address.get(&address).copied();
        (self.arcs[arc].letters, self.arcs[arc].arcs) = known.unwrap_or_else(|| {
            let node = map.node(address as usize);
            let (mut letters, first) = (u64::from(node.is_final()), self.arcs.len() as u32);
            if node.is_final() {
                self.push_arc(0, node.final_output().value());
            }
            for transition in node.transitions() {
                letters |= 1 << (transition.inp & 63);
                self.push_arc(transition.addr, transition.out.value());
            }
            self.by_address.insert(address, (letters, first));
            (letters, first)
        });
    }

    fn push_arc(&mut self, address: usize, output: u64) {
        self.arcs.push(Place {
            letters: 0,
            arcs: address as u32,
            output,
        });
    }
}
