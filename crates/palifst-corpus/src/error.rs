//! What can go wrong besides a fault in a file.

use std::fmt;

/// A name that is not one of a [`Format`](crate::Format) or an [`Encoding`](crate::Encoding).
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct UnknownName(pub(crate) String);

impl fmt::Display for UnknownName {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl std::error::Error for UnknownName {}
