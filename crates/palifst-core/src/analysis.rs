//! The answer to a lookup.

use crate::pack::Pack;
use crate::pack::records::{Cost, NAT, entry_flag};
use crate::reading::Item;
use crate::sandhi::Pieced;
use crate::{Entry, Tag, Upos};
use std::borrow::Cow;
use std::fmt;
use std::sync::Arc;

/// How an analysis was found.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Source {
    /// The lexicon lists the word.
    Lexicon,
    /// The word is made of listed words.
    Split,
    /// Rules suggest it, from its ending or its affixes.
    Guess,
    /// The word is not of the language, or is unknown and guessing is off.
    None,
}

impl Source {
    /// `lexicon`, `split`, `guess` or `none`.
    pub fn as_str(self) -> &'static str {
        ["lexicon", "split", "guess", "none"][self as usize]
    }
}

impl fmt::Display for Source {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.as_str())
    }
}

/// Whose way of citing words to follow.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum LemmaStyle {
    /// The lexicon's own: `ta`, `vipassī`, `gata`.
    #[default]
    Dictionary,
    /// That of the Universal Dependencies treebanks: `tad`, `vipassin`, `gacchati`.
    Ud,
}

/// One reading of a word.
#[derive(Clone)]
#[non_exhaustive]
pub struct Analysis<'a> {
    /// The citation form. For a compound it is that of the whole.
    pub lemma: Cow<'a, str>,
    /// The part of speech and features.
    pub tag: Tag<'a>,
    /// How it was found.
    pub source: Source,
    /// The lexicon's entry for the word, or for its last member. An unknown stem has none.
    pub entry: Option<Entry<'a>>,
    /// The negative log probability. Only differences between one word's analyses mean anything.
    pub cost: f32,
    /// The parts of the written word, and the one word among them that this is about.
    pub(crate) division: Option<(Arc<[String]>, Arc<str>)>,
    pub(crate) item: Option<Item<'a>>,
}

/// A form cut into prefixes, stem and ending, as they are written in it.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Division {
    /// The prefixes, if what follows them is a listed word.
    pub prefix: String,
    /// What remains.
    pub stem: String,
    /// The ending. An irregular form has none.
    pub ending: String,
}

impl<'a> Analysis<'a> {
    pub(crate) fn none(pack: &'a Pack<'a>, word: String) -> Self {
        let (tag, source) = (Tag::none(pack), Source::None);
        Self {
            lemma: word.into(),
            tag,
            source,
            entry: None,
            cost: 0.0,
            division: None,
            item: None,
        }
    }

    /// Adds an analysis for each cell of an item.
    pub(crate) fn extend(
        analyses: &mut Vec<Self>,
        item: Item<'a>,
        lemma: Cow<'a, str>,
        entry: Option<Entry<'a>>,
        source: Source,
        cost: Cost,
    ) {
        analyses.extend(item.tags().map(|(tag, own)| Self {
            lemma: lemma.clone(),
            tag,
            source,
            entry,
            cost: (cost + own) as f32 / NAT as f32,
            division: None,
            item: Some(item),
        }));
    }

    /// The lemma in a style.
    pub fn lemma_in(&self, style: LemmaStyle) -> Cow<'_, str> {
        let model = self.entry.or(self.item.map(|item| item.entry));
        match (style, model) {
            (LemmaStyle::Ud, Some(model)) => model.cite_as_ud(&self.lemma),
            _ => (*self.lemma).into(),
        }
    }

    /// The part of speech in a style: treebanks call some verbs auxiliaries, for example.
    pub fn upos_in(&self, style: LemmaStyle) -> Upos {
        match (style, self.item) {
            (LemmaStyle::Ud, Some(item)) => item.entry.ud_upos(),
            _ => self.tag.upos(),
        }
    }

    /// A short meaning: the word's, or its last member's. It may be empty.
    pub fn gloss(&self) -> Cow<'a, str> {
        self.entry.map(Entry::gloss).unwrap_or_default()
    }

    /// The restored parts of a word that had to be split, or the one word whose diacritics a loose
    /// lookup restored. Other words have none.
    pub fn parts(&self) -> &[String] {
        self.division.as_ref().map_or(&[], |division| &division.0)
    }

    /// The paradigm that the word belongs to, or is guessed to.
    pub fn paradigm(&self) -> &'a str {
        self.item.map_or("", |item| item.entry.paradigm())
    }

    /// The table that gives this form, which for a verb may be that of one principal part, and its
    /// ending there. For an irregular form the ending is all of it.
    pub fn table_and_ending(&self) -> (&'a str, String) {
        let Some(Item {
            entry: Entry { pack, .. },
            group,
        }) = self.item
        else {
            return ("", String::new());
        };
        (
            pack.str(group.paradigm),
            pack.alphabet.decode(pack.bytes(group.ending)),
        )
    }

    /// The form cut into prefix, stem and ending. `word` is the word that was looked up.
    pub fn divide(&self, word: &str) -> Division {
        let word = self.division.as_ref().map_or(word, |division| &division.1);
        let pack = self.tag.pack;
        let (Some(item), Some(spelled)) = (self.item, pack.alphabet.spell(word)) else {
            return Division {
                stem: word.to_owned(),
                ..Division::default()
            };
        };
        let word = &spelled.letters[..];
        let ending = usize::from(item.group.ending.len.get());
        let stem_end = word
            .len()
            .checked_sub(ending)
            .filter(|&end| end > 0)
            .unwrap_or(word.len());
        let mut stem_start = 0;
        if !item.entry.has(entry_flag::TEMPLATE) {
            while let Some((cut, rewrite, ..)) =
                pack.prefix_of(Pieced::whole(&word[stem_start..]), item)
                && let next = stem_start + cut + rewrite.inserted_len()
                && next < stem_end
            {
                stem_start = next;
            }
        }
        let decode = |range| pack.alphabet.decode(&word[range]);
        Division {
            prefix: decode(0..stem_start),
            stem: decode(stem_start..stem_end),
            ending: decode(stem_end..word.len()),
        }
    }
}

impl fmt::Debug for Analysis<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} {:?} ({})", self.lemma, self.tag, self.source)
    }
}
