//! Keeping the picture still when the map grows upwards or leftwards, and when that is undone.

use crate::{
    Pos,
    editor::{dungeon::Camera, view::Cx},
    level::Revision,
};

/// How far coordinates have moved since the tab was opened.
#[derive(Default)]
pub(super) struct Drift {
    now: Pos,
    /// What it was at each revision that has been on screen.
    history: Vec<(Revision, Pos)>,
}

impl Drift {
    /// Moves the camera by the `shift` of a new edit, or back to where an old revision had it.
    pub fn steady(&mut self, camera: &mut Camera, shift: Pos, cx: &Cx) {
        let known = (self.history.iter()).rfind(|(revision, _)| *revision == cx.revision());
        let drift = known.map_or(self.now + shift, |&(_, drift)| drift);
        if known.is_none() {
            self.history.push((cx.revision(), drift));
        }
        if drift != self.now {
            camera.shift(drift - std::mem::replace(&mut self.now, drift));
            cx.ctx.request_repaint();
        }
    }
}
