//! What the lexicon makes of each word of the corpus.

use super::filter_map;
use palifst_core::{
    Analysis, Analyzer, Entry, LookupOptions, Mode, Part, Source, Split, SplitOptions, Upos,
};
use std::collections::BTreeMap;

/// A word is no evidence for a new stem if listed words make it up at less than this many nats more.
const DOUBT: f32 = 5.0;

/// A lemma and paradigm that some unknown word suggests.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Hint<'a> {
    pub lemma: String,
    pub paradigm: &'a str,
    pub upos: Upos,
}

impl<'a> Hint<'a> {
    fn of(analysis: &Analysis<'a>) -> Self {
        Self {
            lemma: analysis.lemma.to_string(),
            paradigm: analysis.paradigm(),
            upos: match analysis.tag.upos() {
                Upos::ProperNoun => Upos::Noun,
                Upos::Auxiliary => Upos::Verb,
                upos => upos,
            },
        }
    }
}

pub(super) enum Status<'a> {
    /// It is a form of a listed lemma, words run together, or a compound of listed words.
    Explained,
    /// It may be such. It can add to the evidence for a lemma, but cannot be all of it.
    Doubtful,
    Unknown(Unknown<'a>),
}

pub(super) struct Unknown<'a> {
    /// What its ending suggests.
    pub by_ending: Vec<Hint<'a>>,
    /// What it is, if it is a listed word with affixes.
    pub by_affixes: Vec<Hint<'a>>,
    /// That listed word.
    pub base: Option<Entry<'a>>,
    /// Whether that makes it a verb form with no case, which can then belong to no other lemma.
    pub is_conjugated: bool,
}

pub(super) struct Word<'a> {
    pub count: u64,
    pub status: Status<'a>,
}

/// The distinct words, spelled as the lexicon would.
pub(super) struct Corpus<'a>(pub BTreeMap<String, Word<'a>>);

impl<'a> Corpus<'a> {
    pub fn survey(analyzer: &'a Analyzer, words: &[(String, u64)], threads: usize) -> Self {
        let mut counts: BTreeMap<String, u64> = BTreeMap::new();
        // A quote or hyphen inside a word says that it is not one.
        let is_boundary = |c: char| c.is_ascii_punctuation() || ('‐'..='‟').contains(&c);
        for (word, count) in words.iter().filter(|word| !word.0.contains(is_boundary)) {
            if let Some(word) = analyzer.normalize(word) {
                *counts.entry(word).or_default() += count;
            }
        }
        let surveyed = filter_map(&Vec::from_iter(&counts), threads, |&(word, &count)| {
            let status = status(analyzer, word, &counts)?;
            Some((word.clone(), Word { count, status }))
        });
        Self(surveyed.into_iter().collect())
    }

    pub fn hints(&self) -> impl Iterator<Item = &Hint<'a>> {
        let unknown = self.0.values().filter_map(|word| match &word.status {
            Status::Unknown(unknown) => Some(unknown),
            _ => None,
        });
        unknown.flat_map(|word| word.by_affixes.iter().chain(&word.by_ending))
    }
}

fn status<'a>(
    analyzer: &'a Analyzer,
    word: &str,
    attested: &BTreeMap<String, u64>,
) -> Option<Status<'a>> {
    let lookup = |mode| {
        let mut options = LookupOptions::default();
        options.mode = mode;
        let mut analyses = analyzer.lookup_with(word, &options).unwrap_or_default();
        analyses.retain(|analysis| analysis.source != Source::None);
        analyses
    };
    if !lookup(Mode::LexiconOnly).is_empty() {
        return Some(Status::Explained);
    }
    let mut options = SplitOptions::default();
    options.likely_only = true;
    let best = analyzer.split_with(word, &options).ok()?;
    let best = best.first()?;
    if !best.is_guess() {
        return Some(Status::Explained);
    }
    let is_plausible = |split: &Split<'_>| {
        let is_known = |word: Part<'_, '_>| !word.is_guess() || attested.contains_key(&word.text());
        split.parts().count() > 1
            && split.cost() < best.cost() + DOUBT
            && (!split.is_guess() || (split.words().count() > 1 && split.words().all(is_known)))
    };
    if best.parts().count() > 1 || analyzer.split(word).ok()?.iter().any(is_plausible) {
        return Some(Status::Doubtful);
    }
    let whole = best.words().next()?;
    let base = base(whole);
    let by_affixes = base.map(|_| whole.analyses()).unwrap_or_default();
    let hints = |analyses: &[Analysis<'a>]| {
        let mut hints: Vec<_> = analyses.iter().map(Hint::of).collect();
        hints.dedup();
        hints
    };
    Some(Status::Unknown(Unknown {
        by_ending: hints(&lookup(Mode::RulesOnly)),
        is_conjugated: by_affixes
            .first()
            .is_some_and(|best| best.tag.is_inflected() && best.tag.feature("Case").is_none()),
        by_affixes: hints(&by_affixes),
        base,
    }))
}

/// The one listed word among a word's affixes, if it has no unknown stem.
fn base<'a>(word: Part<'_, 'a>) -> Option<Entry<'a>> {
    let entries = word.pieces().map(|piece| piece.analyses().first()?.entry);
    let mut entries = entries.collect::<Option<Vec<_>>>()?;
    entries.retain(|entry| !entry.is_affix());
    entries.pop().filter(|_| entries.is_empty())
}
