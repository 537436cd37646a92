//! Tables with a header row, as people and spreadsheets write them.

use crate::{Place, Result};
use std::borrow::Cow;

/// A title may stand above the header, but not more than this many lines.
const LINES_BEFORE_HEADER: usize = 5;

pub struct Row<'s, const N: usize> {
    pub place: Place<'s>,
    /// Trimmed, in the order asked for, and empty where the table lacks the column.
    pub cells: [Cow<'s, str>; N],
}

/// Reads the named columns, of which the first `needed` must be there. Lines end in LF.
pub fn read<'s, const N: usize>(
    file: &'s str,
    text: &'s str,
    columns: [&str; N],
    needed: usize,
) -> Result<Vec<Row<'s, N>>> {
    let find = |header: &[Cow<'_, str>], name: &str| {
        header
            .iter()
            .position(|cell| cell.eq_ignore_ascii_case(name))
    };
    let found = ['\t', ',', ';'].into_iter().find_map(|delimiter| {
        let mut records = Records {
            rest: text,
            line: 1,
            delimiter,
        };
        let is_header = |(_, cells): &(usize, Vec<Cow<'_, str>>)| {
            columns[..needed]
                .iter()
                .all(|name| find(cells, name).is_some())
        };
        let (_, header) = records
            .by_ref()
            .take(LINES_BEFORE_HEADER + 1)
            .find(is_header)?;
        Some((header, records))
    });
    let Some((header, records)) = found else {
        let is_row = |line: &str| !matches!(line.trim().chars().next(), None | Some('#'));
        let line = text.lines().position(is_row).unwrap_or(0) + 1;
        let place = Place { file, line };
        return Err(place.error(format!(
            "the first row must name the columns {}",
            columns[..needed].join(", ")
        )));
    };
    let positions = columns.map(|name| find(&header, name));
    let mut rows = Vec::new();
    for (line, mut cells) in records.filter(|(_, cells)| *cells != header) {
        let place = Place { file, line };
        if let Some(extra) = cells
            .iter()
            .skip(header.len())
            .find(|cell| !cell.is_empty())
        {
            return Err(place.error(format!(
                "`{extra}` is past the header's {} columns",
                header.len()
            )));
        }
        let mut take = |position: Option<usize>| cells.get_mut(position?).map(std::mem::take);
        rows.push(Row {
            place,
            cells: positions.map(|position| take(position).unwrap_or_default()),
        });
    }
    Ok(rows)
}

/// The records that are neither blank nor comments, each with its first line.
struct Records<'s> {
    rest: &'s str,
    line: usize,
    delimiter: char,
}

impl<'s> Records<'s> {
    fn cell(&mut self) -> Cow<'s, str> {
        if let Some((text, rest)) = self.quoted() {
            self.line += text.matches('\n').count();
            self.rest = rest;
            return text
                .replace("\"\"", "\"")
                .split_whitespace()
                .collect::<Vec<_>>()
                .join(" ")
                .into();
        }
        let end = self
            .rest
            .bytes()
            .position(|byte| byte == b'\n' || byte == self.delimiter as u8);
        let (text, rest) = self.rest.split_at(end.unwrap_or(self.rest.len()));
        self.rest = rest;
        text.trim().into()
    }

    /// A cell in quotes. Quotes that close elsewhere than at its end are just text.
    fn quoted(&self) -> Option<(&'s str, &'s str)> {
        let inside = self.rest.trim_start_matches(' ').strip_prefix('"')?;
        let mut end = inside.find('"')?;
        while inside[end..].starts_with("\"\"") {
            end += 2 + inside[end + 2..].find('"')?;
        }
        let rest = inside[end + 1..].trim_start_matches(' ');
        (rest.is_empty() || rest.starts_with([self.delimiter, '\n']))
            .then(|| (&inside[..end], rest))
    }
}

impl<'s> Iterator for Records<'s> {
    type Item = (usize, Vec<Cow<'s, str>>);

    fn next(&mut self) -> Option<Self::Item> {
        while !self.rest.is_empty() {
            let (line, mut cells) = (self.line, vec![self.cell()]);
            while let Some(rest) = self.rest.strip_prefix(self.delimiter) {
                self.rest = rest;
                cells.push(self.cell());
            }
            self.rest = self.rest.strip_prefix('\n').unwrap_or(self.rest);
            self.line += 1;
            // A table copied from a page of Markdown brings its fence along.
            let is_comment = cells[0].starts_with('#') || cells[0].starts_with("```");
            if !is_comment && cells.iter().any(|cell| !cell.is_empty()) {
                return Some((line, cells));
            }
        }
        None
    }
}
