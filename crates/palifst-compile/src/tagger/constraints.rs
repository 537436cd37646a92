//! `constraints.txt`: what a grammarian knows of context, as weights that training starts from.

use super::{one_of, weight};
use crate::sources::File;
use palifst_core::tagger::internal::{FACETS, ModelBuilder, SLOTS, cell_named};
use palifst_source::Result;

const FORM: &str = "expected `prefer FACET... by WEIGHT if SLOT... is LEMMA...`, the same with \
                    `avoid`, or `prefer TABLE VALUE... by WEIGHT`";

pub(super) fn read(file: &File, builder: &mut ModelBuilder) -> Result<()> {
    for (place, line) in file.lines().filter(|(_, line)| !line.starts_with('>')) {
        read_rule(line, builder).map_err(|cause| place.error(cause))?;
    }
    Ok(())
}

/// The words before and after a keyword. Neither side is empty.
fn around<'w, 't>(words: &'w [&'t str], keyword: &str) -> Result<[&'w [&'t str]; 2], String> {
    let at = words.iter().position(|&word| word == keyword);
    let at = at.filter(|&at| 0 < at && at + 1 < words.len());
    at.map(|at| [&words[..at], &words[at + 1..]])
        .ok_or_else(|| FORM.to_owned())
}

fn read_rule(line: &str, builder: &mut ModelBuilder) -> Result<(), String> {
    let words: Vec<_> = line.split_whitespace().collect();
    let (sign, words) = match &words[..] {
        ["prefer", rest @ ..] => (1, rest),
        ["avoid", rest @ ..] => (-1, rest),
        _ => return Err(FORM.to_owned()),
    };
    let [favoured, rest] = around(words, "by")?;
    let weight = sign * weight(rest[0])?;
    let (slots, lemmas) = match &rest[1..] {
        [] => {
            builder.add_cell(cell_named(favoured).ok_or(FORM)??, weight);
            return Ok(());
        }
        ["if", condition @ ..] => around(condition, "is")?.into(),
        _ => return Err(FORM.to_owned()),
    };
    let facets = favoured.iter().map(|f| Ok((one_of(&FACETS, f)?, weight)));
    let facets = facets.collect::<Result<Vec<_>, String>>()?;
    for slot in slots {
        let slot = one_of(&SLOTS, slot)?;
        for lemma in lemmas {
            builder.add_row(&["lemma", lemma], slot, &facets);
        }
    }
    Ok(())
}
