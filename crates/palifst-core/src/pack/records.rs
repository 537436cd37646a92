//! The flat records of a pack: little-endian, unaligned, and read in place.
#![allow(missing_docs)]

use std::ops::Range;
pub use zerocopy::little_endian::{U16, U32};
use zerocopy::{FromBytes, Immutable, IntoBytes, KnownLayout};

/// A negative log probability, in hundredths of a nat.
pub type Cost = i32;
pub const NAT: Cost = 100;
/// A stored cost that forbids its step.
pub const FORBIDDEN: u16 = u16::MAX;

macro_rules! records {
    ($($record:item)*) => {$(
        #[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
        #[derive(FromBytes, IntoBytes, KnownLayout, Immutable)]
        #[repr(C)]
        $record
    )*};
}

records! {
    /// A run of the text section, or of some records.
    pub struct Span {
        pub start: U32,
        pub len: U16,
    }

    /// One member of the set that a form leads to.
    pub struct ItemRecord {
        /// Counted from the entry in the form's value, so that like words share their sets.
        pub entry_offset: U32,
        pub group: U32,
        pub is_last: u8,
    }

    pub struct EntryRecord {
        /// For a template, the lemma's ending.
        pub lemma: Span,
        /// Paradigm, gloss, members, UD lemma and dictionary id, separated by tabs.
        pub details: Span,
        pub tables: Span,
        /// How many entries on its base is, or zero.
        pub base_offset: zerocopy::little_endian::I32,
        /// By `Use`.
        pub costs: [U16; 4],
        pub upos: u8,
        pub ud_upos: u8,
        pub flags: u8,
        /// For a prefix, the condition on what follows.
        pub condition: u8,
    }

    /// A stem, and the groups of endings that follow it.
    pub struct TableRecord {
        /// For a template, the letters between the unknown stem and the endings.
        pub stem: Span,
        pub groups: Span,
        /// For a template, the changes (from 1) before and after `stem` is added.
        pub changes: [u8; 2],
        /// For a template, the adjustments whose pattern the stem must match, as bits.
        pub adjustments: u8,
    }

    /// The cells of a paradigm that share an ending.
    pub struct GroupRecord {
        pub ending: Span,
        pub paradigm: Span,
        pub cells: Span,
        pub cost: U16,
        /// The conditions that any of its tags meets, as bits.
        pub conditions: U32,
        /// The flags that any of its tags has.
        pub flags: u8,
    }

    pub struct CellRecord {
        pub tag: U32,
        /// On top of its group's.
        pub cost: U16,
    }

    /// Tags are sorted in the order of a grammar's tables.
    pub struct TagRecord {
        pub feats: Span,
        /// The grammar's own names, as `case=dative|number=singular`.
        pub grammar: Span,
        pub conditions: U32,
        pub upos: u8,
        pub flags: u8,
    }

    pub struct RuleRecord {
        pub name: Span,
        pub citation: Span,
    }

    /// `left + right = result`. The first `kept_left` and last `kept_right` letters of the result
    /// are those of the sides, so the next junction may still change them.
    pub struct RewriteRecord {
        /// Where the letters of the left side, the right side and the result begin.
        pub letters: U32,
        pub left_len: u8,
        pub right_len: u8,
        pub result_len: u8,
        pub kept_left: u8,
        pub kept_right: u8,
        pub flags: u8,
        /// The bit, from 1, of the condition on each neighbour, or zero.
        pub conditions: [u8; 2],
        /// A space, `'` or `_`, or zero; and its place in the result.
        pub mark: u8,
        pub mark_at: u8,
        pub rule: U16,
        /// By `JunctionKind`.
        pub costs: [U16; 3],
    }
}

impl Span {
    #[inline]
    pub fn range(self) -> Range<usize> {
        let start = self.start.get() as usize;
        start..start + usize::from(self.len.get())
    }

    /// As the value of an FST.
    pub fn to_value(self) -> u64 {
        u64::from(self.start.get()) << 16 | u64::from(self.len.get())
    }

    #[inline]
    pub fn from_value(value: u64) -> Self {
        Self {
            start: ((value >> 16) as u32).into(),
            len: (value as u16).into(),
        }
    }
}

/// A form's value is its lowest entry above this many bits of its first item. An FST adds up
/// values along a path, so the entry settles on the stem and the endings stay shared.
pub const ITEM_BITS: u32 = 24;

/// Stands between the two sides in a key of the forward map, and for the edge of a word.
pub const EDGE: u8 = 0;
/// Separates the listed spellings of one variant.
pub const OR: u8 = u8::MAX;

/// The places that an entry can have in a written word.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Use {
    Word,
    /// Written together with the word before it.
    Attached,
    Member,
    /// The last member of a compound.
    Head,
}

pub mod entry_flag {
    pub const PREFIX: u8 = 1;
    pub const SUFFIX: u8 = 2;
    /// It stands for any unknown stem of its paradigm.
    pub const TEMPLATE: u8 = 4;
    /// Its gloss says only how it is formed from its base.
    pub const GLOSSED_BY_BASE: u8 = 8;
    pub const UD_LEMMA_IS_BASE: u8 = 16;
    pub const HAS_MEMBERS: u8 = 32;
    pub const AFFIX: u8 = PREFIX | SUFFIX;
}

pub mod tag_flag {
    pub const STEM: u8 = 1;
    pub const CASE: u8 = 2;
    /// A finite verb, an absolutive or an infinitive.
    pub const VERBAL: u8 = 4;
    pub const MARKED: u8 = 8;
}

pub mod rewrite_flag {
    pub const WHOLE_LEFT: u8 = 1;
    pub const WHOLE_RIGHT: u8 = 2;
}

/// The splitter's costs that belong to no word or rule. docs/splitting.md explains each.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Weight {
    NextWord,
    FirstMember,
    NextMember,
    MemberAfterWord,
    Prefix,
    Suffix,
    UninflectedHead,
    StemAlone,
    UnknownWord,
    UnknownMember,
    Respelling,
    Temperature,
}

impl Weight {
    pub const COUNT: usize = Self::Temperature as usize + 1;
}

/// The bit of a condition's number, or none for zero.
#[inline]
pub fn condition_bit(number: u8) -> u32 {
    (1_u64 << number >> 1) as u32
}
