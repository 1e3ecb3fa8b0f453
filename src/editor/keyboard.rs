//! Whose keys they are, and the list of each kind's own keys for the help window.

use bevy::prelude::*;
use bevy_egui::egui;

use crate::Kind;

/// Whether plain keys are meant for the level, and not for a text field or a dialog.
pub fn keyboard_is_free(ctx: &egui::Context) -> bool {
    !ctx.text_edit_focused() && !has_dialog(ctx)
}

pub fn has_dialog(ctx: &egui::Context) -> bool {
    ctx.memory(|memory| memory.top_modal_layer().is_some())
}

/// Whether `key` was pressed by itself, and is meant for the level.
pub fn pressed(ctx: &egui::Context, key: egui::Key) -> bool {
    keyboard_is_free(ctx) && ctx.input(|input| input.modifiers.is_none() && input.key_pressed(key))
}

/// A key or a mouse gesture, and what it does.
pub type Shortcut = (&'static str, &'static str);

#[derive(Resource, Default)]
pub struct Shortcuts(pub Vec<(Kind, Shortcut)>);

pub trait AddShortcuts {
    /// Lists `shortcuts` in the help window while a level of `kind` is shown.
    fn add_shortcuts(&mut self, kind: Kind, shortcuts: &[Shortcut]) -> &mut Self;
}

impl AddShortcuts for App {
    fn add_shortcuts(&mut self, kind: Kind, shortcuts: &[Shortcut]) -> &mut Self {
        let mut listed = self.world_mut().get_resource_or_init::<Shortcuts>();
        listed.0.extend(shortcuts.iter().map(|&one| (kind, one)));
        self
    }
}
