//! What the listed words show of each paradigm: how its lemmas end, and which forms a text has.

use super::survey::Corpus;
use palifst_core::{Analyzer, Entry};
use std::collections::HashMap;

/// New words are rare ones, so only lemmas with at most this many attested forms show their habits.
const MOST_FORMS: usize = 10;
/// How many of a lemma's last characters tell of its paradigm.
const TELLING_CHARACTERS: usize = 4;
/// The chance of a character that nothing is known about.
const ANY_CHARACTER: f64 = 0.08;
/// The chance of a form that no listed word of the paradigm has in the corpus.
const ANY_ENDING: f64 = 0.002;
/// How many observations those two chances are worth.
const SMOOTHING: f64 = 5.0;

#[derive(Default)]
struct Paradigm {
    /// How many lemmas end so. All end in the empty string.
    lemma_ends: HashMap<String, f64>,
    endings: HashMap<String, f64>,
    forms: f64,
}

#[derive(Default)]
pub(super) struct Habits<'a> {
    paradigms: HashMap<&'a str, Paradigm>,
    unseen: Paradigm,
    lemmas: f64,
}

impl<'a> Habits<'a> {
    pub fn learn(analyzer: &'a Analyzer, corpus: &Corpus<'_>) -> Self {
        let mut attested: HashMap<usize, (Entry<'a>, Vec<&str>)> = HashMap::new();
        for word in corpus.0.keys() {
            if let Some(entry) = analyzer.readings(word).next().map(|best| best.entry) {
                let (_, forms) = attested.entry(entry.index()).or_insert((entry, Vec::new()));
                forms.push(word);
            }
        }
        let mut habits = Self::default();
        for entry in analyzer.entries().filter(|entry| !entry.is_affix()) {
            let forms = attested.get(&entry.index()).map_or(&[][..], |seen| &seen.1);
            if forms.is_empty() && entry.base().is_some() {
                continue;
            }
            let paradigm = habits.paradigms.entry(entry.paradigm()).or_default();
            habits.lemmas += 1.0;
            for end in ends(entry.lemma()).take(TELLING_CHARACTERS + 1) {
                *paradigm.lemma_ends.entry(end.to_owned()).or_default() += 1.0;
            }
            for form in forms.iter().filter(|_| forms.len() <= MOST_FORMS) {
                let ending = ending(entry.lemma(), form).to_owned();
                *paradigm.endings.entry(ending).or_default() += 1.0;
                paradigm.forms += 1.0;
            }
        }
        habits
    }

    fn paradigm(&self, name: &str) -> &Paradigm {
        self.paradigms.get(name).unwrap_or(&self.unseen)
    }

    /// The log chance that a new word is of this paradigm and is spelled so.
    pub fn of_lemma(&self, paradigm: &str, lemma: &str) -> f64 {
        let counts = &self.paradigm(paradigm).lemma_ends;
        let count = |end: &str| counts.get(end).copied().unwrap_or_default();
        let steps = ends(lemma).zip(ends(lemma).skip(1)).enumerate();
        let spelling = steps.map(|(known, (shorter, longer))| match known {
            TELLING_CHARACTERS.. => ANY_CHARACTER,
            _ => (count(longer) + SMOOTHING * ANY_CHARACTER) / (count(shorter) + SMOOTHING),
        });
        ((count("") + 1.0) / (self.lemmas + 1.0)).ln() + spelling.map(f64::ln).sum::<f64>()
    }

    /// The log chance that an attested form of such a lemma is this one.
    pub fn of_form(&self, paradigm: &str, lemma: &str, form: &str) -> f64 {
        let paradigm = self.paradigm(paradigm);
        let count = paradigm.endings.get(ending(lemma, form));
        ((count.unwrap_or(&0.0) + SMOOTHING * ANY_ENDING) / (paradigm.forms + SMOOTHING)).ln()
    }
}

/// The ends of a text, from the empty one to all of it.
fn ends(text: &str) -> impl Iterator<Item = &str> {
    let starts = text.char_indices().rev().map(|(at, _)| at);
    std::iter::once("").chain(starts.map(|at| &text[at..]))
}

/// The form from the last character of the lemma on, or from where they differ if that is sooner.
fn ending<'f>(lemma: &str, form: &'f str) -> &'f str {
    let mut stem = lemma.chars();
    stem.next_back();
    let same = stem.zip(form.chars()).take_while(|(a, b)| a == b);
    &form[same.map(|(a, _)| a.len_utf8()).sum()..]
}
