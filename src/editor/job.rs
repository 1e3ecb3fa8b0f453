//! Background work that wakes the window, and values that it keeps up to date.

use std::sync::Arc;

use bevy_egui::egui;

use crate::game::job::Wake;
pub(super) use crate::game::job::{Job, Worker};

impl Wake for egui::Context {
    fn wake(&self) {
        super::host::wake(self);
    }

    fn jobs(&self) -> Arc<()> {
        let id = egui::Id::new("jobs");
        self.data_mut(|data| data.get_temp_mut_or_default::<Arc<()>>(id).clone())
    }
}

/// A value that is worked out again in the background whenever its key changes.
pub(super) struct Derived<K, T> {
    key: Option<K>,
    job: Job<T>,
    value: Option<T>,
}

impl<K: PartialEq, T: Send + 'static> Derived<K, T> {
    /// Starts the work that `prepare` gives if `key` is new, and takes in its result. The old
    /// value stays until then, so that nothing flickers. Says whether a new one has come.
    pub fn update<Work>(
        &mut self,
        window: &egui::Context,
        key: K,
        prepare: impl FnOnce() -> Work,
    ) -> bool
    where
        Work: FnOnce(&Worker<T>) -> Option<T> + Send + 'static,
    {
        let arrived = self
            .job
            .latest()
            .map(|value| self.value = Some(value))
            .is_some();
        if self.key.as_ref() != Some(&key) {
            self.key = Some(key);
            self.job.start(window, prepare());
        }
        arrived
    }

    /// The newest value, which is for an earlier key while [`Self::is_stale`].
    pub fn value(&self) -> Option<&T> {
        self.value.as_ref()
    }

    pub fn is_stale(&self) -> bool {
        self.job.is_running()
    }
}

impl<K, T> Default for Derived<K, T> {
    fn default() -> Self {
        Self {
            key: None,
            job: Job::default(),
            value: None,
        }
    }
}

/// A long study must not keep a rebuild waiting, however few the cores.
pub fn task_pools() -> bevy::app::TaskPoolPlugin {
    let mut plugin = bevy::app::TaskPoolPlugin::default();
    let pool = &mut plugin.task_pool_options.async_compute;
    (pool.min_threads, pool.max_threads) = (6, 6);
    plugin
}
