//! Gives each entry its tables, and adds the lemmas that are formed from it.

use crate::alphabet::Letters;
use crate::grammar::lexicon::{Entry, Key, Lexicon};
use crate::grammar::paradigms::{Paradigm, Paradigms};
use palifst_core::internal::entry_flag::TEMPLATE;
use palifst_source::{Place, Result};
use std::collections::BTreeSet;

/// Parts of parts of parts, and no further.
const DEEPEST: usize = 3;
/// Of one row of the lexicon.
const MOST_TABLES: usize = 2000;

/// A stem and the paradigm that inflects it.
#[derive(Clone, PartialEq)]
pub(crate) struct Table {
    pub paradigm: usize,
    /// For a template, only what follows the unknown stem.
    pub stem: Vec<u8>,
    /// The change that a template's stem has undergone, and that of this table's cells.
    pub changes: [u8; 2],
}

/// How a lemma is formed from another.
#[derive(Clone, Copy)]
pub(crate) struct Formation {
    pub base: usize,
    pub part: usize,
    /// Whether the base's row gives it, and not just a default.
    pub is_listed: bool,
}

#[derive(Default)]
pub(crate) struct Inflected {
    pub tables: Vec<Table>,
    pub formation: Option<Formation>,
    /// The entry with a row of its own that it was first formed from.
    pub family: usize,
}

/// The lexicon with its derived lemmas, and a template for each paradigm that may be guessed.
pub(crate) struct Expanded<'s> {
    pub lexicon: Lexicon<'s>,
    /// One for each entry.
    pub inflected: Vec<Inflected>,
}

struct Expander<'e, 's> {
    expanded: Expanded<'s>,
    paradigms: &'e Paradigms<'e>,
    letters: &'e Letters<'e>,
    /// The changes that each paradigm's cells ask for.
    changes: Vec<BTreeSet<u8>>,
    budget: usize,
}

impl<'s> Expanded<'s> {
    pub fn new(
        mut lexicon: Lexicon<'s>,
        paradigms: &mut Paradigms<'_>,
        letters: &Letters<'_>,
    ) -> Result<Self> {
        for (paradigm, known) in paradigms.all.iter().enumerate() {
            if let Some(upos) = known.guess {
                let key = Key {
                    lemma: known.lemma_ending.clone(),
                    upos,
                    paradigm,
                    kind: TEMPLATE,
                };
                lexicon.pool(Entry::new(
                    key,
                    Vec::new(),
                    Place {
                        file: "the paradigms",
                        line: 1,
                    },
                ));
            }
        }
        let mut inflected = Vec::new();
        for (family, entry) in lexicon.entries.iter_mut().enumerate() {
            let mut tables = Vec::new();
            if !entry.irregular.is_empty() {
                tables.push(Table {
                    paradigm: paradigms.all.len(),
                    stem: Vec::new(),
                    changes: [0; 2],
                });
                let (name, cells) = (
                    format!("{{{}}}", letters.decode(&entry.key.lemma)),
                    std::mem::take(&mut entry.irregular),
                );
                paradigms.all.push(Paradigm {
                    name,
                    cells,
                    ..Paradigm::default()
                });
            }
            inflected.push(Inflected {
                tables,
                formation: None,
                family,
            });
        }
        let changes = paradigms
            .all
            .iter()
            .map(|paradigm| paradigm.cells.iter().map(|cell| cell.change).collect())
            .collect();
        let rows = inflected.len();
        let mut expander = Expander {
            expanded: Self { lexicon, inflected },
            paradigms,
            letters,
            changes,
            budget: 0,
        };
        for index in 0..rows {
            expander.expand_row(index)?;
        }
        Ok(expander.expanded)
    }
}

impl Expander<'_, '_> {
    fn expand_row(&mut self, index: usize) -> Result<()> {
        self.budget = MOST_TABLES;
        let entry = &self.expanded.lexicon.entries[index];
        let (paradigm, stem, parts) = (entry.key.paradigm, entry.stem.clone(), entry.parts.clone());
        for listed in parts {
            let formation = Formation {
                base: index,
                part: listed.part,
                is_listed: true,
            };
            self.add_part(formation, &listed.value, listed.paradigm, 0, 1);
        }
        self.inflect(index, paradigm, &stem, 0, 0);
        let place = self.expanded.lexicon.entries[index].place;
        match self.budget {
            0 => Err(place.error(format!(
                "the entry has more than {MOST_TABLES} parts and tables"
            ))),
            _ => Ok(()),
        }
    }

    /// `changed` is the change that a template's stem is waiting for.
    fn inflect(&mut self, index: usize, paradigm: usize, stem: &[u8], changed: u8, depth: usize) {
        let (paradigms, rules) = (self.paradigms, &self.paradigms.stem_rules);
        let is_template = self.expanded.lexicon.entries[index].key.kind == TEMPLATE;
        let apply = |change| {
            if is_template {
                Some(stem.to_vec())
            } else {
                rules.change(change, stem)
            }
        };
        for &change in &self.changes[paradigm] {
            let tables = &mut self.expanded.inflected[index].tables;
            let table = apply(change).map(|stem| Table {
                paradigm,
                stem,
                changes: [changed, change],
            });
            tables.extend(table.filter(|table| !tables.contains(table)));
        }
        for default in paradigms.all[paradigm]
            .defaults
            .iter()
            .filter(|_| depth < DEEPEST)
        {
            let is_overridden = default.unless_listed
                && self.expanded.lexicon.entries[index]
                    .parts
                    .iter()
                    .any(|listed| listed.part == default.part);
            let waiting = if is_template { default.change } else { 0 };
            if !is_overridden
                && (waiting == 0 || depth == 0)
                && let Some(stem) = apply(default.change)
                && let value = self.letters.concat(&stem, &default.ending)
                && let Some(paradigm) = paradigms.fitting(default.part, default.paradigm, &value)
            {
                let formation = Formation {
                    base: index,
                    part: default.part,
                    is_listed: false,
                };
                self.add_part(formation, &value, paradigm, changed.max(waiting), depth + 1);
            }
        }
    }

    fn add_part(
        &mut self,
        formation: Formation,
        value: &[u8],
        paradigm: usize,
        changed: u8,
        depth: usize,
    ) {
        let Some(budget) = self.budget.checked_sub(1) else {
            return;
        };
        self.budget = budget;
        let stem = &value[..value.len() - self.paradigms.all[paradigm].lemma_ending.len()];
        if !self.paradigms.parts[formation.part].is_own_lemma {
            return self.inflect(formation.base, paradigm, stem, changed, depth);
        }
        let Expanded { lexicon, inflected } = &mut self.expanded;
        let base = &lexicon.entries[formation.base];
        let key = Key {
            lemma: value.to_vec(),
            paradigm,
            ..base.key
        };
        if let Some(known) = lexicon.find(&key) {
            let mut ancestors = std::iter::successors(Some(formation.base), |&at| {
                Some(inflected[at].formation?.base)
            });
            let is_circular = ancestors.any(|ancestor| ancestor == known);
            let link = &mut inflected[known].formation;
            if !is_circular && link.is_none_or(|link| formation.is_listed && !link.is_listed) {
                *link = Some(formation);
            }
        } else if changed == 0 && (key.kind == 0 || key.kind == TEMPLATE) {
            let index = lexicon.pool(Entry::new(key, stem.to_vec(), base.place));
            inflected.push(Inflected {
                tables: Vec::new(),
                formation: Some(formation),
                family: inflected[formation.base].family,
            });
            self.inflect(index, paradigm, stem, 0, depth);
        }
    }
}
