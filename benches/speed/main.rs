//! Benchmarks, on one thread unless they say otherwise: `cargo bench --no-default-features`.

mod batch;
mod cube;
mod layout;
mod logic;
mod manual;
mod plans;
mod printing;
mod proof;
mod puzzle;
mod report;
mod themed;
mod tiled;

fn main() {
    divan::main();
}
