//! Any bytes are a graph that makes a world, or an error.

#![no_main]

mod worlds;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| worlds::exercise("fuzz.dot", bytes));
