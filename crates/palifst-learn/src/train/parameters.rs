//! The weights under training, in one list: the tables' cells, the scalars and then the rows.

use super::examples::{Examples, Inventory};
use super::raw::{PRIOR_GROUPS, Priors};
use palifst_core::tagger::internal::{FACETS, Model, SLOTS, TABLE_CELLS, UNIT, cell_name};
use std::collections::BTreeMap;
use std::fmt::Write;

/// How much the counts from raw text weigh if no labels say otherwise.
const FIRST_SCALE: f32 = 0.3;
const LEAST_WEIGHT: f32 = 0.06;
const LARGEST_WEIGHT: f32 = 20.0;

#[derive(Debug, Clone, Copy, Default)]
pub(super) struct Parameter {
    pub learnt: f32,
    /// What the base gives.
    pub fixed: f32,
    /// What raw text suggests, to be multiplied by the scale of its group.
    pub prior: f32,
    pub group: u8,
}

pub(super) struct Parameters<'t> {
    inventory: &'t Inventory,
    priors: &'t Priors,
    pub all: Vec<Parameter>,
    pub scales: [f32; PRIOR_GROUPS],
}

impl<'t> Parameters<'t> {
    pub fn new(examples: &'t Examples, base: Model<'_>, priors: &'t Priors) -> Self {
        let inventory = &examples.inventory;
        let parameter = |fixed: i32, (group, prior): (u8, f32)| Parameter {
            learnt: 0.0,
            fixed: fixed as f32 * UNIT,
            prior,
            group,
        };
        let mut all = Vec::new();
        for cell in 0..TABLE_CELLS {
            let prior = priors.cells.get(&cell).copied();
            all.push(parameter(base.cell(cell), prior.unwrap_or_default()));
        }
        for scalar in 0..inventory.scalars.len() as u32 {
            let fixed = base.scalar(&inventory.scalars.pieces(scalar));
            all.push(parameter(fixed.into(), (0, 0.0)));
        }
        for &(attribute, slot) in &inventory.rows {
            let names = &inventory.attributes;
            let fixed = base.row(base.attribute(&names.pieces(attribute)), slot);
            let prior = priors.rows.get(&(names.name(attribute).to_owned(), slot));
            all.extend((0..FACETS.len()).map(|facet| {
                let fixed = fixed[facet].get().into();
                parameter(fixed, prior.map_or((0, 0.0), |p| (p.0, p.1[facet])))
            }));
        }
        Self {
            inventory,
            priors,
            all,
            scales: [FIRST_SCALE; PRIOR_GROUPS],
        }
    }

    #[inline]
    pub fn scalar(&self, scalar: u32) -> usize {
        TABLE_CELLS + scalar as usize
    }

    #[inline]
    pub fn facet(&self, row: u32, facet: usize) -> usize {
        TABLE_CELLS + self.inventory.scalars.len() + row as usize * FACETS.len() + facet
    }

    #[inline]
    pub fn weight(&self, at: usize) -> f32 {
        self.all[at].fixed + self.added(at)
    }

    /// What the file adds to the base.
    #[inline]
    fn added(&self, at: usize) -> f32 {
        let parameter = &self.all[at];
        parameter.learnt + self.scales[usize::from(parameter.group)] * parameter.prior
    }

    /// The lines of `tagger.tsv`, sorted by name, less weights that are too small to matter.
    pub fn to_text(&self) -> String {
        let shown = |weight: f32| {
            (weight.abs() >= LEAST_WEIGHT).then(|| weight.clamp(-LARGEST_WEIGHT, LARGEST_WEIGHT))
        };
        let cells = (0..TABLE_CELLS).map(|cell| (cell_name(cell).join(" "), self.added(cell)));
        let names = &self.inventory.scalars;
        let scalar = |n: u32| (names.name(n).to_owned(), self.added(self.scalar(n)));
        let single: BTreeMap<_, _> = cells.chain((1..names.len() as u32).map(scalar)).collect();
        let mut text = String::new();
        for (name, weight) in single {
            if let Some(weight) = shown(weight) {
                writeln!(text, "{name}\t{weight:.2}").ok();
            }
        }
        for ((name, slot), row) in self.rows() {
            let facet = |(facet, weight)| Some(format!("{facet}={:.2}", shown(weight)?));
            let facets: Vec<_> = FACETS.iter().zip(row).filter_map(facet).collect();
            if !facets.is_empty() {
                writeln!(text, "{name}\t{}\t{}", SLOTS[slot], facets.join(" ")).ok();
            }
        }
        text
    }

    /// The rows of the labelled sentences, and those that only raw text has.
    fn rows(&self) -> BTreeMap<(&str, usize), [f32; FACETS.len()]> {
        let mut rows = BTreeMap::new();
        for ((name, slot), (group, prior)) in &self.priors.rows {
            let scale = self.scales[usize::from(*group)];
            rows.insert((&**name, *slot), prior.map(|prior| scale * prior));
        }
        for (&(attribute, slot), row) in self.inventory.rows.iter().zip(0..) {
            let weights = std::array::from_fn(|facet| self.added(self.facet(row, facet)));
            rows.insert((self.inventory.attributes.name(attribute), slot), weights);
        }
        rows
    }
}
