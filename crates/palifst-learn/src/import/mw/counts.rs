//! Estimates how common Monier-Williams' stems are, from the compounds that it lists.
//!
//! Most of its stems are rare, and with equal weight they would be found inside every word. A stem
//! that the dictionary uses in many compounds is common in texts too.

use crate::import::Result;
use crate::import::compounds::Compounds;
use crate::import::files::Table;
use crate::import::rows::Row;
use palifst_compile::Sources;
use palifst_core::Analyzer;
use std::collections::{BTreeMap, HashMap};
use std::fmt::Write;

/// The weight of a word counted in a corpus. A stem with no evidence at all has 0.5.
const PER_CORPUS_WORD: f64 = 20.0;
/// The language's own lexicon has the common words, also those that its corpus lacked.
const PER_OWN_ENTRY: f64 = 20.0;
const PER_COMPOUND: f64 = 3.0;

const COLUMNS: [&str; 7] = [
    "lemma", "pos", "paradigm", "word", "attached", "member", "head",
];

/// The language's `model/lemmas.tsv`, with the dictionary's evidence added.
pub(super) fn estimate(
    rows: &[Row],
    compounds: &Compounds,
    sources: &Sources,
    base: &Analyzer,
) -> Result<String> {
    let mut counts: BTreeMap<String, [f64; 4]> = BTreeMap::new();
    let own = sources
        .files()
        .filter(|(name, _)| name.ends_with("model/lemmas.tsv"));
    if let Some((name, text)) = own.last() {
        for cells in Table::parse(name, text)?.rows(COLUMNS, 3)? {
            let count = |index: usize| cells[3 + index].parse().unwrap_or(0.0) * PER_CORPUS_WORD;
            counts.insert(cells[..3].join("\t"), std::array::from_fn(count));
        }
    }
    let mut keys: HashMap<&str, Vec<String>> = HashMap::new();
    for entry in base.entries() {
        let mark = if entry.is_affix() { "-" } else { "" };
        let key = format!(
            "{mark}{}\t{}\t{}",
            entry.lemma(),
            entry.upos().as_str(),
            entry.paradigm()
        );
        if entry.base().is_none() {
            counts.entry(key.clone()).or_default()[0] += PER_OWN_ENTRY;
        }
        keys.entry(entry.lemma()).or_default().push(key);
    }
    let mut uses: BTreeMap<&str, [f64; 2]> = BTreeMap::new();
    for row in rows {
        if base.entries_for(&row.lemma).is_empty() {
            keys.entry(&row.lemma)
                .or_default()
                .push([&*row.lemma, &row.pos, &row.paradigm].join("\t"));
        }
        if let Some(division) = compounds.division(&row.lemma) {
            uses.entry(&division.first_lemma).or_default()[0] += 1.0;
            uses.entry(&division.last).or_default()[1] += 1.0;
        }
    }
    for (lemma, [member, head]) in uses {
        let keys = keys.get(lemma).map_or(&[][..], Vec::as_slice);
        for key in keys {
            let both = member + head;
            // Use in one place says something of the others too.
            let more = [both, 0.0, member + both / 2.0, head + both / 2.0];
            for (count, more) in counts.entry(key.clone()).or_default().iter_mut().zip(more) {
                *count += more * PER_COMPOUND / keys.len() as f64;
            }
        }
    }
    let mut text = COLUMNS.join("\t");
    for (key, [word, attached, member, head]) in counts {
        write!(
            text,
            "\n{key}\t{word:.1}\t{attached:.1}\t{member:.1}\t{head:.1}"
        )
        .ok();
    }
    Ok(text + "\n")
}
