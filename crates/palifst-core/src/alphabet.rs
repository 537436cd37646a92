//! Text to letters and back. A letter is one byte, from 1, so that `kh` is one step of a walk.

use crate::sandhi::Pieced;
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

    /// Whether a text has only letters, and what may stand between them.
    #[inline]
    pub(crate) fn can_spell(self, text: &str) -> bool {
        let is_known = |symbol| (is_letter(symbol) || symbol == symbol::BOUNDARY).then_some(());
        self.scan(text, is_known).is_some()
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
        self.decode_pieces(Pieced::whole(letters))
    }

    pub(crate) fn decode_pieces(self, word: Pieced<'_>) -> String {
        let mut text = String::new();
        self.push(word, &mut text);
        text
    }

    /// Adds how some letters are written to `text`.
    pub(crate) fn push(self, word: Pieced<'_>, text: &mut String) {
        let (mut buffer, mut len) = ([0; 128], 0);
        let mut flush = |bytes: &[u8]| text.push_str(str::from_utf8(bytes).unwrap_or_default());
        for run in word.0 {
            for &letter in run {
                let spelling = &self.0.spellings[usize::from(letter & 63)];
                if len + spelling.len() > buffer.len() {
                    flush(&buffer[..std::mem::take(&mut len)]);
                }
                // Copying a fixed length is quicker than copying the right one.
                buffer[len..len + spelling.len()].copy_from_slice(spelling);
                len += usize::from(spelling[7] & 7);
            }
        }
        flush(&buffer[..len]);
    }

    /// Whether a text begins with some letters.
    pub(crate) fn begins_with<'l>(self, text: &str, letters: impl Iterator<Item = &'l u8>) -> bool {
        let mut wanted = letters.peekable();
        self.scan(text, |letter| wanted.next_if_eq(&&letter).map(drop));
        wanted.peek().is_none()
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
