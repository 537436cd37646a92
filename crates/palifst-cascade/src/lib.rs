//! Derives words rule by rule, and shows the work.
//!
//! A grammar is a cascade of ordered XML rules (after Scharf and Hyman) over a
//! state in which every sound carries its morpheme and attributes (after
//! Mishra). [`compile`] runs every root through every cell and stores the
//! forms in an FST; [`Derivations`] replays them. The engine knows no language.
//!
//! ```
//! let rules = r##"<cascade>
//!   <alphabet letters="a l k s t w"/>
//!   <morpheme name="plural" sounds="s"/>
//!   <cells lexid="noun"><axis><tag id="p" features="Number=Plur"/></axis></cells>
//!   <rule c="1" morphid="p" append="plural">The plural takes s.</rule>
//! </cascade>"##;
//! let roots = "root\tclass\tsounds\tgloss\nwalk\t1\twalk\ta stroll\n";
//!
//! let compiled = palifst_cascade::compile(&[("rules.xml", rules), ("roots.tsv", roots)])?;
//! assert_eq!(compiled.forms[0].form, "walks");
//!
//! let derivations = palifst_cascade::Derivations::open(&compiled.bytes)?;
//! let found = derivations.of_word("walks")?;
//! assert_eq!(found[0].steps[0].state.to_string(), "walk + s");
//! # Ok::<(), palifst_cascade::Error>(())
//! ```

mod alphabet;
mod attributes;
mod compile;
mod conditions;
mod derivation;
mod derivations;
mod error;
mod grammar;
mod history;
mod load;
mod pattern;
mod render;
mod rule;
mod run;
mod state;
mod store;
mod trace;

pub use compile::{Compiled, DerivedForm, compile};
pub use derivation::{Derivation, Outcome, Snapshot, Sound, Step};
pub use derivations::Derivations;
pub use error::Error;
