//! Each construct of a rule file, on a toy grammar.

use palifst_cascade::{Derivations, Outcome};

use crate::grammars::{derive, step, toy};

const ENDING: &str = r#"<rule c="0" append="one|many"/>"#;

/// The singular and plural of kat, then of khik.
fn after_endings(rules: &str) -> String {
    let compiled = toy(&format!("{ENDING}{rules}")).unwrap();
    let forms: Vec<&str> = compiled.forms.iter().map(|f| &*f.form).collect();
    forms.join(" ")
}

#[test]
fn a_rule_fires_where_its_conditions_hold() {
    for (conditions, expected) in [
        (r#"source="k""#, "uata uatis khiua khiuis"),
        (r#"source="kh""#, "kata katis uika uikis"),
        (
            r##"source="[@(vowel)]" lcontext="#""##,
            "katu katus khiku khikus",
        ),
        (r##"source="." rcontext="#$""##, "katu katiu khiku khikiu"),
        (r##"source="[^@(vowel)]#i""##, "kata kaus khika khius"),
        (
            r##"source="" lcontext="^#" root="k.t""##,
            "ukata ukatis khika khikis",
        ),
        (
            r#"source="i" vlexid="2" morphid="s""#,
            "kata katis khuka khikis",
        ),
        (r#"source="i" lexid="verb""#, "kata katis khika khikis"),
        (r#"source="i" affix="many""#, "kata katus khika khukus"),
        (r#"on="ending !many""#, "katu katis khiku khikis"),
        (r#"after="strong""#, "kata katis khiku khiku"),
        (r#"before="many|strong""#, "kata uis khika uis"),
        (r#"source="a" with="strong""#, "kata katis khiku khikis"),
    ] {
        let rule = format!(r#"<rule c="1" {conditions} target="u"/>"#);
        assert_eq!(after_endings(&rule), expected, "{conditions}");
    }
}

#[test]
fn targets_copy_and_map_sounds() {
    let rules = r##"<mapping name="raise" from="a" to="e"/>
        <mapping name="split" from="e i" to="ii ee"/>
        <function name="both" mappings="raise split"/>
        <rule c="1" before="one" source="[a i]." rcontext="#" target="%(both $1) $2 $L $R"/>"##;
    assert_eq!(after_endings(rules), "kiitkaa katis kheekkhaa khikis");
}

#[test]
fn an_exception_blocks_only_at_its_own_morpheme() {
    let rules = r#"<block>
        <try><rule c="1" on="strong"/></try>
        <otherwise><rule c="2" source="i" target="e"/></otherwise></block>"#;
    assert_eq!(after_endings(rules), "kata kates khika khikes");
    let compiled = toy(&format!("{ENDING}{rules}")).unwrap();
    step(
        &derive(&compiled, "khikes"),
        "2",
        &Outcome::BlockedBy("1".into()),
    );
}

#[test]
fn a_declined_exception_lets_the_general_rule_in() {
    let rules = r#"<block>
        <try><rule c="1" on="one" target="u" optional="yes" root="kat"/></try>
        <otherwise><rule c="2" on="one" target="e"/></otherwise></block>"#;
    assert_eq!(after_endings(rules), "katu kate katis khike khikis");
}

#[test]
fn a_repeat_runs_until_nothing_applies() {
    let rule = r#"<rule c="1" source="k|kh" target="s"/>"#;
    assert_eq!(after_endings(rule), "sata satis sika sikis");
    let repeated = format!("<repeat>{rule}</repeat>");
    assert_eq!(after_endings(&repeated), "sata satis sisa sisis");
}

#[test]
fn look_ahead_is_judged_on_the_path_that_assumed_the_rule() {
    let rules = r##"<rule c="1" on="one" target="e" lookahead="softened"/>
        <rule c="2" source="t" rcontext="#e" target="s"/>
        <judge c="1" lookahead="softened" source="s"/>"##;
    assert_eq!(after_endings(rules), "kase katis khika khikis");
}

#[test]
fn a_rejected_path_gives_no_form() {
    let rules = r#"<rule c="1" on="many" after="strong" reject="yes"/>"#;
    assert_eq!(after_endings(rules), "kata katis khika");
}

#[test]
fn requests_are_read_leniently_and_checked() {
    let compiled = toy(ENDING).unwrap();
    let derivations = Derivations::open(&compiled.bytes).unwrap();
    assert_eq!(derivations.roots(), ["kat", "khik"]);
    assert_eq!(
        derivations.of_root(" √kat", "number=plur,").unwrap()[0].form,
        "katis"
    );
    assert_eq!(derivations.of_root("kat", "").unwrap().len(), 2);
    assert_eq!(derivations.of_root("kit", "").unwrap(), []);
    assert_eq!(derivations.of_word("kat").unwrap(), []);
    assert_eq!(
        derivations
            .of_root("kat", "Number=Dual")
            .unwrap_err()
            .to_string(),
        "no derivation has the feature `Number=Dual`; the features are Number=Plur, Number=Sing"
    );
}
