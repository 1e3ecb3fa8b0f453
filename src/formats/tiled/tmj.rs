//! Writing a Tiled map in JSON.

use serde_json::{Value, json};

use super::{
    TERRAIN_LAYER, TILESET,
    plan::{self, OBJECT_LAYERS, Placed},
};
use crate::{
    art::{Sprite, palette},
    dungeon::Dungeon,
    formats::{markers::Properties, native, tileset::tileset_name},
};

pub(in crate::formats) fn tmj(dungeon: &Dungeon, side: u32) -> String {
    let (width, height) = (dungeon.tiles.width(), dungeon.tiles.height());
    let objects = plan::objects(dungeon, side);
    let mut layers = vec![json!({
        "id": 1, "name": TERRAIN_LAYER, "type": "tilelayer", "opacity": 1, "visible": true,
        "x": 0, "y": 0, "width": width, "height": height, "data": plan::gids(dungeon),
    })];
    for (id, (name, roles)) in (2..).zip(OBJECT_LAYERS) {
        let held = objects
            .iter()
            .filter(|placed| roles.contains(&placed.marker.role));
        layers.push(json!({
            "id": id, "name": name, "type": "objectgroup", "opacity": 1, "visible": true,
            "x": 0, "y": 0, "draworder": "topdown", "objects": held.map(object).collect::<Value>(),
        }));
    }
    let mut map = json!({
        "type": "map", "version": plan::TILED_VERSION,
        "orientation": "orthogonal", "renderorder": "right-down", "infinite": false,
        "width": width, "height": height, "tilewidth": side, "tileheight": side,
        "backgroundcolor": palette::hex(palette::VOID),
        "nextlayerid": plan::NEXT_LAYER_ID, "nextobjectid": objects.len() + 1,
        "properties": properties(&plan::map_properties(dungeon)),
        "tilesets": [tileset(side)],
    });
    map["layers"] = Value::Array(layers);
    native::json(&map)
}

fn tileset(side: u32) -> Value {
    let tile = |sprite: Sprite| json!({"id": sprite.index(), "type": plan::class(sprite)});
    json!({
        "firstgid": 1, "name": TILESET, "image": tileset_name(side),
        "imagewidth": Sprite::COLUMNS * side, "imageheight": Sprite::ROWS * side,
        "tilewidth": side, "tileheight": side, "margin": 0, "spacing": 0,
        "tilecount": Sprite::COLUMNS * Sprite::ROWS, "columns": Sprite::COLUMNS,
        "tiles": Sprite::all().map(tile).collect::<Value>(),
    })
}

fn object(placed: &Placed) -> Value {
    let marker = &placed.marker;
    let mut object = json!({
        "id": placed.id, "name": marker.name, "type": marker.role.name(),
        "x": placed.x, "y": placed.y, "width": placed.width, "height": placed.height,
        "rotation": 0, "visible": true, "properties": properties(&marker.properties),
    });
    if let Some(gid) = placed.gid {
        object["gid"] = json!(gid);
    }
    object
}

fn properties(properties: &Properties) -> Value {
    let entries = properties.iter().map(|(name, value)| {
        json!({"name": name, "type": plan::type_name(value), "value": value.to_json()})
    });
    entries.collect()
}
