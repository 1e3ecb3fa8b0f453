//! Writing a Tiled map in JSON.

use serde_json::{Value, json};

use super::{
    names::{TERRAIN_LAYER, TILESET},
    plan::{self, Placed, Plan},
};
use crate::{
    art::{Sprite, palette},
    dungeon::Dungeon,
    formats::{native, read::Syntax, tileset::Tileset},
};

pub(in crate::formats) fn tmj(dungeon: &Dungeon, side: u32) -> String {
    let (width, height) = (dungeon.tiles.width(), dungeon.tiles.height());
    let plan = Plan::new(dungeon, side, Syntax::Json);
    let kept = &plan.kept;
    let mut layers: Vec<_> = as_kept(&kept.under).collect();
    layers.push(json!({
        "id": plan.terrain_id, "name": TERRAIN_LAYER, "type": "tilelayer", "opacity": 1,
        "visible": true, "x": 0, "y": 0, "width": width, "height": height,
        "data": plan::gids(dungeon),
    }));
    layers.extend(as_kept(&kept.between));
    for layer in &plan.layers {
        let objects = layer.objects.iter().map(object);
        let objects: Value = objects.chain(as_kept(kept.within(layer.name))).collect();
        layers.push(json!({
            "id": layer.id, "name": layer.name, "type": "objectgroup", "opacity": 1,
            "visible": true, "x": 0, "y": 0, "draworder": "topdown", "objects": objects,
        }));
    }
    layers.extend(as_kept(&kept.over));
    let tilesets = [tileset(&Tileset::of(dungeon, side))]
        .into_iter()
        .chain(as_kept(&kept.tilesets));
    let mut map = json!({
        "type": "map", "version": plan::TILED_VERSION,
        "orientation": "orthogonal", "renderorder": "right-down", "infinite": false,
        "width": width, "height": height, "tilewidth": side, "tileheight": side,
        "backgroundcolor": palette::hex(palette::VOID),
        "nextlayerid": plan.next_layer_id, "nextobjectid": plan.next_object_id,
        "properties": plan.properties,
        "tilesets": tilesets.collect::<Value>(),
    });
    map["layers"] = Value::Array(layers);
    native::json(&map)
}

fn tileset(tileset: &Tileset) -> Value {
    let &Tileset { side, rows, .. } = tileset;
    let tile = |&sprite: &Sprite| json!({"id": sprite.index(), "type": plan::class(sprite)});
    json!({
        "firstgid": 1, "name": TILESET, "image": tileset.file_name,
        "imagewidth": Sprite::COLUMNS * side, "imageheight": rows * side,
        "tilewidth": side, "tileheight": side, "margin": 0, "spacing": 0,
        "tilecount": Sprite::COLUMNS * rows, "columns": Sprite::COLUMNS,
        "tiles": tileset.skin.sprites().iter().map(tile).collect::<Value>(),
    })
}

fn object(placed: &Placed) -> Value {
    let mut object = json!({
        "id": placed.id, "name": placed.name, "type": placed.role.name(),
        "x": placed.x, "y": placed.y, "width": placed.width, "height": placed.height,
        "rotation": 0, "visible": true, "properties": placed.properties,
    });
    if let Some(gid) = placed.gid {
        object["gid"] = json!(gid);
    }
    object
}

fn as_kept(elements: &[String]) -> impl Iterator<Item = Value> {
    elements.iter().flat_map(|element| element.parse())
}
