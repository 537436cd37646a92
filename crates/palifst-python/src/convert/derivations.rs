//! The records of `derivations.py`.

use super::{Record, record, tuple};
use palifst::{Derivation, Outcome, Sound, Step};
use pyo3::prelude::*;
use pyo3::types::PyTuple;

pub fn derivation<'py>(py: Python<'py>, it: &Derivation) -> Record<'py> {
    record!(
        py,
        Derivation(
            &it.form,
            &it.root,
            &it.class,
            &it.gloss,
            &it.features,
            it.start.to_string(),
            tuple(py, it.steps.iter().map(|each| step(py, each)))?,
            it.to_string(),
            it.to_html(),
            it.to_latex(),
        )
    )
}

fn step<'py>(py: Python<'py>, it: &Step) -> Record<'py> {
    let blocked_by = match &it.outcome {
        Outcome::BlockedBy(rule) => Some(rule),
        _ => None,
    };
    record!(
        py,
        Step(
            &it.rule,
            &it.wording,
            &it.explanation,
            it.outcome.name(),
            blocked_by,
            &it.morpheme,
            PyTuple::new(py, &it.added)?,
            it.state.to_string(),
            tuple(py, it.state.sounds.iter().map(|each| sound(py, each)))?,
            tuple(py, it.dropped.iter().map(|each| step(py, each)))?,
        )
    )
}

fn sound<'py>(py: Python<'py>, it: &Sound) -> Record<'py> {
    let attributes = PyTuple::new(py, &it.attributes)?;
    record!(py, Sound(&it.letter, &it.morpheme, attributes, it.active))
}
