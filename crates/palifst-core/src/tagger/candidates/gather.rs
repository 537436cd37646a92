//! From a word's likely divisions to its readings: one analysis for each word of a division.

use super::MOST_READINGS;
use super::draft::Draft;
use super::places::{Analysis, Places};
use crate::alphabet::Spelled;
use crate::tagger::across::Variant;
use crate::tagger::hash::mix;
use crate::tagger::tags::Tags;
use crate::{Analyzer, Split, SplitOptions};
use std::ops::Range;

const MOST_DIVISIONS: usize = 3;
/// Divisions further behind the best than this are left out.
const DIVISION_BEAM: f32 = 5.0;
/// The same for readings.
const READING_BEAM: f32 = 12.0;
/// The same for the analyses of a particle that is joined to another word.
const PARTICLE_BEAM: f32 = 2.0;

/// A reading: a division, and the analysis of each of its words.
#[derive(Clone, Default)]
pub(super) struct Way {
    pub places: Range<usize>,
    /// The analysis of each of the last words, a byte for each. Earlier words have their first.
    choices: u64,
    /// Equal for ways with the same lemmas and features.
    key: u64,
    pub division_cost: f32,
    pub analysis_cost: f32,
}

impl Way {
    const MOST_CHOICES: usize = size_of::<u64>();

    fn cost(&self) -> f32 {
        self.division_cost + self.analysis_cost
    }

    fn then(&self, choice: u8, analysis: &Analysis<'_>) -> Self {
        Self {
            choices: self.choices << 8 | u64::from(choice),
            key: mix(self.key, analysis.key),
            analysis_cost: self.analysis_cost + analysis.cost,
            ..self.clone()
        }
    }

    /// Which of its analyses the word in a place has.
    pub fn choice(&self, place: usize) -> usize {
        let bytes = self.choices.to_le_bytes();
        (bytes.get(self.places.end - 1 - place)).map_or(0, |&byte| byte.into())
    }
}

/// Adds the readings of a word and its variants to a draft.
pub(super) fn gather(
    analyzer: &Analyzer,
    tags: &Tags,
    word: Option<&Spelled>,
    variants: &[Variant],
    draft: &mut Draft,
) {
    let splits = likely_splits(analyzer, word, variants);
    let (mut places, mut ways) = (Places::new(), Vec::with_capacity(24));
    for (division_cost, split) in &splits {
        let start = Way {
            places: places.add(split, tags),
            division_cost: *division_cost,
            ..Way::default()
        };
        add_combinations(&places, start, &mut ways);
    }
    if splits.len() > 1 {
        ways.sort_by(|a, b| a.cost().total_cmp(&b.cost()));
    }
    let mut kept = 0;
    for index in 0..ways.len() {
        let way = &ways[index];
        if kept < MOST_READINGS && ways[..kept].iter().all(|other| other.key != way.key) {
            ways.swap(kept, index);
            kept += 1;
        }
    }
    draft.add_readings(&places, &ways[..kept]);
}

/// The divisions of a word and its variants, each with how far it is behind the best.
fn likely_splits<'a>(
    analyzer: &'a Analyzer,
    word: Option<&Spelled>,
    variants: &[Variant],
) -> Vec<(f32, Split<'a>)> {
    let options = SplitOptions {
        top: MOST_DIVISIONS,
        likely_only: true,
        ..SplitOptions::default()
    };
    let mut splits = Vec::new();
    let mut add = |found: Vec<Split<'a>>, penalty: f32| {
        let best = found.first().map(|best| (best.cost(), best.confidence()));
        let (cost, confidence) = best.unwrap_or_default();
        let behind = |split: &Split<'_>| (confidence / split.confidence()).ln();
        splits.extend(found.into_iter().map(|s| (penalty + cost + behind(&s), s)));
    };
    if let Some(word) = word {
        add(analyzer.pack().splits(word, &options), 0.0);
    }
    for variant in variants {
        let found = analyzer.split_with(&variant.form, &options);
        add(found.unwrap_or_default(), variant.cost);
    }
    splits.sort_by(|a, b| a.0.total_cmp(&b.0));
    let best = splits.first().map_or(0.0, |best| best.0);
    splits.iter_mut().for_each(|split| split.0 -= best);
    splits.retain(|split| split.0 <= DIVISION_BEAM);
    splits
}

/// Adds the cheapest ways to choose an analysis in each place of a division, in order of cost.
fn add_combinations(places: &Places<'_, '_>, start: Way, ways: &mut Vec<Way>) {
    let (first, own) = (ways.len(), &places.all[start.places.clone()]);
    ways.push(start);
    for (index, place) in own.iter().enumerate() {
        let analyses = &places.analyses[place.analyses.clone()];
        let is_particle = own.len() > 1 && !analyses[0].tag.is_inflected();
        let has_choice = own.len() - index <= Way::MOST_CHOICES;
        let shorter = first..ways.len();
        for way in shorter.clone() {
            for (analysis, choice) in analyses.iter().zip(0..=u8::MAX * u8::from(has_choice)) {
                let longer = ways[way].then(choice, analysis);
                if (!is_particle || analysis.tag.is_inflected() || analysis.cost <= PARTICLE_BEAM)
                    && longer.cost() <= READING_BEAM
                {
                    ways.push(longer);
                }
            }
        }
        ways.drain(shorter);
        ways[first..].sort_by(|a, b| a.analysis_cost.total_cmp(&b.analysis_cost));
        ways.truncate(first + 2 * MOST_READINGS);
    }
}
