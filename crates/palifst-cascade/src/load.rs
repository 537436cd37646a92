//! Reads rule files and root lists into a [`Grammar`].

mod cells;
mod definitions;
mod roots;
mod rules;
mod target;

use palifst_source::xml::Element;
use unicode_normalization::{UnicodeNormalization, is_nfc};

use crate::error::Error;
use crate::grammar::Grammar;
use definitions::Definitions;

/// Loads `(path, text)` pairs in the order given.
pub(crate) fn load(files: &[(&str, &str)]) -> Result<Grammar, Error> {
    let mut elements = Vec::new();
    let mut root_lists = Vec::new();
    for &(path, text) in files {
        let text = normalize(text.trim_start_matches('\u{feff}'));
        match path.rsplit_once('.').map(|(_, extension)| extension) {
            Some("xml") => elements.extend(Element::read(path, &text, "cascade")?),
            Some("tsv") => root_lists.push((path, text)),
            _ => return Err(Error::new(path, Some(1), "expected a .xml or .tsv file")),
        }
    }

    let mut grammar = Grammar::default();
    let mut definitions = Definitions::default();
    let (mut cells, mut cascade) = (Vec::new(), Vec::new());
    for element in &elements {
        match element.name.as_str() {
            "alphabet" | "macro" | "mapping" | "function" | "morpheme" => {
                definitions.define(element, &mut grammar)?;
            }
            "cells" => cells.push(element),
            _ => cascade.push(element),
        }
    }
    for (path, text) in &root_lists {
        roots::read(path, text, &mut grammar)?;
    }
    for element in cells {
        cells::read(element, &definitions, &mut grammar)?;
    }
    rules::read(&cascade, &definitions, &mut grammar)?;
    Ok(grammar)
}

/// The text in NFC.
pub(crate) fn normalize(text: &str) -> String {
    if is_nfc(text) {
        text.to_owned()
    } else {
        text.nfc().collect()
    }
}
