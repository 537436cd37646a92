//! The nodes of a map that walks have passed, decoded, so that the next step there is one load.

use super::Map;
use foldhash::HashMap;
use fst::raw::Node;

/// The bit that no letter has, set where a key ends.
const FINAL: u64 = 1;
/// A final output that does not fit is kept in the arc before the node's first.
const TOO_LARGE: u32 = u32::MAX;

/// A node, and the output on the way to it.
#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct Place {
    /// The bits of the letters that go on from here. None is set until the node is decoded.
    pub letters: u64,
    /// Where its arcs begin, in the order of `letters`. Until it is decoded, its address.
    arcs: u32,
    final_output: u32,
    output: u64,
}

impl Place {
    #[inline]
    fn arc(self, letter: u8) -> Option<usize> {
        let bit = 1 << (letter & 63);
        let earlier = (self.letters & (bit - 1) & !FINAL).count_ones();
        (self.letters & bit != 0).then_some((self.arcs + earlier) as usize)
    }
}

/// Every method must be given the same map, whose keys are letters.
#[derive(Default)]
pub(crate) struct Decoded {
    /// Where each arc leads, with the arc's own output.
    arcs: Vec<Place>,
    /// An arc that leads to each decoded node.
    by_address: HashMap<u32, u32>,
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
        (place.letters & FINAL != 0).then(|| match place.final_output {
            TOO_LARGE => place.output + self.arcs[place.arcs as usize - 1].output,
            own => place.output + u64::from(own),
        })
    }

    #[cold]
    fn decode(&mut self, map: &Map<'_>, arc: usize) {
        let Place { arcs, output, .. } = self.arcs[arc];
        let first = *self.by_address.entry(arcs).or_insert(arc as u32) as usize;
        let node = match first == arc {
            true => self.add_node(map.node(arcs as usize)),
            false => self.arcs[first],
        };
        self.arcs[arc] = Place { output, ..node };
    }

    fn add_node(&mut self, node: Node<'_>) -> Place {
        let final_output = u32::try_from(node.final_output().value()).unwrap_or(TOO_LARGE);
        if final_output == TOO_LARGE {
            self.push_arc(0, node.final_output().value());
        }
        let mut place = Place {
            letters: FINAL * u64::from(node.is_final()),
            arcs: self.arcs.len() as u32,
            final_output,
            output: 0,
        };
        for transition in node.transitions() {
            place.letters |= 1 << (transition.inp & 63);
            self.push_arc(transition.addr, transition.out.value());
        }
        place
    }

    fn push_arc(&mut self, address: usize, output: u64) {
        self.arcs.push(Place {
            arcs: address as u32,
            output,
            ..Place::default()
        });
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn walks_give_what_the_map_does() {
        let keys: [(&[u8], u64); 5] = [
            (&[1], 7 << 40),
            (&[1, 2], 3),
            (&[1, 2, 62], u64::from(TOO_LARGE) + 3),
            (&[5, 2], 0),
            (&[5, 2, 62], 9),
        ];
        let bytes = fst::raw::Fst::from_iter_map(keys).unwrap().to_vec();
        let (map, mut decoded) = (Map::new(&bytes[..]).unwrap(), Decoded::default());
        let misses: [&[u8]; 4] = [&[], &[5], &[1, 3], &[1, 2, 62, 1]];
        for key in keys.iter().chain(&keys).map(|key| key.0).chain(misses) {
            let root = decoded.root(&map);
            let value = (decoded.walk(&map, root, key)).and_then(|end| decoded.value(end));
            assert_eq!(value, map.get(key).map(|output| output.value()), "{key:?}");
        }
    }
}
