//! Text to letters and back. A letter is one byte, from 1, so that `kh` is one step of a walk.

use zerocopy::{FromBytes, Immutable, IntoBytes, KnownLayout};

/// The most letters that a word may have.
pub const MAX_LETTERS: usize = 1024;

/// What a character can be besides a letter.
pub mod symbol {
    /// Not of this alphabet.
    pub const FOREIGN: u8 = 0;
    /// The first of the pieces of letters, such as combining accents.
    pub const FIRST_PIECE: u8 = 64;
    /// A soft hyphen or a joiner.
    pub const IGNORED: u8 = 126;
    /// A quote, hyphen or space.
    pub const BOUNDARY: u8 = 127;
}

/// The tables of an alphabet.
#[derive(FromBytes, IntoBytes, KnownLayout, Immutable)]
#[repr(C)]
pub struct AlphabetRecord {
    /// The vowels are the first letters.
    pub vowel_count: u8,
    /// Each letter's UTF-8, with its length in the last byte.
    pub spellings: [[u8; 8]; 64],
    /// Each character's symbol, by code point.
    pub symbols: [u8; 0x2100],
    /// What two symbols make together, or zero.
    pub pairs: [[u8; 128]; 128],
}

/// A language's letters.
#[derive(Clone, Copy)]
pub struct Alphabet<'a>(&'a AlphabetRecord);

/// A word's letters, and the offsets at which it had a quote, hyphen or space.
#[derive(Debug, Clone, Default)]
pub(crate) struct Spelled {
    pub letters: Vec<u8>,
    pub boundaries: Vec<usize>,
}

impl<'a> Alphabet<'a> {
    /// Reads the tables in place.
    pub fn new(record: &'a AlphabetRecord) -> Self {
        Self(record)
    }

    /// Gives each letter or other symbol of `text` to `take`, until it returns `None`.
    #[inline(always)]
    pub(crate) fn scan(self, text: &str, mut take: impl FnMut(u8) -> Option<()>) -> Option<()> {
        let mut pending = symbol::IGNORED;
        for character in text.chars() {
            let next = self
                .0
                .symbols
                .get(character as usize)
                .map_or(symbol::FOREIGN, |&s| s);
            let joined = self.0.pairs[usize::from(pending & 127)][usize::from(next & 127)];
            if joined == 0 {
                take(pending)?;
                pending = next;
            } else {
                pending = joined;
            }
        }
        if pending == symbol::IGNORED {
            Some(())
        } else {
            take(pending)
        }
    }

    /// The letters of a text that has nothing else.
    pub fn encode(self, text: &str) -> Option<Vec<u8>> {
        let mut letters = Vec::with_capacity(text.len());
        self.scan(text, |letter| {
            is_letter(letter).then(|| letters.push(letter))
        })?;
        Some(letters)
    }

    pub(crate) fn spell(self, text: &str) -> Option<Spelled> {
        let mut word = Spelled {
            letters: Vec::with_capacity(text.len()),
            boundaries: Vec::new(),
        };
        self.scan(text, |letter| match letter {
            symbol::BOUNDARY => {
                word.boundaries.push(word.letters.len());
                Some(())
            }
            _ => is_letter(letter).then(|| word.letters.push(letter)),
        })?;
        word.boundaries.dedup();
        word.boundaries
            .retain(|&at| 0 < at && at < word.letters.len());
        (!word.letters.is_empty()).then_some(word)
    }

    /// How a letter is written.
    #[inline]
    pub fn spelling(self, letter: u8) -> &'a str {
        let spelling = &self.0.spellings[usize::from(letter & 63)];
        str::from_utf8(&spelling[..usize::from(spelling[7] & 7)]).unwrap_or_default()
    }

    /// How some letters are written.
    pub fn decode(self, letters: &[u8]) -> String {
        self.decode_all([letters])
    }

    pub(crate) fn decode_all<const N: usize>(self, runs: [&[u8]; N]) -> String {
        let count: usize = runs.iter().map(|run| run.len()).sum();
        let mut text = Vec::with_capacity(2 * count + 8);
        for &letter in runs.into_iter().flatten() {
            let spelling = &self.0.spellings[usize::from(letter & 63)];
            let end = text.len() + usize::from(spelling[7] & 7);
            text.extend_from_slice(spelling);
            text.truncate(end);
        }
        String::from_utf8(text).unwrap_or_default()
    }

    /// Whether a letter is a vowel.
    #[inline]
    pub fn is_vowel(self, letter: u8) -> bool {
        letter <= self.0.vowel_count
    }

    /// Each run of consonants in a word, with whether it begins and whether it ends the word.
    /// Two vowels that meet have an empty run between them.
    pub fn clusters(self, word: &[u8]) -> impl Iterator<Item = (&[u8], bool, bool)> {
        let last = word.iter().filter(|&&letter| self.is_vowel(letter)).count();
        let runs = word.split(move |&letter| self.is_vowel(letter)).enumerate();
        runs.map(move |(index, run)| (run, index == 0, index == last))
            .filter(|&(run, first, last)| !(run.is_empty() && (first || last)))
    }
}

#[inline]
pub(crate) fn is_letter(symbol: u8) -> bool {
    (1..symbol::FIRST_PIECE).contains(&symbol)
}
