//! The small map of what the player has seen of the floor that he is on.

use egui::{Align2, Color32, vec2};

use super::{
    run::Run,
    state::{Playtest, middle},
};
use crate::{
    Pos, Rect,
    art::{Skin, look::Piece},
    dungeon::Tile,
    editor::dungeon::prelude::*,
};

const SIDE: f32 = 190.0;
/// A floor larger than this scrolls under the hero.
const TILES: f32 = 160.0;

/// Its picture changes with the tiles revealed and the turns taken.
#[derive(Component, Default)]
struct Minimap(Picture<[usize; 2]>);

pub fn plugin(app: &mut App) {
    let forget = |begun: On<Add, Playtest>, mut commands: Commands| {
        commands.entity(begun.entity).insert(Minimap::default());
    };
    app.add_observer(forget)
        .add_systems(Pane::Canvas, show.in_set(Layer::Floating));
}

fn show(ui: Res<PaneUi>, active: Current<(&mut Playtest, &mut Minimap)>) {
    let (mut playtest, mut minimap) = active.into_inner();
    let draw = |ui: &mut Ui| minimap.show(ui, &playtest.run);
    if let Some(target) = widgets::float(&ui, "minimap", ui.max_rect(), Align2::RIGHT_TOP, draw) {
        playtest.walk_to(target);
    }
}

impl Minimap {
    /// Gives the tile that was clicked, if one was.
    fn show(&mut self, ui: &mut Ui, run: &Run) -> Option<Pos> {
        let (play, dungeon) = (&run.play, run.play.dungeon());
        let floor = (dungeon.floor_at(play.pos)).map(|index| &dungeon.floors[index]);
        let (rect, response) = ui.allocate_exact_size(vec2(SIDE, SIDE), egui::Sense::click());
        let frame = floor.map_or(dungeon.tiles.bounds(), |floor| floor.rect);
        let size = vec2(frame.w as f32, frame.h as f32);
        let centre = match size.max_elem() > TILES {
            true => middle(play.pos),
            false => vec2(frame.x as f32, frame.y as f32) + size / 2.0,
        };
        ui.painter().rect_filled(rect, 3.0, theme::CANVAS);
        let map = Canvas::new(ui, rect, centre, SIDE / size.max_elem().min(TILES));
        self.paint(&map, run);
        if let Some(floor) = floor {
            ui.set_max_width(SIDE);
            ui.add(egui::Label::new(&floor.name).truncate());
        }
        let clicked = map.tile_from_screen(widgets::clicked_at(&response.named("Minimap"))?);
        // A tile is a pixel or two here, so the nearest known floor is what was meant.
        let is_floor = |&pos: &Pos| {
            play.has_seen(pos) && dungeon.tile(pos).is_walkable() && !play.hides_door(pos)
        };
        let near = Rect::at(clicked).grown(4).positions().filter(is_floor);
        near.min_by_key(|pos| pos.manhattan(clicked))
    }

    fn paint(&mut self, map: &Canvas, run: &Run) {
        let (play, dungeon) = (&run.play, run.play.dungeon());
        self.0.paint(map, [play.revealed().len(), run.turns()], || {
            let mut colours = dungeon.tiles.same_size(Color32::TRANSPARENT);
            let skin = Skin::of(dungeon);
            for &pos in play.revealed() {
                let tile = match play.hides_door(pos) {
                    true => Tile::Wall,
                    false => dungeon.tiles[pos],
                };
                colours[pos] = theme::colour(skin.tile_colour(tile));
            }
            colours
        });
        let dot = |piece: &Piece| Some((piece.pos, theme::colour(piece.colour?)));
        let dots = run.scene().look.pieces.iter().filter_map(dot);
        let marks = dots.chain([(play.pos, Color32::WHITE)]);
        for (pos, colour) in marks.filter(|&(pos, _)| play.has_seen(pos)) {
            (map.painter).circle(map.screen_from_tile(pos), 3.0, colour, (1.0, theme::INK));
        }
    }
}
