//! Tagging a string.

use crate::convert::sentences::Sentences;
use crate::engine::Engine;
use crate::errors::OrRaise;
use palifst_corpus::{ReadOptions, Source, TaggedSentence};
use pyo3::prelude::*;

/// What errors, tsv and JSON call a string.
pub const NAME: &str = "text";

pub fn tag(engine: &Engine, text: &str, options: &ReadOptions) -> PyResult<Vec<TaggedSentence>> {
    let mut tagger = engine.text_tagger();
    let sentences = tagger.tag_source(Source::text(NAME, text), options);
    sentences.and_then(Iterator::collect).or_raise()
}

/// The sentences of `text`, with offsets that index it as Python does.
pub fn records<'py>(
    py: Python<'py>,
    text: &str,
    sentences: &[TaggedSentence],
    mut records: Sentences,
) -> PyResult<Vec<Bound<'py, PyAny>>> {
    let (mut byte, mut index) = (0, 0);
    let mut index_of = |offset: u64| {
        let offset = (offset as usize).clamp(byte, text.len());
        let is_first_byte = |&at: &usize| text.is_char_boundary(at);
        index += (byte..offset).filter(is_first_byte).count() as u64;
        byte = offset;
        index
    };
    let record = |sentence| {
        py.check_signals()?;
        records.sentence(py, sentence, None, &mut index_of)
    };
    sentences.iter().map(record).collect()
}
