//! Damaged packs.

#![no_main]

libfuzzer_sys::fuzz_target!(|data: &[u8]| palifst_fuzz::open_pack(data));
