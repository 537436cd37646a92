//! What the language's words sound like: clusters, letter pairs and variant spellings.

use super::entries::Word;
use super::writer::{Writer, cost};
use crate::patterns::{Definitions, expansions};
use crate::sources::{Kind, Sources};
use palifst_core::internal::{EDGE, OR, Section};
use palifst_source::{At, Result};
use std::collections::{BTreeMap, BTreeSet};

/// The count of a pair of letters that no stem has.
const UNSEEN_PAIR: f64 = 0.05;

pub(super) fn write(
    sources: &Sources,
    words: &[Word<'_>],
    definitions: &Definitions<'_>,
    writer: &mut Writer,
) -> Result<()> {
    let rows: Vec<_> = words
        .iter()
        .filter(|word| word.is_row && word.entry.key.kind == 0)
        .collect();
    writer.map(
        Section::Clusters,
        clusters(&rows, definitions)?
            .into_iter()
            .map(|run| (run, 0)),
    )?;

    let mut pairs = [[UNSEEN_PAIR; 64]; 64];
    for word in rows.iter().filter(|word| word.entry.members.is_empty()) {
        for pair in framed(&word.entry.stem, true, true).windows(2) {
            pairs[usize::from(pair[0])][usize::from(pair[1])] += 1.0;
        }
    }
    writer.records(
        Section::LetterPairs,
        &pairs.map(|row| row.map(|count| cost(count / row.iter().sum::<f64>()))),
    );

    let mut values = Vec::new();
    for (variant, listed) in spellings(sources, definitions)? {
        values.push((variant, writer.bytes(&listed.join(&OR))?.to_value()));
    }
    writer.map(Section::Spellings, values)
}

fn framed(letters: &[u8], at_start: bool, at_end: bool) -> Vec<u8> {
    let edge = |there: bool| there.then_some(EDGE);
    edge(at_start)
        .into_iter()
        .chain(letters.iter().copied())
        .chain(edge(at_end))
        .collect()
}

fn clusters(rows: &[&Word<'_>], definitions: &Definitions<'_>) -> Result<BTreeSet<Vec<u8>>> {
    let mut runs = BTreeSet::new();
    for &(place, key, text) in &definitions.letters.clusters {
        let slots = definitions.pattern(text).at(place)?.pattern.slots;
        let expanded = expansions(&slots)
            .at(place)?
            .map(|matched| definitions.join(matched));
        runs.extend(expanded.map(|run| framed(&run, key == "initial", key == "final")));
    }
    // A lemma may end as no word does, and may be a compound written with a hiatus.
    let listed = rows.iter().flat_map(|word| {
        definitions
            .letters
            .alphabet()
            .clusters(&word.entry.key.lemma)
    });
    runs.extend(
        listed
            .filter(|&(run, _, last)| !last && !run.is_empty())
            .map(|(run, first, _)| framed(run, first, false)),
    );
    Ok(runs)
}

fn spellings(
    sources: &Sources,
    definitions: &Definitions<'_>,
) -> Result<BTreeMap<Vec<u8>, Vec<Vec<u8>>>> {
    let mut spellings: BTreeMap<_, Vec<_>> = BTreeMap::new();
    for (place, line) in sources
        .of_kind(Kind::Spellings)
        .flat_map(|file| file.lines())
    {
        let (from, to) = line
            .split_once(':')
            .ok_or("a spelling is written variant:listed")
            .at(place)?;
        let rule = definitions.substitution(from.trim(), to.trim()).at(place)?;
        for matched in expansions(&rule.from.slots).at(place)? {
            let variant = framed(
                &definitions.join(matched.iter().copied()),
                rule.from.at_start,
                rule.from.at_end,
            );
            spellings
                .entry(variant)
                .or_default()
                .push(definitions.fill(&rule.to, &matched));
        }
    }
    Ok(spellings)
}
