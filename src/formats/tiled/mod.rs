//! Tiled maps, in XML (TMX) and JSON (TMJ): written here, changed there, and read again.

mod cells;
mod element;
mod fields;
mod import;
mod kept;
mod linked;
mod model;
mod objects;
mod placing;
mod plan;
mod properties;
mod stairs;
mod terrain;
mod tilesets;
mod tmj;
mod tmx;
mod xml_model;

pub(super) use self::{import::read, kept::kept_tile_size, tmj::tmj, tmx::tmx};
use super::markers::Role;

/// The name of our tileset in a map.
const TILESET: &str = "undercroft";

/// The name of the layer that holds the terrain.
const TERRAIN_LAYER: &str = "Tiles";

/// The name of the layer in which a plain rectangle is a room.
const ROOM_LAYER: &str = "Rooms";

/// The name of the layer in which a plain rectangle is a floor.
const FLOOR_LAYER: &str = "Floors";

/// The layers of objects, from the bottom up, each with the first version that has it.
const OBJECT_LAYERS: [(&str, &[Role], u32); 8] = [
    (FLOOR_LAYER, &[Role::Floor], 2),
    (ROOM_LAYER, &[Role::Room], 1),
    ("Props", &[Role::Prop], 2),
    ("Stairs", &[Role::Stair], 2),
    ("Doors", &[Role::Door], 1),
    ("Items", &[Role::Item], 1),
    ("Objects", &[Role::Object], 1),
    ("Markers", &[Role::Start, Role::Goal], 1),
];

/// The names of the layers that a map of `version` is written with.
fn our_layers(version: u32) -> impl Iterator<Item = &'static str> {
    let layers = OBJECT_LAYERS.into_iter().filter(move |it| it.2 <= version);
    layers.map(|(name, ..)| name).chain([TERRAIN_LAYER])
}
