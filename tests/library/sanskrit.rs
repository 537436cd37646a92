//! Sanskrit through the same engine: the papers' examples, and a form of each kind.

#![cfg(feature = "sanskrit")]

use palifst::{LookupOptions, Mode, Source, SplitOptions, sanskrit};

fn assert_splits(cases: &[(&str, &str)]) {
    for (word, parts) in cases {
        assert_eq!(sanskrit().split(word).unwrap()[0].to_string(), *parts);
    }
}

/// Each case is a form, its lemma, and features that one of its readings has.
fn assert_readings(mode: Mode, cases: &[(&str, &str, &str)]) {
    let mut options = LookupOptions::default();
    options.mode = mode;
    for (form, lemma, features) in cases {
        let analyses = sanskrit().lookup_with(form, &options).unwrap();
        let is_given = analyses.iter().any(|analysis| {
            let feats = analysis.tag.feats();
            let has = |wanted| feats.split('|').any(|feature| feature == wanted);
            analysis.lemma == *lemma && features.split(' ').all(has)
        });
        assert!(is_given, "{form} is not {features} of {lemma}");
    }
}

#[test]
fn vowel_sandhi_is_undone() {
    assert_splits(&[
        ("dadhyatra", "dadhi + atra"),
        ("madhviva", "madhu + iva"),
        ("tavendraḥ", "tava + indraḥ"),
        ("tavaiva", "tava + eva"),
        ("uktvāpagacchati", "uktvā + apagacchati"),
        ("astyuttarasyām", "asti + uttarasyām"),
        ("sāpīhāṭati", "sā + api + iha + aṭati"),
    ]);
}

#[test]
fn consonant_and_visarga_sandhi_are_undone() {
    assert_splits(&[
        ("tāṃścejjayati", "tān + cet + jayati"),
        ("mārjārodugdhaṃpibati", "mārjāraḥ + dugdham + pibati"),
        ("ācāryamanvagacchatām", "ācāryam + anvagacchatām"),
        ("tacchrutvā", "tat + śrutvā"),
        ("punarapi", "punaḥ + api"),
    ]);
}

#[test]
fn an_avagraha_restores_a() {
    assert_splits(&[
        ("hare'va", "hare + ava"),
        ("हरेऽव", "hare + ava"),
        ("so'yam", "saḥ + ayam"),
        ("tathā'vidyā", "tathā + avidyā"),
        ("tatrā''ste", "tatra + āste"),
    ]);
}

#[test]
fn merging_gives_the_regular_form_first() {
    for (words, joined) in [
        (&["hare", "ava"][..], "hare'va"),
        (&["kaḥ", "api"], "ko'pi"),
        (&["śabdaḥ", "iva"], "śabda iva"),
        (&["tān", "cet", "jayati"], "tāṃścejjayati"),
        (&["go", "indraḥ"], "gavendraḥ"),
        (&["upa", "eti"], "upaiti"),
    ] {
        assert_eq!(sanskrit().merge(words).unwrap()[0].text, joined);
    }
}

#[test]
fn sandhi_is_undone_across_a_space() {
    for (written, restored) in [
        (["śabda", "iva"], ["śabdaḥ", "iva"]),
        (["iko", "guṇavṛddhī"], ["ikaḥ", "guṇavṛddhī"]),
        (["ity", "āha"], ["iti", "āha"]),
        (["ko", "'pi"], ["kaḥ", "api"]),
        (["tac", "chrutvā"], ["tat", "śrutvā"]),
    ] {
        let pairs = sanskrit().restore_across(written[0], written[1]);
        let is_found = pairs.iter().any(|p| [&p.left, &p.right] == restored);
        assert!(is_found, "{written:?}");
    }
}

