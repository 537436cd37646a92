//! What someone gets who gives a command the wrong thing.

use crate::binary::{column, failure, output, run};
use crate::compile::Folder;

fn words(line: &str) -> Vec<&str> {
    line.split(' ').collect()
}

#[test]
fn a_bad_option_is_bad_usage_and_says_what_is_wrong() {
    for (line, message) in [
        ("grep dhamma --feats Case=Foo", "unknown feature `Case=Foo`"),
        ("generate deva --gender dative", "unknown feature"),
        ("split kinti --top 0", "a number from 1 up"),
        ("merge ajja:noun uposatho", "no word class"),
        ("search deva --to palinlp", "text, tsv or json"),
        ("tag -o tagged.conllu.gz", "not compressed"),
    ] {
        let (status, printed) = failure(&words(line));
        assert!(
            status == 2 && printed.contains(message),
            "{line}: {printed}"
        );
    }
}

#[test]
fn grep_takes_features_as_generate_does() {
    for features in ["--feats Case=Acc", "--features accusative,singular"] {
        let line = format!("grep dhamma --to tsv {features}");
        let found = run(&words(&line), "bhagavā dhammaṃ deseti. ayaṃ dhammo.");
        assert_eq!(
            column(str::from_utf8(&found.stdout).unwrap(), 0),
            ["dhammaṃ"]
        );
    }
}

#[test]
fn a_mistyped_path_is_not_transliterated() {
    for path in ["thai.txt", "src/missing"] {
        let (status, printed) = failure(&["transliterate", path]);
        assert!(status == 1 && printed.contains(path), "{printed}");
    }
    let velthuis = output(&words("transliterate --script velthuis eva.m"));
    assert_eq!(velthuis, "evaṃ\n");
}

#[test]
fn generate_names_the_lemma_of_a_form_and_fits_a_terminal() {
    assert!(output(&["generate", "dhammo"]).contains("is a form of dhamma"));
    let none = output(&words("generate street --to tsv"));
    assert_eq!(none, "street\t_\tX\t_\n");
    let neuter = output(&words("generate komputara:noun --gender neuter"));
    assert!(neuter.starts_with("komputara (noun, a-neut)"), "{neuter}");
    let tables = output(&["generate", "gacchati"]);
    let mut rows = tables.lines().filter(|line| line.starts_with("    "));
    assert!(tables.contains("agamāsi") && rows.all(|row| row.chars().count() <= 80));
}

#[test]
fn a_participle_leads_to_its_verb() {
    assert!(output(&["lookup", "gato"]).contains("gacchati"));
    let tagged = run(&words("tag --to json"), "gato").stdout;
    assert!(
        str::from_utf8(&tagged)
            .unwrap()
            .contains(r#""base":"gacchati""#)
    );
}

#[test]
fn compile_says_that_it_does_not_build_on_a_pack() {
    let folder = Folder::new();
    let mine = folder.write("mine.csv", "lemma,pos,paradigm\nkomputara,NOUN,a-masc\n");
    let (first, second) = (folder.path("first.pack"), folder.path("second.pack"));
    output(&["compile", &mine, "-o", &first]);
    let warned = run(&["compile", "--pack", &first, "-o", &second], "").stderr;
    assert!(str::from_utf8(&warned).unwrap().contains("without what"));
}

#[test]
fn induce_reads_standard_input() {
    let induced = run(&["induce", "-"], "evaṃ me sutaṃ");
    let summary = String::from_utf8(induced.stderr).unwrap();
    assert!(summary.contains("of 3 distinct words"), "{summary}");
}
