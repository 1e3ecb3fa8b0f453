//! The card of the selection, at the top of the right panel.

mod door;
mod room;
mod things;

use bevy_egui::egui::{self, RichText, Ui};

use super::edit_and_tell;
use crate::{
    dungeon::{
        Dungeon,
        edit::{DungeonEdit, Piece},
    },
    editor::{landmarks::Landmark, theme, view::Cx, widgets},
};

pub(super) fn show(ui: &mut Ui, piece: Piece, dungeon: &Dungeon, cx: &mut Cx) {
    if dungeon.extent(piece).is_some() {
        widgets::card(ui, |ui| Inspector { piece, dungeon, cx }.show(ui));
    }
}

struct Inspector<'a, 'cx> {
    piece: Piece,
    dungeon: &'a Dungeon,
    cx: &'a mut Cx<'cx>,
}

impl Inspector<'_, '_> {
    fn show(&mut self, ui: &mut Ui) -> Option<()> {
        let dungeon = self.dungeon;
        match self.piece {
            Piece::Room(id) => self.room(ui, dungeon.room(id)?),
            Piece::Door(pos) => self.door(ui, dungeon.door_at(pos)?),
            Piece::Item(pos) => self.item(ui, dungeon.item_at(pos)?),
            Piece::Object(pos) => self.object(ui, dungeon.object_at(pos)?),
            Piece::Prop(pos) => self.prop(ui, dungeon.prop_at(pos)?),
            Piece::Stair(pos) => self.stair(ui, dungeon.stair_at(pos)?, pos),
            Piece::Start => self.header(ui, format!("The start, at {}", dungeon.start)),
            Piece::Goal => self.header(ui, format!("The goal, at {}", dungeon.goal)),
        }
        Some(())
    }

    fn header(&mut self, ui: &mut Ui, title: String) {
        ui.horizontal(|ui| {
            ui.label(RichText::new(title).color(theme::COOL));
            if !matches!(self.piece, Piece::Start | Piece::Goal) {
                ui.with_layout(egui::Layout::right_to_left(egui::Align::Center), |ui| {
                    if ui.small_button("Delete").landmark("Delete").clicked() {
                        edit_and_tell(self.cx, DungeonEdit::Remove(self.piece));
                    }
                });
            }
        });
    }

    /// A name that takes effect when it is complete, since doors follow it.
    fn name(&mut self, ui: &mut Ui, label: &str, saved: &str) {
        let (text, field) = self.draft(ui, label, saved, label);
        if field.lost_focus() && text != saved {
            self.cx.edit(DungeonEdit::Rename(self.piece, text));
        }
    }

    fn draft(&self, ui: &mut Ui, name: &str, saved: &str, hint: &str) -> (String, egui::Response) {
        let (text, field) = widgets::draft(ui, egui::Id::new((name, self.piece)), saved, hint);
        (text, field.landmark(name))
    }

    fn pin(&mut self, ui: &mut Ui) {
        let tooltip = "Keep it as it is while sliders and seeds change the rest (L)";
        if let Some(pinned) =
            widgets::tick(ui, "Pinned", tooltip, self.dungeon.is_pinned(self.piece))
        {
            self.cx.edit(DungeonEdit::Pin(self.piece, pinned));
        }
    }
}
