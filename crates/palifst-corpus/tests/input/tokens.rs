use crate::*;

#[test]
fn quotes_and_hyphens_inside_a_word_stay_in_it() {
    for (text, tokens) in [
        (
            "“karaṇīyan”ti karaṇīya’’nti hotī'ti",
            "“ karaṇīyan”ti karaṇīya’’nti hotī'ti",
        ),
        (
            "ten'upasaṅkami sati-paṭṭhāna hotī’”ti",
            "ten'upasaṅkami sati-paṭṭhāna hotī’”ti",
        ),
        ("‘‘करणीय’’न्ति", "‘ ‘ karaṇīya’’nti"),
        ("‘อตฺถิ กาโย’ติ", "‘ atthi kāyo’ti"),
        ("'evaṃ' āha—so--ca", "' evaṃ ' āha — so - - ca"),
        (
            "bhi\u{ad}kkhu ña\u{304}n\u{323}a",
            "bhi\u{ad}kkhu ña\u{304}n\u{323}a",
        ),
    ] {
        assert_eq!(outline(text), tokens);
    }
}

#[test]
fn velthuis_marks_are_letters() {
    assert_eq!(
        outline("\"na .thaana.m sa\"nghe ~naa.na.m. kara.niiya\"nti \"ca\".\n"),
        "\" na ṭhānaṃ saṅghe ñāṇaṃ . / karaṇīya\"nti \" ca \" ."
    );
}

#[test]
fn omissions_are_one_token() {
    for mark in [
        "…pe…",
        "… pe …",
        "...pe...",
        "…पे॰…",
        "…ပေ…",
        "…Pe.…",
        "ฯเปฯ",
    ] {
        assert_eq!(
            outline(format!("rūpaṃ{mark} ca")),
            format!("rūpaṃ O:{mark} ca")
        );
    }
    assert_eq!(outline("ca … na … pe ... so"), "ca … na O:… pe ... so");
    assert_eq!(outline("ca... so"), "ca ... so");
}

#[test]
fn sentences_end_at_stops_and_line_ends() {
    for (text, sentences) in [
        (
            "Katame? Idha, so\r\nhoti\rca",
            "Katame ? / Idha , so / hoti / ca",
        ),
        (
            "1.1. Uddeso niṭṭhito.” So",
            "N:1.1 . Uddeso niṭṭhito . ” / So",
        ),
        (
            "kiṃ?”ti āha (dī. ni. 1.2-3) ca!",
            "kiṃ ? ” ti āha ( dī . ni . N:1.2-3 ) ca !",
        ),
        ("॥ नमो तस्स॥ एवं।अथ", "॥ namo tassa ॥ / evaṃ । / atha"),
        ("ဧဝံ။ နမော၊ စ", "evaṃ ။ / namo ၊ / ca"),
    ] {
        assert_eq!(outline(text), sentences);
    }
    assert_eq!(labels("\nca. so\n\nna"), ["2.1", "2.2", "4.1"]);
}

#[test]
fn only_letters_of_other_scripts_are_foreign() {
    assert_eq!(
        outline("the धम्मो λόγος 法句 शान्ति ๑๒"),
        "the dhammo F:λόγος F:法句 F:शान्ति N:๑๒"
    );
    let mut options = ReadOptions::default();
    options.script = pali().get("devanagari").map(|script| script.id());
    assert_eq!(
        outline_with("the धम्मो", &options, pali()).unwrap(),
        "F:the dhammo"
    );
}

#[test]
fn a_sanskrit_word_may_begin_with_an_avagraha() {
    let tables = compile(include_str!("../../../../grammar/sanskrit/scripts.tsv")).unwrap();
    let scripts = Scripts::open(&tables).unwrap();
    for (text, tokens) in [
        ("so 'pi hare'va | ca", "so 'pi hare'va | / ca"),
        ("सो ऽपि हरेऽव । रामः", "so 'pi hare'va । / rāmaḥ"),
        ("so .api rAmaH kRRiShNaH", "so 'pi rāmaḥ kṛṣṇaḥ"),
    ] {
        assert_eq!(
            outline_with(text, &ReadOptions::default(), scripts).unwrap(),
            tokens
        );
    }
}

#[test]
fn a_thai_stop_stays_with_its_word_and_ends_the_sentence() {
    assert_eq!(
        outline("เอวํ เม สุตํฯ เอกํ สมยํ"),
        "evaṃ me sutaṃ / ekaṃ samayaṃ"
    );
}
