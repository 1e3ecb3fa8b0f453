//! The definitions of an LDtk project: its layers, entities and tileset.

use serde_json::{Value, json};

use super::{
    fields::Field,
    ids::Uid,
    rules::{GRID_VALUES, Group, Rules, grid_value},
};
use crate::{
    art::{Facing, Sprite, palette::hex},
    dungeon::{Icon, Tile},
    formats::{markers::Role, tileset::Tileset},
};

/// From the top.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Layer {
    Entities,
    Art,
    Grid,
}

impl Layer {
    pub fn uid(self) -> Uid {
        Uid::layer(self as usize)
    }

    pub fn name(self) -> &'static str {
        ["Entities", "Tiles", "Terrain"][self as usize]
    }

    pub fn kind(self) -> &'static str {
        ["Entities", "AutoLayer", "IntGrid"][self as usize]
    }

    pub fn tileset(self) -> Option<Uid> {
        (self == Self::Art).then_some(Uid::TILESET)
    }
}

pub(super) fn entity_name(role: Role) -> String {
    let (initial, rest) = role.name().split_at(1);
    initial.to_uppercase() + rest
}

pub(super) fn tile_rect(sprite: Sprite, side: u32) -> Value {
    let [x, y] = sprite.cell().map(|cell| cell * side);
    json!({"tilesetUid": Uid::TILESET, "x": x, "y": y, "w": side, "h": side})
}

pub(super) fn all(tiles: &Tileset, rules: &Rules) -> Value {
    let side = tiles.side;
    let mut art = layer(Layer::Art, side);
    art["autoSourceLayerDefUid"] = json!(Layer::Grid.uid());
    art["autoRuleGroups"] = rules.to_json();
    json!({
        "layers": [layer(Layer::Entities, side), art, grid(tiles)],
        "entities": Role::ALL.map(|role| entity(role, side)),
        "tilesets": [tileset(tiles)],
        "enums": [],
        "externalEnums": [],
        "levelFields": Value::from_iter(Field::of_level().map(Field::definition)),
    })
}

fn grid(Tileset { skin, side, .. }: &Tileset) -> Value {
    let group = Group::of(skin);
    let value = |tile: Tile| {
        json!({
            "value": grid_value(tile), "identifier": tile.name(),
            "color": hex(skin.tile_colour(tile)),
            "groupUid": if group.contains(tile) { Group::UID } else { 0 },
        })
    };
    let mut grid = layer(Layer::Grid, *side);
    grid["intGridValues"] = json!(GRID_VALUES.map(value));
    grid["intGridValuesGroups"] = json!([{"uid": Group::UID, "identifier": group.name()}]);
    grid
}

fn layer(layer: Layer, side: u32) -> Value {
    json!({
        "identifier": layer.name(), "uid": layer.uid(), "type": layer.kind(), "__type": layer.kind(),
        "gridSize": side, "tilesetDefUid": layer.tileset(),
        "intGridValues": [], "intGridValuesGroups": [],
        "displayOpacity": 1, "inactiveOpacity": 1, "guideGridWid": 0, "guideGridHei": 0,
        "pxOffsetX": 0, "pxOffsetY": 0, "tilePivotX": 0, "tilePivotY": 0,
        "parallaxFactorX": 0, "parallaxFactorY": 0, "parallaxScaling": true,
        "hideInList": false, "hideFieldsWhenInactive": true, "canSelectWhenInactive": true,
        "renderInWorldView": true, "useAsyncRender": false,
        "autoRuleGroups": [], "requiredTags": [], "excludedTags": [], "uiFilterTags": [],
    })
}

fn entity(role: Role, side: u32) -> Value {
    let sprite = match role {
        Role::Room | Role::Floor => None,
        Role::Door => Some(Sprite::Door(Facing::Across)),
        Role::Item => Some(Sprite::Key),
        Role::Object => Some(Sprite::Icon(Icon::Chest)),
        Role::Start => Some(Sprite::Start),
        Role::Goal => Some(Sprite::Boss),
        Role::Stair => Some(Sprite::StairsDown),
        Role::Prop => Some(Sprite::Block),
    };
    let is_area = role.is_area();
    let (is_wide, fit) = match role {
        Role::Door => (true, "Repeat"),
        _ => (is_area, "FitInside"),
    };
    json!({
        "identifier": entity_name(role), "uid": Uid::entity(role), "color": hex(role.colour()),
        "fieldDefs": Value::from_iter(Field::of_entity(role).map(Field::definition)),
        "width": side, "height": side, "pivotX": 0, "pivotY": 0,
        "resizableX": is_wide, "resizableY": is_wide, "hollow": is_area, "keepAspectRatio": false,
        "renderMode": if is_area { "Rectangle" } else { "Tile" }, "tileRenderMode": fit,
        "tilesetId": sprite.map(|_| Uid::TILESET),
        "tileRect": sprite.map(|sprite| tile_rect(sprite, side)),
        "tileOpacity": 1, "fillOpacity": 0.08, "lineOpacity": u8::from(is_area), "showName": false,
        "maxCount": u8::from(matches!(role, Role::Start | Role::Goal)),
        "limitScope": "PerLevel", "limitBehavior": "MoveLastOne",
        "allowOutOfBounds": false, "exportToToc": false, "nineSliceBorders": [], "tags": [],
    })
}

fn tileset(
    Tileset {
        side,
        file_name,
        rows,
        ..
    }: &Tileset,
) -> Value {
    json!({
        "identifier": "Undercroft", "uid": Uid::TILESET, "relPath": file_name,
        "__cWid": Sprite::COLUMNS, "__cHei": rows,
        "pxWid": Sprite::COLUMNS * side, "pxHei": rows * side,
        "tileGridSize": side, "spacing": 0, "padding": 0,
        "tags": [], "enumTags": [], "customData": [], "savedSelections": [],
    })
}
