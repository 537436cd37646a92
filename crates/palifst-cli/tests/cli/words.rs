//! The word commands.

use crate::binary;
use serde_json::{Value, json};
use std::fs;
use std::io::Read;
use std::path::Path;
use std::process::{Child, Output};

fn start(folder: &Path, arguments: &str) -> Child {
    binary::start(folder, &arguments.split(' ').collect::<Vec<_>>())
}

fn run_in(folder: &Path, arguments: &str, input: &[u8]) -> Output {
    binary::finish(start(folder, arguments), input)
}

fn run(arguments: &str, input: &[u8]) -> (Option<i32>, String, String) {
    let output = run_in(Path::new("."), arguments, input);
    (
        output.status.code(),
        String::from_utf8(output.stdout).unwrap(),
        String::from_utf8(output.stderr).unwrap(),
    )
}

fn first_line(arguments: &str) -> String {
    let (status, output, errors) = run(arguments, b"");
    assert_eq!((status, &*errors), (Some(0), ""));
    output.lines().next().unwrap().to_owned()
}

#[test]
fn each_command_has_its_tsv_columns() {
    for (arguments, row) in [
        (
            "lookup devāya",
            "devāya\tdeva\tNOUN\tCase=Dat|Gender=Masc|Number=Sing\tlexicon\t_",
        ),
        (
            "analyze dhammañca",
            "dhammañca\tdhamma\tNOUN\tCase=Acc|Gender=Masc|Number=Sing\tsplit\tdhammaṃ + ca",
        ),
        ("lookup street", "street\t_\tX\t_\tnone\t_"),
        ("lemmatize assa:verb", "assa:verb\tatthi\tVERB"),
        ("lemmatize --lemma-style ud gato", "gato\tgacchati\tVERB"),
        ("lemmatize --to-script devanagari ธมฺโม", "ธมฺโม\tधम्म\tNOUN"),
        ("lemmatize devaaya", "devaaya\tdeva\tNOUN"),
        ("stem dhammassa", "dhammassa\tdhamm"),
        (
            "generate deva",
            "deva\tdevo\tNOUN\tCase=Nom|Gender=Masc|Number=Sing",
        ),
        (
            "split ten'upasaṅkami",
            "ten'upasaṅkami\ttena + upasaṅkami\t1.000",
        ),
        ("merge kiṃ iti", "kiṃ iti\tkinti\titi-after-niggahita"),
    ] {
        assert_eq!(first_line(&format!("{arguments} --to tsv")), row);
    }
}

#[test]
fn palinlp_is_the_papers_nested_json() {
    let answer: Value = serde_json::from_str(&first_line("lookup --to palinlp devāya")).unwrap();
    let information = json!({"paradigm": "noun", "gender": "masculine", "number": "singular", "case": "dative", "declension": "a"});
    assert_eq!(
        answer,
        json!({"word": "devāya", "grammar": {"morphology": {"lemma": "deva", "information": information}}})
    );
}

#[test]
fn json_keeps_what_ud_cannot_say() {
    let answer: Value = serde_json::from_str(&first_line("lookup --to json agamāsi")).unwrap();
    let best = &answer["analyses"][0];
    assert_eq!(
        [&best["grammar"]["tense"], &best["stem"], &best["ending"]],
        ["aorist", "agam", "āsi"]
    );
}

#[test]
fn text_shows_tables_and_explanations() {
    let (_, table, _) = run("generate deva", b"");
    let row = table
        .lines()
        .find(|line| line.contains("genitive"))
        .unwrap();
    assert_eq!(
        row.split_whitespace().take(3).collect::<Vec<_>>(),
        ["genitive", "devassa", "devānaṃ"]
    );
    let (_, explained, _) = run("split --explain dhammañca", b"");
    assert!(
        explained.contains("word junction at 6") && explained.contains("is not in the lexicon"),
        "{explained}"
    );
}

#[test]
fn lines_are_answered_in_order_however_often_they_come() {
    let (status, output, _) = run("stem --to tsv", "\u{feff}devo\r\n\ndhammo\ndevo".as_bytes());
    assert_eq!(
        (status, &*output),
        (Some(0), "devo\tdev\ndhammo\tdhamm\ndevo\tdev\n")
    );
}

#[test]
fn bad_data_exits_with_1_and_names_the_line() {
    let (status, _, errors) = run("stem", b"devo\ndhamm\xff\xfe\n");
    assert!(status == Some(1) && errors.contains(":2"), "{errors}");
    let (status, output, errors) = run(
        "stem --to tsv",
        format!("{}\ndevo\n", "ka".repeat(600)).as_bytes(),
    );
    assert_eq!((status, &*output), (Some(1), "devo\tdev\n"));
    assert!(
        errors.contains(":1") && errors.contains("1024 letters"),
        "{errors}"
    );
}

