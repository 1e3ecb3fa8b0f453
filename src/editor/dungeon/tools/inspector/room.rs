//! The card of a room.

use bevy_egui::egui::{TextEdit, Ui};

use super::Inspector;
use crate::{
    dungeon::{Room, edit::DungeonEdit},
    editor::{landmarks::Landmark, widgets},
};

impl Inspector<'_, '_> {
    pub(super) fn room(&mut self, ui: &mut Ui, room: &Room) {
        self.header(
            ui,
            format!("Room {}, {} × {}", room.id, room.rect.w, room.rect.h),
        );
        let (name, field) = self.draft(ui, "Name", &room.name, "Name");
        if field.changed() {
            self.cx.edit(DungeonEdit::Rename(self.piece, name));
        }
        let (role, field) = self.draft(ui, "Role", &room.role, "Role, such as library");
        if field
            .on_hover_text("What the room is for. Exports carry it to your game")
            .changed()
        {
            self.cx.edit(DungeonEdit::SetRole(room.id, role));
        }
        let mut note = room.note.clone();
        let field = TextEdit::multiline(&mut note).hint_text("Note");
        let field = field.desired_rows(2).desired_width(f32::INFINITY);
        if ui.add(field).landmark("Note").changed() {
            self.cx.edit(DungeonEdit::SetNote(room.id, note));
        }
        ui.horizontal(|ui| {
            self.pin(ui);
            let tooltip = "Keys, the start and the goal go in main rooms";
            if let Some(main) = widgets::tick(ui, "Main room", tooltip, room.main) {
                self.cx.edit(DungeonEdit::SetMain(room.id, main));
            }
        });
    }
}
