//! `<cells>`: every combination of one tag from each axis is a cell.

use super::definitions::Definitions;
use crate::error::Error;
use crate::grammar::{Cell, Grammar};
use crate::pattern::NamePattern;
use palifst_source::xml::Element;

const MAX_CELLS: usize = 100_000;

pub(super) fn read(
    element: &Element<'_>,
    definitions: &Definitions,
    grammar: &mut Grammar,
) -> Result<(), Error> {
    element.allow_only("lexid vlexid root features stem c")?;
    let classes = definitions.parse(element, "vlexid", NamePattern::new)?;
    let names = definitions.parse(element, "root", NamePattern::new)?;
    let roots = grammar.roots.iter().map(|root| {
        classes.as_ref().is_none_or(|p| p.matches(&root.class))
            && names.as_ref().is_none_or(|p| p.matches(&root.name))
    });
    let mut cells = vec![Cell {
        lexid: element.require("lexid")?.to_owned(),
        morphid: String::new(),
        features: with_features("", element)?,
        stem_affix: element.get("stem").map(str::to_owned),
        roots: roots.collect(),
    }];
    for axis in &element.children {
        let tags = &axis.named_as("axis")?.children;
        if cells.len() * tags.len() > MAX_CELLS {
            return Err(axis.error(format!("more than {MAX_CELLS} cells")));
        }
        cells = (cells.iter())
            .flat_map(|cell| tags.iter().map(|tag| with_tag(cell, tag)))
            .collect::<Result<_, _>>()?;
    }
    if element.children.is_empty() {
        (cells.iter_mut()).for_each(|cell| cell.morphid = cell.lexid.clone());
    }
    grammar.cells.append(&mut cells);
    Ok(())
}

fn with_tag(cell: &Cell, tag: &Element<'_>) -> Result<Cell, Error> {
    tag.named_as("tag")?.allow_only("id features")?;
    let morphid = format!("{} {}", cell.morphid, tag.require("id")?);
    Ok(Cell {
        morphid: morphid.trim_start().to_owned(),
        features: with_features(&cell.features, tag)?,
        ..cell.clone()
    })
}

/// Adds the element's features, keeping the order of Universal Dependencies.
fn with_features(features: &str, element: &Element<'_>) -> Result<String, Error> {
    let added = element.get("features").unwrap_or_default();
    let mut all: Vec<&str> = features.split('|').chain(added.split('|')).collect();
    all.retain(|feature| !feature.is_empty());
    if let Some(bad) = all.iter().find(|feature| !feature.contains('=')) {
        return Err(element.error(format!("the feature `{bad}` is not Name=Value")));
    }
    all.sort_by_key(|feature| feature.to_lowercase());
    Ok(all.join("|"))
}
