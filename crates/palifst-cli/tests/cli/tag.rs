//! `tag`, `freq`, `grep`, `train` and `eval`.

use serde_json::Value;
use std::fs;
use std::process::{Command, Output};
use tempfile::TempDir;

const OPENING: &str = "Evaṃ me sutaṃ. Ekaṃ samayaṃ bhagavā sāvatthiyaṃ viharati.\n";

/// A folder with these files.
fn folder(files: &[(&str, &str)]) -> TempDir {
    let folder = TempDir::new().unwrap();
    for (name, text) in files {
        let path = folder.path().join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, text).unwrap();
    }
    folder
}

fn run(folder: &TempDir, arguments: &str) -> Output {
    let mut command = Command::new(env!("CARGO_BIN_EXE_palifst"));
    command.current_dir(folder).env_remove("PALIFST_PACK");
    command.args(arguments.split(' ')).output().unwrap()
}

fn stdout(folder: &TempDir, arguments: &str) -> String {
    let output = run(folder, arguments);
    assert!(output.status.success(), "{output:?}");
    String::from_utf8(output.stdout).unwrap()
}

/// The answer for one text, which is the last argument.
fn answer(arguments: &str, text: &str) -> String {
    stdout(&folder(&[("a", text)]), &format!("{arguments} a"))
}

fn columns(table: &str, wanted: &[usize]) -> Vec<String> {
    let rows = table.lines().filter(|row| row.contains('\t'));
    let cell = |row: &str, at: usize| row.split('\t').nth(at).unwrap().to_owned();
    let cells = |row| wanted.iter().map(|&at| cell(row, at)).collect::<Vec<_>>();
    rows.map(|row| cells(row).join(" ")).collect()
}

#[test]
fn a_divided_word_is_a_multiword_token() {
    let conllu = answer("tag", "Dhammañca deseti …pe… λόγος 12.");
    assert!(conllu.starts_with("# sent_id = 1.1\n# text = Dhammañca deseti"));
    let wanted = [
        "1-2 Dhammañca _ _",
        "1 dhammaṃ dhamma NOUN",
        "2 ca ca CCONJ",
        "3 deseti deseti VERB",
        "4 …pe… …pe… PUNCT",
        "5 λόγος λόγος X",
        "6 12 12 NUM",
        "7 . . PUNCT",
    ];
    assert_eq!(columns(&conllu, &[0, 1, 2, 3]), wanted);
    assert_eq!(columns(&answer("tag", &conllu), &[0, 1, 2, 3]), wanted);
}

#[test]
fn the_tokens_of_any_text_rebuild_it() {
    let pieces = [
        "dhammo",
        "”ti",
        "ca",
        " ",
        " ",
        "\t",
        "\n",
        "\r\n",
        "\u{a0}",
        ".",
        "“",
        "\"",
        "\\",
        "…",
        "pe",
        "-",
        "12",
        "धम्मो",
        "।",
        "xyz",
        "\u{301}",
        "法",
        "|",
    ];
    let mut state = 1_u32;
    let mut piece = || {
        state = state.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
        pieces[(state >> 16) as usize % pieces.len()]
    };
    let text: String = (0..4000).map(|_| piece()).collect();
    let mut rebuilt = String::new();
    for line in answer("tag --to json --readings 2 --from plain", &text).lines() {
        let sentence: Value = serde_json::from_str(line).unwrap();
        rebuilt += sentence["space_before"].as_str().unwrap();
        for token in sentence["tokens"].as_array().unwrap() {
            assert_eq!(token["start"], rebuilt.len());
            rebuilt += token["form"].as_str().unwrap();
            rebuilt += token["space_after"].as_str().unwrap();
        }
    }
    assert_eq!(rebuilt, text);
    for (format, count) in [("conllu", 10), ("tsv", 12)] {
        let table = answer(
            &format!("tag --to {format} --readings 2 --from plain"),
            &text,
        );
        let mut rows = table
            .lines()
            .filter(|l| !l.is_empty() && !l.starts_with("# "));
        assert!(rows.all(|row| row.split('\t').filter(|c| !c.is_empty()).count() == count));
    }
}

#[test]
fn text_is_aligned_and_lemmas_take_a_script() {
    let text = answer("tag --to text", "bhagavā viharati");
    assert_eq!(text.lines().nth(2), Some("bhagavant      viharati"));
    let table = answer("tag --to tsv --to-script devanagari", "dhammo");
    assert_eq!(columns(&table, &[0, 1, 10, 11]), ["dhammo धम्म 0 6"]);
}

