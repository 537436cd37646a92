//! Looking up, stemming and generating Pali words.

use palifst::{Error, GenerateOptions, LemmaStyle, LookupOptions, Mode, Source, Upos, pali};

fn best(word: &str) -> (String, &'static str, Source) {
    let analysis = pali().lookup(word).unwrap().remove(0);
    (
        analysis.lemma.into_owned(),
        analysis.tag.feats(),
        analysis.source,
    )
}

fn offers(word: &str, lemma: &str, features: &str) -> bool {
    pali().lookup(word).unwrap().iter().any(|analysis| {
        let has = |wanted| {
            analysis
                .tag
                .feats()
                .split('|')
                .any(|feature| feature == wanted)
        };
        analysis.lemma == lemma && features.split(' ').all(has)
    })
}

fn in_mode(word: &str, mode: Mode) -> Vec<(String, Source)> {
    let mut options = LookupOptions::default();
    options.mode = mode;
    let analyses = pali().lookup_with(word, &options).unwrap();
    analyses
        .into_iter()
        .map(|analysis| (analysis.lemma.into_owned(), analysis.source))
        .collect()
}

#[test]
fn every_class_of_word_is_analysed() {
    for (word, lemma, features) in [
        ("devāya", "deva", "Case=Dat Number=Sing"),
        ("gavassa", "go", "Case=Gen Number=Sing"),
        ("bhikkhave", "bhikkhu", "Case=Voc Number=Plur"),
        ("paññāya", "paññā", "Case=Ins Gender=Fem"),
        ("najjo", "nadī", "Case=Nom Number=Plur"),
        ("satthāraṃ", "satthar", "Case=Acc"),
        ("rañño", "rāja", "Case=Gen"),
        ("manasā", "manas", "Case=Ins"),
        ("bhagavato", "bhagavant", "Case=Gen"),
        ("vipassino", "vipassī", "Case=Gen"),
        ("paṇītataro", "paṇītatara", "Degree=Cmp"),
        ("mayhaṃ", "ahaṃ", "Case=Dat Person=1"),
        ("kenaci", "kaci", "Case=Ins"),
        ("tiṇṇaṃ", "ti", "Case=Gen NumType=Card"),
        ("agamāsi", "gacchati", "Tense=Past Person=3"),
        ("gantvā", "gacchati", "VerbForm=Conv"),
        ("gantuṃ", "gacchati", "VerbForm=Inf"),
        ("gamissāma", "gacchati", "Tense=Fut Person=1 Number=Plur"),
        ("abhavissa", "bhavati", "Mood=Cnd"),
        ("siyā", "atthi", "Mood=Opt"),
        ("labhate", "labhati", "Voice=Mid"),
        ("vuccati", "vuccati", "Voice=Pass"),
    ] {
        assert!(
            offers(word, lemma, features),
            "{word}: {:?}",
            pali().lookup(word)
        );
    }
}

#[test]
fn a_participle_is_its_own_lemma_and_leads_to_its_verb() {
    let gato = pali().lookup("gato").unwrap().remove(0);
    assert_eq!(gato.lemma, "gata");
    assert_eq!(gato.entry.unwrap().base().unwrap().lemma(), "gacchati");
    assert_eq!(gato.lemma_in(LemmaStyle::Ud), "gacchati");
}

#[test]
fn treebank_lemmas_are_given_on_request() {
    for (word, lemma, upos) in [
        ("tasmiṃ", "tad", Upos::Pronoun),
        ("ahosi", "bhavati", Upos::Auxiliary),
        ("ātāpino", "ātāpin", Upos::Adjective),
    ] {
        let analysis = pali().lookup(word).unwrap().remove(0);
        assert_eq!(
            (
                &*analysis.lemma_in(LemmaStyle::Ud),
                analysis.upos_in(LemmaStyle::Ud)
            ),
            (lemma, upos)
        );
    }
}

#[test]
fn case_normal_form_niggahita_and_script_do_not_matter() {
    for word in [
        "PAÑÑAṂ",
        "Paññaṁ",
        "paññaŋ",
        "pan\u{303}n\u{303}am\u{323}",
        "pañ\u{ad}ñaṃ",
        "पञ्ञं",
    ] {
        assert_eq!(best(word), best("paññaṃ"), "{word}");
    }
    assert_eq!(pali().romanize("devaaya"), "devāya");
}

#[test]
fn a_form_is_divided_into_prefix_stem_and_ending() {
    for (word, wanted) in [
        ("devāya", ["", "dev", "āya"]),
        ("anugacchanti", ["anu", "gacch", "anti"]),
    ] {
        let division = pali().lookup(word).unwrap()[0].divide(word);
        assert_eq!([division.prefix, division.stem, division.ending], wanted);
    }
}

#[test]
fn a_compound_has_the_lemma_of_the_whole_and_joined_words_that_of_the_first() {
    assert_eq!(best("sabbarasaṃ").0, "sabbarasa");
    assert_eq!(
        best("dhammañca"),
        (
            "dhamma".into(),
            "Case=Acc|Gender=Masc|Number=Sing",
            Source::Split
        )
    );
    assert_eq!(
        pali().lookup("dhammañca").unwrap()[0].parts(),
        ["dhammaṃ", "ca"]
    );
}

