//! The run time of palifst. It knows no language: letters, words, endings and rules all come from
//! a pack, which an [`Analyzer`] reads in place. Most programs want the `palifst` crate, which
//! embeds the packs.

mod alphabet;
mod analysis;
mod analyzer;
mod derive;
mod entry;
mod error;
mod forms;
mod generate;
mod grid;
mod guess;
mod lookup;
mod loose;
mod near;
mod pack;
mod pattern;
mod reading;
mod sandhi;
mod spelling;
mod split;
mod stem;
mod tag;
pub mod tagger;
mod upos;

pub use alphabet::MAX_LETTERS;
pub use analysis::{Analysis, Division, LemmaStyle, Source};
pub use analyzer::Analyzer;
pub use entry::Entry;
pub use error::Error;
pub use generate::{Form, GenerateOptions, Inflection};
pub use grid::{Grid, GridRow};
pub use lookup::{LookupOptions, Mode};
pub use palifst_cascade::{
    Derivation, Derivations, Error as DerivationError, Outcome, Snapshot, Sound, Step,
};
pub use reading::{Reading, Readings};
pub use sandhi::{Junction, JunctionKind, Merge, Restored, Rewrite};
pub use split::{Part, Rejected, Role, Split, SplitOptions};
pub use tag::Tag;
pub use upos::{Upos, WordClass};

/// What the compiler shares with the run time. It follows the pack format, not semantic versions.
#[doc(hidden)]
pub mod internal {
    pub use crate::alphabet::{Alphabet, AlphabetRecord, symbol};
    pub use crate::pack::layout::{FORMAT_VERSION, Section, assemble};
    pub use crate::pack::records::*;
    pub use crate::pattern::{Output, Pattern, Slot, StemRules, Substitution};
}
