//! Gathers the maps of one script from its column of the table and from its rules.

use crate::layout::{OWN_SECTIONS, flag::*};
use crate::table::{Error, Row};
use crate::trie::{self, Entries};

#[derive(Default)]
pub struct Column {
    names: String,
    caseless: bool,
    abugida: bool,
    inherent: String,
    virama: String,
    final_virama: String,
    separator: String,
    abbreviation: String,
    read: Entries,
    write: Entries,
    signs: Entries,
    spellings: Entries,
    contexts: Entries,
}

impl Column {
    pub fn new(name: &str) -> Self {
        Self {
            names: name.to_owned(),
            ..Self::default()
        }
    }

    pub fn name(&self) -> &str {
        self.names.split(' ').next().unwrap_or_default()
    }

    /// The characters that this script's letters are spelled with.
    pub fn letters(&self) -> impl Iterator<Item = char> {
        let is_silent = |c: &char| {
            self.read
                .get(&c.to_string())
                .is_some_and(|e| e.0 & SILENT != 0)
        };
        let letters = self
            .read
            .iter()
            .filter(|(_, entry)| entry.0 & (LETTER | ELISION) != 0);
        let letters = letters.filter(|(_, entry)| self.abugida || entry.0 & ELISION == 0);
        letters
            .flat_map(|(key, _)| key.chars())
            .filter(move |c| !is_silent(c))
    }

    /// Takes this script's cell of a row that has one for every script.
    pub fn add_cell(&mut self, row: &Row, cell: usize) -> Result<(), Error> {
        let Some(&text) = row.cells.get(cell) else {
            return Ok(());
        };
        let consonant = if self.abugida {
            LETTER | CARRIES_VOWEL
        } else {
            LETTER
        };
        match row.kind {
            "alias" if text == "_" => {}
            "alias" => self.names += &format!(" {text}"),
            "type" => match text {
                "alphabet" => {}
                "caseless" => self.caseless = true,
                "abugida" => self.abugida = true,
                _ => {
                    return Err(row.error(format!("`{text}` is not alphabet, caseless or abugida")));
                }
            },
            "vowel" => {
                if self.abugida && self.inherent.is_empty() {
                    self.inherent = row.spelling(0)?;
                    if self.inherent.chars().count() > 1 {
                        return Err(row.error("the first vowel must be one character in Roman"));
                    }
                    self.signs.insert(self.inherent.clone(), (0, String::new()));
                }
                self.add_letter(row, cell, LETTER)?;
            }
            "sign" if !self.abugida => {}
            "sign" => {
                self.signs
                    .insert(row.spelling(0)?, (0, row.spelling(cell)?));
                self.add_readings(row, cell, LETTER | REPLACES_VOWEL, &row.spelling(0)?)?;
            }
            "consonant" => self.add_letter(row, cell, consonant)?,
            "mark" => self.add_letter(row, cell, LETTER)?,
            "elision" => self.add_letter(row, cell, ELISION)?,
            "stop" => self.add_letter(row, cell, STOP)?,
            "digit" => self.add_letter(row, cell, 0)?,
            "virama" => self.virama = self.add_unspoken(row, cell, LETTER | REPLACES_VOWEL)?,
            "final" => self.final_virama = self.add_unspoken(row, cell, LETTER | REPLACES_VOWEL)?,
            "separator" => self.separator = self.add_unspoken(row, cell, SILENT)?,
            "joiner" => self.add_readings(row, cell, SILENT, "")?,
            "abbreviation" => self.abbreviation = row.spellings(cell)?.concat(),
            kind => return Err(row.error(format!("`{kind}` is not a kind of row"))),
        }
        Ok(())
    }

