//! The compiled tables, and a handle to each script in them.

use crate::layout::{self, MAGIC, MAX_SCRIPTS, OWN_SECTIONS, Own, SHARED_SECTIONS, Shared, flag};
use crate::trie::Trie;
use std::fmt;

/// The scripts of one language, read in place from the bytes that [`compile`](crate::compile) gave.
#[derive(Clone, Copy)]
pub struct Scripts<'a> {
    bytes: &'a [u8],
    count: u8,
}

/// One way of writing the language.
#[derive(Clone, Copy)]
pub struct Script<'a> {
    scripts: Scripts<'a>,
    id: ScriptId,
}

/// Names a script without borrowing its tables. The default is the canonical Roman.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct ScriptId(pub(crate) u8);

/// The bytes are not compiled script tables of this version.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct Corrupt;

impl fmt::Display for Corrupt {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("the script tables are damaged or from another version")
    }
}

impl std::error::Error for Corrupt {}

impl<'a> Scripts<'a> {
    /// Checks the header only. Damage further in gives wrong letters, but never a panic.
    pub fn open(bytes: &'a [u8]) -> Result<Self, Corrupt> {
        let &count = bytes
            .strip_prefix(MAGIC)
            .and_then(<[u8]>::first)
            .ok_or(Corrupt)?;
        if !(1..=MAX_SCRIPTS).contains(&count.into()) {
            return Err(Corrupt);
        }
        let last = SHARED_SECTIONS + OWN_SECTIONS * usize::from(count) - 1;
        layout::section(bytes, last).ok_or(Corrupt)?;
        Ok(Self { bytes, count })
    }

    /// Every script, the canonical Roman first.
    pub fn iter(self) -> impl Iterator<Item = Script<'a>> {
        (0..self.count).map(move |id| self.by_id(ScriptId(id)))
    }

    /// The name of every script, without aliases.
    pub fn names(self) -> impl Iterator<Item = &'a str> {
        self.iter().map(Script::name)
    }

    /// The script with this name or alias, in either case.
    pub fn get(self, name: &str) -> Option<Script<'a>> {
        self.iter().find(|script| {
            script
                .text(Own::Names)
                .split(' ')
                .any(|known| known.eq_ignore_ascii_case(name))
        })
    }

    /// The script that [`Script::id`] named.
    pub fn by_id(self, id: ScriptId) -> Script<'a> {
        Script {
            scripts: self,
            id: if id.0 < self.count { id } else { ScriptId(0) },
        }
    }

    /// The canonical Roman script.
    pub fn roman(self) -> Script<'a> {
        self.by_id(ScriptId(0))
    }

    /// The script that spells a letter with this character. ASCII belongs to no single script.
    pub fn owner(self, letter: char) -> Option<Script<'a>> {
        let found = Trie(self.shared(Shared::Owners)).longest(letter.encode_utf8(&mut [0; 4]))?;
        Some(self.by_id(ScriptId(found.numbers().next()? as u8)))
    }

    /// The words, in Roman, that mark an omission when they stand between ellipses.
    pub fn omission_words(self) -> impl Iterator<Item = &'a str> {
        as_text(self.shared(Shared::Omissions)).lines()
    }

    /// Whether this character ends a sentence in any of the scripts.
    pub fn is_stop(self, mark: char) -> bool {
        let mut bytes = [0; 4];
        let mark = &*mark.encode_utf8(&mut bytes);
        self.iter().any(|script| {
            script
                .map(Own::Read)
                .longest(mark)
                .is_some_and(|m| m.is(flag::STOP))
        })
    }

    /// Whether this character marks an abbreviation in any of the scripts.
    pub fn is_abbreviation_mark(self, mark: char) -> bool {
        self.iter()
            .any(|script| script.text(Own::Abbreviation).contains(mark))
    }

    #[inline]
    pub(crate) fn shared(self, section: Shared) -> &'a [u8] {
        layout::section(self.bytes, section as usize).unwrap_or_default()
    }
}

impl<'a> Script<'a> {
    /// The script's name in the table.
    pub fn name(self) -> &'a str {
        self.text(Own::Names).split(' ').next().unwrap_or_default()
    }

    /// A handle that [`Scripts::by_id`] turns back into this script.
    pub fn id(self) -> ScriptId {
        self.id
    }

    /// Whether this is the canonical Roman script.
    pub fn is_roman(self) -> bool {
        self.id.0 == 0
    }

    /// Whether a bare consonant carries a vowel, as it does in no script of Latin letters.
    pub fn is_abugida(self) -> bool {
        !self.section(Own::Inherent).is_empty()
    }

    /// Converts `text` from this script to another, by way of Roman.
    pub fn convert(self, text: &str, target: Script<'_>) -> String {
        target.from_roman(&self.to_roman(text))
    }

    #[inline]
    fn section(self, section: Own) -> &'a [u8] {
        let index = SHARED_SECTIONS + OWN_SECTIONS * usize::from(self.id.0) + section as usize;
        layout::section(self.scripts.bytes, index).unwrap_or_default()
    }

    #[inline]
    pub(crate) fn map(self, section: Own) -> Trie<'a> {
        Trie(self.section(section))
    }

    pub(crate) fn text(self, section: Own) -> &'a str {
        as_text(self.section(section))
    }
}

pub(crate) fn as_text(bytes: &[u8]) -> &str {
    str::from_utf8(bytes).unwrap_or_default()
}

impl fmt::Debug for Scripts<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.names()).finish()
    }
}

impl fmt::Debug for Script<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name())
    }
}
