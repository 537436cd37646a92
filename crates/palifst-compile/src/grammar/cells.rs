//! Flattens a paradigm's nested nodes, and the paradigms that it uses, into cells.

use super::features::{Bundle, Features};
use super::paradigms::{DefaultPart, Paradigms};
use crate::alphabet::Letters;
use palifst_source::xml::Element;
use palifst_source::{At, Result};
use std::collections::HashSet;

const MOST_CELLS: usize = 20_000;
const LONGEST_CHAIN: usize = 32;

/// An ending with its features.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(crate) struct Cell {
    pub ending: Vec<u8>,
    /// The change that the stem undergoes, from 1.
    pub change: u8,
    pub bundle: Bundle,
}

#[derive(Clone, Default)]
pub(crate) struct Contents {
    pub cells: Vec<Cell>,
    pub defaults: Vec<DefaultPart>,
}

pub(crate) struct Resolver<'a> {
    paradigms: &'a Paradigms<'a>,
    /// The element of each paradigm but the first.
    nodes: &'a [&'a Element<'a>],
    features: &'a Features,
    letters: &'a Letters<'a>,
    done: Vec<Option<Contents>>,
    under_way: Vec<usize>,
}

impl<'a> Resolver<'a> {
    pub fn resolve_all(
        paradigms: &'a Paradigms<'a>,
        nodes: &'a [&'a Element<'a>],
        features: &'a Features,
        letters: &'a Letters<'a>,
    ) -> Result<Vec<Contents>> {
        let mut resolver = Self {
            paradigms,
            nodes,
            features,
            letters,
            done: vec![None; nodes.len()],
            under_way: Vec::new(),
        };
        (0..nodes.len())
            .map(|index| resolver.resolve(index))
            .collect()
    }

    fn resolve(&mut self, index: usize) -> Result<Contents> {
        let node = self.nodes[index];
        if let Some(contents) = &self.done[index] {
            return Ok(contents.clone());
        } else if self.under_way.contains(&index) || self.under_way.len() == LONGEST_CHAIN {
            return Err(node.place.error(format!(
                "paradigm `{}` uses itself, or is used through too many others",
                node.require("name")?
            )));
        }
        self.under_way.push(index);
        let mut contents = self.children(node)?;
        self.under_way.pop();
        let mut seen = HashSet::new();
        contents.cells.retain(|cell| seen.insert(cell.clone()));
        self.done[index] = Some(contents.clone());
        Ok(contents)
    }

    fn children(&mut self, node: &Element<'_>) -> Result<Contents> {
        if let Some(word) = node.text.split_whitespace().next() {
            return Err(node
                .place
                .error(format!("`{word}` must be inside an <ending>")));
        }
        let mut all = Contents::default();
        for child in &node.children {
            let contents = match &*child.name {
                "ending" => self.endings(child)?,
                "default" => self.defaults(child)?,
                "use" => self.reuse(child)?,
                _ => self.feature_node(child)?,
            };
            all.cells.extend(contents.cells);
            all.defaults.extend(contents.defaults);
            check_size(all.cells.len() + all.defaults.len(), child)?;
        }
        Ok(all)
    }

    fn feature_node(&mut self, node: &Element<'_>) -> Result<Contents> {
        node.allow_only("type")?;
        let Contents {
            cells: inner,
            defaults,
        } = self.children(node)?;
        let mut cells = Vec::new();
        for value in words_or_empty(node.get("type").unwrap_or_default()) {
            let feature = self.features.find(&node.name, value).at(node.place)?;
            cells.extend(inner.iter().map(|cell| Cell {
                bundle: self.features.with(&[feature], &cell.bundle),
                ..cell.clone()
            }));
            check_size(cells.len(), node)?;
        }
        Ok(Contents { cells, defaults })
    }

    fn endings(&self, leaf: &Element<'_>) -> Result<Contents> {
        leaf.allow_only("mark change")?;
        let (bundle, change) = (self.mark(leaf)?, self.change(leaf)?);
        let cells = self.texts(leaf)?.into_iter().map(|ending| Cell {
            ending,
            change,
            bundle: bundle.clone(),
        });
        Ok(Contents {
            cells: cells.collect(),
            defaults: Vec::new(),
        })
    }