#[test]
fn unknown_words_are_guessed_from_endings_and_affixes() {
    for (word, lemma) in [
        ("ṭelifonassa", None),
        ("ṭelivisanesu", Some("ṭelivisana")),
        ("anupaṭisevanti", Some("anupaṭisevati")),
        ("asukhumatā", Some("asukhumatā")),
    ] {
        let (found, _, source) = best(word);
        assert_eq!(
            (&*found, source),
            lemma.map_or((word, Source::None), |lemma| (lemma, Source::Guess))
        );
    }
    assert!(pali().lemmatize("ṭelivisanesu").unwrap().len() <= 6);
}

#[test]
fn a_word_that_is_not_pali_is_an_answer() {
    for word in ["street", "world", "", "123", "’", "日本語", "kkk"] {
        assert_eq!(best(word).2, Source::None, "{word}");
    }
}

#[test]
fn modes_limit_where_answers_come_from() {
    assert_eq!(
        in_mode("dhammañca", Mode::LexiconOnly),
        [("dhammañca".into(), Source::None)]
    );
    assert!(in_mode("devassa", Mode::RulesOnly).contains(&("deva".into(), Source::Guess)));
    assert_eq!(
        in_mode("mayhaṃ", Mode::RulesOnly)[0],
        ("ahaṃ".into(), Source::Lexicon)
    );
}

#[test]
fn a_class_narrows_the_readings() {
    for (class, lemma) in [("verb", "atthi"), ("noun", "assa"), ("pronoun", "ima")] {
        let mut options = LookupOptions::default();
        options.class = class.parse().unwrap();
        assert_eq!(
            pali().lookup_with("assa", &options).unwrap()[0].lemma,
            lemma
        );
    }
}

#[test]
fn a_word_past_the_limit_is_refused() {
    assert!(pali().lookup(&"ka".repeat(512)).is_ok());
    assert!(matches!(
        pali().lookup(&"ka".repeat(513)),
        Err(Error::WordTooLong)
    ));
}

#[test]
fn every_form_of_the_lexicon_analyses_back() {
    let mut forms = 0;
    for entry in pali().entries().filter(|entry| !entry.is_affix()) {
        for form in entry.inflection().forms {
            let mut readings = pali().readings(&form.text);
            assert!(
                readings.any(|found| found.entry == entry && found.tag.feats() == form.tag.feats()),
                "{entry:?}: {form:?}"
            );
            forms += 1;
        }
    }
    assert!(forms > 1_000_000);
}

#[test]
fn the_forms_of_one_paradigm_share_a_stem() {
    // The last two are not in the lexicon.
    for lemma in [
        "upāsaka",
        "vedanā",
        "bhikkhunī",
        "satthar",
        "pucchati",
        "komputara",
        "ṭelāya",
    ] {
        let forms = pali().generate(lemma).unwrap().remove(0).forms;
        let own = |form: &str| {
            pali()
                .readings(form)
                .next()
                .is_none_or(|first| first.entry.lemma() == lemma)
        };
        for form in forms.iter().filter(|form| own(&form.text)) {
            assert_eq!(
                pali().stem(&form.text).unwrap(),
                pali().stem(lemma).unwrap(),
                "{form:?}"
            );
        }
    }
    assert_eq!(pali().stem("dhammānaṃ").unwrap(), "dhamm");
}

fn generate(lemma: &str, features: &[&str]) -> Vec<String> {
    let mut options = GenerateOptions::default();
    options.features = features.iter().map(ToString::to_string).collect();
    let mut inflections = pali().generate_with(lemma, &options).unwrap();
    let forms = inflections
        .remove(0)
        .forms
        .into_iter()
        .filter(|form| !form.tag.is_marked());
    forms.map(|form| form.text).collect()
}

#[test]
fn listed_and_unknown_lemmas_are_inflected() {
    assert_eq!(generate("deva", &["Case=Gen", "plural"]), ["devānaṃ"]);
    assert_eq!(
        generate("komputara", &["neuter", "case=nominative", "singular"]),
        ["komputaraṃ"]
    );
    assert_eq!(
        generate("gugalati", &["future", "active", "first", "singular"]),
        ["gugalissāmi"]
    );
    assert!(generate("ṭuppati", &["aorist", "third", "singular"]).contains(&"aṭuppi".to_owned()));
    assert!(pali().generate("street").unwrap().is_empty());
}

#[test]
fn an_unknown_feature_is_an_error() {
    let mut options = GenerateOptions::default();
    options.features = vec!["ergative".into()];
    let error = pali().generate_with("deva", &options).unwrap_err();
    assert_eq!(error.to_string(), "unknown feature `ergative`");
}

#[test]
fn a_noun_outranks_its_twin_that_ends_compounds() {
    for word in ["dhammassa", "cittaṃ", "kāmesu", "sīlena"] {
        assert_eq!(
            pali().lookup(word).unwrap()[0].tag.upos(),
            Upos::Noun,
            "{word}"
        );
    }
}

#[test]
fn a_noun_outranks_the_name_that_is_spelled_like_it() {
    let best = &pali().lookup("uposatho").unwrap()[0];
    assert_eq!(best.gloss(), "observance day");
}

#[test]
fn a_suffix_outranks_a_chance_division_into_words() {
    assert_eq!(best("buddhattaṃ").0, "buddhatta");
    assert_eq!(best("sukhattaṃ").0, "sukhatta");
}

#[test]
fn a_listed_future_has_its_conditional() {
    assert!(offers("agamissā", "gacchati", "Mood=Cnd"));
    assert!(offers("agamissaṃsu", "gacchati", "Mood=Cnd"));
}

#[test]
fn the_embedded_pack_is_at_most_8_mb() {
    assert!(pali().as_bytes().len() <= 8_000_000);
}
