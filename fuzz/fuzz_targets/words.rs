//! Words, through lookup, split, merge and generate.

#![no_main]

libfuzzer_sys::fuzz_target!(|data: &[u8]| palifst_fuzz::ask_line(data));
