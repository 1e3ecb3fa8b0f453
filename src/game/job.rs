//! Work off the main thread. The newest request wins, and a frame never waits.

use std::sync::{
    Arc,
    mpsc::{self, Receiver, Sender, TryRecvError},
};

use bevy::{platform::cell::SyncCell, prelude::*};

use crate::{Cancel, platform::run_job, study::Progress};

/// Asks for a frame, in an app that draws none while it is at rest.
pub(crate) trait Wake: Send + Sync + 'static {
    fn wake(&self);

    /// Shared with each job until its work ends, so that they can be counted.
    fn jobs(&self) -> Arc<()>;
}

/// What the builder's jobs wake. A game draws frames anyway, and has nothing here.
#[derive(Resource, Clone, Default)]
pub(crate) struct Waker(pub Option<Arc<dyn Wake>>);

impl Wake for Waker {
    fn wake(&self) {
        self.0.iter().for_each(|window| window.wake());
    }

    fn jobs(&self) -> Arc<()> {
        self.0.as_ref().map(|it| it.jobs()).unwrap_or_default()
    }
}

/// A slot for one piece of background work. Starting another, or dropping the slot, cancels it.
pub(crate) struct Job<T> {
    running: Option<Running<T>>,
}

struct Running<T> {
    results: SyncCell<Receiver<T>>,
    progress: Progress,
}

/// The work's line back to the main thread.
pub(crate) struct Worker<T> {
    results: Sender<T>,
    window: Box<dyn Wake>,
    pub progress: Progress,
}

impl<T> Worker<T> {
    /// Hands over an early result, and wakes the window.
    pub fn send(&self, result: T) {
        if self.results.send(result).is_ok() {
            self.window.wake();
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
        window: &(impl Wake + Clone),
        work: impl FnOnce(&Worker<T>) -> Option<T> + Send + 'static,
    ) {
        let ((sender, results), progress) = (mpsc::channel(), Progress::default());
        let worker = Worker {
            results: sender,
            window: Box::new(window.clone()),
            progress: progress.clone(),
        };
        self.running = Some(Running {
            results: SyncCell::new(results),
            progress,
        });
        let counted = window.jobs();
        run_job(move || {
            if let Some(result) = worker.cancel().check().ok().and_then(|()| work(&worker)) {
                let _ = worker.results.send(result);
            }
            // The window must find the job ended when it wakes.
            drop(worker.results);
            worker.window.wake();
            drop(counted);
        });
    }

    /// The next result. Call it until it gives none, which is also how the job's end is noticed.
    pub fn poll(&mut self) -> Option<T> {
        let received = self.running.as_mut()?.results.get().try_recv();
        if matches!(received, Err(TryRecvError::Disconnected)) {
            self.cancel();
        }
        received.ok()
    }

    pub fn cancel(&mut self) {
        self.running = None;
    }
}

#[cfg(feature = "editor")]
impl<T: Send + 'static> Job<T> {
    /// The newest result, dropping any before it.
    pub fn latest(&mut self) -> Option<T> {
        std::iter::from_fn(|| self.poll()).last()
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
