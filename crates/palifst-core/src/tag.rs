//! A part of speech with its features.

use crate::pack::Pack;
use crate::pack::records::{TagRecord, tag_flag};
use crate::{Analyzer, Error, Upos};
use std::fmt;

/// The grammar of one reading. It displays in plain words: `masculine dative singular`.
#[derive(Clone, Copy)]
pub struct Tag<'a> {
    pub(crate) pack: &'a Pack<'a>,
    pub(crate) number: u32,
}

impl<'a> Tag<'a> {
    /// The first tag of every pack: `X`, with no features.
    pub(crate) fn none(pack: &'a Pack<'a>) -> Self {
        Self { pack, number: 0 }
    }

    #[inline]
    pub(crate) fn record(self) -> &'a TagRecord {
        &self.pack.tags[self.number as usize]
    }

    /// A number that is the same for equal tags of one pack, and sorts them as a grammar would.
    #[inline]
    pub fn index(self) -> usize {
        self.number as usize
    }

    /// The part of speech.
    #[inline]
    pub fn upos(self) -> Upos {
        Upos::from_number(self.record().upos)
    }

    /// The features as CoNLL-U writes them: `Case=Dat|Gender=Masc|Number=Sing`, or `_`.
    #[inline]
    pub fn feats(self) -> &'a str {
        self.pack.str(self.record().feats)
    }

    /// The value of a Universal Dependencies feature, such as `Case`.
    pub fn feature(self, name: &str) -> Option<&'a str> {
        pairs(self.feats())
            .find(|pair| pair.0 == name)
            .map(|pair| pair.1)
    }

    /// The features in the grammar's own names, with what UD cannot say: `("tense", "aorist")`.
    /// A feature that has no values, such as `personal`, has an empty one.
    pub fn grammar(self) -> impl Iterator<Item = (&'a str, &'a str)> + Clone {
        pairs(self.pack.str(self.record().grammar))
    }

    /// Whether it has a feature, given as UD writes it (`Case=Dat`) or as the grammar does
    /// (`case=dative`, or just `dative`), in any letter case.
    pub fn has(self, feature: &str) -> bool {
        let same = |a: &str, b: &str| a.eq_ignore_ascii_case(b);
        let mut own = pairs(self.feats()).chain(self.grammar());
        own.any(|(name, value)| match feature.split_once('=') {
            Some(wanted) => same(name, wanted.0) && same(value, wanted.1),
            None => same(if value.is_empty() { name } else { value }, feature),
        })
    }

    /// Whether it is the form that a word has inside a compound.
    pub fn is_stem(self) -> bool {
        self.record().flags & tag_flag::STEM != 0
    }

    /// Whether it has a case, or is a finite verb, an absolutive or an infinitive.
    pub fn is_inflected(self) -> bool {
        self.record().flags & (tag_flag::CASE | tag_flag::VERBAL) != 0
    }

    /// Whether the grammar marks the ending, as rare or archaic for example.
    pub fn is_marked(self) -> bool {
        self.record().flags & tag_flag::MARKED != 0
    }
}

impl Analyzer {
    /// Fails if no tag of the language [has](Tag::has) a feature, as when it is misspelled.
    pub fn check_feature(&self, feature: &str) -> Result<(), Error> {
        let pack = self.pack();
        let mut tags = (0..pack.tags.len() as u32).map(|number| Tag { pack, number });
        match tags.any(|tag| tag.has(feature)) {
            true => Ok(()),
            false => Err(Error::unknown("feature", feature)),
        }
    }
}

fn pairs(list: &str) -> impl Iterator<Item = (&str, &str)> + Clone {
    list.split('|').filter_map(|pair| pair.split_once('='))
}

/// A feature in plain words. A number or a class letter says nothing without its feature's name.
pub(crate) fn plain_words(name: &str, value: &str) -> String {
    match (name, value) {
        (_, "") => name.to_owned(),
        ("person", _) => format!("{value} person"),
        ("mark", _) => format!("({value})"),
        ("declension" | "conjugation" | "class", _) => format!("{value}-{name}"),
        _ => value.to_owned(),
    }
}

impl fmt::Display for Tag<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let words: Vec<_> = self
            .grammar()
            .map(|(name, value)| plain_words(name, value))
            .collect();
        f.pad(&words.join(" "))
    }
}

impl fmt::Debug for Tag<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} {}", self.upos(), self.feats())
    }
}

impl PartialEq for Tag<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.number == other.number && std::ptr::eq(self.pack, other.pack)
    }
}

impl Eq for Tag<'_> {}
