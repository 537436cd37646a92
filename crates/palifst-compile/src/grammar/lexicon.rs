//! Reads the lexicon's rows into entries.

use super::cells::Cell;
use super::features::check_ud;
use super::paradigms::Paradigms;
use crate::alphabet::Letters;
use crate::conditions::Conditions;
use crate::sources::File;
use palifst_core::internal::entry_flag;
use palifst_core::{MAX_LETTERS, Upos};
use palifst_source::table::{self, Row};
use palifst_source::{At, Place, Result};
use std::collections::HashMap;

const COLUMNS: [&str; 11] = [
    "lemma", "pos", "paradigm", "gloss", "members", "parts", "stem", "features", "ud", "id",
    "place",
];

/// What makes two rows one entry.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(crate) struct Key {
    pub lemma: Vec<u8>,
    pub upos: Upos,
    pub paradigm: usize,
    /// Whether it is an affix or a template.
    pub kind: u8,
}

#[derive(Clone, PartialEq)]
pub(crate) struct ListedPart {
    pub part: usize,
    pub value: Vec<u8>,
    pub paradigm: usize,
}

/// Where in written words an entry keeps to, which counts cannot tell if a twin has its forms.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Habit {
    Alone,
    /// At the end of compounds, with few exceptions.
    Last,
}

pub(crate) struct Entry<'s> {
    pub key: Key,
    pub place: Place<'s>,
    pub stem: Vec<u8>,
    pub parts: Vec<ListedPart>,
    pub irregular: Vec<Cell>,
    pub gloss: String,
    pub members: String,
    pub features: String,
    pub ud_lemma: String,
    pub ud_upos: Option<Upos>,
    pub id: String,
    pub condition: u8,
    pub habit: Option<Habit>,
}

impl<'s> Entry<'s> {
    pub fn new(key: Key, stem: Vec<u8>, place: Place<'s>) -> Self {
        let [gloss, members, features, ud_lemma, id] = Default::default();
        Self {
            key,
            place,
            stem,
            parts: Vec::new(),
            irregular: Vec::new(),
            gloss,
            members,
            features,
            ud_lemma,
            ud_upos: None,
            id,
            condition: 0,
            habit: None,
        }
    }
}

#[derive(Default)]
pub(crate) struct Lexicon<'s> {
    pub entries: Vec<Entry<'s>>,
    by_lemma: HashMap<Vec<u8>, Vec<usize>>,
}

impl<'s> Lexicon<'s> {
    pub fn read(
        &mut self,
        file: &'s File,
        paradigms: &Paradigms<'_>,
        letters: &Letters<'_>,
        conditions: &mut Conditions,
    ) -> Result<()> {
        for row in table::read(&file.name, &file.text, COLUMNS, 3)? {
            let entry = parse(&row, paradigms, letters, conditions).at(row.place)?;
            self.pool(entry);
        }
        Ok(())
    }

    pub fn with_lemma(&self, lemma: &[u8]) -> impl Iterator<Item = usize> + use<'_> {
        self.by_lemma.get(lemma).into_iter().flatten().copied()
    }

    pub fn find(&self, key: &Key) -> Option<usize> {
        self.with_lemma(&key.lemma)
            .find(|&index| self.entries[index].key == *key)
    }

    /// Adds an entry, or adds what it says to the one with its key.
    pub fn pool(&mut self, entry: Entry<'s>) -> usize {
        let Some(index) = self.find(&entry.key) else {
            self.by_lemma
                .entry(entry.key.lemma.clone())
                .or_default()
                .push(self.entries.len());
            self.entries.push(entry);
            return self.entries.len() - 1;
        };
        let known = &mut self.entries[index];
        for part in entry.parts {
            if !known.parts.contains(&part) {
                known.parts.push(part);
            }
        }
        for (list, more, separator) in [
            (&mut known.gloss, entry.gloss, "; "),
            (&mut known.id, entry.id, ","),
        ] {
            if !more.is_empty() && !list.split(separator).any(|item| item == more) {
                *list = if list.is_empty() {
                    more
                } else {
                    format!("{list}{separator}{more}")
                };
            }
        }
        for (field, value) in [
            (&mut known.members, entry.members),
            (&mut known.features, entry.features),
            (&mut known.ud_lemma, entry.ud_lemma),
        ] {
            if field.is_empty() {
                *field = value;
            }
        }
        known.habit = known.habit.or(entry.habit);
        known.ud_upos = known.ud_upos.or(entry.ud_upos);
        index
    }
}

