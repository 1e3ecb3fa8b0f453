//! Threads, which are workers that the page starts. A worker outlasts its work, and takes more.

use std::{
    collections::VecDeque,
    sync::{Condvar, Mutex, PoisonError},
};

use rayon::{ThreadBuilder, ThreadPool, ThreadPoolBuildError, ThreadPoolBuilder};
use wasm_bindgen::prelude::wasm_bindgen;

use super::{locked, signal};

struct Queue {
    waiting: VecDeque<Box<dyn FnOnce() + Send>>,
    idle_workers: usize,
}

static QUEUE: Mutex<Queue> = Mutex::new(Queue {
    waiting: VecDeque::new(),
    idle_workers: 0,
});
static HAS_WORK: Condvar = Condvar::new();

/// Runs `job` on an idle worker, or asks the page for another.
pub fn run_job(job: impl FnOnce() + Send + 'static) {
    let mut queue = locked(&QUEUE);
    queue.waiting.push_back(Box::new(job));
    if queue.waiting.len() > queue.idle_workers {
        signal("hire", "");
    }
    HAS_WORK.notify_one();
}

/// What a worker does for as long as the page is open.
#[wasm_bindgen]
pub fn work() {
    loop {
        let mut queue = locked(&QUEUE);
        queue.idle_workers += 1;
        let woken = HAS_WORK.wait_while(queue, |queue| queue.waiting.is_empty());
        let mut queue = woken.unwrap_or_else(PoisonError::into_inner);
        queue.idle_workers -= 1;
        let job = queue.waiting.pop_front();
        drop(queue);
        job.into_iter().for_each(|job| job());
    }
}

/// A pool of `threads`, apart from the one that rayon shares.
pub fn pool(threads: usize) -> Option<ThreadPool> {
    let builder = ThreadPoolBuilder::new().num_threads(threads);
    builder.spawn_handler(join_pool).build().ok()
}

/// It waits for the threads, which start only while the page's own thread is free.
pub fn start_shared_pool(threads: usize) -> Result<(), ThreadPoolBuildError> {
    let builder = ThreadPoolBuilder::new().num_threads(threads);
    builder.spawn_handler(join_pool).build_global()
}

fn join_pool(thread: ThreadBuilder) -> std::io::Result<()> {
    run_job(|| thread.run());
    Ok(())
}

/// A thread of its own, which ends with the page.
pub struct Thread;

impl Thread {
    pub fn spawn(work: impl FnOnce() + Send + 'static) -> Self {
        run_job(work);
        Self
    }
}
