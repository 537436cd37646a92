//! Finite-state morphology for Pali and Sanskrit. The grammars are compiled into the library, so
//! there is nothing to download, load or warm up.
//!
//! ```
//! let pali = palifst::pali();
//! let best = &pali.lookup("agamāsi")?[0];
//! assert_eq!(best.lemma, "gacchati");
//! assert_eq!(best.tag.feature("Tense"), Some("Past"));
//! assert_eq!(pali.split("ajjuposatho")?[0].to_string(), "ajja + uposatho");
//! # Ok::<(), palifst::Error>(())
//! ```
//!
//! The feature `pali` is on by default, and `sanskrit` is off. [`Analyzer::open`] maps a pack of
//! your own.

pub use palifst_core::*;

macro_rules! languages {
    ($($function:ident $feature:literal $code:literal,)*) => {
        $(
            #[doc = concat!("The built-in analyser for `", $code, "`.")]
            #[cfg(feature = $feature)]
            pub fn $function() -> &'static Analyzer {
                static PACK: &[u8] = include_bytes!(concat!(env!("OUT_DIR"), "/", $feature, ".pack"));
                static ANALYZER: std::sync::LazyLock<Analyzer> = std::sync::LazyLock::new(|| {
                    Analyzer::from_embedded(PACK).expect("the build script wrote this pack")
                });
                &ANALYZER
            }
        )*

        /// The built-in analyser for a language's code or name, if its feature is on.
        pub fn language(name: &str) -> Option<&'static Analyzer> {
            match &*name.to_lowercase() {
                $(#[cfg(feature = $feature)] $code | $feature => Some($function()),)*
                _ => None,
            }
        }

        /// The text that a built-in pack was compiled from, for `Sources::from_bundle` in the
        /// `palifst-compile` crate.
        pub fn sources(name: &str) -> Option<&'static str> {
            match &*name.to_lowercase() {
                $(#[cfg(feature = $feature)] $code | $feature => {
                    Some(include_str!(concat!(env!("OUT_DIR"), "/", $feature, ".sources")))
                })*
                _ => None,
            }
        }
    };
}

languages! {
    pali "pali" "pi",
    sanskrit "sanskrit" "sa",
}

#[cfg(all(doctest, feature = "pali"))]
#[doc = include_str!("../README.md")]
struct ReadmeExamples;
