//! Reads an input line by line, for commands that take one word a line.

use crate::input::{Input, Wait};
use crate::{Encoding, Error, Source};
use std::ops::Range;

const MAX_LINE_BYTES: usize = 1 << 20;

/// Lines of text, decompressed and decoded as documents are. A typed line is given at once.
pub struct LineReader {
    input: Input<'static>,
    /// The length of the lines given that are still in the window.
    lent: usize,
    /// Where the next line is in the window, with its end, if all of it is there.
    ahead: Option<Range<usize>>,
    number: u64,
    after_carriage_return: bool,
}

impl LineReader {
    /// Opens a source, detecting its encoding unless one is given.
    pub fn open(source: Source, encoding: Option<Encoding>) -> Result<Self, Error> {
        let input = Input::open(source, encoding, None, Wait::ForLine)?;
        Ok(Self {
            input,
            lent: 0,
            ahead: None,
            number: 0,
            after_carriage_return: false,
        })
    }

    /// The next line without its LF, CRLF or CR. A line of over 1 MiB is an error.
    #[inline]
    pub fn next_line(&mut self) -> Result<Option<&str>, Error> {
        let line = match self.ahead.take() {
            Some(line) => line,
            None => self.read_line()?,
        };
        self.lent = line.end;
        let (given, rest) = self.input.rest().split_at(line.end);
        let line = &given[line.start..];
        self.after_carriage_return = line.ends_with('\r');
        if line.is_empty() {
            return Ok(None);
        }
        self.number += 1;
        let skipped = usize::from(self.after_carriage_return && rest.starts_with('\n'));
        let start = self.lent + skipped;
        self.ahead = memchr::memchr2(b'\n', b'\r', &rest.as_bytes()[skipped..])
            .filter(|&length| length < MAX_LINE_BYTES)
            .map(|length| start..start + length + 1);
        let line = line.strip_suffix(['\n', '\r']).unwrap_or(line);
        // Files joined with `cat` have their byte-order marks in the middle.
        Ok(Some(line.trim_start_matches('\u{feff}')))
    }

    /// Moves the window past the lines given, and waits for another.
    fn read_line(&mut self) -> Result<Range<usize>, Error> {
        self.input.advance(std::mem::take(&mut self.lent));
        if self.after_carriage_return && self.input.peek(1)?.starts_with('\n') {
            self.input.advance(1);
        }
        Ok(0..self.input.peek_line(MAX_LINE_BYTES)?.len())
    }

    /// The number, from 1, of the line last given.
    pub fn line_number(&self) -> u64 {
        self.number
    }

    /// Whether the next line is already here. If not, flush any output before asking for it.
    #[inline]
    pub fn has_buffered_line(&self) -> bool {
        self.ahead.is_some()
    }

    /// An error that names this input and the line last given.
    pub fn error(&self, cause: impl ToString) -> Error {
        self.error_at(self.number, cause)
    }

    /// The same for an earlier line.
    pub fn error_at(&self, line: u64, cause: impl ToString) -> Error {
        Error::new(self.input.name(), Some(line), cause)
    }
}
