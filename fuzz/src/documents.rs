//! Any bytes are tagged or refused, and plain text can be put together again from its tokens.

use crate::grammar::ANALYZER;
use palifst_corpus::{
    Format, OutputFormat, ReadOptions, Source, TaggedSentence, TextTagger, Writer, conllu,
};
use std::sync::{LazyLock, Mutex};

static TAGGER: LazyLock<Mutex<TextTagger<'_>>> =
    LazyLock::new(|| TextTagger::new(&ANALYZER).into());

/// Reads `data` as each format, and as whichever it seems to be.
pub fn tag_document(data: &[u8]) {
    let named = Format::NAMES.map(|name| name.parse().ok());
    for format in [None].into_iter().chain(named) {
        let mut options = ReadOptions::default();
        options.format = format;
        let sentences = tag(data, &options).unwrap_or_default();
        if format.is_none() {
            check_output(&sentences);
        }
    }
    conllu::read(Source::text("input", data), None).ok();
    if let Ok(text) = str::from_utf8(data) {
        check_nothing_is_lost(text);
    }
}

fn tag(data: &[u8], options: &ReadOptions) -> Option<Vec<TaggedSentence>> {
    let mut tagger = TAGGER.lock().unwrap();
    let sentences = tagger.tag_source(Source::text("input", data), options);
    sentences.and_then(Iterator::collect).ok()
}

fn check_nothing_is_lost(text: &str) {
    let mut options = ReadOptions::default();
    options.format = Some(Format::Plain);
    options.encoding = "utf-8".parse().ok();
    let Some(sentences) = tag(text.as_bytes(), &options) else {
        return;
    };
    let mut rebuilt = String::new();
    for sentence in &sentences {
        rebuilt += sentence.space_before();
        for token in sentence.tokens() {
            assert_eq!(token.form, &text[token.start as usize..token.end as usize]);
            rebuilt.extend([token.form, token.space_after]);
        }
    }
    let text = text.strip_prefix('\u{feff}').unwrap_or(text);
    match sentences.is_empty() {
        true => assert!(!text.contains(char::is_alphanumeric), "{text:?}"),
        false => assert_eq!(rebuilt, text),
    }
}

/// No text may break the rows and columns of a format.
fn check_output(sentences: &[TaggedSentence]) {
    let write = |format| {
        let mut writer = Writer::new(format);
        (writer.readings, writer.glosses) = (2, true);
        writer.to_string(sentences)
    };
    write(OutputFormat::Text);
    assert_eq!(write(OutputFormat::Json).lines().count(), sentences.len());

    let tsv = write(OutputFormat::Tsv);
    let mut widths = tsv.lines().map(|row| row.split('\t').count());
    let first = widths.next();
    assert!(widths.all(|width| Some(width) == first), "{tsv:?}");

    let written = write(OutputFormat::Conllu);
    let read = conllu::read(Source::text("output", &*written), None);
    let read = read.unwrap_or_else(|error| panic!("{error}: {written:?}"));
    let counts = sentences.iter().map(|sentence| sentence.tokens().len());
    assert!(
        counts.eq(read.iter().map(|it| it.tokens.len())),
        "{written:?}"
    );
}
