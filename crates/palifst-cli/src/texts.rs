//! What `tag`, `freq` and `grep` share: reading documents and tagging them on several threads.

use crate::failure::{Failure, Result, warn};
use crate::language::{Language, script};
use crate::options::Citation;
use crate::progress_bar::ProgressBar;
use palifst::tagger::{Decoding, Tagger};
use palifst::{Analyzer, LemmaStyle};
use palifst_corpus::{
    Batch, Encoding, Error, Format, Progress, ReadOptions, Reader, Source, TaggedSentence,
    TextTagger, run_in_order, walk,
};
use std::io::IsTerminal;
use std::num::NonZeroU8;
use std::path::{Path, PathBuf};

/// More than this many threads wait for the one that reads and writes.
const MOST_DEFAULT_THREADS: usize = 8;

#[derive(Clone, clap::Args)]
pub struct Tagging {
    /// Weights that `palifst train` wrote
    #[arg(long, value_name = "FILE")]
    model: Option<PathBuf>,
    /// Choose the likeliest sequence of readings, and not each word's likeliest reading
    #[arg(long)]
    viterbi: bool,
}

impl Tagging {
    pub fn analyzer(&self, language: &Language) -> Result<Analyzer> {
        let analyzer = language.analyzer()?;
        Ok(match &self.model {
            Some(path) => palifst_compile::with_weights_file(&analyzer, path)?,
            None => analyzer,
        })
    }

    pub fn tagger(&self, analyzer: &Analyzer) -> Tagger {
        Tagger::new(analyzer).with_decoding(match self.viterbi {
            true => Decoding::BestPath,
            false => Decoding::BestReading,
        })
    }
}

#[derive(Clone, clap::Args)]
pub struct Texts {
    /// Files or folders. With none, or `-`, standard input
    #[arg(value_name = "FILE|DIR")]
    pub paths: Vec<PathBuf>,
    /// The format of the input, if it should not be detected: plain, bilara, cst, html or conllu
    #[arg(long, value_name = "FORMAT")]
    from: Option<Format>,
    /// The script of the input, if it should not be detected
    #[arg(long)]
    script: Option<String>,
    /// The encoding of the input, if it should not be detected
    #[arg(long)]
    encoding: Option<Encoding>,
    /// The script to write lemmas in
    #[arg(long, value_name = "SCRIPT")]
    pub to_script: Option<String>,
    /// Whose lemmas to give
    #[arg(long, value_name = "STYLE", default_value = "dictionary")]
    lemma_style: Citation,
    /// How many threads to tag on [default: one for each core, up to 8]
    #[arg(long, value_name = "N")]
    threads: Option<NonZeroU8>,
    /// Show no progress and no summary
    #[arg(short, long)]
    pub quiet: bool,
    #[command(flatten)]
    pub tagging: Tagging,
}

pub struct Document {
    pub path: PathBuf,
    /// Its path below the folder that was given.
    pub relative: PathBuf,
    pub name: String,
    size: Option<u64>,
}

/// What happens to a document, in order.
pub enum Event<T> {
    /// A stretch of it has been tagged.
    Tagged(T),
    Finished,
    /// The rest of it cannot be read, which has been said.
    Failed,
}

type Job<'d, T> = (Option<&'d Document>, Result<Option<T>, Error>);

impl Texts {
    pub fn style(&self) -> LemmaStyle {
        self.lemma_style.into()
    }

    /// The files to read, or why one cannot be found.
    pub fn documents(&self) -> Vec<Result<Document, Error>> {
        let stdin = [PathBuf::from("-")];
        let paths = if self.paths.is_empty() {
            &stdin
        } else {
            &self.paths[..]
        };
        let mut documents = Vec::new();
        for path in paths {
            if path == &stdin[0] {
                documents.push(Ok(Document {
                    path: path.clone(),
                    relative: "stdin".into(),
                    name: "-".into(),
                    size: None,
                }));
                continue;
            }
            let is_named = paths.len() > 1 && path.is_dir();
            let folder = Path::new(path.file_name().filter(|_| is_named).unwrap_or_default());
            let before = documents.len();
            documents.extend(walk(path).map(|file| {
                file.map(|file| Document {
                    name: file.path.display().to_string(),
                    relative: folder.join(file.relative),
                    size: Some(file.size),
                    path: file.path,
                })
            }));
            if documents.len() == before {
                warn(format!("{}: the folder has no files", path.display()));
            }
        }
        documents
    }

