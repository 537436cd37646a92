//! `palifst compile`, and packs that cannot be trusted.

use crate::binary::{column, failure, output};
use std::fs;
use tempfile::TempDir;

const PARADIGMS: &str = r#"<paradigms>
  <paradigm name="short" lemma="a">
    <case type="nominative"><ending>o</ending></case>
    <case type="accusative"><ending>aṃ</ending></case>
  </paradigm>
</paradigms>"#;
const LEXICON: &str = "lemma,pos,paradigm,gloss\ngaṇakajāla,NOUN,short,\"network, web\"\n";

pub struct Folder(TempDir);

impl Folder {
    pub fn new() -> Self {
        Self(TempDir::new().unwrap())
    }

    pub fn path(&self, name: &str) -> String {
        self.0.path().join(name).to_str().unwrap().to_owned()
    }

    pub fn write(&self, name: &str, bytes: impl AsRef<[u8]>) -> String {
        fs::create_dir_all(self.0.path().join(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), bytes).unwrap();
        self.path(name)
    }

    /// Holds Pali's letters and one paradigm under `small/`, which compile quickly.
    fn with_small_language() -> Self {
        let folder = Self::new();
        for name in ["alphabet.tsv", "scripts.tsv", "features.tsv"] {
            let source = format!("{}/../../grammar/pali/{name}", env!("CARGO_MANIFEST_DIR"));
            folder.write(&format!("small/{name}"), fs::read(source).unwrap());
        }
        let definitions = include_str!("../../../../sandhi-rules/pali/definitions.rules");
        folder.write("small/definitions.rules", definitions);
        folder.write("small/short.xml", PARADIGMS);
        folder
    }

    fn small_pack(&self, file: &str) -> String {
        output(&[
            "compile",
            &self.path("small"),
            file,
            "-o",
            &self.path("small.pack"),
        ]);
        self.path("small.pack")
    }
}

#[test]
fn files_of_each_kind_join_the_built_in_sources() {
    let folder = Folder::new();
    folder.write("mine/words.csv", LEXICON);
    folder.write("mine/short.xml", PARADIGMS);
    folder.write(
        "mine/odd.txt",
        "gaṇakajālunā{lemma=gaṇakajāla, case=instrumental}\n",
    );
    folder.write("mine/glide.rules", "[my-glide]\nlo (ā):lolol$1\n");
    let pack = folder.path("mine.pack");
    output(&["compile", &folder.path("mine"), "-o", &pack]);

    let words = ["gaṇakajālo", "gaṇakajālunā", "agamāsi"];
    let found = output(&[&["lookup", "--to", "tsv", "--pack", &pack], &words[..]].concat());
    assert!(found.contains("gaṇakajālo\tgaṇakajāla\tNOUN\tCase=Nom\tlexicon"));
    assert!(found.contains("gaṇakajālunā\tgaṇakajāla\tNOUN\tCase=Ins\tlexicon"));
    assert!(found.contains("agamāsi\tgacchati"));
    let split = output(&[
        "split",
        "gaṇakajālololāgato",
        "--to",
        "tsv",
        "--pack",
        &pack,
    ]);
    assert_eq!(column(&split, 1)[0], "gaṇakajālo + āgato");
}

#[test]
fn a_lexicon_gives_the_same_pack_however_it_was_saved() {
    let folder = Folder::with_small_language();
    let pack =
        |name, bytes: &[u8]| fs::read(folder.small_pack(&folder.write(name, bytes))).unwrap();
    let plain = pack("plain.csv", LEXICON.as_bytes());
    let unicode_text =
        "\u{feff}lemma\tpos\tparadigm\tgloss\r\ngaṇakajāla\tNOUN\tshort\tnetwork, web\r\n";
    let utf16: Vec<_> = unicode_text
        .encode_utf16()
        .flat_map(u16::to_le_bytes)
        .collect();
    assert!(pack("unicode.txt", &utf16) == plain);
    for text in [
        "\u{feff}My words;;;\r\nLemma;POS;Paradigm;Gloss\r\ngaṇakajāla;NOUN;short;network, web\r\n;;;\r\n".to_owned(),
        LEXICON.replace('ṇ', "n\u{323}").replace('ā', "a\u{304}"),
        LEXICON.replace(' ', "\u{a0}"),
        format!("```csv\n{LEXICON}```\n"),
    ] {
        assert!(pack("saved.csv", text.as_bytes()) == plain, "{text}");
    }
}

#[test]
fn a_failed_compile_names_the_mistake_and_leaves_the_old_pack() {
    let folder = Folder::with_small_language();
    let pack = folder.small_pack(&folder.write("words.csv", LEXICON));
    let old = fs::read(&pack).unwrap();
    let mistakes: [(&str, &[u8], &str); 8] = [
        (
            "a.csv",
            b"lemma,pos,paradigm\nkara,NOUN,long\n",
            ":2: unknown paradigm `long`",
        ),
        (
            "b.csv",
            b"lemma,pos,paradigm\nma\xF1ca,NOUN,short\n",
            ":2: not UTF-8",
        ),
        (
            "c.csv",
            b"lemma,pos,paradigm\nka\0ra,NOUN,short\n",
            ":2: the line has a NUL",
        ),
        ("d.csv", b"PK\x03\x04", ": this is a workbook"),
        (
            "e.xml",
            b"<paradigms>\n<paradigm name=\"x\">",
            ":2: <paradigm> is never closed",
        ),
        (
            "f.txt",
            b"karo{lemma=kara}\n",
            ":1: the lexicon has no such entry",
        ),
        ("g.rules", b"[mine]\na a\n", ":2: rule [mine]"),
        ("h.rules", b"\r\n", ": the file is empty"),
    ];
    for (name, bytes, expected) in mistakes {
        let file = folder.write(name, bytes);
        let (status, message) = failure(&["compile", &folder.path("small"), &file, "-o", &pack]);
        assert_eq!(status, 1);
        assert!(message.contains(&format!("{name}{expected}")), "{message}");
        assert!(fs::read(&pack).unwrap() == old);
    }
}

#[test]
fn a_source_is_not_overwritten() {
    let words = &Folder::new();
    let file = words.write("words.csv", LEXICON);
    assert_eq!(failure(&["compile", &file, "-o", &file]).0, 2);
    assert_eq!(fs::read_to_string(file).unwrap(), LEXICON);
}

#[test]
fn truncated_altered_and_newer_packs_are_refused() {
    let folder = Folder::with_small_language();
    let whole = fs::read(folder.small_pack(&folder.write("words.csv", LEXICON))).unwrap();
    let refusal = |bytes: &[u8]| {
        let pack = folder.write("bad.pack", bytes);
        let (status, message) = failure(&["lookup", "gaṇakajālo", "--pack", &pack]);
        assert!(status == 1 && message.contains("bad.pack: "), "{message}");
        message
    };
    for length in [10, 30, whole.len() / 2, whole.len() - 1] {
        assert!(refusal(&whole[..length]).contains("truncated"));
    }
    let in_body = (32..whole.len()).step_by(whole.len() / 20);
    for position in (0..32).chain(in_body) {
        let mut altered = whole.clone();
        altered[position] ^= 0x40;
        refusal(&altered);
    }
    assert!(refusal(&[&whole[..], b"\n"].concat()).contains("altered"));
    let mut newer = whole.clone();
    newer[8] += 1;
    assert!(refusal(&newer).contains("newer"));
    assert!(refusal(b"").contains("not a palifst pack"));
}
