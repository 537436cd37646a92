//! What can go wrong in reading.

use std::fmt;

/// A fault in an input, shown as `file:line: cause`.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Error {
    /// The path or name of the input.
    pub file: String,
    /// The line, from 1, unless the fault is in the input as a whole.
    pub line: Option<u64>,
    /// What is wrong and, where known, what to do about it.
    pub cause: String,
}

impl Error {
    pub(crate) fn new(file: impl ToString, line: Option<u64>, cause: impl ToString) -> Self {
        Self {
            file: file.to_string(),
            line,
            cause: cause.to_string(),
        }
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

/// A name that is not one of a [`Format`](crate::Format) or an [`Encoding`](crate::Encoding).
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct UnknownName(pub(crate) String);

impl fmt::Display for UnknownName {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl std::error::Error for UnknownName {}
