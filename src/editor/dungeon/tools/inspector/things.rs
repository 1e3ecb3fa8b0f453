//! The cards of items, objects, props and stairs.

use bevy_egui::egui::Ui;

use super::Inspector;
use crate::{
    Pos, Seed,
    cube::{Cube, CubeSettings},
    dungeon::{Door, Item, Object, Prop, Stair, edit::DungeonEdit},
    editor::{landmarks::Landmark, view::Request, widgets},
    wording::counted,
};

impl Inspector<'_, '_> {
    pub(super) fn item(&mut self, ui: &mut Ui, item: &Item) {
        let what = if item.is_lever() { "Lever" } else { "Key" };
        self.header(ui, format!("{what} at {}", item.pos));
        self.name(ui, "Name", &item.name);
        let doors = self
            .dungeon
            .count_doors(|door: &Door| door.names().any(|name| name == item.name));
        let copies = (self.dungeon.items.iter()).filter(|other| other.name == item.name);
        ui.weak(format!(
            "{} in the level, for {}",
            copies.count(),
            counted(doors, "door")
        ));
        ui.horizontal(|ui| {
            self.pin(ui);
            let tooltip = "A cube must be won to take it";
            if let Some(is_guarded) = widgets::tick(ui, "Shrine", tooltip, item.shrine.is_some()) {
                let cube = || Cube::generate(&CubeSettings::default(), Seed::fresh()).map(Box::new);
                match is_guarded.then(cube).transpose() {
                    Ok(cube) => _ = self.cx.edit(DungeonEdit::SetShrine(item.pos, cube)),
                    Err(error) => self.cx.outbox.error(error),
                }
            }
            if item.shrine.is_some() && ui.button("Edit cube").landmark("Edit cube").clicked() {
                self.cx.request(Request::EditShrine(item.pos));
            }
        });
    }

    pub(super) fn object(&mut self, ui: &mut Ui, object: &Object) {
        self.header(ui, format!("Object at {}", object.pos));
        self.name(ui, "Kind", &object.kind);
        self.pin(ui);
    }

    pub(super) fn prop(&mut self, ui: &mut Ui, prop: &Prop) {
        self.header(ui, format!("Prop at {}", prop.pos));
        self.name(ui, "Kind", &prop.kind);
        let tooltip = "It cannot be walked on, and shares its tile with nothing";
        if let Some(solid) = widgets::tick(ui, "Solid", tooltip, prop.solid) {
            self.cx.edit(DungeonEdit::SetSolid(prop.pos, solid));
        }
    }

    pub(super) fn stair(&mut self, ui: &mut Ui, stair: &Stair, here: Pos) {
        let there = if here == stair.from {
            stair.to
        } else {
            stair.from
        };
        self.header(ui, format!("Stairs at {here}"));
        let floor = self
            .dungeon
            .floor_at(there)
            .map(|index| &self.dungeon.floors[index]);
        let floor = floor.map_or(String::new(), |floor| format!(", on {}", floor.name));
        ui.weak(format!("The other end is at {there}{floor}"));
        let mut only_from = stair.one_way.then_some(stair.from);
        let ways = [
            (None, "Both ways", "They can be taken from either end"),
            (
                Some(here),
                "From here",
                "A drop: there is no way back by them",
            ),
            (
                Some(there),
                "To here",
                "They can only be taken from the other end",
            ),
        ];
        if widgets::described_segments(ui, &mut only_from, &ways) {
            self.cx.edit(DungeonEdit::SetOneWay(
                only_from.unwrap_or(here),
                only_from.is_some(),
            ));
        }
    }
}
