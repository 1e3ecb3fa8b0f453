//! The cards of rooms, items, objects, props and stairs.

use std::collections::BTreeSet;

use super::card::Card;
use crate::{
    Pos, Seed,
    cube::{Cube, CubeSettings},
    dungeon::{Door, Item, Object, Prop, Room, Stair, edit::DungeonEdit},
    editor::{
        dungeon::{shrine::EditShrine, templates},
        prelude::*,
    },
    wording::counted,
};

impl Card<'_, '_, '_> {
    pub fn room(&mut self, ui: &mut Ui, room: &Room) {
        let size = format!("{} × {}", room.rect.w, room.rect.h);
        self.header(ui, format!("Room {}, {size}", room.id));
        let (name, field) = self.draft(ui, "Name", &room.name, "Name");
        if field.changed() {
            self.edits.apply(DungeonEdit::Rename(self.piece, name));
        }
        ui.horizontal(|ui| widgets::at_right(ui, |ui| self.role(ui, room)));
        let tooltip = "A theme keeps it true of the room, until you write your own. Clear it to get the theme's back";
        if let Some(line) = self.paragraph(ui, "Description", tooltip, &room.description) {
            self.edits.apply(DungeonEdit::SetDescription(room.id, line));
        }
        if let Some(note) =
            self.paragraph(ui, "Note", "For you, and not for the player", &room.note)
        {
            self.edits.apply(DungeonEdit::SetNote(room.id, note));
        }
        ui.horizontal(|ui| {
            self.pin(ui);
            let tooltip = "Keys, the start and the goal go in main rooms";
            if let Some(main) = widgets::tick(ui, "Main room", tooltip, room.main) {
                self.edits.apply(DungeonEdit::SetMain(room.id, main));
            }
        });
        let tooltip = "Its shape, doors, role and furniture, for other dungeons to be built from";
        if widgets::button(ui, "Save as a template…", tooltip) {
            let chooser = templates::ask_where(self.dungeon.clone(), room);
            self.edits.commands.insert_resource(chooser);
        }
    }

    /// From the right: the theme's roles to choose from, and a field for any other.
    fn role(&mut self, ui: &mut Ui, room: &Room) {
        if let Some(theme) = self.dungeon.theme() {
            let roles = theme.furnishing().roles.iter().map(|role| &*role.role);
            let menu = ui.menu_button("Furnish as ⏷", |ui| {
                egui::ScrollArea::vertical().show(ui, |ui| {
                    for role in BTreeSet::from_iter(roles) {
                        if ui.selectable_label(role == room.role, role).clicked() {
                            self.edits
                                .apply(DungeonEdit::FurnishAs(room.id, role.into()));
                        }
                    }
                })
            });
            (menu.response).on_hover_text("Give it another role, and the furniture for that");
        }
        let (role, field) = self.draft(ui, "Role", &room.role, "Role, such as library");
        let tooltip = "What the room is for. Exports carry it to your game";
        if field.on_hover_text(tooltip).changed() {
            self.edits.apply(DungeonEdit::SetRole(room.id, role));
        }
    }

    pub fn item(&mut self, ui: &mut Ui, item: &Item) {
        let what = if item.is_lever() { "Lever" } else { "Key" };
        self.header(ui, format!("{what} at {}", item.pos));
        self.name(ui, "Name", &item.name);
        let opens = |door: &Door| door.names().any(|name| name == item.name);
        let doors = counted(self.dungeon.count_doors(opens), "door");
        let copies = (self.dungeon.items.iter()).filter(|other| other.name == item.name);
        ui.weak(format!("{} in the level, for {doors}", copies.count()));
        ui.horizontal(|ui| {
            self.pin(ui);
            let tooltip = "A cube must be won to take it";
            if let Some(is_guarded) = widgets::tick(ui, "Shrine", tooltip, item.shrine.is_some()) {
                let cube = || Cube::generate(&CubeSettings::default(), Seed::fresh()).map(Box::new);
                match is_guarded.then(cube).transpose() {
                    Ok(cube) => _ = self.edits.apply(DungeonEdit::SetShrine(item.pos, cube)),
                    Err(error) => self.edits.commands.trigger(Notice::error(error)),
                }
            }
            if item.shrine.is_some() && ui.button("Edit cube").clicked() {
                self.edits.commands.trigger(EditShrine(item.pos));
            }
        });
    }

    pub fn object(&mut self, ui: &mut Ui, object: &Object) {
        self.header(ui, format!("Object at {}", object.pos));
        self.name(ui, "Kind", &object.kind);
        self.pin(ui);
    }

    pub fn prop(&mut self, ui: &mut Ui, prop: &Prop) {
        self.header(ui, format!("Prop at {}", prop.pos));
        self.name(ui, "Kind", &prop.kind);
        let tooltip = "It cannot be walked on, and shares its tile with nothing";
        ui.horizontal(|ui| {
            self.pin(ui);
            if let Some(solid) = widgets::tick(ui, "Solid", tooltip, prop.solid) {
                self.edits.apply(DungeonEdit::SetSolid(prop.pos, solid));
            }
        });
    }

    pub fn stair(&mut self, ui: &mut Ui, stair: &Stair, here: Pos) {
        let there = stair.from + stair.to - here;
        self.header(ui, format!("Stairs at {here}"));
        let floor = (self.dungeon.floor_at(there)).map(|index| &self.dungeon.floors[index]);
        let floor = floor.map_or(String::new(), |floor| format!(", on {}", floor.name));
        ui.weak(format!("The other end is at {there}{floor}"));
        let mut only_from = stair.one_way.then_some(stair.from);
        let drop = "A drop: there is no way back by them";
        let landing = "They can only be taken from the other end";
        let ways = [
            (None, "Both ways", "They can be taken from either end"),
            (Some(here), "From here", drop),
            (Some(there), "To here", landing),
        ];
        if widgets::described_segments(ui, &mut only_from, &ways) {
            let edit = DungeonEdit::SetOneWay(only_from.unwrap_or(here), only_from.is_some());
            self.edits.apply(edit);
        }
    }
}
