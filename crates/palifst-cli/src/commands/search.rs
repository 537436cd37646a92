//! `palifst search`

mod pattern;

use crate::failure::Result;
use crate::language::{Language, script};
use crate::output::{Format, Output, Style};
use palifst::{Analyzer, Reading, Readings, WordClass};
use serde_json::json;
use std::io::{self, BufWriter, Write};
use std::ops::ControlFlow;

#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  palifst search 'upa.*tvā'\n  palifst search --lemmas --class noun '.*kāya'\n  palifst search --edit dhamassa"
)]
pub struct Args {
    /// A regular expression for the whole form, or with --edit a word
    pattern: String,
    /// Find forms that differ by a letter added, dropped, replaced or swapped with the next
    #[arg(long)]
    edit: bool,
    /// Search the lemmas, not their forms
    #[arg(long, conflicts_with = "edit")]
    lemmas: bool,
    /// Keep to one word class, such as noun, verb or indeclinable
    #[arg(long)]
    class: Option<WordClass>,
    /// Stop after this many forms or lemmas
    #[arg(long, value_name = "N")]
    limit: Option<usize>,
    /// The output format: text, tsv or json
    #[arg(long, value_name = "FORMAT", default_value = "text", value_parser = Format::plain)]
    to: Format,
    /// The script to write lemmas and forms in
    #[arg(long, value_name = "SCRIPT")]
    to_script: Option<String>,
}

impl Args {
    pub fn run(&self, language: &Language) -> Result {
        let analyzer = language.analyzer()?;
        let mut results = Results {
            out: Output::new(self.to, script(&analyzer, self.to_script.as_deref())?),
            stdout: BufWriter::new(io::stdout().lock()),
            class: self.class.unwrap_or_default(),
            room: self.limit.unwrap_or(usize::MAX),
        };
        let ended = match (self.edit, self.lemmas) {
            (true, _) => {
                let forms = analyzer.within_one_edit(&analyzer.romanize(&self.pattern))?;
                let mut forms = forms.iter();
                forms.try_for_each(|form| results.form(form, analyzer.readings(form)))
            }
            (_, true) => self.search_lemmas(&analyzer, &mut results)?,
            _ => self.search_forms(&analyzer, &mut results)?,
        };
        ended.break_value().transpose()?;
        Ok(results.stdout.flush()?)
    }

    fn search_forms(&self, analyzer: &Analyzer, results: &mut Results<'_>) -> Result<Progress> {
        let pattern = pattern::Pattern::new(&self.pattern, analyzer)?;
        let ended = analyzer.walk_forms(
            pattern.start(),
            |&state, letter| pattern.step(state, letter),
            |&state, form, readings| match pattern.accepts(state) {
                true => results.form(form, readings),
                false => ControlFlow::Continue(()),
            },
        );
        pattern.finish().map(|()| ended)
    }

    fn search_lemmas(&self, analyzer: &Analyzer, results: &mut Results<'_>) -> Result<Progress> {
        let pattern = pattern::Pattern::new(&self.pattern, analyzer)?;
        let mut entries: Vec<_> = analyzer
            .entries()
            .filter(|entry| !entry.is_affix() && results.class.contains(entry.upos()))
            .filter(|entry| pattern.matches(entry.lemma()))
            .collect();
        pattern.finish()?;
        entries.sort_by_key(|entry| entry.lemma());
        Ok(entries
            .into_iter()
            .try_for_each(|entry| results.lemma(entry)))
    }
}

/// A search stops early at its limit, or when it cannot write.
type Progress = ControlFlow<io::Result<()>>;

struct Results<'a> {
    out: Output<'a>,
    stdout: BufWriter<io::StdoutLock<'static>>,
    class: WordClass,
    /// How many more results are wanted.
    room: usize,
}

impl Results<'_> {
    fn form(&mut self, form: &str, readings: Readings<'_>) -> Progress {
        let mut readings: Vec<Reading<'_>> = readings
            .filter(|reading| self.class.contains(reading.tag.upos()))
            .collect();
        if readings.is_empty() {
            return ControlFlow::Continue(());
        }
        let (form, out) = (self.out.word(form), &mut self.out);
        match out.format {
            Format::Tsv => {
                for Reading { entry, tag, .. } in readings {
                    let lemma = out.word(entry.lemma());
                    out.row(&[&form, &lemma, tag.upos().as_str(), tag.feats()]);
                }
            }
            Format::Text => {
                readings.dedup_by_key(|reading| (reading.entry.lemma(), reading.tag.upos()));
                let lemmas = readings.iter().map(|reading| {
                    let lemma = out.paint(Style::Lemma, &out.word(reading.entry.lemma()));
                    format!("{lemma} ({})", reading.tag.upos().name())
                });
                let lemmas: Vec<_> = lemmas.collect();
                out.line(format!("{form}: {}", lemmas.join(", ")));
            }
            _ => {
                let analyses = readings.iter().map(|Reading { entry, tag, .. }| {
                    let lemma = out.word(entry.lemma());
                    json!({"lemma": lemma, "upos": tag.upos().as_str(), "feats": tag.feats()})
                });
                let analyses: Vec<_> = analyses.collect();
                out.json(&json!({"form": form, "analyses": analyses}));
            }
        }
        self.write()
    }

    fn lemma(&mut self, entry: palifst::Entry<'_>) -> Progress {
        let (lemma, out) = (self.out.word(entry.lemma()), &mut self.out);
        let (upos, paradigm, gloss) = (entry.upos(), entry.paradigm(), entry.gloss());
        match out.format {
            Format::Tsv => out.row(&[&lemma, upos.as_str(), paradigm, &gloss]),
            Format::Text => {
                let lemma = out.paint(Style::Lemma, &lemma);
                out.line(format!("{lemma} ({})  {gloss}", upos.name()));
            }
            _ => out.json(
                &json!({"lemma": lemma, "upos": upos.as_str(), "paradigm": paradigm, "gloss": gloss}),
            ),
        }
        self.write()
    }

    fn write(&mut self) -> Progress {
        let Some(room) = self.room.checked_sub(1) else {
            return ControlFlow::Break(Ok(()));
        };
        self.room = room;
        let written = self.stdout.write_all(self.out.text.as_bytes());
        self.out.text.clear();
        match written {
            Ok(()) if room > 0 => ControlFlow::Continue(()),
            ended => ControlFlow::Break(ended),
        }
    }
}
