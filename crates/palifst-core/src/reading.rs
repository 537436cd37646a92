//! Lexicon hits, read straight from the pack with no allocation.

use crate::pack::Pack;
use crate::pack::records::{CellRecord, Cost, GroupRecord, ITEM_BITS, Use, Weight, tag_flag};
use crate::{Analyzer, Entry, MAX_LETTERS, Tag};

/// One way that the lexicon gives a form.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct Reading<'a> {
    /// The word.
    pub entry: Entry<'a>,
    /// Its grammar in this form.
    pub tag: Tag<'a>,
}

/// An entry with a group of its cells.
#[derive(Clone, Copy)]
pub(crate) struct Item<'a> {
    pub entry: Entry<'a>,
    pub group: &'a GroupRecord,
}

impl<'a> Item<'a> {
    #[inline]
    pub fn is_stem(self) -> bool {
        self.group.flags & tag_flag::STEM != 0
    }

    #[inline]
    pub fn cells(self) -> &'a [CellRecord] {
        &self.entry.pack.cells[self.group.cells.range()]
    }

    /// The tag of each cell, with its cost on top of the group's.
    #[inline]
    pub fn tags(self) -> impl Iterator<Item = (Tag<'a>, Cost)> {
        self.cells().iter().map(move |cell| {
            let (pack, number) = (self.entry.pack, cell.tag.get());
            (Tag { pack, number }, cell.cost.get().into())
        })
    }

    /// The cost of its ending when it ends a word.
    #[inline]
    pub fn ending_cost(self) -> Cost {
        let alone = if self.is_stem() {
            self.entry.pack.weight(Weight::StemAlone)
        } else {
            0
        };
        Cost::from(self.group.cost.get()) + alone
    }

    pub fn word_cost(self) -> Cost {
        self.entry.cost(Use::Word) + self.ending_cost()
    }
}

/// The items that a value of the form map or the ending map stands for, the likeliest first.
#[derive(Clone)]
pub(crate) struct Items<'a> {
    pack: &'a Pack<'a>,
    first_entry: u32,
    next: Option<usize>,
}

impl<'a> Pack<'a> {
    #[inline]
    pub(crate) fn items(&'a self, value: Option<u64>) -> Items<'a> {
        Items {
            pack: self,
            first_entry: value.map_or(0, |value| (value >> ITEM_BITS) as u32),
            next: value.map(|value| value as usize & ((1 << ITEM_BITS) - 1)),
        }
    }

    #[inline]
    pub(crate) fn form(&self, letters: &[u8]) -> Option<u64> {
        self.forms.get(letters).map(|output| output.value())
    }

    /// The items of a form that are words, not affixes.
    pub(crate) fn words(&'a self, letters: &[u8]) -> impl Iterator<Item = Item<'a>> + use<'a> {
        self.items(self.form(letters))
            .filter(|item| !item.entry.is_affix())
    }
}

impl<'a> Iterator for Items<'a> {
    type Item = Item<'a>;

    #[inline]
    fn next(&mut self) -> Option<Item<'a>> {
        let (pack, at) = (self.pack, self.next?);
        let record = &pack.items[at];
        self.next = (record.is_last == 0).then_some(at + 1);
        Some(Item {
            entry: Entry {
                pack,
                number: self.first_entry + record.entry_offset.get(),
            },
            group: &pack.groups[record.group.get() as usize],
        })
    }
}

/// The [`Reading`]s of a form, the likeliest first.
#[derive(Clone)]
pub struct Readings<'a> {
    items: Items<'a>,
    entry: u32,
    cells: std::slice::Iter<'a, CellRecord>,
}

impl<'a> Readings<'a> {
    #[inline]
    pub(crate) fn new(items: Items<'a>) -> Self {
        Self {
            items,
            entry: 0,
            cells: [].iter(),
        }
    }
}

impl<'a> Iterator for Readings<'a> {
    type Item = Reading<'a>;

    #[inline]
    fn next(&mut self) -> Option<Reading<'a>> {
        let pack = self.items.pack;
        loop {
            if let Some(cell) = self.cells.next() {
                let tag = Tag {
                    pack,
                    number: cell.tag.get(),
                };
                return Some(Reading {
                    entry: Entry {
                        pack,
                        number: self.entry,
                    },
                    tag,
                });
            }
            let item = self.items.find(|item| !item.entry.is_affix())?;
            (self.entry, self.cells) = (item.entry.number, item.cells().iter());
        }
    }
}

impl Analyzer {
    /// What the lexicon lists for a word in Roman letters. This is the fastest question: one walk,
    /// with no allocation and none of the fallbacks of [`lookup`](Self::lookup).
    #[inline]
    pub fn readings(&self, word: &str) -> Readings<'_> {
        let pack = self.pack();
        // Spelling first and walking after is quicker than doing both by turns.
        let (mut letters, mut length) = ([0; MAX_LETTERS], 0);
        let spelled = pack.alphabet.scan(word, |letter| {
            *letters.get_mut(length)? = letter;
            length += 1;
            Some(())
        });
        Readings::new(pack.items(spelled.and_then(|()| pack.form(&letters[..length]))))
    }
}
