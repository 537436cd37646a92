//! Reads a dictionary's files, loose, in folders or in a tar archive, and the tables in them.

use super::{Error, Result};
use std::fs::{self, File};
use std::io::{self, BufRead, BufReader, Read};
use std::path::Path;
use unicode_normalization::UnicodeNormalization;

/// Far above any dictionary's, so that a wrong archive cannot fill the memory.
const LARGEST_FILE: u64 = 1 << 29;
const DEEPEST_FOLDER: usize = 4;

pub(super) struct Text {
    pub name: String,
    pub text: String,
}

/// Whether a file in a folder or an archive is to be read, by its name.
type Wanted = fn(&str) -> bool;

/// A file named outright is read whatever its name.
pub(super) fn read(paths: &[impl AsRef<Path>], wanted: Wanted, sought: &str) -> Result<Vec<Text>> {
    let mut texts = Vec::new();
    for path in paths.iter().map(AsRef::as_ref) {
        let found = if path.is_dir() {
            read_folder(path, wanted, DEEPEST_FOLDER)?
        } else {
            read_file(path, wanted).map_err(|cause| Error::in_file(path.display(), cause))?
        };
        if found.is_empty() {
            return Err(Error::in_file(path.display(), format!("holds no {sought}")));
        }
        texts.extend(found);
    }
    Ok(texts)
}

fn read_folder(folder: &Path, wanted: Wanted, depth: usize) -> Result<Vec<Text>> {
    let listing = fs::read_dir(folder).and_then(|all| all.map(|one| Ok(one?.path())).collect());
    let mut paths: Vec<_> = listing.map_err(|cause| Error::in_file(folder.display(), cause))?;
    paths.sort();
    let mut texts = Vec::new();
    for path in paths {
        if path.is_dir() && depth > 0 {
            texts.extend(read_folder(&path, wanted, depth - 1)?);
        } else if is_wanted(&path, wanted) {
            let found = read_file(&path, wanted);
            texts.extend(found.map_err(|cause| Error::in_file(path.display(), cause))?);
        }
    }
    Ok(texts)
}

fn is_wanted(path: &Path, wanted: Wanted) -> bool {
    wanted(&path.file_name().unwrap_or_default().to_string_lossy())
}

fn read_file(path: &Path, wanted: Wanted) -> io::Result<Vec<Text>> {
    let mut file = BufReader::new(File::open(path)?);
    let unpacked: Box<dyn Read> = match file.fill_buf()? {
        [0x1F, 0x8B, ..] => Box::new(flate2::read::MultiGzDecoder::new(file)),
        [0xFD, b'7', b'z', b'X', b'Z', ..] => Box::new(lzma_rust2::XzReader::new(file, true)),
        head if head.get(257..262) == Some(b"ustar") => Box::new(file),
        _ => return Ok(vec![decode(path.display().to_string(), file)?]),
    };
    read_archive(path, unpacked, wanted)
        .map_err(|cause| io::Error::other(format!("damaged, or not a tar archive ({cause})")))
}

fn read_archive(path: &Path, unpacked: impl Read, wanted: Wanted) -> io::Result<Vec<Text>> {
    let (mut archive, mut texts) = (tar::Archive::new(unpacked), Vec::new());
    for entry in archive.entries()? {
        let entry = entry?;
        let inner = entry.path()?;
        if is_wanted(&inner, wanted) {
            texts.push(decode(path.join(inner).display().to_string(), entry)?);
        }
    }
    // The checksum comes after the last entry.
    io::copy(&mut archive.into_inner(), &mut io::sink())?;
    texts.sort_by(|a, b| a.name.cmp(&b.name));
    Ok(texts)
}

fn decode(name: String, reader: impl Read) -> io::Result<Text> {
    let mut bytes = Vec::new();
    if reader.take(LARGEST_FILE).read_to_end(&mut bytes)? as u64 == LARGEST_FILE {
        return Err(io::Error::other("larger than 512 MiB"));
    }
    let (text, _, is_malformed) = encoding_rs::UTF_8.decode(&bytes);
    if is_malformed || text.contains('\0') {
        return Err(io::Error::other("not UTF-8 text; save the file as UTF-8"));
    }
    let is_accent = |c| ('\u{300}'..'\u{370}').contains(&c);
    let text = if text.contains(is_accent) {
        text.nfc().collect()
    } else {
        text.into_owned()
    };
    Ok(Text { name, text })
}

/// A table whose cells may be quoted and hold line breaks.
pub(super) struct Table {
    pub name: String,
    pub records: Vec<csv::StringRecord>,
}

impl Table {
    pub fn parse(name: &str, text: &str) -> Result<Self> {
        let first = text
            .lines()
            .find(|line| !line.trim().is_empty() && !line.starts_with('#'));
        let is_used =
            |delimiter: &u8| first.is_some_and(|line| line.as_bytes().contains(delimiter));
        let reader = csv::ReaderBuilder::new()
            .delimiter(b"\t,;".iter().copied().find(is_used).unwrap_or(b','))
            .comment(Some(b'#'))
            .has_headers(false)
            .flexible(true)
            .trim(csv::Trim::All)
            .from_reader(text.as_bytes());
        let records: csv::Result<Vec<_>> = reader.into_records().collect();
        let mut records = records.map_err(|cause| Error::in_file(name, cause))?;
        records.retain(|record| record.iter().any(|cell| !cell.is_empty()));
        let name = name.to_owned();
        Ok(Self { name, records })
    }

    pub fn column(&self, name: &str) -> Option<usize> {
        let header = self.records.first()?;
        header
            .iter()
            .position(|cell| cell.eq_ignore_ascii_case(name))
    }

    /// The named cells of each row, of which the first `needed` must be there.
    pub fn rows<const N: usize>(&self, names: [&str; N], needed: usize) -> Result<Vec<[&str; N]>> {
        if let Some(name) = names[..needed]
            .iter()
            .find(|name| self.column(name).is_none())
        {
            return Err(Error::in_file(
                &self.name,
                format!("the first row names no column `{name}`"),
            ));
        }
        let columns = names.map(|name| self.column(name));
        let rows = self
            .records
            .iter()
            .skip(1)
            .filter(|record| **record != self.records[0]);
        rows.map(|record| {
            let cells = columns.map(|column| record.get(column?));
            match cells[..needed].iter().position(Option::is_none) {
                None => Ok(cells.map(Option::unwrap_or_default)),
                Some(missing) => {
                    Err(self.error(record, format!("the row ends before `{}`", names[missing])))
                }
            }
        })
        .collect()
    }

    pub fn error(&self, record: &csv::StringRecord, cause: String) -> Error {
        let line = record.position().map_or(1, csv::Position::line);
        Error::new(&self.name, Some(line), cause)
    }
}
