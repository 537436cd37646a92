//! The derivation rules and the paradigms are two accounts of one language, and must agree.

#![cfg(feature = "pali")]

use palifst::{LookupOptions, Mode, Source};

#[test]
fn every_pali_derivation_ends_in_a_form_that_the_paradigms_give() {
    let pali = palifst::pali();
    let derivations = pali.derivations().unwrap();
    let mut options = LookupOptions::default();
    options.mode = Mode::LexiconOnly;

    let (mut checked, mut missing) = (0, Vec::new());
    for root in derivations.roots() {
        for derivation in derivations.of_root(root, "").unwrap() {
            let is_noun = derivation.features.contains("Case");
            let analyses = pali.lookup_with(&derivation.form, &options).unwrap();
            let is_given = analyses.iter().any(|analysis| {
                analysis.source == Source::Lexicon
                    && analysis.tag.feats() == derivation.features
                    && (!is_noun || analysis.lemma == root)
            });
            checked += 1;
            if !is_given {
                missing.push(format!("{} {}", derivation.form, derivation.features));
            }
        }
    }
    assert!(checked > 10_000, "only {checked} derivations");
    assert!(missing.is_empty(), "{}", missing.join("\n"));
}
