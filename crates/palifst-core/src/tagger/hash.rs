//! A quick hash that is the same on every machine, as packs store it.

const MULTIPLIER: u64 = 0x9e37_79b9_7f4a_7c15;

/// Adds eight bytes to a hash.
#[inline]
pub(super) fn mix(state: u64, bytes: u64) -> u64 {
    let product = u128::from(state ^ bytes) * u128::from(MULTIPLIER);
    product as u64 ^ (product >> 64) as u64
}

/// The hash of a sequence of strings. It is never zero.
#[inline]
pub fn hash(pieces: &[&str]) -> u64 {
    let mut state = MULTIPLIER;
    for piece in pieces {
        let (chunks, rest) = piece.as_bytes().as_chunks();
        for &chunk in chunks {
            state = mix(state, u64::from_le_bytes(chunk));
        }
        let last = rest.iter().fold(1, |last, &b| last << 8 | u64::from(b));
        state = mix(state, last);
    }
    state.max(1)
}
