//! `palifst import`, on invented headwords. `.ci/dpd` tests the real dictionaries.

use crate::binary::{column, failure, output, run};
use crate::compile::Folder;

const HEADER: &str = "id\tlemma_1\tpos\tgrammar\tmeaning_1\tconstruction\tstem\tpattern\n";
const PART_1: &str = "\
\"901\"\t\"tuḷumba 1.1\"\t\"masc\"\t\"masc\"\t\"a \"\"test\"\"\nword\"\t\"\"\t\"tuḷumb\"\t\"a masc\"
902\tgamuḷati\tpr\tpr\twobbles\tgamuḷa + ti\tgamuḷ\tati pr
903\tajaguḷi\taor\taor of gamul\u{323}ati\twobbled\t\tajaguḷ\ti aor
";
/// A later part need not repeat the header.
const PART_2: &str = "\
904\ttuḷumbageha\tnt\tnt, comp\t\t\"√tuḷ + a + geha\ntuḷumba + geha\"\ttuḷumbageh\ta nt
905\ttuḷumbena\tmasc\t\t\t\t!tuḷumb\ta masc
906\tpiḷaka\tmasc\t\t\t\tpiḷak\tnew masc
";
const PACKAGE: &str = r#"export const DEF_PALI={
 "10": "eti pr|pr|pa+phiḷe+ti|paphiḷ|paphiḷeti 2",
 "11": "|ger|pa+phiḷe+ya|-|paphiḷḷa",
 "12": "a masc pl|masc||kuḷimb|kuḷimbā"
}"#;
const MEANINGS: &str = r#"export const DEF_LANG={ "10": "|twirls|" }"#;

/// The report of an import that must succeed.
fn import(arguments: &[&str]) -> String {
    let output = run(&[&["import"], arguments].concat(), "");
    assert!(output.status.success(), "{output:?}");
    String::from_utf8(output.stderr).unwrap()
}

fn lemma(pack: &str, word: &str) -> String {
    let found = output(&["lookup", word, "--to", "tsv", "--pack", pack]);
    assert_eq!(column(&found, 4)[0], "lexicon", "{word}");
    column(&found, 1)[0].to_owned()
}

fn split(pack: &str, word: &str) -> String {
    column(&output(&["split", word, "--to", "tsv", "--pack", pack]), 1)[0].to_owned()
}

/// The first class and an ending for each line of a mapping, so that every line gets compiled.
fn classes(mapping: &str) -> impl Iterator<Item = (&str, &str)> {
    let lines = mapping.lines().filter(|line| !line.starts_with('#'));
    lines.skip(1).map(|line| {
        let mut cells = line.split('\t').map(|cell| cell.split('|').next().unwrap());
        let (class, endings) = (cells.next().unwrap(), cells.next().unwrap());
        (class, endings.split([' ', '*']).next().unwrap())
    })
}

#[test]
fn dpd_headwords_join_the_built_in_lexicon() {
    let folder = Folder::new();
    let mut every_class = HEADER.to_owned();
    for (class, ending) in classes(include_str!(
        "../../../palifst-learn/import/dpd/patterns.tsv"
    )) {
        let pos = class.trim_matches(['(', ')']);
        every_class += &format!("1\tjhoḷ{ending}\t{pos}\t\t\t\tjhoḷ\t{class}\n");
    }
    folder.write("dpd/dpd_headwords_part_001.tsv", HEADER.to_owned() + PART_1);
    folder.write("dpd/dpd_headwords_part_002.tsv", PART_2);
    folder.write("dpd/dpd_headwords_part_003.tsv", every_class);
    folder.write("dpd/package/dpd/definition-pali.mjs", PACKAGE);
    folder.write("dpd/package/definition-en.mjs", MEANINGS);
    let (pack, saved) = (&folder.path("dpd.pack"), folder.path("saved"));
    let report = import(&[
        "dpd",
        &folder.path("dpd"),
        "--save-sources",
        &saved,
        "-o",
        pack,
    ]);

    assert!(report.contains("1  an inflected form of another headword (tuḷumbena)"));
    assert!(report.contains("1  the class `new masc` is not known (piḷaka)"));
    assert!(report.contains("CC BY-NC-SA 4.0"));
    assert_eq!(lemma(pack, "tuḷumbassa"), "tuḷumba");
    assert_eq!(lemma(pack, "kuḷimbehi"), "kuḷimbā");
    assert_eq!(lemma(pack, "ajaguḷiṃsu"), "gamuḷati");
    assert_eq!(lemma(pack, "paphiḷḷa"), "paphiḷeti");
    assert_eq!(lemma(pack, "agamāsi"), "gacchati");
    assert_eq!(split(pack, "tuḷumbagehe"), "tuḷumba + gehe");

    let analyzer = palifst::Analyzer::open(pack).unwrap();
    assert!(analyzer.notice().contains("Digital Pāḷi Dictionary"));
    for (lemma, id, gloss) in [
        ("tuḷumba", "901", "a \"test\" word"),
        ("paphiḷeti", "62", "twirls"),
    ] {
        let entry = analyzer.entries_for(lemma)[0];
        assert_eq!((entry.dictionary_id(), &*entry.gloss()), (Some(id), gloss));
    }
    let skipped = std::fs::read_to_string(folder.path("saved/skipped.log")).unwrap();
    assert!(skipped.contains("tuḷumbena\tan inflected form"));
}

