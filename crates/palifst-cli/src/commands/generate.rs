//! `palifst generate`

use crate::failure::Result;
use crate::json;
use crate::language::Language;
use crate::options::Features;
use crate::output::{Format, Output, Style};
use crate::words::{Question, WordCommand, Words, lemma_meant};
use palifst::{Form, GenerateOptions, Grid, Inflection, WordClass};
use serde_json::json;
use unicode_width::UnicodeWidthStr;

/// The columns of a terminal that a table's forms share.
const FORMS_WIDTH: usize = 56;

#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  palifst generate deva\n  palifst generate gacchati --features aorist,active\n  palifst generate komputara:noun --gender neuter"
)]
pub struct Args {
    #[command(flatten)]
    words: Words,
    #[command(flatten)]
    generate: Generate,
}

impl Args {
    pub fn run(&self, language: &Language) -> Result {
        self.words.run(&language.analyzer()?, &self.generate)
    }
}

#[derive(Default, clap::Args)]
pub struct Generate {
    /// The word class of every lemma, such as noun or verb
    #[arg(long)]
    class: Option<WordClass>,
    /// Only forms of this gender
    #[arg(long)]
    gender: Option<String>,
    #[command(flatten)]
    features: Features,
    /// Inflect by this paradigm, such as a-masc
    #[arg(long, value_name = "NAME")]
    paradigm: Option<String>,
    /// Go by the lemma's ending, even if it is listed
    #[arg(long)]
    rules_only: bool,
}

impl WordCommand for Generate {
    const SPEAKS_PALINLP: bool = true;

    fn answer(&self, question: &Question<'_>, out: &mut Output<'_>) -> Result<(), palifst::Error> {
        let mut options = GenerateOptions::default();
        options.class = self
            .class
            .filter(|_| question.class == WordClass::ANY)
            .unwrap_or(question.class);
        options.paradigm.clone_from(&self.paradigm);
        options.features = self.features.each();
        (options.features).extend(self.gender.iter().map(|gender| format!("gender={gender}")));
        options.ignore_lexicon = self.rules_only;
        let inflections = question.analyzer.generate_with(&question.word, &options)?;
        let forms = inflections
            .iter()
            .flat_map(|inflection| inflection.forms.iter().map(move |form| (inflection, form)));
        match out.format {
            Format::Tsv if inflections.is_empty() => out.row(&[question.line, "_", "X", "_"]),
            Format::Tsv => forms.for_each(|(_, form)| {
                out.row(&[
                    question.line,
                    &out.word(&form.text),
                    form.tag.upos().as_str(),
                    form.tag.feats(),
                ])
            }),
            Format::Palinlp => forms.for_each(|(whole, form)| {
                out.json(&json::palinlp(
                    &out.word(&form.text),
                    &out.word(&whole.lemma),
                    form.tag,
                ))
            }),
            Format::Json => {
                let inflections: Vec<_> = inflections
                    .iter()
                    .map(|inflection| json::inflection(inflection, out))
                    .collect();
                out.json(&json!({"lemma": question.line, "inflections": inflections}));
            }
            Format::Text => {
                if inflections.is_empty() {
                    out.line(format!("{}: no such forms", question.line));
                }
                if inflections.iter().all(|found| found.entry.is_none()) && !self.rules_only {
                    name_the_lemma(question, out);
                }
                (inflections.iter()).for_each(|inflection| print_tables(inflection, out));
            }
        }
        Ok(())
    }
}

/// Helps someone who gave an inflected form for a lemma.
fn name_the_lemma(question: &Question<'_>, out: &mut Output<'_>) {
    if let Some(lemma) = lemma_meant(question.analyzer, &question.word) {
        let lemma = out.word(lemma);
        out.line(format!(
            "{} is a form of {lemma}; generate that\n",
            question.line
        ));
    }
}

fn print_tables(inflection: &Inflection<'_>, out: &mut Output<'_>) {
    let meaning = inflection.entry.map_or_else(
        || out.paint(Style::Doubtful, "guess"),
        |entry| entry.gloss().into_owned(),
    );
    let lemma = out.paint(Style::Bold, &out.word(&inflection.lemma));
    out.line(format!(
        "{lemma} ({}, {})  {meaning}",
        inflection.upos.name(),
        inflection.paradigm
    ));
    for grid in inflection.grids() {
        out.line(format!("\n  {}", out.paint(Style::Lemma, &grid.title)));
        out.columns(4, &lines_of(&grid, out));
    }
    let derivatives: Vec<_> = inflection
        .entry
        .iter()
        .flat_map(|entry| entry.derivatives())
        .map(|entry| out.word(entry.lemma()))
        .collect();
    if !derivatives.is_empty() {
        out.line(format!(
            "\n  with tables of their own: {}",
            derivatives.join(", ")
        ));
    }
    out.line("");
}

/// The cells of each line of a table. A cell with many forms goes on below.
fn lines_of(grid: &Grid<'_, '_>, out: &Output<'_>) -> Vec<Vec<String>> {
    let mut lines = Vec::new();
    if grid.columns != [""] {
        lines.push(
            [""].iter()
                .chain(&grid.columns)
                .map(|&it| it.to_owned())
                .collect(),
        );
    }
    let width = FORMS_WIDTH / grid.columns.len().max(1);
    for row in &grid.rows {
        let mut cells = vec![vec![row.label.clone()]];
        cells.extend(row.cells.iter().map(|forms| wrap(forms, width, out)));
        for line in 0..cells.iter().map(Vec::len).max().unwrap_or(0) {
            let own = cells.iter().map(|cell| cell.get(line).cloned());
            lines.push(own.map(Option::unwrap_or_default).collect());
        }
    }
    lines
}

fn wrap(forms: &[&Form<'_>], width: usize, out: &Output<'_>) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for form in forms {
        let text = match form.tag.is_marked() {
            true => format!("({})", out.word(&form.text)),
            false => out.word(&form.text).into_owned(),
        };
        match lines.last_mut() {
            Some(line) if line.width() + 1 + text.width() <= width => line.extend([" ", &text]),
            _ => lines.push(text),
        }
    }
    lines
}
