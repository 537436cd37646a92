//! `palifst freq`

use crate::failure::Result;
use crate::language::{Language, script};
use crate::output::{Format, Output};
use crate::texts::{Event, Texts, status};
use foldhash::HashMap;
use palifst::tagger::Word;
use palifst::{LemmaStyle, Source, Upos};
use serde_json::json;
use std::io::Write;

#[derive(clap::Args)]
#[command(after_help = "Example:\n  palifst freq --top 20 --members dhp/")]
pub struct Args {
    #[command(flatten)]
    texts: Texts,
    /// Count the members of compounds in place of the compounds
    #[arg(long)]
    members: bool,
    /// Give only the N commonest
    #[arg(long, value_name = "N")]
    top: Option<usize>,
    /// The output format: text, tsv or json
    #[arg(long, value_name = "FORMAT", default_value = "text", value_parser = Format::plain)]
    to: Format,
}

/// For each lemma, the count and the gloss of each of its parts of speech.
#[derive(Default)]
struct Counts(HashMap<String, Vec<(Upos, u64, String)>>);

impl Counts {
    fn add(&mut self, lemma: &str, upos: Upos, count: u64, gloss: impl FnOnce() -> String) {
        let Some(known) = self.0.get_mut(lemma) else {
            self.0.insert(lemma.into(), vec![(upos, count, gloss())]);
            return;
        };
        match known.iter_mut().find(|known| known.0 == upos) {
            Some(known) => known.1 += count,
            None => known.push((upos, count, gloss())),
        }
    }

    fn count(&mut self, word: Word<'_>, style: LemmaStyle) {
        // An unlisted compound has only the gloss of its last member.
        let is_own = || word.entry().is_some_and(|e| e.lemma() == word.lemma());
        let gloss = || {
            if is_own() {
                word.gloss().into()
            } else {
                String::new()
            }
        };
        if word.source() != Source::None {
            self.add(&word.lemma_in(style), word.upos_in(style), 1, gloss);
        }
    }

    fn into_rows(self) -> impl Iterator<Item = (String, Upos, u64, String)> {
        self.0.into_iter().flat_map(|(lemma, uses)| {
            (uses.into_iter()).map(move |(upos, count, gloss)| (lemma.clone(), upos, count, gloss))
        })
    }
}

impl Args {
    pub fn run(&self, language: &Language) -> Result {
        let analyzer = self.texts.tagging.analyzer(language)?;
        let mut out = Output::new(self.to, script(&analyzer, self.texts.to_script.as_deref())?);
        let (style, mut total) = (self.texts.style(), Counts::default());
        let is_whole = self.texts.run(
            &analyzer,
            &self.texts.documents(),
            |counts: &mut Counts, _, sentence| {
                for word in sentence.tokens().flat_map(|token| token.reading.words()) {
                    match self.members {
                        true => word.parts().for_each(|part| counts.count(part, style)),
                        false => counts.count(word, style),
                    }
                }
            },
            |_, event| {
                if let Event::Tagged(counts) = event {
                    for (lemma, upos, count, gloss) in counts.into_rows() {
                        total.add(&lemma, upos, count, || gloss);
                    }
                }
                Ok(())
            },
        )?;
        self.write(total, &mut out);
        std::io::stdout().write_all(out.text.as_bytes())?;
        status(is_whole)
    }

    fn write(&self, counts: Counts, out: &mut Output<'_>) {
        let mut rows: Vec<_> = counts.into_rows().collect();
        rows.sort_by(|a, b| (b.2, &a.0, a.1).cmp(&(a.2, &b.0, b.1)));
        rows.truncate(self.top.unwrap_or(usize::MAX));
        let digits = rows.first().map_or(0, |row| row.2.to_string().len());
        for (lemma, upos, count, gloss) in rows {
            let lemma = out.word(&lemma);
            match self.to {
                Format::Tsv => out.row(&[&lemma, upos.as_str(), &count.to_string(), &gloss]),
                Format::Text => {
                    let upos = upos.name();
                    out.line(format!("{count:>digits$}  {lemma:<18} {upos:<12} {gloss}"));
                }
                _ => out.json(
                    &json!({"lemma": lemma, "upos": upos.as_str(), "count": count, "gloss": gloss}),
                ),
            }
        }
    }
}