    fn defaults(&self, leaf: &Element<'_>) -> Result<Contents> {
        leaf.allow_only("part change unless-listed paradigm")?;
        let part = self.paradigms.part(leaf.require("part")?).at(leaf.place)?;
        let chosen = leaf
            .get("paradigm")
            .map(|name| self.paradigms.find(name))
            .transpose()
            .at(leaf.place)?;
        let (change, unless_listed) =
            (self.change(leaf)?, leaf.get("unless-listed") == Some("yes"));
        let mut defaults = Vec::new();
        for ending in self.texts(leaf)? {
            // Chosen by the ending alone, so that the letters of a stem cannot mislead it.
            let paradigm = self.paradigms.fitting(part, chosen, &ending).or(chosen);
            defaults.push(DefaultPart {
                part,
                ending,
                change,
                unless_listed,
                paradigm,
            });
        }
        Ok(Contents {
            cells: Vec::new(),
            defaults,
        })
    }

    fn reuse(&mut self, leaf: &Element<'_>) -> Result<Contents> {
        leaf.allow_only("paradigm stem except mark change")?;
        let paradigm = self
            .paradigms
            .find(leaf.require("paradigm")?)
            .at(leaf.place)?;
        let mut contents = paradigm
            .checked_sub(1)
            .map(|index| self.resolve(index))
            .transpose()?
            .unwrap_or_default();
        for choice in leaf
            .get("except")
            .unwrap_or_default()
            .split(';')
            .filter(|choice| !choice.trim().is_empty())
        {
            let features = self.features.find_all(choice).at(leaf.place)?;
            contents
                .cells
                .retain(|cell| !features.iter().all(|feature| cell.bundle.contains(feature)));
        }
        let stem = self
            .letters
            .encode(leaf.get("stem").unwrap_or_default())
            .at(leaf.place)?;
        let (mark, outer) = (self.mark(leaf)?, self.change(leaf)?);
        let cells = contents.cells.iter_mut().map(|cell| {
            cell.bundle = self.features.with(&mark, &cell.bundle);
            (&mut cell.ending, &mut cell.change)
        });
        for (ending, change) in cells.chain(
            contents
                .defaults
                .iter_mut()
                .map(|part| (&mut part.ending, &mut part.change)),
        ) {
            if *change != 0 && outer != 0 && *change != outer {
                return Err(leaf
                    .place
                    .error("this changes a stem that the used paradigm changes too"));
            }
            (*ending, *change) = (self.letters.concat(&stem, ending), outer.max(*change));
        }
        Ok(contents)
    }

    fn texts(&self, leaf: &Element<'_>) -> Result<Vec<Vec<u8>>> {
        if let Some(child) = leaf.children.first() {
            return Err(child
                .place
                .error(format!("<{}> holds only letters", leaf.name)));
        }
        words_or_empty(&leaf.text)
            .map(|text| self.letters.encode(text))
            .collect::<Result<_, _>>()
            .at(leaf.place)
    }

    fn mark(&self, leaf: &Element<'_>) -> Result<Bundle> {
        leaf.get("mark")
            .iter()
            .map(|mark| self.features.find("mark", mark))
            .collect::<Result<_, _>>()
            .at(leaf.place)
    }

    fn change(&self, leaf: &Element<'_>) -> Result<u8> {
        leaf.get("change")
            .map_or(Ok(0), |name| self.paradigms.change(name))
            .at(leaf.place)
    }
}

fn words_or_empty(text: &str) -> impl Iterator<Item = &str> {
    text.split_whitespace()
        .chain(text.trim().is_empty().then_some(""))
}

fn check_size(cells: usize, element: &Element<'_>) -> Result<()> {
    match cells > MOST_CELLS {
        true => Err(element
            .place
            .error(format!("a paradigm may have {MOST_CELLS} cells at most"))),
        false => Ok(()),
    }
}
