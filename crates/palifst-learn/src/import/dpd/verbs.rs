//! Leads the aorists, absolutives and participles that DPD files apart back to their verbs.

use super::Word;
use super::construction::Pieces;
use crate::import::Result;
use crate::import::analyzer_of;
use crate::import::report::Report;
use crate::import::rows::{Row, lexicon};
use palifst_compile::Sources;
use palifst_core::{Analysis, Analyzer, LookupOptions, Mode, Upos};
use std::collections::{BTreeMap, HashMap};

/// The rows of the words, with each verb's forms as its parts.
pub(super) fn gather(
    words: Vec<Word<'_>>,
    pieces: &Pieces<'_>,
    sources: &Sources,
    report: &mut Report,
) -> Result<Vec<Row>> {
    let mut with_presents = sources.clone();
    let presents = words.iter().filter(|word| word.is_present());
    with_presents.add_text(
        "dpd/lexicon/presents.tsv",
        &lexicon(presents.map(|word| &word.row)),
    )?;
    let analyzer = analyzer_of(&with_presents)?;
    let verbs = Verbs::new(&words, pieces, &analyzer);

    let mut rows = Vec::new();
    for word in &words {
        let verb = verbs.of(word);
        if let Some(verb) = verb {
            let mut row = Row::new(&verb.lemma, &verb.pos, &verb.paradigm);
            row.parts.push(format!(
                "{}={}@{}",
                word.rule.part, word.row.lemma, word.row.paradigm
            ));
            rows.push(row);
        }
        if word.is_form() && verb.is_some() {
            report.parts += 1;
        } else if word.is_form() && !word.readings(&analyzer, Mode::Full).is_empty() {
            report.skip(
                "a verb form that lookup already traces to its verb",
                &word.row.lemma,
            );
        } else {
            report.entries += 1;
            rows.push(word.row.clone());
        }
    }
    Ok(rows)
}

impl Word<'_> {
    /// Whether it is a form of a verb and no lemma of its own, as a participle is.
    pub(super) fn is_form(&self) -> bool {
        !self.rule.features.is_empty()
    }

    pub(super) fn is_present(&self) -> bool {
        self.row.is_verb() && ["", "caus", "pass"].contains(&self.rule.part)
    }

    /// Its analyses as a form of a listed verb.
    fn readings<'a>(&self, analyzer: &'a Analyzer, mode: Mode) -> Vec<Analysis<'a>> {
        let mut options = LookupOptions::default();
        options.mode = mode;
        let mut readings = analyzer
            .lookup_with(&self.row.lemma, &options)
            .unwrap_or_default();
        readings.retain(|reading| {
            reading.entry.is_some()
                && reading
                    .tag
                    .feats()
                    .split('|')
                    .any(|feature| feature == self.rule.features)
        });
        readings
    }
}

type Votes<'w> = BTreeMap<&'w str, usize>;

/// The present verbs, and what leads to them.
struct Verbs<'w> {
    pieces: &'w Pieces<'w>,
    analyzer: &'w Analyzer,
    by_lemma: HashMap<&'w str, &'w Row>,
    by_stem: HashMap<(String, String), &'w Row>,
    /// The verbs that the known forms with these preverbs and this root belong to.
    by_root: HashMap<(String, String), Votes<'w>>,
    /// The same with any preverbs.
    of_root: HashMap<String, Votes<'w>>,
    stems: HashMap<&'w str, String>,
}

impl<'w> Verbs<'w> {
    fn new(words: &'w [Word<'w>], pieces: &'w Pieces<'w>, analyzer: &'w Analyzer) -> Self {
        let mut verbs = Self {
            pieces,
            analyzer,
            by_lemma: HashMap::new(),
            by_stem: HashMap::new(),
            by_root: HashMap::new(),
            of_root: HashMap::new(),
            stems: HashMap::new(),
        };
        for Word { headword, row, .. } in words.iter().filter(|word| word.is_present()) {
            verbs.by_lemma.entry(&row.lemma).or_insert(row);
            if let Some(verb) = pieces.verb(&headword.construction, "") {
                verbs.stems.entry(&row.lemma).or_insert(verb.base.clone());
                verbs
                    .by_stem
                    .entry((verb.preverbs, verb.base))
                    .or_insert(row);
            }
        }
        for word in words
            .iter()
            .filter(|word| word.row.is_verb() && !word.is_present())
        {
            if let Some(built) = pieces
                .verb(&word.headword.construction, word.rule.part)
                .filter(|built| built.is_root)
                && let Some(verb) = verbs.named(word).or_else(|| verbs.inflected(word))
            {
                let all = verbs.of_root.entry(built.base.clone()).or_default();
                let own = verbs
                    .by_root
                    .entry((built.preverbs, built.base))
                    .or_default();
                for votes in [all, own] {
                    *votes.entry(&verb.lemma).or_default() += 1;
                }
            }
        }
        verbs
    }

    fn of(&self, word: &Word<'_>) -> Option<&'w Row> {
        if word.rule.part.is_empty() || !word.row.is_verb() {
            return None;
        }
        let verb = match self.named(word) {
            None if !word.is_present() => self.inflected(word).or_else(|| self.constructed(word)),
            named => named,
        };
        verb.filter(|verb| verb.lemma != word.row.lemma)
    }

    /// The backup says it outright: `aor of gacchati`.
    fn named(&self, word: &Word<'_>) -> Option<&'w Row> {
        let (_, rest) = word.headword.grammar.rsplit_once(" of ")?;
        self.by_lemma.get(rest.split([' ', ',']).next()?).copied()
    }

    /// The verb whose table has the form already.
    fn inflected(&self, word: &Word<'_>) -> Option<&'w Row> {
        let present = |lemma: &str| self.by_lemma.get(lemma).copied();
        if word.is_form() {
            let readings = word.readings(self.analyzer, Mode::LexiconOnly);
            return readings.iter().find_map(|reading| present(&reading.lemma));
        }
        let entries = self.analyzer.entries_for(&word.row.lemma).into_iter();
        let mut participles = entries
            .filter(|entry| entry.upos() == Upos::Verb && entry.paradigm() == word.row.paradigm);
        participles.find_map(|entry| present(entry.base()?.lemma()))
    }

    /// The verb with the same preverbs, and the same stem or a stem that the root has elsewhere.
    fn constructed(&self, word: &Word<'_>) -> Option<&'w Row> {
        let built = self
            .pieces
            .verb(&word.headword.construction, word.rule.part)?;
        let with_stem = |stem: &str| {
            self.by_stem
                .get(&(built.preverbs.clone(), stem.to_owned()))
                .copied()
        };
        if !built.is_root {
            return with_stem(&built.base);
        }
        let own = self
            .by_root
            .get(&(built.preverbs.clone(), built.base.clone()));
        likeliest(own)
            .find_map(|lemma| self.by_lemma.get(lemma).copied())
            .or_else(|| with_stem(&built.base))
            .or_else(|| {
                likeliest(self.of_root.get(&built.base))
                    .find_map(|lemma| with_stem(self.stems.get(lemma)?))
            })
    }
}

fn likeliest<'w>(votes: Option<&Votes<'w>>) -> impl Iterator<Item = &'w str> + use<'w> {
    let mut ranked: Vec<_> = votes
        .into_iter()
        .flatten()
        .map(|(&lemma, &count)| (lemma, count))
        .collect();
    ranked.sort_by_key(|&(_, count)| std::cmp::Reverse(count));
    ranked.into_iter().map(|(lemma, _)| lemma)
}
