//! The proof that no player gets stuck, against a plain search that tries every move.

mod adventures;
mod dungeons;
mod exhaustive;
mod fills;
mod random;
mod worlds;

use undercroft::{Metric, Metrics};

/// `completable`, `soft_lock` and `fewest_moves`.
fn verdicts(metrics: &Metrics) -> (bool, bool, Option<usize>) {
    let flag = |name| match metrics.get(name) {
        Metric::Flag(flag) => flag,
        other => panic!("{name} is {other:?}"),
    };
    let moves = metrics.number("fewest_moves").map(|moves| moves as usize);
    (flag("completable"), flag("soft_lock"), moves)
}
