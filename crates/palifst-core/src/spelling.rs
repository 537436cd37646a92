//! Other editions' spellings.

use crate::pack::records::{EDGE, OR, Span};
use crate::pack::{Cursor, Pack};

/// Bounds the work on a long compound with many places that could vary.
const MOST_RESPELLINGS: usize = 6;

impl<'a> Pack<'a> {
    /// The word with one variant spelling replaced, in each way, and then with all replaced.
    pub(crate) fn respellings(&'a self, word: &[u8]) -> Vec<Vec<u8>> {
        let starts = self
            .spelling_starts
            .get_or_init(|| self.find_spelling_starts());
        let framed = [&[EDGE], word, &[EDGE]].concat();
        let root = Cursor::new(&self.spellings);
        let mut variants = Vec::new();
        let (mut all, mut copied) = (Vec::new(), 0);
        for start in 0..framed.len() {
            let second = framed.get(start + 1).unwrap_or(&EDGE);
            if starts[usize::from(framed[start] & 63)] >> (second & 63) & 1 == 0 {
                continue;
            }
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

    fn find_spelling_starts(&'a self) -> [u64; 64] {
        let mut starts = [0; 64];
        for (first, cursor) in Cursor::new(&self.spellings).branches() {
            let seconds = cursor.branches().map(|(second, _)| 1 << (second & 63));
            let alone = cursor.value().map_or(0, |_| u64::MAX);
            starts[usize::from(first & 63)] = seconds.fold(alone, |all, bit: u64| all | bit);
        }
        starts
    }
}
