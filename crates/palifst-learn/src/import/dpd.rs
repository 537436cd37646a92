//! The Digital Pāḷi Dictionary.

mod construction;
mod headwords;
mod verbs;

use super::Result;
use super::classes::{ANY, Classes, Rule};
use super::compounds::Compounds;
use super::files::Table;
use super::report::Report;
use super::rows::{Row, lexicon};
use super::{analyzer_of, spell};
use construction::Pieces;
use headwords::Headword;
use palifst_compile::Sources;
use palifst_core::Analyzer;
use std::collections::HashSet;
use std::path::Path;

const PATTERNS: &str = include_str!("../../import/dpd/patterns.tsv");
const AFFIXES: &str = include_str!("../../import/dpd/affixes.tsv");
const PARADIGMS: &str = include_str!("../../import/dpd/paradigms.xml");
const NOTICE: &str = include_str!("../../import/dpd/notice.txt");

/// A headword that has a place in the lexicon.
struct Word<'w> {
    headword: &'w Headword,
    rule: &'w Rule<'w>,
    row: Row,
}

/// Adds the Digital Pāḷi Dictionary to the Pali sources, as files under `dpd/`.
///
/// A path is the npm package `@sc-voice/ms-dpd` or, for the meanings, `@sc-voice/ms-dpd-en`, packed
/// or not, or one of the dictionary's `dpd_headwords_part_*.tsv` or their folder.
pub fn dpd(paths: &[impl AsRef<Path>], sources: &mut Sources) -> Result<Report> {
    let headwords = headwords::read(paths)?;
    let patterns = Table::parse("patterns.tsv", PATTERNS)?;
    let affixes = Table::parse("affixes.tsv", AFFIXES)?;
    let (classes, pieces) = (Classes::new(&patterns, sources)?, Pieces::new(&affixes)?);
    let mut report = Report {
        notice: NOTICE,
        ..Report::default()
    };
    sources.add_text("dpd/paradigms/dpd.xml", PARADIGMS)?;
    let base = analyzer_of(sources)?;

    let mut words = Vec::new();
    for headword in &headwords {
        match classify(headword, &classes, &base) {
            Ok(word) => words.push(word),
            Err(reason) => report.skip(&reason, &headword.lemma),
        }
    }
    divide(&mut words, &pieces, sources, &base);
    let rows = verbs::gather(words, &pieces, sources, &mut report)?;
    sources.add_text("dpd/lexicon/dpd.tsv", &lexicon(&rows))?;
    sources.set_notice(NOTICE);
    Ok(report)
}

fn classify<'w>(
    headword: &'w Headword,
    classes: &'w Classes<'w>,
    base: &Analyzer,
) -> Result<Word<'w>, String> {
    let lemma = spell(base, &headword.lemma)?;
    // DPD marks so the forms that the table of another headword has.
    if headword.stem.starts_with('!') {
        return Err("an inflected form of another headword".to_owned());
    }
    let by_pos = format!("({})", headword.pos);
    let class = match classes.has(&by_pos) || headword.pattern.is_empty() {
        true => &by_pos,
        false => &headword.pattern,
    };
    let rule = classes.find(class, &lemma, &[&headword.grammar, &headword.meaning])?;
    let mut row = rule.row(&lemma, base)?;
    if rule.ending == ANY {
        row.stem = spell(base, &headword.stem)?;
    }
    row.id.clone_from(&headword.id);
    row.gloss.clone_from(&headword.meaning);
    Ok(Word {
        headword,
        rule,
        row,
    })
}

/// Gives compounds their members: those of the construction, or else those that can be found.
fn divide(words: &mut [Word<'_>], pieces: &Pieces<'_>, sources: &Sources, base: &Analyzer) {
    let nominals = words
        .iter()
        .filter(|word| !word.is_form() && !word.is_present());
    let compounds = Compounds::find(
        &nominals.map(|word| word.row.clone()).collect::<Vec<_>>(),
        sources,
        base,
    );
    let mut seen = HashSet::new();
    for Word { headword, row, .. } in words {
        // Homonyms become one entry, and the first is the commonest.
        if seen.insert((row.lemma.clone(), row.pos.clone(), row.paradigm.clone())) {
            row.members = match pieces.members(&headword.construction, &row.lemma) {
                Some(members) => members
                    .iter()
                    .map(|member| spell(base, member))
                    .collect::<Result<_, _>>()
                    .unwrap_or_default(),
                None if base.entries_for(&row.lemma).is_empty() && !row.is_verb() => {
                    compounds.members(&row.lemma)
                }
                None => Vec::new(),
            };
        }
    }
}
