//! The compiled bytes: replay, repeatability and damage.

use palifst_cascade::{Derivations, compile};

use crate::grammars::{PALI, SANSKRIT, TOY_ROOTS, toy, toy_rules};

#[test]
fn replaying_a_word_equals_running_its_root_forwards() {
    let mut random = fastrand::Rng::with_seed(8);
    for compiled in [&*PALI, &*SANSKRIT] {
        let derivations = Derivations::open(&compiled.bytes).unwrap();
        // Participles have most of the options and all of the look-ahead.
        let sample = (compiled.forms.iter())
            .filter(|form| form.stem_affix.is_some() || random.u8(..20) == 0);
        for form in sample {
            let mut replayed = derivations.of_word(&form.form).unwrap();
            replayed.retain(|d| d.root == form.root && d.features == form.features);
            let mut forwards = derivations.of_root(&form.root, &form.features).unwrap();
            forwards.retain(|d| d.form == form.form && d.features == form.features);
            assert!(!replayed.is_empty(), "{form:?}");
            assert_eq!(replayed, forwards);
            for step in replayed.iter().flat_map(|d| &d.steps) {
                assert!(
                    !step.explanation.is_empty(),
                    "{} explains nothing",
                    step.rule
                );
            }
        }
    }
}

#[test]
fn a_decomposed_word_is_found() {
    let derivations = Derivations::open(&SANSKRIT.bytes).unwrap();
    assert_eq!(
        derivations.of_word("bhava\u{304}mi").unwrap()[0].form,
        "bhavāmi"
    );
}

#[test]
fn the_bytes_depend_on_neither_the_folder_nor_the_order_of_the_files() {
    let rules = toy_rules(r#"<rule c="0" append="one|many"/>"#);
    let here = compile(&[("a/toy.xml", &rules), ("a/roots.tsv", TOY_ROOTS)]);
    let there = compile(&[("b\\roots.tsv", TOY_ROOTS), ("b\\toy.xml", &rules)]);
    assert_eq!(here.unwrap(), there.unwrap());
}

#[test]
fn every_cut_or_changed_byte_is_refused() {
    let bytes = toy(r#"<rule c="0" append="one|many"/>"#).unwrap().bytes;
    assert!(Derivations::open(&bytes).is_ok());
    for position in 0..bytes.len() {
        assert!(Derivations::open(&bytes[..position]).is_err());
        let mut changed = bytes.clone();
        changed[position] ^= 1 << (position % 8);
        assert!(Derivations::open(&changed).is_err());
    }
}
