//! A playtest in 3D. The rules and the steering are the map's; only the camera differs.

use std::{f32::consts::FRAC_PI_2, sync::Arc};

use bevy::prelude::{Transform, Vec3};
use egui::{Key, Response, Sense};

use super::{scene::DungeonScene, switch::Inside};
use crate::{
    Direction, Kind, Pos,
    art::scenery::middle,
    dungeon::{Dungeon, play::Play},
    editor::{
        dungeon::{playtest::state::Playtest, prelude::*},
        scene3d::orbit::{Lens, Orbit},
    },
    game::{DungeonMeshes, Hero, TileSpace},
};

const ABOVE_HINT: &str = "Walk with the arrow keys or WASD, or click a place. Drag or Q and E turn the view, and the wheel zooms. Space takes stairs. C goes inside.";
const INSIDE_HINT: &str = "W and S walk, A and D sidestep, Left and Right turn, or drag to look round. Space takes stairs. C goes back to the map.";
/// In metres.
const EYE_HEIGHT: f32 = 1.4;
/// In radians a second.
const TURN_SPEED: f32 = 7.0;

pub fn plugin(app: &mut App) {
    app.register_required_components::<Playtest, Walk>()
        .add_observer(|stop: On<Remove, Playtest>, mut commands: Commands| {
            commands.entity(stop.entity).try_remove::<Walk>();
        })
        .add_to(Phase::Input, turn_by_keys)
        .add_systems(Pane::Canvas, show.in_set(Layer::Ground))
        .add_shortcuts(Kind::Dungeon, &[("Q, E", "Turn, in a playtest in 3D")]);
}

#[derive(Component)]
struct Walk {
    /// The level that is being played, to share with the meshes.
    level: Option<Arc<Dungeon>>,
    above: Orbit,
    /// It is made when first needed, to face the open.
    inside: Option<Orbit>,
    /// The rest of a turn, in radians.
    turning: f32,
}

impl Default for Walk {
    fn default() -> Self {
        let above = Orbit {
            target: Vec3::ZERO,
            yaw: 0.0,
            pitch: 1.05,
            distance: 17.0,
            span: 0.7,
        };
        Self {
            level: None,
            above,
            inside: None,
            turning: 0.0,
        }
    }
}

/// It takes its keys before they can be read as steps.
fn turn_by_keys(
    ctx: Res<UiContext>,
    document: Single<(&mut Walk, &Playtest, Has<Inside>), (With<Active>, With<In3d>)>,
) {
    let (mut cameras, playtest, inside) = document.into_inner();
    let keys = [
        (Key::Q, 1.0),
        (Key::E, -1.0),
        (Key::ArrowLeft, 1.0),
        (Key::ArrowRight, -1.0),
    ];
    if keyboard_is_free(&ctx) && playtest.shrine.is_none() {
        for &(key, way) in &keys[..if inside { 4 } else { 2 }] {
            let is_pressed = ctx.input_mut(|input| input.consume_key(egui::Modifiers::NONE, key));
            if is_pressed && cameras.turning.abs() < FRAC_PI_2 {
                cameras.turning += way * FRAC_PI_2;
            }
        }
    }
}

