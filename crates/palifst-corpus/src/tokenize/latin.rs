//! Skips Latin letters eight bytes at a time, without a branch for each letter.

const EACH_BYTE: u64 = u64::from_ne_bytes([1; 8]);
const HIGH_BITS: u64 = EACH_BYTE * 0x80;

/// The length of a run of Latin letters at `start`. It may stop short, but never inside a letter.
#[inline(always)]
pub fn letters_len(text: &str, start: usize) -> usize {
    let mut end = start;
    while let Some(&chunk) = text.as_bytes()[end..].first_chunk() {
        let others = !letter_bytes(u64::from_le_bytes(chunk)) & HIGH_BITS;
        if others != 0 {
            return end - start + others.trailing_zeros() as usize / 8;
        }
        end += 8;
    }
    crate::input::floor_boundary(text, end) - start
}

/// Sets the high bit of each byte that begins a common Latin letter or continues any character.
#[inline(always)]
fn letter_bytes(chunk: u64) -> u64 {
    let ascii = !chunk & low_bits_in(chunk | (EACH_BYTE * 0x20), b'a', b'z');
    let is = |low: u8, high: u8| chunk & low_bits_in(chunk, low & 0x7f, high & 0x7f);
    let continuation = is(0x80, 0xbf);
    let extended_a = is(0xc4, 0xc5);
    // A chunk that ends in the first byte of these stops short there.
    let extended_additional = is(0xe1, 0xe1) & (is(0xb8, 0xbb) >> 8);
    let lower_latin_1 = is(0xc3, 0xc3) & (is(0xa0, 0xb6) >> 8);
    ascii | continuation | extended_a | extended_additional | lower_latin_1
}

/// Sets the high bit of each byte whose other seven bits are within the bounds.
#[inline(always)]
fn low_bits_in(chunk: u64, low: u8, high: u8) -> u64 {
    let at_least = |bound: u8| (chunk & !HIGH_BITS) + EACH_BYTE * u64::from(0x80 - bound);
    at_least(low) & !at_least(high + 1)
}

#[cfg(test)]
mod tests {
    use super::letters_len;

    #[test]
    fn only_latin_letters_are_skipped() {
        assert_eq!(letters_len("Paññāṇaṃ hoti ca", 0), "Paññāṇaṃ".len());
        for letter in '\0'..='\u{2fff}' {
            let is_latin = matches!(letter, '\0'..='\u{17f}' | '\u{1e00}'..='\u{1eff}');
            for before in 0..9 {
                let text = format!("{}{letter}        ", "a".repeat(before));
                let len = letters_len(&text, 0);
                let skipped = len == before + letter.len_utf8();
                assert!(
                    len == before || skipped && is_latin && letter.is_alphabetic(),
                    "{text:?}"
                );
            }
        }
    }
}
