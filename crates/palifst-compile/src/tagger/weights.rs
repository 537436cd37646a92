//! A line of `tagger.tsv`: a feature and its weight, or an attribute, a slot and facets' weights.

use super::{one_of, weight};
use palifst_core::tagger::internal::{FACETS, ModelBuilder, SLOTS, cell_named};

pub(super) fn read_line(line: &str, builder: &mut ModelBuilder) -> Result<(), String> {
    let columns: Vec<_> = line.split('\t').map(str::trim).collect();
    let name: Vec<_> = columns[0].split_whitespace().collect();
    match columns[1..] {
        [number] => match cell_named(&name) {
            Some(cell) => builder.add_cell(cell?, weight(number)?),
            None => builder.add_scalar(&name, weight(number)?),
        },
        [slot, facets] => {
            let facet = |pair: &str| {
                let wrong = || format!("expected a facet and its weight, as Acc=0.5, not `{pair}`");
                let (facet, number) = pair.split_once('=').ok_or_else(wrong)?;
                Ok((one_of(&FACETS, facet)?, weight(number)?))
            };
            let facets: Result<Vec<_>, String> = facets.split_whitespace().map(facet).collect();
            builder.add_row(&name, one_of(&SLOTS, slot)?, &facets?);
        }
        _ => {
            let found = columns.len();
            return Err(format!(
                "expected 2 or 3 columns separated by tabs, found {found}"
            ));
        }
    }
    Ok(())
}
