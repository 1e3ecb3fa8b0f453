//! What floats over a playtest: the keys held, the minimap, the news and the end screen.

use bevy_egui::egui::{self, Align2, Color32, RichText, Ui, vec2};

use crate::{
    Pos, Rect,
    art::{self, Sprite},
    dungeon::play::{Event, Play},
    editor::{
        dungeon::canvas::{Canvas, Layer},
        landmarks::{self, Landmark},
        sprites::{self, key_colour},
        theme, widgets,
    },
};

const MINIMAP_SIDE: f32 = 190.0;
/// A map larger than this scrolls under the hero.
const MINIMAP_TILES: f32 = 160.0;

/// The steps taken and the keys held. Says whether Stop was clicked.
pub(super) fn pack(ui: &Ui, canvas: egui::Rect, play: &Play) -> bool {
    widgets::float(ui, "pack", canvas, Align2::LEFT_TOP, |ui| {
        let row = ui.horizontal(|ui| {
            let stop = ui.button("⏹ Stop").landmark("Stop").clicked();
            ui.label(format!("{} steps", play.steps));
            ui.separator();
            if play.held().is_empty() {
                ui.weak("No keys yet");
            }
            for (name, count) in play.held() {
                sprites::icon(ui, Sprite::Key, key_colour(name));
                let times = if count > 1 {
                    format!(" ×{count}")
                } else {
                    String::new()
                };
                ui.colored_label(key_colour(name), format!("{name}{times}"));
            }
            stop
        });
        row.inner
    })
}

/// Which key a shrine guards. Says whether the player gives it up for now.
pub(super) fn shrine(ui: &Ui, canvas: egui::Rect, key: &str) -> bool {
    widgets::float(ui, "shrine", canvas, Align2::CENTER_TOP, |ui| {
        let row = ui.horizontal(|ui| {
            sprites::icon(ui, Sprite::Key, key_colour(key));
            ui.label(format!("The shrine of key {key}"));
            let leave = ui.button("Leave").landmark("Leave");
            leave
                .on_hover_text("Go back to the dungeon without the key (Esc)")
                .clicked()
        });
        row.inner
    })
}

/// Gives the tile that was clicked, if one was.
pub(super) fn minimap(
    ui: &Ui,
    canvas: egui::Rect,
    play: &Play,
    layer: &mut Layer<usize>,
) -> Option<Pos> {
    widgets::float(ui, "minimap", canvas, Align2::RIGHT_TOP, |ui| {
        let dungeon = play.dungeon();
        let (rect, response) =
            ui.allocate_exact_size(vec2(MINIMAP_SIDE, MINIMAP_SIDE), egui::Sense::click());
        let size = vec2(dungeon.tiles.width() as f32, dungeon.tiles.height() as f32);
        let centre = if size.max_elem() > MINIMAP_TILES {
            super::middle(play.pos)
        } else {
            size / 2.0
        };
        let zoom = MINIMAP_SIDE / size.max_elem().min(MINIMAP_TILES);
        ui.painter().rect_filled(rect, 3.0, theme::CANVAS);
        let map = Canvas::new(ui.painter_at(rect), rect, centre, zoom);
        layer.paint(&map, play.revealed().len(), || {
            let mut colours = dungeon.tiles.same_size(Color32::TRANSPARENT);
            for &pos in play.revealed() {
                colours[pos] = theme::colour(art::tile_colour(dungeon.tiles[pos]));
            }
            colours
        });
        let shut = dungeon.locks().filter(|&(pos, _)| !play.has_trodden(pos));
        let doors = shut.map(|(pos, rule)| {
            (
                pos,
                rule.names()
                    .first()
                    .map_or(theme::TEXT, |name| key_colour(name)),
            )
        });
        let keys = dungeon
            .items
            .iter()
            .map(|item| (item.pos, key_colour(&item.name)));
        let marks = doors
            .chain(keys)
            .chain([(dungeon.goal, theme::BAD), (play.pos, Color32::WHITE)]);
        for (pos, colour) in marks.filter(|&(pos, _)| play.has_seen(pos)) {
            map.painter
                .circle(map.screen_from_tile(pos), 3.0, colour, (1.0, theme::INK));
        }
        let clicked = map.tile_from_screen(
            response
                .interact_pointer_pos()
                .filter(|_| response.clicked())?,
        );
        // A tile is a pixel or two here, so the nearest known floor is what was meant.
        let is_floor = |&pos: &Pos| play.has_seen(pos) && dungeon.tile(pos).is_walkable();
        Rect::at(clicked)
            .grown(4)
            .positions()
            .filter(is_floor)
            .min_by_key(|pos| pos.manhattan(clicked))
    })
}

pub(super) fn news(ui: &Ui, canvas: egui::Rect, event: Option<&Event>) {
    let (text, colour) = match event {
        Some(Event::Locked(rule)) => (format!("This door needs {rule}."), theme::WARNING),
        Some(Event::Unlocked(rule)) => (format!("The door opens to {rule}."), theme::TEXT),
        Some(Event::Took(name)) => (format!("You take key {name}."), key_colour(name)),
        Some(Event::Shrine) => (
            "Win the shrine's cube to take its key.".to_owned(),
            theme::TEXT,
        ),
        _ => return,
    };
    landmarks::fact(ui.ctx(), "news", &text);
    widgets::float(ui, "news", canvas, Align2::CENTER_BOTTOM, |ui| {
        ui.add(egui::Label::new(RichText::new(text).size(16.0).color(colour)).extend());
    });
}

#[derive(Clone, Copy)]
pub(super) enum Next {
    Again,
    Stop,
}

pub(super) fn end_screen(ctx: &egui::Context, play: &Play, par: Option<u32>) -> Option<Next> {
    let choices = [("Play again", Next::Again), ("Back to editing", Next::Stop)];
    widgets::dialog(ctx, "You reached the boss", &choices, |ui| {
        widgets::figure(ui, "Your steps", "", play.steps);
        if let Some(par) = par {
            widgets::figure(
                ui,
                "Shortest route",
                "Fetching the nearest key each time",
                par,
            );
            widgets::meter(
                ui,
                "Directness",
                "",
                f64::from(par.max(1)) / f64::from(play.steps.max(1)),
            );
        }
        let dungeon = play.dungeon();
        let seen = dungeon.floor().filter(|&pos| play.has_seen(pos)).count();
        widgets::meter(
            ui,
            "Floor seen",
            "",
            seen as f64 / dungeon.floor().count().max(1) as f64,
        );
    })
}
