//! `palifst train`

use crate::failure::{Failure, Result, warn};
use crate::files::{spare, write_whole};
use crate::language::Language;
use palifst::tagger::Tagger;
use palifst_corpus::conllu::{self, Sentence};
use palifst_corpus::{Source, walk};
use palifst_learn::{Base, Evaluation, Trainer};
use std::io::Write;
use std::path::{Path, PathBuf};

#[derive(clap::Args)]
#[command(
    after_help = "Example:\n  palifst train --adapt corrected.conllu -o mine.tsv\n  \
                        palifst tag --model mine.tsv text.txt"
)]
pub struct Args {
    /// Labelled sentences in CoNLL-U
    #[arg(value_name = "FILE", required_unless_present = "raw")]
    labelled: Vec<PathBuf>,
    /// Unlabelled text to count n-grams in. May be repeated
    #[arg(long, value_name = "FILE|DIR")]
    raw: Vec<PathBuf>,
    /// Add to the pack's weights instead of replacing them
    #[arg(long)]
    adapt: bool,
    /// Leave out the pack's constraints
    #[arg(long, conflicts_with = "adapt")]
    no_constraints: bool,
    /// Keep every Nth sentence of each file out of training, and report on those
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u32).range(2..))]
    hold_out: Option<u32>,
    /// The weights to write, or with the extension .pack a whole pack
    #[arg(short, long, value_name = "FILE")]
    output: PathBuf,
}

impl Args {
    pub fn run(&self, language: &Language) -> Result {
        let analyzer = language.analyzer()?;
        let raw = self.raw.iter().flat_map(walk);
        let raw = raw.map(|file| Ok(file?.path)).collect::<Result<Vec<_>>>()?;
        spare(self.labelled.iter().chain(&raw), &self.output)?;
        let mut trainer = Trainer::new(&analyzer, self.base())?;
        let held_out = self
            .labelled
            .iter()
            .map(|path| self.add(path, &mut trainer));
        let held_out = held_out.collect::<Result<Vec<_>>>()?;
        let weights = trainer.train(raw.iter().map(Source::path));
        let weights = weights.map_err(|error| Failure::Data(error.to_string()))?;
        let weights =
            format!("# Made by `palifst train`. docs/tagging.md explains the names.\n{weights}");
        let trained = palifst_compile::with_weights(&analyzer, "the new weights", &weights)?;
        match self.output.extension().is_some_and(|e| e == "pack") {
            true => write_whole(&self.output, trained.as_bytes())?,
            false => write_whole(&self.output, weights.as_bytes())?,
        }
        warn(format!("wrote {}", self.output.display()));
        let mut tagger = Tagger::new(&trained);
        for (path, sentences) in self.labelled.iter().zip(held_out) {
            if !sentences.is_empty() {
                let evaluation = Evaluation::of(&mut tagger, &sentences);
                writeln!(
                    std::io::stdout(),
                    "Held out of {}\n\n{evaluation}",
                    path.display()
                )?;
            }
        }
        Ok(())
    }

    fn base(&self) -> Base {
        match (self.adapt, self.no_constraints) {
            (true, _) => Base::Pack,
            (_, true) => Base::Nothing,
            _ => Base::Constraints,
        }
    }

    /// Gives the trainer a file's sentences, and returns those that are held out.
    fn add(&self, path: &Path, trainer: &mut Trainer) -> Result<Vec<Sentence>> {
        let (mut held_out, mut words) = (Vec::new(), 0);
        for (sentence, number) in conllu::read(Source::path(path), None)?.into_iter().zip(1..) {
            match self.hold_out {
                Some(every) if number % every == 0 => held_out.push(sentence),
                _ => words += trainer.add(&sentence),
            }
        }
        let name = path.display();
        if words == 0 {
            return Err(Failure::Data(format!(
                "{name}: no word has a reading that fits its FEATS; is --lang right?"
            )));
        }
        warn(format!(
            "{name}: {words} words have a reading that fits their label"
        ));
        Ok(held_out)
    }
}
