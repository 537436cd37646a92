//! Analysing one word: the lexicon, then other spellings, then the splitter and the guesser.

use crate::alphabet::Spelled;
use crate::analysis::{Analysis, LemmaStyle, Source};
use crate::guess::Shortlist;
use crate::pack::Pack;
use crate::split::{Split, SplitOptions};
use crate::{Analyzer, Error, Upos, WordClass};
use std::sync::Arc;

/// A division with less confidence adds no analyses, unless it is the best.
const LEAST_CONFIDENCE: f32 = 0.05;

/// Where a lookup may find its answers.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Mode {
    /// The lexicon, and for other words the splitter and the guesser.
    #[default]
    Full,
    /// The lexicon alone.
    LexiconOnly,
    /// Endings alone. Of the lexicon, only pronouns, numerals and indeclinables are known.
    RulesOnly,
}

/// How to look a word up. Start from the default and set what you need.
#[derive(Debug, Clone, Copy, Default)]
#[non_exhaustive]
pub struct LookupOptions {
    /// Where answers may come from.
    pub mode: Mode,
    /// The parts of speech that are wanted.
    pub class: WordClass,
    /// Whether a letter typed with no diacritic may stand for one that has some. An analysis of a
    /// word so restored has it among its [`parts`](Analysis::parts).
    pub loose: bool,
}

impl Analyzer {
    /// Every analysis of a word, the likeliest first. There is always one: a word that is not of the
    /// language has the source [`Source::None`].
    pub fn lookup(&self, word: &str) -> Result<Vec<Analysis<'_>>, Error> {
        self.lookup_with(word, &LookupOptions::default())
    }

    /// [`lookup`](Self::lookup), with options.
    pub fn lookup_with(
        &self,
        word: &str,
        options: &LookupOptions,
    ) -> Result<Vec<Analysis<'_>>, Error> {
        let pack = self.pack();
        let mut analyses = self
            .spell(word)?
            .map(|word| match options.loose {
                true => pack.loose_analyses(&word, options),
                false => pack.analyses(&word, options),
            })
            .unwrap_or_default();
        if analyses.is_empty() {
            analyses.push(Analysis::none(pack, word.to_owned()));
        }
        Ok(analyses)
    }

    /// The lemmas that a word may have, with their parts of speech, the likeliest first.
    pub fn lemmatize(&self, word: &str) -> Result<Vec<(String, Upos)>, Error> {
        self.lemmatize_with(word, &LookupOptions::default(), LemmaStyle::default())
    }

    /// [`lemmatize`](Self::lemmatize), with options and in a style.
    pub fn lemmatize_with(
        &self,
        word: &str,
        options: &LookupOptions,
        style: LemmaStyle,
    ) -> Result<Vec<(String, Upos)>, Error> {
        let mut lemmas = Vec::new();
        for analysis in self.lookup_with(word, options)? {
            let lemma = (
                analysis.lemma_in(style).into_owned(),
                analysis.upos_in(style),
            );
            if !lemmas.contains(&lemma) {
                lemmas.push(lemma);
            }
        }
        Ok(lemmas)
    }
}

