//! From a script to the canonical Roman.

use crate::Script;
use crate::layout::{Own, flag::*};
use crate::trie::Match;

impl Script<'_> {
    /// Converts `text` to the canonical Roman. Characters that the script lacks stay as they are.
    pub fn to_roman(self, text: &str) -> String {
        let mut roman = String::with_capacity(text.len());
        self.push_roman(text, &mut roman);
        roman
    }

    /// As [`to_roman`](Self::to_roman), appending to a buffer. It allocates nothing else.
    pub fn push_roman(self, text: &str, out: &mut String) {
        let letters = self.map(Own::Read);
        let mut vowel = OwedVowel {
            inherent: self.text(Own::Inherent).chars().next(),
            owed: false,
            preposed: None,
        };
        let mut in_word = false;
        let mut rest = text;
        while let Some(first) = rest.chars().next() {
            let Some(found) = letters
                .longest(rest)
                .filter(|found| in_word || !found.is(SILENT))
            else {
                vowel.settle(out);
                out.push(first);
                in_word = false;
                rest = &rest[first.len_utf8()..];
                continue;
            };
            rest = &rest[found.len..];
            in_word = true;
            if found.is(SILENT) {
                continue;
            }
            if found.is(REPLACES_VOWEL) {
                vowel.owed = false;
            } else if vowel.owed || !found.is(CARRIES_VOWEL) {
                vowel.settle(out);
            }
            if found.is(PREPOSED) {
                vowel.preposed = Some(found);
            } else {
                found.push_to(out);
                vowel.owed = found.is(CARRIES_VOWEL);
            }
        }
        vowel.settle(out);
    }

    /// The length in bytes of the letter that `text` begins with, if it begins with one.
    ///
    /// This finds the letters that look like punctuation: Velthuis `.m`, or the avagraha of `'pi`.
    pub fn letter_len(self, text: &str) -> Option<usize> {
        let letters = self.map(Own::Read);
        let found = letters.longest(text)?;
        let before_letter = || {
            letters
                .longest(&text[found.len..])
                .is_some_and(|m| m.is(LETTER))
        };
        (found.is(LETTER) || found.is(ELISION | SILENT) && before_letter()).then_some(found.len)
    }
}

/// The vowel of the last consonant, which is known only once the next character is.
struct OwedVowel<'a> {
    inherent: Option<char>,
    owed: bool,
    /// A vowel sign typed before a cluster, waiting for the cluster's last consonant.
    preposed: Option<Match<'a>>,
}

impl OwedVowel<'_> {
    #[inline(always)]
    fn settle(&mut self, out: &mut String) {
        match self.preposed.take() {
            Some(sign) => sign.push_to(out),
            None if self.owed => out.extend(self.inherent),
            None => {}
        }
        self.owed = false;
    }
}
