//! Sentences that own their text and their tokens' readings.

use crate::{Sentence, TokenKind};
use palifst_core::tagger::{Candidate, Tagging};
use std::fmt::{self, Write};
use std::ops::Range;

/// A sentence with the readings of its tokens. It borrows nothing.
#[derive(Clone)]
pub struct TaggedSentence {
    label: String,
    has_id: bool,
    /// The text with the whitespace on both sides.
    text: String,
    spans: Vec<Span>,
    pub(crate) tagging: Tagging,
}

#[derive(Clone)]
struct Span {
    form: Range<usize>,
    space_end: usize,
    kind: TokenKind,
    source: Range<u64>,
}

/// A token of a [`TaggedSentence`].
#[derive(Debug, Clone, Copy)]
#[non_exhaustive]
pub struct TaggedToken<'s> {
    /// Its position in the sentence, from 0.
    pub index: usize,
    /// The token as typed, less any markup inside it.
    pub form: &'s str,
    /// What it is. Letters that make no word of the language are foreign.
    pub kind: TokenKind,
    /// The exact whitespace that follows.
    pub space_after: &'s str,
    /// The offset of its first byte in the decompressed source.
    pub start: u64,
    /// The offset just past its last byte.
    pub end: u64,
    /// Its chosen reading.
    pub reading: Candidate<'s>,
    tagging: &'s Tagging,
}

impl<'s> TaggedToken<'s> {
    /// All its readings, the likeliest first.
    pub fn readings(&self) -> Vec<Candidate<'s>> {
        self.tagging.readings(self.index)
    }
}

impl TaggedSentence {
    pub(crate) fn empty(tagging: Tagging) -> Self {
        Self {
            label: String::new(),
            has_id: false,
            text: String::new(),
            spans: Vec::new(),
            tagging,
        }
    }

    /// Takes all but the readings from `sentence`.
    pub(crate) fn copy_text(&mut self, sentence: &Sentence<'_>) {
        self.label.clear();
        write!(self.label, "{}", sentence.label).ok();
        self.has_id = sentence.id.is_some();
        let first = sentence.spans.first().map_or(0, |span| span.form.start);
        let start = first - sentence.space_before.len();
        let end = sentence.spans.last().map_or(0, |span| span.space_end);
        sentence.batch_text[start..end].clone_into(&mut self.text);
        self.spans.clear();
        for token in sentence.spans {
            self.spans.push(Span {
                form: token.form.start - start..token.form.end - start,
                space_end: token.space_end - start,
                kind: token.kind,
                source: token.source.clone(),
            });
        }
    }

    /// Its name in its document: see [`Label`](crate::Label).
    pub fn label(&self) -> &str {
        &self.label
    }

    /// Whether the label is the document's own id for it, and not made from a line number.
    pub fn has_id(&self) -> bool {
        self.has_id
    }

    /// The text from its first token to its last.
    pub fn text(&self) -> &str {
        let end = self.spans.last().map_or(0, |last| last.form.end);
        &self.text[self.space_before().len()..end]
    }

    /// The whitespace before its first token that follows no other token.
    pub fn space_before(&self) -> &str {
        &self.text[..self.spans.first().map_or(0, |first| first.form.start)]
    }

    /// The tokens in order.
    #[inline]
    pub fn tokens(&self) -> impl ExactSizeIterator<Item = TaggedToken<'_>> + Clone {
        let tokens = self.spans.iter().zip(self.tagging.iter()).enumerate();
        tokens.map(|(index, (span, reading))| TaggedToken {
            index,
            form: &self.text[span.form.clone()],
            kind: match span.kind {
                TokenKind::Word if !reading.is_of_language() => TokenKind::Foreign,
                kind => kind,
            },
            space_after: &self.text[span.form.end..span.space_end],
            start: span.source.start,
            end: span.source.end,
            reading,
            tagging: &self.tagging,
        })
    }

    /// The readings alone.
    pub fn tagging(&self) -> &Tagging {
        &self.tagging
    }

    /// Gives a token the reading at `rank` in its [`readings`](TaggedToken::readings), and says
    /// whether there is one. The other tokens keep theirs.
    pub fn choose(&mut self, token: usize, rank: usize) -> bool {
        self.tagging.choose(token, rank)
    }
}

impl fmt::Debug for TaggedSentence {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}: {:?}", self.label, self.tagging)
    }
}
