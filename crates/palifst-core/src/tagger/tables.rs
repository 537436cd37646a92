//! The weights that belong to no word. They lie in dense tables, one after another.

use super::shape::{AGREEMENTS, FORMS, KINDS, NUMBERS};

/// What stands between two inflected words, the weakest first.
pub(super) const GAPS: [&str; 5] = ["nothing", "particle", "conjunction", "vocative", "mark"];
const SIDES: [&str; 2] = ["before", "after"];
const RHYMES: [&str; 2] = ["unlike", "alike"];
const DISTANCES: [&str; 3] = ["1", "2", "3"];
/// Whether another word could agree with a reading, and whether it then has no other case.
const ECHOES: [&str; 4] = ["cannot", "case", "can", "must"];

type Axes = &'static [&'static [&'static str]];

/// A table's name and the values of each of its axes.
const TABLES: [(&str, Axes); 8] = [
    ("agreement", &[&GAPS, &AGREEMENTS]),
    ("pair-forms", &[&GAPS, &FORMS, &FORMS]),
    ("pair-kinds", &[&GAPS, &KINDS, &KINDS, &AGREEMENTS]),
    ("pair-roles", &[&KINDS, &FORMS, &KINDS, &FORMS]),
    ("pair-endings", &[&RHYMES, &GAPS, &FORMS, &AGREEMENTS]),
    ("finite", &[&SIDES, &FORMS, &NUMBERS, &AGREEMENTS]),
    ("echo", &[&SIDES, &DISTANCES, &ECHOES, &FORMS]),
    ("echo-kinds", &[&SIDES, &DISTANCES, &ECHOES, &KINDS, &KINDS]),
];
pub(super) const AGREEMENT: usize = 0;
pub(super) const PAIR_FORMS: usize = 1;
pub(super) const PAIR_KINDS: usize = 2;
pub(super) const PAIR_ROLES: usize = 3;
pub(super) const PAIR_ENDINGS: usize = 4;
pub(super) const FINITE_VERB: usize = 5;
pub(super) const ECHO: usize = 6;
pub(super) const ECHO_KINDS: usize = 7;

/// How many weights the tables have.
pub const TABLE_CELLS: usize = start(TABLES.len());

const fn start(table: usize) -> usize {
    if table == 0 {
        return 0;
    }
    let (axes, mut axis, mut size) = (TABLES[table - 1].1, 0, 1);
    while axis < axes.len() {
        size *= axes[axis].len();
        axis += 1;
    }
    start(table - 1) + size
}

#[inline(always)]
pub(super) fn cell<const TABLE: usize, const N: usize>(values: [usize; N]) -> usize {
    let axes = const { TABLES[TABLE].1 };
    let offset = (0..N).fold(0, |offset, axis| offset * axes[axis].len() + values[axis]);
    offset + const { start(TABLE) }
}

/// The name of a cell: its table's, and its value on each axis.
pub fn cell_name(cell: usize) -> Vec<&'static str> {
    let table = (0..TABLES.len()).rfind(|&t| start(t) <= cell).unwrap_or(0);
    let (mut name, mut offset) = (vec![TABLES[table].0], cell - start(table));
    for axis in TABLES[table].1.iter().rev() {
        name.insert(1, axis[offset % axis.len()]);
        offset /= axis.len();
    }
    name
}

/// The cell with a name, or what is wrong with the name. `None` if it names no table.
pub fn cell_named(name: &[&str]) -> Option<Result<usize, String>> {
    let table = TABLES.iter().position(|t| Some(&t.0) == name.first())?;
    let (axes, values) = (TABLES[table].1, &name[1..]);
    if axes.len() != values.len() {
        return Some(Err(format!("`{}` takes {} values", name[0], axes.len())));
    }
    let step = |offset: usize, (axis, value): (&&[&str], &&str)| {
        let found = axis.iter().position(|known| known == value);
        let unknown = || format!("`{value}` is not one of {}", axis.join(", "));
        Ok(offset * axis.len() + found.ok_or_else(unknown)?)
    };
    let offset = axes.iter().zip(values).try_fold(0, step);
    Some(offset.map(|offset| start(table) + offset))
}
