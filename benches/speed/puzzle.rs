//! Benchmarks of puzzle.
