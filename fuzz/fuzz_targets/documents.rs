//! Documents in every format, encoding and compression.

#![no_main]

libfuzzer_sys::fuzz_target!(|data: &[u8]| palifst_fuzz::tag_document(data));
