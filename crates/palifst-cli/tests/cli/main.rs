//! The commands, through the real binary.

mod binary;
#[cfg(unix)]
mod console;
mod derive;
mod export;
mod induce;
mod search;
mod serve;
