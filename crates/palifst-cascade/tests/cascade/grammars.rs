//! The grammars under test, compiled once.

use std::fs;
use std::path::{Path, PathBuf};
use std::sync::LazyLock;

use palifst_cascade::{Compiled, Derivation, Derivations, Error, Outcome, Step, compile};

pub static SANSKRIT: LazyLock<Compiled> = LazyLock::new(|| built_in("sanskrit"));
pub static PALI: LazyLock<Compiled> = LazyLock::new(|| built_in("pali"));

pub fn repository() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../..")
}

fn built_in(language: &str) -> Compiled {
    let folder = repository().join(format!("grammar/{language}/derivation"));
    let files: Vec<(String, String)> = (fs::read_dir(folder).unwrap())
        .map(|entry| entry.unwrap().path())
        .map(|path| {
            (
                path.display().to_string(),
                fs::read_to_string(path).unwrap(),
            )
        })
        .collect();
    let files: Vec<(&str, &str)> = files.iter().map(|(p, t)| (&**p, &**t)).collect();
    compile(&files).unwrap_or_else(|error| panic!("{error}"))
}

pub const TOY_ROOTS: &str = "root\tclass\tsounds\tgloss\tattributes\n\
                             kat\t1\tkat\tcut\n\
                             khik\t2\tkhik\tkick\tstrong\n";

/// Two roots, a singular and a plural, and `rules`, which start on line 2.
pub fn toy_rules(rules: &str) -> String {
    let definitions = r#"<alphabet letters="a e i u k kh s t"/>
        <macro name="vowel" value="a e i u"/>
        <morpheme name="one" sounds="a" attributes="ending" morphid="s"/>
        <morpheme name="many" sounds="is" attributes="ending" morphid="p"/>
        <cells lexid="noun"><axis>
          <tag id="s" features="Number=Sing"/><tag id="p" features="Number=Plur"/>
        </axis></cells>"#;
    let definitions = definitions.replace('\n', "");
    format!("<cascade>{definitions}\n{rules}</cascade>")
}

pub fn toy(rules: &str) -> Result<Compiled, Error> {
    compile(&[("toy.xml", &toy_rules(rules)), ("roots.tsv", TOY_ROOTS)])
}

/// The word's first derivation.
pub fn derive(compiled: &Compiled, word: &str) -> Derivation {
    let derivations = Derivations::open(&compiled.bytes).unwrap();
    let first = derivations.of_word(word).unwrap().into_iter().next();
    first.unwrap_or_else(|| panic!("{word} is not derived"))
}

/// The forms of a root, run forwards, sorted and joined by spaces.
pub fn forms(compiled: &Compiled, root: &str, features: &str) -> String {
    let derivations = Derivations::open(&compiled.bytes).unwrap();
    let found = derivations.of_root(root, features).unwrap();
    let mut forms: Vec<String> = found.into_iter().map(|d| d.form).collect();
    forms.sort();
    forms.dedup();
    forms.join(" ")
}

/// The one step with this number and outcome.
pub fn step<'a>(derivation: &'a Derivation, rule: &str, outcome: &Outcome) -> &'a Step {
    let mut steps = derivation.steps.iter();
    let found = steps.find(|step| step.rule == rule && step.outcome == *outcome);
    found.unwrap_or_else(|| panic!("{rule} is not {outcome:?} in\n{derivation}"))
}
