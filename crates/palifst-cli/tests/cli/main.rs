//! The commands, through the real binary.

mod derive;