    /// Tags the documents. Each stretch of text has a `T` of its own, to which `take` adds its
    /// sentences on some thread, and which `sink` then gets in order. A document that cannot be
    /// read is reported and the rest are done; the result says whether there was none.
    pub fn run<T: Default + Send>(
        &self,
        analyzer: &Analyzer,
        documents: &[Result<Document, Error>],
        take: impl Fn(&mut T, &Document, &TaggedSentence) + Sync,
        mut sink: impl FnMut(&Document, Event<T>) -> Result,
    ) -> Result<bool> {
        let mut options = ReadOptions::default();
        (options.format, options.encoding) = (self.from, self.encoding);
        options.script = script(analyzer, self.script.as_deref())?.map(|script| script.id());
        let size = documents.iter().flatten().map(|found| found.size).sum();
        let (progress, mut bar) = (Progress::default(), ProgressBar::new(size, !self.quiet));
        let jobs = (documents.iter()).flat_map(|found| jobs(found, analyzer, &options, &progress));
        let tagger = self.tagging.tagger(analyzer);
        let work = |tagger: &mut TextTagger<'_>, (document, batch): Job<'_, Batch>| {
            let mut made = T::default();
            if let (Some(document), Ok(Some(batch))) = (document, &batch) {
                tagger.tag_batch(batch, |sentence| take(&mut made, document, sentence));
            }
            batch.map(|batch| batch.map(|_| made))
        };
        let mut is_whole = true;
        let finished = run_in_order(
            self.threads(),
            jobs,
            || TextTagger::with(analyzer.scripts(), tagger.clone()),
            |tagger, job| (job.0, work(tagger, job)),
            |(document, outcome)| {
                bar.set(progress.bytes_read());
                let event = match outcome {
                    Ok(made) => made.map_or(Event::Finished, Event::Tagged),
                    Err(error) => {
                        bar.wipe();
                        warn(error);
                        is_whole = false;
                        Event::Failed
                    }
                };
                document.map_or(Ok(()), |document| sink(document, event))
            },
        );
        // The program is about to end, and freeing the memo word by word would only delay that.
        std::mem::forget(tagger);
        finished.map(|()| is_whole)
    }

    fn threads(&self) -> usize {
        let cores = || std::thread::available_parallelism().map_or(1, usize::from);
        let given = self.threads.map(|threads| threads.get().into());
        given.unwrap_or_else(|| cores().min(MOST_DEFAULT_THREADS))
    }

    /// For a command that writes to standard output as it goes, where a bar would get in the way.
    pub fn beside_stdout(&self) -> Self {
        Self {
            quiet: self.quiet || std::io::stdout().is_terminal(),
            ..self.clone()
        }
    }
}

/// A document's batches, and then its end or its error.
fn jobs<'d>(
    found: &'d Result<Document, Error>,
    analyzer: &'d Analyzer,
    options: &ReadOptions,
    progress: &Progress,
) -> impl Iterator<Item = Job<'d, Batch>> + use<'d> {
    let open = |document: &Document| {
        let source = Source::path(&document.path).with_progress(progress);
        Reader::open(source, options, analyzer.scripts())
    };
    let mut reader = Some(found.as_ref().map_err(Error::clone).and_then(open));
    std::iter::from_fn(move || {
        let next = reader.take()?.and_then(|mut open| {
            let batch = open.next().transpose()?;
            reader = batch.is_some().then_some(Ok(open));
            Ok(batch)
        });
        Some((found.as_ref().ok(), next))
    })
}

/// The exit status once all that could be read is done.
pub fn status(is_whole: bool) -> Result {
    is_whole.then_some(()).ok_or(Failure::Reported)
}
