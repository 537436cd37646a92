//! `palifst export`: the three formats hold the same forms, and those are what `lookup` finds.

use crate::binary::{failure, output, run};
use std::collections::{BTreeSet, HashMap};
use std::path::Path;
use tempfile::TempDir;

const LEXICON: &str = "lemma\tpos\tparadigm\tparts
dhamma\tNOUN\ta-masc
kaññā\tNOUN\tā-fem
ca\tCCONJ\tindeclinable
gacchati\tVERB\tati-verb\taor=agamāsi abs=gantvā pp=gata
anu\tPREFIX\tindeclinable
";

/// A form, and its analysis as `lemma+NOUN+Case=Dat`.
type Pairs = BTreeSet<(String, String)>;
type Classes = HashMap<String, Vec<(String, String)>>;

fn small_pack() -> (TempDir, String) {
    let folder = TempDir::new().unwrap();
    let own = |name| folder.path().join(name).to_str().unwrap().to_owned();
    let (lexicon, pack) = (own("words.tsv"), own("small.pack"));
    std::fs::write(&lexicon, LEXICON).unwrap();
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("../..");
    let sources = [
        "grammar/pali/alphabet.tsv",
        "grammar/pali/scripts.tsv",
        "grammar/pali/features.tsv",
        "grammar/pali/paradigms",
        "sandhi-rules/pali/definitions.rules",
    ]
    .map(|name| root.join(name));
    let mut arguments = vec!["compile", "--only", &lexicon, "-o", &pack];
    arguments.extend(sources.iter().map(|path| path.to_str().unwrap()));
    output(&arguments);
    (folder, pack)
}

fn from_tsv(tsv: &str) -> Pairs {
    let pair = |row: &str| {
        let cells: Vec<_> = row.split('\t').collect();
        let analysis = cells[1..4].join("+").replace('|', "+").replace("+_", "");
        (cells[0].to_owned(), analysis)
    };
    tsv.lines().map(pair).collect()
}

fn expand(stems: &[[String; 3]], classes: &Classes) -> Pairs {
    let forms = stems.iter().flat_map(|[lemma, stem, class]| {
        let endings = classes[class].iter();
        endings.map(move |(ending, tags)| (format!("{stem}{ending}"), format!("{lemma}{tags}")))
    });
    forms.collect()
}

fn from_lexc(lexc: &str) -> Pairs {
    let (mut stems, mut classes) = (Vec::new(), Classes::new());
    for section in lexc.split("\nLEXICON ").skip(1) {
        let (name, lines) = section.split_once('\n').unwrap();
        for line in lines.lines() {
            let line = line.replace(":0", ":");
            let fields: Vec<_> = line.split([':', ' ']).map(str::to_owned).collect();
            let [upper, lower, next, _] = fields.try_into().unwrap();
            match name {
                "Root" => stems.push([upper, lower, next]),
                _ => classes.entry(name.into()).or_default().push((lower, upper)),
            }
        }
    }
    expand(&stems, &classes)
}

fn from_dix(dix: &str) -> Pairs {
    let (mut stems, mut classes, mut class) = (Vec::new(), Classes::new(), String::new());
    for line in dix.lines().map(str::trim) {
        let between = |start, end| {
            let inside = line
                .split_once(start)
                .and_then(|(_, rest)| rest.split_once(end));
            inside.map_or(String::new(), |(inside, _)| inside.to_owned())
        };
        let [same, left, right] = [("<i>", "</i>"), ("<l>", "</l>"), ("<r>", "</r>")]
            .map(|(start, end)| between(start, end));
        if line.starts_with("<pardef ") {
            class = between("\"", "\"");
        } else if line.starts_with("<e>") {
            let tags = right.replace("<s n=\"", "+").replace("\"/>", "");
            let endings = classes.entry(class.clone()).or_default();
            endings.push((left, tags.replace('_', "=")));
        } else if line.starts_with("<e ") {
            let class = between("<par n=\"", "\"");
            stems.push([same.clone() + &right, same + &left, class]);
        }
    }
    expand(&stems, &classes)
}

#[test]
fn every_format_has_what_lookup_finds() {
    let (_folder, pack) = small_pack();
    let export = |format| output(&["export", "--pack", &pack, "--to", format]);
    let tsv = export("tsv");
    let pairs = from_tsv(&tsv);
    assert_eq!(pairs.len(), tsv.lines().count());
    for (form, analysis) in [
        ("dhammassa", "dhamma+NOUN+Case=Dat+Gender=Masc+Number=Sing"),
        ("gantvā", "gacchati+VERB+VerbForm=Conv"),
        ("ca", "ca+CCONJ"),
    ] {
        assert!(pairs.contains(&(form.into(), analysis.into())), "{form}");
    }
    assert!(pairs.iter().all(|(form, _)| form != "anu"));
    assert_eq!(from_lexc(&export("lexc")), pairs);
    assert_eq!(from_dix(&export("dix")), pairs);
    let forms: String = pairs.iter().map(|(form, _)| format!("{form}\n")).collect();
    let looked_up = run(&["lookup", "--pack", &pack, "--to", "tsv"], &forms).stdout;
    assert_eq!(from_tsv(&String::from_utf8(looked_up).unwrap()), pairs);
}

#[test]
fn it_writes_a_file_or_says_why_not() {
    let (folder, pack) = small_pack();
    let [good, bad] = ["out.lexc", "small.pack/out.lexc"].map(|name| folder.path().join(name));
    let export = ["export", "--pack", &pack, "--to", "lexc"];
    output(&[&export[..], &["-o", good.to_str().unwrap()]].concat());
    assert_eq!(std::fs::read_to_string(good).unwrap(), output(&export));
    let (status, message) = failure(&[&export[..], &["-o", bad.to_str().unwrap()]].concat());
    assert_eq!(status, 1);
    assert!(message.contains("out.lexc"), "{message}");
}
