//! The distinct words of a corpus.

use palifst_core::Analyzer;
use palifst_corpus::{Error, ReadOptions, Reader, Source, TokenKind, Tokenizer, walk};
use std::collections::HashMap;
use std::path::Path;

/// Each word of some files and folders with its count, in Roman lower case and in order. A word
/// keeps any quotes and hyphens inside it.
pub fn read(analyzer: &Analyzer, paths: &[impl AsRef<Path>]) -> Result<Vec<(String, u64)>, Error> {
    let mut tokenizer = Tokenizer::new(analyzer.scripts());
    let mut counts: HashMap<String, u64> = HashMap::new();
    for file in paths.iter().flat_map(walk) {
        for batch in Reader::open(
            Source::path(file?.path),
            &ReadOptions::default(),
            analyzer.scripts(),
        )? {
            let batch = batch?;
            let mut sentences = tokenizer.sentences(&batch);
            while let Some(sentence) = sentences.next_sentence() {
                for token in sentence
                    .tokens()
                    .filter(|token| token.kind == TokenKind::Word)
                {
                    *counts.entry(token.roman.to_lowercase()).or_default() += 1;
                }
            }
        }
    }
    let mut words: Vec<_> = counts.into_iter().collect();
    words.sort_unstable();
    Ok(words)
}
