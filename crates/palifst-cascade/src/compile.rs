//! Derives every cell of every root, for the build.

use std::collections::BTreeMap;

use crate::error::Error;
use crate::grammar::{Grammar, both};
use crate::history::Move;
use crate::load::load;
use crate::run::Run;
use crate::store::{self, Recipe};

/// A compiled grammar.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Compiled {
    /// What [`Derivations::open`](crate::Derivations::open) reads.
    pub bytes: Vec<u8>,
    /// Every derived form, root by root and cell by cell.
    pub forms: Vec<DerivedForm>,
}

/// A form that the rules derive.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct DerivedForm {
    /// The form, in NFC.
    pub form: String,
    /// The root or stem as dictionaries cite it.
    pub root: String,
    /// The root's meaning.
    pub gloss: String,
    /// Universal Dependencies features, sorted and joined by `|`.
    pub features: String,
    /// The affix, when the form is a stem that has yet to be declined.
    pub stem_affix: Option<String>,
}

/// Compiles one language's `*.xml` rule files and `*.tsv` root lists, given as
/// `(path, text)`. Files are read in the order of their names, and the result
/// does not depend on the folder they are in.
///
/// # Errors
///
/// Names the file and line of a malformed element or row, of a rule that loops
/// or forks past the limits, and of a rule whose example does not use it.
pub fn compile(files: &[(&str, &str)]) -> Result<Compiled, Error> {
    let mut files = files.to_vec();
    files.sort_by_key(|&(path, text)| (file_name(path), text));
    let grammar = load(&files)?;
    for rule in &grammar.rules {
        for pattern in rule.conditions.patterns() {
            pattern.machine().map_err(|cause| rule.error(cause))?;
        }
    }
    let (forms, recipes) = derive_all(&grammar)?;
    check_examples(&grammar, &recipes)?;
    for (path, _) in &mut files {
        *path = file_name(path);
    }
    let bytes = store::write(&files, &recipes)?;
    Ok(Compiled { bytes, forms })
}

fn file_name(path: &str) -> &str {
    path.rsplit(['/', '\\']).next().unwrap_or(path)
}

type Recipes = BTreeMap<String, Vec<Recipe>>;

fn derive_all(grammar: &Grammar) -> Result<(Vec<DerivedForm>, Recipes), Error> {
    let (mut forms, mut recipes) = (Vec::new(), Recipes::new());
    let for_cells: Vec<_> = (grammar.cells.iter())
        .map(|cell| grammar.rules_for_cell(cell))
        .collect();
    for (root_id, root) in grammar.roots.iter().enumerate() {
        let for_root = grammar.rules_for_root(root);
        let forms_before = forms.len();
        for (cell_id, cell) in grammar.cells.iter().enumerate() {
            if !cell.roots[root_id] {
                continue;
            }
            let enabled = both(&for_root, &for_cells[cell_id]);
            for path in Run::new(grammar, root, cell, &enabled).finish()? {
                let form = path.state.form(&grammar.alphabet);
                let known = recipes.entry(form.clone()).or_default();
                if (known.last()).is_some_and(|last| (last.root, last.cell) == (root_id, cell_id)) {
                    continue;
                }
                known.push(Recipe {
                    root: root_id,
                    cell: cell_id,
                    moves: path.history.moves(),
                });
                forms.push(DerivedForm {
                    form,
                    root: root.name.clone(),
                    gloss: root.gloss.clone(),
                    features: cell.features.clone(),
                    stem_affix: cell.stem_affix.clone(),
                });
            }
        }
        if forms.len() == forms_before {
            let (name, class) = (&root.name, &root.class);
            return Err((root.place).error(format!("{name} of class {class} gives no form")));
        }
    }
    Ok((forms, recipes))
}

fn check_examples(grammar: &Grammar, recipes: &Recipes) -> Result<(), Error> {
    for (id, rule) in grammar.rules.iter().enumerate() {
        let applied = Move {
            rule: id,
            applied: true,
        };
        for example in &rule.examples {
            let underived = || rule.error(format!("the example `{example}` is not derived"));
            let found = recipes.get(example).ok_or_else(underived)?;
            if !found.iter().any(|recipe| recipe.moves.contains(&applied)) {
                return Err(rule.error(format!("the example `{example}` does not use the rule")));
            }
        }
    }
    Ok(())
}
