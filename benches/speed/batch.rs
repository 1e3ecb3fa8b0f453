//! Whole batches through the real program, on one thread and on two.

use std::process::{Command, Stdio};

#[divan::bench(args = [1, 2], sample_count = 5)]
fn three_hundred_default_dungeons_on_threads(threads: u32) {
    let mut command = Command::new(env!("CARGO_BIN_EXE_undercroft"));
    command.args([
        "dungeon",
        "--seed",
        "1",
        "--count",
        "300",
        "-o",
        "-",
        "--threads",
    ]);
    let status = command
        .arg(threads.to_string())
        .stdout(Stdio::null())
        .status();
    assert!(status.is_ok_and(|status| status.success()));
}
