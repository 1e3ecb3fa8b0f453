//! The parts that the cards of all pieces are made of.

use crate::{
    dungeon::{
        Dungeon,
        edit::{DungeonEdit, Piece},
    },
    editor::{dungeon::tools::input::edit_and_tell, prelude::*},
};

pub struct Card<'a, 'w, 's> {
    pub piece: Piece,
    pub dungeon: &'a Dungeon,
    pub edits: Edits<'w, 's>,
}

impl Card<'_, '_, '_> {
    pub fn header(&mut self, ui: &mut Ui, title: String) {
        ui.horizontal(|ui| {
            ui.colored_label(theme::COOL, title).named("Selection");
            let can_go = !matches!(self.piece, Piece::Start | Piece::Goal);
            if can_go && widgets::at_right(ui, |ui| ui.small_button("Delete")).clicked() {
                edit_and_tell(&mut self.edits, DungeonEdit::Remove(self.piece));
            }
        });
    }

    /// A name that takes effect when it is complete, since doors follow it.
    pub fn name(&mut self, ui: &mut Ui, label: &str, saved: &str) {
        if let Some(name) = widgets::entered(ui, egui::Id::new((label, self.piece)), label, saved) {
            self.edits.apply(DungeonEdit::Rename(self.piece, name));
        }
    }

    pub fn draft(
        &self,
        ui: &mut Ui,
        name: &str,
        saved: &str,
        hint: &str,
    ) -> (String, egui::Response) {
        let (text, field) = widgets::draft(ui, egui::Id::new((name, self.piece)), saved, hint);
        (text, field.named(name))
    }

    /// A field that wraps. Gives its text when that changes.
    pub fn paragraph(&self, ui: &mut Ui, name: &str, tooltip: &str, saved: &str) -> Option<String> {
        let id = egui::Id::new((name, self.piece));
        let (text, field) = widgets::draft_in(ui, id, saved, |text| {
            egui::TextEdit::multiline(text)
                .desired_rows(1)
                .hint_text(name)
        });
        (field.named(name).on_hover_text(tooltip).changed()).then_some(text)
    }

    pub fn pin(&mut self, ui: &mut Ui) {
        let tooltip = "Keep it as it is while sliders and seeds change the rest (L)";
        let was_pinned = self.dungeon.is_pinned(self.piece);
        if let Some(pinned) = widgets::tick(ui, "Pinned", tooltip, was_pinned) {
            self.edits.apply(DungeonEdit::Pin(self.piece, pinned));
        }
    }
}
