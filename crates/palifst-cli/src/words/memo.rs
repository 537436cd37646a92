//! Answers that were already written, by their lines.

use foldhash::fast::RandomState;
use std::hash::BuildHasher;
use std::hint::black_box;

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
    pub fn hash(&self, line: &str) -> u64 {
        self.hasher.hash_one(line)
    }

    /// Reads what [`get`](Self::get) will, in loops with so few branches that the processor waits
    /// for all of it at once.
    pub fn fetch(&self, hashes: &[u64]) {
        if self.slots.is_empty() {
            return;
        }
        let slots = hashes.iter().map(|&hash| &self.slots[place(hash).0]);
        black_box(slots.clone().fold(0, |all, slot| all ^ slot[0]));
        let byte = |at: u32| self.text[(at as usize).min(self.text.len() - 1)];
        black_box(slots.fold(0, |all, slot| {
            all ^ byte(slot[1]) ^ byte(slot[1] + 64) ^ byte(slot[3])
        }));
    }

    #[inline]
    pub fn get(&self, line: &str, hash: u64) -> Option<&[u8]> {
        let (first, check) = place(hash);
        let mut slots = self.slots.get(first..first + PROBES)?.iter();
        let [_, start, middle, end] = slots.find(|slot| slot[0] == check)?.map(|at| at as usize);
        (&self.text[start..middle] == line.as_bytes()).then(|| &self.text[middle..end])
    }

    pub fn insert(&mut self, line: &str, hash: u64, answer: &str) {
        let length = line.len() + answer.len();
        if !(1..=MOST_BYTES).contains(&length) {
            return;
        } else if self.slots.is_empty() || self.text.len() + length > MOST_BYTES {
            self.slots = vec![[0; 4]; SLOTS + PROBES];
            self.text.clear();
        }
        let (first, check) = place(hash);
        let slots = &mut self.slots[first..first + PROBES];
        let free = slots.iter().position(|slot| [0, check].contains(&slot[0]));
        let start = self.text.len();
        let [start, middle, end] = [start, start + line.len(), start + length].map(|at| at as u32);
        slots[free.unwrap_or(PROBES - 1)] = [check, start, middle, end];
        self.text.extend_from_slice(line.as_bytes());
        self.text.extend_from_slice(answer.as_bytes());
    }
}

/// A line's first slot, and the part of its hash that a slot keeps.
#[inline]
fn place(hash: u64) -> (usize, u32) {
    (hash as usize % SLOTS, (hash >> 32) as u32 | 1)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_overfull_memo_forgets_but_never_confuses() {
        let mut memo = Memo::default();
        let answer = |number: usize| format!("{number:>200}");
        let get = |memo: &Memo, number: usize| {
            let line = number.to_string();
            memo.get(&line, memo.hash(&line)).map(<[u8]>::to_vec)
        };
        for number in 0..2 * SLOTS {
            let line = number.to_string();
            memo.insert(&line, memo.hash(&line), &answer(number));
            assert!(get(&memo, number).is_some());
        }
        assert!(memo.text.len() <= MOST_BYTES);
        assert_eq!(get(&memo, 0), None);
        for number in 0..2 * SLOTS {
            let known = get(&memo, number);
            assert!(known.is_none_or(|known| known == answer(number).as_bytes()));
        }
    }
}
