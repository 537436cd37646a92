//! Turns the counts of lemmas into costs.

use super::entries::Word;
use super::writer::cost;
use crate::grammar::lexicon::Habit;
use palifst_core::Upos;
use palifst_core::internal::{Use, entry_flag};
use std::collections::HashMap;

/// The count that an entry has before any corpus is read.
const PRIOR_OF_ROW: f64 = 0.5;
const PRIOR_OF_LISTED_PART: f64 = 0.2;
const PRIOR_OF_DEFAULT_PART: f64 = 0.01;
const PRIOR_OF_AFFIX: f64 = 50.0;

/// The share of compounds and junctions that is left for words never seen in one.
const UNSEEN_SHARE: f64 = 0.15;
/// A common word enters more compounds than a rare one, but not in proportion.
const FLATTENING: f64 = 0.6;

/// How often a word is taken to stand alone, for each compound that it was seen in.
const ALONE_FOR_EACH_COMPOUND: f64 = 0.015;
/// For a guess such as -amāna, whose ending is longer than its paradigm needs.
const DERIVED_TEMPLATE_SHARE: f64 = 0.1;
const AGAINST_HABIT: f64 = 0.02;

const PLACES: [Use; 4] = [Use::Word, Use::Attached, Use::Member, Use::Head];

pub(super) fn assign(words: &mut [Word<'_>]) {
    let listed = || words.iter().filter(|word| !word.is_template());
    let total = |place: Use| {
        listed()
            .map(|word| word.counts[place as usize])
            .sum::<f64>()
    };
    let totals = PLACES.map(total);
    let all_priors: f64 = listed().map(prior).sum();
    let all_appeal: f64 = listed().map(appeal).sum();
    let mut paradigm_sizes: HashMap<usize, f64> = HashMap::new();
    for word in listed() {
        *paradigm_sizes.entry(word.entry.key.paradigm).or_default() +=
            prior(word).min(PRIOR_OF_ROW);
    }
    for word in words {
        let unseen = appeal(word) / all_appeal;
        let probability = |place: Use| {
            let (seen, total) = (word.counts[place as usize], totals[place as usize]);
            if word.is_template() {
                let size =
                    paradigm_sizes.get(&word.entry.key.paradigm).unwrap_or(&0.0) + PRIOR_OF_ROW;
                size / (all_priors + 1.0)
                    * if word.is_row {
                        1.0
                    } else {
                        DERIVED_TEMPLATE_SHARE
                    }
            } else if place == Use::Word {
                let in_compounds =
                    word.counts[Use::Member as usize] + word.counts[Use::Head as usize];
                (seen + prior(word) + in_compounds * ALONE_FOR_EACH_COMPOUND) / (total + all_priors)
            } else {
                let strength = UNSEEN_SHARE * total + 1.0;
                (seen + strength * unseen) / (total + strength)
            }
        };
        word.costs = PLACES.map(|place| cost(probability(place) * willingness(word, place)));
    }
}

fn willingness(word: &Word<'_>, place: Use) -> f64 {
    match (word.entry.habit, place) {
        (Some(Habit::Alone), Use::Word) | (Some(Habit::Last), Use::Head) => 1.0,
        (Some(Habit::Alone), _) => 0.0,
        (Some(Habit::Last), _) => AGAINST_HABIT,
        // A pronoun's short forms would otherwise be found at the end of every unknown word.
        (None, Use::Head) if word.entry.key.upos == Upos::Pronoun => AGAINST_HABIT,
        (None, _) => 1.0,
    }
}

fn prior(word: &Word<'_>) -> f64 {
    match word.formation {
        _ if word.entry.key.kind & entry_flag::AFFIX != 0 => PRIOR_OF_AFFIX,
        Some(formation) if !word.is_row && formation.is_listed => PRIOR_OF_LISTED_PART,
        Some(_) if !word.is_row => PRIOR_OF_DEFAULT_PART,
        _ => PRIOR_OF_ROW,
    }
}

/// How ready a word is to enter a compound that the corpus did not have.
fn appeal(word: &Word<'_>) -> f64 {
    (word.counts.iter().sum::<f64>() + prior(word)).powf(FLATTENING)
}
