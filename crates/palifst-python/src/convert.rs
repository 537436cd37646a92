//! The library's answers as the records of the Python package.

pub mod derivations;
pub mod sentences;
pub mod words;

use pyo3::prelude::*;
use pyo3::types::{PyDict, PyTuple};

pub type Record<'py> = PyResult<Bound<'py, PyAny>>;

/// Calls a class of the package with its fields, in order.
macro_rules! record {
    ($py:expr, $class:ident($($field:expr),* $(,)?)) => {{
        static CLASS: pyo3::sync::PyOnceLock<pyo3::Py<pyo3::types::PyType>> =
            pyo3::sync::PyOnceLock::new();
        let fields = [$(pyo3::IntoPyObjectExt::into_bound_py_any($field, $py)?),*];
        let class = CLASS.import($py, "palifst", stringify!($class))?;
        class.call1(pyo3::types::PyTuple::new($py, fields)?)
    }};
}
use record;

fn tuple<'py, T: IntoPyObject<'py>>(
    py: Python<'py>,
    items: impl IntoIterator<Item = PyResult<T>>,
) -> PyResult<Bound<'py, PyTuple>> {
    PyTuple::new(py, items.into_iter().collect::<PyResult<Vec<_>>>()?)
}

fn grammar<'py>(py: Python<'py>, tag: palifst::Tag<'_>) -> PyResult<Bound<'py, PyDict>> {
    pyo3::types::IntoPyDict::into_py_dict(tag.grammar(), py)
}

/// Rounded, so that it does not print with the noise of widening.
fn probability(value: f32) -> f64 {
    (f64::from(value) * 1e6).round() / 1e6
}
