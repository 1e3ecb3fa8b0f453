//! The list of floors, where they are added, named and removed.

use bevy_egui::egui::{self, Ui};

use super::edit_and_tell;
use crate::{
    dungeon::{Dungeon, edit::DungeonEdit},
    editor::{
        command::Command,
        landmarks::Landmark,
        view::{Cx, Request},
        widgets,
    },
};

pub(super) fn show(ui: &mut Ui, dungeon: &Dungeon, cx: &mut Cx) {
    let mut change = None;
    for (index, floor) in dungeon.floors.iter().enumerate() {
        let row = |ui: &mut Ui| {
            let remove = ui.small_button("Remove");
            let remove =
                remove.on_hover_text("Remove this floor, all that is on it, and the stairs to it");
            if remove
                .landmark(format_args!("remove floor {index}"))
                .clicked()
            {
                change = Some(DungeonEdit::RemoveFloor(index));
            }
            let id = egui::Id::new(("floor", index));
            let (name, field) = widgets::draft(ui, id, &floor.name, "Name");
            if field.landmark(format_args!("floor {index}")).lost_focus() && name != floor.name {
                cx.edit(DungeonEdit::RenameFloor(index, name));
            }
        };
        ui.horizontal(|ui| ui.with_layout(egui::Layout::right_to_left(egui::Align::Center), row));
    }
    let add = ui.button("Add a floor").landmark("Add a floor");
    let tooltip =
        "An empty floor below the others, shown beside them. Stairs to it land in a new room";
    if add.on_hover_text(tooltip).clicked() {
        change = Some(DungeonEdit::AddFloor);
    }
    if change.is_some_and(|change| edit_and_tell(cx, change)) {
        cx.request(Request::Command(Command::Fit));
    }
}
