//! Numbers the entries, and writes them with their tables.

use super::costs;
use super::expand::{Expanded, Formation, Table};
use super::groups::Groups;
use super::writer::{Writer, span};
use crate::alphabet::Letters;
use crate::counts::Counts;
use crate::grammar::lexicon::Entry;
use crate::grammar::paradigms::Paradigms;
use palifst_core::internal::{EntryRecord, Section, TableRecord, U16, U32, entry_flag};
use palifst_source::Result;

/// An entry as the pack will have it.
pub(super) struct Word<'e> {
    pub entry: &'e Entry<'e>,
    pub lemma: String,
    /// Its `base` is a position among the words.
    pub formation: Option<Formation>,
    /// Whether the lexicon has a row for it.
    pub is_row: bool,
    /// Each table with the adjustments that it is for, and its run of groups.
    pub tables: Vec<(&'e Table, u8, usize)>,
    pub counts: [f64; 4],
    pub costs: [U16; 4],
}

impl Word<'_> {
    pub fn is_template(&self) -> bool {
        self.entry.key.kind == entry_flag::TEMPLATE
    }
}

/// Puts the templates first, then the rows in alphabetical order, each followed by its derived
/// lemmas. Words of one shape then differ by the same numbers, and share their endings in the FST.
pub(super) fn arrange<'e>(
    expanded: &'e Expanded<'e>,
    paradigms: &Paradigms<'_>,
    counts: &Counts,
    letters: &Letters<'_>,
    groups: &mut Groups<'_>,
) -> Vec<Word<'e>> {
    let Expanded { lexicon, inflected } = expanded;
    let mut order: Vec<usize> = (0..inflected.len()).collect();
    order.sort_by_key(|&index| {
        let family = inflected[index].family;
        let key = &lexicon.entries[family].key;
        (key.kind != entry_flag::TEMPLATE, &key.lemma, family)
    });
    let mut positions = vec![0; order.len()];
    order
        .iter()
        .enumerate()
        .for_each(|(position, &index)| positions[index] = position);
    let word = |&index: &usize| {
        let (entry, inflected) = (&lexicon.entries[index], &inflected[index]);
        let is_template = entry.key.kind == entry_flag::TEMPLATE;
        let mut tables = Vec::new();
        for table in &inflected.tables {
            let adjustments = match is_template {
                true => 0..=((1_u16 << paradigms.adjustments.len()) - 1) as u8,
                false => paradigms.stem_rules.adjustments(&table.stem)..=u8::MAX,
            };
            for bits in adjustments.take(if is_template { usize::MAX } else { 1 }) {
                tables.push((table, bits, groups.run(table, bits, entry)));
            }
        }
        let lemma = letters.decode(&entry.key.lemma);
        let name = if entry.key.kind == 0 {
            lemma.clone()
        } else {
            format!("-{lemma}")
        };
        let counts = if is_template {
            [0.0; 4]
        } else {
            counts.lemma(
                &name,
                entry.key.upos,
                &paradigms.all[entry.key.paradigm].name,
            )
        };
        let formation = inflected.formation.map(|formation| Formation {
            base: positions[formation.base],
            ..formation
        });
        Word {
            entry,
            lemma,
            formation,
            is_row: inflected.family == index,
            tables,
            counts,
            costs: Default::default(),
        }
    };
    let mut words: Vec<_> = order.iter().map(word).collect();
    costs::assign(&mut words);
    words
}

pub(super) fn write(
    words: &[Word<'_>],
    paradigms: &Paradigms<'_>,
    groups: &Groups<'_>,
    letters: &Letters<'_>,
    writer: &mut Writer,
) -> Result<()> {
    let (mut entries, mut tables) = (Vec::new(), Vec::new());
    for (number, word) in words.iter().enumerate() {
        let (entry, first_table) = (word.entry, tables.len());
        for &(table, adjustments, run) in &word.tables {
            let groups = span(groups.of_run(run), "endings in a paradigm")?;
            tables.push(TableRecord {
                stem: writer.bytes(&table.stem)?,
                groups,
                changes: table.changes,
                adjustments,
            });
        }
        let paradigm = &paradigms.all[entry.key.paradigm];
        let part = word
            .formation
            .map(|formation| &paradigms.parts[formation.part]);
        let cites_base = part.is_some_and(|part| part.cites_base);
        let base_gloss = part
            .filter(|_| entry.gloss.is_empty())
            .map(|part| &part.gloss);
        let ud_lemma = match &paradigm.ud_ending {
            Some(ending) if entry.ud_lemma.is_empty() && !cites_base => {
                letters.decode(&letters.concat(&entry.stem, ending))
            }
            _ => entry.ud_lemma.clone(),
        };
        let details = [
            &*paradigm.name,
            base_gloss.unwrap_or(&entry.gloss),
            &entry.members,
            &ud_lemma,
            &entry.id,
        ]
        .join("\t");
        entries.push(EntryRecord {
            lemma: writer.text(&word.lemma)?,
            details: writer
                .text(details.trim_end())
                .map_err(|_| entry.place.error("the entry is longer than 64 KB"))?,
            tables: span(first_table..tables.len(), "tables")?,
            base_offset: word
                .formation
                .map_or(0, |formation| formation.base as i32 - number as i32)
                .into(),
            costs: word.costs,
            upos: entry.key.upos as u8,
            ud_upos: entry.ud_upos.unwrap_or(entry.key.upos) as u8,
            flags: entry.key.kind
                + u8::from(!entry.members.is_empty()) * entry_flag::HAS_MEMBERS
                + u8::from(base_gloss.is_some()) * entry_flag::GLOSSED_BY_BASE
                + u8::from(cites_base) * entry_flag::UD_LEMMA_IS_BASE,
            condition: entry.condition,
        });
    }
    let mut by_lemma: Vec<_> = (0..words.len())
        .filter(|&number| !words[number].is_template())
        .collect();
    by_lemma.sort_by_key(|&number| (&words[number].lemma, words[number].costs[0].get()));
    writer.records(
        Section::ByLemma,
        &by_lemma
            .into_iter()
            .map(|number| U32::new(number as u32))
            .collect::<Vec<_>>(),
    );
    writer.records(Section::Entries, &entries);
    writer.records(Section::Tables, &tables);
    Ok(())
}
