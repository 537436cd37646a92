//! A pack is a header, a directory of sections, and the sections. docs/packs.md has the rules for
//! changing it.

use super::records::U32;
use crate::Error;
use zerocopy::{FromBytes, Immutable, IntoBytes, KnownLayout};

const MAGIC: [u8; 8] = *b"PALIFST\0";

/// The version of the pack format that this library writes.
pub const FORMAT_VERSION: u32 = 1;

macro_rules! sections {
    ($($(#[$doc:meta])* $name:ident,)*) => {
        /// The sections, in the order of the directory. One that a pack lacks reads as empty.
        #[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
        pub enum Section {
            $($(#[$doc])* $name,)*
        }

        impl Section {
            /// Every section.
            pub const ALL: [Self; [$(Section::$name),*].len()] = [$(Self::$name),*];
        }
    };
}

sections! {
    /// The language's code, its name and the pack's notice, on separate lines.
    About,
    /// An `AlphabetRecord`.
    Alphabet,
    /// The tables of `palifst-script`.
    Scripts,
    /// The costs named by `Weight`.
    Weights,
    /// The strings and letters that spans point to.
    Text,
    /// An FST from each form to its set of items.
    Forms,
    /// An FST from each reversed ending to its set of items, whose entries are templates.
    Endings,
    /// `ItemRecord`s.
    Items,
    /// `EntryRecord`s, the templates first.
    Entries,
    /// The numbers of the listed entries, sorted by lemma.
    ByLemma,
    /// `TableRecord`s.
    Tables,
    /// `GroupRecord`s.
    Groups,
    /// `CellRecord`s.
    Cells,
    /// `TagRecord`s.
    Tags,
    /// `StemRules` in bincode, read only to inflect an unknown lemma.
    StemRules,
    /// `RuleRecord`s.
    Rules,
    /// `RewriteRecord`s, in the order of `Reversed`.
    Rewrites,
    /// An FST from what a junction leaves in a word to a range of rewrites.
    Reversed,
    /// An FST from the two sides of a junction to a range of `BySides`.
    Forward,
    /// The numbers of the rewrites, in the order of `Forward`.
    BySides,
    /// An FST from a variant spelling to the span of the listed ones.
    Spellings,
    /// An FST of the consonant runs that words may have.
    Clusters,
    /// The cost of each letter after each other in a stem.
    LetterPairs,
    /// The tagger's model.
    Tagger,
    /// The tables of `palifst-cascade`.
    Derivations,
}

#[derive(FromBytes, IntoBytes, KnownLayout, Immutable)]
#[repr(C)]
struct Header {
    magic: [u8; 8],
    version: U32,
    /// CRC-32 of all that follows the header.
    checksum: U32,
    length: U32,
    section_count: U32,
}

#[derive(Clone, Copy)]
pub(crate) struct Sections<'a> {
    pub bytes: &'a [u8],
    /// Each section's start and end.
    directory: &'a [[U32; 2]],
    checksum: u32,
}

impl<'a> Sections<'a> {
    pub fn open(bytes: &'a [u8]) -> Result<Self, Error> {
        if !bytes.starts_with(&MAGIC) {
            return Err(Error::bad_pack("not a palifst pack"));
        }
        let truncated = || Error::bad_pack("the pack is truncated; copy or compile it again");
        let (header, rest) = Header::ref_from_prefix(bytes).map_err(|_| truncated())?;
        match header.version.get() {
            FORMAT_VERSION => {}
            0 => return Err(altered()),
            newer => {
                return Err(Error::bad_pack(format!(
                    "the pack has format {newer}, newer than the {FORMAT_VERSION} that this \
                     palifst reads; upgrade palifst or compile the pack again"
                )));
            }
        }
        let length = header.length.get() as usize;
        if bytes.len() != length {
            return Err(if bytes.len() < length {
                truncated()
            } else {
                altered()
            });
        }
        let count = header.section_count.get() as usize;
        let (directory, body) =
            <[[U32; 2]]>::ref_from_prefix_with_elems(rest, count).map_err(|_| altered())?;
        // Sections lie end to end, which also checks the count that the checksum leaves out.
        let follow = |at: u32, [start, end]: &[U32; 2]| {
            (start.get() == at && end.get() >= at).then_some(end.get())
        };
        let end = directory
            .iter()
            .try_fold((length - body.len()) as u32, follow);
        if end != Some(header.length.get()) {
            return Err(altered());
        }
        Ok(Self {
            bytes,
            directory,
            checksum: header.checksum.get(),
        })
    }

    /// Reads the whole pack to check it against its checksum.
    pub fn verify(self) -> Result<(), Error> {
        let intact = crc32fast::hash(&self.bytes[size_of::<Header>()..]) == self.checksum;
        intact.then_some(()).ok_or_else(altered)
    }

    /// Differs between packs, even if one comes to lie where another did.
    #[inline]
    pub fn identity(self) -> (usize, u32) {
        (self.bytes.as_ptr().addr(), self.checksum)
    }

    pub fn get(self, section: Section) -> &'a [u8] {
        self.at(section as usize)
    }

    /// A pack like this but for one section, or `None` if it would pass 4 GiB.
    pub fn with(self, section: Section, bytes: &[u8]) -> Option<Vec<u8>> {
        let count = self.directory.len().max(section as usize + 1);
        write(count, |index| {
            if index == section as usize {
                bytes
            } else {
                self.at(index)
            }
        })
    }

    fn at(self, index: usize) -> &'a [u8] {
        let bounds = self.directory.get(index);
        bounds.map_or(&[], |[start, end]| {
            &self.bytes[start.get() as usize..end.get() as usize]
        })
    }
}

fn altered() -> Error {
    Error::bad_pack("the pack is damaged or was altered; copy or compile it again")
}

/// Writes a pack, or `None` if it would pass 4 GiB. Sections not given are empty.
pub fn assemble(sections: &[(Section, Vec<u8>)]) -> Option<Vec<u8>> {
    let count = sections
        .iter()
        .map(|(section, _)| *section as usize + 1)
        .max()
        .unwrap_or(0);
    write(count, |index| {
        let found = sections
            .iter()
            .find(|(section, _)| *section as usize == index);
        found.map_or(&[], |(_, bytes)| bytes)
    })
}

fn write<'s>(count: usize, section: impl Fn(usize) -> &'s [u8]) -> Option<Vec<u8>> {
    let mut pack = vec![0; size_of::<Header>() + count * size_of::<[U32; 2]>()];
    let mut directory = Vec::new();
    for index in 0..count {
        let start = u32::try_from(pack.len()).ok()?;
        pack.extend_from_slice(section(index));
        directory.push([U32::new(start), U32::new(u32::try_from(pack.len()).ok()?)]);
    }
    directory
        .write_to_prefix(&mut pack[size_of::<Header>()..])
        .ok()?;
    let header = Header {
        magic: MAGIC,
        version: FORMAT_VERSION.into(),
        checksum: crc32fast::hash(&pack[size_of::<Header>()..]).into(),
        length: (pack.len() as u32).into(),
        section_count: (count as u32).into(),
    };
    header.write_to_prefix(&mut pack).ok()?;
    Some(pack)
}
