//! Work off the main thread. The newest request wins, and the window never waits.

use std::sync::{
    Mutex,
    mpsc::{self, Receiver, Sender, TryRecvError},
};

use bevy::tasks::AsyncComputeTaskPool;
use bevy_egui::egui;

use crate::{Cancel, study::Progress};

/// A slot for one piece of background work. Starting another, or dropping the slot, cancels it.
pub(super) struct Job<T> {
    running: Option<Running<T>>,
}

struct Running<T> {
    // Only there to make the receiver `Sync`, as a Bevy resource must be.
    results: Mutex<Receiver<T>>,
    progress: Progress,
}

/// The work's line back to the window.
pub(super) struct Worker<T> {
    results: Sender<T>,
    window: egui::Context,
    pub progress: Progress,
}

impl<T> Worker<T> {
    /// Hands over a result, early or final, and wakes the window.
    pub fn send(&self, result: T) {
        if self.results.send(result).is_ok() {
            self.window.request_repaint();
        }
    }

    pub fn cancel(&self) -> &Cancel {
        &self.progress.cancel
    }
}

impl<T: Send + 'static> Job<T> {
    /// Runs `work`, whose result is sent last. It gives `None` if it was cancelled.
    pub fn start(
        &mut self,
        window: &egui::Context,
        work: impl FnOnce(&Worker<T>) -> Option<T> + Send + 'static,
    ) {
        let ((sender, results), progress) = (mpsc::channel(), Progress::default());
        let worker = Worker {
            results: sender,
            window: window.clone(),
            progress: progress.clone(),
        };
        self.running = Some(Running {
            results: Mutex::new(results),
            progress,
        });
        let task = async move {
            if let Some(result) = worker.cancel().check().ok().and_then(|()| work(&worker)) {
                let _ = worker.results.send(result);
            }
            // The window must find the job ended when it wakes.
            drop(worker.results);
            worker.window.request_repaint();
        };
        AsyncComputeTaskPool::get().spawn(task).detach();
    }

    /// The next result. Call it until it gives none, which is also how the job's end is noticed.
    pub fn poll(&mut self) -> Option<T> {
        let received = self.running.as_mut()?.results.get_mut().ok()?.try_recv();
        if matches!(received, Err(TryRecvError::Disconnected)) {
            self.running = None;
        }
        received.ok()
    }

    /// The newest result, dropping any before it.
    pub fn latest(&mut self) -> Option<T> {
        std::iter::from_fn(|| self.poll()).last()
    }

    pub fn cancel(&mut self) {
        self.running = None;
    }

    pub fn is_running(&self) -> bool {
        self.running.is_some()
    }

    pub fn progress(&self) -> Option<&Progress> {
        self.running.as_ref().map(|running| &running.progress)
    }
}

impl<T> Default for Job<T> {
    fn default() -> Self {
        Self { running: None }
    }
}

impl<T> Drop for Running<T> {
    fn drop(&mut self) {
        self.progress.cancel.cancel();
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
