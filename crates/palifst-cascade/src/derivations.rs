//! Answers questions from compiled derivations.

use std::fmt;

use crate::derivation::Derivation;
use crate::error::Error;
use crate::grammar::{Cell, Grammar, both};
use crate::load::{load, normalize};
use crate::run::Run;
use crate::store::{Recipe, Store, damaged};
use crate::trace::trace;

/// A language's rules, and the index of the forms that they derive.
pub struct Derivations<'a> {
    store: Store<'a>,
    grammar: Grammar,
}

impl<'a> Derivations<'a> {
    /// Opens [`Compiled::bytes`](crate::Compiled::bytes). This reads the rules,
    /// so keep the result for as long as there are words to derive.
    ///
    /// # Errors
    ///
    /// Fails when the bytes are damaged or come from another version.
    pub fn open(bytes: &'a [u8]) -> Result<Self, Error> {
        let store = Store::open(bytes)?;
        let grammar = load(&store.files)?;
        Ok(Self { store, grammar })
    }

    /// Looks a word up and replays its rules, once for each root and cell that
    /// give it. A word that the rules do not derive has no derivations.
    ///
    /// # Errors
    ///
    /// Fails when the stored rule numbers do not lead to the word.
    pub fn of_word(&self, word: &str) -> Result<Vec<Derivation>, Error> {
        let word = normalize(word.trim());
        let recipes = self.store.recipes(&word)?;
        let replay = |recipe| self.replay(recipe, &word);
        recipes.iter().map(replay).collect()
    }

    /// Runs the rules forwards from a root, for every cell that has all of
    /// `features`, such as `Person=3|Number=Sing`. Commas and spaces separate
    /// features too, case is ignored, and no features means every cell.
    ///
    /// # Errors
    ///
    /// Fails on a feature that no cell has. An unknown root has no derivations.
    pub fn of_root(&self, root: &str, features: &str) -> Result<Vec<Derivation>, Error> {
        let grammar = &self.grammar;
        let name = normalize(root.trim().trim_start_matches('√'));
        let cells = self.cells_with(features)?;
        let mut found: Vec<Derivation> = Vec::new();
        for (id, root) in grammar.roots.iter().enumerate() {
            if root.name != name {
                continue;
            }
            let for_root = grammar.rules_for_root(root);
            for cell in cells.iter().filter(|cell| cell.roots[id]) {
                let enabled = both(&for_root, &grammar.rules_for_cell(cell));
                let earlier_cells = found.len();
                for path in Run::new(grammar, root, cell, &enabled).traced().finish()? {
                    let form = path.state.form(&grammar.alphabet);
                    if found[earlier_cells..].iter().all(|d| d.form != form) {
                        found.push(trace(grammar, root, cell, &path));
                    }
                }
            }
        }
        Ok(found)
    }

    /// The roots and stems that derivations start from, sorted, each once.
    pub fn roots(&self) -> Vec<&str> {
        let mut names: Vec<&str> = self.grammar.roots.iter().map(|r| &*r.name).collect();
        names.sort_unstable();
        names.dedup();
        names
    }

    fn replay(&self, recipe: &Recipe, word: &str) -> Result<Derivation, Error> {
        let grammar = &self.grammar;
        let root = grammar.roots.get(recipe.root).ok_or_else(damaged)?;
        let cell = grammar.cells.get(recipe.cell).ok_or_else(damaged)?;
        let mut enabled = vec![false; grammar.rules.len()];
        for step in &recipe.moves {
            *enabled.get_mut(step.rule).ok_or_else(damaged)? = true;
        }
        let run = |enabled: &[bool]| {
            let paths = Run::new(grammar, root, cell, enabled).traced().finish();
            paths.ok()?.into_iter().find(|path| {
                path.history.moves() == recipe.moves && path.state.form(&grammar.alphabet) == word
            })
        };
        // A look-ahead may have been decided by what the moves do not record: a rule that acted on
        // another path, or a judge that is not for this root or cell. Then it takes the full run.
        let suited = || both(&grammar.rules_for_root(root), &grammar.rules_for_cell(cell));
        let path = run(&enabled).or_else(|| run(&suited()));
        Ok(trace(grammar, root, cell, &path.ok_or_else(damaged)?))
    }

    fn cells_with(&self, features: &str) -> Result<Vec<&Cell>, Error> {
        let all = &self.grammar.cells;
        let mut cells: Vec<&Cell> = all.iter().collect();
        for wanted in features.split(['|', ',', ' ']).filter(|f| !f.is_empty()) {
            let has =
                |cell: &Cell| (cell.features.split('|')).any(|f| f.eq_ignore_ascii_case(wanted));
            if !all.iter().any(has) {
                let mut known: Vec<&str> = all.iter().flat_map(|c| c.features.split('|')).collect();
                known.sort_unstable();
                known.dedup();
                let known = known.join(", ");
                return Err(Error::in_no_file(format!(
                    "no derivation has the feature `{wanted}`; the features are {known}"
                )));
            }
            cells.retain(|cell| has(cell));
        }
        Ok(cells)
    }
}

impl fmt::Debug for Derivations<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Derivations")
            .field("roots", &self.grammar.roots.len())
            .field("rules", &self.grammar.rules.len())
            .finish_non_exhaustive()
    }
}
