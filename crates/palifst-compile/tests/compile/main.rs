//! Compiles the small language of docs/languages.md, with additions and mistakes.

mod formats;
mod grammar;
mod mistakes;

use palifst_compile::Sources;
use palifst_core::Analyzer;

/// The language of the docs, with more files.
fn tovi(more: &[(&str, &str)]) -> Sources {
    let mut sources = Sources::new();
    sources
        .add_path(concat!(
            env!("CARGO_MANIFEST_DIR"),
            "/tests/format-1/sources"
        ))
        .unwrap();
    for (name, text) in more {
        sources.add_text(name, text).unwrap();
    }
    sources
}

fn analyzer(more: &[(&str, &str)]) -> Analyzer {
    Analyzer::from_bytes(tovi(more).compile().unwrap()).unwrap()
}

/// Each listed reading, as `lemma FEATS`.
fn readings(analyzer: &Analyzer, word: &str) -> Vec<String> {
    analyzer
        .readings(word)
        .map(|reading| format!("{} {}", reading.entry.lemma(), reading.tag.feats()))
        .collect()
}
