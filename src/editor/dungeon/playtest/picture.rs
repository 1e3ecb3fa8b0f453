//! The playtest on the flat map, which shows only what the player knows.

use egui::{Color32, Vec2};

use super::state::{Playtest, STEP_SECONDS, middle};
use crate::{
    Direction, Rect,
    art::Sprite,
    dungeon::play::SIGHT,
    editor::{
        dungeon::{
            map::{pieces, tiles},
            prelude::*,
        },
        sprites,
    },
};

const ZOOM: f32 = 32.0;

pub fn plugin(app: &mut App) {
    app.add_systems(Pane::Canvas, show.in_set(Layer::Ground));
}

fn show(
    mut ui: ResMut<PaneUi>,
    mut playtest: Single<&mut Playtest, (With<Active>, Without<In3d>)>,
) {
    (playtest.up, playtest.step_seconds) = (Direction::North, STEP_SECONDS);
    let rect = ui.max_rect();
    let response = ui.allocate_rect(rect, egui::Sense::click());
    let canvas = Canvas::new(&ui, rect, playtest.hero, ZOOM);
    paint(&canvas, &playtest);
    let pos = playtest.run.play.pos;
    widgets::describe(&ui, "Hero", canvas.screen_rect(Rect::at(pos)), pos);
    if let Some(&end) = playtest.advice.hint.last() {
        widgets::describe(
            &ui,
            "End of the hint",
            canvas.screen_rect(Rect::at(end)),
            end,
        );
    }
    if let Some(point) = widgets::clicked_at(&response) {
        playtest.walk_to(canvas.tile_from_screen(point));
    }
}

fn paint(canvas: &Canvas, playtest: &Playtest) {
    let (play, hero) = (&playtest.run.play, playtest.hero);
    let light = |pos| (play.has_seen(pos)).then(|| torchlight((middle(pos) - hero).length()));
    let look = &playtest.run.scene().look;
    tiles::paint(canvas, play.dungeon(), &light);
    pieces::paint_fixtures(canvas, look, &light);
    pieces::paint_things(canvas, look, &light);
    for &pos in &playtest.advice.hint {
        let dot = canvas.screen_from_tile(pos);
        (canvas.painter).circle(dot, 3.5, theme::COOL, (1.0, theme::INK));
    }
    let centre = canvas.screen_from_map(hero.into());
    let square = egui::Rect::from_center_size(centre, Vec2::splat(canvas.zoom));
    sprites::paint(&canvas.painter, square, Sprite::Hero, Color32::WHITE);
}

/// Warm near the hero, and cold and dim where he only remembers.
fn torchlight(distance: f32) -> Color32 {
    let dark = (distance / SIGHT as f32 - 0.3).clamp(0.0, 1.0);
    Color32::from_rgb(255, 248, 232).lerp_to_gamma(Color32::from_rgb(96, 98, 124), dark)
}
