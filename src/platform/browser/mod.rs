//! A browser. Files are kept in memory, and threads are workers that share it.

pub(super) mod files;
pub mod store;
mod threads;

use std::sync::{Mutex, MutexGuard, PoisonError};

pub use threads::{Thread, pool, run_job, start_shared_pool};
use wasm_bindgen::prelude::wasm_bindgen;
pub use web_time::Instant;

#[wasm_bindgen(raw_module = "./signals.js")]
extern "C" {
    /// Has the page do `what`, from any thread. `web/site/page.js` lists what it can do.
    pub fn signal(what: &str, detail: &str);
}

/// A number that differs from call to call and from run to run.
pub fn chance() -> u64 {
    (js_sys::Math::random() * (1u64 << f64::MANTISSA_DIGITS) as f64) as u64
}

/// A panic ends the program here, so nothing is left to see a poisoned lock.
fn locked<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}
