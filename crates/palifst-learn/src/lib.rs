//! Makes palifst's source files from data: counts and new entries from corpora, the tagger's model
//! from labelled sentences, and lexicons from dictionaries.

pub mod count;
mod eval;
mod gold;
pub mod import;
pub mod induce;
mod train;
pub mod vocabulary;

pub use eval::{Evaluation, Miss};
pub use train::{Base, Trainer};