    /// Takes a row that names this script in its first cell.
    pub fn add_rule(&mut self, row: &Row) -> Result<(), Error> {
        match row.kind {
            "preposed" => {
                row.expect_cells(2)?;
                for sign in row.spellings(1)? {
                    let written = self.signs.values_mut().find(|(_, text)| *text == sign);
                    let (Some(written), Some(read)) = (written, self.read.get_mut(&sign)) else {
                        return Err(row.error(format!("`{sign}` is in no `sign` row above")));
                    };
                    (written.0, read.0) = (PREPOSED, LETTER | PREPOSED);
                }
            }
            "after" => {
                row.expect_cells(4)?;
                let (regular, written) = (row.spelling(1)?, row.spelling(2)?);
                for before in row.spellings(3)? {
                    self.contexts
                        .insert(before.clone() + &regular, (0, before + &written));
                }
            }
            _ => {
                row.expect_cells(3)?;
                let regular = row.spelling(1)?;
                let (flags, roman) = self.reading_of(&regular);
                self.add_readings(row, 2, flags, &roman)?;
                if row.kind == "spelling" {
                    self.spellings.insert(regular, (0, row.spelling(2)?));
                }
            }
        }
        Ok(())
    }

    fn add_letter(&mut self, row: &Row, cell: usize, flags: u8) -> Result<(), Error> {
        self.write
            .insert(row.spelling(0)?, (flags, row.spelling(cell)?));
        self.add_readings(row, cell, flags, &row.spelling(0)?)
    }

    /// Adds signs that have no Roman letter, and gives the one that is written.
    fn add_unspoken(&mut self, row: &Row, cell: usize, flags: u8) -> Result<String, Error> {
        self.add_readings(row, cell, flags, "")?;
        Ok(row.spellings(cell)?.into_iter().next().unwrap_or_default())
    }

    fn add_readings(
        &mut self,
        row: &Row,
        cell: usize,
        flags: u8,
        roman: &str,
    ) -> Result<(), Error> {
        for spelling in row.spellings(cell)? {
            let keys = if self.caseless {
                in_every_case(&spelling)
            } else {
                vec![spelling]
            };
            for key in keys {
                let earlier = self.read.insert(key.clone(), (flags, roman.to_owned()));
                if let Some((_, other)) = earlier.filter(|(_, other)| other != roman) {
                    let name = self.name();
                    return Err(row.error(format!("{name} `{key}` already stands for `{other}`")));
                }
            }
        }
        Ok(())
    }

    /// One entry that reads as the entries of `text` do in turn.
    fn reading_of(&self, text: &str) -> (u8, String) {
        let (mut first_flags, mut carries, mut roman) = (None, 0, String::new());
        let mut rest = text;
        while let Some(first) = rest.chars().next() {
            let known = (1..=rest.len()).rev().find_map(|len| {
                self.read
                    .get(rest.get(..len)?)
                    .map(|entry| (len, entry.clone()))
            });
            let (len, (flags, letters)) = known.unwrap_or((first.len_utf8(), (0, first.into())));
            if carries != 0 && flags & REPLACES_VOWEL == 0 {
                roman += &self.inherent;
            }
            roman += &letters;
            carries = flags & CARRIES_VOWEL;
            first_flags.get_or_insert(flags & (LETTER | REPLACES_VOWEL));
            rest = &rest[len..];
        }
        (first_flags.unwrap_or(0) | carries, roman)
    }

    /// In the order of `layout::Own`.
    pub fn sections(&self) -> Option<[Vec<u8>; OWN_SECTIONS]> {
        Some([
            self.names.clone().into_bytes(),
            self.inherent.clone().into_bytes(),
            self.virama.clone().into_bytes(),
            self.final_virama.clone().into_bytes(),
            self.separator.clone().into_bytes(),
            self.abbreviation.clone().into_bytes(),
            trie::build(&self.read)?,
            trie::build(&self.write)?,
            trie::build(&self.signs)?,
            trie::build(&self.spellings)?,
            trie::build(&self.contexts)?,
        ])
    }
}

fn in_every_case(spelling: &str) -> Vec<String> {
    spelling
        .chars()
        .fold(vec![String::new()], |starts, letter| {
            let cases = [letter.to_string(), letter.to_uppercase().to_string()];
            starts
                .iter()
                .flat_map(|start| cases.iter().map(move |c| format!("{start}{c}")))
                .collect()
        })
}
