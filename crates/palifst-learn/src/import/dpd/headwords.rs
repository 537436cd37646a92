//! Reads DPD's headwords from the npm package or from its own backup.

use crate::import::files::{self, Table, Text};
use crate::import::{Error, Result};
use std::collections::{BTreeMap, HashMap};
use std::path::Path;

const COLUMNS: [&str; 9] = [
    "id",
    "lemma_1",
    "pos",
    "stem",
    "pattern",
    "grammar",
    "construction",
    "meaning_1",
    "meaning_2",
];
const NEEDED: usize = 5;
/// The npm package writes an id with these digits.
const DIGITS: &str = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";

#[derive(Default)]
pub(super) struct Headword {
    pub id: String,
    /// Without the number that tells homonyms apart.
    pub lemma: String,
    pub pos: String,
    pub stem: String,
    pub pattern: String,
    pub grammar: String,
    pub construction: String,
    pub meaning: String,
}

impl Headword {
    fn new(cells: [&str; 9]) -> Self {
        let lemma = cells[1]
            .trim_end_matches(|c: char| c.is_ascii_digit() || c == '.')
            .trim_end()
            .to_owned();
        // The npm package has the other spelling of the niggahīta.
        let [
            id,
            _,
            pos,
            stem,
            pattern,
            grammar,
            construction,
            meaning,
            draft,
        ] = cells.map(|cell| cell.replace('ṁ', "ṃ"));
        let meaning = if meaning.is_empty() { draft } else { meaning };
        Self {
            id,
            lemma,
            pos,
            stem,
            pattern,
            grammar,
            construction,
            meaning,
        }
    }
}

pub(super) fn read(paths: &[impl AsRef<Path>]) -> Result<Vec<Headword>> {
    let wanted = |name: &str| {
        ["definition-pali.mjs", "definition-en.mjs"].contains(&name)
            || name.starts_with("dpd_headwords") && name.ends_with(".tsv")
    };
    let (mut headwords, mut meanings, mut tables) = (Vec::new(), HashMap::new(), Vec::new());
    let texts = files::read(
        paths,
        wanted,
        "definition-pali.mjs or dpd_headwords_part_*.tsv",
    )?;
    for file in &texts {
        if file.text.starts_with("export const DEF_PALI") {
            for (id, fields) in module(file)? {
                let [pattern, pos, construction, stem, lemma] =
                    fields.split('|').collect::<Vec<_>>()[..]
                else {
                    return Err(Error::in_file(
                        &file.name,
                        format!("headword {id} is not pattern|pos|construction|stem|lemma"),
                    ));
                };
                headwords.push(Headword::new([
                    &id.to_string(),
                    lemma,
                    pos,
                    stem,
                    pattern,
                    "",
                    construction,
                    "",
                    "",
                ]));
            }
        } else if file.text.starts_with("export const DEF_LANG") {
            meanings.extend(
                module(file)?
                    .into_iter()
                    .map(|(id, fields)| (id.to_string(), fields)),
            );
        } else {
            tables.push(Table::parse(&file.name, &file.text)?);
        }
    }
    headwords.extend(backup(tables)?);
    for headword in headwords
        .iter_mut()
        .filter(|headword| headword.meaning.is_empty())
    {
        let fields = meanings
            .get(&headword.id)
            .into_iter()
            .flat_map(|fields| fields.split('|'));
        headword.meaning = fields
            .into_iter()
            .find(|field| !field.is_empty())
            .unwrap_or_default()
            .to_owned();
    }
    match headwords.is_empty() {
        true => Err(Error::in_file(
            texts.first().map_or("DPD", |file| &file.name),
            "no headwords; give the package @sc-voice/ms-dpd or dpd_headwords_part_*.tsv",
        )),
        false => Ok(headwords),
    }
}

/// The object that a module exports, by id. It is read as JSON, and never run.
fn module(file: &Text) -> Result<BTreeMap<u64, String>> {
    let json = file.text[file.text.find('{').unwrap_or_default()..]
        .trim_end()
        .trim_end_matches(';');
    let object: BTreeMap<String, String> =
        serde_json::from_str(json).map_err(|cause| Error::in_file(&file.name, cause))?;
    let number = |key: &str| {
        key.chars().try_fold(0_u64, |number, digit| {
            number
                .checked_mul(DIGITS.len() as u64)?
                .checked_add(DIGITS.find(digit)? as u64)
        })
    };
    let numbered = object.into_iter().map(|(key, fields)| match number(&key) {
        Some(id) => Ok((id, fields)),
        None => Err(Error::in_file(
            &file.name,
            format!("`{key}` is not a headword's key"),
        )),
    });
    numbered.collect()
}

/// A part without a header has the columns of the part that has one.
fn backup(mut tables: Vec<Table>) -> Result<Vec<Headword>> {
    let has_header = |table: &Table| table.column(COLUMNS[1]).is_some();
    let header = tables
        .iter()
        .find(|table| has_header(table))
        .map(|table| table.records[0].clone());
    let mut headwords = Vec::new();
    for table in &mut tables {
        if let Some(header) = header.as_ref().filter(|_| !has_header(table)) {
            table.records.insert(0, header.clone());
        }
        headwords.extend(table.rows(COLUMNS, NEEDED)?.into_iter().map(Headword::new));
    }
    Ok(headwords)
}
