//! The card at the top of the right panel: the selection's facts, or the tool's options.

use bevy_egui::egui::{self, RichText, TextEdit, Ui};

use super::{
    Tools,
    tool::{Thing, Tool},
};
use crate::{
    Seed,
    cube::{Cube, CubeSettings},
    dungeon::{
        Door, Dungeon, Icon, Item, Room,
        edit::{DungeonEdit, Piece},
    },
    editor::{
        dungeon::Shown,
        landmarks::{self, Landmark},
        sprites, theme,
        view::{Cx, Request},
        widgets,
    },
    logic::{Rule, did_you_mean},
};

/// How many keys a door offers as buttons.
const QUICK_KEYS: usize = 9;

impl Tools {
    /// The top of the right panel, while something is selected.
    pub fn inspector(&mut self, ui: &mut Ui, shown: &Shown, cx: &mut Cx) {
        // One scope, so that the widgets below keep their ids as cards come and go.
        ui.scope(|ui| {
            match self.tool {
                Tool::Paint(_) => card(ui, |ui| {
                    let tooltip = "The side of the brush, in tiles";
                    widgets::slider(ui, "Brush size", tooltip, &mut self.brush_size, 1..=9);
                }),
                Tool::Place(Thing::Object) => card(ui, |ui| kinds(ui, &mut self.object_kind)),
                _ => {}
            }
            let dungeon = &*shown.dungeon;
            if let Some(piece) = self
                .selection
                .filter(|&piece| dungeon.extent(piece).is_some())
            {
                let mut inspector = Inspector { piece, dungeon, cx };
                ui.add_enabled_ui(!shown.is_building, |ui| {
                    card(ui, |ui| inspector.show(ui).unwrap_or_default())
                });
            }
        });
    }
}

fn card(ui: &mut Ui, contents: impl FnOnce(&mut Ui)) {
    let frame = egui::Frame::new().fill(theme::CARD).corner_radius(6);
    frame.inner_margin(8).show(ui, |ui| {
        ui.set_width(ui.available_width());
        contents(ui);
    });
}

