//! Compiles a language's grammar, lexicon and sandhi rules into a pack. `build.rs` and
//! `palifst compile` both come here. docs/grammar.md and docs/sandhi.md give the formats.
//!
//! ```no_run
//! let mut sources = palifst_compile::Sources::new();
//! sources.add_path("grammar/pali")?;
//! sources.add_path("sandhi-rules/pali")?;
//! sources.add_text("mine.tsv", "lemma\tpos\tparadigm\nkomputara\tNOUN\ta-masc\n")?;
//! let analyzer = palifst_core::Analyzer::from_bytes(sources.compile()?)?;
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod alphabet;
mod build;
mod conditions;
mod counts;
mod embed;
mod grammar;
mod patterns;
mod sandhi;
mod sources;
mod tagger;

pub use embed::embed;
pub use palifst_source::Error;
pub use sandhi::Expansion;
pub use sources::Sources;
pub use tagger::{with_weights, with_weights_file};
