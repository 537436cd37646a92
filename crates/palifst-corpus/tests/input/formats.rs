use crate::*;
use palifst_corpus::{Format, conllu};

#[test]
fn bilara_segments_are_sentences() {
    let json = r#"{"mn1:1.1": "Eva\u1e41 me. <b>Sutā</b>ti \"ca\" ", "mn1:1.2": "", "n": -1.5e3,
        "mn1:2": "so\nca \ud83d\ude00 a<b"}{"mn2:1": "na"}"#;
    assert_eq!(
        outline(json),
        "Evaṁ me . Sutāti \" ca \" / so ca 😀 a < b / na"
    );
    assert_eq!(labels(json), ["mn1:1.1", "mn1:2", "mn2:1"]);
    assert_eq!(
        labels(format!("{{\"a\": \"{}\"}}", "ca, ".repeat(200))),
        ["a", "a#2"]
    );
}

#[test]
fn cst_notes_numbers_and_page_marks_are_left_out() {
    let xml = r#"<?xml version="1.0" encoding="UTF-16"?><TEI.2><teiHeader>x</teiHeader><body>
        <p n="1"><hi rend="paranum">१</hi><hi rend="dot">.</hi> <hi rend="bold">कत</hi>मे<pb n="a>b"/>
        <note>एवं <hi>(सी॰)</hi></note> च<pb ed="V"/>त्तारो</p><!-- <p>न</p> --><p><![CDATA[सो <]]></p></body></TEI.2>"#;
    assert_eq!(outline(xml), "katame cattāro / so <");
    assert_eq!(labels(xml), ["2.1", "3.1"]);
}

#[test]
fn html_is_read_as_a_browser_shows_it() {
    let html = "<!doctype html><title>a</title><script>if (a<b) '</p>'</SCRIPT><nav><p>Home</nav>\
        <P>bhi<a name=M1.2></a>kkhu\n&ntilde;&#257;&#x1E47;a &c <span class='note'>(x <span>y</span>)</span>\
        <p>so<br>ca <span class=paranum>1<pre>eko\ndve</pre>";
    assert_eq!(outline(html), "bhikkhu ñāṇa & c / so / ca / eko / dve");
    assert_eq!(outline("<!-- a --><p>ca"), "ca");
    assert_eq!(outline("<namo> ca"), "< namo > ca");
}

const CONLLU: &str = "# sent_id = a1\n1-2\tcāti\t_\t_\t_\t_\t_\t_\t_\tSpaceAfter=No\n\
    1\tca\tca\tCCONJ\t_\t_\t_\t_\t_\t_\n2\titi\titi\tPART\t_\tA=B|C=D\t1\tdep\t_\t_\n\
    2.1\tx\t_\t_\t_\t_\t_\t_\t_\t_\n3\t.\t.\tPUNCT\t_\t_\t_\t_\t_\t_\n\
    4\t“न च\t_\t_\t_\t_\t_\t_\t_\t_\n\n1\tso\t_\t_\t_\t_\t_\t_\t_\t_";

#[test]
fn conllu_keeps_its_tokens_and_ids() {
    for text in [CONLLU.to_owned(), CONLLU.replace('\n', "\r\n")] {
        assert_eq!(outline(&*text), "cāti . “na ca / so");
        assert_eq!(labels(&*text), ["a1", "9.1"]);
        let mut texts = Vec::new();
        let options = ReadOptions::default();
        visit(Source::text("a", text), &options, pali(), |s| {
            texts.push(s.text.to_owned())
        })
        .unwrap();
        assert_eq!(texts, ["cāti. “न च", "so"]);
    }
}

#[test]
fn conllu_is_parsed_whole() {
    let sentences = conllu::read(Source::text("a", CONLLU), None).unwrap();
    let [first, second] = &sentences[..] else {
        panic!("{sentences:?}")
    };
    assert_eq!(
        (first.id(), second.id(), second.line),
        (Some("a1"), None, 9)
    );
    let token = &first.tokens[0];
    assert_eq!(
        (&*token.form, token.words.len(), token.has_space_after()),
        ("cāti", 2, false)
    );
    let word = &token.words[1];
    assert_eq!(
        (&*word.lemma, word.feature("C"), &*word.head, word.line),
        ("iti", Some("D"), "1", 4)
    );
    assert_eq!(first.words().count(), 4);
    for (from, to, message) in [
        ("3\t.", "5\t.", "a:6: expected word 3, found 5"),
        (
            "1-2",
            "1-9",
            "a:8: word 5 of the multiword token is missing",
        ),
        (
            "\tCCONJ",
            " CCONJ",
            "a:3: expected 10 columns separated by tabs, found 9",
        ),
        ("1-2", "2-1", "a:2: `2-1` is not a word id"),
    ] {
        let error = conllu::read(Source::text("a", CONLLU.replace(from, to)), None).unwrap_err();
        assert_eq!(error.to_string(), message);
    }
}

#[test]
fn broken_documents_name_line_and_cause() {
    for (text, message) in [
        (
            "{\"a\": \"ca\",\n\"b\" \"so\"}",
            "text:2: invalid JSON: expected `:`, found '\"'",
        ),
        ("{\"a\": \"ca", "text:1: the JSON is cut short"),
        ("{\"a\": \"\\ud800\"}", "text:1: invalid JSON escape"),
        (
            "<TEI><p>\n<hi></p></TEI>",
            "text:2: expected </hi>, found </p>",
        ),
        ("<TEI><p>ca", "text:1: the file ends before <p> is closed"),
        ("<p>\n<script>a\n", "text:2: <script> is never closed"),
        (
            "<?xml?><!DOCTYPE a [<!ENTITY e \"ca\">]><a>&e;</a>",
            "text:1: &e; is not a standard entity; write its text instead",
        ),
    ] {
        assert_eq!(failure(text), message);
    }
}

#[test]
fn nesting_stops_at_256() {
    let xml = |depth| format!("<?xml?>{}ca{}", "<a>".repeat(depth), "</a>".repeat(depth));
    let json = |depth| format!("{}\"ca\"{}", "{\"a\":".repeat(depth), "}".repeat(depth));
    assert_eq!([outline(xml(256)), outline(json(256))], ["ca", "ca"]);
    assert!(failure(xml(257)).contains("deeper than 256"));
    assert!(failure(json(257)).contains("deeper than 256"));
}

#[test]
fn the_format_can_be_given() {
    let mut options = ReadOptions::default();
    options.format = Some("plain".parse().unwrap());
    assert_eq!(outline_with("<p>ca", &options, pali()).unwrap(), "< p > ca");
    assert!(
        "pdf"
            .parse::<Format>()
            .unwrap_err()
            .to_string()
            .contains("bilara")
    );
}
