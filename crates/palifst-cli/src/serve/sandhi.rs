//! The sandhi rules behind a token's reading. The tagger does not keep them, so the token is
//! divided again until the same parts come out.

use crate::json;
use crate::output::Output;
use palifst::tagger::{Candidate, Word};
use palifst::{Analyzer, Part, Restored, Rewrite, Split, SplitOptions};
use serde_json::Value;

const DIVISIONS_TRIED: usize = 20;

/// A token as it is written, in Roman letters, and as it is read.
pub struct Read<'t> {
    pub written: String,
    pub reading: Candidate<'t>,
}

/// Each junction from the word before to the word after.
pub fn explain(
    analyzer: &Analyzer,
    previous: Option<&Read<'_>>,
    token: &Read<'_>,
    next: Option<&Read<'_>>,
    out: &Output<'_>,
) -> Vec<Value> {
    let describe = |left: &str, right: &str, kind: &str, rewrite: Rewrite<'_>| {
        let mut value = json::rewrite(rewrite);
        value["left"] = out.word(left).into();
        value["right"] = out.word(right).into();
        value["kind"] = kind.into();
        value
    };
    let across =
        |change: &Restored<'_>| describe(&change.left, &change.right, "space", change.rewrite);
    let inner = |pair: &[Part<'_, '_>]| {
        let junction = pair[0].junction()?;
        Some(describe(
            &pair[0].text(),
            &pair[1].text(),
            junction.kind.as_str(),
            junction.rewrite,
        ))
    };
    for before in changes_before(analyzer, previous, &token.written) {
        let word = before
            .as_ref()
            .map_or(&token.written, |change| &change.right);
        for after in changes_after(analyzer, word, next) {
            let word = after.as_ref().map_or(word, |change| &change.left);
            if let Some(split) = division(analyzer, word, token.reading) {
                let parts: Vec<_> = match split.parts().count() == token.reading.parts().count() {
                    true => split.parts().collect(),
                    false => split.words().collect(),
                };
                let inner = parts.windows(2).filter_map(inner);
                return before
                    .iter()
                    .map(across)
                    .chain(inner)
                    .chain(after.iter().map(across))
                    .collect();
            }
        }
    }
    Vec::new()
}

/// What the word before may have done to this one's start.
fn changes_before<'a>(
    analyzer: &'a Analyzer,
    previous: Option<&Read<'_>>,
    word: &str,
) -> Vec<Option<Restored<'a>>> {
    let (Some(previous), Some(word)) = (previous, analyzer.normalize(word)) else {
        return vec![None];
    };
    let mut changes = analyzer.restore_across(&previous.written, &word);
    changes.retain(|change| change.right != word);
    let read = previous.reading.words().last().map_or("", Word::form);
    ranked(changes, |change| {
        change.left.chars().last() == read.chars().last()
    })
}

/// What the word after may have done to this one's end.
fn changes_after<'a>(
    analyzer: &'a Analyzer,
    word: &str,
    next: Option<&Read<'_>>,
) -> Vec<Option<Restored<'a>>> {
    let (Some(word), Some(next)) = (analyzer.normalize(word), next) else {
        return vec![None];
    };
    let mut changes = analyzer.restore_across(&word, &next.written);
    changes.retain(|change| change.left != word);
    let read = next.reading.words().next().map_or("", Word::form);
    ranked(changes, |change| {
        change.right.chars().next() == read.chars().next()
    })
}

/// The changes that agree with the neighbour's reading, then the others, and last no change.
fn ranked<'a>(
    mut changes: Vec<Restored<'a>>,
    agrees: impl Fn(&Restored<'a>) -> bool,
) -> Vec<Option<Restored<'a>>> {
    changes.sort_by(|a, b| agrees(b).cmp(&agrees(a)).then(a.cost.total_cmp(&b.cost)));
    changes.into_iter().map(Some).chain([None]).collect()
}

/// The division of a word that has a reading's members, or failing that its words.
fn division<'a>(analyzer: &'a Analyzer, word: &str, reading: Candidate<'_>) -> Option<Split<'a>> {
    let mut options = SplitOptions::default();
    options.top = DIVISIONS_TRIED;
    let splits = analyzer.split_with(word, &options).ok()?;
    let has_parts = |split: &&Split<'_>| {
        split
            .parts()
            .map(|part| part.text())
            .eq(reading.parts().map(Word::form))
    };
    let has_words = |split: &&Split<'_>| {
        split
            .words()
            .map(|part| part.text())
            .eq(reading.words().map(Word::form))
    };
    splits
        .iter()
        .find(has_parts)
        .or_else(|| splits.iter().find(has_words))
        .cloned()
}
