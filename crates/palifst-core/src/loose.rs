//! Words typed without their diacritics. A letter's plain form is its spelling less the marks.

use crate::alphabet::Spelled;
use crate::pack::{Cursor, Pack};
use crate::split::SplitOptions;
use unicode_normalization::char::{decompose_canonical, is_combining_mark};

/// An unlisted word is restored by trial, which for a longer one would take too long.
const LONGEST_BY_TRIAL: usize = 48;
/// How many spellings each round of trials goes on from.
const TRIAL_BEAM: usize = 4;
/// Trials stop after this many rounds with no gain. A word may need two marks to be recognised.
const PATIENCE: usize = 2;
/// What each added mark costs, in nats, so that none is added for a slight gain.
const MARK_COST: f32 = 1.0;

/// A spelling without its marks.
fn plain(spelling: &str) -> String {
    let mut plain = String::new();
    for character in spelling.chars() {
        decompose_canonical(character, |part| {
            plain.extend(Some(part).filter(|&part| !is_combining_mark(part)));
        });
    }
    plain
}

/// For each letter, the marked letters that it may stand for.
struct Marked([Vec<u8>; 64]);

impl Marked {
    fn new(pack: &Pack<'_>) -> Self {
        let mut marked = Self(std::array::from_fn(|_| Vec::new()));
        for letter in 1..64 {
            let spelling = pack.alphabet.spelling(letter);
            if !spelling.is_ascii()
                && let Some(&[bare]) = pack.alphabet.encode(&plain(spelling)).as_deref()
                && bare != letter
            {
                marked.0[usize::from(bare)].push(letter);
            }
        }
        marked
    }

    fn of(&self, typed: u8) -> impl Iterator<Item = u8> {
        self.0[usize::from(typed)].iter().copied()
    }
}

impl<'a> Pack<'a> {
    /// The listed words that are `typed` with any marks added, the likeliest first.
    pub(crate) fn listed_with_marks(&'a self, typed: &[u8]) -> Vec<Vec<u8>> {
        let marked = Marked::new(self);
        let mut walks = vec![(Cursor::new(&self.forms), Vec::new())];
        for &letter in typed {
            let mut longer = Vec::new();
            for (cursor, letters) in &walks {
                for letter in marked.of(letter).chain([letter]) {
                    if let Some(next) = cursor.step(letter) {
                        longer.push((next, [letters, &[letter][..]].concat()));
                    }
                }
            }
            walks = longer;
        }
        self.likeliest_first(walks.into_iter().map(|(_, letters)| letters))
    }

    /// The spelling of an unlisted word, with marks added, that splits best.
    pub(crate) fn best_with_marks(&'a self, typed: &Spelled) -> Spelled {
        if typed.letters.len() > LONGEST_BY_TRIAL {
            return typed.clone();
        }
        let marked = Marked::new(self);
        let options = SplitOptions {
            top: 1,
            likely_only: true,
            ..SplitOptions::default()
        };
        let cost = |word: &Spelled| {
            let best = self.splits(word, &options).into_iter().next();
            best.map_or(f32::INFINITY, |split| split.cost())
        };
        let mut best = (cost(typed), typed.clone());
        let (mut beam, mut marks, mut idle) = (vec![best.clone()], 0.0, 0);
        while idle < PATIENCE && !beam.is_empty() {
            marks += MARK_COST;
            let mut trials: Vec<(f32, Spelled)> = Vec::new();
            for (_, word) in &beam {
                for (at, &letter) in word.letters.iter().enumerate() {
                    for letter in marked.of(letter) {
                        let mut trial = word.clone();
                        trial.letters[at] = letter;
                        if trials.iter().all(|seen| seen.1.letters != trial.letters) {
                            trials.push((cost(&trial) + marks, trial));
                        }
                    }
                }
            }
            trials.sort_by(|a, b| a.0.total_cmp(&b.0));
            trials.truncate(TRIAL_BEAM);
            match trials.first() {
                Some(first) if first.0 < best.0 => (best, idle) = (first.clone(), 0),
                _ => idle += 1,
            }
            beam = trials;
        }
        best.1
    }
}
