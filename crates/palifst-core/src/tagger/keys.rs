//! The keys that tokens are remembered by. A key holds all that a token's readings depend on.

use super::Token;
use super::across::Variant;
use super::hash::hash;
use crate::alphabet::Alphabet;
use std::fmt::Write;

#[derive(Clone, Default)]
pub(super) struct Keys {
    text: String,
    /// Where each begins, where its token ends, and where it ends.
    bounds: Vec<[usize; 3]>,
    pub hashes: Vec<u64>,
}

impl Keys {
    pub fn clear(&mut self) {
        self.text.clear();
        self.bounds.clear();
        self.hashes.clear();
    }

    #[inline]
    pub fn push(&mut self, alphabet: Alphabet<'_>, token: Token<'_>) {
        let start = self.text.len();
        let (kind, text) = match token {
            Token::Word(text) => ('w', text),
            Token::Punctuation(text) => ('p', text),
            Token::Number(text) => ('n', text),
            Token::Foreign(text) => ('f', text),
        };
        self.text.push(kind);
        // So that a word that opens a sentence is not worked out a second time.
        if kind == 'w' && text.starts_with(char::is_uppercase) && alphabet.can_spell(text) {
            self.text.extend(text.chars().flat_map(char::to_lowercase));
        } else {
            self.text.push_str(text);
        }
        self.close(start, self.text.len());
    }

    /// Adds the key of an earlier token with some other spellings of it, and gives its position.
    pub fn push_variants(&mut self, token: usize, variants: &[Variant]) -> usize {
        let (start, [from, to, _]) = (self.text.len(), self.bounds[token]);
        self.text.extend_from_within(from..to);
        let end_of_token = self.text.len();
        for Variant { form, cost } in variants {
            write!(self.text, "\0{form}\0{cost}").ok();
        }
        self.close(start, end_of_token);
        self.bounds.len() - 1
    }

    #[inline]
    fn close(&mut self, start: usize, end_of_token: usize) {
        self.bounds.push([start, end_of_token, self.text.len()]);
        self.hashes.push(hash(&[&self.text[start..]]));
    }

    #[inline]
    pub fn key(&self, at: usize) -> &str {
        let [start, _, end] = self.bounds[at];
        &self.text[start..end]
    }

    pub fn token(&self, at: usize) -> Token<'_> {
        let [start, end, _] = self.bounds[at];
        match self.text[start..end].split_at(1) {
            ("w", text) => Token::Word(text),
            ("p", text) => Token::Punctuation(text),
            ("n", text) => Token::Number(text),
            (_, text) => Token::Foreign(text),
        }
    }
}
