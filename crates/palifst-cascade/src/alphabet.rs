//! One byte for each sound, so that `kh` and `ai` are single letters to a rule.

/// A sound, or one of the three edge symbols below.
pub(crate) type Letter = u8;

/// The start of the word, `^` in a pattern.
pub(crate) const START: Letter = 0;
/// The end of the word, `$` in a pattern.
pub(crate) const END: Letter = 1;
/// The edge of a morpheme, `#` in a pattern.
pub(crate) const BOUNDARY: Letter = 2;
/// The code of the first sound.
pub(crate) const FIRST_SOUND: Letter = 3;
/// A set of letters has to fit a `u128`.
pub(crate) const SYMBOLS: usize = 128;

const RESERVED: &str = "#^$.[](){}|?*+%@\\";

#[derive(Debug, Default)]
pub(crate) struct Alphabet {
    spellings: Vec<String>,
}

impl Alphabet {
    pub fn extend(&mut self, letters: &str) -> Result<(), String> {
        for spelling in letters.split_whitespace() {
            if spelling.contains(|c| RESERVED.contains(c)) {
                return Err(format!("`{spelling}` is pattern syntax, not a letter"));
            }
            if self.spellings.iter().any(|known| known == spelling) {
                return Err(format!("the letter `{spelling}` is listed twice"));
            }
            if self.symbols() == SYMBOLS {
                return Err(format!("more than {} letters", self.spellings.len()));
            }
            self.spellings.push(spelling.to_owned());
        }
        Ok(())
    }

    /// The number of codes in use, edge symbols included.
    pub fn symbols(&self) -> usize {
        usize::from(FIRST_SOUND) + self.spellings.len()
    }

    /// Takes the longest letter off the front of `text`.
    pub fn take<'a>(&self, text: &'a str) -> Result<(Letter, &'a str), String> {
        let first = text.as_bytes().first();
        (FIRST_SOUND..)
            .zip(&self.spellings)
            .filter(|(_, known)| known.as_bytes().first() == first && text.starts_with(*known))
            .max_by_key(|(_, known)| known.len())
            .map(|(letter, known)| (letter, &text[known.len()..]))
            .ok_or_else(|| {
                let unknown: String = text.chars().take(1).collect();
                format!("`{unknown}` is not in the alphabet")
            })
    }

    /// Reads letters; a space keeps two of them apart.
    pub fn read(&self, text: &str) -> Result<Vec<Letter>, String> {
        let mut letters = Vec::new();
        for mut rest in text.split_whitespace() {
            while !rest.is_empty() {
                let (letter, after) = self.take(rest)?;
                letters.push(letter);
                rest = after;
            }
        }
        Ok(letters)
    }

    pub fn spell(&self, letter: Letter) -> &str {
        &self.spellings[usize::from(letter - FIRST_SOUND)]
    }
}
