//! The commands, through the real binary.

mod binary;
#[cfg(unix)]
mod colour;
mod compile;
#[cfg(unix)]
mod console;
mod derive;
mod export;
mod finds;
mod help;
mod import;
mod induce;
mod search;
mod serve;
mod slips;
mod tag;
mod words;
