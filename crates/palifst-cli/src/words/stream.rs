//! Answers the lines of standard input. Texts repeat their words, so each answer is kept and copied.

use super::memo::Memo;
use super::refuse;
use crate::failure::Result;
use crate::output::Output;
use palifst_corpus::LineReader;
use std::io::{self, Write};
use std::ops::Range;

const WRITE_SIZE: usize = 1 << 16;
/// Enough for the memo's reads from memory to overlap.
const LINES_AT_ONCE: usize = 64;

/// Lines that were there to be read without waiting.
#[derive(Default)]
struct Group {
    text: String,
    lines: Vec<Range<usize>>,
    hashes: Vec<u64>,
}

impl Group {
    /// Says whether more may follow. The lines before an error are kept.
    fn read(&mut self, reader: &mut LineReader, memo: &Memo) -> Result<bool> {
        self.text.clear();
        self.lines.clear();
        self.hashes.clear();
        while let Some(line) = reader.next_line()? {
            let start = self.text.len();
            self.text.push_str(line);
            self.lines.push(start..self.text.len());
            self.hashes.push(memo.hash(line));
            if self.lines.len() == LINES_AT_ONCE || !reader.has_buffered_line() {
                return Ok(true);
            }
        }
        Ok(false)
    }
}

pub fn answer_lines(
    mut reader: LineReader,
    out: &mut Output<'_>,
    answer: impl Fn(&str, &mut Output<'_>) -> Result<(), palifst::Error>,
) -> Result {
    let (mut memo, mut group) = (Memo::default(), Group::default());
    let (mut stdout, mut pending, mut status) = (io::stdout().lock(), Vec::new(), Ok(()));
    loop {
        let numbers = reader.line_number() + 1..;
        let has_more = group.read(&mut reader, &memo);
        memo.fetch(&group.hashes);
        for ((line, &hash), number) in group.lines.iter().zip(&group.hashes).zip(numbers) {
            let line = &group.text[line.clone()];
            if let Some(known) = memo.get(line, hash) {
                pending.extend_from_slice(known);
            } else if !line.trim().is_empty() {
                out.text.clear();
                match answer(line, out) {
                    Ok(()) => memo.insert(line, hash, &out.text),
                    Err(error) => status = refuse(error, |it| reader.error_at(number, it))?,
                }
                pending.extend_from_slice(out.text.as_bytes());
            }
        }
        let goes_on = matches!(has_more, Ok(true));
        if pending.len() >= WRITE_SIZE || !goes_on || !reader.has_buffered_line() {
            stdout.write_all(&pending)?;
            pending.clear();
        }
        if !goes_on {
            return has_more.and(status);
        }
    }
}
