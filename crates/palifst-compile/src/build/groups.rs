//! Groups each paradigm's cells by ending, and gives the cells their tags.

use super::entries::Word;
use super::expand::Table;
use super::writer::{Writer, cost, span};
use crate::alphabet::Letters;
use crate::conditions::Conditions;
use crate::counts::Counts;
use crate::grammar::features::{Bundle, Features};
use crate::grammar::lexicon::Entry;
use crate::grammar::paradigms::Paradigms;
use palifst_core::Upos;
use palifst_core::internal::{CellRecord, GroupRecord, Section, TagRecord, U16, Use, tag_flag};
use palifst_source::Result;
use std::collections::{BTreeMap, HashMap};
use std::ops::Range;

/// How much rarer a marked ending is taken to be.
const MARKED_SHARE: f64 = 0.05;
/// How many uses of a paradigm outweigh its marks.
const PRIOR_STRENGTH: f64 = 10.0;

/// Ordered as a grammar's tables are.
#[derive(Clone, PartialEq, Eq, Hash, PartialOrd, Ord)]
struct Tag {
    bundle: Bundle,
    upos: Upos,
    feats: String,
}

#[derive(Clone)]
pub(super) struct Group {
    pub ending: Vec<u8>,
    run: usize,
    /// The likeliest first.
    tags: Vec<usize>,
    pub is_stem: bool,
    pub cost: U16,
}

/// The groups that one kind of table has.
struct Run {
    /// The name that counts know it by: the paradigm's, and any change's.
    name: String,
    groups: Range<usize>,
}

pub(super) struct Groups<'g> {
    paradigms: &'g Paradigms<'g>,
    features: &'g Features,
    letters: &'g Letters<'g>,
    pub all: Vec<Group>,
    runs: Vec<Run>,
    run_numbers: HashMap<(usize, u8, u8, Upos, String), usize>,
    tags: Vec<Tag>,
    tag_numbers: HashMap<Tag, usize>,
    remainders: HashMap<(usize, Vec<usize>), usize>,
}

impl<'g> Groups<'g> {
    pub fn new(
        paradigms: &'g Paradigms<'g>,
        features: &'g Features,
        letters: &'g Letters<'g>,
    ) -> Self {
        let (all, runs, run_numbers, tags, tag_numbers, remainders) = Default::default();
        let mut groups = Self {
            paradigms,
            features,
            letters,
            all,
            runs,
            run_numbers,
            tags,
            tag_numbers,
            remainders,
        };
        groups.tag(&Bundle::new(), Upos::Other, "");
        groups
    }

    fn tag(&mut self, bundle: &Bundle, upos: Upos, more: &str) -> usize {
        let tag = Tag {
            bundle: bundle.clone(),
            upos,
            feats: self.features.feats(bundle, more),
        };
        *self.tag_numbers.entry(tag).or_insert_with_key(|tag| {
            self.tags.push(tag.clone());
            self.tags.len() - 1
        })
    }

    /// The number of the run that an entry's table has after these adjustments.
    pub fn run(&mut self, table: &Table, adjustments: u8, entry: &Entry<'_>) -> usize {
        let (change, paradigms) = (table.changes[1], self.paradigms);
        let key = (
            table.paradigm,
            change,
            adjustments,
            entry.key.upos,
            entry.features.clone(),
        );
        if let Some(&run) = self.run_numbers.get(&key) {
            return run;
        }
        let (paradigm, run, first) = (
            &paradigms.all[table.paradigm],
            self.runs.len(),
            self.all.len(),
        );
        let mut by_ending: BTreeMap<_, Vec<usize>> = BTreeMap::new();
        for cell in paradigm.cells.iter().filter(|cell| cell.change == change) {
            let adjusting = paradigms
                .adjustments
                .iter()
                .enumerate()
                .filter(|(bit, _)| adjustments >> bit & 1 == 1);
            let ending = adjusting.fold(cell.ending.clone(), |ending, (_, adjustment)| {
                adjustment.apply(&ending).unwrap_or(ending)
            });
            let tag = self.tag(&cell.bundle, entry.key.upos, &entry.features);
            by_ending
                .entry((ending, self.features.is_stem(&cell.bundle)))
                .or_default()
                .push(tag);
        }
        for ((ending, is_stem), mut tags) in by_ending {
            tags.sort_by_key(|&tag| (self.is_marked(tag), &self.tags[tag]));
            let tags = self.new_among(&tags, &mut Vec::new());
            self.all.push(Group {
                ending,
                run,
                tags,
                is_stem,
                cost: U16::ZERO,
            });
        }
        let change = usize::from(change)
            .checked_sub(1)
            .map(|index| format!("+{}", paradigms.change_names[index]));
        self.runs.push(Run {
            name: paradigm.name.clone() + &change.unwrap_or_default(),
            groups: first..self.all.len(),
        });
        self.run_numbers.insert(key, run);
        run
    }

    pub fn of_run(&self, run: usize) -> Range<usize> {
        self.runs[run].groups.clone()
    }

    fn is_marked(&self, tag: usize) -> bool {
        self.features.is_marked(&self.tags[tag].bundle)
    }

