//! What a Tiled map of a dungeon holds, whichever notation it is written in.

use super::ROOM_LAYER;
use crate::{
    art::{Sprite, terrain},
    dungeon::{Dungeon, Link},
    formats::{
        markers::{Marker, Properties, Property, Role, markers},
        native::{compact_json, fingerprint, header::FORMAT},
    },
};

/// The version of Tiled's formats that is written.
pub(super) const TILED_VERSION: &str = "1.10";

pub(super) const OBJECT_LAYERS: [(&str, &[Role]); 5] = [
    (ROOM_LAYER, &[Role::Room]),
    ("Doors", &[Role::Door]),
    ("Items", &[Role::Item]),
    ("Objects", &[Role::Object]),
    ("Markers", &[Role::Start, Role::Goal]),
];

/// The terrain is layer 1, and the object layers follow it.
pub(super) const NEXT_LAYER_ID: usize = OBJECT_LAYERS.len() + 2;

/// A marker as a Tiled object, in pixels.
pub(super) struct Placed {
    pub id: u32,
    pub marker: Marker,
    pub gid: Option<u32>,
    pub x: i32,
    pub y: i32,
    pub width: i32,
    pub height: i32,
}

pub(super) fn objects(dungeon: &Dungeon, side: u32) -> Vec<Placed> {
    let side = side as i32;
    let place = |(id, marker): (u32, Marker)| {
        let (rect, gid) = (marker.rect, marker.sprite.map(gid));
        // A tile object hangs from its bottom left.
        let y = if gid.is_some() { rect.bottom() } else { rect.y };
        let [x, y, width, height] = [rect.x, y, rect.w, rect.h].map(|tiles| tiles * side);
        Placed {
            id,
            marker,
            gid,
            x,
            y,
            width,
            height,
        }
    };
    (1..).zip(markers(dungeon)).map(place).collect()
}

fn gid(sprite: Sprite) -> u32 {
    sprite.index() + 1
}

/// The terrain, row by row.
pub(super) fn gids(dungeon: &Dungeon) -> Vec<u32> {
    let positions = dungeon.tiles.bounds().positions();
    positions
        .map(|pos| terrain(&dungeon.tiles, pos).map_or(0, gid))
        .collect()
}

/// The class of a tile in the tileset, which an object that shows it inherits.
pub(super) fn class(sprite: Sprite) -> &'static str {
    let tile = sprite.tile().unwrap_or_default();
    Role::of(sprite).map_or(tile.name(), Role::name)
}

/// All that neither a tile nor an object holds.
pub(super) fn map_properties(dungeon: &Dungeon) -> Properties {
    let links: Vec<_> = dungeon.links.iter().map(|&Link(a, b)| [a.0, b.0]).collect();
    let texts = [
        ("format", Some(FORMAT.to_owned())),
        ("seed", dungeon.seed.map(|seed| seed.to_string())),
        ("recipe", dungeon.recipe.as_ref().map(compact_json)),
        ("links", Some(compact_json(&links))),
        // While it still fits, the map holds no hand work.
        (
            "fingerprint",
            (!dungeon.hand_edited).then(|| fingerprint(dungeon).to_string()),
        ),
    ];
    let texts = texts
        .into_iter()
        .filter_map(|(name, text)| Some((name, Property::Text(text?))));
    texts
        .chain([("version", Property::Whole(dungeon.format_version()))])
        .collect()
}

pub(super) fn type_name(property: &Property) -> &'static str {
    match property {
        Property::Text(_) => "string",
        Property::Flag(_) => "bool",
        Property::Whole(_) => "int",
        Property::Real(_) => "float",
    }
}
