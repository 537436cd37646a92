//! Derivation rules and root lists.

#![no_main]

libfuzzer_sys::fuzz_target!(|data: &[u8]| palifst_fuzz::derive(data));