    /// The tags whose UD features are not yet `seen`, which they then are.
    fn new_among(&self, tags: &[usize], seen: &mut Vec<usize>) -> Vec<usize> {
        let before = seen.len();
        for &tag in tags {
            if seen
                .iter()
                .all(|&other| self.tags[other].feats != self.tags[tag].feats)
            {
                seen.push(tag);
            }
        }
        seen[before..].to_vec()
    }

    /// What is left of a group when two tables of one entry give the same form.
    pub fn remainder(&mut self, group: usize, seen: &mut Vec<usize>) -> Option<usize> {
        let tags = self.new_among(&self.all[group].tags, seen);
        if tags.is_empty() || tags.len() == self.all[group].tags.len() {
            return (!tags.is_empty()).then_some(group);
        }
        Some(
            *self
                .remainders
                .entry((group, tags))
                .or_insert_with_key(|(_, tags)| {
                    self.all.push(Group {
                        tags: tags.clone(),
                        ..self.all[group].clone()
                    });
                    self.all.len() - 1
                }),
        )
    }

    /// Costs each ending by the share of its words' uses that have it.
    pub fn weigh(&mut self, words: &[Word<'_>], counts: &Counts) {
        let mut uses: HashMap<&str, [f64; 2]> = HashMap::new();
        for word in words {
            let mut names: Vec<_> = word
                .tables
                .iter()
                .map(|&(.., run)| &*self.runs[run].name)
                .collect();
            names.sort_unstable();
            names.dedup();
            let as_member = word.counts[Use::Member as usize];
            for name in names {
                let uses = uses.entry(name).or_default();
                *uses = [
                    uses[0] + word.counts.iter().sum::<f64>() - as_member,
                    uses[1] + as_member,
                ];
            }
        }
        let priors: Vec<_> = self
            .all
            .iter()
            .map(|group| {
                if self.is_marked(group.tags[0]) {
                    MARKED_SHARE
                } else {
                    1.0
                }
            })
            .collect();
        for run in &self.runs {
            let mut totals = [0.0; 2];
            run.groups
                .clone()
                .for_each(|number| totals[usize::from(self.all[number].is_stem)] += priors[number]);
            for number in run.groups.clone() {
                let group = &mut self.all[number];
                let place = usize::from(group.is_stem);
                let seen = counts.ending(
                    &run.name,
                    &self.letters.decode(&group.ending),
                    group.is_stem,
                );
                let uses = uses.get(&*run.name).map_or(0.0, |uses| uses[place]);
                group.cost = cost(
                    (seen + PRIOR_STRENGTH * priors[number] / f64::max(totals[place], 1.0))
                        / (uses + PRIOR_STRENGTH),
                );
            }
        }
    }

    pub fn write(&self, conditions: &Conditions, writer: &mut Writer) -> Result<()> {
        let mut order: Vec<usize> = (0..self.tags.len()).collect();
        order.sort_by_key(|&tag| &self.tags[tag]);
        let (mut numbers, mut tags) = (vec![0; order.len()], Vec::new());
        for index in order {
            let Tag {
                bundle,
                upos,
                feats,
            } = &self.tags[index];
            numbers[index] = tags.len();
            tags.push(TagRecord {
                feats: writer.text(feats)?,
                grammar: writer.text(&self.features.grammar(bundle))?,
                conditions: conditions.met_by(*upos, feats).into(),
                upos: *upos as u8,
                flags: flags(feats) + u8::from(self.is_marked(index)) * tag_flag::MARKED,
            });
        }
        let (mut groups, mut cells, mut lists) = (Vec::new(), Vec::new(), HashMap::new());
        for group in &self.all {
            let start = *lists.entry(&group.tags).or_insert_with(|| {
                let share = |tag| {
                    if self.is_marked(tag) && !self.is_marked(group.tags[0]) {
                        MARKED_SHARE
                    } else {
                        1.0
                    }
                };
                cells.extend(group.tags.iter().map(|&tag| CellRecord {
                    tag: (numbers[tag] as u32).into(),
                    cost: cost(share(tag)),
                }));
                cells.len() - group.tags.len()
            });
            let records = || group.tags.iter().map(|&tag| tags[numbers[tag]]);
            groups.push(GroupRecord {
                ending: writer.bytes(&group.ending)?,
                paradigm: writer.text(&self.runs[group.run].name)?,
                cells: span(start..start + group.tags.len(), "cells")?,
                cost: group.cost,
                conditions: records()
                    .fold(0, |bits, tag| bits | tag.conditions.get())
                    .into(),
                flags: records().fold(0, |bits, tag| bits | tag.flags) & !tag_flag::MARKED,
            });
        }
        writer.records(Section::Tags, &tags);
        writer.records(Section::Cells, &cells);
        writer.records(Section::Groups, &groups);
        Ok(())
    }
}

fn flags(feats: &str) -> u8 {
    let has = |wanted: &[&str]| {
        feats
            .split('|')
            .any(|feature| wanted.iter().any(|start| feature.starts_with(start)))
    };
    match () {
        _ if has(&["Compound=Yes"]) => tag_flag::STEM,
        _ if has(&["Case="]) => tag_flag::CASE,
        _ if has(&["Mood=", "VerbForm=Conv", "VerbForm=Inf"]) => tag_flag::VERBAL,
        _ => 0,
    }
}
