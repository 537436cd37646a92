//! `palifst generate`

use crate::failure::Result;
use crate::json;
use crate::language::Language;
use crate::output::{Format, Output, Style};
use crate::words::{Question, WordCommand, Words};
use palifst::{Form, GenerateOptions, Inflection, WordClass};
use serde_json::json;

/// Decline or conjugate each lemma, listed or not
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
    /// Only forms with all of these features: Case=Dat,Number=Sing or dative,singular
    #[arg(
        long,
        visible_alias = "feats",
        value_delimiter = ',',
        value_name = "LIST"
    )]
    features: Vec<String>,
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
        options.features = self
            .features
            .iter()
            .chain(&self.gender)
            .flat_map(|list| list.split('|'))
            .map(str::to_owned)
            .collect();
        options.ignore_lexicon = self.rules_only;
        let inflections = question.analyzer.generate_with(&question.word, &options)?;
        let forms = inflections
            .iter()
            .flat_map(|inflection| inflection.forms.iter().map(move |form| (inflection, form)));
        match out.format {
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
            Format::Text if inflections.is_empty() => {
                out.line(format!("{}: no such forms", question.line))
            }
            Format::Text => inflections
                .iter()
                .for_each(|inflection| print_tables(inflection, out)),
        }
        Ok(())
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
        let spell = |form: &&Form<'_>| {
            if form.tag.is_marked() {
                format!("({})", out.word(&form.text))
            } else {
                out.word(&form.text).into_owned()
            }
        };
        let cell = |forms: &Vec<&Form<'_>>| forms.iter().map(spell).collect::<Vec<_>>().join(" ");
        let header = [""]
            .iter()
            .chain(&grid.columns)
            .map(ToString::to_string)
            .collect::<Vec<_>>();
        let rows = grid.rows.iter().map(|row| {
            [row.label.clone()]
                .into_iter()
                .chain(row.cells.iter().map(cell))
                .collect()
        });
        let rows: Vec<_> = (grid.columns != [""])
            .then_some(header)
            .into_iter()
            .chain(rows)
            .collect();
        out.line(format!("\n  {}", out.paint(Style::Lemma, &grid.title)));
        out.columns(4, &rows);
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