fn kinds(ui: &mut Ui, kind: &mut String) {
    widgets::row(ui, "New object", "Any name will do", |ui| {
        ui.add(TextEdit::singleline(kind).desired_width(f32::INFINITY));
    });
    ui.horizontal_wrapped(|ui| {
        for icon in Icon::ALL {
            let picture = sprites::icon(ui, crate::art::Sprite::Icon(icon), egui::Color32::WHITE);
            let button = picture.interact(egui::Sense::click());
            if button.on_hover_text(icon.name()).clicked() {
                icon.name().clone_into(kind);
            }
        }
    });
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
            Piece::Object(pos) => {
                self.header(ui, format!("Object at {pos}"));
                self.name(ui, "Kind", &dungeon.object_at(pos)?.kind);
                self.pin(ui);
            }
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
                        self.cx.edit(DungeonEdit::Remove(self.piece));
                    }
                });
            }
        });
    }

    fn room(&mut self, ui: &mut Ui, room: &Room) {
        self.header(
            ui,
            format!("Room {}, {} × {}", room.id, room.rect.w, room.rect.h),
        );
        let mut name = room.name.clone();
        let field = TextEdit::singleline(&mut name).hint_text("Name");
        if ui
            .add(field.desired_width(f32::INFINITY))
            .landmark("Name")
            .changed()
        {
            self.cx.edit(DungeonEdit::Rename(self.piece, name));
        }
        let mut note = room.note.clone();
        let field = TextEdit::multiline(&mut note)
            .hint_text("Note")
            .desired_rows(2);
        if ui
            .add(field.desired_width(f32::INFINITY))
            .landmark("Note")
            .changed()
        {
            self.cx.edit(DungeonEdit::SetNote(room.id, note));
        }
        ui.horizontal(|ui| {
            self.pin(ui);
            let mut main = room.main;
            let tooltip = "Keys, the start and the goal go in main rooms";
            if ui
                .checkbox(&mut main, "Main room")
                .on_hover_text(tooltip)
                .changed()
            {
                self.cx.edit(DungeonEdit::SetMain(room.id, main));
            }
        });
    }

    fn item(&mut self, ui: &mut Ui, item: &Item) {
        self.header(ui, format!("Key at {}", item.pos));
        self.name(ui, "Name", &item.name);
        ui.horizontal(|ui| {
            self.pin(ui);
            let mut is_guarded = item.shrine.is_some();
            let guard = ui.checkbox(&mut is_guarded, "Shrine").landmark("Shrine");
            if guard
                .on_hover_text("A cube must be won to take it")
                .changed()
            {
                let cube = || Cube::generate(&CubeSettings::default(), Seed::fresh());
                match is_guarded.then(cube).transpose() {
                    Ok(cube) => drop(
                        self.cx
                            .edit(DungeonEdit::SetShrine(item.pos, cube.map(Box::new))),
                    ),
                    Err(error) => self.cx.outbox.error(error),
                }
            }
            if item.shrine.is_some() && ui.button("Edit cube").landmark("Edit cube").clicked() {
                self.cx.request(Request::EditShrine(item.pos));
            }
        });
    }

    fn door(&mut self, ui: &mut Ui, door: &Door) {
        self.header(ui, format!("Door at {}", door.pos));
        let saved = door
            .requires
            .as_ref()
            .map(Rule::to_string)
            .unwrap_or_default();
        let (text, field) = self.draft(ui, "Rule", &saved, "Open. Try: A and (B or C)");
        let typed = (!text.trim().is_empty()).then(|| text.parse::<Rule>());
        match typed.transpose() {
            Ok(rule) => {
                self.warn_of_unknown_names(ui, rule.as_ref());
                if field.changed() {
                    self.cx.edit(DungeonEdit::SetRule(door.pos, rule));
                }
            }
            Err(error) => {
                landmarks::fact(ui.ctx(), "rule error", &error);
                ui.colored_label(theme::BAD, error.to_string());
            }
        }
        ui.horizontal_wrapped(|ui| {
            for key in self.dungeon.items.iter().take(QUICK_KEYS) {
                let (rule, colour) = (Some(Rule::item(&*key.name)), sprites::key_colour(&key.name));
                let is_set = door.requires == rule;
                let button = egui::Button::new(RichText::new(&key.name).color(colour));
                if ui.add(button.selected(is_set).truncate()).clicked() {
                    self.cx
                        .edit(DungeonEdit::SetRule(door.pos, rule.filter(|_| !is_set)));
                }
            }
        });
    }

    fn warn_of_unknown_names(&self, ui: &mut Ui, rule: Option<&Rule>) {
        let known = || self.dungeon.items.iter().map(|item| &*item.name);
        let mut names = rule.into_iter().flat_map(Rule::names);
        if let Some(name) = names.find(|&name| known().all(|known| known != name)) {
            let hint = did_you_mean(name, known());
            ui.colored_label(theme::WARNING, format!("There is no key {name}{hint}"));
        }
    }

    /// A name that takes effect when it is complete, since rules follow it.
    fn name(&mut self, ui: &mut Ui, label: &str, saved: &str) {
        let (text, field) = self.draft(ui, label, saved, label);
        if field.lost_focus() && text != saved {
            self.cx.edit(DungeonEdit::Rename(self.piece, text));
        }
    }

    /// A field that shows `saved`, but holds what is typed while it has the focus.
    fn draft(&self, ui: &mut Ui, name: &str, saved: &str, hint: &str) -> (String, egui::Response) {
        let id = egui::Id::new((name, self.piece));
        let draft = ui.data_mut(|data| data.remove_temp::<String>(id));
        let mut text = draft.unwrap_or_else(|| saved.to_owned());
        let field = TextEdit::singleline(&mut text).id(id).hint_text(hint);
        let field = ui.add(field.desired_width(f32::INFINITY)).landmark(name);
        if field.has_focus() {
            ui.data_mut(|data| data.insert_temp(id, text.clone()));
        }
        (text, field)
    }

    fn pin(&mut self, ui: &mut Ui) {
        let mut pinned = self.dungeon.is_pinned(self.piece);
        let tooltip = "Keep it as it is while sliders and seeds change the rest (L)";
        let tick = ui.checkbox(&mut pinned, "Pinned").on_hover_text(tooltip);
        if tick.landmark("Pinned").changed() {
            self.cx.edit(DungeonEdit::Pin(self.piece, pinned));
        }
    }
}
