//! The crate's one error type.

use std::fmt;

/// What is wrong with a grammar, a request or stored derivations, and where.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Error {
    /// The path of the source file, or empty when no file is at fault.
    pub file: String,
    /// The line in that file, from 1, or 0 when there is none.
    pub line: usize,
    /// What is wrong.
    pub cause: String,
}

impl Error {
    pub(crate) fn new(cause: impl Into<String>) -> Self {
        Place::default().error(cause)
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if !self.file.is_empty() {
            write!(f, "{}:{}: ", self.file, self.line)?;
        }
        f.write_str(&self.cause)
    }
}

impl std::error::Error for Error {}

/// A line of a source file.
#[derive(Clone, Debug, Default)]
pub(crate) struct Place {
    file: String,
    line: usize,
}

impl Place {
    pub fn new(file: &str, line: usize) -> Self {
        let file = file.to_owned();
        Self { file, line }
    }

    pub fn error(&self, cause: impl Into<String>) -> Error {
        Error {
            file: self.file.clone(),
            line: self.line,
            cause: cause.into(),
        }
    }
}
