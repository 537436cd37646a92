//! Every Sanskrit cell against vidyut-prakriya, an independent generator.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;

use vidyut_prakriya::Vyakarana;
use vidyut_prakriya::args::{
    Antargana, BaseKrt, Dhatu, DhatuPada, Gana, Krdanta, Lakara, Prayoga, Purusha, Tinanta, Vacana,
};

use crate::grammars::{SANSKRIT, repository};

type Forms = BTreeSet<String>;

/// Longer spellings come first.
const TO_SLP1: &str = "ai:E au:O kh:K gh:G ch:C jh:J ṭh:W ḍh:Q th:T dh:D ph:P bh:B ā:A ī:I ū:U \
                       ṛ:f ṝ:F ḷ:x ṃ:M ḥ:H ṅ:N ñ:Y ṭ:w ḍ:q ṇ:R ś:S ṣ:z `:\\ ':^";

const PERFECT_PARTICIPLE: &str = "Aspect=Perf|Tense=Past|VerbForm=Part|Voice=Act";
const KRT_AFFIXES: [(&str, &str, BaseKrt); 5] = [
    ("ta", "Tense=Past|VerbForm=Part|Voice=Pass", BaseKrt::kta),
    (
        "tavat",
        "Tense=Past|VerbForm=Part|Voice=Act",
        BaseKrt::ktavatu,
    ),
    (
        "tavya",
        "Tense=Fut|VerbForm=Part|Voice=Pass",
        BaseKrt::tavya,
    ),
    ("tvā", "VerbForm=Conv", BaseKrt::ktvA),
    ("tum", "VerbForm=Inf", BaseKrt::tumun),
];

fn slp1(iast: &str) -> String {
    let pairs = TO_SLP1.split(' ').filter_map(|pair| pair.split_once(':'));
    pairs.fold(iast.to_owned(), |text, (from, to)| text.replace(from, to))
}

fn dhatu(class: &str, sounds: &str, attribute: &str) -> Dhatu {
    let gana = match class {
        "1" => Gana::Bhvadi,
        "2" => Gana::Adadi,
        "4" => Gana::Divadi,
        "5" => Gana::Svadi,
        "6" => Gana::Tudadi,
        _ => Gana::Curadi,
    };
    let taught = slp1(sounds).try_into().unwrap();
    match attribute {
        "kuṭādi" => Dhatu::mula_with_antargana(taught, gana, Antargana::Kutadi),
        "ākusmīya" => Dhatu::mula_with_antargana(taught, gana, Antargana::Akusmiya),
        "ādhṛṣīya" => Dhatu::mula_with_antargana(taught, gana, Antargana::Adhrshiya),
        _ => Dhatu::mula(taught, gana),
    }
}

/// The name, features and forms of the 72 finite cells.
fn finite_cells(vidyut: &Vyakarana, dhatu: &Dhatu) -> Vec<(&'static str, String, Forms)> {
    let mut cells = Vec::new();
    for (lakara, mood, tense) in [
        (Lakara::Lat, "Ind", "Pres"),
        (Lakara::Lan, "Ind", "Past"),
        (Lakara::Lot, "Imp", "Pres"),
        (Lakara::VidhiLin, "Opt", "Pres"),
    ] {
        for (pada, voice, name) in [
            (DhatuPada::Parasmai, "Act", "active"),
            (DhatuPada::Atmane, "Mid", "middle"),
        ] {
            for (purusha, person) in Purusha::iter().zip([3, 2, 1]) {
                for (vacana, number) in Vacana::iter().zip(["Sing", "Dual", "Plur"]) {
                    let cell = (Tinanta::builder().dhatu(dhatu.clone()))
                        .prayoga(Prayoga::Kartari)
                        .lakara(lakara)
                        .pada(pada)
                        .purusha(purusha)
                        .vacana(vacana);
                    let derived = vidyut.derive_tinantas(&cell.build().unwrap());
                    let mut forms: Forms = derived.iter().map(|p| p.text()).collect();
                    // In pause 8.4.56 allows both abhavat and abhavad; we cite the first.
                    forms.retain(|form| !form.ends_with('d'));
                    let features = format!(
                        "Mood={mood}|Number={number}|Person={person}|Tense={tense}|VerbForm=Fin|Voice={voice}"
                    );
                    cells.push((name, features, forms));
                }
            }
        }
    }
    cells
}

fn krt_forms(vidyut: &Vyakarana, dhatu: &Dhatu, affix: BaseKrt) -> Forms {
    let mut cell = Krdanta::builder().dhatu(dhatu.clone()).krt(affix);
    if affix == BaseKrt::kvasu {
        cell = cell.lakara(Lakara::Lit).prayoga(Prayoga::Kartari);
    }
    let derived = vidyut.derive_krdantas(&cell.build().unwrap());
    derived.iter().map(|p| p.text()).collect()
}

/// The `root class cell` triples of the table in the manual.
fn explained() -> BTreeSet<String> {
    let manual = fs::read_to_string(repository().join("docs/derivation.md")).unwrap_or_default();
    let table = manual.split("| Root | Cells |").nth(1).unwrap_or_default();
    let mut triples = BTreeSet::new();
    for row in table.lines().skip(2).take_while(|row| row.starts_with('|')) {
        let columns: Vec<&str> = row.split('|').map(str::trim).collect();
        for root in columns[1].split(", ") {
            triples.extend(columns[2].split(", ").map(|cell| format!("{root} {cell}")));
        }
    }
    triples
}

#[test]
fn cells_agree_and_the_manual_explains_the_rest() {
    let mut ours: BTreeMap<(&str, &str, &str), Forms> = BTreeMap::new();
    for form in &SANSKRIT.forms {
        let cell = ours.entry((&form.root, &form.gloss, &form.features));
        cell.or_default().insert(slp1(&form.form));
    }
    let vidyut = Vyakarana::builder().log_steps(false).build();
    let roots = fs::read_to_string(repository().join("grammar/sanskrit/derivation/roots.tsv"));
    let (mut compared, mut agreeing, mut differing) = (0, 0, BTreeSet::new());

    for row in roots
        .unwrap()
        .lines()
        .filter(|row| !row.starts_with('#'))
        .skip(1)
    {
        let row: Vec<&str> = row.split('\t').collect();
        let (root, class, gloss) = (row[0], row[1], row[3]);
        let dhatu = dhatu(class, row[2], row.get(4).unwrap_or(&""));
        let mut cells = Vec::new();
        if ["1", "4", "6", "10"].contains(&class) {
            cells = finite_cells(&vidyut, &dhatu);
            for (name, features, affix) in KRT_AFFIXES {
                cells.push((name, features.to_owned(), krt_forms(&vidyut, &dhatu, affix)));
            }
        }
        if ours.contains_key(&(root, gloss, PERFECT_PARTICIPLE)) {
            let forms = krt_forms(&vidyut, &dhatu, BaseKrt::kvasu);
            cells.push(("vas", PERFECT_PARTICIPLE.to_owned(), forms));
        }
        for (name, features, theirs) in cells {
            let ours = ours
                .get(&(root, gloss, &features))
                .cloned()
                .unwrap_or_default();
            if ours.is_empty() && theirs.is_empty() {
                continue;
            }
            compared += 1;
            if ours == theirs {
                agreeing += 1;
            } else if differing.insert(format!("{root} {class} {name}")) {
                println!("{root} {class} {name}: ours {ours:?}, vidyut {theirs:?}");
            }
        }
    }
    println!("{agreeing} of {compared} cells agree");
    assert!(compared > 15_000);
    assert!(agreeing * 100 >= compared * 98);
    assert_eq!(differing, explained());
}
