//! Generating and solving monk cubes, beside a plain breadth-first search.

use std::{
    hint::black_box,
    sync::{
        LazyLock,
        atomic::{AtomicU64, Ordering},
    },
};

use divan::Bencher;
use rayon::ThreadPoolBuilder;
use undercroft::{
    Cancel, Method, Seed,
    cube::{Cube, CubeSettings},
};

#[path = "../../tests/it/cube/plain.rs"]
mod plain;

/// Twelve cubes of par 10 or more from each generator.
static HARD: LazyLock<Vec<Cube>> = LazyLock::new(|| {
    let hard = |method| {
        let cubes = (0..).map(move |seed| generate(method, 9 + seed as u32 % 2, seed));
        cubes.filter(|cube| cube.par >= Some(10)).take(12)
    };
    hard(Method::Best).chain(hard(Method::Paper)).collect()
});

fn generate(method: Method, difficulty: u32, seed: u64) -> Cube {
    let mut settings = CubeSettings::at_difficulty(difficulty);
    settings.method = method;
    Cube::generate(&settings, Seed(seed)).expect("the settings are in range")
}

fn on_threads<T: Send>(bencher: Bencher, threads: usize, work: impl Fn() -> T + Sync) {
    let pool = ThreadPoolBuilder::new().num_threads(threads).build();
    let pool = pool.expect("threads can be started");
    bencher.bench_local(|| pool.install(&work));
}

/// Each sample is another seed, so the median is over cubes.
#[divan::bench(args = [Method::Best, Method::Paper], sample_count = 200, sample_size = 1)]
fn generate_and_prove_difficulty_10(bencher: Bencher, method: Method) {
    let seed = AtomicU64::new(0);
    on_threads(bencher, 1, || {
        generate(method, 10, seed.fetch_add(1, Ordering::Relaxed))
    });
}

#[divan::bench(args = [1, 2], sample_count = 5)]
fn solve_24_hard_cubes(bencher: Bencher, threads: usize) {
    let cubes = &*HARD;
    on_threads(bencher, threads, || {
        for cube in cubes {
            let verdict = black_box(cube).solve(&Cancel::default());
            assert_eq!(verdict.ok().and_then(|verdict| verdict.turns()), cube.par);
        }
    });
}

#[divan::bench(sample_count = 3)]
fn solve_24_hard_cubes_by_plain_search(bencher: Bencher) {
    let cubes = &*HARD;
    on_threads(bencher, 1, || {
        for cube in cubes {
            assert_eq!(
                plain::fewest_turns(black_box(cube), usize::MAX),
                Some(cube.par)
            );
        }
    });
}
