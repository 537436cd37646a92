//! Mistakes in source files.

use std::fmt;

/// What is wrong, and where.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Error {
    /// The file.
    pub file: String,
    /// The line, from 1, if one line is at fault.
    pub line: Option<usize>,
    /// What is wrong.
    pub cause: String,
}

impl Error {
    pub(crate) fn in_file(file: impl fmt::Display, cause: impl ToString) -> Self {
        Self {
            file: file.to_string(),
            line: None,
            cause: cause.to_string(),
        }
    }

    pub(crate) fn too_large(what: &str) -> Self {
        Self::in_file("the sources", format!("a pack cannot hold so many {what}"))
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.line {
            Some(line) => write!(f, "{}:{line}: {}", self.file, self.cause),
            None => write!(f, "{}: {}", self.file, self.cause),
        }
    }
}

impl std::error::Error for Error {}

pub(crate) type Result<T, E = Error> = std::result::Result<T, E>;

/// A line of a source file.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Place<'s> {
    pub file: &'s str,
    pub line: usize,
}

impl Place<'_> {
    pub fn error(self, cause: impl ToString) -> Error {
        Error {
            line: Some(self.line),
            ..Error::in_file(self.file, cause)
        }
    }
}

impl fmt::Display for Place<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}:{}", self.file, self.line)
    }
}

/// Gives a bare cause its place.
pub(crate) trait At<T> {
    fn at(self, place: Place<'_>) -> Result<T>;
}

impl<T, E: ToString> At<T> for Result<T, E> {
    fn at(self, place: Place<'_>) -> Result<T> {
        self.map_err(|cause| place.error(cause))
    }
}
