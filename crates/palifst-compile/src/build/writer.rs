//! Collects a pack's sections and its text.

use palifst_core::internal::{FORBIDDEN, NAT, Section, Span, U16, assemble};
use palifst_source::{Error, Result};
use std::collections::HashMap;
use std::ops::Range;
use zerocopy::{Immutable, IntoBytes};

#[derive(Default)]
pub(crate) struct Writer {
    sections: Vec<(Section, Vec<u8>)>,
    text: Vec<u8>,
    interned: HashMap<Vec<u8>, Span>,
}

impl Writer {
    /// Stores bytes in the text section, once.
    pub fn bytes(&mut self, bytes: &[u8]) -> Result<Span> {
        if let Some(&span) = self.interned.get(bytes) {
            return Ok(span);
        }
        let span = span(
            self.text.len()..self.text.len() + bytes.len(),
            "letters in one entry",
        )?;
        self.text.extend_from_slice(bytes);
        self.interned.insert(bytes.to_vec(), span);
        Ok(span)
    }

    pub fn text(&mut self, text: &str) -> Result<Span> {
        self.bytes(text.as_bytes())
    }

    pub fn section(&mut self, section: Section, bytes: Vec<u8>) {
        self.sections.push((section, bytes));
    }

    pub fn records<T: IntoBytes + Immutable>(&mut self, section: Section, records: &[T]) {
        self.section(section, records.as_bytes().to_vec());
    }

    /// Writes an FST from keys in order.
    pub fn map<K: AsRef<[u8]>>(
        &mut self,
        section: Section,
        pairs: impl IntoIterator<Item = (K, u64)>,
    ) -> Result<()> {
        let mut builder = fst::MapBuilder::memory();
        let built = builder
            .extend_iter(pairs)
            .and_then(|()| builder.into_inner());
        self.section(
            section,
            built.map_err(|cause| Error::in_file("the pack", cause))?,
        );
        Ok(())
    }

    /// Writes an FST from each of some sorted keys to the range of the list that has it.
    pub fn ranges<'k>(
        &mut self,
        section: Section,
        keys: impl Iterator<Item = &'k [u8]>,
    ) -> Result<()> {
        let (keys, mut pairs, mut start) = (keys.collect::<Vec<_>>(), Vec::new(), 0);
        for run in keys.chunk_by(|a, b| a == b) {
            pairs.push((
                run[0],
                span(start..start + run.len(), "like rewrites")?.to_value(),
            ));
            start += run.len();
        }
        self.map(section, pairs)
    }

    pub fn finish(mut self) -> Result<Vec<u8>> {
        self.sections.push((Section::Text, self.text));
        assemble(&self.sections).ok_or_else(|| too_large("bytes"))
    }
}

pub(crate) fn narrow<T: TryFrom<usize>>(number: usize, what: &str) -> Result<T> {
    T::try_from(number).map_err(|_| too_large(what))
}

pub(crate) fn span(range: Range<usize>, what: &str) -> Result<Span> {
    Ok(Span {
        start: narrow::<u32>(range.start, what)?.into(),
        len: narrow::<u16>(range.len(), what)?.into(),
    })
}

/// The stored cost of a probability.
pub(crate) fn cost(probability: f64) -> U16 {
    ((-probability.ln() * f64::from(NAT)).round() as u16)
        .min(FORBIDDEN - 1)
        .into()
}

pub(crate) fn too_large(what: &str) -> Error {
    Error::in_file("the sources", format!("a pack cannot hold so many {what}"))
}
