//! Root lists: tab-separated, with a header that names the columns.

use std::collections::HashSet;

use crate::error::{Error, Place};
use crate::grammar::{Grammar, Root};

const COLUMNS: [&str; 5] = ["root", "class", "sounds", "gloss", "attributes"];
const REQUIRED: usize = 4;

pub(super) fn read(path: &str, text: &str, grammar: &mut Grammar) -> Result<(), Error> {
    let text = text.replace("\r\n", "\n");
    let mut rows = (1..)
        .zip(text.split(['\n', '\r']))
        .map(|(line, row)| (Place::new(path, line), fields(row)))
        .filter(|(_, row)| row.iter().any(|f| !f.is_empty()) && !row[0].starts_with('#'));
    let Some((place, header)) = rows.next() else {
        return Ok(());
    };
    let columns = COLUMNS.map(|name| header.iter().position(|h| h.eq_ignore_ascii_case(name)));
    if let Some(missing) = columns[..REQUIRED].iter().position(Option::is_none) {
        let (missing, all) = (COLUMNS[missing], COLUMNS.join(", "));
        return Err(place.error(format!(
            "the header has no column `{missing}`; expected {all}, separated by tabs"
        )));
    }

    let mut seen = HashSet::new();
    for (place, row) in rows {
        if row.iter().skip(header.len()).any(|field| !field.is_empty()) {
            return Err(place.error("the row has more columns than the header"));
        }
        let values = columns.map(|column| column.and_then(|c| row.get(c).copied()).unwrap_or(""));
        if let Some(empty) = values[..REQUIRED].iter().position(|value| value.is_empty()) {
            return Err(place.error(format!("the column `{}` is empty", COLUMNS[empty])));
        }
        let [name, class, sounds, gloss, attributes] = values;
        if !seen.insert((name, class, sounds)) {
            return Err(place.error(format!("{name} of class {class} is listed twice")));
        }
        let fail = |cause: String| place.error(cause);
        let sounds = grammar.alphabet.read(sounds).map_err(fail)?;
        let attributes = grammar.names.give(attributes).map_err(fail)?;
        grammar.roots.push(Root {
            name: name.to_owned(),
            class: class.to_owned(),
            gloss: gloss.to_owned(),
            sounds,
            attributes,
            place,
        });
    }
    Ok(())
}

/// The fields of a row, without the padding and quotes that spreadsheets add.
fn fields(row: &str) -> Vec<&str> {
    fn bare(field: &str) -> &str {
        let field = field.trim();
        let unquoted = field.strip_prefix('"').and_then(|f| f.strip_suffix('"'));
        unquoted.unwrap_or(field).trim()
    }
    row.split('\t').map(bare).collect()
}
