//! `palifst derive`, through the real binary.

use serde_json::Value;
use std::io::Write;
use std::process::{Command, Output, Stdio};

fn derive(arguments: &str, input: &str) -> Output {
    let mut child = Command::new(env!("CARGO_BIN_EXE_palifst"))
        .arg("derive")
        .args(arguments.split_whitespace())
        .env_remove("PALIFST_PACK")
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    let mut stdin = child.stdin.take().unwrap();
    stdin.write_all(input.as_bytes()).unwrap();
    drop(stdin);
    child.wait_with_output().unwrap()
}

fn answer(arguments: &str, input: &str) -> String {
    let output = derive(arguments, input);
    assert!(output.status.success(), "{output:?}");
    String::from_utf8(output.stdout).unwrap()
}

fn forms(tsv: &str) -> Vec<&str> {
    tsv.lines()
        .map(|row| row.split('\t').nth(1).unwrap())
        .collect()
}

#[test]
fn a_word_is_replayed_with_numbers_and_explanations() {
    let text = answer("bhavati", "");
    assert!(text.starts_with("bhavati from bhū (1)"), "{text}");
    assert!(
        text.contains("  513  bhav + a + ti  A root's o becomes av before a vowel."),
        "{text}"
    );
}

#[test]
fn words_come_from_standard_input_in_any_script() {
    let tsv = answer(
        "--to tsv",
        "\u{feff}Buddho\r\n\r\nगच्छति\r\nkarissaami\r\nxyz",
    );
    assert_eq!(forms(&tsv), ["buddho", "gacchati", "karissāmi", "_"]);
    assert!(tsv.starts_with(
        "Buddho\tbuddho\tbuddha\tCase=Nom|Gender=Masc|Number=Sing\t53 284 54 104 83\n"
    ));
}

#[test]
fn a_root_runs_forwards() {
    let tsv = answer("--to tsv --root cur Tense=Fut Person=3,Number=Sing", "");
    assert_eq!(forms(&tsv), ["coressati", "corayissati"]);
    assert!(answer("--roots", "").lines().any(|root| root == "cur"));
}

#[test]
fn what_cannot_be_derived_is_an_answer() {
    assert_eq!(
        answer("iti", ""),
        "iti: the rules do not derive this form\n"
    );
    assert_eq!(
        answer("--to json iti", ""),
        "{\"word\":\"iti\",\"derivations\":[]}\n"
    );
    assert!(answer("--root kamala", "").starts_with("kamala: no such root"));
    assert!(answer("--root kar Voice=Mid", "").starts_with("kar: the root has no form"));
}

#[test]
fn an_unknown_feature_is_bad_usage() {
    let output = derive("--root gam Number=Dual", "");
    assert_eq!(output.status.code(), Some(2));
    let message = String::from_utf8(output.stderr).unwrap();
    assert!(
        message.contains("`Number=Dual`") && message.contains("Number=Plur"),
        "{message}"
    );
}

#[test]
fn json_lists_every_derivation_of_a_word() {
    let json: Value = serde_json::from_str(&answer("--to json bhavatha", "")).unwrap();
    assert_eq!(json["derivations"].as_array().unwrap().len(), 2);
    assert_eq!(json["derivations"][1]["root"], "bhū");
}

#[test]
#[cfg(feature = "sanskrit")]
fn every_format_shows_blocking_and_the_dropped_path() {
    for (format, dropped) in [
        ("text", "dropped path:"),
        ("html", "<tr class=\"dropped\">"),
        ("latex", "\\multicolumn{3}{l}{Dropped path}"),
    ] {
        let output = answer(&format!("--lang sa --to {format} jagmivas"), "");
        let (_, path) = output.split_once(dropped).unwrap();
        assert!(path.contains("blocked by 7.2.8"), "{output}");
    }
}
