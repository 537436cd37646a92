//! Decides, token by token, where a sentence ends within a line.

use super::classes::Class;
use super::scanner::Scanned;
use crate::TokenKind;

/// Past this many tokens a sentence ends at its next punctuation mark, and at twice as many anywhere.
const LONG_SENTENCE: usize = 256;

#[derive(Default)]
pub struct Boundary {
    /// False in a segment with an id, which is one sentence whatever stops it holds.
    ends_at_stops: bool,
    tokens: usize,
    has_word: bool,
    open_brackets: usize,
    /// A stop has been passed, and since then only marks that cling to it.
    stopped: bool,
}

impl Boundary {
    pub fn new(ends_at_stops: bool) -> Self {
        Self {
            ends_at_stops,
            ..Self::default()
        }
    }

    /// Whether the sentence ends after `token`, given the class of the next token's first character.
    #[inline]
    pub fn ends_after(&mut self, token: &Scanned, spaced: bool, next: impl Fn() -> Class) -> bool {
        self.tokens += 1;
        if token.kind != TokenKind::Punctuation {
            // The number that opens `1. Kāyānupassanā` is not a sentence.
            self.has_word |= token.kind != TokenKind::Number;
            self.stopped = false;
            return self.tokens >= 2 * LONG_SENTENCE;
        }
        match token.class {
            Class::OpenBracket => self.open_brackets += 1,
            Class::CloseBracket => self.open_brackets = self.open_brackets.saturating_sub(1),
            // Stops in brackets are mostly those of abbreviations: (dī. ni. 1.2).
            Class::Stop => {
                self.stopped = self.ends_at_stops && self.has_word && self.open_brackets == 0
            }
            Class::Link => {}
            _ => self.stopped = false,
        }
        let ends_at_stop = self.stopped
            && match next() {
                Class::Stop | Class::CloseBracket => false,
                // A word that clings to a quote is the `ti` of `kiṃ?”ti`.
                Class::Latin | Class::Native(_) => spaced || token.class == Class::Stop,
                _ => spaced,
            };
        ends_at_stop || spaced && self.tokens >= LONG_SENTENCE || self.tokens >= 2 * LONG_SENTENCE
    }
}
