//! Benchmarks of layout.
