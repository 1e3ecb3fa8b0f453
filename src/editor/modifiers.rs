//! Which modifier keys egui is told of.
//!
//! bevy_egui gives all of a frame's keys the modifiers that are held at its end. So a quick Ctrl+S
//! within one slow frame would arrive as a plain S.

use bevy::{
    input::keyboard::{Key, KeyboardFocusLost, KeyboardInput},
    prelude::*,
};
use bevy_egui::{EguiGlobalSettings, EguiInputSet, input::ModifierKeysState};

pub(super) fn plugin(app: &mut App) {
    let mut settings = app.world_mut().resource_mut::<EguiGlobalSettings>();
    settings
        .input_system_settings
        .run_write_modifiers_keys_state_system = false;
    app.add_systems(
        PreUpdate,
        follow_modifiers.in_set(EguiInputSet::InitReading),
    );
}

fn follow_modifiers(
    mut inputs: MessageReader<KeyboardInput>,
    mut focus_losses: MessageReader<KeyboardFocusLost>,
    mut held: Local<ModifierKeysState>,
    mut told: ResMut<ModifierKeysState>,
) {
    if focus_losses.read().count() > 0 {
        *held = default();
    }
    let mut chord = None;
    for input in inputs.read() {
        let is_down = input.state.is_pressed();
        match input.logical_key {
            Key::Shift => held.shift = is_down,
            Key::Control => held.ctrl = is_down,
            Key::Alt => held.alt = is_down,
            Key::Super | Key::Meta => held.win = is_down,
            _ if is_down && (held.alt || !held.text_input_is_allowed()) => chord = Some(*held),
            _ => {}
        }
    }
    *told = chord.unwrap_or(*held);
}
