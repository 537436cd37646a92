//! Reads an input line by line, for commands that take one word a line.

use crate::input::{Input, Wait};
use crate::{Encoding, Error, Source};

const MAX_LINE_BYTES: usize = 1 << 20;

/// Lines of text, decompressed and decoded as documents are. A typed line is given at once.
pub struct LineReader {
    input: Input<'static>,
    /// The length of the line last given, which is still in the window.
    lent: usize,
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
            number: 0,
            after_carriage_return: false,
        })
    }

    /// The next line without its LF, CRLF or CR. A line of over 1 MiB is an error.
    pub fn next_line(&mut self) -> Result<Option<&str>, Error> {
        self.input.advance(std::mem::take(&mut self.lent));
        if self.after_carriage_return && self.input.peek(1)?.starts_with('\n') {
            self.input.advance(1);
        }
        let line = self.input.peek_line(MAX_LINE_BYTES)?;
        self.lent = line.len();
        self.after_carriage_return = line.ends_with('\r');
        if line.is_empty() {
            return Ok(None);
        }
        self.number += 1;
        // Files joined with `cat` have their byte-order marks in the middle.
        Ok(Some(
            line.trim_end_matches(['\n', '\r'])
                .trim_start_matches('\u{feff}'),
        ))
    }

    /// The number, from 1, of the line last given.
    pub fn line_number(&self) -> u64 {
        self.number
    }

    /// Whether the next line is already here. If not, flush any output before asking for it.
    pub fn has_buffered_line(&self) -> bool {
        let ahead = &self.input.rest().as_bytes()[self.lent..];
        let ahead = ahead
            .strip_prefix(b"\n")
            .filter(|_| self.after_carriage_return)
            .unwrap_or(ahead);
        memchr::memchr2(b'\n', b'\r', ahead).is_some()
    }

    /// An error that names this input and the line last given.
    pub fn error(&self, cause: impl ToString) -> Error {
        Error::new(self.input.name(), Some(self.number), cause)
    }
}
