//! Giving every click at least one frame with the button down.
//!
//! A slider moves only while it is held, so it would miss a click that fits within one slow frame.

use bevy::prelude::*;
use bevy_egui::{EguiInput, EguiPreUpdateSet, egui::Event};

pub(super) fn plugin(app: &mut App) {
    app.add_systems(
        PreUpdate,
        hold_clicks
            .after(EguiPreUpdateSet::ProcessInput)
            .before(EguiPreUpdateSet::BeginPass),
    );
}

/// egui draws again after any event, so what is held back never waits for more input.
fn hold_clicks(mut input: Single<&mut EguiInput>, mut held_back: Local<Vec<Event>>) {
    held_back.append(&mut input.events);
    let due = due_in_this_frame(&held_back);
    input.events.extend(held_back.drain(..due));
}

/// How many of `events` come before the first release that follows a press.
fn due_in_this_frame(events: &[Event]) -> usize {
    let mut is_down = false;
    let ends_a_click = |event: &Event| match *event {
        Event::PointerButton { pressed, .. } => {
            std::mem::replace(&mut is_down, pressed) && !pressed
        }
        _ => false,
    };
    (events.iter().position(ends_a_click)).unwrap_or(events.len())
}

#[cfg(test)]
mod tests {
    use bevy_egui::egui::{PointerButton, Pos2};

    use super::*;

    #[test]
    fn only_the_end_of_a_whole_click_waits_for_the_next_frame() {
        let [down, up] = [true, false].map(|pressed| Event::PointerButton {
            pos: Pos2::ZERO,
            button: PointerButton::Primary,
            pressed,
            modifiers: default(),
        });
        let events = [up.clone(), down.clone(), Event::Copy, up, down];
        assert_eq!(due_in_this_frame(&events), 3);
        assert_eq!(due_in_this_frame(&events[3..]), 2);
    }
}
