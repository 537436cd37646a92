//! Other editions' spellings.

use crate::pack::records::{EDGE, OR, Span};
use crate::pack::{Cursor, Pack};

/// Bounds the work on a long compound with many places that could vary.
const MOST_RESPELLINGS: usize = 6;

impl<'a> Pack<'a> {
    /// The word with one variant spelling replaced, in each way, and then with all replaced.
    pub(crate) fn respellings(&'a self, word: &[u8]) -> Vec<Vec<u8>> {
        let framed = [&[EDGE], word, &[EDGE]].concat();
        let root = Cursor::new(&self.spellings);
        let mut variants = Vec::new();
        let (mut all, mut copied) = (Vec::new(), 0);
        for start in 0..framed.len() {
            let mut cursor = root;
            for end in start + 1..=framed.len() {
                let Some(next) = cursor.step(framed[end - 1]) else {
                    break;
                };
                cursor = next;
                let Some(value) = cursor.value() else {
                    continue;
                };
                for listed in self
                    .bytes(Span::from_value(value))
                    .split(|&letter| letter == OR)
                {
                    if variants.len() < MOST_RESPELLINGS {
                        variants.push([&framed[..start], listed, &framed[end..]].concat());
                    }
                    if copied <= start {
                        all.extend([&framed[copied..start], listed].concat());
                        copied = end;
                    }
                }
            }
        }
        if variants.len() > 1 {
            all.extend(&framed[copied..]);
            if !variants.contains(&all) {
                variants.push(all);
            }
        }
        for variant in &mut variants {
            variant.retain(|&letter| letter != EDGE);
        }
        variants.retain(|variant| !variant.is_empty());
        variants
    }
}
