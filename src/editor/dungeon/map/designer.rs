//! The designer's map, which keeps what it works out until the dungeon changes.

use egui::Color32;

use super::{labels, pieces, tiles};
use crate::{
    Pos,
    art::Look,
    dungeon::Dungeon,
    editor::{
        dungeon::{canvas::SPRITE_ZOOM, prelude::*},
        sprites,
    },
};

const THEMED_SPRITE_ZOOM: f32 = 5.0;
/// From this many points a tile, the rooms of a themed level show their names.
const NAMES_ZOOM: f32 = 16.0;

/// What is kept for painting one dungeon.
#[derive(Default)]
pub struct Map {
    picture: Picture<()>,
    look: Look,
}

#[derive(Component, Default)]
struct ShownMap {
    map: Map,
    version: Version,
}

pub fn plugin(app: &mut App) {
    app.register_required_components::<IsDungeon, ShownMap>()
        .add_systems(Pane::Canvas, paint_ground.in_set(Layer::Ground))
        .add_systems(Pane::Canvas, paint_things.in_set(Layer::Things));
}

fn paint_ground(
    canvas: Current<&Canvas>,
    shown: Current<&Shown>,
    mut kept: Current<&mut ShownMap>,
) {
    if std::mem::replace(&mut kept.version, shown.version) != shown.version {
        kept.map = Map::of(&shown.dungeon);
    }
    kept.map.paint_ground(&canvas, &shown.dungeon);
}

fn paint_things(canvas: Current<&Canvas>, kept: Current<&ShownMap>) {
    kept.map.paint_things(&canvas, NAMES_ZOOM);
}

impl Map {
    pub fn of(dungeon: &Dungeon) -> Self {
        let (picture, look) = (default(), Look::of(dungeon));
        Self { picture, look }
    }

    /// Paints what lies under the overlays: the tiles, the doors' leaves and the props.
    pub fn paint_ground(&mut self, canvas: &Canvas, dungeon: &Dungeon) {
        sprites::wear(canvas.painter.ctx(), dungeon);
        // A theme's walls are costly to draw again for every edit, so they stay sprites for longer.
        let least_zoom = if self.look.skin.is_themed() || dungeon.painter.is_some() {
            THEMED_SPRITE_ZOOM
        } else {
            SPRITE_ZOOM
        };
        if canvas.zoom < least_zoom {
            let make = || (dungeon.tiles.bounds(), tiles::picture(dungeon));
            self.picture.paint_image(canvas, (), make);
        } else {
            tiles::paint(canvas, dungeon, &daylight);
        }
        pieces::paint_fixtures(canvas, &self.look, &daylight);
    }

    pub fn paint_things(&self, canvas: &Canvas, names_zoom: f32) {
        labels::paint(canvas, &self.look, names_zoom);
        pieces::paint_things(canvas, &self.look, &daylight);
    }
}

fn daylight(_: Pos) -> Option<Color32> {
    Some(Color32::WHITE)
}
