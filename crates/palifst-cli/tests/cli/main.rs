//! The commands, through the real binary.

#[cfg(unix)]
mod console;
mod derive;
mod serve;
