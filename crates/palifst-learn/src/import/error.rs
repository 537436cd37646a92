//! Why an import fails.

use std::fmt;

pub(super) type Result<T, E = Error> = std::result::Result<T, E>;

/// What is wrong with a dictionary's files, and where.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Error(String);

impl Error {
    pub(super) fn new(place: impl fmt::Display, cause: impl fmt::Display) -> Self {
        Self(format!("{place}: {cause}"))
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl std::error::Error for Error {}

impl From<palifst_compile::Error> for Error {
    fn from(error: palifst_compile::Error) -> Self {
        Self(error.to_string())
    }
}

impl From<palifst_core::Error> for Error {
    fn from(error: palifst_core::Error) -> Self {
        Self(error.to_string())
    }
}
