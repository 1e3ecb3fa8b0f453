//! Our tileset as a map holds it: each tile's class and collision shape, and the terrain sets.

use std::collections::BTreeMap;

use serde_json::{Value, json};

use super::{
    names::{EXCEPTIONS, TILESET},
    terrain_sets::{probability, terrain_sets},
    tree::{Element, Fields, element},
};
use crate::{
    art::Sprite,
    dungeon::Tile,
    formats::{ExportOptions, markers::Role, tileset::Tileset},
};

/// The fields that follow from the picture.
#[rustfmt::skip]
const MEASURES: [&str; 13] = [
    "firstgid", "name", "tilewidth", "tileheight", "tilecount", "columns", "margin", "spacing",
    "image", "imagewidth", "imageheight", "tiles", "wangsets",
];

/// Whether a tileset of a map is one that is written anew each time. One that the designer moved to
/// a file, gave another picture or made larger than its `sprites` need, is theirs.
pub(super) fn is_generated(tileset: &Element, sprites: &[Sprite]) -> bool {
    let image = tileset.text("image");
    let is_our_picture = image.starts_with("undercroft-") && !image.contains(['/', '\\']);
    let side = image
        .strip_suffix(".png")
        .and_then(|it| it.rsplit('-').next());
    [TILESET, EXCEPTIONS].contains(&tileset.text("name"))
        && is_our_picture
        && tileset.whole("tilecount") <= (sprites.len() as u32).next_multiple_of(Sprite::COLUMNS)
        && ExportOptions::TILE_SIZES.contains(&tileset.whole("tilewidth"))
        && side.and_then(|it| it.parse().ok()) == Some(tileset.whole("tilewidth"))
}

/// Whether the tile of `sprite` has a collision shape.
pub(super) fn collides(sprite: Sprite) -> bool {
    match sprite {
        Sprite::Furniture(kind) | Sprite::Posed(kind, _) => kind.is_usually_solid(),
        Sprite::Block | Sprite::Footprint => true,
        _ => sprite.tile() == Some(Tile::Wall),
    }
}

/// The tileset, with the `changes` that the designer made to it.
pub(super) fn ours(tileset: &Tileset, first_gid: u32, changes: &Element) -> Element {
    let tile = |&sprite: &Sprite| (sprite.index(), tile(sprite, tileset.side, collides(sprite)));
    let mut tiles = BTreeMap::from_iter(tileset.sprites().iter().map(tile));
    for (&id, &changed) in by_id(changes.list("tiles")).range(..Sprite::COLUMNS * tileset.rows) {
        tiles.entry(id).or_default().extend(changed.clone());
    }
    let mut fields = heading(tileset, TILESET, first_gid);
    let more = changes
        .iter()
        .filter(|(name, _)| !MEASURES.contains(&&***name));
    fields.extend(more.map(|(name, value)| (name.clone(), value.clone())));
    fields.set("tiles", Value::from_iter(tiles.into_values()));
    let theirs = changes.list("wangsets");
    let mut sets = terrain_sets(tileset);
    sets.retain(|set| theirs.iter().all(|it| it["name"] != set["name"]));
    fields.set("wangsets", [&sets, theirs].concat());
    fields
}

/// The same pictures for the props that are not as solid as they look: an engine takes an object's
/// collision from its tile.
pub(super) fn exceptions(tileset: &Tileset, first_gid: u32, sprites: &[Sprite]) -> Element {
    let tile = |&sprite: &Sprite| tile(sprite, tileset.side, !collides(sprite));
    let mut fields = heading(tileset, EXCEPTIONS, first_gid);
    fields.set("tiles", Value::from_iter(sprites.iter().map(tile)));
    fields
}

/// What the designer added to our tileset in a map, or changed there.
pub(super) fn changes(mut given: Element, tileset: &Tileset) -> Element {
    let usual = ours(tileset, 1, &Element::new());
    let usual_tiles = by_id(usual.list("tiles"));
    let changed = |(id, tile): (u32, &Element)| {
        let usual = usual_tiles.get(&id);
        let is_new = |(name, value): &(&String, &Value)| {
            // Tiled 1.9 alone says `class`.
            let name = if *name == "class" { "type" } else { name };
            let usual = usual.and_then(|it| it.get(name));
            name != "id" && usual.is_none_or(|usual| gist(usual) != gist(value))
        };
        let new = tile
            .iter()
            .filter(is_new)
            .map(|(name, it)| (name.clone(), it.clone()));
        let mut new = Some(Element::from_iter(new)).filter(|it| !it.is_empty())?;
        new.set("id", id);
        Some(Value::from(new))
    };
    let tiles = Vec::from_iter(by_id(given.list("tiles")).into_iter().filter_map(changed));
    let is_new = |set: &&Value| {
        !usual
            .list("wangsets")
            .iter()
            .any(|it| gist(it) == gist(set))
    };
    let sets = Vec::from_iter(given.list("wangsets").iter().filter(is_new).cloned());
    given.retain(|name, _| !MEASURES.contains(&&**name) && name != "type");
    for (name, list) in [("tiles", tiles), ("wangsets", sets)] {
        if !list.is_empty() {
            given.set(name, list);
        }
    }
    given
}

/// A part of a tileset, without what Tiled adds or reorders when it saves one.
fn gist(value: &Value) -> Value {
    let is_noise = |name: &str, value: &Value| {
        matches!(name, "id" | "draworder" | "opacity" | "visible")
            || (name, value) == ("type", &json!("objectgroup"))
            || value == ""
            || !value.is_array() && !value.is_object() && gist(value) == 0.0
    };
    match value {
        Value::Object(fields) => (fields.iter().filter(|(name, it)| !is_noise(name, it)))
            .map(|(name, it)| (name, gist(it)))
            .collect(),
        Value::Array(entries) => entries.iter().map(gist).collect(),
        Value::Number(number) => number.as_f64().into(),
        Value::String(text) => text.parse::<f64>().map_or(value.clone(), Value::from),
        other => other.clone(),
    }
}

fn by_id(tiles: &[Value]) -> BTreeMap<u32, &Element> {
    let tiles = tiles.iter().filter_map(Value::as_object);
    tiles.map(|tile| (tile.whole("id"), tile)).collect()
}

fn heading(tileset: &Tileset, name: &str, first_gid: u32) -> Element {
    let &Tileset { side, rows, .. } = tileset;
    element(json!({
        "firstgid": first_gid, "name": name, "tilewidth": side, "tileheight": side,
        "tilecount": Sprite::COLUMNS * rows, "columns": Sprite::COLUMNS,
        "image": tileset.file_name,
        "imagewidth": Sprite::COLUMNS * side, "imageheight": rows * side,
    }))
}

fn tile(sprite: Sprite, side: u32, is_solid: bool) -> Element {
    let class = Role::of(sprite).map_or(sprite.tile().unwrap_or_default().name(), Role::name);
    let mut tile = element(json!({"id": sprite.index(), "type": class}));
    tile.extend(probability(sprite).map(|it| ("probability".into(), it)));
    if is_solid {
        let shape = json!({"id": 1, "x": 0, "y": 0, "width": side, "height": side});
        tile.set(
            "objectgroup",
            json!({"draworder": "index", "objects": [shape]}),
        );
    }
    tile
}
