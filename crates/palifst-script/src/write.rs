//! From the canonical Roman to a script.

use crate::Script;
use crate::layout::{Own, flag::*};
use crate::trie::{Match, Trie};

impl Script<'_> {
    /// Writes canonical Roman text in this script. Other characters stay as they are.
    ///
    /// For Roman with capitals or other spellings of its letters, use [`convert`](Self::convert).
    pub fn from_roman(self, roman: &str) -> String {
        let mut text = if self.is_abugida() {
            self.syllables(roman)
        } else {
            self.letters(roman)
        };
        for rules in [self.map(Own::Spellings), self.map(Own::Contexts)] {
            if !rules.0.is_empty() {
                let mut rewritten = String::with_capacity(text.len());
                rules.rewrite(&text, &mut rewritten);
                text = rewritten;
            }
        }
        text
    }

    fn letters(self, roman: &str) -> String {
        let (write, read) = (self.map(Own::Write), self.map(Own::Read));
        let separator = self.text(Own::Separator);
        let mut out = String::with_capacity(roman.len());
        let (mut at, mut last_letter) = (0, None);
        while let Some(first) = roman[at..].chars().next() {
            let start = out.len();
            let found = letter_at(write, roman, at);
            match found {
                Some(found) => found.push_to(&mut out),
                None => out.push(first),
            }
            at += found.map_or(first.len_utf8(), |found| found.len);
            let merges = last_letter.is_some_and(|last: usize| {
                read.longest(&out[last..])
                    .is_some_and(|both| last + both.len > start)
            });
            let gap = if merges { separator } else { "" };
            out.insert_str(start, gap);
            last_letter = found.map(|_| start + gap.len());
        }
        out
    }

    fn syllables(self, roman: &str) -> String {
        let (write, signs) = (self.map(Own::Write), self.map(Own::Signs));
        let mut out = String::with_capacity(3 * roman.len());
        let mut at = 0;
        while let Some(first) = roman[at..].chars().next() {
            let Some(letter) = letter_at(write, roman, at) else {
                out.push(first);
                at += first.len_utf8();
                continue;
            };
            at += letter.len;
            if !letter.is(CARRIES_VOWEL) {
                letter.push_to(&mut out);
            } else if let Some(sign) = signs.longest(&roman[at..]) {
                at += sign.len;
                let in_order = if sign.is(PREPOSED) {
                    [sign, letter]
                } else {
                    [letter, sign]
                };
                in_order.iter().for_each(|part| part.push_to(&mut out));
            } else {
                letter.push_to(&mut out);
                let in_cluster = write
                    .longest(&roman[at..])
                    .is_some_and(|m| m.is(CARRIES_VOWEL));
                out.push_str(self.text(if in_cluster {
                    Own::Virama
                } else {
                    Own::FinalVirama
                }));
            }
        }
        out
    }
}

/// The entry at `at`, unless it is a dot of `1.2` or `...`, or a quote that only looks like elision.
fn letter_at<'a>(write: Trie<'a>, roman: &str, at: usize) -> Option<Match<'a>> {
    let found = write.longest(&roman[at..])?;
    let (before, after) = (&roman[..at], &roman[at + found.len..]);
    let is_other_dot = || {
        roman[at..].starts_with('.')
            && (before.ends_with(|c: char| c == '.' || c.is_ascii_digit())
                || after.starts_with('.'))
    };
    let is_quote = || !write.longest(after).is_some_and(|next| next.is(LETTER));
    (!(found.is(STOP) && is_other_dot() || found.is(ELISION) && is_quote())).then_some(found)
}
