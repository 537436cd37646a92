//! `palifst lookup`

use crate::failure::Result;
use crate::json;
use crate::language::Language;
use crate::options::Citation;
use crate::output::{Format, Output, Style};
use crate::words::{Question, WordCommand, Words};
use palifst::{Analysis, LemmaStyle, LookupOptions, Mode, Source};
use serde_json::json;

const MOST_SUGGESTIONS: usize = 5;

#[derive(clap::Args)]
#[command(after_help = "Example:\n  palifst lookup devāya agamāsi assa:verb")]
pub struct Args {
    #[command(flatten)]
    words: Words,
    #[command(flatten)]
    lookup: Lookup,
}

impl Args {
    pub fn run(&self, language: &Language) -> Result {
        self.words.run(&language.analyzer()?, &self.lookup)
    }
}

#[derive(Default, clap::Args)]
pub struct Lookup {
    /// Use the lexicon alone: no splitting and no guessing
    #[arg(long, conflicts_with = "rules_only")]
    no_fallback: bool,
    /// Go by endings alone, knowing only pronouns, numerals and indeclinables
    #[arg(long)]
    rules_only: bool,
    /// Also find words typed without diacritics: uppadetva finds uppādetvā
    #[arg(long, conflicts_with = "rules_only")]
    loose: bool,
    /// How lemmas are cited
    #[arg(long, value_name = "STYLE", default_value = "dictionary")]
    lemma_style: Citation,
}

impl Lookup {
    pub fn style(&self) -> LemmaStyle {
        self.lemma_style.into()
    }

    pub fn options(&self, question: &Question<'_>) -> LookupOptions {
        let mut options = LookupOptions::default();
        options.class = question.class;
        options.loose = self.loose;
        options.mode = match (self.no_fallback, self.rules_only) {
            (true, _) => Mode::LexiconOnly,
            (_, true) => Mode::RulesOnly,
            _ => Mode::Full,
        };
        options
    }

    /// One lemma, and under it each of its readings.
    fn describe(&self, readings: &[Analysis<'_>], word: &str, out: &mut Output<'_>) {
        let first = &readings[0];
        let lemma = out.paint(Style::Lemma, &out.word(&first.lemma_in(self.style())));
        let mut notes = vec![first.upos_in(self.style()).name().to_owned()];
        let members: Vec<_> = first
            .entry
            .iter()
            .flat_map(|entry| entry.members())
            .collect();
        match (first.parts(), &members[..]) {
            ([], []) => {}
            ([], members) => notes.push(out.word(&members.join(" + ")).into_owned()),
            (parts, _) => notes.push(out.word(&parts.join(" + ")).into_owned()),
        }
        // Many glosses name the base already.
        let base = first.entry.and_then(|entry| entry.base());
        let base = base.filter(|base| !first.gloss().contains(base.lemma()));
        notes.extend(base.map(|base| format!("from {}", out.word(base.lemma()))));
        notes.extend(
            first
                .entry
                .and_then(|entry| entry.dictionary_id())
                .map(|id| format!("no. {id}")),
        );
        notes.extend((first.source == Source::Guess).then(|| out.paint(Style::Doubtful, "guess")));
        let gloss = match first.entry.map(|entry| entry.lemma()) {
            Some(head) if head != first.lemma => format!("{}: {}", out.word(head), first.gloss()),
            _ => first.gloss().into_owned(),
        };
        out.line(format!("  {lemma} ({})  {gloss}", notes.join(", ")));
        let row = |analysis: &Analysis<'_>| {
            let division = analysis.divide(word);
            let pieces = [&*division.prefix, &division.stem, &division.ending];
            let pieces: Vec<_> = pieces
                .into_iter()
                .filter(|piece| !piece.is_empty())
                .collect();
            vec![pieces.join("-"), analysis.tag.to_string()]
        };
        out.columns(
            4,
            &readings
                .iter()
                .map(row)
                .filter(|row| !row[1].is_empty())
                .collect::<Vec<_>>(),
        );
    }
}

impl WordCommand for Lookup {
    const SPEAKS_PALINLP: bool = true;

    fn answer(&self, question: &Question<'_>, out: &mut Output<'_>) -> Result<(), palifst::Error> {
        let (options, style) = (self.options(question), self.style());
        let analyses = question.analyzer.lookup_with(&question.word, &options)?;
        match out.format {
            Format::Tsv => {
                for analysis in &analyses {
                    let (lemma, parts) = (analysis.lemma_in(style), analysis.parts().join(" + "));
                    let lemma = if analysis.source == Source::None {
                        "_".into()
                    } else {
                        out.word(&lemma)
                    };
                    let parts = if parts.is_empty() {
                        "_".into()
                    } else {
                        out.word(&parts)
                    };
                    let (upos, source) =
                        (analysis.upos_in(style).as_str(), analysis.source.as_str());
                    out.row(&[
                        question.line,
                        &lemma,
                        upos,
                        analysis.tag.feats(),
                        source,
                        &parts,
                    ]);
                }
            }
            Format::Json => {
                let analyses: Vec<_> = analyses
                    .iter()
                    .map(|found| json::analysis(found, &question.word, style, out))
                    .collect();
                out.json(&json!({"word": question.line, "analyses": analyses}));
            }
            Format::Palinlp => {
                for analysis in &analyses {
                    out.json(&json::palinlp(
                        question.line,
                        &out.word(&analysis.lemma_in(style)),
                        analysis.tag,
                    ));
                }
            }
            Format::Text if analyses[0].source == Source::None => {
                out.heading(question.line);
                out.line("  no analysis");
            }
            Format::Text => {
                out.heading(question.line);
                for readings in analyses.chunk_by(|a, b| {
                    (&a.lemma, a.entry, a.tag.upos()) == (&b.lemma, b.entry, b.tag.upos())
                }) {
                    self.describe(readings, &question.word, out);
                }
            }
        }
        if out.format == Format::Text && analyses[0].source >= Source::Guess && !self.rules_only {
            suggest(question, out)?;
        }
        Ok(())
    }
}

/// Names the listed words that an unlisted one may be a slip for.
fn suggest(question: &Question<'_>, out: &mut Output<'_>) -> Result<(), palifst::Error> {
    let analyzer = question.analyzer;
    let mut near = analyzer.suggest(&question.word)?;
    near.retain(|form| {
        let mut readings = analyzer.readings(form);
        readings.any(|reading| question.class.contains(reading.tag.upos()))
    });
    near.truncate(MOST_SUGGESTIONS);
    if !near.is_empty() {
        let near: Vec<_> = near.iter().map(|form| out.word(form)).collect();
        out.line(format!("  near words: {}", near.join(", ")));
    }
    Ok(())
}
