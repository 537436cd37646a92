//! Turns the counts of lemmas into costs.

use super::entries::Word;
use super::writer::cost;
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

pub(super) fn assign(words: &mut [Word<'_>]) {
    let listed = || words.iter().filter(|word| !word.is_template());
    let total = |place: Use| {
        listed()
            .map(|word| word.counts[place as usize])
            .sum::<f64>()
    };
    let totals = [Use::Word, Use::Attached, Use::Member, Use::Head].map(total);
    let all_priors: f64 = listed().map(prior).sum();
    let all_appeal: f64 = listed().map(appeal).sum();
    let mut paradigm_sizes: HashMap<usize, f64> = HashMap::new();
    for word in listed() {
        *paradigm_sizes.entry(word.entry.key.paradigm).or_default() +=
            prior(word).min(PRIOR_OF_ROW);
    }
    for word in words {
        let unseen = appeal(word) / all_appeal;
        word.costs = std::array::from_fn(|place| match place {
            _ if word.is_template() => {
                let size =
                    paradigm_sizes.get(&word.entry.key.paradigm).unwrap_or(&0.0) + PRIOR_OF_ROW;
                // The ending of a derived lemma, such as -amāna, is longer than its paradigm needs.
                cost(size / (all_priors + 1.0) * if word.is_row { 1.0 } else { 0.1 })
            }
            0 => cost(
                (word.counts[0]
                    + prior(word)
                    + (word.counts[2] + word.counts[3]) * UNSEEN_SHARE * 0.1)
                    / (totals[0] + all_priors),
            ),
            _ if word.entry.stands_alone => cost(0.0),
            _ => {
                let strength = UNSEEN_SHARE * totals[place] + 1.0;
                cost((word.counts[place] + strength * unseen) / (totals[place] + strength))
            }
        });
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
