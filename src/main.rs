//! The `undercroft` binary.

fn main() {}
