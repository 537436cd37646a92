//! The library with its built-in packs.

mod allocation;
mod derivation;
mod lookup;
mod sandhi;
mod sanskrit;
mod tagging;
