//! The files of one language, and what each is for.

use palifst_source::{Error, Place, Result};
use std::fs;
use std::path::Path;
use unicode_normalization::{IsNormalized, UnicodeNormalization, is_nfc_quick};

/// Separates names and texts in a bundle. No source may hold it.
const SEPARATOR: char = '\0';
const DEEPEST_FOLDER: usize = 8;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Kind {
    Alphabet,
    Scripts,
    Features,
    Spellings,
    Paradigms,
    Irregular,
    Lexicon,
    Rules,
    Derivation,
    /// Counts, the tagger's weights and its constraints.
    Model,
}

impl Kind {
    fn of(name: &str, text: &str) -> Option<Self> {
        let name = name.to_lowercase();
        let mut steps = name.rsplit(['/', '\\']);
        let (file, folder) = (steps.next()?, steps.next().unwrap_or_default());
        let (stem, extension) = file.rsplit_once('.')?;
        Some(match (folder, stem, extension) {
            ("derivation", _, "xml" | "tsv") => Self::Derivation,
            ("model", _, "tsv") | (_, "constraints", _) => Self::Model,
            (_, "alphabet", "tsv") => Self::Alphabet,
            (_, "scripts", "tsv") => Self::Scripts,
            (_, "features", "tsv") => Self::Features,
            (_, "spellings", "txt") => Self::Spellings,
            (_, _, "rules") => Self::Rules,
            (_, _, "xml") => Self::Paradigms,
            // A spreadsheet saves a table as "Unicode text" under .txt too.
            (_, _, "txt")
                if folder == "irregular"
                    || text.lines().any(|line| line.trim_end().ends_with('}')) =>
            {
                Self::Irregular
            }
            (_, _, "tsv" | "csv" | "tab" | "txt") => Self::Lexicon,
            _ => return None,
        })
    }
}

#[derive(Debug, Clone)]
pub(crate) struct File {
    pub name: String,
    pub kind: Kind,
    /// NFC, with LF line ends.
    pub text: String,
}

impl File {
    /// The name without its folders.
    pub fn base_name(&self) -> &str {
        self.name.rsplit(['/', '\\']).next().unwrap_or_default()
    }

    pub fn place(&self, line: usize) -> Place<'_> {
        Place {
            file: &self.name,
            line,
        }
    }

    /// The trimmed lines that are neither empty nor comments.
    pub fn lines(&self) -> impl Iterator<Item = (Place<'_>, &str)> {
        let lines = self.text.lines().map(str::trim).zip(1..);
        lines
            .filter(|(line, _)| !line.is_empty() && !line.starts_with('#'))
            .map(|(line, number)| (self.place(number), line))
    }
}

/// The source files of a pack. A file's name and folder say what it holds, as docs/grammar.md lists.
#[derive(Debug, Clone, Default)]
pub struct Sources {
    files: Vec<File>,
    pub(crate) notice: String,
}

impl Sources {
    /// No files.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds a file, or the source files in a folder and below it.
    pub fn add_path(&mut self, path: impl AsRef<Path>) -> Result<()> {
        let path = path.as_ref();
        if !path.is_dir() {
            return self.add_file(path);
        }
        let before = self.files.len();
        self.add_folder(path, DEEPEST_FOLDER)?;
        match self.files.len() == before {
            true => Err(Error::in_file(
                path.display(),
                "the folder has no source files",
            )),
            false => Ok(()),
        }
    }

    fn add_folder(&mut self, folder: &Path, depth: usize) -> Result<()> {
        let listing = fs::read_dir(folder)
            .and_then(|entries| entries.map(|entry| Ok(entry?.path())).collect());
        let mut paths: Vec<_> = listing.map_err(|cause| Error::in_file(folder.display(), cause))?;
        paths.sort();
        for path in paths {
            let name = path.file_name().unwrap_or_default().to_string_lossy();
            let is_aside = name.starts_with(['.', '~']) || ["labels", "import"].contains(&&*name);
            if is_aside
                || ["readme", "licen", "notice"]
                    .iter()
                    .any(|doc| name.to_lowercase().starts_with(doc))
            {
                continue;
            } else if path.is_dir() {
                let depth = depth
                    .checked_sub(1)
                    .ok_or_else(|| Error::in_file(path.display(), "folders nest too deeply"))?;
                self.add_folder(&path, depth)?;
            } else if Kind::of(&name, "").is_some() {
                self.add_file(&path)?;
            }
        }
        Ok(())
    }

    fn add_file(&mut self, path: &Path) -> Result<()> {
        let text = read_text(path)?;
        if text.trim_start_matches('\u{feff}').trim().is_empty() {
            return Err(Error::in_file(path.display(), "the file is empty"));
        }
        self.add_text(&path.to_string_lossy(), &text)
    }

