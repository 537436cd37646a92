//! How a command fails, and the exit status for each way.

use std::io::{self, Write};
use std::process::ExitCode;

pub type Result<T = (), E = Failure> = std::result::Result<T, E>;

#[derive(Debug)]
pub enum Failure {
    /// The command line is wrong.
    Usage(String),
    /// The data is wrong, or cannot be read or written.
    Data(String),
    /// Some of the data was wrong, which has been said.
    Reported,
    ClosedPipe,
}

impl Failure {
    pub fn report(self) -> ExitCode {
        if let Self::Usage(message) | Self::Data(message) = &self {
            warn(message);
        }
        ExitCode::from(match self {
            Self::ClosedPipe => 0,
            Self::Data(_) | Self::Reported => 1,
            Self::Usage(_) => 2,
        })
    }
}

/// Writes to standard error, which may be closed.
pub fn warn(message: impl std::fmt::Display) {
    writeln!(io::stderr(), "palifst: {message}").ok();
}

impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Self {
        match error.kind() {
            io::ErrorKind::BrokenPipe => Self::ClosedPipe,
            _ => Self::Data(error.to_string()),
        }
    }
}

impl From<palifst::Error> for Failure {
    fn from(error: palifst::Error) -> Self {
        match error {
            palifst::Error::UnknownName { .. } => Self::Usage(error.to_string()),
            _ => Self::Data(error.to_string()),
        }
    }
}

/// Every crate gives this type for a fault in a file.
impl From<palifst_corpus::Error> for Failure {
    fn from(error: palifst_corpus::Error) -> Self {
        Self::Data(error.to_string())
    }
}

impl std::fmt::Display for Failure {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match self {
            Self::Usage(message) | Self::Data(message) => f.write_str(message),
            Self::Reported | Self::ClosedPipe => Ok(()),
        }
    }
}
