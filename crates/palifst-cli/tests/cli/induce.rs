//! `palifst induce`, on made-up stems that no lexicon will have.

use crate::binary::{column, failure, output};
use tempfile::TempDir;

/// Listed words to learn the paradigms' habits from.
const KNOWN: &str = "putto puttaṃ puttassa puttena gāmo gāmaṃ gāmassa gāmena rukkho rukkhaṃ \
    rukkhena vanaṃ vanassa vanena vanāni nagaraṃ nagarassa nagarena nagarāni pucchati pucchanti \
    pucchitvā labhati labhanti labhitvā senā senāya senāyaṃ";

fn path(folder: &TempDir, name: &str) -> String {
    folder.path().join(name).to_str().unwrap().to_owned()
}

/// The rows, without the comment and the header.
fn induce(words: &str, options: &[&str]) -> String {
    let folder = TempDir::new().unwrap();
    let corpus = path(&folder, "corpus.txt");
    std::fs::write(&corpus, format!("{KNOWN} {words}")).unwrap();
    let lexicon = output(&[&["induce", &corpus], options].concat());
    lexicon.splitn(3, '\n').nth(2).unwrap().to_owned()
}

#[test]
fn attested_forms_choose_the_paradigm() {
    let rows = induce(
        "ghoṭhuḍo ghoṭhuḍena ghoṭhuḍena jhuṭhoḍati jhuṭhoḍanti jhuṭhoḍitvā ṭhoghuḍāni ṭhoghuḍassa",
        &[],
    );
    assert_eq!(column(&rows, 0), ["ghoṭhuḍa", "jhuṭhoḍati", "ṭhoghuḍa"]);
    assert_eq!(column(&rows, 2), ["a-masc", "ati-verb", "a-neut"]);
    assert_eq!(column(&rows, 5)[0], "ghoṭhuḍena:2 ghoṭhuḍo:1");
    assert!(!column(&rows, 7).contains(&"gender undecided"), "{rows}");
}

#[test]
fn oblique_forms_leave_gender_undecided() {
    let rows = induce("ghoṭhuḍassa ghoṭhuḍena", &[]);
    assert_eq!(column(&rows, 7), ["gender undecided"]);
    let paradigms = format!("{} {}", column(&rows, 2)[0], column(&rows, 6)[0]);
    assert!(paradigms.contains("a-masc") && paradigms.contains("a-neut"));
}

#[test]
fn what_the_lexicon_explains_is_not_induced() {
    let joined = "dhammoti dhammanti dhammāti dhammañca dhammopi";
    let compounds = "hatthigāmo hatthigāmena hatthigāmassa";
    let irregular = "rañño raññā raññe agamāsi agamaṃsu";
    assert_eq!(induce(&[joined, compounds, irregular].join(" "), &[]), "");
}

#[test]
fn one_form_is_evidence_only_on_request() {
    assert_eq!(induce("ghoṭhuḍo ghoṭhuḍo", &[]), "");
    let rows = induce("ghoṭhuḍo", &["--min-forms", "1"]);
    assert_eq!(column(&rows, 0), ["ghoṭhuḍa"]);
}

#[test]
fn the_result_compiles_and_the_corpus_is_safe() {
    let folder = TempDir::new().unwrap();
    let [corpus, lexicon, pack] =
        ["text.txt", "new.tsv", "new.pack"].map(|name| path(&folder, name));
    std::fs::write(&corpus, format!("{KNOWN} ghoṭhuḍo ghoṭhuḍena")).unwrap();
    assert_eq!(failure(&["induce", &corpus, "-o", &corpus]).0, 2);
    output(&["induce", &corpus, "-o", &lexicon]);
    output(&["compile", &lexicon, "-o", &pack]);
    let found = output(&["lookup", "--pack", &pack, "--to", "tsv", "ghoṭhuḍesu"]);
    assert_eq!(column(&found, 4), ["lexicon"]);
    assert!(!output(&["induce", "--pack", &pack, &corpus]).contains("ghoṭhuḍa"));
}
