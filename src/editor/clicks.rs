//! Giving each press, drag and release of a button a frame of its own.
//!
//! A widget sees only where the pointer is at the end of a frame, and a slider moves only while it
//! is held. So a click or a drag that fits within one slow frame would be missed or misplaced.

use bevy::prelude::*;
use bevy_egui::{EguiInput, EguiPreUpdateSet, egui::Event};

use super::phase::UiContext;

pub fn plugin(app: &mut App) {
    // egui times a press by its frames, so one slow frame would make it too long to be a click.
    let ctx = app.world().resource::<UiContext>();
    ctx.options_mut(|options| options.input_options.max_click_duration = f64::INFINITY);
    let system = hold_back.after(EguiPreUpdateSet::ProcessInput);
    app.add_systems(PreUpdate, system.before(EguiPreUpdateSet::BeginPass));
}

/// egui draws again after any event, so what is held back never waits for more input.
pub fn hold_back(mut input: Single<&mut EguiInput>, mut held_back: Local<Vec<Event>>) {
    held_back.append(&mut input.events);
    let due = due_in_this_frame(&held_back);
    input.events.extend(held_back.drain(..due));
}

/// A frame ends with a press or a release, or before a release that follows a move.
fn due_in_this_frame(events: &[Event]) -> usize {
    let mut has_moved = false;
    for (index, event) in events.iter().enumerate() {
        match event {
            Event::PointerMoved(_) => has_moved = true,
            Event::PointerButton { pressed: false, .. } if has_moved => return index,
            Event::PointerButton { .. } => return index + 1,
            _ => {}
        }
    }
    events.len()
}
