//! The document formats, and how they are told apart.

mod bilara;
mod elements;
mod markup;
mod references;
mod retag;
mod tag;

use crate::batch::BatchBuilder;
use crate::input::{Input, floor_boundary};
use crate::{Error, UnknownName};
use std::str::FromStr;

/// How deep XML elements, or JSON objects and arrays, may nest.
const MAX_DEPTH: usize = 256;
/// The longest sentence id, in bytes.
const MAX_ID_BYTES: usize = 256;

/// The format of a document. Parse one from a name in [`Format::NAMES`].
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// Plain text.
    Plain,
    /// SuttaCentral's JSON, an object of segment ids and texts.
    Bilara,
    /// The XML of the Chaṭṭha Saṅgāyana edition, or other TEI.
    Cst,
    /// HTML.
    Html,
    /// CoNLL-U, whose tokens and sentence ids are kept.
    Conllu,
}

impl FromStr for Format {
    type Err = UnknownName;

    fn from_str(name: &str) -> Result<Self, UnknownName> {
        match name.to_ascii_lowercase().as_str() {
            "plain" | "text" | "txt" => Ok(Self::Plain),
            "bilara" | "json" => Ok(Self::Bilara),
            "cst" | "xml" | "tei" => Ok(Self::Cst),
            "html" | "htm" | "xhtml" => Ok(Self::Html),
            "conllu" => Ok(Self::Conllu),
            _ => Err(UnknownName(format!(
                "`{name}` is not one of {}",
                Self::NAMES.join(", ")
            ))),
        }
    }
}

impl Format {
    /// The main name of each format.
    pub const NAMES: [&str; 5] = ["plain", "bilara", "cst", "html", "conllu"];

    /// Goes by the start of the text, and where that says nothing, by the name's extension.
    pub(crate) fn detect(name: &str, head: &str) -> Self {
        let name = name.trim_end_matches(".gz").trim_end_matches(".xz");
        let by_name = name
            .rsplit_once('.')
            .and_then(|(_, extension)| extension.parse().ok());
        let head = head.trim_start();
        let start = head[..floor_boundary(head, 1024)].to_ascii_lowercase();
        let first_tag = start.strip_prefix('<').map(tag::name_of);
        let opens_object = |text: &str| {
            text.strip_prefix('{')
                .is_some_and(|rest| rest.trim_start().starts_with(['"', '}']))
        };
        let first_row = head
            .lines()
            .find(|line| !line.starts_with('#') && !line.is_empty());
        if let Some(tag) = first_tag {
            if start.contains("<html") || start.contains("<!doctype html") {
                return Self::Html;
            }
            if start.starts_with("<?xml") || tag.starts_with("tei") {
                return by_name
                    .filter(|&format| format == Self::Html)
                    .unwrap_or(Self::Cst);
            }
            if by_name != Some(Self::Cst) && (start.starts_with("<!") || elements::is_known(tag)) {
                return Self::Html;
            }
        }
        if opens_object(start.trim_start_matches(['[', ' ', '\t', '\r', '\n'])) {
            Self::Bilara
        } else if first_row.is_some_and(|row| row.starts_with('1') && row.split('\t').count() == 10)
        {
            Self::Conllu
        } else {
            by_name.unwrap_or(Self::Plain)
        }
    }

    pub(crate) fn parser(self) -> Box<dyn Parser + Send> {
        match self {
            Self::Plain => Box::new(Plain),
            Self::Bilara => Box::new(bilara::Bilara::default()),
            Self::Cst => Box::new(markup::Markup::xml()),
            Self::Html => Box::new(markup::Markup::html()),
            Self::Conllu => Box::new(retag::Retag::default()),
        }
    }
}

pub(crate) trait Parser {
    /// Moves a bounded amount of text from `input` to `out`. False at the end of the document.
    fn step(&mut self, input: &mut Input, out: &mut BatchBuilder) -> Result<bool, Error>;
}

struct Plain;

impl Parser for Plain {
    fn step(&mut self, input: &mut Input, out: &mut BatchBuilder) -> Result<bool, Error> {
        let len = input.peek(1)?.len();
        if len > 0 {
            out.copy_lines(input, len);
        }
        Ok(len > 0)
    }
}
