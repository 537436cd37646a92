//! Tells the encoding of an input from its first bytes, and explains bytes that do not fit it.

use crate::UnknownName;
use encoding_rs::{UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};
use palifst_script::Scripts;
use std::str::FromStr;

/// Files that are often mistaken for text: where their signature is, what it is, and what to say.
const NOT_TEXT: &[(usize, &[u8], &str)] = &[
    (0, b"%PDF-", "this is a PDF; extract its text first"),
    (
        0,
        b"PK\x03\x04",
        "this is a zip, Word or EPUB file; unpack it or save it as plain text",
    ),
    (
        0,
        b"\xd0\xcf\x11\xe0",
        "this is an old Word file; save it as plain text",
    ),
    (0, b"{\\rtf", "this is an RTF file; save it as plain text"),
    (
        4,
        b"1AY&SY",
        "this is compressed with bzip2; unpack it first",
    ),
    (
        0,
        b"\x28\xb5\x2f\xfd",
        "this is compressed with zstd; unpack it first",
    ),
    (
        257,
        b"ustar\0",
        "this is a tar archive; unpack it and give the folder",
    ),
    (
        257,
        b"ustar  \0",
        "this is a tar archive; unpack it and give the folder",
    ),
    (0, b"\xff\xfe\0\0", "this is UTF-32; save it as UTF-8"),
    (0, b"\0\0\xfe\xff", "this is UTF-32; save it as UTF-8"),
];

/// UTF-8, UTF-16 or a single-byte code page. Parse one from a label such as `windows-1252`.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Encoding(pub(crate) &'static encoding_rs::Encoding);

impl FromStr for Encoding {
    type Err = UnknownName;

    fn from_str(label: &str) -> Result<Self, UnknownName> {
        let find = |label: &str| encoding_rs::Encoding::for_label(label.as_bytes());
        let found = find(label).or_else(|| find(&label.to_lowercase().replace("utf16", "utf-16")));
        found
            .map(Self)
            .filter(|e| e.is_utf8() || e.is_utf16() || e.0.is_single_byte())
            .ok_or_else(|| {
                let known = "utf-8, utf-16le, utf-16be, or a code page such as windows-1252";
                UnknownName(format!("cannot read the encoding `{label}`; use {known}"))
            })
    }
}

impl Encoding {
    /// The encoding's standard name.
    pub fn name(self) -> &'static str {
        self.0.name()
    }

    pub(crate) fn is_utf8(self) -> bool {
        std::ptr::eq(self.0, UTF_8)
    }

    fn is_utf16(self) -> bool {
        self.0 == UTF_16LE || self.0 == UTF_16BE
    }

    /// How many bytes `text` took in this encoding.
    #[inline]
    pub(crate) fn source_len(self, text: &str) -> u64 {
        if self.is_utf8() {
            return text.len() as u64;
        }
        let (unit, astral) = if self.is_utf16() { (2, 2) } else { (1, 0) };
        let of_char =
            |byte: u8| u8::from(!is_continuation(byte)) * unit + u8::from(byte >= 0xf0) * astral;
        text.bytes().map(|byte| u64::from(of_char(byte))).sum()
    }

    /// The encoding of an input that begins with `head`, and the length of its byte-order mark.
    pub(crate) fn sniff(head: &[u8], chosen: Option<Self>) -> Result<(Self, usize), &'static str> {
        let has = |at: usize, magic| head.get(at..).is_some_and(|rest| rest.starts_with(magic));
        if let Some((_, _, advice)) = NOT_TEXT.iter().find(|(at, magic, _)| has(*at, magic)) {
            return Err(advice);
        }
        if let Some((marked, len)) = encoding_rs::Encoding::for_bom(head) {
            return Ok((Self(marked), len));
        }
        if let Some(encoding) = chosen.or_else(|| unmarked_utf16(head)) {
            return Ok((encoding, 0));
        }
        if memchr::memchr(0, head).is_some() {
            return Err("this has zero bytes, so it is not text in UTF-8 or UTF-16");
        }
        // Files are often converted to UTF-8 with their old declaration left in.
        let plainly_utf8 = || {
            let valid = head.utf8_chunks().next().map_or("", |start| start.valid());
            !valid.is_ascii() && head.len() - valid.len() < 4
        };
        let declared = declared_code_page(head).filter(|_| !plainly_utf8());
        Ok((declared.unwrap_or(Self(UTF_8)), 0))
    }

    /// Says why `bytes`, which hold a sequence that is invalid in this encoding, may do so.
    pub(crate) fn explain(self, bytes: &[u8], scripts: Option<Scripts>) -> String {
        let name = self.name();
        if !self.is_utf8() {
            return format!("invalid {name}; the file is damaged or in another encoding");
        }
        let as_code_page = WINDOWS_1252.decode_without_bom_handling(bytes).0;
        let sound = bytes.utf8_chunks().flat_map(|chunk| chunk.valid().chars());
        let mostly_utf8 = sound.filter(|c| !c.is_ascii()).count() >= bytes.utf8_chunks().count();
        match scripts.and_then(|scripts| scripts.legacy_font(&as_code_page)) {
            _ if mostly_utf8 => "invalid UTF-8; the file is damaged, cut short or mixed".into(),
            Some(font) => format!("invalid UTF-8; this looks like {font}; convert it to Unicode"),
            None => "invalid UTF-8; this is likely a legacy code page: save it as UTF-8, or name \
                     it with --encoding (such as windows-1252, macintosh or tis-620)"
                .into(),
        }
    }
}

/// Whether a byte of UTF-8 is inside a character.
fn is_continuation(byte: u8) -> bool {
    byte & 0xc0 == 0x80
}

/// In UTF-16, the high bytes of Latin and Indic letters and of punctuation are at most 0x20.
fn unmarked_utf16(head: &[u8]) -> Option<Encoding> {
    let units = head[..head.len().min(4096)].as_chunks::<2>().0;
    let fits = |high: usize| {
        let highs = || units.iter().map(move |unit| unit[high]);
        let is_layout = |byte: u8| matches!(byte, b'\n' | b'\r' | b' ');
        let small = highs().filter(|&byte| byte <= b' ').count();
        let telling = highs()
            .filter(|&byte| byte < b' ' && !is_layout(byte))
            .count();
        let sure = highs().any(|byte| byte == 0) || telling >= 3 && telling == units.len();
        if sure && 10 * small >= 9 * units.len() {
            telling
        } else {
            0
        }
    };
    let (little, big) = (fits(1), fits(0));
    (little.max(big) > 0).then_some(Encoding(if little >= big { UTF_16LE } else { UTF_16BE }))
}

/// The code page that an XML declaration or an HTML `meta` tag names.
fn declared_code_page(head: &[u8]) -> Option<Encoding> {
    let start = head.trim_ascii_start().strip_prefix(b"<")?;
    let start = String::from_utf8_lossy(&start[..start.len().min(1024)]).to_ascii_lowercase();
    let (_, value) = start
        .split_once("encoding=")
        .or_else(|| start.split_once("charset="))?;
    let label = value
        .trim_start_matches(['"', '\''])
        .split(['"', '\'', ' ', '>', '/'])
        .next()?;
    label
        .parse()
        .ok()
        .filter(|encoding: &Encoding| encoding.0.is_single_byte())
}
