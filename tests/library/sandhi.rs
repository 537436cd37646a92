//! Splitting and joining Pali words.

use palifst::{Analyzer, JunctionKind, Split, SplitOptions, pali};
use palifst_compile::Sources;

fn split(word: &str) -> String {
    pali().split(word).unwrap()[0].to_string()
}

fn with(word: &str, set: impl Fn(&mut SplitOptions)) -> Vec<Split<'static>> {
    let mut options = SplitOptions::default();
    set(&mut options);
    pali().split_with(word, &options).unwrap()
}

fn merges_to(parts: &str, word: &str) -> bool {
    let merges = pali()
        .merge(&parts.split(" + ").collect::<Vec<_>>())
        .unwrap();
    merges
        .iter()
        .any(|merge| merge.text.replace(' ', "") == word)
}

#[test]
fn alfters_examples_go_both_ways() {
    for (word, parts) in [
        ("ajjuposatho", "ajja + uposatho"),
        ("cakkhundriyaṃ", "cakkhu + indriyaṃ"),
        ("kinti", "kiṃ + iti"),
        ("sakideva", "sakiṃ + eva"),
    ] {
        assert_eq!(split(word), parts);
        assert!(merges_to(parts, word), "{word}");
    }
    assert!(merges_to("saki + eva", "sakideva"));
    for (word, parts) in [
        ("pakkamo", "pa + kamo"),
        ("sammato", "saṃ + mato"),
        ("saññogo", "saṃ + yogo"),
    ] {
        assert_eq!(
            with(word, |options| options.prefixes = true)[0].to_string(),
            parts
        );
        assert_eq!(split(word), word);
        assert!(merges_to(parts, word), "{word}");
    }
}

#[test]
fn sounds_are_restored() {
    for (word, parts) in [
        ("gacchatīti", "gacchati + iti"),
        ("ahampi", "ahaṃ + api"),
        ("etadavoca", "etaṃ + avoca"),
        ("tañceva", "taṃ + ca + eva"),
        (
            "sokaparidevadukkhadomanassupāyāsā",
            "soka + parideva + dukkha + domanassa + upāyāsā",
        ),
        ("kāyānupassino", "kāya + anupassino"),
        ("bhikkhuno", "bhikkhuno"),
    ] {
        assert_eq!(split(word), parts);
    }
}

#[test]
fn a_quote_or_hyphen_is_a_known_boundary() {
    for word in ["karaṇīyan’ti", "karaṇīya’nti", "karaṇīyan”ti"] {
        assert_eq!(split(word), "karaṇīyaṃ + iti");
    }
    assert_eq!(split("ten'upasaṅkami"), "tena + upasaṅkami");
    assert_eq!(
        (split("bhavanti"), split("bhavan’ti")),
        ("bhavanti".into(), "bhavaṃ + iti".into())
    );
}

#[test]
fn a_junction_has_its_kind_rule_and_place() {
    let best = pali().split("buddhasāsanañca").unwrap().remove(0);
    let junctions: Vec<_> = best.parts().filter_map(|part| part.junction()).collect();
    let found: Vec<_> = junctions
        .iter()
        .map(|junction| (junction.kind, junction.position))
        .collect();
    assert_eq!(
        found,
        [(JunctionKind::Compound, 6), (JunctionKind::Word, 12)]
    );
    assert!(junctions[1].rewrite.citation().starts_with("Kaccāyana 31"));
    assert_eq!(best.parts().nth(1).unwrap().analyses()[0].lemma, "sāsana");
}

#[test]
fn one_unknown_member_may_be_guessed() {
    let best = pali()
        .split("ṭelivisanasamudayanirodhassa")
        .unwrap()
        .remove(0);
    let parts: Vec<_> = best.parts().map(|part| part.text()).collect();
    assert!(best.is_guess());
    assert_eq!(parts[parts.len() - 2..], ["samudaya", "nirodhassa"]);
}

#[test]
fn depth_caps_the_junctions() {
    for depth in 0..3 {
        let splits = with("rūpavedanāsaññañca", |options| {
            options.depth = Some(depth)
        });
        assert!(
            !splits.is_empty()
                && splits
                    .iter()
                    .all(|split| split.parts().count() <= depth + 1),
            "{splits:?}"
        );
    }
    assert_eq!(split("rūpavedanāsaññañca"), "rūpa + vedanā + saññaṃ + ca");
}

