//! Opening a pack, and bringing words into its alphabet.

use crate::alphabet::Spelled;
use crate::pack::Pack;
use crate::pack::layout::{Section, Sections};
use crate::{Error, MAX_LETTERS};
use memmap2::Mmap;
use palifst_script::Scripts;
use std::borrow::Cow;
use std::fs::File;
use std::io::Read;
use std::path::Path;
use std::sync::Arc;
use std::{fmt, io};

enum Bytes {
    Embedded(&'static [u8]),
    Mapped(Mmap),
    Owned(Vec<u8>),
}

impl Bytes {
    fn get(&self) -> &[u8] {
        match self {
            Self::Embedded(bytes) => bytes,
            Self::Mapped(map) => map,
            Self::Owned(bytes) => bytes,
        }
    }
}

self_cell::self_cell! {
    struct OpenPack {
        owner: Bytes,
        #[covariant]
        dependent: Pack,
    }
}

/// Answers questions about one language. It is cheap to clone, and threads may share it.
#[derive(Clone)]
pub struct Analyzer(Arc<OpenPack>);

impl Analyzer {
    /// Maps a pack that `palifst compile` wrote, and checks it against its checksum.
    pub fn open(path: impl AsRef<Path>) -> Result<Self, Error> {
        let path = path.as_ref();
        let bytes = map(path).map_err(|source| Error::Io {
            path: path.into(),
            source,
        })?;
        Self::verified(bytes).map_err(|error| match error {
            Error::BadPack { cause, .. } => Error::BadPack {
                path: Some(path.into()),
                cause,
            },
            other => other,
        })
    }

    /// Opens a pack in memory, and checks it against its checksum.
    pub fn from_bytes(bytes: Vec<u8>) -> Result<Self, Error> {
        Self::verified(Bytes::Owned(bytes))
    }

    /// Opens a pack that is part of the program, reading no more than its header.
    pub fn from_embedded(bytes: &'static [u8]) -> Result<Self, Error> {
        Self::new(Bytes::Embedded(bytes))
    }

    fn verified(bytes: Bytes) -> Result<Self, Error> {
        Sections::open(bytes.get())?.verify()?;
        Self::new(bytes)
    }

    fn new(bytes: Bytes) -> Result<Self, Error> {
        Ok(Self(Arc::new(OpenPack::try_new(bytes, |bytes| {
            Pack::open(bytes.get())
        })?)))
    }

    #[inline]
    pub(crate) fn pack(&self) -> &Pack<'_> {
        self.0.borrow_dependent()
    }

    /// The whole pack, as [`from_bytes`](Self::from_bytes) takes it.
    pub fn as_bytes(&self) -> &[u8] {
        self.pack().sections.bytes
    }

    #[doc(hidden)]
    pub fn section(&self, section: Section) -> &[u8] {
        self.pack().sections.get(section)
    }

    /// A copy of the pack with one section replaced.
    #[doc(hidden)]
    pub fn with_section(&self, section: Section, bytes: Vec<u8>) -> Result<Self, Error> {
        let pack = self.pack().sections.with(section, &bytes);
        Self::new(Bytes::Owned(
            pack.ok_or_else(|| Error::bad_pack("the pack would pass 4 GiB"))?,
        ))
    }

    fn about(&self, index: usize) -> &str {
        let about = str::from_utf8(self.section(Section::About)).unwrap_or_default();
        about.splitn(3, '\n').nth(index).unwrap_or_default()
    }

    /// The language's code, such as `pi`.
    pub fn language(&self) -> &str {
        self.about(0)
    }

    /// The language's name, such as `Pali`.
    pub fn language_name(&self) -> &str {
        self.about(1)
    }

    /// The credit and licence of any dictionary that was imported into the pack.
    pub fn notice(&self) -> &str {
        self.about(2)
    }

    /// The scripts that the language is written in.
    pub fn scripts(&self) -> Scripts<'_> {
        self.pack().scripts
    }

    /// A word in Roman letters, from whichever script it seems to be in. Other methods read scripts
    /// such as Devanagari themselves, but need this for ASCII schemes such as Velthuis.
    pub fn romanize<'w>(&self, word: &'w str) -> Cow<'w, str> {
        let script = self.scripts().detect(word);
        if script.is_roman() {
            return word.into();
        }
        let roman = script.to_roman(word);
        let is_listed = |word: &str| self.readings(word).next().is_some();
        if is_listed(word) && !is_listed(&roman) {
            word.into()
        } else {
            roman.into()
        }
    }

    /// A word as the lexicon spells it: Roman, lower case, NFC and without quotes or hyphens.
    /// `None` if it has letters that the language lacks, or too many.
    pub fn normalize(&self, word: &str) -> Option<String> {
        Some(
            self.pack()
                .alphabet
                .decode(&self.spell(word).ok()??.letters),
        )
    }

    pub(crate) fn spell(&self, word: &str) -> Result<Option<Spelled>, Error> {
        let alphabet = self.pack().alphabet;
        let spelled = alphabet
            .spell(word)
            .or_else(|| alphabet.spell(&self.romanize(word)));
        match spelled {
            Some(word) if word.letters.len() > MAX_LETTERS => Err(Error::WordTooLong),
            _ => Ok(spelled),
        }
    }
}

#[allow(unsafe_code)]
fn map(path: &Path) -> io::Result<Bytes> {
    let mut file = File::open(path)?;
    let metadata = file.metadata()?;
    if !metadata.is_file() || metadata.len() == 0 {
        let mut bytes = Vec::new();
        file.by_ref()
            .take(u32::MAX.into())
            .read_to_end(&mut bytes)?;
        return Ok(Bytes::Owned(bytes));
    }
    // SAFETY: a map is unsound only if the file changes under it, and palifst replaces a pack by
    // renaming a new file over it. Mapping lets processes share a pack and start at once.
    unsafe { Mmap::map(&file) }.map(Bytes::Mapped)
}

impl fmt::Debug for Analyzer {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Analyzer({})", self.language())
    }
}
