//! The card that says what the chosen tool will put down.

use bevy_egui::egui::{self, Color32, RichText, TextEdit, Ui};

use super::{
    floors,
    kinds::{DoorKind, KeyKind},
    tool::{Thing, Tool},
};
use crate::{
    Pos, Rect,
    art::{Furniture, Sprite},
    dungeon::{Dungeon, Icon},
    editor::{landmarks::Landmark, sprites, theme, view::Cx, widgets},
};

pub(super) struct Options {
    brush_size: i32,
    pub door: DoorKind,
    pub key: KeyKind,
    pub object: String,
    pub prop: String,
    pub is_solid: bool,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            brush_size: 1,
            door: DoorKind::default(),
            key: KeyKind::default(),
            object: "chest".to_owned(),
            prop: "table".to_owned(),
            is_solid: true,
        }
    }
}

impl Options {
    /// The tiles under the brush.
    pub fn dab(&self, pos: Pos) -> Rect {
        let size = self.brush_size;
        Rect::new(pos.x - size / 2, pos.y - size / 2, size, size)
    }

    pub fn show(&mut self, ui: &mut Ui, tool: Tool, dungeon: &Dungeon, cx: &mut Cx) {
        if tool == Tool::Select {
            return;
        }
        widgets::card(ui, |ui| {
            ui.add(egui::Label::new(RichText::new(tool.hint()).weak()).wrap());
            match tool {
                Tool::Paint(_) | Tool::Shape => {
                    let tooltip = "The side of the brush, in tiles";
                    widgets::slider(ui, "Brush size", tooltip, &mut self.brush_size, 1..=9);
                }
                Tool::Place(Thing::Door) => {
                    choose(ui, &mut self.door, &DoorKind::ALL, |kind| {
                        (kind.sprite(), kind.text())
                    });
                }
                Tool::Place(Thing::Key) => {
                    choose(ui, &mut self.key, &KeyKind::ALL, |kind| {
                        (kind.sprite(), kind.text())
                    });
                }
                Tool::Place(Thing::Object) => self.objects(ui),
                Tool::Prop => self.props(ui),
                Tool::Stairs => floors::show(ui, dungeon, cx),
                _ => {}
            }
        });
    }

    fn objects(&mut self, ui: &mut Ui) {
        palette(ui, |ui| {
            for icon in Icon::ALL {
                if swatch(
                    ui,
                    Sprite::Icon(icon),
                    icon.name(),
                    self.object == icon.name(),
                ) {
                    icon.name().clone_into(&mut self.object);
                }
            }
        });
        free_name(ui, "New object", &mut self.object);
    }

    fn props(&mut self, ui: &mut Ui) {
        palette(ui, |ui| {
            for piece in Furniture::ALL {
                if swatch(
                    ui,
                    Sprite::Furniture(piece),
                    piece.name(),
                    self.prop == piece.name(),
                ) {
                    (self.prop, self.is_solid) =
                        (piece.name().to_owned(), piece.is_usually_solid());
                }
            }
        });
        free_name(ui, "New prop", &mut self.prop);
        let tooltip = "They cannot be walked on, and share their tile with nothing";
        self.is_solid = widgets::tick(ui, "New props are solid", tooltip, self.is_solid)
            .unwrap_or(self.is_solid);
    }
}

/// A row of pictures, and what the chosen one does.
fn choose<T: Copy + PartialEq>(
    ui: &mut Ui,
    chosen: &mut T,
    kinds: &[T],
    look: impl Fn(T) -> (Sprite, (&'static str, &'static str)),
) {
    palette(ui, |ui| {
        for &kind in kinds {
            let (sprite, (name, _)) = look(kind);
            if swatch(ui, sprite, name, kind == *chosen) {
                *chosen = kind;
            }
        }
    });
    let (_, (name, effect)) = look(*chosen);
    ui.colored_label(theme::ACCENT, name);
    ui.add(egui::Label::new(effect).wrap());
}

fn palette(ui: &mut Ui, swatches: impl FnOnce(&mut Ui)) {
    ui.horizontal_wrapped(|ui| {
        ui.spacing_mut().item_spacing = egui::Vec2::splat(1.0);
        swatches(ui);
    });
}

/// A button with a sprite on it. Says whether it was clicked.
fn swatch(ui: &mut Ui, sprite: Sprite, name: &str, is_chosen: bool) -> bool {
    let button = egui::Button::new("").selected(is_chosen);
    let button = ui.add(button.min_size(egui::Vec2::splat(34.0)));
    let picture = egui::Rect::from_center_size(button.rect.center(), egui::Vec2::splat(32.0));
    sprites::paint(ui.painter(), picture, sprite, Color32::WHITE);
    let button = button.on_hover_text(name);
    button.landmark(format_args!("new {name}")).clicked()
}

fn free_name(ui: &mut Ui, label: &str, name: &mut String) {
    widgets::row(ui, label, "Any name will do", |ui| {
        ui.add(TextEdit::singleline(name).desired_width(f32::INFINITY));
    });
}
