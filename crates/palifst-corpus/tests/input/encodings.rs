use crate::*;
use palifst_corpus::{Encoding, LineReader};
use std::io::{Read, Write};

/// `ca so` and a line end, as `xz` compresses it.
const XZ: &[u8] = b"\
    \xfd\x37\x7a\x58\x5a\x00\x00\x04\xe6\xd6\xb4\x46\x02\x00\x21\x01\x0c\x00\x00\x00\x8f\x98\
    \x41\x9c\x01\x00\x05\x63\x61\x20\x73\x6f\x0a\x00\x00\x00\x3f\x5e\x09\x52\x82\xb9\xe7\xb1\
    \x00\x01\x1e\x06\xc1\x2f\xa4\x1d\x1f\xb6\xf3\x7d\x01\x00\x00\x00\x00\x04\x59\x5a";

#[test]
fn unicode_is_detected_with_or_without_a_mark() {
    for (text, words) in [
        ("Evaṃ me\n", "Evaṃ me"),
        ("धम्मो", "dhammo"),
        ("เอวํ เม", "evaṃ me"),
    ] {
        for text in [text.to_owned(), format!("\u{feff}{text}")] {
            assert_eq!(outline(&*text), words);
            assert_eq!(outline(utf16(&text, u16::to_le_bytes)), words);
            assert_eq!(outline(utf16(&text, u16::to_be_bytes)), words);
        }
    }
}

#[test]
fn a_code_page_is_read_only_when_named() {
    assert!(
        failure(b"ca\npa\xf1\xf1a so")
            .starts_with("text:2: invalid UTF-8; this is likely a legacy")
    );
    let mut options = ReadOptions::default();
    options.encoding = Some("latin1".parse().unwrap());
    assert_eq!(
        outline_with(b"pa\xf1\xf1a", &options, pali()).unwrap(),
        "pañña"
    );
    assert_eq!(outline(b"<meta charset=iso-8859-1><p>pa\xf1\xf1a"), "pañña");
    assert_eq!(outline("<meta charset=iso-8859-1><p>pañña"), "pañña");
    assert!("klingon".parse::<Encoding>().is_err());
}

#[test]
fn what_cannot_be_read_is_explained() {
    assert!(failure("Eva½ me suta½ bhagav±").contains("VriRomanPali"));
    assert!(failure(b"Eva\xbd me suta\xbd bhagav\xb1").contains("VriRomanPali"));
    assert!(failure("%PDF-1.4").contains("PDF"));
    assert!(failure("ca so\0\0\0\0 na").contains("zero bytes"));
    let late = ["evaṃ\n".repeat(50_000).as_bytes(), b"\xff"].concat();
    assert!(failure(late).starts_with("text:50001: invalid UTF-8"));
}

#[test]
fn compression_is_detected() {
    let mut gzip = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
    gzip.write_all(b"ca so\n").unwrap();
    for packed in [gzip.finish().unwrap(), XZ.to_vec()] {
        assert_eq!(outline(packed.repeat(2)), "ca so / ca so");
        assert!(failure(&packed[..packed.len() - 9]).contains("damaged or cut short"));
    }
}

#[test]
fn lines_lose_their_ends() {
    let bytes = utf16("\u{feff}evaṃ\r\n\r\nme\rca\nso", u16::to_le_bytes);
    let mut reader = LineReader::open(Source::text("words", bytes), None).unwrap();
    let lines: Vec<_> =
        std::iter::from_fn(|| reader.next_line().unwrap().map(String::from)).collect();
    assert_eq!(lines, ["evaṃ", "", "me", "ca", "so"]);
    assert_eq!(reader.error("bad").to_string(), "words:5: bad");
    let mut reader = LineReader::open(Source::text("words", vec![b'a'; 2 << 20]), None).unwrap();
    assert!(
        reader
            .next_line()
            .unwrap_err()
            .cause
            .contains("longer than")
    );
}

#[test]
fn a_typed_line_is_given_without_reading_on() {
    struct NotTypedYet;
    impl Read for NotTypedYet {
        fn read(&mut self, _: &mut [u8]) -> std::io::Result<usize> {
            panic!("waited for more input")
        }
    }
    let source = Source::reader("terminal", b"ca\n".chain(NotTypedYet));
    let mut reader = LineReader::open(source, None).unwrap();
    assert_eq!(reader.next_line().unwrap(), Some("ca"));
    assert!(!reader.has_buffered_line());
}
