//! A loaded grammar: its elements, its cells and its cascade.

use std::ops::Range;

use crate::alphabet::{Alphabet, Letter};
use crate::attributes::{Attributes, Names};
use crate::error::Origin;
use crate::pattern::NamePattern;
use crate::rule::Rule;

/// Rules are numbered in the order of the files.
pub(crate) type RuleId = usize;
pub(crate) type MorphemeId = usize;

#[derive(Debug, Default)]
pub(crate) struct Grammar {
    pub alphabet: Alphabet,
    pub names: Names,
    pub morphemes: Vec<Morpheme>,
    pub roots: Vec<Root>,
    pub cells: Vec<Cell>,
    pub rules: Vec<Rule>,
    pub cascade: Vec<Node>,
}

/// An affix or other element that rules can bring in.
#[derive(Debug)]
pub(crate) struct Morpheme {
    pub name: String,
    pub sounds: Vec<Letter>,
    pub attributes: Attributes,
    /// The cells for which it is picked from a series of endings.
    pub morphid: Option<NamePattern>,
}

/// The element that a derivation starts from.
#[derive(Debug)]
pub(crate) struct Root {
    pub name: String,
    pub class: String,
    pub gloss: String,
    pub sounds: Vec<Letter>,
    pub attributes: Attributes,
    pub place: Origin,
}

/// What a derivation is to express.
#[derive(Clone, Debug, Default)]
pub(crate) struct Cell {
    pub lexid: String,
    pub morphid: String,
    pub features: String,
    pub stem_affix: Option<String>,
    /// Whether each root has this cell.
    pub roots: Vec<bool>,
}

/// A part of the cascade, with the numbers of all the rules inside it.
#[derive(Debug)]
pub(crate) struct Node {
    pub rules: Range<RuleId>,
    pub kind: NodeKind,
}

#[derive(Debug)]
pub(crate) enum NodeKind {
    Rule,
    Block(Block),
    /// Runs again until nothing applies.
    Repeat(Vec<Node>),
    /// Settles the look-ahead that the given rule opened.
    Judge(RuleId),
}

/// At each morpheme, the first exception that applies keeps the general rules away.
#[derive(Debug)]
pub(crate) struct Block {
    pub exceptions: Vec<Node>,
    pub general: Vec<Node>,
}

impl Grammar {
    /// For each rule, whether its conditions on the root hold.
    pub fn rules_for_root(&self, root: &Root) -> Vec<bool> {
        let admits = |rule: &Rule| rule.scope.admits_root(root);
        self.rules.iter().map(admits).collect()
    }

    /// For each rule, whether its conditions on the cell hold.
    pub fn rules_for_cell(&self, cell: &Cell) -> Vec<bool> {
        let admits = |rule: &Rule| rule.scope.admits_cell(cell);
        self.rules.iter().map(admits).collect()
    }
}

/// The rules that are in both sets.
pub(crate) fn both(first: &[bool], second: &[bool]) -> Vec<bool> {
    first.iter().zip(second).map(|(a, b)| a & b).collect()
}
