//! A faulty grammar gets an error with its file, line and cause.

use palifst_cascade::compile;

use crate::grammars::{TOY_ROOTS, toy, toy_rules};

fn message(rules: &str) -> String {
    toy(rules).unwrap_err().to_string()
}

#[test]
fn a_loop_names_its_rule() {
    let rules = "<repeat>\n<rule c=\"7.1 again\" source=\"a\" target=\"a\"/></repeat>";
    assert_eq!(
        message(rules),
        "toy.xml:3: rule 7.1: loops past the limit of 500 steps, deriving `s` of kat"
    );
}

#[test]
fn endless_growth_names_its_rule() {
    assert_eq!(
        message(r#"<repeat><rule c="7.2" target="$0 $0"/></repeat>"#),
        "toy.xml:2: rule 7.2: grows the word past the limit of 1024 sounds, deriving `s` of kat"
    );
}

#[test]
fn too_many_forks_name_the_rule_that_passed_the_limit() {
    let rules: String = (1..=20)
        .map(|n| format!("<rule c=\"{n}\" optional=\"yes\"/>\n"))
        .collect();
    assert_eq!(
        message(&rules),
        "toy.xml:18: rule 17: forks past the limit of 100000 paths, deriving `s` of kat"
    );
}

#[test]
fn slips_in_a_rule_file_are_named() {
    for (rules, cause) in [
        (r#"<rule source="a"/>"#, "<rule> needs the attribute `c`"),
        (
            r#"<rule c="1" sauce="a"/>"#,
            "<rule> has no attribute `sauce`",
        ),
        (
            r#"<rule c="1" source="z"/>"#,
            "in `source`: `z` is not in the alphabet",
        ),
        (
            r#"<rule c="1" source="(a"/>"#,
            "rule 1: bad pattern: unclosed group",
        ),
        (
            r#"<rule c="1" source="@(stop)"/>"#,
            "no macro `stop` is defined",
        ),
        (
            r#"<macro name="m" value="@(m)"/>"#,
            "no macro `m` is defined",
        ),
        (
            r#"<macro name="vowel" value="a"/>"#,
            "`vowel` is defined twice",
        ),
        (
            r#"<rule c="1" target="%(up)"/>"#,
            "no mapping or function is named `up`",
        ),
        (r#"<rule c="1" target="$x"/>"#, "`$x` is none of"),
        (
            r#"<mapping name="m" from="a i" to="e"/>"#,
            "`from` lists 2 sounds but `to` 1",
        ),
        (
            r#"<rule c="1" on="strung"/>"#,
            "nothing gives the attribute `strung`",
        ),
        (
            r#"<rule c="1" append="two"/>"#,
            "no morpheme is named `two`",
        ),
        (
            r#"<rule c="1" append="one"/>"#,
            "no morpheme suits the cell `p`",
        ),
        (
            r#"<rule c="1" append="one" reject="yes"/>"#,
            "use only one of",
        ),
        (
            r#"<rule c="1" optional="true"/>"#,
            "`optional` is yes or no",
        ),
        (
            r#"<rule c="1" lookahead="x"/>"#,
            "no later <judge> settles `x`",
        ),
        (
            r#"<judge c="1" lookahead="x"/>"#,
            "no earlier rule opens `x`",
        ),
        (
            r#"<rule c="1" example="kit"/>"#,
            "the example `kit` is not derived",
        ),
        (
            r#"<rule c="1" on="strong" example="kat"/>"#,
            "`kat` does not use the rule",
        ),
        (
            "<block><try/></block>",
            "needs one <try> and then one <otherwise>",
        ),
        ("<rules/>", "found <rules>, expected one of <rule>"),
        ("<block>", "</block>"),
        (&"<block>".repeat(300), "nest more than 256 deep"),
    ] {
        let message = message(rules);
        assert!(message.starts_with("toy.xml:2: "), "{message}");
        assert!(message.contains(cause), "{message}");
    }
}

#[test]
fn slips_in_a_root_list_are_named() {
    let header = "root\tclass\tsounds\tgloss\n";
    for (roots, expected) in [
        (
            "root class sounds gloss".to_owned(),
            "1: the first row must name the columns root",
        ),
        (
            format!("{header}kat\t1\tkat"),
            "2: the column `gloss` is empty",
        ),
        (
            format!("{header}kat\t1\tkat\tcut\tx"),
            "2: `x` is past the header",
        ),
        (
            format!("{header}\nkaz\t1\tkaz\tcut"),
            "3: `z` is not in the alphabet",
        ),
        (
            format!("{header}ka\t1\tka\tx\nka\t1\tka\ty"),
            "3: ka of class 1 is listed twice",
        ),
    ] {
        let error = compile(&[("toy.xml", &toy_rules("")), ("r.tsv", &roots)]).unwrap_err();
        assert!(
            error.to_string().starts_with(&format!("r.tsv:{expected}")),
            "{error}"
        );
    }
    let error = toy(r#"<rule c="1" on="strong" reject="yes"/>"#).unwrap_err();
    assert_eq!(
        error.to_string(),
        "roots.tsv:3: khik of class 2 gives no form"
    );
}

#[test]
fn files_saved_on_windows_or_from_a_spreadsheet_read_the_same() {
    let windows = |text: &str| format!("\u{feff}{}", text.replace('\n', "\r\n"));
    let rules = r#"<rule c="0" append="one|many"/>"#;
    let roots = windows(
        &TOY_ROOTS
            .replace("cut", " \"cut\" \t\t")
            .replace("root", "Root"),
    );
    let saved = compile(&[
        ("toy.xml", &windows(&toy_rules(rules))),
        ("roots.tsv", &roots),
    ]);
    assert_eq!(saved.unwrap().forms, toy(rules).unwrap().forms);
}

#[test]
fn no_garbled_rule_file_panics() {
    let rules = r##"<mapping name="m" from="a" to="ee"/><rule c="0" append="one|many"/>
        <rule c="1" source="[@(vowel)]?" lcontext="#k" target="%(m $1)$R" lookahead="x"/>
        <block><try><rule c="2" on="ending" target="" optional="yes"/></try>
        <otherwise><rule c="3" source=".#." rcontext="#$" prepend="one|many"/></otherwise></block>
        <judge c="1" lookahead="x" source="e{2}"/>"##;
    let sound: Vec<char> = toy_rules(rules).chars().collect();
    let strays: Vec<char> = "aks#^$.*?|[]()%@<>\"& ā".chars().collect();
    let mut random = fastrand::Rng::with_seed(8);
    let mut accepted = 0;
    for _ in 0..3000 {
        let mut text = sound.clone();
        let position = random.usize(..text.len());
        match random.u8(..3) {
            0 => drop(text.remove(position)),
            1 => text.insert(position, strays[random.usize(..strays.len())]),
            _ => text[position] = strays[random.usize(..strays.len())],
        }
        let text: String = text.into_iter().collect();
        match compile(&[("toy.xml", &text), ("roots.tsv", TOY_ROOTS)]) {
            Ok(_) => accepted += 1,
            Err(error) => assert!(error.line.is_some() && !error.file.is_empty(), "{error}"),
        }
    }
    assert!((100..2900).contains(&accepted), "{accepted} accepted");
}