#[test]
fn a_wrong_file_is_named_with_its_fault() {
    let folder = Folder::new();
    let cut_short = format!("{HEADER}7\tkara\tmasc");
    let faults: [(&str, &[u8], &str); 6] = [
        (
            "a.tsv",
            b"id\tlemma_1\n",
            "a.tsv: the first row names no column `pos`",
        ),
        (
            "b.tsv",
            cut_short.as_bytes(),
            "b.tsv:2: the row ends before `stem`",
        ),
        ("c.tsv", HEADER.as_bytes(), "c.tsv: no headwords"),
        (
            "d.mjs",
            &PACKAGE.as_bytes()[..40],
            "d.mjs: EOF while parsing",
        ),
        ("e.tgz", b"\x1F\x8B\x08\x00", "e.tgz: damaged"),
        ("f.tsv", b"id\xFF", "f.tsv: not UTF-8"),
    ];
    let pack = folder.write("old.pack", "old");
    for (name, bytes, expected) in faults {
        let (status, message) =
            failure(&["import", "dpd", &folder.write(name, bytes), "-o", &pack]);
        assert!(status == 1 && message.contains(expected), "{message}");
    }
    assert_eq!(std::fs::read(pack).unwrap(), b"old");
}

#[test]
#[cfg(feature = "sanskrit")]
fn monier_williams_stems_roots_and_compounds() {
    let folder = Folder::new();
    let mut stems = "stem,stem_genders\ntuRumba,mn\ntuRumbAlaya,m\ntuRumbe,m\n".to_owned();
    stems += "manas,n\nmanovAwikA,f\nvAwikA,f\n";
    let scripts = palifst::sanskrit().scripts();
    for (class, ending) in classes(include_str!("../../../palifst-learn/import/mw/classes.tsv")) {
        if let Some(gender) = class.strip_prefix("stem ") {
            let ending = scripts.get("slp1").unwrap().from_roman(ending);
            let link = if ending.starts_with(|c| "aAiIuUf".contains(c)) {
                ""
            } else {
                "a"
            };
            stems += &format!("Joq{link}{ending},{gender}\n");
        }
    }
    folder.write("mw/nominal-stems.csv", stems);
    folder.write(
        "mw/unprefixed-roots.csv",
        "root,hom,class,voice\nJuw,,1,para\nGiw,,10,atma\n",
    );
    folder.write("mw/indeclinables.csv", "name\ntuRumbatas\n");
    let pack = &folder.path("mw.pack");
    let report = import(&["mw", &folder.path("mw"), "-o", pack]);

    assert!(report.contains("no paradigm of its class has its ending (tuṇumbe)"));
    assert_eq!(lemma(pack, "tuṇumbāni"), "tuṇumba");
    assert_eq!(lemma(pack, "tuṇumbān"), "tuṇumba");
    assert_eq!(lemma(pack, "jhoṭanti"), "jhuṭ");
    assert_eq!(lemma(pack, "gheṭayate"), "ghiṭ");
    assert_eq!(lemma(pack, "gacchati"), "gam");
    assert_eq!(split(pack, "tuṇumbālayaśca"), "tuṇumba + ālayaḥ + ca");
    assert_eq!(split(pack, "manovāṭikā"), "manaḥ + vāṭikā");
}
