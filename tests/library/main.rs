//! The library with its built-in packs.

mod allocation;
mod derivation;
mod sanskrit;
mod tagging;
