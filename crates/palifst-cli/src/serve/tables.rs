//! Inflections laid out as tables: those of a lemma, and the one that holds a word of a passage.

use super::api::{Fields, Served, parse};
use super::response::{Refusal, Response};
use crate::language::script;
use crate::output::{Format, Output};
use crate::words::Question;
use palifst::tagger::Word;
use palifst::{Analyzer, Form, GenerateOptions, Grid, GridRow, Inflection, WordClass};
use serde_json::{Value, json};

#[derive(serde::Deserialize)]
#[serde(deny_unknown_fields)]
struct Query {
    word: String,
    script: Option<String>,
    to_script: Option<String>,
}

/// `/api/tables`
pub fn answer(served: &Served<'_>, fields: Fields) -> Result<Response, Refusal> {
    let (query, analyzer): (Query, _) = (parse(fields)?, served.analyzer);
    WordClass::split_off(&query.word)?;
    let question = Question::new(
        analyzer,
        &query.word,
        script(analyzer, query.script.as_deref())?,
    );
    let out = Output::new(Format::Json, script(analyzer, query.to_script.as_deref())?);
    let mut options = GenerateOptions::default();
    options.class = question.class;
    let inflections = analyzer.generate_with(&question.word, &options)?;
    let tables: Vec<_> = inflections
        .iter()
        .map(|found| table(found, None, &out))
        .collect();
    Ok(Response::json(
        json!({"word": query.word, "tables": tables}),
    ))
}

/// The table that a word is from, if it inflects. An unlisted compound has its last member's.
pub fn of_word(analyzer: &Analyzer, word: Word<'_>, out: &Output<'_>) -> Option<Value> {
    if !word.tag().is_inflected() {
        return None;
    }
    let is_listed = word
        .entry()
        .is_some_and(|entry| entry.lemma() == word.lemma());
    let head = if is_listed {
        word
    } else {
        word.parts().last()?
    };
    let inflection = match head.entry() {
        Some(entry) => entry.inflection(),
        None => guessed_inflection(analyzer, head)?,
    };
    Some(table(&inflection, Some(head), out))
}

fn guessed_inflection<'a>(analyzer: &'a Analyzer, word: Word<'_>) -> Option<Inflection<'a>> {
    let analyses = analyzer
        .split(word.form())
        .ok()?
        .into_iter()
        .flat_map(|split| {
            split
                .words()
                .last()
                .map(|last| last.analyses())
                .unwrap_or_default()
        });
    let mut same = analyses.filter(|found| found.lemma == word.lemma() && found.tag == word.tag());
    let mut options = GenerateOptions::default();
    (options.class, options.ignore_lexicon) = (word.upos().into(), true);
    options.paradigm = same.next().map(|found| found.paradigm().to_owned());
    let has_word = |guess: &Inflection<'_>| guess.forms.iter().any(|form| form.tag == word.tag());
    let guesses = analyzer.generate_with(word.lemma(), &options).ok()?;
    guesses.into_iter().find(has_word)
}

/// `marked` is the word whose cell is pointed out.
fn table(inflection: &Inflection<'_>, marked: Option<Word<'_>>, out: &Output<'_>) -> Value {
    let form =
        |form: &&Form<'_>| json!({"form": out.word(&form.text), "rare": form.tag.is_marked()});
    let cell = |forms: &Vec<&Form<'_>>| {
        json!({
            "forms": forms.iter().map(form).collect::<Vec<_>>(),
            "marked": marked.is_some_and(|word| forms.iter().any(|form| form.tag == word.tag())),
        })
    };
    let row = |row: &GridRow<'_, '_>| {
        let cells: Vec<_> = row.cells.iter().map(cell).collect();
        json!({"label": row.label, "cells": cells})
    };
    let grid = |grid: &Grid<'_, '_>| {
        json!({
            "title": grid.title,
            "columns": grid.columns,
            "rows": grid.rows.iter().map(row).collect::<Vec<_>>(),
        })
    };
    json!({
        "lemma": out.word(&inflection.lemma),
        "class": inflection.upos.name(),
        "paradigm": inflection.paradigm,
        "gloss": inflection.entry.map(|entry| entry.gloss()).unwrap_or_default(),
        "source": if inflection.entry.is_some() { "lexicon" } else { "guess" },
        "grids": inflection.grids().iter().map(grid).collect::<Vec<_>>(),
    })
}
