//! The records of `sentences.py`.

use super::{Record, grammar, probability, record, tuple};
use palifst::tagger::{Candidate, Word};
use palifst::{Entry, LemmaStyle};
use palifst_corpus::{TaggedSentence, TaggedToken};
use pyo3::prelude::*;
use pyo3::types::PyTuple;
use std::collections::HashMap;

/// The memo is emptied when it holds this many readings.
const MEMO_READINGS: usize = 100_000;

/// Makes sentences. Texts repeat their words, so tokens with the same reading share its records,
/// which saves most of the time that the GIL is held, and most of the memory.
pub struct Sentences {
    style: LemmaStyle,
    readings: usize,
    memo: HashMap<Key, Py<PyTuple>>,
}

/// All that the words of a reading are made from, as bytes.
#[derive(Default, PartialEq, Eq, Hash)]
struct Key(Vec<u8>);

impl Sentences {
    pub fn new(style: LemmaStyle, readings: usize) -> Self {
        Self {
            style,
            readings,
            memo: HashMap::new(),
        }
    }

    /// `offset` turns a byte offset into the one to give. It is called in the order of the text.
    pub fn sentence<'py>(
        &mut self,
        py: Python<'py>,
        it: &TaggedSentence,
        file: Option<&Bound<'py, PyAny>>,
        mut offset: impl FnMut(u64) -> u64,
    ) -> Record<'py> {
        let tokens = it.tokens().map(|token| {
            let span = (offset(token.start), offset(token.end));
            self.token(py, &token, span)
        });
        let tokens = tuple(py, tokens)?;
        record!(py, Sentence(file, it.label(), it.text(), tokens))
    }

    fn token<'py>(
        &mut self,
        py: Python<'py>,
        it: &TaggedToken<'_>,
        span: (u64, u64),
    ) -> Record<'py> {
        let others = match self.readings {
            1 => Vec::new(),
            _ => it.readings(),
        };
        let others = others.into_iter().filter(|other| !other.is_chosen());
        let others = others.take(self.readings - 1).map(|other| {
            let words = self.words(py, other)?;
            record!(py, Reading(words, probability(other.probability())))
        });
        let others = tuple(py, others)?;
        record!(
            py,
            Token(
                self.words(py, it.reading)?,
                probability(it.reading.probability()),
                it.form,
                pyo3::types::PyString::intern(py, it.kind.as_str()),
                span.0,
                span.1,
                it.space_after,
                others,
            )
        )
    }

    fn words(&mut self, py: Python<'_>, reading: Candidate<'_>) -> PyResult<Py<PyTuple>> {
        let key = Key::of(reading, self.style);
        if let Some(known) = self.memo.get(&key) {
            return Ok(known.clone_ref(py));
        }
        if self.memo.len() >= MEMO_READINGS {
            self.memo.clear();
        }
        let words = reading.words().map(|each| word(py, each, self.style));
        let words = tuple(py, words)?.unbind();
        self.memo.insert(key, words.clone_ref(py));
        Ok(words)
    }
}

impl Key {
    fn of(reading: Candidate<'_>, style: LemmaStyle) -> Self {
        let mut key = Vec::with_capacity(128);
        for word in reading.words() {
            for part in [word].into_iter().chain(members(word)) {
                for text in [part.form(), &part.lemma_in(style)] {
                    key.extend(text.len().to_ne_bytes());
                    key.extend(text.as_bytes());
                }
                key.extend(part.tag().index().to_ne_bytes());
                key.extend(part.entry().map_or(usize::MAX, Entry::index).to_ne_bytes());
                key.extend([part.upos_in(style) as u8, part.source() as u8]);
            }
            key.extend(usize::MAX.to_ne_bytes());
        }
        Self(key)
    }
}

fn members(word: Word<'_>) -> impl Iterator<Item = Word<'_>> {
    word.parts().filter(move |_| word.is_compound())
}

fn word<'py>(py: Python<'py>, it: Word<'_>, style: LemmaStyle) -> Record<'py> {
    record!(
        py,
        Word(
            it.form(),
            it.lemma_in(style),
            it.upos_in(style).as_str(),
            it.feats(),
            grammar(py, it.tag())?,
            it.tag().to_string(),
            it.gloss(),
            it.source().as_str(),
            tuple(py, members(it).map(|member| word(py, member, style)))?,
        )
    )
}
