//! What can go wrong at run time.

use crate::MAX_LETTERS;
use std::path::PathBuf;
use std::{fmt, io};

/// An error from an [`Analyzer`](crate::Analyzer). An unknown word is an answer, not an error.
#[derive(Debug)]
#[non_exhaustive]
pub enum Error {
    /// A pack's file could not be read.
    Io {
        /// The file.
        path: PathBuf,
        /// Why not.
        source: io::Error,
    },
    /// The bytes are not a whole pack of a format that this version reads.
    BadPack {
        /// The file, if they came from one.
        path: Option<PathBuf>,
        /// What is wrong.
        cause: String,
    },
    /// A word has more than [`MAX_LETTERS`] letters.
    WordTooLong,
    /// A name for a language, word class, paradigm or feature is not known.
    UnknownName {
        /// What it should have named.
        kind: &'static str,
        /// The name as given.
        name: String,
    },
}

impl Error {
    pub(crate) fn bad_pack(cause: impl ToString) -> Self {
        Self::BadPack {
            path: None,
            cause: cause.to_string(),
        }
    }

    pub(crate) fn unknown(kind: &'static str, name: &str) -> Self {
        Self::UnknownName {
            kind,
            name: name.to_owned(),
        }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Io { path, source } => write!(f, "{}: {source}", path.display()),
            Self::BadPack {
                path: Some(path),
                cause,
            } => write!(f, "{}: {cause}", path.display()),
            Self::BadPack { path: None, cause } => f.write_str(cause),
            Self::WordTooLong => write!(f, "a word may have at most {MAX_LETTERS} letters"),
            Self::UnknownName { kind, name } => write!(f, "unknown {kind} `{name}`"),
        }
    }
}

impl std::error::Error for Error {}
