//! Answers that were already written, by their lines.

use foldhash::fast::RandomState;
use std::hash::BuildHasher;

/// The memo is emptied when it holds this many bytes.
const MOST_BYTES: usize = 64 << 20;
const SLOTS: usize = 1 << 18;
/// A line takes the first free slot of this many, or else the place of an older line.
const PROBES: usize = 4;

/// A line and its answer lie side by side in `text`, so a hit reads memory in two places only.
#[derive(Default)]
pub struct Memo {
    hasher: RandomState,
    /// Part of a line's hash, where the line starts, where its answer does, and where that ends.
    /// All zero if free, which lets the system put off clearing the memory.
    slots: Vec<[u32; 4]>,
    text: Vec<u8>,
}

impl Memo {
    #[inline]
    pub fn get(&self, line: &str) -> Option<&[u8]> {
        let (first, check) = self.place(line);
        let mut slots = self.slots.get(first..first + PROBES)?.iter();
        let [_, start, middle, end] = slots.find(|slot| slot[0] == check)?.map(|at| at as usize);
        (&self.text[start..middle] == line.as_bytes()).then(|| &self.text[middle..end])
    }

    pub fn insert(&mut self, line: &str, answer: &str) {
        let length = line.len() + answer.len();
        if length > MOST_BYTES {
            return;
        } else if self.slots.is_empty() || self.text.len() + length > MOST_BYTES {
            self.slots = vec![[0; 4]; SLOTS + PROBES];
            self.text.clear();
        }
        let (first, check) = self.place(line);
        let slots = &mut self.slots[first..first + PROBES];
        let free = slots.iter().position(|slot| [0, check].contains(&slot[0]));
        let start = self.text.len();
        let [start, middle, end] = [start, start + line.len(), start + length].map(|at| at as u32);
        slots[free.unwrap_or(PROBES - 1)] = [check, start, middle, end];
        self.text.extend_from_slice(line.as_bytes());
        self.text.extend_from_slice(answer.as_bytes());
    }

    #[inline]
    fn place(&self, line: &str) -> (usize, u32) {
        let hash = self.hasher.hash_one(line);
        (hash as usize % SLOTS, (hash >> 32) as u32 | 1)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_overfull_memo_forgets_but_never_confuses() {
        let mut memo = Memo::default();
        let answer = |number: usize| format!("{number:>200}");
        for number in 0..2 * SLOTS {
            memo.insert(&number.to_string(), &answer(number));
            assert!(memo.get(&number.to_string()).is_some());
        }
        assert!(memo.text.len() <= MOST_BYTES);
        assert_eq!(memo.get("0"), None);
        for number in 0..2 * SLOTS {
            let known = memo.get(&number.to_string());
            assert!(known.is_none_or(|known| known == answer(number).as_bytes()));
        }
    }
}
