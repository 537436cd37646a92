use crate::*;
use fastrand::Rng;
use palifst_corpus::Format;
use std::collections::HashSet;
use std::io::{Cursor, Read};

const TEXT: &[&str] = &[
    "evaṃ",
    "ca",
    "aa",
    ".m",
    "\"n",
    "धम्मो",
    "เทฺว",
    "ဿ",
    "्",
    "λ",
    "😀",
    "12",
    "१",
    ".",
    "?",
    "।",
    ",",
    "…",
    "pe",
    "...",
    "’",
    "'",
    "\"",
    "-",
    "(",
    ")",
    "\u{ad}",
    "\u{304}",
    "\u{200d}",
    "ฯ",
    " ",
    " ",
    " ",
    "\t",
    "\u{a0}",
];
const MARKUP: &[&str] = &[
    "<p>",
    "</p>",
    "<b>",
    "</b>",
    "<note>",
    "</note>",
    "<pre>",
    "<script>",
    "</script>",
    "<!--",
    "-->",
    "<![CDATA[",
    "]]>",
    "<a b='",
    "<",
    ">",
    "&amp;",
    "&#x101;",
    "&",
    "{",
    "}",
    "[",
    "]",
    "{\"a\":\"",
    "\"}",
    "\",\"b\":\"",
    "\\u1e43",
    "\\",
    "\n",
    "\r",
    "\n1\tca\t_\t_\t_\t_\t_\t_\t_\t_\n",
    "\n# sent_id = é\n",
];

fn random_text(rng: &mut Rng, parts: &[&[&str]], len: usize) -> String {
    let parts = parts.concat();
    (0..len).map(|_| parts[rng.usize(..parts.len())]).collect()
}

fn in_format(format: &str) -> ReadOptions {
    let mut options = ReadOptions::default();
    options.format = format.parse().ok();
    options
}

/// Checks that the tokens rebuild `text`, that offsets point at them, and that labels are distinct.
fn assert_lossless(text: &str, encode: fn(&str) -> Vec<u8>) {
    let bytes = encode(&format!("\u{feff}{text}"));
    let (mut rebuilt, mut labels) = (String::new(), HashSet::new());
    visit(
        Source::text("text", bytes.clone()),
        &in_format("plain"),
        pali(),
        |sentence| {
            assert!(labels.insert(sentence.label.to_string()), "{sentence:?}");
            assert!(sentence.tokens().len() <= 512 && !sentence.text.contains(['\n', '\r']));
            rebuilt += sentence.space_before;
            for token in sentence.tokens() {
                assert_eq!(
                    bytes[token.start as usize..token.end as usize],
                    encode(token.form)
                );
                rebuilt.extend([token.form, token.space_after]);
            }
        },
    )
    .unwrap();
    assert!(rebuilt == text, "{:?}", text.get(..200).unwrap_or(text));
}

#[test]
fn tokens_rebuild_the_text() {
    let mut rng = Rng::with_seed(1);
    let lengths = (0..600).map(|round| round % 40).chain([100_000; 3]);
    for (round, len) in lengths.enumerate() {
        let line_ends: &[&str] = if round % 3 == 0 { &[] } else { &["\n", "\r\n"] };
        let text = random_text(&mut rng, &[TEXT, line_ends], len) + "ca";
        assert_lossless(&text, |text| text.into());
        assert_lossless(&text, |text| utf16(text, u16::to_be_bytes));
    }
    assert_lossless(&"ā".repeat(200_000), |text| text.into());
    assert_lossless(&"ca ".repeat(100_000), |text| text.into());
}

#[test]
fn offsets_in_markup_span_what_was_typed() {
    let html = "<p>bhi<b>kkhu</b> &ntilde;a&ntilde; so";
    let mut typed = Vec::new();
    visit(
        Source::text("a", html),
        &ReadOptions::default(),
        pali(),
        |sentence| {
            typed.extend(
                sentence
                    .tokens()
                    .map(|token| &html[token.start as usize..token.end as usize]),
            );
        },
    )
    .unwrap();
    assert_eq!(typed, ["bhi<b>kkhu", "&ntilde;a&ntilde;", "so"]);
}

/// Gives its bytes a few at a time, as a pipe may.
struct Trickle(Cursor<String>, Rng);

impl Read for Trickle {
    fn read(&mut self, buffer: &mut [u8]) -> std::io::Result<usize> {
        let len = buffer.len().min(self.1.usize(1..50));
        self.0.read(&mut buffer[..len])
    }
}

#[test]
fn long_documents_are_cut_at_sentence_ends_however_they_arrive() {
    const COUNT: usize = 20_000;
    let sentences = "Evaṃ me sutaṃ. ".repeat(COUNT);
    let segments: String = (0..COUNT)
        .map(|n| format!("\"s{n}\":\"Eva\\u1e43 <b>me</b> sutaṃ.\","))
        .collect();
    for text in [
        format!("<p>{sentences}"),
        "<p>Eva&#x1e43; <!-- c -->me sutaṃ.".repeat(COUNT),
        format!("{{{segments}\"end\":0}}"),
        sentences.replace(". ", ".\n"),
        sentences,
    ] {
        let trickle = Trickle(Cursor::new(text.clone()), Rng::with_seed(2));
        let [whole, trickled] =
            [Source::text("a", text), Source::reader("a", trickle)].map(|source| {
                let mut found = Vec::new();
                visit(source, &ReadOptions::default(), pali(), |sentence| {
                    assert_eq!(sentence.text, "Evaṃ me sutaṃ.");
                    found.push((sentence.label.to_string(), sentence.token(0).unwrap().start));
                })
                .unwrap();
                found
            });
        assert!(whole == trickled);
        assert_eq!(
            whole
                .iter()
                .map(|(label, _)| label)
                .collect::<HashSet<_>>()
                .len(),
            COUNT
        );
    }
}

#[test]
fn an_endless_line_is_read_a_batch_at_a_time() {
    let source = Source::reader("a", std::io::repeat(b'a'));
    let batches = Reader::open(source, &ReadOptions::default(), pali()).unwrap();
    let lengths: Vec<_> = batches
        .take(3)
        .map(|batch| batch.unwrap().text().len())
        .collect();
    assert_eq!(lengths, [128 * 1024; 3]);
}

#[test]
fn broken_markup_gives_ordered_tokens_or_an_error_with_a_line() {
    let mut rng = Rng::with_seed(3);
    for round in 0..3000 {
        let opening = ["", "<p>", "{\"a\":\""][round % 3];
        let text = opening.to_owned() + &random_text(&mut rng, &[TEXT, MARKUP], round % 30);
        for format in Format::NAMES {
            let mut end = 0;
            let result = visit(
                Source::text("a", &*text),
                &in_format(format),
                pali(),
                |sentence| {
                    for token in sentence.tokens() {
                        assert!(end <= token.start && token.start < token.end, "{text:?}");
                        end = token.end;
                    }
                },
            );
            assert!(end <= text.len() as u64);
            assert!(
                result.err().is_none_or(|error| error.line.is_some()),
                "{text:?}"
            );
        }
    }
}