    /// Adds a file from memory.
    pub fn add_text(&mut self, name: &str, text: &str) -> Result<()> {
        let text = tidy(text);
        let kind = Kind::of(name, &text).ok_or_else(|| {
            Error::in_file(name, "not a source file: a lexicon is .tsv or .csv text, paradigms are .xml, irregular forms .txt and sandhi rules .rules")
        })?;
        if let Some(index) = text.lines().position(|line| line.contains(SEPARATOR)) {
            let place = Place {
                file: name,
                line: index + 1,
            };
            return Err(
                place.error("the line has a NUL character; the file is damaged or not text")
            );
        }
        self.files.push(File {
            name: name.to_owned(),
            kind,
            text,
        });
        Ok(())
    }

    /// Each file's name and text.
    pub fn files(&self) -> impl Iterator<Item = (&str, &str)> {
        self.files.iter().map(|file| (&*file.name, &*file.text))
    }

    /// Keeps only the files whose names pass a test.
    pub fn retain(&mut self, keep: impl Fn(&str) -> bool) {
        self.files.retain(|file| keep(&file.name));
    }

    /// Sets the credit and licence that the pack carries for imported data.
    pub fn set_notice(&mut self, notice: &str) {
        notice.clone_into(&mut self.notice);
    }

    /// The files that a program embeds, such as `palifst::sources` gives.
    pub fn from_bundle(bundle: &str) -> Result<Self> {
        let (mut sources, mut fields) = (Self::new(), bundle.split(SEPARATOR));
        while let (Some(name), Some(text)) = (fields.next(), fields.next()) {
            sources.add_text(name, text)?;
        }
        Ok(sources)
    }

    pub(crate) fn to_bundle(&self) -> String {
        self.files()
            .map(|(name, text)| format!("{name}{SEPARATOR}{text}{SEPARATOR}"))
            .collect()
    }

    pub(crate) fn of_kind(&self, kind: Kind) -> impl DoubleEndedIterator<Item = &File> {
        self.files.iter().filter(move |file| file.kind == kind)
    }

    /// The file of the model with this name. A later one replaces an earlier.
    pub(crate) fn model(&self, name: &str) -> Option<&File> {
        self.of_kind(Kind::Model)
            .rfind(|file| file.base_name() == name)
    }

    pub(crate) fn required(&self, kind: Kind, name: &str) -> Result<&File> {
        self.of_kind(kind)
            .next_back()
            .ok_or_else(|| Error::in_file(name, "the language has no such file"))
    }
}

/// In NFC, with LF line ends, plain spaces and no byte-order marks.
pub(crate) fn tidy(text: &str) -> String {
    let mut text = text.replace('\u{feff}', "");
    if text.contains('\u{a0}') {
        text = text.replace('\u{a0}', " ");
    }
    if text.contains('\r') {
        text = text.replace("\r\n", "\n").replace('\r', "\n");
    }
    if is_nfc_quick(text.chars().filter(|c| *c >= '\u{300}')) != IsNormalized::Yes {
        text = text.nfc().collect();
    }
    text
}

/// Reads UTF-8, or UTF-16 as Windows programs save it.
pub(crate) fn read_text(path: &Path) -> Result<String> {
    let name = &*path.to_string_lossy();
    let bytes = &fs::read(path).map_err(|cause| Error::in_file(name, cause))?[..];
    let utf16 = |unit: fn([u8; 2]) -> u16| {
        let units: Vec<_> = bytes
            .chunks(2)
            .map(|pair| pair.try_into().map_or(0xD800, unit))
            .collect();
        String::from_utf16(&units).map_err(|_| Error::in_file(name, "invalid UTF-16"))
    };
    match bytes {
        [b'P', b'K', 3, 4, ..] | [0xD0, 0xCF, 0x11, 0xE0, ..] => Err(Error::in_file(
            name,
            "this is a workbook; save it as \"CSV UTF-8\"",
        )),
        [0xFF, 0xFE, ..] | [1..=0x7F, 0, ..] => utf16(u16::from_le_bytes),
        [0xFE, 0xFF, ..] | [0, 1..=0x7F, ..] => utf16(u16::from_be_bytes),
        _ => String::from_utf8(bytes.to_vec()).map_err(|error| {
            let valid = &bytes[..error.utf8_error().valid_up_to()];
            let line = valid.split(|&byte| byte == b'\n').count();
            Place { file: name, line }
                .error("not UTF-8, probably a Windows code page; save the file as UTF-8")
        }),
    }
}
