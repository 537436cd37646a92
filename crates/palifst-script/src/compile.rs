//! Compiles a script table into the bytes that [`Scripts`](crate::Scripts) reads.

mod column;

use crate::layout::{self, MAX_SCRIPTS};
use crate::table::{self, Error, Row};
use crate::trie::{self, Entries};
use column::Column;
use std::collections::BTreeMap;

/// Compiles the text of a `scripts.tsv`. The same text always gives the same bytes.
pub fn compile(text: &str) -> Result<Vec<u8>, Error> {
    let mut rows = table::rows(text);
    let header = rows
        .next()
        .filter(|row| row.kind == "script")
        .ok_or_else(|| Error {
            line: table::rows(text).next().map_or(1, |row| row.line),
            cause: "the first row must be `script`, followed by the names of the scripts".into(),
        })?;
    if !(1..=MAX_SCRIPTS).contains(&header.cells.len()) {
        return Err(header.error(format!(
            "name 1 to {MAX_SCRIPTS} scripts, separated by tabs"
        )));
    }
    let columns = header.cells.iter().map(|name| Column::new(name)).collect();
    let mut table = Table {
        columns,
        ..Table::default()
    };
    for row in rows {
        table.add(&row)?;
    }
    let sections = table
        .sections()
        .ok_or_else(|| header.error("a script has too many spellings"))?;
    Ok(layout::join(header.cells.len() as u8, &sections))
}

#[derive(Default)]
struct Table {
    columns: Vec<Column>,
    omissions: String,
    legacy: String,
    /// For each clue or hint, the scripts that it is a clue to and those that it counts for.
    clues: BTreeMap<String, [u32; 2]>,
}

impl Table {
    fn add(&mut self, row: &Row) -> Result<(), Error> {
        match row.kind {
            "omission" => {
                row.expect_cells(1)?;
                self.omissions
                    .extend(row.spellings(0)?.into_iter().map(|word| word + "\n"));
            }
            "legacy" => {
                row.expect_cells(2)?;
                self.legacy += &format!("{}\t{}\n", row.cells[0], row.spellings(1)?.concat());
            }
            "clue" | "hint" => {
                row.expect_cells(2)?;
                let bit = 1 << self.script_of(row)?;
                for clue in row.spellings(1)? {
                    let [clue_to, counts_for] = self.clues.entry(clue).or_default();
                    *clue_to |= if row.kind == "clue" { bit } else { 0 };
                    *counts_for |= bit;
                }
            }
            "preposed" | "spelling" | "variant" | "after" => {
                let script = self.script_of(row)?;
                self.columns[script].add_rule(row)?;
            }
            _ => {
                for (cell, column) in self.columns.iter_mut().enumerate() {
                    column.add_cell(row, cell)?;
                }
                row.expect_cells(self.columns.len())?;
            }
        }
        Ok(())
    }

    fn script_of(&self, row: &Row) -> Result<usize, Error> {
        let name = row.cells.first().copied().unwrap_or_default();
        let script = self.columns.iter().position(|column| column.name() == name);
        script.ok_or_else(|| row.error(format!("`{name}` is not in the `script` row")))
    }

    fn sections(&self) -> Option<Vec<Vec<u8>>> {
        let mut owners = Entries::new();
        for (script, column) in (0u8..).zip(&self.columns) {
            for letter in column.letters().filter(|letter| !letter.is_ascii()) {
                owners
                    .entry(letter.into())
                    .or_insert((0, char::from(script).into()));
            }
        }
        let clues = self.clues.iter().map(|(clue, sets)| {
            (
                clue.clone(),
                (0, sets.iter().copied().filter_map(char::from_u32).collect()),
            )
        });
        // In the order of `layout::Shared`.
        let mut sections = vec![
            self.omissions.clone().into_bytes(),
            self.legacy.clone().into_bytes(),
            trie::build(&owners)?,
            trie::build(&clues.collect())?,
        ];
        for column in &self.columns {
            sections.extend(column.sections()?);
        }
        Some(sections)
    }
}
