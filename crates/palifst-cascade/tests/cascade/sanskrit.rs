//! Pāṇini's rules on real words.

use std::collections::BTreeSet;

use palifst_cascade::Outcome::{self, Applied, Assumed, Confirmed, Declined, Refuted, Withheld};

use crate::grammars::{SANSKRIT, derive, forms, step};

const PRESENT: &str = "Mood=Ind|Tense=Pres|Person=3|Number=Sing";

fn blocked_by(rule: &str) -> Outcome {
    Outcome::BlockedBy(rule.to_owned())
}

#[test]
fn bhavati_follows_mishras_steps() {
    let mishra = [
        "3.2.123 bhū + l",
        "3.4.78 bhū + ti",
        "3.1.68 bhū + a + ti",
        "1.4.13 bhū + a + ti",
        "7.3.84 bho + a + ti",
        "6.1.78 bhav + a + ti",
    ];
    let mut steps: Vec<String> = (derive(&SANSKRIT, "bhavati").steps.iter())
        .map(|step| format!("{} {}", step.rule, step.state))
        .collect();
    steps.dedup();
    // Mishra takes these three for granted: the root, its voice and sārvadhātuka.
    steps.retain(|step| {
        !["1.3.1 ", "1.3.78 ", "3.4.113 "]
            .iter()
            .any(|n| step.starts_with(n))
    });
    assert_eq!(steps, mishra);
}

#[test]
fn a_replaced_sound_stays_inactive_and_hands_on_its_attributes() {
    let bhavati = derive(&SANSKRIT, "bhavati");
    let sounds = &step(&bhavati, "6.1.78", &Applied).state.sounds;
    let shown: Vec<String> = (sounds.iter())
        .map(|s| {
            format!(
                "{}{}:{}",
                if s.active { "" } else { "-" },
                s.letter,
                s.morpheme
            )
        })
        .collect();
    assert_eq!(
        shown.join(" "),
        "bh:bhū -ū:bhū -o:bhū a:bhū v:bhū a:śap -l:laṭ t:tip i:tip"
    );
    assert_eq!(sounds[4].attributes, ["dhātu", "mūla", "aṅga", "guṇa"]);
    assert_eq!(sounds[0].attributes, ["dhātu", "mūla", "aṅga"]);
    assert!(sounds[7].attributes.contains(&"laṭ".to_owned()));
}

#[test]
fn rule_7_2_8_blocks_7_2_35_although_it_changes_nothing() {
    let babhuvas = derive(&SANSKRIT, "babhūvas");
    let exception = step(&babhuvas, "7.2.8", &Applied);
    let general = step(&babhuvas, "7.2.35", &blocked_by("7.2.8"));
    assert_eq!(exception.state.to_string(), "bhū + vas");
    assert_eq!(general.state, exception.state);

    let bhavitum = derive(&SANSKRIT, "bhavitum");
    let unblocked = step(&bhavitum, "7.2.35", &Applied);
    assert_eq!(unblocked.state.to_string(), "bhū + itum");
}

#[test]
fn rule_1_2_21_gives_both_forms() {
    let participle = "Tense=Past|VerbForm=Part|Voice=Pass";
    assert_eq!(forms(&SANSKRIT, "dyut", participle), "dyotita dyutita");
    let (strong, weak) = (derive(&SANSKRIT, "dyotita"), derive(&SANSKRIT, "dyutita"));
    assert_eq!(step(&strong, "1.2.21", &Applied).added, ["akit"]);
    step(&strong, "7.3.86", &Applied);
    step(&weak, "1.2.21", &Declined);
    step(&weak, "7.3.86", &blocked_by("1.1.5"));
    // The option is for class 1 alone.
    assert_eq!(forms(&SANSKRIT, "kup", participle), "kupita");
}

#[test]
fn rule_7_2_67_looks_ahead_to_jagmivas() {
    let jagmivas = derive(&SANSKRIT, "jagmivas");
    let state = |rule, outcome| step(&jagmivas, rule, &outcome).state.to_string();
    assert_eq!(state("7.2.67", Assumed), "gam + ivas");
    assert_eq!(state("6.1.8", Applied), "gam + gam + ivas");
    assert_eq!(state("6.4.98", Applied), "gam + gm + ivas");
    assert_eq!(state("7.2.67", Confirmed), "ja + gm + ivas");

    let dropped = &step(&jagmivas, "7.2.67", &Confirmed).dropped;
    assert_eq!(dropped[0].outcome, Withheld);
    assert_eq!(dropped.last().unwrap().state.to_string(), "ja + gam + vas");
    // jaganvas comes from the option of 7.2.68, not from the dropped path.
    assert_eq!(forms(&SANSKRIT, "gam", "Aspect=Perf"), "jaganvas jagmivas");
    step(&derive(&SANSKRIT, "jaganvas"), "7.2.68", &Applied);
}

#[test]
fn rule_7_2_67_is_withdrawn_when_two_syllables_remain() {
    let babhuvas = derive(&SANSKRIT, "babhūvas");
    let dropped = &step(&babhuvas, "7.2.67", &Refuted).dropped;
    assert_eq!(
        dropped.last().unwrap().state.to_string(),
        "bha + bhūv + ivas"
    );
    assert_eq!(forms(&SANSKRIT, "bhū", "Aspect=Perf"), "babhūvas");
}

#[test]
fn perfect_participles_of_the_roots_in_7_2_67_and_6_4_98() {
    for (root, expected) in [
        ("han", "jaghanvas jaghnivas"),
        ("jan", "jajñivas"),
        ("khan", "cakhnivas"),
        ("ghas", "jakṣivas"),
        ("ad", "ādivas"),
        ("pac", "pecivas"),
        ("śak", "śekivas"),
        ("yā", "yayivas"),
        ("sthā", "tasthivas"),
    ] {
        assert_eq!(forms(&SANSKRIT, root, "Aspect=Perf"), expected);
    }
}

#[test]
fn a_root_has_only_its_own_voices() {
    assert_eq!(forms(&SANSKRIT, "gam", PRESENT), "gacchati");
    assert_eq!(forms(&SANSKRIT, "labh", PRESENT), "labhate");
    assert_eq!(forms(&SANSKRIT, "nī", PRESENT), "nayate nayati");
    assert_eq!(forms(&SANSKRIT, "cur", PRESENT), "corayate corayati");
}

#[test]
fn forms_come_with_what_an_analyser_needs() {
    let find = |word: &str| SANSKRIT.forms.iter().find(|f| f.form == word).unwrap();
    let imperfect = find("agacchaḥ");
    assert_eq!((&*imperfect.root, &*imperfect.gloss), ("gam", "go"));
    assert_eq!(
        imperfect.features,
        "Mood=Ind|Number=Sing|Person=2|Tense=Past|VerbForm=Fin|Voice=Act"
    );
    assert_eq!(find("gantum").stem_affix, None);
    assert_eq!(find("gatavat").stem_affix.as_deref(), Some("tavat"));

    let finite = SANSKRIT.forms.iter().filter(|f| f.features.contains("Fin"));
    let roots: BTreeSet<&str> = finite.map(|form| &*form.root).collect();
    assert!(roots.len() >= 300, "{} roots", roots.len());
}