#[test]
fn nouns_and_pronouns_decline_in_three_numbers() {
    assert_readings(
        Mode::LexiconOnly,
        &[
            ("rāmeṇa", "rāma", "Case=Ins Number=Sing"),
            ("devayoḥ", "deva", "Case=Gen Number=Dual"),
            ("rājñā", "rājan", "Case=Ins Number=Sing"),
            ("karmāṇi", "karman", "Case=Acc Number=Plur"),
            ("pitṝṇām", "pitṛ", "Case=Gen Number=Plur"),
            ("vāgbhiḥ", "vāc", "Case=Ins Number=Plur"),
            ("havīṃṣi", "havis", "Case=Nom Number=Plur"),
            ("pratīcī", "pratyañc", "Case=Nom Gender=Fem"),
            ("viduṣe", "vidvas", "Case=Dat Number=Sing"),
            ("adbhiḥ", "ap", "Case=Ins Number=Plur"),
            ("amuṣmin", "adas", "Case=Loc Number=Sing"),
            ("tisraḥ", "tri", "Case=Nom Gender=Fem"),
        ],
    );
}

#[test]
fn n_is_retroflex_only_after_r() {
    let is_listed = |form: &str| {
        let analyses = sanskrit().lookup(form).unwrap();
        analyses.iter().any(|a| a.source == Source::Lexicon)
    };
    for (right, wrong) in [
        ("rāmeṇa", "rāmena"),
        ("arjunena", "arjuneṇa"),
        ("kartrīṇām", "kartrīnām"),
        ("kurvāṇaḥ", "kurvānaḥ"),
        ("gamyamānaḥ", "gamyamāṇaḥ"),
    ] {
        assert!(is_listed(right) && !is_listed(wrong), "{right}");
    }
}

#[test]
fn verbs_are_found_under_their_roots() {
    assert_readings(
        Mode::Full,
        &[
            ("agacchat", "gam", "Tense=Past Person=3"),
            ("kurvanti", "kṛ", "Tense=Pres Number=Plur"),
            ("juhuyāt", "hu", "Mood=Opt"),
            ("gṛhṇīte", "grah", "Voice=Mid"),
            ("drakṣyāmi", "dṛś", "Tense=Fut Person=1"),
            ("ucyate", "vac", "Voice=Pass"),
            ("jagmuḥ", "gam", "Tense=Past Number=Plur"),
            ("āgatya", "āgam", "VerbForm=Conv"),
            ("anvagacchatām", "anugam", "Tense=Past Number=Dual"),
            ("kriyamāṇam", "kriyamāṇa", "VerbForm=Part Voice=Pass"),
        ],
    );
}

#[test]
fn final_s_and_anusvara_are_the_same_words() {
    assert_readings(
        Mode::Full,
        &[
            ("rāmas", "rāma", "Case=Nom"),
            ("vanaṃ", "vana", "Case=Acc"),
            ("punar", "punaḥ", "_"),
        ],
    );
}

#[test]
fn a_prefix_that_sandhi_hides_is_taken_off_once_at_most() {
    let mut options = SplitOptions::default();
    options.prefixes = true;
    let split = |word| sanskrit().split_with(word, &options).unwrap();
    assert_eq!(split("upagacchati")[0].to_string(), "upa + gacchati");
    let lemmas = sanskrit().entries().map(|entry| entry.lemma());
    let with_long_vowel = lemmas.filter(|lemma| lemma.contains('ā'));
    for word in with_long_vowel.chain(["ācāryaḥ", "sopāgacchat", "ācāryamanvagacchatām"]) {
        for division in split(word) {
            assert!(!division.to_string().contains("ā + ā + ā"), "{division}");
        }
    }
}

#[test]
fn merging_takes_any_spelling_of_a_final_and_prefers_an_exception() {
    for (words, joined) in [
        (["rāmas", "ca"], "rāmaśca"),
        (["vanaṃ", "api"], "vanamapi"),
        (["punar", "api"], "punarapi"),
        (["harī", "etau"], "harī etau"),
        (["pra", "ejate"], "prejate"),
        (["upa", "eti"], "upaiti"),
    ] {
        assert_eq!(sanskrit().merge(&words).unwrap()[0].text, joined);
    }
}

#[test]
fn vedic_accents_are_ignored() {
    for (typed, plain) in [
        ("agním", "agnim"),
        ("puróhitam", "purohitam"),
        ("devā́ḥ", "devāḥ"),
        ("īḻe", "īḍe"),
    ] {
        assert_eq!(sanskrit().normalize(typed).unwrap(), plain);
    }
}