impl<'a> Pack<'a> {
    fn analyses(&'a self, word: &Spelled, options: &LookupOptions) -> Vec<Analysis<'a>> {
        let wanted = |upos| options.class.contains(upos);
        let is_open = |upos| {
            matches!(
                upos,
                Upos::Noun | Upos::ProperNoun | Upos::Adjective | Upos::Verb
            )
        };
        let listed = |letters: &[u8]| {
            self.listed(letters, |upos| {
                wanted(upos) && !(options.mode == Mode::RulesOnly && is_open(upos))
            })
        };
        let mut analyses = Vec::new();
        if word.boundaries.is_empty() || options.mode != Mode::Full {
            analyses = listed(&word.letters);
            if analyses.is_empty() {
                let variants = self.respellings(&word.letters);
                analyses = variants
                    .iter()
                    .map(|variant| listed(variant))
                    .find(|found| !found.is_empty())
                    .unwrap_or_default();
            }
        }
        if analyses.is_empty() && options.mode == Mode::Full {
            let splits = self.splits(
                word,
                &SplitOptions {
                    top: 3,
                    likely_only: true,
                    ..SplitOptions::default()
                },
            );
            analyses = analyses_of(&splits);
            analyses.retain(|analysis| wanted(analysis.tag.upos()));
        }
        if analyses.is_empty() && options.mode != Mode::LexiconOnly {
            analyses = self.guessed(&word.letters, options.class);
        }
        analyses
    }

    /// The analyses of each listed word that `typed` could be, or else of its best restoration.
    fn loose_analyses(&'a self, typed: &Spelled, options: &LookupOptions) -> Vec<Analysis<'a>> {
        let restored = |word: &Spelled| {
            let mut analyses = self.analyses(word, options);
            if word.letters != typed.letters {
                let text = self.alphabet.decode(&word.letters);
                let whole = (Arc::from([text.clone()]), Arc::from(text));
                for analysis in analyses.iter_mut().filter(|found| found.parts().is_empty()) {
                    analysis.division = Some(whole.clone());
                }
            }
            analyses
        };
        let mut spellings = vec![typed.letters.clone()];
        spellings.extend(self.respellings(&typed.letters));
        for spelling in spellings {
            let mut listed = self.listed_with_marks(&spelling);
            listed.sort_by_key(|letters| *letters != typed.letters);
            let words = listed.into_iter().map(|letters| Spelled {
                letters,
                boundaries: typed.boundaries.clone(),
            });
            let mut analyses: Vec<_> = words.flat_map(|word| restored(&word)).collect();
            if analyses.iter().any(|found| found.source != Source::Guess) {
                analyses.retain(|found| found.source != Source::Guess);
                return analyses;
            }
        }
        match options.mode {
            Mode::Full => restored(&self.best_with_marks(typed)),
            _ => restored(typed),
        }
    }

    fn listed(&'a self, letters: &[u8], wanted: impl Fn(Upos) -> bool) -> Vec<Analysis<'a>> {
        let mut analyses = Vec::new();
        for item in self.words(letters).filter(|item| wanted(item.entry.upos())) {
            let lemma = item.entry.lemma().into();
            Analysis::extend(
                &mut analyses,
                item,
                lemma,
                Some(item.entry),
                Source::Lexicon,
                item.word_cost(),
            );
        }
        analyses
    }

    fn guessed(&'a self, letters: &[u8], class: WordClass) -> Vec<Analysis<'a>> {
        let mut analyses = Vec::new();
        if !self.is_well_formed(letters) {
            return analyses;
        }
        let guesses = self
            .guesses(letters)
            .filter(|guess| class.contains(guess.item.entry.upos()));
        let mut guesses: Vec<_> = guesses
            .map(|guess| (guess.cost + guess.item.ending_cost(), guess))
            .collect();
        Shortlist::OF_A_WORD.keep(&mut guesses, |guess| guess.0);
        for (cost, guess) in guesses {
            let lemma = self.alphabet.decode(&letters[..guess.stem_len]) + guess.item.entry.lemma();
            Analysis::extend(
                &mut analyses,
                guess.item,
                lemma.into(),
                None,
                Source::Guess,
                cost,
            );
        }
        analyses
    }
}

/// The analyses of each likely division's first word, and then of its other inflected words.
fn analyses_of<'a>(splits: &[Split<'a>]) -> Vec<Analysis<'a>> {
    let mut analyses: Vec<Analysis<'a>> = Vec::new();
    let likely = splits
        .iter()
        .enumerate()
        .take_while(|(rank, split)| *rank == 0 || split.confidence() >= LEAST_CONFIDENCE);
    for (_, split) in likely {
        let mut parts: Arc<[String]> = split.parts().map(|part| part.text()).collect();
        if parts.len() == 1 {
            parts = Arc::new([]);
        }
        let source = split.is_guess().then_some(Source::Guess);
        for (index, word) in split.words().enumerate() {
            let found = word.analyses();
            if index > 0 && !found.first().is_some_and(|best| best.tag.is_inflected()) {
                continue;
            }
            let text: Arc<str> = word.text().into();
            for mut analysis in found {
                let is_same = |other: &Analysis<'_>| {
                    other.tag == analysis.tag && other.lemma == analysis.lemma
                };
                if !analyses.iter().any(is_same) {
                    analysis.source = source.unwrap_or(analysis.source);
                    analysis.cost += split.cost();
                    analysis.division = Some((parts.clone(), text.clone()));
                    analyses.push(analysis);
                }
            }
        }
    }
    analyses
}
