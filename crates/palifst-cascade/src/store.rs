//! The stored form of a grammar and its derivations.
//!
//! After a magic number and a checksum come the source files, the distinct
//! lists of rule numbers, the recipes of each form, and an FST from a form to
//! the offset of its recipes. Numbers are LEB128.

use std::collections::{BTreeMap, HashMap};

use crate::error::Error;
use crate::history::Move;

/// Change the last byte with the layout or with the meaning of a rule file.
const MAGIC: &[u8; 8] = b"PFSTDRV1";

/// How one form is made: the starting elements and the rules.
#[derive(Debug)]
pub(crate) struct Recipe {
    pub root: usize,
    pub cell: usize,
    pub moves: Vec<Move>,
}

pub(crate) fn write(
    files: &[(&str, &str)],
    recipes: &BTreeMap<String, Vec<Recipe>>,
) -> Result<Vec<u8>, Error> {
    let fail = |error: fst::Error| Error::in_no_file(format!("cannot index the forms: {error}"));
    let (mut lists, mut table) = (Vec::new(), Vec::new());
    let mut list_offsets: HashMap<&[Move], usize> = HashMap::new();
    let mut index = fst::MapBuilder::memory();
    for (form, recipes) in recipes {
        index.insert(form, table.len() as u64).map_err(fail)?;
        put(&mut table, recipes.len());
        for recipe in recipes {
            let list = *list_offsets.entry(&recipe.moves).or_insert_with(|| {
                let offset = lists.len();
                put(&mut lists, recipe.moves.len());
                for step in &recipe.moves {
                    put(&mut lists, step.rule << 1 | usize::from(step.applied));
                }
                offset
            });
            for number in [recipe.root, recipe.cell, list] {
                put(&mut table, number);
            }
        }
    }
    let index = index.into_inner().map_err(fail)?;

    let mut body = Vec::new();
    put(&mut body, files.len());
    let sources = (files.iter()).flat_map(|(path, text)| [path.as_bytes(), text.as_bytes()]);
    for section in sources.chain([&lists[..], &table, &index]) {
        put(&mut body, section.len());
        body.extend(section);
    }
    Ok([&MAGIC[..], &checksum(&body), &body].concat())
}

/// Stored derivations, read in place.
pub(crate) struct Store<'a> {
    pub files: Vec<(&'a str, &'a str)>,
    lists: &'a [u8],
    table: &'a [u8],
    index: fst::Map<&'a [u8]>,
}

impl<'a> Store<'a> {
    pub fn open(bytes: &'a [u8]) -> Result<Self, Error> {
        let foreign = || Error::in_no_file("these are not derivations of this version of palifst");
        let rest = bytes.strip_prefix(MAGIC).ok_or_else(foreign)?;
        // The FST trusts its bytes, so they are checked before it sees them.
        let checked = (rest.split_first_chunk()).filter(|(sum, body)| **sum == checksum(body));
        (checked.and_then(|(_, body)| Self::read(Cursor(body)))).ok_or_else(damaged)
    }

    fn read(mut body: Cursor<'a>) -> Option<Self> {
        let files = (0..body.number()?).map(|_| Some((body.text()?, body.text()?)));
        Some(Self {
            files: files.collect::<Option<_>>()?,
            lists: body.section()?,
            table: body.section()?,
            index: fst::Map::new(body.section()?).ok()?,
        })
    }

    pub fn recipes(&self, form: &str) -> Result<Vec<Recipe>, Error> {
        match self.index.get(form) {
            Some(offset) => self.recipes_at(offset).ok_or_else(damaged),
            None => Ok(Vec::new()),
        }
    }

    fn recipes_at(&self, offset: u64) -> Option<Vec<Recipe>> {
        let mut entry = Cursor(self.table.get(usize::try_from(offset).ok()?..)?);
        let recipes = (0..entry.number()?).map(|_| {
            let (root, cell) = (entry.number()?, entry.number()?);
            let mut list = Cursor(self.lists.get(entry.number()?..)?);
            let moves = (0..list.number()?).map(|_| {
                let number = list.number()?;
                let (rule, applied) = (number >> 1, number & 1 == 1);
                Some(Move { rule, applied })
            });
            let moves = moves.collect::<Option<_>>()?;
            Some(Recipe { root, cell, moves })
        });
        recipes.collect()
    }
}

pub(crate) fn damaged() -> Error {
    Error::in_no_file("the stored derivations are damaged; compile the pack again")
}

/// FNV-1a.
fn checksum(bytes: &[u8]) -> [u8; 8] {
    let mix = |hash: u64, &byte: &u8| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3);
    bytes.iter().fold(0xcbf2_9ce4_8422_2325, mix).to_le_bytes()
}

fn put(out: &mut Vec<u8>, mut number: usize) {
    while number >= 0x80 {
        out.push(number as u8 | 0x80);
        number >>= 7;
    }
    out.push(number as u8);
}

struct Cursor<'a>(&'a [u8]);

impl<'a> Cursor<'a> {
    fn number(&mut self) -> Option<usize> {
        let mut number = 0;
        for shift in (0..usize::BITS).step_by(7) {
            let byte = *self.0.split_off_first()?;
            number |= usize::from(byte & 0x7f) << shift;
            if byte < 0x80 {
                return Some(number);
            }
        }
        None
    }

    fn section(&mut self) -> Option<&'a [u8]> {
        let length = self.number()?;
        self.0.split_off(..length)
    }

    fn text(&mut self) -> Option<&'a str> {
        str::from_utf8(self.section()?).ok()
    }
}
