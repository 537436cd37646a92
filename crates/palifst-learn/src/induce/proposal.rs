//! A lemma and paradigm, weighed by the forms of its table that the corpus has.

use super::habits::Habits;
use super::survey::{Corpus, Hint, Status};
use palifst_core::{Analyzer, Entry, GenerateOptions, Tag, Upos};
use std::collections::{BTreeMap, HashSet};

/// Shorter stems match by chance, and then cut other words to pieces.
pub(super) const SHORTEST_LEMMA: usize = 5;
/// What it is worth, in nats, to explain a word that would otherwise need a stem of its own.
const WORD_GAIN: f64 = 12.0;
/// What it is worth to be a listed word with affixes.
const AFFIX_GAIN: f64 = 4.0;
/// The chances of a proposal's forms must average this in nats: rare endings alone prove nothing.
const LEAST_MEAN_CHANCE: f64 = -4.6;

#[derive(Clone, Copy)]
pub(super) struct Attested<'c> {
    pub text: &'c str,
    pub count: u64,
    chance: f64,
    /// Whether it shows that the lemma is right.
    is_telling: bool,
    /// Whether the grammar marks its ending as rare or the like.
    is_marked: bool,
}

#[derive(Clone)]
pub(super) struct Proposal<'c> {
    pub hint: &'c Hint<'c>,
    /// The gender of a noun.
    pub gender: Option<&'c str>,
    pub base: Option<Entry<'c>>,
    /// The unknown words in its table.
    pub forms: Vec<Attested<'c>>,
    /// How many words in its table have another explanation.
    explained: usize,
    prior: f64,
}

impl<'c> Proposal<'c> {
    pub fn weigh(
        analyzer: &'c Analyzer,
        hint: &'c Hint<'c>,
        corpus: &'c Corpus<'c>,
        habits: &Habits<'_>,
    ) -> Option<Self> {
        let Hint {
            lemma, paradigm, ..
        } = hint;
        if lemma.chars().count() < SHORTEST_LEMMA || !analyzer.entries_for(lemma).is_empty() {
            return None;
        }
        let mut options = GenerateOptions::default();
        options.paradigm = Some((*paradigm).to_owned());
        options.class = hint.upos.into();
        let table = analyzer.generate_with(lemma, &options).ok()?.pop()?.forms;
        let mut cells: BTreeMap<&str, Vec<Tag<'_>>> = BTreeMap::new();
        for form in table.iter().filter(|form| !form.tag.is_stem()) {
            cells.entry(&form.text).or_default().push(form.tag);
        }
        let mut proposal = Self {
            hint,
            gender: (table.iter().filter(|_| hint.upos == Upos::Noun))
                .find_map(|form| form.tag.feature("Gender")),
            base: None,
            forms: Vec::new(),
            explained: 0,
            prior: habits.of_lemma(paradigm, lemma),
        };
        for (form, tags) in cells {
            let Some((text, word)) = corpus.0.get_key_value(form) else {
                continue;
            };
            let attested = |is_telling| Attested {
                text,
                count: word.count,
                chance: habits.of_form(paradigm, lemma, form),
                is_telling,
                is_marked: tags.iter().all(|tag| tag.is_marked()),
            };
            match &word.status {
                Status::Explained => proposal.explained += 1,
                Status::Doubtful => proposal.forms.push(attested(false)),
                Status::Unknown(unknown) => {
                    if unknown.by_affixes.contains(hint) {
                        proposal.base = proposal.base.or(unknown.base);
                    } else if unknown.is_conjugated
                        && unknown.by_affixes.iter().all(|other| other.lemma != *lemma)
                    {
                        proposal.explained += 1;
                        continue;
                    }
                    let is_telling = tags.iter().copied().any(is_telling);
                    proposal.forms.push(attested(is_telling));
                }
            }
        }
        Some(proposal)
    }

    /// What is left of it when other new lemmas have taken some words.
    pub fn without(&self, taken: &HashSet<&str>) -> Self {
        let mut left = self.clone();
        left.forms.retain(|form| !taken.contains(form.text));
        left.explained += self.forms.len() - left.forms.len();
        left
    }

    pub fn score(&self) -> f64 {
        let gain = WORD_GAIN * self.forms.len() as f64 + self.base.map_or(0.0, |_| AFFIX_GAIN);
        self.prior + self.chance() + gain
    }

    fn chance(&self) -> f64 {
        self.forms.iter().map(|form| form.chance).sum()
    }

    /// A table that is mostly another word's forms, or has only odd ones, matched by chance.
    pub fn is_credible(&self) -> bool {
        self.forms.len() > self.explained
            && self.forms.iter().any(|form| form.is_telling)
            && self.chance() >= LEAST_MEAN_CHANCE * self.forms.len() as f64
    }

    /// Whether it has all the other's forms, with no more recourse to marked endings.
    pub fn covers(&self, other: &Self) -> bool {
        other.forms.iter().all(|theirs| {
            let mut ours = self.forms.iter();
            ours.any(|ours| ours.text == theirs.text && (theirs.is_marked || !ours.is_marked))
        })
    }
}

/// A verb is cited by its present, which its past and its non-finite forms need not resemble.
fn is_telling(tag: Tag<'_>) -> bool {
    let is_from_present = tag.feature("Mood").is_some_and(|mood| mood != "Cnd")
        && !matches!(tag.feature("Tense"), Some("Past" | "Fut"));
    !tag.is_marked() && (tag.feature("Case").is_some() || is_from_present)
}
