//! Orbiting the dungeon while it is edited.

use bevy::math::{Vec3, vec3};
use egui::{PointerButton, Response, Sense};

use super::{
    scene::{DungeonScene, area},
    stack::Stack,
};
use crate::{
    Kind, Rect,
    art::{Look, Sprite, look::Part, scenery::middle},
    editor::{
        dungeon::{floors::ShownFloor, map::pieces, prelude::*},
        scene3d::orbit::{Lens, Orbit},
    },
    game::DungeonMeshes,
};

const HINT: &str = "Drag to orbit, right-drag to pan, scroll to zoom, double-click to go close. P plays. C goes back to the map, to edit.";
/// From this many points a tile, the models can be told apart with no symbols over them.
const LEGIBLE: f32 = 20.0;
/// The camera's first pitch and span. A long lens sees all the floors of a stack from one angle.
const FLAT_VIEW: [f32; 2] = [0.85, 0.6];
const STACK_VIEW: [f32; 2] = [0.55, 0.25];

pub fn plugin(app: &mut App) {
    app.register_required_components::<IsDungeon, Overview>()
        .add_systems(Pane::Canvas, show.in_set(Layer::Ground).run_if(editing))
        .on_command(Command::Fit, |mut overview: Current<&mut Overview>| {
            overview.fits = true
        })
        .add_shortcuts(Kind::Dungeon, &[("Drag, right-drag in 3D", "Orbit, pan")]);
}

#[derive(Component)]
struct Overview {
    orbit: Orbit,
    /// Whether it keeps the whole level in view, as it does until the designer pans or zooms.
    fits: bool,
    /// How the level was last shown: stacked or not, whole or one floor.
    meshes: DungeonMeshes,
    look: Look,
    looked_at: Option<Version>,
}

impl Default for Overview {
    fn default() -> Self {
        let orbit = Orbit {
            target: Vec3::ZERO,
            yaw: 0.4,
            pitch: FLAT_VIEW[0],
            distance: 100.0,
            span: FLAT_VIEW[1],
        };
        Self {
            orbit,
            fits: true,
            meshes: DungeonMeshes::FROM_ABOVE,
            look: default(),
            looked_at: None,
        }
    }
}

fn show(
    ui: ResMut<PaneUi>,
    document: Single<(&Shown, &ShownFloor, &mut Overview, &mut Status), (With<Active>, With<In3d>)>,
    mut scene: DungeonScene,
) {
    let (shown, floor, mut overview, mut status) = document.into_inner();
    let (dungeon, rect) = (&shown.dungeon, ui.max_rect());
    let response = ui.interact(rect, ui.id().with("3D"), Sense::click_and_drag());
    let stack = Stack::of(dungeon, floor.rect(dungeon));
    let before = std::mem::replace(&mut overview.meshes, stack.meshes);
    overview.fits |= before.area != stack.meshes.area;
    if before.storey_height.is_some() != stack.is_stacked() {
        let orbit = &mut overview.orbit;
        [orbit.pitch, orbit.span] = if stack.is_stacked() {
            STACK_VIEW
        } else {
            FLAT_VIEW
        };
        overview.fits = true;
    }
    overview.steer(&response, stack);
    if overview.fits {
        overview.orbit = fitted(
            Lens {
                orbit: overview.orbit,
                rect,
            },
            stack,
        );
    }
    let lens = Lens {
        orbit: overview.orbit,
        rect,
    };
    scene.show(&ui, lens, dungeon, stack.meshes, None);
    if overview.looked_at.replace(shown.version) != Some(shown.version) {
        overview.look = Look::of(dungeon);
    }
    let meshed = area(dungeon, lens.orbit.target).intersection(stack.bounds());
    stack.paint_stairs(&ui.painter_at(rect), lens);
    paint_symbols(&ui, lens, &overview.look, stack, meshed);
    if meshed != stack.bounds() {
        widgets::float(&ui, "part", rect, egui::Align2::CENTER_BOTTOM, |ui| {
            ui.add(
                egui::Label::new("This level is too large to show whole. Pan to see more.")
                    .extend(),
            )
        });
    }
    let Orbit {
        target,
        yaw,
        distance,
        ..
    } = lens.orbit;
    let (x, y, degrees) = (target.x, target.z, yaw.to_degrees());
    (response.named("3D view")).valued(format_args!(
        "({x:.0}, {y:.0}) from {distance:.0} m at {degrees:.0}°"
    ));
    status.hint = HINT;
}

