//! What fuzzing has turned up. docs/development.md describes the targets.

use std::fs;
use std::path::Path;
use std::process::{Command, Output};

fn palifst(folder: &Path, line: &str) -> Output {
    let mut command = Command::new(env!("CARGO_BIN_EXE_palifst"));
    command.args(line.split(' ')).env_remove("PALIFST_PACK");
    command.current_dir(folder).output().unwrap()
}

/// Compiles the fuzzer's tiny grammar with one more file, and answers a command with that pack.
fn with_file(name: &str, text: &str, line: &str) -> Result<String, String> {
    let folder = tempfile::tempdir().unwrap();
    fs::create_dir(folder.path().join("derivation")).unwrap();
    fs::write(folder.path().join(name), text).unwrap();
    let compiled = Command::new(env!("CARGO_BIN_EXE_palifst"))
        .arg("compile")
        .arg(Path::new(env!("CARGO_MANIFEST_DIR")).join("../../fuzz/grammar"))
        .args([name, "-o", "tiny.pack"])
        .current_dir(&folder)
        .output()
        .unwrap();
    if !compiled.status.success() {
        assert_eq!(compiled.status.code(), Some(1), "{compiled:?}");
        return Err(String::from_utf8(compiled.stderr).unwrap());
    }
    let output = palifst(folder.path(), &format!("--pack tiny.pack {line}"));
    assert!(output.status.success(), "{output:?}");
    Ok(String::from_utf8(output.stdout).unwrap())
}

#[test]
fn control_characters_of_a_text_are_not_written_raw() {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("a.txt"), "devo\x1bca\x7fso\u{9b}me").unwrap();
    let tag = |to| palifst(folder.path(), &format!("tag a.txt --to {to}")).stdout;
    let [conllu, tsv, text] =
        ["conllu", "tsv", "text"].map(|to| String::from_utf8(tag(to)).unwrap());
    assert!(conllu.contains("# text = devo ca so me\n") && conllu.contains(r"SpacesAfter=\u001B"));
    for written in [conllu, tsv, text] {
        assert!(written.contains("devo") && !written.contains(['\x1b', '\x7f', '\u{9b}']));
    }
}

#[test]
fn a_pattern_of_many_optional_groups_is_not_tried_in_every_way() {
    let optional = "(ke|)".repeat(60);
    let adjust =
        format!(r#"<paradigms><adjust stem="^{optional}k$" from="o" to="u"/></paradigms>"#);
    let stem = "ke".repeat(30);
    let line = format!("generate --to tsv --paradigm noun {stem}ka {stem}ga");
    let forms = with_file("more.xml", &adjust, &line).unwrap();
    assert!(
        forms.contains("eku\t") && forms.contains("ego\t"),
        "{forms}"
    );
}

#[test]
fn a_form_replays_when_its_look_ahead_is_judged_for_other_roots() {
    let roots = "root\tclass\tsounds\tgloss\nsam\t2\tsam\trest\n";
    let steps = with_file("derivation/more.tsv", roots, "derive samsi").unwrap();
    assert!(steps.contains("the condition fails"), "{steps}");
}
