//! The library with its built-in packs.

mod derivation;
mod sanskrit;
