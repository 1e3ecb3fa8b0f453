//! The designer's map, which keeps what it works out until the dungeon changes.

use egui::Color32;

use super::{labels, pieces, tiles};
use crate::{
    Pos,
    art::Look,
    editor::{
        dungeon::{canvas::SPRITE_ZOOM, prelude::*},
        sprites,
    },
};

const THEMED_SPRITE_ZOOM: f32 = 5.0;

#[derive(Component, Default)]
struct Map {
    picture: Picture<Version>,
    look: Look,
    version: Version,
}

pub fn plugin(app: &mut App) {
    app.register_required_components::<IsDungeon, Map>()
        .add_systems(Pane::Canvas, paint_ground.in_set(Layer::Ground))
        .add_systems(Pane::Canvas, paint_things.in_set(Layer::Things));
}

/// Paints what lies under the overlays: the tiles, the doors' leaves and the props.
fn paint_ground(canvas: Current<&Canvas>, shown: Current<&Shown>, mut map: Current<&mut Map>) {
    let dungeon = &shown.dungeon;
    if std::mem::replace(&mut map.version, shown.version) != shown.version {
        map.look = Look::of(dungeon);
    }
    sprites::wear(canvas.painter.ctx(), dungeon.theme());
    // A theme's walls are costly to draw again for every edit, so they stay sprites for longer.
    let least_zoom = if map.look.skin.is_themed() {
        THEMED_SPRITE_ZOOM
    } else {
        SPRITE_ZOOM
    };
    if canvas.zoom < least_zoom {
        let make = || (dungeon.tiles.bounds(), tiles::picture(dungeon));
        map.picture.paint_image(&canvas, shown.version, make);
    } else {
        tiles::paint(&canvas, dungeon, &daylight);
    }
    pieces::paint_fixtures(&canvas, &map.look, &daylight);
}

fn paint_things(canvas: Current<&Canvas>, map: Current<&Map>) {
    labels::paint(&canvas, &map.look);
    pieces::paint_things(&canvas, &map.look, &daylight);
}

fn daylight(_: Pos) -> Option<Color32> {
    Some(Color32::WHITE)
}
