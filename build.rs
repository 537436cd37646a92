//! Compiles the grammar of each enabled language into the pack that the library embeds.

use std::env::var_os;
use std::path::PathBuf;

fn main() {
    let folder = PathBuf::from(var_os("OUT_DIR").unwrap_or_default());
    println!("cargo::rerun-if-changed=build.rs");
    for language in ["pali", "sanskrit"] {
        if var_os(format!("CARGO_FEATURE_{}", language.to_uppercase())).is_some() {
            println!("cargo::rerun-if-changed=grammar/{language}");
            println!("cargo::rerun-if-changed=sandhi-rules/{language}");
            if let Err(error) = palifst_compile::embed(language, &folder) {
                println!("cargo::error={error}");
            }
        }
    }
}
