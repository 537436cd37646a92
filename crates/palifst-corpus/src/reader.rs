//! Turns a source into batches of text.

use crate::batch::BatchBuilder;
use crate::formats::Parser;
use crate::input::{Input, Wait};
use crate::tokenize::is_stop;
use crate::{Batch, Encoding, Error, Format, Source};
use palifst_script::{ScriptId, Scripts};

const BATCH_BYTES: usize = 128 * 1024;

/// Overrides for what is otherwise detected.
#[derive(Debug, Clone, Copy, Default)]
#[non_exhaustive]
pub struct ReadOptions {
    /// The document's format.
    pub format: Option<Format>,
    /// Its encoding. A byte-order mark still wins.
    pub encoding: Option<Encoding>,
    /// Its script. Words in other scripts are then foreign, and legacy fonts are not looked for.
    pub script: Option<ScriptId>,
}

/// An iterator over the [`Batch`]es of one document. It ends after an error.
pub struct Reader<'a> {
    input: Input<'a>,
    format: Format,
    parser: Box<dyn Parser + Send>,
    builder: BatchBuilder,
    scripts: Scripts<'a>,
    script: Option<ScriptId>,
    parsed_all: bool,
    finished: bool,
}

impl<'a> Reader<'a> {
    /// Opens a source and settles its compression, encoding and format.
    pub fn open(
        source: Source,
        options: &ReadOptions,
        scripts: Scripts<'a>,
    ) -> Result<Self, Error> {
        let input = Input::open(source, options.encoding, Some(scripts), Wait::ForChunk)?;
        let format = options
            .format
            .unwrap_or_else(|| Format::detect(input.name(), input.rest()));
        Ok(Self {
            builder: BatchBuilder::new(input.encoding(), format == Format::Conllu),
            parser: format.parser(),
            input,
            format,
            scripts,
            script: options.script,
            parsed_all: false,
            finished: false,
        })
    }

    /// The format that was chosen or detected.
    pub fn format(&self) -> Format {
        self.format
    }

    /// The encoding that was chosen or detected.
    pub fn encoding(&self) -> Encoding {
        self.input.encoding()
    }

    fn read_batch(&mut self) -> Result<Batch, Error> {
        while !self.parsed_all && self.builder.batch.text.len() <= BATCH_BYTES {
            self.parsed_all = !self.parser.step(&mut self.input, &mut self.builder)?;
        }
        let batch = &mut self.builder.batch;
        let cut = if batch.text.len() > BATCH_BYTES {
            batch.best_cut(BATCH_BYTES, |mark| is_stop(self.scripts, mark))
        } else {
            self.finished = true;
            batch.text.len()
        };
        if batch.index == 0 {
            let sample = &batch.text[..cut];
            let font = || self.scripts.legacy_font(sample);
            if let Some(font) = self.script.is_none().then(font).flatten() {
                let cause = format!(
                    "this looks like {font}; convert it to Unicode, or give --script to read it as it is"
                );
                return Err(Error::new(self.input.name(), None, cause));
            }
            batch.script = self
                .script
                .unwrap_or_else(|| self.scripts.detect(sample).id());
            batch.only_script = self.script.is_some();
        }
        let next = batch.split_off(cut);
        Ok(std::mem::replace(batch, next))
    }
}

impl Iterator for Reader<'_> {
    type Item = Result<Batch, Error>;

    fn next(&mut self) -> Option<Self::Item> {
        if self.finished {
            return None;
        }
        let batch = self.read_batch();
        self.finished |= batch.is_err();
        Some(batch).filter(|batch| !batch.as_ref().is_ok_and(|batch| batch.text.is_empty()))
    }
}
