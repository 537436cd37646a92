//! The lexicon as stems and classes of endings, which other compilers take far more quickly than
//! millions of whole forms.

use foldhash::HashMap;
use palifst::{Analyzer, Entry, Form, Upos};
use std::collections::{BTreeMap, BTreeSet};

/// Forms that lack the main stem, such as augmented ones, are grouped by this many characters.
const GROUPING_LENGTH: usize = 3;

#[derive(Clone, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Ending<'a> {
    pub text: String,
    upos: Upos,
    feats: &'a str,
}

impl<'a> Ending<'a> {
    /// The part of speech, then each feature as `Case=Dat`.
    pub fn tags(&self) -> impl Iterator<Item = &'a str> + use<'a> {
        let feats = self.feats.split('|').filter(|&feature| feature != "_");
        std::iter::once(self.upos.as_str()).chain(feats)
    }
}

pub struct Class<'a> {
    /// The paradigm that first needed it, and a number.
    pub name: String,
    pub endings: Vec<Ending<'a>>,
}

pub struct Stem<'a> {
    pub lemma: &'a str,
    pub text: String,
    pub class: usize,
}

/// Each form of the lexicon is a stem and an ending of its class, and there are no others.
pub struct Factored<'a> {
    /// The lines of the comment that heads the file.
    pub about: Vec<String>,
    pub stems: Vec<Stem<'a>>,
    pub classes: Vec<Class<'a>>,
}

impl<'a> Factored<'a> {
    pub fn new(analyzer: &'a Analyzer) -> Self {
        let (mut stems, mut classes) = (Vec::new(), Vec::new());
        let mut numbers: HashMap<Vec<Ending<'a>>, usize> = HashMap::default();
        for entry in analyzer.entries().filter(|entry| !entry.is_affix()) {
            for (text, endings) in tables(entry) {
                let class = *numbers.entry(endings).or_insert_with_key(|endings| {
                    let paradigm = entry
                        .paradigm()
                        .replace(|c: char| !c.is_alphanumeric(), "_");
                    classes.push(Class {
                        name: format!("{paradigm}_{}", classes.len() + 1),
                        endings: endings.clone(),
                    });
                    classes.len() - 1
                });
                let lemma = entry.lemma();
                stems.push(Stem { lemma, text, class });
            }
        }
        let title = format!(
            "The {} lexicon, exported by palifst {}.",
            analyzer.language_name(),
            env!("CARGO_PKG_VERSION")
        );
        let notice = analyzer.notice().lines().map(str::to_owned);
        Self {
            about: std::iter::once(title).chain(notice).collect(),
            stems,
            classes,
        }
    }

    fn endings(&self) -> impl Iterator<Item = &Ending<'a>> {
        self.classes.iter().flat_map(|class| &class.endings)
    }

    pub fn tags(&self) -> BTreeSet<&'a str> {
        self.endings().flat_map(Ending::tags).collect()
    }

    pub fn characters(&self) -> BTreeSet<char> {
        let stems = self.stems.iter().map(|stem| &stem.text);
        let texts = stems.chain(self.endings().map(|ending| &ending.text));
        texts.flat_map(|text| text.chars()).collect()
    }
}

/// An entry's stems, each with its endings.
fn tables(entry: Entry<'_>) -> Vec<(String, Vec<Ending<'_>>)> {
    let forms = entry.inflection().forms;
    let main = main_stem(entry.lemma(), &forms);
    let mut groups: BTreeMap<Option<&str>, Vec<&Form<'_>>> = BTreeMap::new();
    for form in &forms {
        let key = (!form.text.starts_with(main)).then(|| beginning(&form.text, GROUPING_LENGTH));
        groups.entry(key).or_default().push(form);
    }
    let mut tables = Vec::new();
    for group in groups.values() {
        let texts = group.iter().map(|form| &*form.text);
        let stem = texts.reduce(shared_beginning).unwrap_or_default();
        let endings = group.iter().map(|form| Ending {
            text: form.text[stem.len()..].to_owned(),
            upos: form.tag.upos(),
            feats: form.tag.feats(),
        });
        tables.push((
            stem.to_owned(),
            Vec::from_iter(BTreeSet::from_iter(endings)),
        ));
    }
    tables
}

/// The beginning of the lemma that most forms have, less the few characters that others lack.
fn main_stem<'l>(lemma: &'l str, forms: &[Form<'_>]) -> &'l str {
    let shared = |form: &Form<'_>| shared_beginning(lemma, &form.text).chars().count();
    let mut lengths: Vec<_> = forms.iter().map(shared).collect();
    lengths.sort_unstable();
    let usual = lengths.get(lengths.len() / 2).copied().unwrap_or_default();
    let is_close = |&length: &usize| length > 1 && length + GROUPING_LENGTH >= usual;
    beginning(lemma, lengths.into_iter().find(is_close).unwrap_or(usual))
}

fn beginning(text: &str, characters: usize) -> &str {
    let end = text.char_indices().nth(characters);
    end.map_or(text, |(at, _)| &text[..at])
}

pub fn shared_beginning<'t>(a: &'t str, b: &str) -> &'t str {
    let same = a.chars().zip(b.chars()).take_while(|(a, b)| a == b);
    beginning(a, same.count())
}
