//! What the fuzz targets do with an input. A panic is a find. docs/development.md says how to run them.

mod documents;
mod grammar;
mod packs;
mod sources;
mod words;

pub use documents::tag_document;
pub use packs::open_pack;
pub use sources::{compile, compile_named, derive};
pub use words::ask_line;
