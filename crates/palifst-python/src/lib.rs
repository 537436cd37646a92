//! The module `palifst._native`. Its answers are the plain records of `python/palifst`, so they
//! compare, pickle and outlive the analyser. `python/palifst/_native.pyi` gives its types.

#![cfg(feature = "python")]

mod analyzer;
mod convert;
mod engine;
mod errors;
mod options;
mod stream;
mod tagging;

#[pyo3::pymodule]
mod _native {
    #[pymodule_export]
    use crate::analyzer::Analyzer;

    #[pymodule_export]
    #[allow(non_upper_case_globals)]
    const __version__: &str = env!("CARGO_PKG_VERSION");
}
