//! Painting tiles, on the net or on the cube itself.

use bevy_egui::egui::{self, Key, PointerButton, Response, Sense, StrokeKind, Ui, Vec2};

use super::{
    garden::{Orbit, Scene, Tint},
    keys::pressed_keys,
    net::{self, Net},
    viewport::Viewport,
};
use crate::{
    cube::{Cell, Cube, CubeEdit, Game, Look, Tile},
    editor::{landmarks::Landmark, theme, view::Cx, widgets},
    level::{Gesture, Revision},
};

const BRUSH_KEYS: [Key; 9] = [
    Key::Num1,
    Key::Num2,
    Key::Num3,
    Key::Num4,
    Key::Num5,
    Key::Num6,
    Key::Num7,
    Key::Num8,
    Key::Num9,
];

#[derive(Default)]
pub struct Painter {
    /// Its place among the [`brushes`].
    brush: usize,
    /// The cell under the pointer in the net, and on the cube. Each marks it in the other.
    pointed: [Option<Cell>; 2],
    /// The cell that a problem was clicked for.
    pub flagged: Option<Cell>,
    /// The state that the last stroke made, while its par has yet to be proved.
    pub unproved: Option<(Revision, Gesture)>,
}

fn brushes() -> impl Iterator<Item = (&'static str, Tile)> {
    let obstacles = Look::ALL.map(|look| (look.name(), Tile::Obstacle(look)));
    let others = [
        ("path", Tile::Path),
        ("karma", Tile::Karma),
        ("soldiers", Tile::Soldier),
    ];
    others.into_iter().chain(obstacles)
}

impl Painter {
    pub fn controls(&mut self, ui: &mut Ui, cube: &Cube, cx: &mut Cx) {
        widgets::heading(ui, "Paint");
        self.palette(ui);
        ui.horizontal(|ui| {
            ui.weak(format!(
                "Brush: {}",
                brushes().nth(self.brush).map_or("", |brush| brush.0)
            ));
            ui.with_layout(egui::Layout::right_to_left(egui::Align::Center), |ui| {
                let clear = ui
                    .button("Clear")
                    .on_hover_text("Leave only path and the monk");
                if clear.landmark("Clear").clicked() {
                    self.edit(CubeEdit::Clear, cx);
                }
            });
        });
        let net = Net::new(ui);
        self.pointed[0] = net.pointed();
        self.stroke(&net.response, net.pointed(), cube, cx);
        net.paint(ui, &self.scene(cube));
    }

    pub fn canvas(&mut self, ui: &mut Ui, cube: &Cube, orbit: &mut Option<Orbit>, cx: &mut Cx) {
        for key in pressed_keys(&cx.ctx)
            .into_iter()
            .filter(|_| cx.has_keyboard())
        {
            self.brush = BRUSH_KEYS
                .iter()
                .position(|&known| known == key)
                .unwrap_or(self.brush);
        }
        let viewport = Viewport::unlocking(ui, orbit);
        if std::mem::replace(&mut self.pointed[1], viewport.pointed()) != viewport.pointed() {
            cx.ctx.request_repaint();
        }
        self.stroke(&viewport.response, viewport.pointed(), cube, cx);
        viewport.paint(ui, cx, self.scene(cube));
    }

    fn palette(&mut self, ui: &mut Ui) {
        ui.horizontal(|ui| {
            ui.spacing_mut().item_spacing.x = 0.0;
            let side = (ui.available_width() / BRUSH_KEYS.len() as f32)
                .floor()
                .min(36.0);
            for (index, (name, tile)) in brushes().enumerate() {
                let (rect, button) = ui.allocate_exact_size(Vec2::splat(side), Sense::click());
                net::paint_tile(ui.painter(), rect.shrink(3.0), tile);
                if index == self.brush || button.hovered() {
                    let colour = if index == self.brush {
                        theme::ACCENT
                    } else {
                        theme::FAINT
                    };
                    ui.painter()
                        .rect_stroke(rect, 5.0, (2.0, colour), StrokeKind::Inside);
                }
                let tooltip = format!("Paint {name} ({})", index + 1);
                if button
                    .on_hover_text(tooltip)
                    .landmark(format_args!("brush {name}"))
                    .clicked()
                {
                    self.brush = index;
                }
            }
        });
    }

    /// The left button paints, and a right click takes a tile as the brush.
    fn stroke(&mut self, response: &Response, cell: Option<Cell>, cube: &Cube, cx: &mut Cx) {
        let (Some(cell), Some((_, brush))) = (cell, brushes().nth(self.brush)) else {
            return;
        };
        let is_down = response.is_pointer_button_down_on()
            && cx
                .ctx
                .input(|input| input.pointer.button_down(PointerButton::Primary));
        if response.secondary_clicked() {
            self.brush = brushes()
                .position(|(_, tile)| tile == cube.tile(cell))
                .unwrap_or(self.brush);
        // Only a click on the monk is worth an error; a stroke passes over him.
        } else if cube.tile(cell) != brush && (response.clicked() || is_down && cell != Cell::START)
        {
            self.edit(CubeEdit::Paint(cell, brush), cx);
        }
    }

    fn edit(&mut self, edit: CubeEdit, cx: &mut Cx) {
        if cx.edit(edit) {
            (self.unproved, self.flagged) = (Some((cx.revision(), cx.gesture)), None);
        }
    }

    fn scene(&self, cube: &Cube) -> Scene {
        let ambush = Game::new(cube).attack().into_iter().flatten();
        let danger = ambush.chain(self.flagged).map(|cell| (cell, Tint::Danger));
        let pointed = self
            .pointed
            .into_iter()
            .flatten()
            .map(|cell| (cell, Tint::Pointed));
        Scene {
            marks: danger.chain(pointed).collect(),
            ..Scene::of(cube.board)
        }
    }
}