fn parse<'s>(
    row: &Row<'s, 11>,
    paradigms: &Paradigms<'_>,
    letters: &Letters<'_>,
    conditions: &mut Conditions,
) -> Result<Entry<'s>, String> {
    let [
        lemma,
        pos,
        paradigm_name,
        gloss,
        members,
        parts,
        stem,
        features,
        ud,
        id,
        place,
    ] = row
        .cells
        .each_ref()
        .map(|cell| if cell == "_" { "" } else { &**cell });
    if let Some(column) = [lemma, pos, paradigm_name]
        .iter()
        .position(|cell| cell.is_empty())
    {
        return Err(format!("the row has no {}", COLUMNS[column]));
    }
    let word = |text: &str| match letters.encode(text.trim())? {
        word if (1..=MAX_LETTERS).contains(&word.len()) => Ok(word),
        _ => Err(format!("a word needs from 1 to {MAX_LETTERS} letters")),
    };
    let upos = |text: &str| text.parse::<Upos>().map_err(|error| error.to_string());
    let (ud_lemma, ud_upos) = ud.split_once('/').map_or(Ok((ud, None)), |(lemma, pos)| {
        upos(pos).map(|pos| (lemma, Some(pos)))
    })?;
    let (kind, upos) = match &*pos.to_ascii_uppercase() {
        "PREFIX" => (entry_flag::PREFIX, ud_upos.unwrap_or(Upos::Adverb)),
        "SUFFIX" => (entry_flag::SUFFIX, ud_upos.unwrap_or(Upos::Adjective)),
        _ => (0, upos(pos)?),
    };
    let key = Key {
        lemma: word(lemma)?,
        upos,
        paradigm: paradigms.find(paradigm_name)?,
        kind,
    };
    let ending = &paradigms.all[key.paradigm].lemma_ending;
    let stem = match key.lemma.strip_suffix(&ending[..]) {
        _ if !stem.is_empty() => word(stem)?,
        Some(stem) => stem.to_vec(),
        None => {
            return Err(format!(
                "`{lemma}` does not end in -{}, as a lemma of `{paradigm_name}` does",
                letters.decode(ending)
            ));
        }
    };
    let mut entry = Entry {
        ud_upos,
        ..Entry::new(key, stem, row.place)
    };
    [entry.gloss, entry.id, entry.ud_lemma] =
        [gloss, id, ud_lemma].map(|text| text.replace('\t', " "));
    let members = members
        .split('+')
        .filter(|_| !members.is_empty())
        .map(|member| Ok(letters.decode(&word(member)?)));
    entry.members = members.collect::<Result<Vec<_>, String>>()?.join("+");
    entry.habit = match place {
        "" => None,
        "alone" => Some(Habit::Alone),
        "last" => Some(Habit::Last),
        _ => {
            return Err(format!(
                "a place is `alone`, `last` or empty, not `{place}`"
            ));
        }
    };
    if kind == entry_flag::PREFIX {
        entry.condition = conditions.number(features)?;
    } else {
        check_ud(features)?;
        features.clone_into(&mut entry.features);
    }
    for part in parts.split_whitespace() {
        let (key, values) = part
            .split_once('=')
            .ok_or(format!("a part is written key=form, not `{part}`"))?;
        for value in values.split(',') {
            let (value, chosen) = value
                .split_once('@')
                .map_or(Ok((value, None)), |(value, name)| {
                    paradigms.find(name).map(|found| (value, Some(found)))
                })?;
            entry.parts.push(ListedPart::new(
                key,
                word(value)?,
                chosen,
                paradigms,
                letters,
            )?);
        }
    }
    Ok(entry)
}

impl ListedPart {
    pub fn new(
        key: &str,
        value: Vec<u8>,
        chosen: Option<usize>,
        paradigms: &Paradigms<'_>,
        letters: &Letters<'_>,
    ) -> Result<Self, String> {
        let part = paradigms.part(key)?;
        let paradigm = paradigms.fitting(part, chosen, &value);
        let paradigm = paradigm.ok_or_else(|| {
            format!(
                "`{}` does not end as a paradigm of the part `{key}` needs",
                letters.decode(&value)
            )
        })?;
        Ok(Self {
            part,
            value,
            paradigm,
        })
    }
}
