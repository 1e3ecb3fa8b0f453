//! The keys that play a level.

use bevy_egui::egui::{self, Key};

use crate::Direction;

/// The plain keys that went down in this frame.
pub fn pressed_keys(ctx: &egui::Context) -> Vec<Key> {
    let pressed = |event: &egui::Event| match *event {
        egui::Event::Key {
            key,
            pressed: true,
            repeat: false,
            modifiers,
            ..
        } if modifiers.is_none() => Some(key),
        _ => None,
    };
    ctx.input(|input| input.events.iter().filter_map(pressed).collect())
}

pub fn direction(key: Key) -> Option<Direction> {
    match key {
        Key::ArrowUp | Key::W => Some(Direction::North),
        Key::ArrowRight | Key::D => Some(Direction::East),
        Key::ArrowDown | Key::S => Some(Direction::South),
        Key::ArrowLeft | Key::A => Some(Direction::West),
        _ => None,
    }
}
