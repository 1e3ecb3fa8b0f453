//! The Wang sets with which Tiled's terrain brush paints our walls.
//!
//! A wall's open side has the colour of the ground beside it. No tile lies between floor and
//! corridor, so each of the two has a set of its own.

use serde_json::{Value, json};

use super::tree::number;
use crate::{
    art::{Skin, Sprite, palette},
    dungeon::Tile,
    formats::tileset::Tileset,
};

const WALL: u8 = 1;
const GROUND: u8 = 2;

/// A wall with no neighbour has the very colours of the ground.
const ALONE: u8 = 0b1111;

pub(super) fn terrain_sets(tileset: &Tileset) -> Vec<Value> {
    let skin = &tileset.skin;
    let set = |name: &str, ground: (&str, Tile, Sprite)| {
        let colour = |(name, tile, sprite): (&str, Tile, Sprite)| {
            let colour = palette::hex(skin.tile_colour(tile));
            json!({"name": name, "color": colour, "tile": sprite.index(), "probability": 1})
        };
        let tile = |&sprite: &Sprite| {
            let colours = match sprite {
                Sprite::Wall(ALONE) => return None,
                Sprite::Wall(open) => colours(open, skin),
                _ if sprite.tile() == Some(ground.1) => colours(ALONE, skin),
                _ => return None,
            };
            Some(json!({"tileid": sprite.index(), "wangid": colours}))
        };
        json!({
            "name": name,
            "type": if skin.is_themed() { "mixed" } else { "edge" },
            "tile": ground.2.index(),
            "colors": [colour(("Wall", Tile::Wall, Sprite::Wall(0b0101))), colour(ground)],
            "wangtiles": Value::from_iter(tileset.sprites().iter().filter_map(tile)),
        })
    };
    vec![
        set("Rooms", ("Floor", Tile::Floor, Sprite::Floor(0))),
        set(
            "Corridors",
            ("Corridor", Tile::Corridor, Sprite::Corridor(0)),
        ),
    ]
}

/// Those of a [wall](Sprite::Wall) that is so `open`, clockwise from its top edge.
fn colours(open: u8, skin: &Skin) -> [u8; 8] {
    let is_open = |bit: usize| open >> bit & 1 == 1;
    std::array::from_fn(|place| {
        let side = place / 2;
        let is_ground = match place % 2 {
            0 => is_open(side),
            _ if skin.is_themed() => is_open(4 + side) || is_open(side) || is_open((side + 1) % 4),
            _ => return 0,
        };
        if is_ground { GROUND } else { WALL }
    })
}

/// How often the brush picks `sprite` among its like, unless that is once.
pub(super) fn probability(sprite: Sprite) -> Option<Value> {
    Some(number(match sprite {
        Sprite::Floor(1) => 0.5,
        Sprite::Floor(2) => 0.25,
        Sprite::Floor(3) => 0.125,
        Sprite::ShadedFloor | Sprite::ShadedCorridor => 0.0,
        _ => return None,
    }))
}
