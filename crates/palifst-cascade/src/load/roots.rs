//! Root lists: tables with a header that names the columns.

use std::collections::HashSet;

use palifst_source::table::{self, Row};

use crate::error::{Error, Origin};
use crate::grammar::{Grammar, Root};

const COLUMNS: [&str; 5] = ["root", "class", "sounds", "gloss", "attributes"];
const REQUIRED: usize = 4;

pub(super) fn read(path: &str, text: &str, grammar: &mut Grammar) -> Result<(), Error> {
    let text = text.replace("\r\n", "\n").replace('\r', "\n");
    let rows = table::read(path, &text, COLUMNS, REQUIRED)?;
    let mut seen = HashSet::new();
    for &Row { place, ref cells } in &rows {
        let values = cells.each_ref().map(|cell| &**cell);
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
            place: Origin::of(place),
        });
    }
    Ok(())
}
