//! Reading and tokenising, through the public API.

mod encodings;
mod files;
mod formats;
mod properties;
mod tokens;

use palifst_corpus::{Error, ReadOptions, Reader, Sentence, Source, TokenKind, Tokenizer};
use palifst_script::{Scripts, compile};
use std::sync::LazyLock;

fn pali() -> Scripts<'static> {
    static TABLES: LazyLock<Vec<u8>> =
        LazyLock::new(|| compile(include_str!("../../../../grammar/pali/scripts.tsv")).unwrap());
    Scripts::open(&TABLES).unwrap()
}

fn visit(
    source: Source,
    options: &ReadOptions,
    scripts: Scripts,
    mut each: impl FnMut(Sentence),
) -> Result<(), Error> {
    let mut tokenizer = Tokenizer::new(scripts);
    for batch in Reader::open(source, options, scripts)? {
        let batch = batch?;
        let mut sentences = tokenizer.sentences(&batch);
        while let Some(sentence) = sentences.next_sentence() {
            each(sentence);
        }
    }
    Ok(())
}

/// Words in Roman and other tokens as typed, with a letter for their kind; ` / ` between sentences.
fn outline_with(
    bytes: impl Into<Vec<u8>>,
    options: &ReadOptions,
    scripts: Scripts,
) -> Result<String, Error> {
    let mut sentences = Vec::new();
    visit(Source::text("text", bytes), options, scripts, |sentence| {
        let tokens = sentence.tokens().map(|token| match token.kind {
            TokenKind::Word => token.roman.to_owned(),
            TokenKind::Punctuation => token.form.to_owned(),
            TokenKind::Number => format!("N:{}", token.form),
            TokenKind::Omission => format!("O:{}", token.form),
            _ => format!("F:{}", token.form),
        });
        sentences.push(tokens.collect::<Vec<_>>().join(" "));
    })?;
    Ok(sentences.join(" / "))
}

fn outline(bytes: impl Into<Vec<u8>>) -> String {
    outline_with(bytes, &ReadOptions::default(), pali()).unwrap()
}

fn failure(bytes: impl Into<Vec<u8>>) -> String {
    outline_with(bytes, &ReadOptions::default(), pali())
        .unwrap_err()
        .to_string()
}

fn labels(bytes: impl Into<Vec<u8>>) -> Vec<String> {
    let mut labels = Vec::new();
    let source = Source::text("text", bytes);
    visit(source, &ReadOptions::default(), pali(), |s| {
        labels.push(s.label.to_string())
    })
    .unwrap();
    labels
}

fn utf16(text: &str, order: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(order).collect()
}
