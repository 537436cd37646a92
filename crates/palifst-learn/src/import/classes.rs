//! Maps a dictionary's word classes to paradigms, by the tables in `import/`.

use super::Result;
use super::files::Table;
use super::rows::Row;
use palifst_compile::Sources;
use palifst_core::{Analyzer, Entry};
use std::collections::HashMap;

/// Among a rule's paradigms, any that the language's own entry has. As its ending, any ending.
pub(super) const ANY: &str = "*";

/// A line of a table. docs/dictionaries.md describes the columns.
pub(super) struct Rule<'t> {
    pub ending: &'t str,
    when: &'t str,
    pos: &'t str,
    paradigms: &'t str,
    pub part: &'t str,
    pub features: &'t str,
    cite: &'t str,
    skip: &'t str,
}

pub(super) struct Classes<'t> {
    rules: HashMap<&'t str, Vec<Rule<'t>>>,
    letters: Vec<String>,
}

impl<'t> Classes<'t> {
    pub fn new(table: &'t Table, sources: &Sources) -> Result<Self> {
        let columns = [
            "class",
            "ending",
            "when",
            "pos",
            "paradigms",
            "part",
            "features",
            "cite",
            "skip",
        ];
        let mut rules: HashMap<_, Vec<_>> = HashMap::new();
        for [
            classes,
            endings,
            when,
            pos,
            paradigms,
            part,
            features,
            cite,
            skip,
        ] in table.rows(columns, 1)?
        {
            for class in classes.split('|') {
                let rule = |ending| Rule {
                    ending,
                    when,
                    pos,
                    paradigms,
                    part,
                    features,
                    cite,
                    skip,
                };
                rules
                    .entry(class)
                    .or_default()
                    .extend(endings.split(' ').map(rule));
            }
        }
        let letters = letters(sources);
        Ok(Self { rules, letters })
    }

    pub fn has(&self, class: &str) -> bool {
        self.rules.contains_key(class)
    }

    /// In whole letters: where `au` is one, `glau` does not end in `u`.
    fn ends_in(&self, lemma: &str, ending: &str) -> bool {
        lemma.strip_suffix(ending).is_some_and(|stem| {
            let across: String = stem
                .chars()
                .next_back()
                .into_iter()
                .chain(ending.chars().next())
                .collect();
            stem.is_empty() || ending.is_empty() || !self.letters.contains(&across)
        })
    }

    /// The first rule of a class that fits a word, or why the word is left out.
    pub fn find(&self, class: &str, lemma: &str, notes: &[&str]) -> Result<&Rule<'t>, String> {
        let rules = self.rules.get(class);
        let rules = rules.ok_or_else(|| format!("the class `{class}` is not known"))?;
        let fits = |rule: &&Rule<'_>| {
            (rule.ending == ANY || self.ends_in(lemma, rule.ending))
                && (rule.when.is_empty() || notes.iter().any(|note| note.contains(rule.when)))
        };
        match rules.iter().find(fits) {
            Some(rule) if rule.skip.is_empty() => Ok(rule),
            Some(rule) => Err(rule.skip.to_owned()),
            None => Err("no paradigm of its class has its ending".to_owned()),
        }
    }
}

impl Rule<'_> {
    /// A word's row. Where the language has the word already, the row joins that entry.
    pub fn row(&self, lemma: &str, base: &Analyzer) -> Result<Row, String> {
        let lemma = match lemma.strip_suffix(self.ending) {
            Some(stem) if !self.cite.is_empty() => format!("{stem}{}", self.cite),
            _ => lemma.to_owned(),
        };
        let is_same = |entry: &Entry<'_>| {
            !entry.is_affix()
                && self.pos.split(' ').any(|pos| pos == entry.upos().as_str())
                && self
                    .paradigms
                    .split(' ')
                    .any(|name| name == ANY || name == entry.paradigm())
        };
        if let Some(entry) = base.entries_for(&lemma).into_iter().find(is_same) {
            return Ok(Row::new(&lemma, entry.upos().as_str(), entry.paradigm()));
        }
        match first(self.paradigms) {
            ANY => Err("irregular, and not built in".to_owned()),
            paradigm => Ok(Row::new(&lemma, first(self.pos), paradigm)),
        }
    }
}

fn letters(sources: &Sources) -> Vec<String> {
    let alphabets = sources
        .files()
        .filter(|(name, _)| name.ends_with("alphabet.tsv"));
    let rows =
        alphabets.flat_map(|(_, text)| text.lines().filter_map(|line| line.split_once('\t')));
    let lists = rows.filter(|(key, _)| ["vowels", "consonants"].contains(key));
    lists
        .flat_map(|(_, letters)| letters.split_whitespace().map(str::to_owned))
        .collect()
}

fn first(list: &str) -> &str {
    list.split(' ').next().unwrap_or_default()
}
