//! Traces places in a batch's text back to the source, moving forwards only.

use crate::batch::Batch;
use std::ops::Range;

pub struct Offsets<'a> {
    batch: &'a Batch,
    is_utf8: bool,
    /// The next piece, and where it begins.
    next: usize,
    piece_end: usize,
    source_end: u64,
    /// A place in the current piece whose offset is known.
    at: usize,
    offset: u64,
}

impl<'a> Offsets<'a> {
    pub fn new(batch: &'a Batch) -> Self {
        Self {
            batch,
            is_utf8: batch.encoding.is_utf8(),
            next: 0,
            piece_end: 0,
            source_end: 0,
            at: 0,
            offset: 0,
        }
    }

    /// The source bytes of a token that follows all those asked about before.
    #[inline]
    pub fn of(&mut self, token: &Range<usize>) -> Range<u64> {
        // Within a piece of UTF-8, text and source run in step.
        if token.end < self.piece_end && self.is_utf8 {
            let start = self.offset + (token.start - self.at) as u64;
            return start..start + token.len() as u64;
        }
        self.measure(token)
    }

    fn measure(&mut self, token: &Range<usize>) -> Range<u64> {
        self.piece_end(token.start);
        let start = self.move_to(token.start);
        let ends_piece = self.piece_end(token.end - 1) == token.end;
        start..if ends_piece {
            self.source_end
        } else {
            self.move_to(token.end)
        }
    }

    /// Moves to the piece that holds the byte at `at`, and gives its end.
    #[inline]
    pub fn piece_end(&mut self, at: usize) -> usize {
        while self.piece_end <= at {
            let piece = &self.batch.pieces[self.next];
            (self.at, self.offset, self.source_end) =
                (piece.start, piece.source.start, piece.source.end);
            self.next += 1;
            let next = self.batch.pieces.get(self.next);
            self.piece_end = next.map_or(self.batch.text.len(), |next| next.start);
        }
        self.piece_end
    }

    #[inline]
    fn move_to(&mut self, at: usize) -> u64 {
        self.offset += self
            .batch
            .encoding
            .source_len(&self.batch.text[self.at..at]);
        self.at = at;
        self.offset
    }
}
