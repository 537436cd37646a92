//! Measuring the tagger against a treebank.

mod report;

use crate::gold::{self, Fit, Label};
use palifst_core::tagger::{Candidate, Tagger};
use palifst_corpus::conllu::Sentence;
use std::collections::BTreeMap;

/// The most readings of each group of tokens.
const READING_GROUPS: [(usize, &str); 6] = [
    (1, "1"),
    (2, "2"),
    (4, "3-4"),
    (8, "5-8"),
    (16, "9-16"),
    (usize::MAX, "17+"),
];
/// The probability that each group of tokens is below.
const PROBABILITY_GROUPS: [(f32, &str); 5] = [
    (0.5, "below 0.5"),
    (0.7, "0.5-0.7"),
    (0.9, "0.7-0.9"),
    (0.99, "0.9-0.99"),
    (f32::MAX, "0.99-1"),
];

#[derive(Debug, Clone, Copy, Default)]
struct Tally {
    right: usize,
    total: usize,
}

impl Tally {
    fn add(&mut self, is_right: impl Into<Option<bool>>) {
        if let Some(is_right) = is_right.into() {
            self.right += usize::from(is_right);
            self.total += 1;
        }
    }

    fn share(self) -> f64 {
        self.right as f64 / self.total.max(1) as f64
    }
}

/// A word that was tagged wrongly.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Miss {
    /// Its line in the treebank.
    pub line: u64,
    /// The word.
    pub form: String,
    /// The treebank's inflection.
    pub wanted: String,
    /// The tagger's.
    pub found: String,
    /// Whether the right one was among its readings.
    pub was_offered: bool,
}

/// How well a tagger did. It displays as a report.
///
/// A word is right if it has the treebank's case, number and gender, or its mood, tense, person and
/// number, or like it has none. A feature that either side leaves out does not count.
#[derive(Debug, Clone, Default)]
pub struct Evaluation {
    tags: Tally,
    inflected: Tally,
    offered: Tally,
    lemmas: Tally,
    upos: Tally,
    by_readings: [Tally; READING_GROUPS.len()],
    by_probability: [Tally; PROBABILITY_GROUPS.len()],
    misses: Vec<Miss>,
}

impl Evaluation {
    /// Tags the sentences' tokens and compares.
    pub fn of<'s>(tagger: &mut Tagger, sentences: impl IntoIterator<Item = &'s Sentence>) -> Self {
        let mut evaluation = Self::default();
        for sentence in sentences {
            let tagging = tagger.tag(sentence.tokens.iter().map(|t| gold::token(&t.form)));
            for (at, (token, chosen)) in sentence.tokens.iter().zip(tagging.iter()).enumerate() {
                let Some(label) = Label::of(token) else {
                    continue;
                };
                let readings = tagging.readings(at);
                let was_offered = readings.iter().any(|&r| label.fit(r) <= Fit::Head);
                evaluation.offered.add(was_offered);
                if !evaluation.add(&label, chosen, readings.len()) {
                    let found = gold::inflections(chosen).pop().unwrap_or_default();
                    evaluation.misses.push(Miss {
                        line: token.words[0].line,
                        form: token.form.clone(),
                        wanted: label.inflection().to_string(),
                        found: found.to_string(),
                        was_offered,
                    });
                }
            }
        }
        evaluation
    }

    fn add(&mut self, label: &Label<'_>, chosen: Candidate<'_>, readings: usize) -> bool {
        let is_right = label.fit(chosen) <= Fit::Head;
        self.tags.add(is_right);
        self.inflected.add(label.is_inflected().then_some(is_right));
        self.lemmas.add(label.has_lemma(chosen));
        self.upos.add(label.has_upos(chosen));
        let group = READING_GROUPS.partition_point(|group| group.0 < readings);
        self.by_readings[group].add(is_right);
        let group = PROBABILITY_GROUPS.partition_point(|group| group.0 <= chosen.probability());
        self.by_probability[group].add(is_right);
        is_right
    }

    /// How many words were scored.
    pub fn words(&self) -> usize {
        self.tags.total
    }

    /// The share of them that were right, from 0 to 1.
    pub fn accuracy(&self) -> f64 {
        self.tags.share()
    }

    /// The words that were wrong, in order.
    pub fn misses(&self) -> &[Miss] {
        &self.misses
    }

    /// The misses by what was wanted and what was found, the commonest first.
    fn confusions(&self) -> Vec<Vec<&Miss>> {
        let mut groups: BTreeMap<_, Vec<_>> = BTreeMap::new();
        for miss in &self.misses {
            let group = groups.entry((&miss.wanted, &miss.found)).or_default();
            group.push(miss);
        }
        let mut groups: Vec<_> = groups.into_values().collect();
        groups.sort_by_key(|group| std::cmp::Reverse(group.len()));
        groups
    }
}
