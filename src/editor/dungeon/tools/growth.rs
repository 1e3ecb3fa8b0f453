//! Keeping the picture still when the map grows upwards or leftwards, and when that is undone.

use crate::{
    Pos,
    editor::{camera::Camera, dungeon::prelude::*},
    level::Revision,
};

#[derive(Component, Default)]
pub struct Growth {
    /// How far this frame's edits have moved all coordinates.
    pub shift: Pos,
    /// How far they have moved since the tab was opened.
    total: Pos,
    /// What that was at each revision that has been on screen.
    history: Vec<(Revision, Pos)>,
}

pub fn plugin(app: &mut App) {
    app.register_required_components::<IsDungeon, Growth>()
        .add_systems(Pane::Canvas, steady.in_set(Layer::Floating));
}

/// Moves the camera by the shift of a new edit, or back to where an old revision had it.
fn steady(active: Current<(&Document, &mut Growth, &mut Camera)>) {
    let (document, mut growth, mut camera) = active.into_inner();
    let (revision, shift) = (document.revision(), std::mem::take(&mut growth.shift));
    let known = growth.history.iter().rfind(|(seen, _)| *seen == revision);
    let total = known.map_or(growth.total + shift, |&(_, total)| total);
    if known.is_none() {
        growth.history.push((revision, total));
    }
    camera.shift(total - std::mem::replace(&mut growth.total, total));
}