#[test]
fn bad_usage_exits_with_2() {
    for arguments in [
        "lookup --lang xx devo",
        "lookup devo:thing",
        "merge devo",
        "stem --to palinlp devo",
        "generate --gender odd deva",
        "lookup --script runes devo",
    ] {
        let (status, output, errors) = run(arguments, b"");
        assert!(
            status == Some(2) && output.is_empty() && !errors.is_empty(),
            "{arguments}"
        );
    }
}

#[test]
fn a_closed_pipe_ends_quietly() {
    let mut child = start(
        Path::new("."),
        &format!("generate --to json{}", " gacchati".repeat(50)),
    );
    child
        .stdout
        .take()
        .unwrap()
        .read_exact(&mut [0; 1])
        .unwrap();
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), &*output.stderr), (Some(0), &[][..]));
}

#[test]
fn transliterate_converts_both_ways() {
    assert_eq!(
        first_line("transliterate --to-script devanagari evaṃ me sutaṃ"),
        "एवं मे सुतं"
    );
    assert_eq!(
        run("transliterate", "එවං මෙ සුතං\n".as_bytes()).1,
        "evaṃ me sutaṃ\n"
    );
}

#[test]
fn the_papers_rule_reverses_to_the_rows_of_its_appendix() {
    let folder = tempfile::tempdir().unwrap();
    let rules = "=DENTAL:t,th,d,dh,n,l,s\n\
        =CONSONANT:k,c,ṭ,t,p,kh,ch,ṭh,th,ph,g,j,ḍ,d,b,gh,jh,ḍh,dh,bh,y,r,ḷ,v,h,s,ṅ,ñ,ṇ,n,m,ṃ\n\
        +duplicate(x)\n(DENTAL) (CONSONANT):+duplicate($2)\n";
    fs::write(folder.path().join("paper.rules"), rules).unwrap();
    let output =
        String::from_utf8(run_in(folder.path(), "rules --reversed paper.rules", b"").stdout)
            .unwrap();
    let rows: Vec<_> = output.lines().collect();
    assert_eq!(
        (rows.len(), rows[0], rows[1], rows[35], rows[223]),
        (224, "kk:t k", "kk:th k", "kkh:t kh", "ṃṃ:s ṃ")
    );
    assert!(
        run("rules --names", b"")
            .1
            .contains("ṃ iti$:nti\titi-after-niggahita\n")
    );
}

#[test]
fn the_page_on_adding_a_language_can_be_followed() {
    let page = fs::read_to_string(concat!(
        env!("CARGO_MANIFEST_DIR"),
        "/../../docs/languages.md"
    ))
    .unwrap();
    let folder = tempfile::tempdir().unwrap();
    fs::create_dir(folder.path().join("tovi")).unwrap();
    let mut commands = 0;
    for (heading, body) in page
        .split("```")
        .skip(1)
        .step_by(2)
        .filter_map(|block| block.split_once('\n'))
    {
        if let Some((_, file)) = heading.split_once(' ') {
            fs::write(folder.path().join("tovi").join(file), body).unwrap();
        }
        for (arguments, shown) in body
            .split("$ palifst ")
            .skip(1)
            .filter_map(|step| step.split_once('\n'))
        {
            let output = run_in(folder.path(), arguments, b"");
            assert!(output.status.success(), "{output:?}");
            assert_eq!(String::from_utf8(output.stdout).unwrap(), shown);
            commands += 1;
        }
    }
    assert_eq!(commands, 5);
}

#[test]
fn counts_from_a_corpus_change_the_ranking() {
    let folder = tempfile::tempdir().unwrap();
    let sources = concat!(
        env!("CARGO_MANIFEST_DIR"),
        "/../palifst-compile/tests/format-1/sources"
    );
    let mine = folder.path().join("tovi");
    fs::create_dir(&mine).unwrap();
    for file in fs::read_dir(sources).unwrap().map(Result::unwrap) {
        fs::copy(file.path(), mine.join(file.file_name())).unwrap();
    }
    fs::write(
        mine.join("more.tsv"),
        "lemma\tpos\tparadigm\ntalishi\tPART\tparticle\n",
    )
    .unwrap();
    fs::write(
        folder.path().join("text.txt"),
        "tala talan ishishi. ".repeat(30),
    )
    .unwrap();
    let best = || {
        assert!(
            run_in(folder.path(), "compile tovi -o tovi.pack", b"")
                .status
                .success()
        );
        let output = run_in(
            folder.path(),
            "lemmatize --pack tovi.pack --to tsv talishi",
            b"",
        );
        String::from_utf8(output.stdout)
            .unwrap()
            .split('\t')
            .nth(1)
            .unwrap()
            .to_owned()
    };
    assert_eq!(best(), "talishi");
    assert!(
        run_in(
            folder.path(),
            "count --sources tovi text.txt -o tovi/model",
            b""
        )
        .status
        .success()
    );
    assert_eq!(best(), "tala");
}
