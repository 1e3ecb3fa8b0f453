//! Any bytes are the archive of a Manual world or an error.

#![no_main]

mod worlds;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| worlds::exercise("fuzz.apworld", bytes));
