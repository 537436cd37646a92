//! A language's morphology as its files give it.

pub(crate) mod cells;
pub(crate) mod features;
pub(crate) mod irregular;
pub(crate) mod lexicon;
pub(crate) mod paradigms;
