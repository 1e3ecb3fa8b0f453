//! The keys that play a level.

use crate::{
    Direction,
    editor::prelude::{egui::Key, *},
};

/// The plain keys that went down in this frame, unless a text field or a dialog has them.
pub fn pressed_keys(ctx: &egui::Context) -> Vec<Key> {
    let is_free = keyboard_is_free(ctx);
    let pressed = |event: &egui::Event| match *event {
        egui::Event::Key {
            key,
            pressed: true,
            repeat: false,
            modifiers,
            ..
        } if is_free && modifiers.is_none() => Some(key),
        _ => None,
    };
    ctx.input(|input| input.events.iter().filter_map(pressed).collect())
}

/// 0 for the key 1, and so on to 9.
pub fn digit_index(key: Key) -> Option<usize> {
    key.name().parse::<usize>().ok()?.checked_sub(1)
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
