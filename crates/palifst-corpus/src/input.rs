//! A window of decoded text that slides over a source, knowing its line and byte offset.

use crate::source::Bytes;
use crate::{Encoding, Error, Source};
use encoding_rs::{Decoder, DecoderResult};
use palifst_script::Scripts;
use std::io::{ErrorKind, Read};

/// How much is read, and handed on, at a time.
pub(crate) const CHUNK: usize = 32 * 1024;

/// How much may be waited for before the encoding is decided.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Wait {
    ForChunk,
    /// Someone may be typing, and expects an answer to each line.
    ForLine,
}

pub(crate) struct Input<'a> {
    name: String,
    bytes: Bytes,
    raw: Vec<u8>,
    encoding: Encoding,
    decoder: Decoder,
    scripts: Option<Scripts<'a>>,
    text: String,
    at: usize,
    offset: u64,
    line: u64,
    ended: bool,
    /// Why the text stops short. It is reported once the text before it has been used.
    fault: Option<String>,
}

impl<'a> Input<'a> {
    /// The scripts, if given, serve to name a legacy font in an error.
    pub fn open(
        source: Source,
        chosen: Option<Encoding>,
        scripts: Option<Scripts<'a>>,
        wait: Wait,
    ) -> Result<Self, Error> {
        let name = source.name().to_owned();
        let mut bytes = source.open()?;
        let mut raw = vec![0; CHUNK];
        let (mut len, mut ended) = (0, false);
        while len < CHUNK && !ended && !(wait == Wait::ForLine && raw[..len].contains(&b'\n')) {
            let more = read(&mut bytes, &mut raw[len..]).map_err(|e| Error::new(&name, None, e))?;
            (len, ended) = (len + more, more == 0);
        }
        let (encoding, mark_len) =
            Encoding::sniff(&raw[..len], chosen).map_err(|e| Error::new(&name, None, e))?;
        let mut input = Self {
            name,
            bytes,
            raw,
            encoding,
            decoder: encoding.0.new_decoder_without_bom_handling(),
            scripts,
            text: String::new(),
            at: 0,
            offset: mark_len as u64,
            line: 1,
            ended,
            fault: None,
        };
        input.decode(mark_len, len);
        Ok(input)
    }

    pub fn name(&self) -> &str {
        &self.name
    }

    pub fn encoding(&self) -> Encoding {
        self.encoding
    }

    /// The line that [`rest`](Self::rest) begins on.
    pub fn line(&self) -> u64 {
        self.line
    }

    /// The offset of [`rest`](Self::rest) in the decompressed source.
    pub fn offset(&self) -> u64 {
        self.offset
    }

    /// The text that is decoded and not yet used.
    pub fn rest(&self) -> &str {
        &self.text[self.at..]
    }

    /// The text ahead: at least `len` bytes of it, unless the input ends first.
    #[inline]
    pub fn peek(&mut self, len: usize) -> Result<&str, Error> {
        while self.text.len() - self.at < len && self.read_more()? {}
        Ok(self.rest())
    }

    /// The text ahead up to and with the next line end; empty at the end of the input.
    pub fn peek_line(&mut self, limit: usize) -> Result<&str, Error> {
        let mut searched = 0;
        loop {
            let rest = self.rest().as_bytes();
            let end = memchr::memchr2(b'\n', b'\r', &rest[searched..]).map(|at| searched + at + 1);
            searched = rest.len();
            if end.unwrap_or(searched) > limit {
                return Err(self.error(format!("the line is longer than {limit} bytes")));
            }
            if end.is_some() || !self.read_more()? {
                return Ok(&self.rest()[..end.unwrap_or(searched)]);
            }
        }
    }

    pub fn advance(&mut self, len: usize) {
        let used = &self.text[self.at..self.at + len];
        self.line += count_lines(used);
        self.offset += self.encoding.source_len(used);
        self.at += len;
    }

    /// Moves past the next `end`, however far it is. False if the input ends first.
    pub fn skip_past(&mut self, end: &str) -> Result<bool, Error> {
        loop {
            let rest = self.rest();
            if let Some(at) = rest.find(end) {
                self.advance(at + end.len());
                return Ok(true);
            }
            self.advance(floor_boundary(rest, rest.len().saturating_sub(end.len())));
            if !self.read_more()? {
                self.advance(self.rest().len());
                return Ok(false);
            }
        }
    }

    pub fn error(&self, cause: impl ToString) -> Error {
        Error::new(&self.name, Some(self.line), cause)
    }

    /// False at the end of the input.
    fn read_more(&mut self) -> Result<bool, Error> {
        if let Some(cause) = &self.fault {
            return Err(Error::new(
                &self.name,
                Some(self.line + count_lines(self.rest())),
                cause,
            ));
        }
        if self.ended {
            return Ok(false);
        }
        self.text.drain(..self.at);
        self.at = 0;
        match read(&mut self.bytes, &mut self.raw) {
            Ok(len) => {
                self.ended = len == 0;
                self.decode(0, len);
            }
            Err(error) => self.fault = Some(error.to_string()),
        }
        Ok(true)
    }

    fn decode(&mut self, start: usize, end: usize) {
        let raw = &self.raw[start..end];
        let room = self
            .decoder
            .max_utf8_buffer_length_without_replacement(raw.len());
        self.text.reserve(room.unwrap_or(0));
        let (result, _) =
            self.decoder
                .decode_to_string_without_replacement(raw, &mut self.text, self.ended);
        if result != DecoderResult::InputEmpty {
            self.fault = Some(self.encoding.explain(raw, self.scripts));
        }
    }
}

fn read(bytes: &mut Bytes, buffer: &mut [u8]) -> std::io::Result<usize> {
    loop {
        match bytes.read(buffer) {
            Err(error) if error.kind() == ErrorKind::Interrupted => {}
            result => return result,
        }
    }
}

pub(crate) fn count_lines(text: &str) -> u64 {
    memchr::memchr_iter(b'\n', text.as_bytes()).count() as u64
}

/// The last character boundary at or before `at`.
pub(crate) fn floor_boundary(text: &str, at: usize) -> usize {
    (0..=at.min(text.len()))
        .rev()
        .find(|&at| text.is_char_boundary(at))
        .unwrap_or(0)
}
