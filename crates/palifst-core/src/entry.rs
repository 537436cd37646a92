//! The lexicon's entries.

use crate::pack::Pack;
use crate::pack::records::{Cost, EntryRecord, TableRecord, Use, entry_flag};
use crate::{Analyzer, Upos};
use std::borrow::Cow;
use std::fmt;

/// A lemma of the lexicon.
#[derive(Clone, Copy)]
pub struct Entry<'a> {
    pub(crate) pack: &'a Pack<'a>,
    pub(crate) number: u32,
}

impl<'a> Entry<'a> {
    #[inline]
    pub(crate) fn record(self) -> &'a EntryRecord {
        &self.pack.entries[self.number as usize]
    }

    #[inline]
    pub(crate) fn has(self, flags: u8) -> bool {
        self.record().flags & flags != 0
    }

    #[inline]
    pub(crate) fn cost(self, place: Use) -> Cost {
        self.record().costs[place as usize].get().into()
    }

    pub(crate) fn tables(self) -> &'a [TableRecord] {
        &self.pack.tables[self.record().tables.range()]
    }

    fn detail(self, index: usize) -> &'a str {
        let details = self.pack.bytes(self.record().details);
        let detail = details.split(|&byte| byte == b'\t').nth(index);
        str::from_utf8(detail.unwrap_or_default()).unwrap_or_default()
    }

    /// A number that no other entry of the pack has.
    #[inline]
    pub fn index(self) -> usize {
        self.number as usize
    }

    /// The citation form.
    #[inline]
    pub fn lemma(self) -> &'a str {
        self.pack.str(self.record().lemma)
    }

    /// The part of speech.
    pub fn upos(self) -> Upos {
        Upos::from_number(self.record().upos)
    }

    /// The name of its paradigm.
    pub fn paradigm(self) -> &'a str {
        self.detail(0)
    }

    /// A short meaning, which may be empty.
    pub fn gloss(self) -> Cow<'a, str> {
        let gloss = self.detail(1);
        match self
            .base()
            .filter(|_| self.has(entry_flag::GLOSSED_BY_BASE))
        {
            Some(base) if base.gloss().is_empty() => format!("{gloss} of {}", base.lemma()).into(),
            Some(base) => format!("{gloss} of {}: {}", base.lemma(), base.gloss()).into(),
            None => gloss.into(),
        }
    }

    /// A compound's members as the lexicon gives them, the last as a lemma.
    pub fn members(self) -> impl Iterator<Item = &'a str> {
        let members = self.has(entry_flag::HAS_MEMBERS).then(|| self.detail(2));
        members.into_iter().flat_map(|members| members.split('+'))
    }

    /// Its id in the dictionary that it was imported from.
    pub fn dictionary_id(self) -> Option<&'a str> {
        Some(self.detail(4)).filter(|id| !id.is_empty())
    }

    /// What it is formed from: the verb of a participle or a causative, for example.
    pub fn base(self) -> Option<Self> {
        let offset = self.record().base_offset.get();
        (offset != 0).then(|| Self {
            number: self.number.wrapping_add_signed(offset),
            ..self
        })
    }

    /// Whether it is a prefix or a suffix, and no word alone.
    #[inline]
    pub fn is_affix(self) -> bool {
        self.has(entry_flag::AFFIX)
    }

    pub(crate) fn ud_upos(self) -> Upos {
        Upos::from_number(self.record().ud_upos)
    }

    /// A lemma that ends as this entry's does, with the change that treebanks make to that.
    pub(crate) fn cite_as_ud<'l>(self, lemma: &'l str) -> Cow<'l, str>
    where
        'a: 'l,
    {
        let (own, ud) = (self.lemma(), self.ud_lemma());
        let same = own.chars().zip(ud.chars()).take_while(|(a, b)| a == b);
        let shared = same.map(|(a, _)| a.len_utf8()).sum();
        match lemma.strip_suffix(&own[shared..]) {
            _ if lemma == own => ud.into(),
            Some(kept) if own != ud => format!("{kept}{}", &ud[shared..]).into(),
            _ => lemma.into(),
        }
    }

    /// The lemma as Universal Dependencies treebanks cite it.
    pub(crate) fn ud_lemma(self) -> &'a str {
        match (self.detail(3), self.base()) {
            ("", Some(base)) if self.has(entry_flag::UD_LEMMA_IS_BASE) => base.ud_lemma(),
            ("", _) => self.lemma(),
            (lemma, _) => lemma,
        }
    }
}

impl<'a> Pack<'a> {
    /// The listed entries with exactly this lemma, the commonest first.
    pub(crate) fn entries_for<'l>(
        &'a self,
        lemma: &'l str,
    ) -> impl Iterator<Item = Entry<'a>> + use<'a, 'l> {
        let spelling = |number: u32| self.bytes(self.entries[number as usize].lemma);
        let first = self
            .by_lemma
            .partition_point(|n| spelling(n.get()) < lemma.as_bytes());
        let numbers = self.by_lemma[first..].iter().map(|number| number.get());
        numbers
            .take_while(move |&number| spelling(number) == lemma.as_bytes())
            .map(|number| Entry { pack: self, number })
    }

    pub(crate) fn all_entries(&'a self) -> impl Iterator<Item = Entry<'a>> {
        (0..self.entries.len() as u32).map(|number| Entry { pack: self, number })
    }
}

impl Analyzer {
    /// Every entry of the lexicon, with the participles and other lemmas formed from them.
    pub fn entries(&self) -> impl Iterator<Item = Entry<'_>> {
        self.pack()
            .all_entries()
            .filter(|entry| !entry.has(entry_flag::TEMPLATE))
    }

    /// The entries for a lemma, the commonest first.
    pub fn entries_for(&self, lemma: &str) -> Vec<Entry<'_>> {
        let lemma = self.normalize(lemma).unwrap_or_default();
        self.pack().entries_for(&lemma).collect()
    }
}

impl fmt::Debug for Entry<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} ({})", self.lemma(), self.paradigm())
    }
}

impl PartialEq for Entry<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.number == other.number && std::ptr::eq(self.pack, other.pack)
    }
}

impl Eq for Entry<'_> {}
