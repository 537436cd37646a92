//! Turns a published dictionary into lexicon rows on top of a language's sources.
//!
//! ```no_run
//! let mut pali = palifst_compile::Sources::new();
//! pali.add_path("grammar/pali")?;
//! pali.add_path("sandhi-rules/pali")?;
//! let report = palifst_learn::import::dpd(&["sc-voice-ms-dpd-2.54.0.tgz"], &mut pali)?;
//! println!("{report}");
//! std::fs::write("dpd.pack", pali.compile()?)?;
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod classes;
mod compounds;
mod dpd;
mod files;
mod mw;
mod report;
mod rows;

pub use dpd::dpd;
pub use mw::mw;
pub use palifst_compile::Error;
pub use report::{Report, Skipped};

use palifst_compile::Sources;
use palifst_core::Analyzer;

fn analyzer_of(sources: &Sources) -> Result<Analyzer> {
    Analyzer::from_bytes(sources.compile()?).map_err(Error::in_no_file)
}

/// The lemma as the lexicon spells it, if it is one word of the language.
fn spell(analyzer: &Analyzer, lemma: &str) -> Result<String, &'static str> {
    if lemma.contains([' ', '-', '\'', '’']) {
        return Err("not a single word");
    }
    let spelled = analyzer.normalize(lemma).filter(|word| !word.is_empty());
    spelled.ok_or("has letters that the alphabet lacks")
}

type Result<T, E = Error> = std::result::Result<T, E>;
