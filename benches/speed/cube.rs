//! Benchmarks of cube.
