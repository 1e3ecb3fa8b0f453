//! The names of our tileset and layers in a map.

use crate::formats::markers::Role;

/// The name of our tileset in a map.
pub(super) const TILESET: &str = "undercroft";

/// The name of the layer that holds the terrain.
pub(super) const TERRAIN_LAYER: &str = "Tiles";

/// The name of the layer in which a plain rectangle is a room.
pub(super) const ROOM_LAYER: &str = "Rooms";

/// The name of the layer in which a plain rectangle is a floor.
pub(super) const FLOOR_LAYER: &str = "Floors";

/// The layers of objects, from the bottom up, each with the first version that has it.
pub(super) const OBJECT_LAYERS: [(&str, &[Role], u32); 8] = [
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
pub(super) fn our_layers(version: u32) -> impl Iterator<Item = &'static str> {
    let layers = OBJECT_LAYERS.into_iter().filter(move |it| it.2 <= version);
    layers.map(|(name, ..)| name).chain([TERRAIN_LAYER])
}
