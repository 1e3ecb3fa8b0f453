//! Benchmarks of logic.
