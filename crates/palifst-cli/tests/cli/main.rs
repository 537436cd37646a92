//! The commands, through the real binary.

mod binary;
mod compile;
#[cfg(unix)]
mod console;
mod derive;
mod export;
mod import;
mod induce;
mod search;
mod serve;
mod tag;
mod words;
