//! Kaccāyana's rules on real words.

use std::collections::BTreeSet;

use palifst_cascade::Outcome;

use crate::grammars::{PALI, derive, forms, step};

#[test]
fn bhavati_by_kaccayana() {
    let steps: Vec<String> = (derive(&PALI, "bhavati").steps.iter())
        .map(|step| format!("{} {}", step.rule, step.state))
        .collect();
    let expected = [
        "457 bhū",
        "456 bhū",
        "410 bhū",
        "414 bhū + ti",
        "431 bhū + ti",
        "445 bhū + a + ti",
        "485 bho + a + ti",
        "513 bhav + a + ti",
    ];
    assert_eq!(steps, expected);
}

#[test]
fn every_conjugation_in_every_tense() {
    for (root, expected) in [
        ("pac", ["pacanti", "pacantu", "paceyyuṃ", "pacissanti"]),
        (
            "chid",
            ["chindanti", "chindantu", "chindeyyuṃ", "chindissanti"],
        ),
        (
            "budh",
            ["bujjhanti", "bujjhantu", "bujjheyyuṃ", "bujjhissanti"],
        ),
        (
            "su",
            [
                "suṇanti suṇonti",
                "suṇantu suṇontu",
                "suṇeyyuṃ",
                "suṇissanti",
            ],
        ),
        ("ñā", ["jānanti", "jānantu", "jāneyyuṃ", "jānissanti"]),
        ("gah", ["gaṇhanti", "gaṇhantu", "gaṇheyyuṃ", "gaṇhissanti"]),
        (
            "kar",
            ["karonti", "karontu", "kareyyuṃ", "karissanti kāhanti"],
        ),
        (
            "kath",
            [
                "kathayanti kathenti",
                "kathayantu kathentu",
                "kathayeyyuṃ katheyyuṃ",
                "kathayissanti kathessanti",
            ],
        ),
    ] {
        let found = ["Tense=Pres", "Mood=Imp", "Mood=Opt", "Tense=Fut"].map(|tense| {
            forms(
                &PALI,
                root,
                &format!("{tense}|Person=3|Number=Plur|Voice=Act"),
            )
        });
        assert_eq!(found, expected);
    }
}

#[test]
fn nouns_in_a() {
    assert_eq!(
        forms(&PALI, "buddha", "Case=Abl|Number=Sing"),
        "buddhamhā buddhasmā buddhato buddhā"
    );
    assert_eq!(forms(&PALI, "buddha", "Case=Nom"), "buddho buddhā");
    assert_eq!(forms(&PALI, "rūpa", "Case=Acc"), "rūpaṃ rūpe rūpāni");
    let blocked = Outcome::BlockedBy("101".to_owned());
    step(&derive(&PALI, "buddhesu"), "89", &blocked);
}

#[test]
fn covers_at_least_150_roots() {
    let finite = PALI.forms.iter().filter(|f| f.features.contains("Fin"));
    let roots: BTreeSet<&str> = finite.map(|form| &*form.root).collect();
    assert!(roots.len() >= 150, "{} roots", roots.len());
}
