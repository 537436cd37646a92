//! Errors as Python's own exceptions: `OSError` for a file that cannot be read, else `ValueError`.

use pyo3::exceptions::{PyOSError, PyValueError};
use pyo3::{PyErr, PyResult};
use std::io;
use std::path::Path;

pub fn value_error(message: impl ToString) -> PyErr {
    PyValueError::new_err(message.to_string())
}

/// Python picks the subclass, such as `FileNotFoundError`, by the error's number.
pub fn os_error(error: &io::Error, path: &Path) -> PyErr {
    let message = error.to_string();
    let cause = message.split(" (os error").next().unwrap_or_default();
    let (number, name) = (error.raw_os_error(), path.as_os_str().to_owned());
    match cfg!(windows) {
        true => PyOSError::new_err((0, cause.to_owned(), name, number)),
        false => PyOSError::new_err((number, cause.to_owned(), name)),
    }
}

pub trait OrRaise<T> {
    fn or_raise(self) -> PyResult<T>;
}

impl<T, E: std::error::Error + 'static> OrRaise<T> for Result<T, E> {
    fn or_raise(self) -> PyResult<T> {
        self.map_err(
            |error| match (&error as &dyn std::error::Error).downcast_ref() {
                Some(palifst::Error::Io { path, source }) => os_error(source, path),
                _ => value_error(error),
            },
        )
    }
}