#[test]
fn any_number_of_threads_gives_the_same() {
    let text = OPENING.repeat(5000);
    assert!(answer("tag --threads 1", &text) == answer("tag --threads 3", &text));
}

#[test]
fn a_folder_is_mirrored_and_a_bad_file_leaves_no_output() {
    let folder = folder(&[
        ("in/a.json", r#"{"mn1:1.1": "Evaṃ me sutaṃ"}"#),
        ("in/b.json", r#"{"mn2:1.1": "Evaṃ"#),
        ("in/more/c.txt", OPENING),
    ]);
    let output = run(&folder, "tag in -o out");
    assert_eq!(output.status.code(), Some(1));
    let messages = String::from_utf8(output.stderr).unwrap();
    assert!(
        messages.contains("b.json:1: ") && messages.contains("11 words"),
        "{messages}"
    );
    let read = |name| fs::read_to_string(folder.path().join("out").join(name)).unwrap();
    assert!(read("a.conllu").starts_with("# sent_id = mn1:1.1\n"));
    assert!(read("more/c.conllu").contains("\tbhagavant\t"));
    assert_eq!(fs::read_dir(folder.path().join("out")).unwrap().count(), 2);
}

#[test]
fn an_input_is_never_overwritten() {
    let folder = folder(&[("a.txt", OPENING)]);
    for arguments in ["tag a.txt -o a.txt", "tag . --to text -o ."] {
        assert_eq!(run(&folder, arguments).status.code(), Some(2));
    }
    assert_eq!(
        fs::read_to_string(folder.path().join("a.txt")).unwrap(),
        OPENING
    );
}

#[test]
fn overlong_words_pass_with_one_warning() {
    let long = "ka".repeat(600);
    let output = run(&folder(&[("a", &format!("{long} ca {long}"))]), "tag -q a");
    assert!(output.status.success());
    let tags = columns(&String::from_utf8(output.stdout).unwrap(), &[3]);
    assert_eq!(tags, ["X", "CCONJ", "X"]);
    assert_eq!(String::from_utf8(output.stderr).unwrap().lines().count(), 1);
}

#[test]
fn freq_and_grep_see_inside_compounds() {
    let text = "dhammo ca dhammesu saddhā dhammadesanā";
    let count = |options| columns(&answer(options, text), &[0, 2]);
    assert_eq!(count("freq --to tsv --top 1"), ["dhamma 2"]);
    assert_eq!(count("freq --to tsv --top 1 --members"), ["dhamma 3"]);
    let forms = |options| columns(&answer(options, text), &[0]);
    assert_eq!(
        forms("grep --to tsv धम्म"),
        ["dhammo", "dhammesu", "dhammadesanā"]
    );
    assert_eq!(
        forms("grep --to tsv --whole dhamma"),
        ["dhammo", "dhammesu"]
    );
    assert_eq!(forms("grep --to tsv --feats Case=Loc dhamma"), ["dhammesu"]);
}

#[test]
fn training_adapts_the_model_and_is_repeatable() {
    let word = |id, form, feats| format!("{id}\t{form}\t_\t_\t_\t{feats}\t_\t_\t_\t_\n");
    let odd = word(1, "paññāya", "Case=Loc|Gender=Fem|Number=Sing") + &word(2, "kho", "_") + "\n";
    let folder = folder(&[
        ("gold.conllu", &odd.repeat(30)),
        ("raw", &OPENING.repeat(3)),
    ]);
    let report = stdout(&folder, "eval gold.conllu --misses 1");
    assert!(report.contains("60    50.0%") && report.contains("gold.conllu:1: paññāya is "));
    let train = |name: &str| {
        stdout(
            &folder,
            &format!("train --adapt gold.conllu --raw raw -o {name}"),
        );
        fs::read(folder.path().join(name)).unwrap()
    };
    assert_eq!(train("a.tsv"), train("b.tsv"));
    train("a.pack");
    for option in ["--model a.tsv", "--pack a.pack"] {
        let report = stdout(&folder, &format!("eval gold.conllu {option}"));
        assert!(
            report.lines().nth(1).unwrap().ends_with("60   100.0%"),
            "{report}"
        );
    }
}