impl Overview {
    fn steer(&mut self, response: &Response, stack: Stack) {
        let (orbit, rect) = (self.orbit, response.rect);
        let (lens, bounds) = (Lens { orbit, rect }, stack.dungeon.tiles.bounds());
        let ground = |point| lens.hit(point, orbit.target, Vec3::Y);
        let Some(pointer) = response.interact_pointer_pos().or(response.hover_pos()) else {
            return;
        };
        let (drag, pointed) = (
            response.drag_delta(),
            (stack.hit(lens, pointer).or(ground(pointer))).unwrap_or(orbit.target),
        );
        let (zoom, shift) = response.ctx.input(|input| {
            let wheel = (input.smooth_scroll_delta.y / 300.0).exp();
            (input.zoom_delta() * wheel, input.modifiers.shift)
        });
        if response.dragged_by(PointerButton::Primary) && !shift {
            self.orbit.drag(drag);
            self.orbit.pitch = self.orbit.pitch.max(0.2);
            return;
        }
        if response.double_clicked() {
            (self.orbit.target, self.orbit.distance) =
                (pointed, orbit.distance.min(13.2 / orbit.span));
        } else if let Some((from, to)) = ground(pointer - drag).zip(ground(pointer)) {
            self.orbit.target += from - to;
        }
        if zoom != 1.0 {
            self.orbit.distance = (orbit.distance / zoom).clamp(4.0, 1500.0);
            self.orbit.target =
                pointed.lerp(self.orbit.target, self.orbit.distance / orbit.distance);
        }
        if self.orbit != orbit {
            let far = vec3(bounds.w as f32, 0.0, bounds.h as f32);
            (self.orbit.target, self.fits) = (
                self.orbit.target.clamp(Vec3::Y * stack.bottom(), far),
                false,
            );
        }
    }
}

/// The orbit of `lens`, moved so that the rooms fill the picture.
fn fitted(mut lens: Lens, stack: Stack) -> Orbit {
    let dungeon = stack.dungeon;
    let focus = stack.meshes.area.map_or(dungeon.start, Rect::centre);
    let meshed = area(dungeon, middle(focus)).intersection(stack.bounds());
    let rooms = dungeon.rooms.iter().map(|room| room.rect.grown(2));
    let mut rects: Vec<_> = rooms.filter(|room| room.overlaps(meshed)).collect();
    if rects.is_empty() || meshed != stack.bounds() {
        rects = vec![meshed];
    }
    let corners: Vec<_> = rects.iter().flat_map(|&rect| stack.corners(rect)).collect();
    lens.orbit.target = corners.iter().sum::<Vec3>() / corners.len() as f32;
    lens.orbit.target.y = stack.bottom() / 2.0;
    lens.orbit.distance = 3.0 * (meshed.w + meshed.h) as f32;
    // Perspective makes each guess a little wrong, and the next one less so.
    for _ in 0..6 {
        let points: Vec<_> = corners
            .iter()
            .map(|&corner| lens.screen_from_world(corner))
            .collect();
        let seen = egui::Rect::from_points(&points);
        let target = lens.hit(seen.center(), lens.orbit.target, Vec3::Y);
        lens.orbit.target = target.unwrap_or(lens.orbit.target);
        lens.orbit.distance *= ((seen.size() / lens.rect.size()).max_elem() / 0.94)
            .clamp(0.1, 2.0)
            .powf(0.7);
    }
    lens.orbit
}

/// The map's symbols, over keys and gates that are too far off to see, and over secret doors.
fn paint_symbols(ui: &Ui, lens: Lens, look: &Look, stack: Stack, meshed: Rect) {
    for piece in look.pieces.iter().filter(|piece| piece.colour.is_some()) {
        let point = stack.place(piece.pos) + Vec3::Y * 1.2;
        let (spot, zoom) = (lens.screen_from_world(point), lens.zoom_at(point));
        let is_needed =
            zoom < LEGIBLE || piece.face == Sprite::Secret || matches!(piece.part, Part::Stair(..));
        if is_needed && zoom > 0.0 && lens.rect.contains(spot) && meshed.contains(piece.pos) {
            // A flat map on which its tile lies at that spot.
            let (centre, zoom) = (
                egui::vec2(piece.pos.x as f32 + 0.5, piece.pos.y as f32 + 0.5),
                zoom.round().clamp(1.0, LEGIBLE),
            );
            let canvas = Canvas::new(
                ui,
                lens.rect,
                centre + (lens.rect.center() - spot) / zoom,
                zoom,
            );
            pieces::paint_symbol(&canvas, piece);
        }
    }
}
