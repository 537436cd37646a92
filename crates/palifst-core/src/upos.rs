//! Parts of speech.

use crate::Error;
use std::fmt;
use std::str::FromStr;

macro_rules! parts_of_speech {
    ($($variant:ident $tag:literal $name:literal,)*) => {
        /// A part of speech of Universal Dependencies.
        #[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
        #[non_exhaustive]
        pub enum Upos {
            $(#[doc = concat!("`", $tag, "`: ", $name, ".")] $variant,)*
        }

        const ALL: &[(Upos, &str, &str)] = &[$((Upos::$variant, $tag, $name),)*];
    };
}

parts_of_speech! {
    Other "X" "other",
    Noun "NOUN" "noun",
    ProperNoun "PROPN" "name",
    Adjective "ADJ" "adjective",
    Pronoun "PRON" "pronoun",
    Determiner "DET" "determiner",
    Numeral "NUM" "numeral",
    Verb "VERB" "verb",
    Auxiliary "AUX" "auxiliary",
    Adverb "ADV" "adverb",
    Adposition "ADP" "adposition",
    Particle "PART" "particle",
    Conjunction "CCONJ" "conjunction",
    Subordinator "SCONJ" "subordinator",
    Interjection "INTJ" "interjection",
    Punctuation "PUNCT" "punctuation",
    Symbol "SYM" "symbol",
}

impl Upos {
    /// The tag, such as `NOUN`.
    #[inline]
    pub fn as_str(self) -> &'static str {
        ALL[self as usize].1
    }

    /// The English name, such as `noun`.
    pub fn name(self) -> &'static str {
        ALL[self as usize].2
    }

    #[inline]
    pub(crate) fn from_number(number: u8) -> Self {
        ALL.get(usize::from(number))
            .map_or(Self::Other, |row| row.0)
    }
}

/// Reads a tag or an English name, in any case.
impl FromStr for Upos {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let is = |name: &str| name.eq_ignore_ascii_case(text);
        let row = ALL.iter().find(|(_, tag, name)| is(tag) || is(name));
        row.map(|row| row.0)
            .ok_or_else(|| Error::unknown("part of speech", text))
    }
}

impl fmt::Display for Upos {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.as_str())
    }
}

/// The parts of speech that a question is narrowed to. The default is all.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct WordClass(u32);

impl WordClass {
    /// Every part of speech.
    pub const ANY: Self = Self(u32::MAX);

    /// Whether it includes a part of speech.
    #[inline]
    pub fn contains(self, upos: Upos) -> bool {
        self.0 >> upos as u32 & 1 == 1
    }

    /// Takes the class off `word:class`. A text with no colon is of any class.
    pub fn split_off(text: &str) -> Result<(&str, Self), Error> {
        match text.rsplit_once(':') {
            Some((word, class)) if !class.is_empty() => Ok((word, class.parse()?)),
            _ => Ok((text, Self::ANY)),
        }
    }

    fn of(members: &[Upos]) -> Self {
        Self(members.iter().map(|&upos| 1 << upos as u32).sum())
    }
}

impl Default for WordClass {
    fn default() -> Self {
        Self::ANY
    }
}

impl From<Upos> for WordClass {
    fn from(upos: Upos) -> Self {
        Self::of(&[upos])
    }
}

/// Reads what [`Upos`] does, and `indeclinable`. `noun` includes names, and `verb` auxiliaries.
impl FromStr for WordClass {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        use Upos::*;
        Ok(match text.parse() {
            Ok(Noun) => Self::of(&[Noun, ProperNoun]),
            Ok(Verb) => Self::of(&[Verb, Auxiliary]),
            Ok(upos) => upos.into(),
            Err(_) if text.eq_ignore_ascii_case("indeclinable") => Self::of(&[
                Adverb,
                Adposition,
                Particle,
                Conjunction,
                Subordinator,
                Interjection,
            ]),
            Err(_) => return Err(Error::unknown("word class", text)),
        })
    }
}
