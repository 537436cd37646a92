//! Mistakes in files.

use std::fmt;

/// What is wrong, and where. It displays as `file:line: cause`.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Error {
    /// The path or name of the file, or nothing if no file is at fault.
    pub file: String,
    /// The line, from 1, if one line is at fault.
    pub line: Option<u64>,
    /// What is wrong and, where known, what to do about it.
    pub cause: String,
}

#[doc(hidden)]
impl Error {
    pub fn new(file: impl ToString, line: Option<u64>, cause: impl ToString) -> Self {
        Self {
            file: file.to_string(),
            line,
            cause: cause.to_string(),
        }
    }

    pub fn in_file(file: impl ToString, cause: impl ToString) -> Self {
        Self::new(file, None, cause)
    }

    pub fn in_no_file(cause: impl ToString) -> Self {
        Self::new("", None, cause)
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.line {
            _ if self.file.is_empty() => f.write_str(&self.cause),
            Some(line) => write!(f, "{}:{line}: {}", self.file, self.cause),
            None => write!(f, "{}: {}", self.file, self.cause),
        }
    }
}

impl std::error::Error for Error {}

/// What a reader gives.
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// A line of a source file.
#[derive(Debug, Clone, Copy)]
pub struct Place<'s> {
    /// The file's name.
    pub file: &'s str,
    /// From 1.
    pub line: usize,
}

impl Place<'_> {
    /// A mistake in this line.
    pub fn error(self, cause: impl ToString) -> Error {
        Error::new(self.file, Some(self.line as u64), cause)
    }
}

impl fmt::Display for Place<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}:{}", self.file, self.line)
    }
}

/// Gives a bare cause its place.
pub trait At<T> {
    /// The same result, with any error in that line.
    fn at(self, place: Place<'_>) -> Result<T>;
}

impl<T, E: ToString> At<T> for Result<T, E> {
    fn at(self, place: Place<'_>) -> Result<T> {
        self.map_err(|cause| place.error(cause))
    }
}
