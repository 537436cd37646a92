//! `palifst search`, loose lookup, near words and editions' spellings.

use crate::binary::{column, failure, output};

fn found(arguments: &[&str]) -> Vec<String> {
    let tsv = output(&[&["search", "--to", "tsv"], arguments].concat());
    let mut forms = column(&tsv, 0);
    forms.dedup();
    forms.into_iter().map(str::to_owned).collect()
}

fn lookup(arguments: &[&str]) -> String {
    output(&[&["lookup", "--to", "tsv"], arguments].concat())
}

#[test]
fn a_pattern_matches_whole_forms() {
    assert_eq!(found(&["dhamm(o|ena|e)"]), ["dhamme", "dhammena", "dhammo"]);
    assert_eq!(found(&["^bhikkhav[eo]$"]), ["bhikkhave", "bhikkhavo"]);
    assert_eq!(found(&["dhamm"]), [""; 0]);
    let absolutives = found(&["upasaṅk.*tvā"]);
    assert!(absolutives.contains(&"upasaṅkamitvā".into()));
    assert!(absolutives.iter().all(|form| form.ends_with("tvā")));
}

#[test]
fn a_pattern_may_be_spelled_as_words_may() {
    for pattern in ["buddhānaṁ", "buddha\u{304}nam\u{323}", "बुद्धानं"] {
        assert_eq!(found(&[pattern]), ["buddhānaṃ"], "{pattern}");
    }
}

#[test]
fn a_search_can_be_narrowed() {
    assert_eq!(found(&["--limit", "3", "dh.*"]).len(), 3);
    assert_eq!(found(&["--limit", "0", "dh.*"]).len(), 0);
    assert_eq!(found(&["--lemmas", "gacch(ati|āmi)"]), ["gacchati"]);
    let verbs = output(&["search", "--to", "tsv", "--class", "verb", "assa"]);
    assert!(column(&verbs, 1).contains(&"atthi"));
    assert!(!column(&verbs, 2).contains(&"NOUN"));
}

#[test]
fn a_bad_pattern_is_a_usage_error() {
    let (status, message) = failure(&["search", "dham(ma"]);
    assert_eq!(status, 2);
    assert!(message.contains("unclosed group"), "{message}");
    assert_eq!(failure(&["search", r"(\w{999}){999}"]).0, 2);
}

#[test]
fn one_edit_is_one_letter_of_the_alphabet() {
    for slip in [
        "bagavato",
        "bhagvato",
        "bhaggavato",
        "bhavagato",
        "bhagavtao",
    ] {
        let is_one_edit = slip != "bhavagato";
        let forms = found(&["--edit", slip]);
        assert_eq!(forms.contains(&"bhagavato".into()), is_one_edit, "{slip}");
    }
}

#[test]
fn loose_lookup_restores_diacritics() {
    for (typed, lemma, parts) in [
        ("uppadetva", "uppādeti", "uppādetvā"),
        ("nibbanam", "nibbāna", "nibbānaṃ"),
        ("panatipata", "pāṇātipāta", "pāṇātipātā"),
        ("dhammanca", "dhamma", "dhammaṃ + ca"),
    ] {
        let tsv = lookup(&["--loose", typed]);
        assert_eq!(column(&tsv, 1)[0], lemma);
        assert!(column(&tsv, 5).contains(&parts), "{tsv}");
    }
    let sanskrit = lookup(&["--lang", "sa", "--loose", "sisyah"]);
    assert_eq!(column(&sanskrit, 1)[0], "śiṣya");
}

#[test]
fn only_loose_lookup_merges_assa_with_assaa() {
    let (strict, loose) = (lookup(&["assa"]), lookup(&["--loose", "assa"]));
    assert!(loose.starts_with(&strict) && loose.contains("\tassā\n"));
    assert!(!strict.contains("assā"));
    assert_eq!(lookup(&["--loose", "assā"]), lookup(&["assā"]));
}

#[test]
fn a_miss_suggests_near_words_in_text_only() {
    let text = output(&["lookup", "--no-fallback", "uppadetva", "bhagvato"]);
    assert!(text.contains("near words: uppādetvā"), "{text}");
    assert!(text.contains("near words: bhagavato"), "{text}");
    assert!(!output(&["lookup", "bhagavato"]).contains("near"));
    assert_eq!(lookup(&["--no-fallback", "bhagvato"]).lines().count(), 1);
}

#[test]
fn editions_spellings_resolve() {
    for (printed, listed) in [
        ("saṃkhārā", "saṅkhārā"),
        ("sankhārā", "saṅkhārā"),
        ("puttam", "puttaṃ"),
        ("viriyindriyaṃ", "vīriyindriyaṃ"),
        ("vyāpādo", "byāpādo"),
        ("avyākatā", "abyākatā"),
        ("nibbāṇaṃ", "nibbānaṃ"),
    ] {
        let [printed, listed] = [printed, listed].map(|word| lookup(&["--no-fallback", word]));
        assert_eq!(column(&printed, 4)[0], "lexicon", "{printed}");
        assert_eq!(column(&printed, 1), column(&listed, 1));
        assert_eq!(column(&printed, 3), column(&listed, 3));
    }
    for word in ["saṃkhittena", "viriyaṃ", "vīriyaṃ"] {
        assert_eq!(column(&lookup(&[word]), 4)[0], "lexicon");
    }
}
