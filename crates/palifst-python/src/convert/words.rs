//! The records of `words.py`.

use super::{Record, grammar, probability, record, tuple};
use palifst::{Analysis, Entry, Form, Inflection, LemmaStyle, Merge, Part, Rewrite, Source, Split};
use pyo3::prelude::*;
use pyo3::types::PyTuple;

/// The analyses of `word`.
pub fn analyses<'py>(
    py: Python<'py>,
    analyses: &[Analysis<'_>],
    word: &str,
    style: LemmaStyle,
) -> PyResult<Vec<Bound<'py, PyAny>>> {
    let each = |found| analysis(py, found, word, style);
    analyses.iter().map(each).collect()
}

fn analysis<'py>(py: Python<'py>, it: &Analysis<'_>, word: &str, style: LemmaStyle) -> Record<'py> {
    let division = it.divide(word);
    let members = it.entry.into_iter().flat_map(Entry::members);
    record!(
        py,
        Analysis(
            it.lemma_in(style),
            it.upos_in(style).as_str(),
            it.tag.feats(),
            grammar(py, it.tag)?,
            it.tag.to_string(),
            it.gloss(),
            it.source.as_str(),
            PyTuple::new(py, it.parts())?,
            tuple(py, members.map(Ok))?,
            it.paradigm(),
            it.entry.and_then(Entry::base).map(Entry::lemma),
            it.entry.and_then(Entry::dictionary_id),
            division.prefix,
            division.stem,
            division.ending,
        )
    )
}

pub fn inflection<'py>(py: Python<'py>, it: &Inflection<'_>) -> Record<'py> {
    let source = it.entry.map_or(Source::Guess, |_| Source::Lexicon);
    record!(
        py,
        Inflection(
            &it.lemma,
            it.upos.as_str(),
            it.paradigm,
            it.entry.map(Entry::gloss).unwrap_or_default(),
            source.as_str(),
            tuple(py, it.forms.iter().map(|each| form(py, each)))?,
        )
    )
}

fn form<'py>(py: Python<'py>, it: &Form<'_>) -> Record<'py> {
    let (grammar, description) = (grammar(py, it.tag)?, it.tag.to_string());
    record!(py, Form(&it.text, it.tag.feats(), grammar, description))
}

pub fn splits<'py>(py: Python<'py>, splits: &[Split<'_>]) -> PyResult<Vec<Bound<'py, PyAny>>> {
    let split = |it: &Split<'_>| {
        let parts = tuple(py, it.parts().map(|each| part(py, each)))?;
        let confidence = probability(it.confidence());
        record!(py, Split(parts, confidence, it.is_guess()))
    };
    splits.iter().map(split).collect()
}

fn part<'py>(py: Python<'py>, it: Part<'_, '_>) -> Record<'py> {
    let (text, junction) = (it.text(), it.junction());
    let analyses = analyses(py, &it.analyses(), &text, LemmaStyle::Dictionary)?;
    record!(
        py,
        Part(
            &text,
            PyTuple::new(py, analyses)?,
            junction.map(|junction| junction.kind.as_str()),
            rule(py, junction.map(|junction| junction.rewrite))?,
        )
    )
}

pub fn merge<'py>(py: Python<'py>, it: &Merge<'_>) -> Record<'py> {
    let rules = tuple(py, it.rewrites.iter().map(|&each| rule(py, each)))?;
    record!(py, Merge(&it.text, rules))
}

fn rule<'py>(py: Python<'py>, it: Option<Rewrite<'_>>) -> PyResult<Option<Bound<'py, PyAny>>> {
    it.map(|it| record!(py, SandhiRule(it.rule(), it.citation(), it.to_string())))
        .transpose()
}
