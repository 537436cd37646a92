//! The compiled format: a magic number, a count of scripts, a table of offsets, and the sections.

pub const MAGIC: &[u8; 4] = b"SCR1";
pub const HEADER_LEN: usize = MAGIC.len() + 1;
/// A clue names its scripts in the bits of one character, which must stay below the surrogates.
pub const MAX_SCRIPTS: usize = 15;

/// The sections that all scripts share. They come first.
#[derive(Clone, Copy)]
pub enum Shared {
    /// Omission words, one a line.
    Omissions,
    /// Lines of a cause, a tab, and its tell-tale characters.
    Legacy,
    /// From a non-ASCII character to the number of the first script that spells a letter with it.
    Owners,
    /// From a clue or hint to two bit sets: the scripts it is a clue to, and those it counts for.
    Clues,
}
pub const SHARED_SECTIONS: usize = 4;

/// The sections of each script.
#[derive(Clone, Copy)]
pub enum Own {
    /// The name and aliases, separated by spaces.
    Names,
    /// The vowel of a bare consonant. Empty for an alphabet.
    Inherent,
    Virama,
    FinalVirama,
    Separator,
    Abbreviation,
    /// From the script to Roman.
    Read,
    /// From Roman to the script.
    Write,
    /// From a Roman vowel to its form after a consonant.
    Signs,
    /// Rewrites of what was written: ligatures, then forms that depend on the letter before.
    Spellings,
    Contexts,
}
pub const OWN_SECTIONS: usize = 11;

/// What an entry of a `Read`, `Write` or `Signs` map does.
pub mod flag {
    /// Takes the place of the inherent vowel of the consonant before it.
    pub const REPLACES_VOWEL: u8 = 1;
    /// Ends in a consonant that carries the inherent vowel.
    pub const CARRIES_VOWEL: u8 = 1 << 1;
    /// A vowel sign that stands before its consonant.
    pub const PREPOSED: u8 = 1 << 2;
    /// Is read as nothing.
    pub const SILENT: u8 = 1 << 3;
    pub const LETTER: u8 = 1 << 4;
    pub const STOP: u8 = 1 << 5;
    /// Is part of a word only when a letter follows.
    pub const ELISION: u8 = 1 << 6;
}

pub fn join(script_count: u8, sections: &[Vec<u8>]) -> Vec<u8> {
    let mut bytes = MAGIC.to_vec();
    bytes.push(script_count);
    let mut offset = HEADER_LEN + 4 * (sections.len() + 1);
    for len in [0].into_iter().chain(sections.iter().map(Vec::len)) {
        offset += len;
        bytes.extend((offset as u32).to_le_bytes());
    }
    bytes.extend(sections.concat());
    bytes
}

#[inline]
pub fn section(bytes: &[u8], index: usize) -> Option<&[u8]> {
    let &[a, b, c, d, e, f, g, h] = bytes.get(HEADER_LEN + 4 * index..)?.first_chunk()?;
    bytes.get(u32::from_le_bytes([a, b, c, d]) as usize..u32::from_le_bytes([e, f, g, h]) as usize)
}
