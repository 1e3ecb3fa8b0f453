//! The progress bar, which shows on standard error if that is a terminal.

use std::{sync::mpsc, time::Duration};

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

use crate::study::Progress;

/// A bar of `steps`, which clears itself when dropped. One step needs none.
pub(super) fn bar(steps: u64) -> ProgressBar {
    if steps == 1 {
        return ProgressBar::hidden();
    }
    let style = ProgressStyle::with_template("{wide_bar} {human_pos}/{human_len}, {eta} left");
    let style = style.unwrap_or_else(|_| ProgressStyle::default_bar());
    ProgressBar::new(steps)
        .with_style(style)
        .with_finish(ProgressFinish::AndClear)
}

/// Runs `work`, and draws its progress meanwhile.
pub(super) fn watch<T>(work: impl FnOnce(&Progress) -> T) -> T {
    let progress = &Progress::default();
    std::thread::scope(|scope| {
        let (_working, finished) = mpsc::channel::<()>();
        scope.spawn(move || {
            let (bar, tick) = (bar(0), Duration::from_millis(100));
            while finished.recv_timeout(tick) == Err(mpsc::RecvTimeoutError::Timeout) {
                bar.set_length(progress.total());
                bar.set_position(progress.done());
            }
        });
        work(progress)
    })
}