#[test]
fn a_word_of_a_thousand_letters_is_divided() {
    let best = pali()
        .split(&("rūpavedanā".repeat(99) + "nirodho"))
        .unwrap()
        .remove(0);
    assert_eq!(best.to_string(), "rūpa + vedanā + ".repeat(99) + "nirodho");
}

#[test]
fn every_split_merges_back_to_its_word() {
    let mut random = fastrand::Rng::with_seed(3);
    let entries: Vec<_> = pali().entries().filter(|entry| !entry.is_affix()).collect();
    let mut checked = 0;
    for _ in 0..400 {
        let mut form = || {
            let forms = entries[random.usize(..entries.len())].inflection().forms;
            random
                .choice(forms)
                .map(|form| form.text)
                .unwrap_or_default()
        };
        let merges = pali().merge(&[&form(), &form()]).unwrap();
        let Some(word) = random
            .choice(merges)
            .map(|merge| merge.text.replace(' ', ""))
        else {
            continue;
        };
        let splits = pali().split(&word).unwrap();
        assert!(splits.iter().map(Split::confidence).sum::<f32>() <= 1.001);
        for split in splits.iter().filter(|split| split.parts().count() <= 4) {
            // The splitter may have read the word in another edition's spelling.
            assert!(
                merges_to(&split.to_string(), &split.spelling()),
                "{word}: {split}"
            );
            checked += usize::from(split.spelling() == word);
        }
    }
    assert!(checked > 400, "{checked}");
}

#[test]
fn a_rule_for_a_whole_word_does_not_apply_to_a_suffix() {
    let splits = with("rattaññutappaṃsukāya", |options| options.top = 20);
    let found: Vec<_> = splits.iter().map(Split::to_string).collect();
    assert_eq!(found[0], "rattaññutā + paṃsukāya");
    assert!(!found.contains(&"rattaññutaṃ + paṃsukāya".to_owned()));
}

#[test]
fn listed_compounds_are_divided_by_their_members() {
    let compounds: Vec<_> = pali()
        .entries()
        .filter(|entry| entry.members().count() > 1)
        .collect();
    let is_divided = |lemma: &str| {
        pali()
            .split(lemma)
            .unwrap()
            .iter()
            .any(|split| split.parts().count() > 1)
    };
    let cited = compounds
        .iter()
        .filter(|entry| pali().readings(entry.lemma()).next().is_some());
    let without_prefix = cited.filter(|entry| {
        entry.members().all(|member| {
            pali()
                .entries_for(member)
                .iter()
                .all(|entry| !entry.is_affix())
        })
    });
    let whole: Vec<_> = without_prefix
        .filter(|entry| !is_divided(entry.lemma()))
        .collect();
    assert!(
        compounds.len() > 1000 && whole.len() * 100 < compounds.len(),
        "{whole:?}"
    );
}

#[test]
fn words_that_no_rule_joins_stay_apart() {
    let merge = pali().merge(&["dhammo", "ṃa"]).unwrap().remove(0);
    assert_eq!(
        (&*merge.text, merge.rewrites[0].is_none()),
        ("dhammo ṃa", true)
    );
}

#[test]
fn no_division_depends_on_the_words_or_the_pack_before() {
    let lemmas: Vec<_> = pali().entries().map(|entry| entry.lemma()).collect();
    let mut random = fastrand::Rng::with_seed(3);
    let mut lemma = || *random.choice(&lemmas).unwrap();
    // Enough to fill the splitter's caches, and so to have them emptied.
    let words: Vec<_> = (0..12_000).map(|_| [lemma(), lemma()].concat()).collect();
    let divide = |word: &String| format!("{:?}", with(word, |options| options.likely_only = true));
    let in_order: Vec<_> = words.iter().map(divide).collect();

    let mut sources = Sources::from_bundle(palifst::sources("pi").unwrap()).unwrap();
    sources.retain(|name| !name.contains("model") && !name.contains("vowels"));
    let other = Analyzer::from_bytes(sources.compile().unwrap()).unwrap();
    for (word, earlier) in words.iter().zip(in_order).step_by(100) {
        other.split(word).unwrap();
        assert_eq!(divide(word), earlier, "{word}");
    }
}
