//! Sandhi rules.

#![no_main]

libfuzzer_sys::fuzz_target!(|data: &[u8]| palifst_fuzz::compile("sandhi.rules", data));
