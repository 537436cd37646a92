//! A grammar that uses every construct, and is small enough to compile for each input.

use palifst_compile::{Error, Sources};
use palifst_core::Analyzer;
use std::sync::LazyLock;

macro_rules! files {
    ($($name:literal,)*) => { &[$(($name, include_str!(concat!("../grammar/", $name)))),*] };
}

pub const FILES: &[(&str, &str)] = files![
    "alphabet.tsv",
    "scripts.tsv",
    "features.tsv",
    "spellings.txt",
    "paradigms.xml",
    "lexicon.tsv",
    "irregular/words.txt",
    "sandhi.rules",
    "model/constraints.txt",
    "model/endings.tsv",
    "model/junctions.tsv",
    "model/lemmas.tsv",
    "model/tagger.tsv",
    "model/weights.tsv",
];

pub const DERIVATION: &[(&str, &str)] = files!["derivation/rules.xml", "derivation/roots.tsv",];

/// The pack that `PALIFST_PACK` names, or else the tiny grammar with all of Pali's scripts.
pub static ANALYZER: LazyLock<Analyzer> = LazyLock::new(|| {
    if let Some(path) = std::env::var_os("PALIFST_PACK") {
        return Analyzer::open(path).unwrap();
    }
    let scripts = include_str!("../../grammar/pali/scripts.tsv");
    let pack = compile_with(&[FILES, DERIVATION].concat(), "scripts.tsv", scripts);
    Analyzer::from_bytes(pack.unwrap()).unwrap()
});

/// Compiles files, with another text for one of them.
pub fn compile_with(files: &[(&str, &str)], replaced: &str, text: &str) -> Result<Vec<u8>, Error> {
    let mut sources = Sources::new();
    for &(name, own) in files {
        sources.add_text(name, if name == replaced { text } else { own })?;
    }
    sources.compile()
}
