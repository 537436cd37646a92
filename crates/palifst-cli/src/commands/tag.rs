//! `palifst tag`

mod destination;

use crate::failure::{Result, warn};
use crate::language::{Language, script};
use crate::options::at_least_one;
use crate::texts::{Event, Texts, status};
use destination::Destination;
use palifst::MAX_LETTERS;
use palifst_corpus::{OutputFormat, TaggedSentence, TokenKind, Writer};
use std::path::PathBuf;

#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  echo 'evaṃ me sutaṃ' | palifst tag --gloss\n  \
                        palifst tag bilara-data/root/pli --to conllu -o tagged/"
)]
pub struct Args {
    #[command(flatten)]
    texts: Texts,
    /// The output format: conllu, tsv, json or text [default: as the output's name says, or else
    /// text on a terminal and conllu elsewhere]
    #[arg(long, value_name = "FORMAT")]
    to: Option<OutputFormat>,
    /// The file to write, or a folder to get one file for each input
    #[arg(short, long, value_name = "FILE|DIR")]
    output: Option<PathBuf>,
    /// Give up to N readings of each word, with their probabilities
    #[arg(long, value_name = "N", default_value = "1", value_parser = at_least_one)]
    readings: usize,
    /// Give meanings in conllu and text too
    #[arg(long)]
    gloss: bool,
}

/// The words of each [`palifst::Source`].
#[derive(Default)]
struct Summary {
    words: [u64; 4],
    /// Where the first word that was too long is.
    too_long: Option<String>,
}

impl Args {
    pub fn run(&self, language: &Language) -> Result {
        let analyzer = self.texts.tagging.analyzer(language)?;
        let mut writer = Writer::new(self.format());
        writer.lemma_style = self.texts.style();
        writer.script = script(&analyzer, self.texts.to_script.as_deref())?;
        (writer.readings, writer.glosses) = (self.readings, self.gloss);
        let mut documents = self.texts.documents();
        let output = self.output.as_deref().filter(|path| *path != "-");
        let mut destination =
            Destination::new(output, &self.texts.paths, &mut documents, writer.format)?;
        writer.qualify_ids = documents.len() > 1 && !destination.is_folder();
        let texts = match output {
            Some(_) => self.texts.clone(),
            None => self.texts.beside_stdout(),
        };
        let mut total = Summary::default();
        let is_whole = texts.run(
            &analyzer,
            &documents,
            |(text, summary): &mut (String, Summary), document, sentence| {
                let mut writer = writer;
                writer.document = &document.name;
                writer.write(sentence, text);
                summary.count(&document.name, sentence);
            },
            |document, event| match event {
                Event::Tagged((text, summary)) => {
                    total.add(summary);
                    destination.write(document, &text)
                }
                Event::Finished => destination.finish(document),
                Event::Failed => {
                    destination.abandon();
                    Ok(())
                }
            },
        )?;
        destination.close(is_whole)?;
        if !self.texts.quiet && (is_whole || total.words != [0; 4]) {
            warn(total);
        }
        status(is_whole)
    }

    fn format(&self) -> OutputFormat {
        use std::io::IsTerminal;
        let extension = self.output.as_ref().and_then(|path| path.extension());
        self.to.unwrap_or(match extension.and_then(|e| e.to_str()) {
            Some("tsv") => OutputFormat::Tsv,
            Some("json" | "jsonl") => OutputFormat::Json,
            Some("txt") => OutputFormat::Text,
            _ if self.output.is_none() && std::io::stdout().is_terminal() => OutputFormat::Text,
            _ => OutputFormat::Conllu,
        })
    }
}

impl Summary {
    fn count(&mut self, document: &str, sentence: &TaggedSentence) {
        for token in sentence.tokens() {
            if matches!(token.kind, TokenKind::Word | TokenKind::Foreign) {
                self.words[(token.reading.source() as usize).min(3)] += 1;
            }
            if token.reading.is_too_long() && self.too_long.is_none() {
                self.too_long = Some(format!("{document}: sentence {}", sentence.label()));
            }
        }
    }

    fn add(&mut self, other: Self) {
        (self.words.iter_mut().zip(other.words)).for_each(|(sum, words)| *sum += words);
        if let (None, Some(place)) = (&self.too_long, other.too_long) {
            warn(format!(
                "{place}: a word has over {MAX_LETTERS} letters; such words are tagged X"
            ));
            self.too_long = Some(place);
        }
    }
}

impl std::fmt::Display for Summary {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let total: u64 = self.words.iter().sum();
        let [listed, split, guessed, foreign] = self.words.map(|n| 100.0 * n as f64 / total as f64);
        match total {
            0 => write!(f, "no words"),
            _ => write!(
                f,
                "{total} word{}: {listed:.1}% from the lexicon, {split:.1}% split, \
                 {guessed:.1}% guessed, {foreign:.1}% not analysed",
                if total == 1 { "" } else { "s" }
            ),
        }
    }
}
