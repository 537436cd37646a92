//! From documents to tagged sentences.

use crate::{Batch, Error, Format, ReadOptions, Reader, Source, TaggedSentence};
use crate::{TokenKind, Tokenizer};
use palifst_core::Analyzer;
use palifst_core::tagger::{Tagger, Token};
use palifst_script::Scripts;

/// Tokenises and tags running text. Give each thread a clone: clones share what they remember.
pub struct TextTagger<'a> {
    scripts: Scripts<'a>,
    tokenizer: Tokenizer<'a>,
    tagger: Tagger,
    /// The lemma of every spelling of the mark of an omission.
    omission: String,
    sentence: TaggedSentence,
}

impl<'a> TextTagger<'a> {
    /// A tagger with the pack's model.
    pub fn new(analyzer: &'a Analyzer) -> Self {
        Self::with(analyzer.scripts(), Tagger::new(analyzer))
    }

    /// One that chooses as `tagger` does, which must be of the language that has these scripts.
    pub fn with(scripts: Scripts<'a>, mut tagger: Tagger) -> Self {
        Self {
            scripts,
            tokenizer: Tokenizer::new(scripts),
            omission: format!("…{}…", scripts.omission_words().next().unwrap_or_default()),
            sentence: TaggedSentence::empty(tagger.tag([])),
            tagger,
        }
    }

    /// Tags plain text in any of the language's scripts.
    pub fn tag_text(&mut self, text: &str) -> Result<Vec<TaggedSentence>, Error> {
        let options = ReadOptions {
            format: Some(Format::Plain),
            ..ReadOptions::default()
        };
        self.tag_source(Source::text("text", text), &options)?
            .collect()
    }

    /// Tags a document as it is read. The iterator ends after an error.
    pub fn tag_source<'t>(
        &'t mut self,
        source: Source,
        options: &ReadOptions,
    ) -> Result<impl Iterator<Item = Result<TaggedSentence, Error>> + use<'t, 'a>, Error> {
        let batches = Reader::open(source, options, self.scripts)?;
        Ok(batches.flat_map(|batch| {
            let mut sentences = Vec::new();
            match batch {
                Ok(batch) => self.tag_batch(&batch, |s| sentences.push(Ok(s.clone()))),
                Err(error) => sentences.push(Err(error)),
            }
            sentences
        }))
    }

    /// Lends each tagged sentence of a batch to `take`. This is the fastest way.
    pub fn tag_batch(&mut self, batch: &Batch, mut take: impl FnMut(&TaggedSentence)) {
        let mut sentences = self.tokenizer.sentences(batch);
        while let Some(sentence) = sentences.next_sentence() {
            let tokens = sentence.tokens().map(|token| match token.kind {
                TokenKind::Word => Token::Word(token.roman),
                TokenKind::Punctuation => Token::Punctuation(token.form),
                TokenKind::Omission => Token::Punctuation(&self.omission),
                TokenKind::Number => Token::Number(token.form),
                TokenKind::Foreign => Token::Foreign(token.form),
            });
            self.tagger.tag_into(tokens, &mut self.sentence.tagging);
            self.sentence.copy_text(&sentence);
            take(&self.sentence);
        }
    }
}

impl Clone for TextTagger<'_> {
    fn clone(&self) -> Self {
        Self::with(self.scripts, self.tagger.clone())
    }
}
