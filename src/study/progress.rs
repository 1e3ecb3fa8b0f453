//! Work spread over every core, which another thread can watch and stop.

use std::sync::{
    Arc,
    atomic::{AtomicU64, Ordering::Relaxed},
};

use rayon::prelude::*;

use crate::{Cancel, Cancelled};

/// How far a batch has come. Clones share the counts and the cancel flag.
#[derive(Clone, Debug, Default)]
pub(crate) struct Progress {
    done: Arc<AtomicU64>,
    total: Arc<AtomicU64>,
    pub cancel: Cancel,
}

impl Progress {
    /// Announces `steps` more steps to come.
    pub fn expect(&self, steps: u64) {
        self.total.fetch_add(steps, Relaxed);
    }

    pub fn advance(&self, steps: u64) {
        self.done.fetch_add(steps, Relaxed);
    }

    pub fn done(&self) -> u64 {
        self.done.load(Relaxed)
    }

    pub fn total(&self) -> u64 {
        self.total.load(Relaxed)
    }

    #[cfg(feature = "editor")]
    pub fn fraction(&self) -> f32 {
        (self.done() as f32 / self.total().max(1) as f32).min(1.0)
    }

    /// Runs `work` for `0..runs` on every core, a step each, and gives the results in order.
    pub fn map<T: Send>(
        &self,
        runs: u32,
        work: impl Fn(u32) -> T + Sync,
    ) -> Result<Vec<T>, Cancelled> {
        let run = |index| {
            self.cancel.check()?;
            let result = work(index);
            self.advance(1);
            Ok(result)
        };
        (0..runs).into_par_iter().map(run).collect()
    }
}