fn show(
    ui: ResMut<PaneUi>,
    document: Single<
        (&mut Playtest, &mut Walk, &mut Status, Has<Inside>),
        (With<Active>, With<In3d>),
    >,
    hero: Option<Single<&Transform, With<Hero>>>,
    mut scene: DungeonScene,
) {
    let (mut playtest, cameras, mut status, inside) = document.into_inner();
    let (
        Walk {
            level,
            above,
            inside: eyes,
            turning,
        },
        play,
    ) = (cameras.into_inner(), &playtest.run.play);
    let response = ui.interact(ui.max_rect(), ui.id().with("3D"), Sense::click_and_drag());
    let (orbit, meshes, height) = match inside {
        true => (
            eyes.get_or_insert_with(|| facing_the_open(play)),
            DungeonMeshes::FROM_INSIDE,
            EYE_HEIGHT,
        ),
        false => (above, DungeonMeshes::FROM_ABOVE, 0.5),
    };
    steer(orbit, turning, &response, inside);
    orbit.target = hero
        .map_or(middle(play.pos), |hero| hero.translation)
        .with_y(height);
    let lens = Lens {
        orbit: *orbit,
        rect: response.rect,
    };
    let level = level.get_or_insert_with(|| playtest.run.level.clone().into());
    scene.show(&ui, lens, level, meshes, Some(play));

    let is_in_sight = |pos| !inside || in_sight(play.dungeon(), orbit.target, middle(pos));
    for &pos in playtest.advice.hint.iter().filter(|&&pos| is_in_sight(pos)) {
        let (spot, zoom) = (
            lens.screen_from_world(middle(pos)),
            lens.zoom_at(middle(pos)),
        );
        if zoom > 0.0 {
            (ui.painter_at(lens.rect)).circle(
                spot,
                (zoom * 0.07).clamp(3.5, 12.0),
                theme::COOL,
                (1.0, theme::INK),
            );
        }
    }
    let up = heading(orbit.yaw + *turning);
    let clicked = widgets::clicked_at(&response);
    let ground = clicked.and_then(|point| lens.hit(point, Vec3::ZERO, Vec3::Y));
    let target = ground.map(|point| match inside {
        true => first_obstacle(play.dungeon(), orbit.target, point),
        false => TileSpace::default().tile_at(point),
    });
    (response.named("3D view")).valued(format_args!("{}, facing {}", play.pos, up.name()));
    (playtest.up, playtest.step_seconds) = (up, if inside { 0.18 } else { 0.12 });
    if let Some(target) = target {
        playtest.walk_to(target);
        ui.ctx().request_repaint();
    }
    status.hint = if inside { INSIDE_HINT } else { ABOVE_HINT };
}

fn steer(orbit: &mut Orbit, turning: &mut f32, response: &Response, inside: bool) {
    let (seconds, wheel) =
        (response.ctx).input(|input| (input.stable_dt.min(0.1), input.smooth_scroll_delta.y));
    if *turning != 0.0 {
        let stride = turning.clamp(-TURN_SPEED * seconds, TURN_SPEED * seconds);
        (orbit.yaw, *turning) = (orbit.yaw + stride, *turning - stride);
        response.ctx.request_repaint();
    }
    if inside {
        orbit.drag(response.drag_delta() * 0.5);
        orbit.pitch = orbit.pitch.clamp(-1.0, 1.0);
    } else {
        orbit.drag(response.drag_delta());
        orbit.pitch = orbit.pitch.max(0.5);
        if response.hovered() {
            orbit.distance = (orbit.distance / (wheel / 300.0).exp()).clamp(6.0, 45.0);
        }
    }
}

/// The direction nearest to the one that a camera at `yaw` looks in.
fn heading(yaw: f32) -> Direction {
    Direction::ALL[(-yaw / FRAC_PI_2).round().rem_euclid(4.0) as usize]
}

fn facing_the_open(play: &Play) -> Orbit {
    let depth = |direction: &Direction| {
        let line = std::iter::successors(Some(play.pos), |pos| Some(pos.step(*direction)));
        line.skip(1)
            .take_while(|&pos| play.dungeon().tile(pos).holds_things())
            .count()
    };
    let direction = Direction::ALL.into_iter().max_by_key(depth);
    Orbit {
        target: Vec3::ZERO,
        yaw: direction.map_or(0.0, |direction| -f32::from(direction as u8) * FRAC_PI_2),
        pitch: 0.14,
        // From the back of his tile he sees its sides, and a door before he is through it.
        distance: 0.36,
        span: 1.25,
    }
}

/// The first wall or door on the way from `eye` to `point`, or else the tile under `point`.
fn first_obstacle(dungeon: &Dungeon, eye: Vec3, point: Vec3) -> Pos {
    let tile_at = |point| TileSpace::default().tile_at(point);
    let way = (1..=100u8).map(|step| tile_at(eye.move_towards(point, f32::from(step) / 4.0)));
    let mut way = way.filter(|&pos| pos != tile_at(eye));
    way.find(|&pos| !dungeon.tile(pos).holds_things())
        .unwrap_or(tile_at(point))
}

fn in_sight(dungeon: &Dungeon, eye: Vec3, point: Vec3) -> bool {
    first_obstacle(dungeon, eye, point) == TileSpace::default().tile_at(point)
}
