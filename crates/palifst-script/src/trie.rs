//! A longest-match map from strings to strings, read in place.
//!
//! A node is the offset of its value, its lowest child byte, the number of child slots, and an
//! offset for each slot. A value is its flags, its length, and its characters. Offset 0 is "none".

use std::collections::BTreeMap;

/// The entries of a map before it is flattened: flags and text by key.
pub type Entries = BTreeMap<String, (u8, String)>;

#[derive(Clone, Copy)]
pub struct Trie<'a>(pub &'a [u8]);

/// The longest key at the start of a text.
#[derive(Clone, Copy)]
pub struct Match<'a> {
    pub len: usize,
    flags: u8,
    value: &'a [[u8; 4]],
}

impl<'a> Match<'a> {
    pub fn is(self, flags: u8) -> bool {
        self.flags & flags != 0
    }

    pub fn numbers(self) -> impl Iterator<Item = u32> + 'a {
        self.value.iter().map(|&bytes| u32::from_le_bytes(bytes))
    }

    #[inline]
    pub fn push_to(self, out: &mut String) {
        for letter in self.numbers().filter_map(char::from_u32) {
            out.push(letter);
        }
    }
}

impl<'a> Trie<'a> {
    /// The match is never empty and ends on a character boundary, even in a damaged map.
    #[inline(always)]
    pub fn longest(self, text: &str) -> Option<Match<'a>> {
        let (mut node, mut len, mut value) = (0, 0, 0);
        let [_, _, mut lowest, mut slots] = *self.0.first_chunk()?;
        for (depth, &byte) in text.as_bytes().iter().enumerate() {
            let slot = byte.wrapping_sub(lowest);
            if slot >= slots {
                break;
            }
            node = self.offset_at(node + 4 + 2 * usize::from(slot))?;
            if node == 0 {
                break;
            }
            let header: [u8; 4] = *self.0.get(node..)?.first_chunk()?;
            let found = [header[0], header[1]];
            [_, _, lowest, slots] = header;
            if found != [0, 0] {
                (len, value) = (depth + 1, u16::from_le_bytes(found).into());
            }
        }
        if len == 0 || !text.is_char_boundary(len) {
            return None;
        }
        let (&[flags, count], rest) = self.0.get(value..)?.split_first_chunk()?;
        let value = rest.as_chunks().0.get(..usize::from(count))?;
        Some(Match { len, flags, value })
    }

    #[inline]
    fn offset_at(self, at: usize) -> Option<usize> {
        let &bytes = self.0.get(at..)?.first_chunk()?;
        Some(u16::from_le_bytes(bytes).into())
    }

    /// Appends `text` to `out` with every key replaced by its value.
    pub fn rewrite(self, text: &str, out: &mut String) {
        let mut rest = text;
        while let Some(first) = rest.chars().next() {
            let found = self.longest(rest);
            match found {
                Some(found) => found.push_to(out),
                None => out.push(first),
            }
            rest = &rest[found.map_or(first.len_utf8(), |found| found.len)..];
        }
    }
}

/// Flattens a map, or gives `None` if it outgrows its 16-bit offsets.
pub fn build(entries: &Entries) -> Option<Vec<u8>> {
    let mut bytes = Vec::new();
    let sorted: Vec<_> = entries
        .iter()
        .map(|(key, value)| (key.as_bytes(), value))
        .collect();
    if !sorted.is_empty() {
        write_node(&sorted, 0, &mut bytes)?;
    }
    Some(bytes)
}

fn write_node(entries: &[(&[u8], &(u8, String))], depth: usize, out: &mut Vec<u8>) -> Option<()> {
    let (here, below) = entries.split_at(entries.partition_point(|(key, _)| key.len() == depth));
    let lowest = below.first().map_or(0, |(key, _)| key[depth]);
    let slots = below.last().map_or(0, |(key, _)| key[depth] - lowest + 1);
    let node = out.len();
    out.extend([0, 0, lowest, slots]);
    out.resize(out.len() + 2 * usize::from(slots), 0);
    if let Some((_, (flags, text))) = here.first() {
        link_to_end(out, node)?;
        out.extend([*flags, u8::try_from(text.chars().count()).ok()?]);
        out.extend(text.chars().flat_map(|c| u32::from(c).to_le_bytes()));
    }
    for group in below.chunk_by(|a, b| a.0[depth] == b.0[depth]) {
        link_to_end(out, node + 4 + 2 * usize::from(group[0].0[depth] - lowest))?;
        write_node(group, depth + 1, out)?;
    }
    Some(())
}

fn link_to_end(out: &mut [u8], from: usize) -> Option<()> {
    let end = u16::try_from(out.len()).ok()?;
    out[from..from + 2].copy_from_slice(&end.to_le_bytes());
    Some(())
}
