//! A desktop, which has it all.

use std::hash::{BuildHasher, RandomState};
pub use std::time::Instant;

pub(super) mod files {
    // On Windows, the standard one gives `\\?\C:`, which has no part in common with `C:`.
    pub use dunce::canonicalize;
    pub use std::fs::{File, create_dir_all, metadata, read_dir, read_link, remove_file};
    #[cfg(feature = "editor")]
    pub use std::fs::{read, remove_dir_all, rename};

    pub use std::path::absolute;

    pub use atomic_write_file::AtomicWriteFile;
}

/// A number that differs from call to call and from run to run.
pub fn chance() -> u64 {
    RandomState::new().hash_one(0)
}

/// Runs `job` on a thread that other jobs take turns on.
#[cfg(feature = "bevy")]
pub fn run_job(job: impl FnOnce() + Send + 'static) {
    let pool = bevy::tasks::AsyncComputeTaskPool::get();
    pool.spawn(async { job() }).detach();
}

/// A pool of `threads`, apart from the one that rayon shares.
#[cfg(feature = "editor")]
pub fn pool(threads: usize) -> Option<rayon::ThreadPool> {
    let builder = rayon::ThreadPoolBuilder::new().num_threads(threads);
    builder.build().ok()
}

/// A thread of its own. Dropping this cuts short its pause, and waits for it to end.
#[cfg(feature = "editor")]
pub struct Thread(Option<std::thread::JoinHandle<()>>);

#[cfg(feature = "editor")]
impl Thread {
    pub fn spawn(work: impl FnOnce() + Send + 'static) -> Self {
        Self(Some(std::thread::spawn(work)))
    }
}

#[cfg(feature = "editor")]
impl Drop for Thread {
    fn drop(&mut self) {
        if let Some(handle) = self.0.take() {
            handle.thread().unpark();
            let _ = handle.join();
        }
    }
}
