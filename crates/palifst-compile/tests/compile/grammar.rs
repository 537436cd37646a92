//! What the source formats can say.

use crate::{analyzer, readings, tovi};
use palifst_core::{GenerateOptions, Source};

const HEADER: &str = "lemma\tpos\tparadigm\tparts\n";

fn paradigms(body: &str) -> String {
    format!("<paradigms>{body}</paradigms>")
}

#[test]
fn the_same_sources_give_the_same_bytes() {
    assert_eq!(tovi(&[]).compile().unwrap(), tovi(&[]).compile().unwrap());
}

#[test]
fn a_paradigm_is_reused_with_a_stem_and_exceptions() {
    let xml = paradigms(
        r#"<paradigm name="ta-noun" lemma="a"><use paradigm="a-noun" stem="at" except="number=plural; form=stem"/></paradigm>"#,
    );
    let tovi = analyzer(&[
        ("more.xml", &xml),
        ("more.tsv", &format!("{HEADER}kuma\tNOUN\tta-noun")),
    ]);
    assert_eq!(readings(&tovi, "kumatan"), ["kuma Case=Acc|Number=Sing"]);
    assert!(readings(&tovi, "kumatishi").is_empty());
}

#[test]
fn endings_change_their_stems_and_stems_their_endings() {
    let xml = paradigms(
        r#"<change name="raise"><rewrite from="^(CONSONANT)o" to="$1u"/></change>
        <adjust stem="sh(a|e|i|o|u)*$" from="^s" to="sh"/>
        <paradigm name="verb" guess="VERB">
          <number type="singular"><ending>sa</ending></number>
          <number type="plural"><ending change="raise">ka</ending></number>
        </paradigm>"#,
    );
    let tovi = analyzer(&[
        ("more.xml", &xml),
        (
            "more.tsv",
            &format!("{HEADER}sho\tVERB\tverb\nle\tVERB\tverb"),
        ),
    ]);
    let forms = |lemma| {
        tovi.generate(lemma)
            .unwrap()
            .remove(0)
            .forms
            .into_iter()
            .map(|form| form.text)
            .collect::<Vec<_>>()
    };
    assert_eq!(forms("sho"), ["shosha", "shuka"]);
    assert_eq!(forms("le"), ["lesa"]);
    assert_eq!(forms("moshi"), ["moshisha", "mushika"]);
}

#[test]
fn parts_are_forms_of_the_entry_or_lemmas_of_their_own() {
    let xml = paradigms(
        r#"<part key="plural" paradigms="plural"/>
        <part key="agent" paradigms="a-noun" lemma="own" gloss="agent"/>
        <paradigm name="plural"><number type="plural"><ending/></number></paradigm>
        <paradigm name="verb"><ending/><default part="agent" unless-listed="yes">ma</default></paradigm>"#,
    );
    let lexicon = format!("{HEADER}ko\tVERB\tverb\tplural=vuko\nsi\tVERB\tverb\tagent=sela");
    let tovi = analyzer(&[("more.xml", &xml), ("more.tsv", &lexicon)]);
    assert_eq!(readings(&tovi, "vuko"), ["ko Number=Plur"]);
    assert_eq!(tovi.entries_for("koma")[0].gloss(), "agent of ko");
    assert_eq!(tovi.entries_for("sela")[0].base().unwrap().lemma(), "si");
    assert!(tovi.entries_for("sima").is_empty());
}

#[test]
fn irregular_forms_join_their_entry() {
    let lines = "{lemma=tala}\ntolu tulu{paradigm=noun, number=plural, case=nominative|accusative}";
    let tovi = analyzer(&[("odd.txt", lines)]);
    assert_eq!(
        readings(&tovi, "tulu"),
        ["tala Case=Nom|Number=Plur", "tala Case=Acc|Number=Plur"]
    );
}

#[test]
fn a_rule_may_ask_for_its_neighbours_grammar() {
    let tovi = analyzer(&[(
        "more.rules",
        "[v-before-accusative]\n@kind word\n@right Case=Acc\ne i:evi",
    )]);
    let is_split = |word| tovi.lookup(word).unwrap()[0].source == Source::Split;
    assert!(is_split("pevishan") && !is_split("pevisha"));
    assert_eq!(tovi.merge(&["pe", "isha"]).unwrap()[0].text, "pe isha");
    let rejected = tovi.rejected_splits("pevisha", 5).unwrap();
    assert!(
        rejected
            .iter()
            .any(|candidate| candidate.reason == "isha does not meet the rule's condition")
    );
}

#[test]
fn the_generator_repairs_a_junction_that_no_word_could_have() {
    let xml = paradigms(
        r#"<paradigm name="bare" guess="ADJ"><number type="plural"><ending>pa</ending></number></paradigm>"#,
    );
    let tovi = analyzer(&[("more.xml", &xml)]);
    let mut options = GenerateOptions::default();
    options.paradigm = Some("bare".into());
    assert_eq!(
        tovi.generate_with("molan", &options).unwrap()[0].forms[0].text,
        "molampa"
    );
}

#[test]
fn counts_rank_the_readings() {
    let lexicon = format!("{HEADER}talan\tPART\tparticle");
    for (lemma, row) in [
        ("tala", "tala\tNOUN\ta-noun"),
        ("talan", "talan\tPART\tparticle"),
    ] {
        let counts =
            format!("lemma\tpos\tparadigm\tword\tattached\tmember\thead\n{row}\t50\t0\t0\t0");
        let tovi = analyzer(&[("more.tsv", &lexicon), ("model/lemmas.tsv", &counts)]);
        assert_eq!(tovi.lookup("talan").unwrap()[0].lemma, lemma);
    }
}
