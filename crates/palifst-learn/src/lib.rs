//! Makes palifst's source files from data: counts and new entries from corpora, the tagger's model
//! from labelled sentences, and lexicons from dictionaries.

pub mod count;
pub mod vocabulary;
