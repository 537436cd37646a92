//! What a treebank says of a token, and which of our readings agree with it.

use palifst_core::LemmaStyle;
use palifst_core::tagger::{Candidate, Token, Word};
use palifst_corpus::conllu;
use std::fmt;

const STYLES: [LemmaStyle; 2] = [LemmaStyle::Dictionary, LemmaStyle::Ud];

/// A treebank's token as the tagger takes it.
pub(crate) fn token(form: &str) -> Token<'_> {
    if form.contains(char::is_alphabetic) {
        Token::Word(form)
    } else if form.contains(char::is_numeric) {
        Token::Number(form)
    } else {
        Token::Punctuation(form)
    }
}

/// The features that count: case, number and gender, or mood, tense, person and number.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(crate) struct Inflection<'t> {
    /// A case, a mood or a verb form. It is empty for a word that is not inflected.
    form: &'t str,
    tense: &'t str,
    person: &'t str,
    number: &'t str,
    gender: &'t str,
}

impl<'t> Inflection<'t> {
    pub fn of(feats: &'t str) -> Self {
        let pairs = feats.split('|').filter_map(|pair| pair.split_once('='));
        let get = |name| pairs.clone().find(|p| p.0 == name).map_or("", |p| p.1);
        let (form, tense) = match (get("Case"), get("Mood"), get("VerbForm"), get("Tense")) {
            ("", "", "Conv" | "Ger", _) => return Self::bare("Conv"),
            ("", "", "Inf", _) => return Self::bare("Inf"),
            ("", "", ..) => return Self::default(),
            ("", "Ind", _, "Aor" | "Imp" | "Impf" | "Perf" | "Pqp") => ("Ind", "Past"),
            ("", "Ind", _, tense) => ("Ind", tense),
            ("", "Cond", ..) => ("Cnd", ""),
            ("", form, ..) | (form, ..) => (form, ""),
        };
        let gender = get("Gender");
        let person = match get("Person") {
            "" if !gender.is_empty() => "3",
            person => person,
        };
        Self {
            form,
            tense,
            person,
            number: get("Number"),
            gender,
        }
    }

    fn bare(form: &'t str) -> Self {
        Self {
            form,
            ..Self::default()
        }
    }

    fn is_inflected(&self) -> bool {
        !self.form.is_empty()
    }

    /// A feature that either side leaves out does not count.
    fn fits(self, other: Self) -> bool {
        let fits = |a: &str, b: &str| a == b || a.is_empty() || b.is_empty();
        self.form == other.form
            && fits(self.tense, other.tense)
            && fits(self.person, other.person)
            && fits(self.number, other.number)
            && fits(self.gender, other.gender)
    }
}

impl fmt::Display for Inflection<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let form = if self.is_inflected() {
            self.form
        } else {
            "uninflected"
        };
        let person = if self.gender.is_empty() {
            self.person
        } else {
            ""
        };
        let values = [form, self.tense, person, self.number, self.gender];
        let values: Vec<_> = values.into_iter().filter(|v| !v.is_empty()).collect();
        f.pad(&values.join("."))
    }
}

/// How well a reading fits a label, the best first.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Fit {
    /// It has the label's inflected words, and no others.
    Exact,
    /// One of its words has the label's last inflection.
    Head,
    /// The same but for gender, on which lexicons differ.
    ButForGender,
    Wrong,
}

/// The label of a token.
pub(crate) struct Label<'t> {
    inflected: Vec<Inflection<'t>>,
    /// Its last inflected word, or else its last word.
    head: &'t conllu::Word,
}

/// The inflections of a reading's inflected words.
pub(crate) fn inflections<'t>(reading: Candidate<'t>) -> Vec<Inflection<'t>> {
    let all = reading.words().map(|word| Inflection::of(word.feats()));
    all.filter(Inflection::is_inflected).collect()
}

impl<'t> Label<'t> {
    /// `None` for what is no word, or is marked `Unscored=Yes`.
    pub fn of(gold: &'t conllu::Token) -> Option<Self> {
        let is_inflected = |word: &&conllu::Word| Inflection::of(&word.feats).is_inflected();
        let inflected = gold.words.iter().filter(is_inflected);
        let head = inflected.clone().next_back().or(gold.words.last())?;
        let is_word = matches!(token(&gold.form), Token::Word(_));
        (is_word && head.misc_value("Unscored") != Some("Yes")).then(|| Self {
            inflected: inflected.map(|word| Inflection::of(&word.feats)).collect(),
            head,
        })
    }

    pub fn inflection(&self) -> Inflection<'t> {
        self.inflected.last().copied().unwrap_or_default()
    }

    pub fn is_inflected(&self) -> bool {
        !self.inflected.is_empty()
    }

    pub fn fit(&self, reading: Candidate<'_>) -> Fit {
        let (ours, wanted) = (inflections(reading), self.inflection());
        let is_stem = reading.words().any(|word| word.tag().is_stem());
        let has = |wanted: Inflection<'_>| ours.iter().any(|found| found.fits(wanted));
        if ours.len() == self.inflected.len()
            && ours.iter().zip(&self.inflected).all(|(a, b)| a.fits(*b))
        {
            match is_stem == self.head.feature("Compound").is_some() {
                true => Fit::Exact,
                false => Fit::Head,
            }
        } else if has(wanted) {
            Fit::Head
        } else if has(Inflection {
            gender: "",
            ..wanted
        }) {
            Fit::ButForGender
        } else {
            Fit::Wrong
        }
    }

    /// Whether some word or member has the label's lemma, in either style. `None` if it has none.
    pub fn has_lemma(&self, reading: Candidate<'_>) -> Option<bool> {
        let wanted = self.head.lemma.to_lowercase();
        let is_it = |word: Word<'_>| STYLES.iter().any(|&style| word.lemma_in(style) == wanted);
        (wanted != "_").then(|| reading.words().chain(reading.parts()).any(is_it))
    }

    /// The same for the part of speech.
    pub fn has_upos(&self, reading: Candidate<'_>) -> Option<bool> {
        let wanted = &self.head.upos;
        let is_it = |word: Word<'_>| STYLES.iter().any(|&s| word.upos_in(s).as_str() == wanted);
        (wanted != "_").then(|| reading.words().any(is_it))
    }

    /// The bits, by lexicon rank, of the readings that fit best. `None` if none fits.
    pub fn allowed(&self, readings: &[Candidate<'_>]) -> Option<u32> {
        let rank = |&reading: &Candidate<'_>| {
            let lacks = |found: Option<bool>| found == Some(false);
            (self.fit(reading), lacks(self.has_lemma(reading)))
        };
        let best = readings.iter().map(rank).min()?;
        let fitting = readings.iter().filter(|reading| rank(reading) == best);
        (best.0 != Fit::Wrong).then(|| fitting.map(|r| 1 << r.lexicon_rank()).sum())
    }
}
