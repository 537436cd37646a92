//! An inflection laid out as the tables of a printed grammar.

use crate::tag::plain_words;
use crate::{Form, Inflection};

/// One table: a gender's cases, or a tense's persons, by number.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Grid<'i, 'a> {
    /// What all its forms share, in plain words.
    pub title: String,
    /// The headings, such as `singular`. Forms with no number have one empty heading.
    pub columns: Vec<&'a str>,
    /// The rows.
    pub rows: Vec<GridRow<'i, 'a>>,
}

/// A row of a [`Grid`].
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct GridRow<'i, 'a> {
    /// The case or person, in plain words.
    pub label: String,
    /// The forms under each column, the rare ones last.
    pub cells: Vec<Vec<&'i Form<'a>>>,
}

struct Place<'a> {
    title: String,
    row: String,
    column: &'a str,
}

impl<'a> Place<'a> {
    fn of(form: &Form<'a>) -> Self {
        let value = |wanted| form.tag.grammar().find(|(name, _)| *name == wanted);
        let row = value("case").or(value("person"));
        let rest = form
            .tag
            .grammar()
            .filter(|&feature| Some(feature) != row && !matches!(feature.0, "number" | "mark"));
        Self {
            title: rest
                .map(|(name, value)| plain_words(name, value))
                .collect::<Vec<_>>()
                .join(" "),
            row: row
                .map(|(name, value)| plain_words(name, value))
                .unwrap_or_default(),
            column: value("number").map_or("", |number| number.1),
        }
    }
}

fn index_of<T>(list: &mut Vec<T>, is_it: impl Fn(&T) -> bool, new: impl FnOnce() -> T) -> usize {
    list.iter().position(is_it).unwrap_or_else(|| {
        list.push(new());
        list.len() - 1
    })
}

impl<'a> Inflection<'a> {
    /// The forms as tables.
    pub fn grids(&self) -> Vec<Grid<'_, 'a>> {
        let mut grids: Vec<Grid<'_, 'a>> = Vec::new();
        for form in &self.forms {
            let Place { title, row, column } = Place::of(form);
            let new_grid = || Grid {
                title: title.clone(),
                columns: Vec::new(),
                rows: Vec::new(),
            };
            let grid = index_of(&mut grids, |grid| grid.title == title, new_grid);
            let Grid { columns, rows, .. } = &mut grids[grid];
            let column = index_of(columns, |&heading| heading == column, || column);
            let row = index_of(
                rows,
                |r| r.label == row,
                || GridRow {
                    label: row.clone(),
                    cells: Vec::new(),
                },
            );
            rows.iter_mut()
                .for_each(|row| row.cells.resize(columns.len(), Vec::new()));
            rows[row].cells[column].push(form);
        }
        grids
    }
}
