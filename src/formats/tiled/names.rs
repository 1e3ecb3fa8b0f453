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

/// The name of the tileset of props that are not as solid as they look.
pub(super) const EXCEPTIONS: &str = "undercroft exceptions";

/// The dungeon's field for all of a map that is not the dungeon.
pub(super) const KEPT_FIELD: &str = "tiled_map";

/// The dungeon's field for the folder that the map's paths start from.
pub(super) const FOLDER_FIELD: &str = "tiled_folder";

/// The properties whose own names some loaders keep for themselves, each with its name in a map.
pub(super) const RENAMED: [(&str, &str); 3] = [
    ("version", "format_version"),
    ("id", "room_id"),
    ("template", "room_template"),
];

/// The property, and its value, that keep Godot's importer from making a rectangle a solid body.
pub(super) const NOT_SOLID: (&str, &str) = ("godot_node_type", "area");

pub(super) fn name_in_map(property: &str) -> &str {
    let renamed = RENAMED.iter().find(|(own, _)| *own == property);
    renamed.map_or(property, |(_, in_map)| in_map)
}

/// The name of the layer that objects of `role` are written to.
pub(super) fn layer_of(role: Role) -> &'static str {
    let layer = OBJECT_LAYERS.iter().find(|it| it.1.contains(&role));
    layer.expect("each role has a layer").0
}

/// The field that marks a kept object of version 2, which slept in a map of version 1.
pub(super) const DORMANT: &str = "dormant";

/// The field that tells how many of our objects come before a kept one in its layer, unless all do.
pub(super) const RANK: &str = "rank";
