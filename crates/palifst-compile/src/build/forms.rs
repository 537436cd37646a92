//! Spells out every form, and writes the map of forms and the map of reversed endings.

use super::entries::Word;
use super::groups::Groups;
use super::writer::{Writer, narrow, too_large};
use crate::alphabet::Letters;
use palifst_core::Upos;
use palifst_core::internal::{ITEM_BITS, ItemRecord, Section, Use, Weight};
use palifst_source::Result;
use std::collections::HashMap;

/// One form of one entry.
#[derive(Clone, Copy)]
struct Spelled {
    /// Its first letters, which decide most comparisons.
    prefix: u128,
    start: u32,
    end: u32,
    entry: u32,
    group: u32,
}

/// The sets of items that forms lead to, each stored once.
#[derive(Default)]
struct Sets {
    items: Vec<ItemRecord>,
    known: HashMap<Vec<(u32, u32)>, u64>,
}

pub(super) fn write(
    words: &[Word<'_>],
    groups: &mut Groups<'_>,
    letters: &Letters<'_>,
    weights: &[i16],
    writer: &mut Writer,
) -> Result<()> {
    let mut sets = Sets::default();
    let stem_alone = i32::from(weights[Weight::StemAlone as usize]);
    for (section, of_templates) in [(Section::Forms, false), (Section::Endings, true)] {
        let (text, mut forms) = spell_out(words, groups, letters, of_templates)?;
        let key = |form: &Spelled| &text[form.start as usize..form.end as usize];
        forms.sort_unstable_by(|a, b| a.prefix.cmp(&b.prefix).then_with(|| key(a).cmp(key(b))));
        let (mut pairs, mut set) = (Vec::new(), Vec::new());
        for same in forms.chunk_by_mut(|a, b| a.prefix == b.prefix && key(a) == key(b)) {
            set.clear();
            if let [only] = same {
                set.push((only.entry, only.group));
            } else {
                same.sort_unstable_by_key(|form| {
                    let group = &groups.all[form.group as usize];
                    let own = i32::from(words[form.entry as usize].costs[Use::Word as usize].get());
                    (
                        own + i32::from(group.cost.get()) + i32::from(group.is_stem) * stem_alone,
                        // Counts cannot tell a name from the noun that it is spelled like.
                        words[form.entry as usize].entry.key.upos == Upos::ProperNoun,
                        form.entry,
                        form.group,
                    )
                });
                without_repeats(same, groups, &mut set);
            }
            pairs.push((key(&same[0]), sets.value(&mut set)?));
        }
        writer.map(section, pairs)?;
    }
    writer.records(Section::Items, &sets.items);
    Ok(())
}

/// The letters of all forms, or the reversed endings of all templates, and where each is.
fn spell_out(
    words: &[Word<'_>],
    groups: &Groups<'_>,
    letters: &Letters<'_>,
    of_templates: bool,
) -> Result<(Vec<u8>, Vec<Spelled>)> {
    let (mut text, mut forms, mut form) = (Vec::new(), Vec::new(), Vec::new());
    for (entry, word) in words
        .iter()
        .enumerate()
        .filter(|(_, word)| word.is_template() == of_templates)
    {
        for &(table, _, run) in word
            .tables
            .iter()
            .filter(|(table, ..)| !of_templates || table.changes == [0; 2])
        {
            for group in groups.of_run(run) {
                form.clone_from(&table.stem);
                letters.append(&mut form, &groups.all[group].ending);
                if of_templates {
                    form.reverse();
                } else if form.is_empty() {
                    continue;
                }
                let (mut prefix, length) = ([0; 16], form.len().min(16));
                prefix[..length].copy_from_slice(&form[..length]);
                let start = text.len() as u32;
                text.extend_from_slice(&form);
                let end = narrow(text.len(), "forms")?;
                forms.push(Spelled {
                    prefix: u128::from_be_bytes(prefix),
                    start,
                    end,
                    entry: entry as u32,
                    group: group as u32,
                });
            }
        }
    }
    Ok((text, forms))
}

/// Keeps each reading of each entry once, though several of its tables give it.
fn without_repeats(forms: &[Spelled], groups: &mut Groups<'_>, set: &mut Vec<(u32, u32)>) {
    let mut seen: Vec<(u32, Vec<usize>)> = Vec::new();
    for form in forms {
        if forms
            .iter()
            .filter(|other| other.entry == form.entry)
            .nth(1)
            .is_none()
        {
            set.push((form.entry, form.group));
            continue;
        }
        let index = seen
            .iter()
            .position(|(entry, _)| *entry == form.entry)
            .unwrap_or_else(|| {
                seen.push((form.entry, Vec::new()));
                seen.len() - 1
            });
        set.extend(
            groups
                .remainder(form.group as usize, &mut seen[index].1)
                .map(|group| (form.entry, group as u32)),
        );
    }
}

impl Sets {
    /// The value of a form with these entries and groups.
    fn value(&mut self, set: &mut [(u32, u32)]) -> Result<u64> {
        let lowest = set.iter().map(|item| item.0).min().unwrap_or(0);
        set.iter_mut().for_each(|item| item.0 -= lowest);
        let start = self.known.get(&*set).copied().unwrap_or_else(|| {
            let start = self.items.len() as u64;
            self.items.extend(
                set.iter()
                    .enumerate()
                    .map(|(index, &(offset, group))| ItemRecord {
                        entry_offset: offset.into(),
                        group: group.into(),
                        is_last: u8::from(index + 1 == set.len()),
                    }),
            );
            self.known.insert(set.to_vec(), start);
            start
        });
        match start >> ITEM_BITS {
            0 => Ok(u64::from(lowest) << ITEM_BITS | start),
            _ => Err(too_large("ambiguous forms")),
        }
    }
}
