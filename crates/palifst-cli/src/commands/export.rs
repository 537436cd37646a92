//! `palifst export`

mod classes;
mod dix;
mod lexc;

use crate::failure::Result;
use crate::files::failed;
use crate::language::Language;
use classes::Factored;
use palifst::Analyzer;
use palifst_corpus::AtomicFile;
use std::io::{self, BufWriter, Write};
use std::ops::ControlFlow;
use std::path::PathBuf;

const WRITE_SIZE: usize = 1 << 16;

#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  palifst export --to lexc -o pali.lexc\n  palifst export --to tsv | gzip > forms.tsv.gz"
)]
pub struct Args {
    /// The format
    #[arg(long, value_name = "FORMAT")]
    to: Target,
    /// The file to write, in place of standard output
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Target {
    /// Stems and continuation classes, for foma and HFST
    Lexc,
    /// A monolingual dictionary, for Apertium's lttoolbox
    Dix,
    /// Form, lemma, UPOS and FEATS, with no header
    Tsv,
}

impl Args {
    pub fn run(&self, language: &Language) -> Result {
        let analyzer = language.analyzer()?;
        let Some(path) = &self.output else {
            return Ok(self.write(&analyzer, io::stdout().lock())?);
        };
        let written = AtomicFile::create(path).and_then(|mut file| {
            self.write(&analyzer, &mut file)
                .and_then(|()| file.commit())
        });
        written.map_err(failed(path))
    }

    fn write(&self, analyzer: &Analyzer, out: impl Write) -> io::Result<()> {
        let mut out = BufWriter::with_capacity(WRITE_SIZE, out);
        match self.to {
            Target::Lexc => lexc::write(&Factored::new(analyzer), &mut out)?,
            Target::Dix => dix::write(&Factored::new(analyzer), &mut out)?,
            Target::Tsv => write_tsv(analyzer, &mut out)?,
        }
        out.flush()
    }
}

fn write_tsv(analyzer: &Analyzer, out: &mut impl Write) -> io::Result<()> {
    let mut rows = Vec::new();
    let ended = analyzer.walk_forms(
        (),
        |(), _| Some(()),
        |(), form, readings| {
            rows.clear();
            for reading in readings {
                // Readings that differ only in what UD cannot say are one row.
                let (lemma, tag) = (reading.entry.lemma(), reading.tag);
                let row = (lemma, tag.upos().as_str(), tag.feats());
                if !rows.contains(&row) {
                    rows.push(row);
                }
            }
            let written = rows.iter().try_for_each(|(lemma, upos, feats)| {
                writeln!(out, "{form}\t{lemma}\t{upos}\t{feats}")
            });
            written.map_or_else(ControlFlow::Break, ControlFlow::Continue)
        },
    );
    ended.break_value().map_or(Ok(()), Err)
}
