//! The stemmer.

use crate::pack::{Cursor, Pack};
use crate::{Analyzer, Error};

impl Analyzer {
    /// A key for searching, which the forms of one word share. It need not be a word itself.
    ///
    /// Endings are stripped again and again, from the lemma if the word is listed, but never into
    /// the first syllable. A word that is not of the language is its own stem.
    pub fn stem(&self, word: &str) -> Result<String, Error> {
        let pack = self.pack();
        let Some(spelled) = self.spell(word)? else {
            return Ok(word.to_owned());
        };
        let lemma = pack
            .words(&spelled.letters)
            .next()
            .map(|item| item.entry.lemma());
        let letters = lemma
            .and_then(|lemma| pack.alphabet.encode(lemma))
            .unwrap_or(spelled.letters);
        Ok(pack.alphabet.decode(pack.strip_endings(&letters)))
    }
}

impl<'a> Pack<'a> {
    fn strip_endings<'w>(&'a self, mut word: &'w [u8]) -> &'w [u8] {
        let is_vowel = |letter: &u8| self.alphabet.is_vowel(*letter);
        let after_vowel = word
            .iter()
            .position(is_vowel)
            .map_or(word.len(), |at| at + 1);
        let shortest = after_vowel
            + word[after_vowel..]
                .iter()
                .take_while(|l| !is_vowel(l))
                .count();
        // Stripping one ending may take the vowel of the one before: upāy-assa must reach the same
        // stem as up-āya. So an ending counts without its last vowel too.
        let root = Cursor::new(&self.endings);
        let vowels = root.branches().filter(|(letter, _)| is_vowel(letter));
        let starts: Vec<_> = vowels.map(|(_, cursor)| cursor).chain([root]).collect();
        loop {
            let stem_len = |mut cursor: Cursor<'a>| {
                let mut found = word.len();
                for len in (shortest..word.len()).rev() {
                    let Some(next) = cursor.step(word[len]) else {
                        break;
                    };
                    cursor = next;
                    found = cursor.value().map_or(found, |_| len);
                }
                found
            };
            match starts.iter().copied().map(stem_len).min() {
                Some(len) if len < word.len() => word = &word[..len],
                _ => return word,
            }
        }
    }
}
