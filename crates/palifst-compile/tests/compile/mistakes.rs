//! A mistake in a source names its file, line and cause.

use crate::tovi;

#[test]
fn each_mistake_has_its_place_and_cause() {
    let nested = format!("<paradigms>\n{}", "<a>".repeat(300));
    let vast = format!("[vast]\n{} a:a", "(CONSONANT)".repeat(6));
    for (file, text, line, cause) in [
        (
            "x.tsv",
            "lemma\tpos\tparadigm\n\nkuma\tNOUN\tb-noun",
            3,
            "unknown paradigm `b-noun`",
        ),
        (
            "x.tsv",
            "lemma\tpos\tparadigm\nkumi\tNOUN\ta-noun",
            2,
            "does not end in -a",
        ),
        (
            "x.tsv",
            "lemma\tpos\tparadigm\nxuma\tNOUN\ta-noun",
            2,
            "`x`, which is not a Tovi letter",
        ),
        (
            "x.tsv",
            "lemma\tpos\tparadigm\nkuma\tTHING\ta-noun",
            2,
            "unknown part of speech",
        ),
        (
            "x.tsv",
            "# mine\nkuma\tNOUN\ta-noun",
            2,
            "must name the columns",
        ),
        (
            "x.xml",
            "<paradigms>\n<paradigm name='p'>\n<case type='dative'/></paradigm></paradigms>",
            3,
            "not a value of `case`",
        ),
        (
            "x.xml",
            "<paradigms>\n<paradigm name='p'><use paradigm='p'/></paradigm></paradigms>",
            2,
            "uses itself",
        ),
        (
            "x.xml",
            "<paradigms>\n<paradigm name='a-noun'/></paradigms>",
            2,
            "already a paradigm",
        ),
        (
            "x.xml",
            "<paradigms>\n\n<paradigm name='p' lema='a'/></paradigms>",
            3,
            "no attribute `lema`",
        ),
        (
            "x.xml",
            "<paradigms>\n<paradigm name='p'>",
            2,
            "never closed",
        ),
        ("x.xml", &nested, 2, "more than 256 deep"),
        (
            "x.txt",
            "{lemma=kuma}\nkumo{case=nominative}",
            2,
            "no such entry for `kuma`",
        ),
        ("x.rules", "[r]\n(VOWEL) a:a", 2, "no constant `VOWEL`"),
        ("x.rules", "[r]\n(a|e) a:$2", 2, "no group $2"),
        (
            "x.rules",
            "[r]\na a:e\n> tala + ata = talata",
            3,
            "gives taleta, not its example",
        ),
        (
            "x.rules",
            "[r]\na a:e\n! tala + ata = taleta",
            3,
            "gives its counter-example",
        ),
        (
            "x.rules",
            &vast,
            2,
            "rule [vast]: it expands to more than 100000",
        ),
    ] {
        let error = tovi(&[(file, text)]).compile().unwrap_err();
        assert_eq!((&*error.file, error.line), (file, Some(line)), "{error}");
        assert!(error.cause.contains(cause), "{error}");
    }
}
