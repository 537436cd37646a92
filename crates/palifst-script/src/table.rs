//! Splits a `scripts.tsv` into rows of cells of spellings.

use std::fmt;

/// Bounds the depth of the tries and the number of upper- and lower-case mixes of a spelling.
const MAX_SPELLING_CHARS: usize = 8;

/// A fault in a script table.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Error {
    /// The line of the table, from 1.
    pub line: usize,
    /// What is wrong there.
    pub cause: String,
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "line {}: {}", self.line, self.cause)
    }
}

impl std::error::Error for Error {}

pub(crate) struct Row<'a> {
    pub line: usize,
    pub kind: &'a str,
    pub cells: Vec<&'a str>,
}

pub(crate) fn rows(text: &str) -> impl Iterator<Item = Row<'_>> {
    let lines = text.trim_start_matches('\u{feff}').lines().map(str::trim);
    (1..).zip(lines).filter_map(|(line, text)| {
        let mut cells = text.split('\t').map(str::trim);
        let kind = cells
            .next()
            .filter(|kind| !kind.is_empty() && !kind.starts_with('#'))?;
        Some(Row {
            line,
            kind,
            cells: cells.collect(),
        })
    })
}

impl Row<'_> {
    pub fn error(&self, cause: impl Into<String>) -> Error {
        Error {
            line: self.line,
            cause: cause.into(),
        }
    }

    pub fn expect_cells(&self, count: usize) -> Result<(), Error> {
        if self.cells.len() == count {
            return Ok(());
        }
        let (kind, found) = (self.kind, self.cells.len());
        Err(self.error(format!(
            "`{kind}` takes {count} cells separated by tabs, not {found}"
        )))
    }

    /// The spellings in a cell, with `<200D>` and the like replaced by their characters.
    pub fn spellings(&self, cell: usize) -> Result<Vec<String>, Error> {
        let words = self.cells[cell]
            .split(' ')
            .filter(|word| !matches!(*word, "" | "_"));
        words.map(|word| self.unescape(word)).collect()
    }

    /// The first spelling in a cell that must have one.
    pub fn spelling(&self, cell: usize) -> Result<String, Error> {
        let first = self.spellings(cell)?.into_iter().next();
        first.ok_or_else(|| self.error(format!("column {} needs a spelling", cell + 2)))
    }

    fn unescape(&self, word: &str) -> Result<String, Error> {
        let mut parts = word.split('<');
        let mut spelling = parts.next().unwrap_or_default().to_owned();
        for part in parts {
            let escape = part.split_once('>').and_then(|(hex, rest)| {
                Some((char::from_u32(u32::from_str_radix(hex, 16).ok()?)?, rest))
            });
            let (letter, rest) = escape
                .ok_or_else(|| self.error(format!("`{word}`: write a code point as <200D>")))?;
            spelling.push(letter);
            spelling.push_str(rest);
        }
        if spelling.chars().count() > MAX_SPELLING_CHARS {
            return Err(self.error(format!("`{word}` has over {MAX_SPELLING_CHARS} characters")));
        }
        Ok(spelling)
    }
}
