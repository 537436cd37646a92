//! The alphabet, scripts, features, spellings and model, whichever the first line names.

#![no_main]

libfuzzer_sys::fuzz_target!(|data: &[u8]| palifst_fuzz::compile_named(data));
