//! Detects scripts and converts between them and a language's canonical Roman spelling.
//!
//! The scripts are data: [`compile`] turns a `scripts.tsv` into flat bytes, and [`Scripts`] reads
//! those in place.
//!
//! ```
//! use palifst_script::{Scripts, compile};
//!
//! let bytes = compile(include_str!("../../../grammar/pali/scripts.tsv"))?;
//! let scripts = Scripts::open(&bytes)?;
//! let script = scripts.detect("धम्मं");
//! assert_eq!(script.name(), "devanagari");
//! assert_eq!(script.to_roman("धम्मं"), "dhammaṃ");
//! assert_eq!(scripts.get("thai").unwrap().from_roman("dhammo"), "ธมฺโม");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod compile;
mod detect;
mod layout;
mod read;
mod scripts;
mod table;
mod trie;
mod write;

pub use compile::compile;
pub use scripts::{Corrupt, Script, ScriptId, Scripts};
pub use table::Error;
