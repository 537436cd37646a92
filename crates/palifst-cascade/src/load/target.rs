//! Targets: letters, references such as `$0`, and calls such as `%(guṇa $2)`.

use std::sync::Arc;

use super::definitions::Definitions;
use crate::alphabet::Alphabet;
use crate::rule::{Piece, Reference};

pub(super) fn read(
    text: &str,
    alphabet: &Alphabet,
    definitions: &Definitions,
) -> Result<Vec<Piece>, String> {
    let mut pieces = Vec::new();
    let mut rest = text.trim();
    while !rest.is_empty() {
        let (piece, after) = if let Some(call) = rest.strip_prefix("%(") {
            let (call, after) = call.split_once(')').ok_or("`%(` is never closed")?;
            let (name, argument) = call.split_once(' ').unwrap_or((call, "$0"));
            let mapping = definitions.mapping(name)?;
            (Piece::Copy(reference(argument.trim())?, mapping), after)
        } else if rest.starts_with('$') {
            let (name, after) = rest.split_at_checked(2).unwrap_or((rest, ""));
            (Piece::Copy(reference(name)?, Arc::default()), after)
        } else {
            let (letter, after) = alphabet.take(rest)?;
            (Piece::Letter(letter), after)
        };
        pieces.push(piece);
        rest = after.trim_start();
    }
    Ok(pieces)
}

fn reference(name: &str) -> Result<Reference, String> {
    match name.as_bytes() {
        b"$0" => Ok(Reference::Source),
        b"$L" => Ok(Reference::Left),
        b"$R" => Ok(Reference::Right),
        [b'$', digit @ b'1'..=b'9'] => Ok(Reference::Nth(usize::from(digit - b'1'))),
        _ => Err(format!("`{name}` is none of $0 to $9, $L and $R")),
    }
}
