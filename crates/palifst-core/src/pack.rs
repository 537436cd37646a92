//! Views of a pack's sections. Opening one reads only its header.

pub(crate) mod decoded;
pub(crate) mod layout;
pub(crate) mod records;

use crate::Error;
use crate::alphabet::Alphabet;
use fst::raw::Fst;
use layout::{Section, Sections};
use palifst_script::Scripts;
use records::{
    CellRecord, Cost, EntryRecord, GroupRecord, ItemRecord, RewriteRecord, RuleRecord, Span,
    TableRecord, TagRecord, U16, U32, Weight,
};
use std::sync::OnceLock;
use zerocopy::little_endian::I16;
use zerocopy::{FromBytes, Immutable, KnownLayout};

pub(crate) type Map<'a> = Fst<&'a [u8]>;

/// The records refer to each other by number without checks: the checksum vouches for them.
pub(crate) struct Pack<'a> {
    pub sections: Sections<'a>,
    pub alphabet: Alphabet<'a>,
    pub scripts: Scripts<'a>,
    pub text: &'a [u8],
    pub forms: Map<'a>,
    pub endings: Map<'a>,
    pub items: &'a [ItemRecord],
    pub entries: &'a [EntryRecord],
    pub by_lemma: &'a [U32],
    pub tables: &'a [TableRecord],
    pub groups: &'a [GroupRecord],
    pub cells: &'a [CellRecord],
    pub tags: &'a [TagRecord],
    pub rules: &'a [RuleRecord],
    pub rewrites: &'a [RewriteRecord],
    pub reversed: Map<'a>,
    pub forward: Map<'a>,
    pub by_sides: &'a [U32],
    pub spellings: Map<'a>,
    pub clusters: Map<'a>,
    pub letter_pairs: &'a [[U16; 64]; 64],
    /// For each letter, the bits of the letters that follow it at the start of a variant spelling.
    pub spelling_starts: OnceLock<[u64; 64]>,
    weights: &'a [I16; Weight::COUNT],
}

impl<'a> Pack<'a> {
    pub fn open(bytes: &'a [u8]) -> Result<Self, Error> {
        let sections = Sections::open(bytes)?;
        let map = |section| Fst::new(sections.get(section)).map_err(|_| damaged(section));
        let text = sections.get(Section::Text);
        Ok(Self {
            sections,
            alphabet: Alphabet::new(view(sections, Section::Alphabet)?),
            scripts: Scripts::open(sections.get(Section::Scripts))
                .map_err(|_| damaged(Section::Scripts))?,
            text,
            forms: map(Section::Forms)?,
            endings: map(Section::Endings)?,
            items: view(sections, Section::Items)?,
            entries: view(sections, Section::Entries)?,
            by_lemma: view(sections, Section::ByLemma)?,
            tables: view(sections, Section::Tables)?,
            groups: view(sections, Section::Groups)?,
            cells: view(sections, Section::Cells)?,
            tags: view(sections, Section::Tags)?,
            rules: view(sections, Section::Rules)?,
            rewrites: view(sections, Section::Rewrites)?,
            reversed: map(Section::Reversed)?,
            forward: map(Section::Forward)?,
            by_sides: view(sections, Section::BySides)?,
            spellings: map(Section::Spellings)?,
            clusters: map(Section::Clusters)?,
            letter_pairs: view(sections, Section::LetterPairs)?,
            spelling_starts: OnceLock::new(),
            weights: view(sections, Section::Weights)?,
        })
    }

    #[inline]
    pub fn bytes(&self, span: Span) -> &'a [u8] {
        &self.text[span.range()]
    }

    #[inline]
    pub fn str(&self, span: Span) -> &'a str {
        str::from_utf8(self.bytes(span)).unwrap_or_default()
    }

    #[inline]
    pub fn weight(&self, weight: Weight) -> Cost {
        self.weights[weight as usize].get().into()
    }
}

fn view<T>(sections: Sections<'_>, section: Section) -> Result<&T, Error>
where
    T: FromBytes + KnownLayout + Immutable + ?Sized,
{
    T::ref_from_bytes(sections.get(section)).map_err(|_| damaged(section))
}

fn damaged(section: Section) -> Error {
    Error::bad_pack(format!("the pack's {section:?} section is damaged"))
}

/// A place in a map, reached by the letters so far.
#[derive(Clone, Copy)]
pub(crate) struct Cursor<'a> {
    map: &'a Map<'a>,
    node: fst::raw::Node<'a>,
    output: u64,
}

impl<'a> Cursor<'a> {
    #[inline]
    pub fn new(map: &'a Map<'a>) -> Self {
        Self {
            map,
            node: map.root(),
            output: 0,
        }
    }

    #[inline(always)]
    pub fn step(&self, letter: u8) -> Option<Self> {
        let transition = self.node.transition(self.node.find_input(letter)?);
        Some(self.follow(transition))
    }

    #[inline]
    pub fn walk(&self, letters: &[u8]) -> Option<Self> {
        letters
            .iter()
            .try_fold(*self, |cursor, &letter| cursor.step(letter))
    }

    /// The value of the key that ends here.
    #[inline]
    pub fn value(&self) -> Option<u64> {
        self.node
            .is_final()
            .then(|| self.output + self.node.final_output().value())
    }

    /// The value of the key that ends after `letters` more.
    #[inline]
    pub fn value_after(&self, letters: &[u8]) -> Option<u64> {
        match letters.split_first() {
            None => self.value(),
            Some((&first, rest)) => self.step(first)?.walk(rest)?.value(),
        }
    }

    /// Each letter that goes on from here, and where it leads.
    pub fn branches(&self) -> impl Iterator<Item = (u8, Self)> {
        self.node
            .transitions()
            .map(|transition| (transition.inp, self.follow(transition)))
    }

    #[inline(always)]
    fn follow(&self, transition: fst::raw::Transition) -> Self {
        let output = self.output + transition.out.value();
        Self {
            map: self.map,
            node: self.map.node(transition.addr),
            output,
        }
    }
}
