//! Irregular words' lines.

#![no_main]

libfuzzer_sys::fuzz_target!(|data: &[u8]| palifst_fuzz::compile("irregular/words.txt", data));
