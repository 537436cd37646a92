//! A language's morphology as its files give it.

pub(crate) mod cells;
mod derived;
pub(crate) mod features;
pub(crate) mod irregular;
pub(crate) mod lexicon;
pub(crate) mod paradigms;
