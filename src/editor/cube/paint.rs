//! Painting tiles, on the net or on the cube itself.

use egui::{Response, Sense, StrokeKind};

use super::{
    activity::{Activity, FreeCamera, ShownCube, doing},
    garden::{Garden, Scene, Tint},
    keys::{digit_index, pressed_keys},
    net::Net,
    proof::{Prover, prove},
    tile,
    viewport::Viewport,
};
use crate::{
    Kind, Level,
    cube::{Cell, Cube, CubeEdit, Game, Look, Tile},
    editor::prelude::*,
    level::{Gesture, Revision},
};

#[derive(Component, Default)]
pub struct Painter {
    /// Its place among the [`brushes`].
    brush: usize,
    /// The cell under the pointer in the net, and on the cube. Each marks it in the other.
    pointed: [Option<Cell>; 2],
    /// The cell that a problem was clicked for.
    pub flagged: Option<Cell>,
    /// The state that the last stroke made, while its par has yet to be proved.
    unproved: Option<(Revision, Gesture)>,
}

pub fn plugin(app: &mut App) {
    let painting = doing(Activity::Edit);
    let keys = [
        ("1 to 9", "Choose a brush"),
        ("Right click", "Take a tile as the brush"),
    ];
    app.register_required_components::<IsCube, Painter>()
        .add_to(Phase::Update, record_par.after(prove))
        .add_panel(
            Pane::Controls,
            (palette, net).chain().run_if(painting.clone()),
        )
        .add_panel(Pane::Canvas, canvas.run_if(painting))
        .add_shortcuts(Kind::Cube, &keys);
}

fn brushes() -> Vec<Tile> {
    let others = [Tile::Path, Tile::Karma, Tile::Soldier];
    [&others[..], &Look::ALL.map(Tile::Obstacle)].concat()
}

/// A stroke's new par and solution join it, in the same step of undo.
fn record_par(mut cube: Current<(&mut Painter, &Prover)>, mut edits: Edits) {
    let (painter, prover) = &mut *cube;
    if let Level::Cube(cube) = &*edits.level()
        && let Some(proof) = prover.of(cube)
        && let Some((revision, gesture)) = painter.unproved.take()
        && revision == edits.revision()
    {
        let mut cube = cube.clone();
        cube.record(&proof.verdict);
        edits.apply_in(gesture, Level::Cube(cube));
    }
}

fn palette(mut ui: ResMut<PaneUi>, mut painter: Current<&mut Painter>, mut edits: Edits) {
    widgets::heading(&mut ui, "Paint");
    ui.horizontal(|ui| {
        ui.spacing_mut().item_spacing.x = 0.0;
        let side = (ui.available_width() / brushes().len() as f32)
            .floor()
            .min(36.0);
        for (index, brush) in brushes().into_iter().enumerate() {
            let (rect, button) = ui.allocate_exact_size(egui::Vec2::splat(side), Sense::click());
            tile::paint(ui.painter(), rect.shrink(3.0), brush);
            let chosen = (index == painter.brush).then_some(theme::ACCENT);
            if let Some(colour) = chosen.or(button.hovered().then_some(theme::FAINT)) {
                (ui.painter()).rect_stroke(rect, 5.0, (2.0, colour), StrokeKind::Inside);
            }
            let name = format!("Paint {}", tile::name(brush));
            let button = button.on_hover_text(format!("{name} ({})", index + 1));
            if button.named(name).clicked() {
                painter.brush = index;
            }
        }
    });
    ui.horizontal(|ui| {
        ui.weak(format!("Brush: {}", tile::name(brushes()[painter.brush])));
        widgets::at_right(ui, |ui| {
            if widgets::button(ui, "Clear", "Leave only path and the monk") {
                painter.edit(CubeEdit::Clear, &mut edits);
            }
        });
    });
}

fn net(mut ui: ResMut<PaneUi>, mut cube: Current<(&mut Painter, &ShownCube)>, mut edits: Edits) {
    let ((painter, cube), net) = (&mut *cube, Net::new(&mut ui));
    painter.pointed[0] = net.pointed();
    painter.stroke(&net.response, net.pointed(), cube, &mut edits);
    net.paint(&ui, &painter.scene(cube));
}

fn canvas(
    mut ui: ResMut<PaneUi>,
    mut cube: Current<(&mut Painter, &ShownCube, &mut FreeCamera)>,
    mut garden: ResMut<Garden>,
    mut edits: Edits,
) {
    let (painter, cube, camera) = &mut *cube;
    let typed = pressed_keys(&ui).into_iter().find_map(digit_index);
    painter.brush = typed.unwrap_or(painter.brush);
    let viewport = Viewport::unlocking(&mut ui, &mut camera.0);
    if std::mem::replace(&mut painter.pointed[1], viewport.pointed()) != viewport.pointed() {
        ui.request_repaint();
    }
    painter.stroke(&viewport.response, viewport.pointed(), cube, &mut edits);
    viewport.paint(&ui, &mut garden, painter.scene(cube));
}

impl Painter {
    /// The left button paints, and a right click takes a tile as the brush.
    fn stroke(&mut self, response: &Response, cell: Option<Cell>, cube: &Cube, edits: &mut Edits) {
        let Some(cell) = cell else { return };
        let (under, brush) = (cube.tile(cell), brushes()[self.brush]);
        let is_down = response.ctx.input(|input| input.pointer.primary_down());
        // Only a click on the monk is worth an error; a stroke passes over him.
        let is_stroking = is_down && response.is_pointer_button_down_on() && cell != Cell::START;
        if response.secondary_clicked() {
            self.brush = (brushes().iter().position(|&it| it == under)).unwrap_or(self.brush);
        } else if under != brush && (response.clicked() || is_stroking) {
            self.edit(CubeEdit::Paint(cell, brush), edits);
        }
    }

    fn edit(&mut self, edit: CubeEdit, edits: &mut Edits) {
        if edits.apply(edit) {
            (self.unproved, self.flagged) = (Some((edits.revision(), edits.gesture())), None);
        }
    }

    fn scene(&self, cube: &Cube) -> Scene {
        let (mut scene, ambush) = (Scene::of(cube.board), Game::new(cube).attack());
        let danger = ambush.into_iter().flatten().chain(self.flagged);
        scene.marks.extend(danger.map(|cell| (cell, Tint::Danger)));
        let pointed = self.pointed.into_iter().flatten();
        scene.marks.extend(pointed.map(|it| (it, Tint::Pointed)));
        scene
    }
}
