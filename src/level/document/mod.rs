//! A level being edited, with its undo history.

#[cfg(test)]
mod tests;

use std::{collections::VecDeque, sync::Arc};

use super::{Edit, EditError, Level};

/// The steps that can be undone. Each holds a whole level.
const MAX_UNDO: usize = 500;

/// Names one state of a document. Undo brings the old name back with the old state.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Revision(u64);

/// Names one drag, click or run of typing. Its edits make one undo step.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Gesture(u64);

impl Gesture {
    pub fn next(self) -> Self {
        Self(self.0 + 1)
    }
}

/// How an edit relates to the earlier ones of its gesture.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Step {
    /// It adds to them, as a brush does.
    Add(Gesture),
    /// It takes their place, as the latest position of a dragged room does.
    Revise(Gesture),
}

#[derive(Clone, Debug)]
struct State {
    level: Arc<Level>,
    revision: Revision,
}

#[derive(Debug)]
pub(crate) struct Document {
    past: VecDeque<State>,
    present: State,
    future: Vec<State>,
    /// The gesture that made the present state, while it can still go on.
    gesture: Option<Gesture>,
    saved: Option<Revision>,
    newest: Revision,
}

impl Document {
    /// A document with nothing to undo and nothing to save.
    pub fn new(level: Level) -> Self {
        let revision = Revision::default();
        Self {
            past: VecDeque::new(),
            present: State {
                level: Arc::new(level),
                revision,
            },
            future: Vec::new(),
            gesture: None,
            saved: Some(revision),
            newest: revision,
        }
    }

    pub fn level(&self) -> &Arc<Level> {
        &self.present.level
    }

    pub fn revision(&self) -> Revision {
        self.present.revision
    }

    /// The only way in which a document changes. An edit that fails changes nothing.
    pub fn apply(&mut self, edit: Edit, step: Step) -> Result<(), EditError> {
        let (Step::Add(gesture) | Step::Revise(gesture)) = step;
        let goes_on = self.gesture == Some(gesture);
        let base = match (step, self.past.back()) {
            (Step::Revise(_), Some(before)) if goes_on => before,
            _ => &self.present,
        };
        let level = base.level.edited(edit)?;
        if level == *self.present.level {
            return Ok(());
        }
        self.newest.0 += 1;
        let state = State {
            level: Arc::new(level),
            revision: self.newest,
        };
        let before = std::mem::replace(&mut self.present, state);
        if !goes_on {
            self.past.push_back(before);
        }
        if self.past.len() > MAX_UNDO {
            self.past.pop_front();
        }
        self.future.clear();
        self.gesture = Some(gesture);
        Ok(())
    }

    pub fn can_undo(&self) -> bool {
        !self.past.is_empty()
    }

    pub fn can_redo(&self) -> bool {
        !self.future.is_empty()
    }

    pub fn undo(&mut self) {
        self.gesture = None;
        if let Some(state) = self.past.pop_back() {
            self.future
                .push(std::mem::replace(&mut self.present, state));
        }
    }

    pub fn redo(&mut self) {
        self.gesture = None;
        if let Some(state) = self.future.pop() {
            self.past
                .push_back(std::mem::replace(&mut self.present, state));
        }
    }

    pub fn is_modified(&self) -> bool {
        self.saved != Some(self.revision())
    }

    pub fn mark_saved(&mut self) {
        self.saved = Some(self.revision());
        self.gesture = None;
    }

    /// No state of it is on disk, as after a crash or when its file has changed.
    pub fn mark_unsaved(&mut self) {
        self.saved = None;
    }
}
