//! Sentences and tokens, borrowed from a batch and a tokeniser.

use std::fmt;
use std::ops::Range;

/// What a token is.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum TokenKind {
    /// Letters of one of the language's scripts, with any quotes and hyphens between them.
    Word,
    /// A punctuation mark or a symbol, or a run of dots.
    Punctuation,
    /// Digits, with any dots and dashes between them.
    Number,
    /// The mark of an omitted repetition, such as `…pe…`.
    Omission,
    /// Letters of another script.
    Foreign,
}

impl TokenKind {
    /// `word`, `punctuation`, `number`, `omission` or `foreign`.
    pub fn as_str(self) -> &'static str {
        ["word", "punctuation", "number", "omission", "foreign"][self as usize]
    }
}

/// A token of a [`Sentence`].
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct Token<'a> {
    /// The token as typed, less any markup inside it.
    pub form: &'a str,
    /// What it is.
    pub kind: TokenKind,
    /// For a word, what to analyse: `form` if that is in Latin letters, else its transliteration.
    /// Empty for other tokens.
    pub roman: &'a str,
    /// The exact whitespace that follows, which may hold line ends after a sentence's last token.
    pub space_after: &'a str,
    /// The offset of its first byte in the decompressed source.
    pub start: u64,
    /// The offset just past its last byte.
    pub end: u64,
}

/// A token as the tokeniser keeps it, in ranges of the batch's text.
#[derive(Debug, Clone)]
pub(crate) struct Span {
    pub form: Range<usize>,
    pub space_end: usize,
    pub kind: TokenKind,
    /// A range of the tokeniser's buffer, empty if the word needs no transliteration.
    pub roman: Range<usize>,
    pub source: Range<u64>,
}

/// A sentence of at least one token.
#[derive(Clone, Copy)]
pub struct Sentence<'a> {
    /// The id that the document gives: a Bilara segment id or a CoNLL-U `sent_id`.
    pub id: Option<&'a str>,
    /// A name for every sentence, made from the id or else from the line number.
    pub label: Label<'a>,
    /// The line of the source that it, or in markup its paragraph, begins on.
    pub line: u64,
    /// The text from its first token to its last, which holds no line end.
    pub text: &'a str,
    /// The whitespace before its first token that follows no other token.
    pub space_before: &'a str,
    pub(crate) spans: &'a [Span],
    pub(crate) batch_text: &'a str,
    pub(crate) romans: &'a str,
}

impl<'a> Sentence<'a> {
    /// The tokens in order.
    pub fn tokens(
        &self,
    ) -> impl ExactSizeIterator<Item = Token<'a>> + DoubleEndedIterator + Clone + use<'a> {
        let (text, romans) = (self.batch_text, self.romans);
        self.spans.iter().map(move |span| span.token(text, romans))
    }

    /// The token at a position, from 0.
    #[inline]
    pub fn token(&self, index: usize) -> Option<Token<'a>> {
        Some(self.spans.get(index)?.token(self.batch_text, self.romans))
    }
}

impl Span {
    #[inline]
    fn token<'a>(&self, text: &'a str, romans: &'a str) -> Token<'a> {
        let form = &text[self.form.clone()];
        Token {
            form,
            kind: self.kind,
            roman: match self.kind {
                TokenKind::Word if self.roman.is_empty() => form,
                TokenKind::Word => &romans[self.roman.clone()],
                _ => "",
            },
            space_after: &text[self.form.end..self.space_end],
            start: self.source.start,
            end: self.source.end,
        }
    }
}

impl fmt::Debug for Sentence<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}: {:?}", self.label, self.text)
    }
}

/// Displays a name that no other sentence of the document has, if its own ids are distinct.
///
/// That is the document's id, as `mn1:1.1`, or the line and the sentence's number in it, as `12.1`.
/// The later parts of a segment that had to be cut are `mn1:1.1#2`. Where a line or segment runs
/// on from an earlier batch, the batch's index is added: `12+3.1`.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Label<'a> {
    pub(crate) id: Option<&'a str>,
    pub(crate) line: u64,
    pub(crate) resumed_in: Option<u64>,
    pub(crate) number: u64,
}

impl fmt::Display for Label<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.id {
            Some(id) => f.write_str(id)?,
            None => write!(f, "{}", self.line)?,
        }
        if let Some(batch) = self.resumed_in {
            write!(f, "+{batch}")?;
        }
        match self.id {
            Some(_) if self.number == 1 => Ok(()),
            Some(_) => write!(f, "#{}", self.number),
            None => write!(f, ".{}", self.number),
        }
    }
}
