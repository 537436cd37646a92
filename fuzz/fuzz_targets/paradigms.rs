//! Paradigms.

#![no_main]

libfuzzer_sys::fuzz_target!(|data: &[u8]| palifst_fuzz::compile("paradigms.xml", data));
