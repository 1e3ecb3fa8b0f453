//! The definitions of an LDtk project: its layers, entities, fields and tileset.

use serde_json::{Value, json};

use crate::{
    art::{Facing, Sprite, palette::hex},
    dungeon::{Icon, Tile},
    formats::{
        markers::{Marker, Role},
        tileset::Tileset,
    },
};

pub(super) const LEVEL_UID: u32 = 0;
pub(super) const TILESET_UID: u32 = 1;
pub(super) const NEXT_UID: u32 = 200;

/// The tiles that the int grid numbers from 1. Void is 0.
pub(super) const GRID_VALUES: [Tile; 4] = [Tile::Floor, Tile::Corridor, Tile::Door, Tile::Wall];

#[derive(Clone, Copy)]
pub(super) struct Layer {
    pub uid: u32,
    pub name: &'static str,
    pub kind: &'static str,
}

pub(super) const ENTITIES: Layer = Layer {
    uid: 2,
    name: "Entities",
    kind: "Entities",
};
pub(super) const ART: Layer = Layer {
    uid: 3,
    name: "Tiles",
    kind: "Tiles",
};
pub(super) const GRID: Layer = Layer {
    uid: 4,
    name: "Terrain",
    kind: "IntGrid",
};

#[derive(Clone, Copy)]
pub(super) struct Field {
    pub uid: u32,
    pub name: &'static str,
    /// The type as game loaders know it.
    pub kind: &'static str,
}

pub(super) const SEED: Field = Field {
    uid: 5,
    name: "seed",
    kind: "String",
};

pub(super) fn entity_uid(role: Role) -> u32 {
    100 + 10 * role as u32
}

pub(super) fn entity_name(role: Role) -> String {
    let (initial, rest) = role.name().split_at(1);
    initial.to_uppercase() + rest
}

/// Fields that only a furnished level, or one made of templates, has. Their uids follow those of
/// all the entities.
const EXTRAS: [(Role, &str, &str); 3] = [
    (Role::Room, "description", "Multilines"),
    (Role::Room, "template", "String"),
    (Role::Prop, "pinned", "Bool"),
];

/// Whether any of `markers` has one of the extra fields.
pub(super) fn needs_extras(markers: &[Marker]) -> bool {
    markers.iter().any(|marker| {
        let has = |name| marker.properties.iter().any(|property| property.0 == name);
        (EXTRAS.iter()).any(|&(role, name, _)| role == marker.role && has(name))
    })
}

pub(super) fn fields(role: Role, has_extras: bool) -> impl Iterator<Item = Field> {
    let fields: &[_] = match role {
        Role::Room => &[
            ("name", "String"),
            ("id", "Int"),
            ("main", "Bool"),
            ("difficulty", "Float"),
            ("note", "Multilines"),
            ("role", "String"),
            ("region", "String"),
            ("shaped", "Bool"),
        ],
        Role::Door => &[
            ("requires", "String"),
            ("spends", "String"),
            ("one_way", "String"),
            ("barred", "String"),
            ("secret", "Bool"),
        ],
        Role::Item => &[("name", "String"), ("shrine", "Multilines")],
        Role::Object => &[("kind", "String")],
        Role::Start | Role::Goal => &[],
        Role::Floor => &[("name", "String"), ("index", "Int")],
        Role::Stair => &[
            ("name", "String"),
            ("end", "String"),
            ("one_way", "Bool"),
            ("other_end", "EntityRef"),
        ],
        Role::Prop => &[("kind", "String"), ("solid", "Bool")],
    };
    let uids = entity_uid(role) + 1..;
    let usual = uids
        .zip(fields)
        .map(|(uid, &(name, kind))| Field { uid, name, kind });
    let extras = (NEXT_UID - 10..).zip(EXTRAS);
    let extras = extras.filter(move |(_, extra)| has_extras && extra.0 == role);
    usual.chain(extras.map(|(uid, (_, name, kind))| Field { uid, name, kind }))
}

pub(super) fn tile_rect(sprite: Sprite, side: u32) -> Value {
    let [x, y] = sprite.cell().map(|cell| cell * side);
    json!({"tilesetUid": TILESET_UID, "x": x, "y": y, "w": side, "h": side})
}

pub(super) fn all(tiles: &Tileset, has_extras: bool) -> Value {
    let side = tiles.side;
    json!({
        "layers": ([ENTITIES, ART, GRID].map(|each| layer(each, tiles))),
        "entities": Role::ALL.map(|role| entity(role, side, has_extras)),
        "tilesets": [tileset(tiles)],
        "enums": [],
        "externalEnums": [],
        "levelFields": [field(SEED)],
    })
}

fn layer(layer: Layer, Tileset { skin, side, .. }: &Tileset) -> Value {
    let value = |(value, tile): (u32, Tile)| {
        let name = tile.name();
        json!({"value": value, "identifier": name, "color": hex(skin.tile_colour(tile)), "groupUid": 0})
    };
    let values = (1..).zip(GRID_VALUES).filter(|_| layer.uid == GRID.uid);
    json!({
        "identifier": layer.name, "uid": layer.uid, "type": layer.kind, "__type": layer.kind,
        "gridSize": side, "tilesetDefUid": (layer.uid == ART.uid).then_some(TILESET_UID),
        "intGridValues": values.map(value).collect::<Vec<_>>(), "intGridValuesGroups": [],
        "displayOpacity": 1, "inactiveOpacity": 1, "guideGridWid": 0, "guideGridHei": 0,
        "pxOffsetX": 0, "pxOffsetY": 0, "tilePivotX": 0, "tilePivotY": 0,
        "parallaxFactorX": 0, "parallaxFactorY": 0, "parallaxScaling": true,
        "hideInList": false, "hideFieldsWhenInactive": true, "canSelectWhenInactive": true,
        "renderInWorldView": true, "useAsyncRender": false,
        "autoRuleGroups": [], "requiredTags": [], "excludedTags": [], "uiFilterTags": [],
    })
}

fn entity(role: Role, side: u32, has_extras: bool) -> Value {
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
    json!({
        "identifier": entity_name(role), "uid": entity_uid(role), "color": hex(role.colour()),
        "fieldDefs": fields(role, has_extras).map(field).collect::<Vec<_>>(),
        "width": side, "height": side, "pivotX": 0, "pivotY": 0,
        "resizableX": is_area, "resizableY": is_area, "hollow": is_area, "keepAspectRatio": false,
        "renderMode": if is_area { "Rectangle" } else { "Tile" }, "tileRenderMode": "FitInside",
        "tilesetId": sprite.map(|_| TILESET_UID),
        "tileRect": sprite.map(|sprite| tile_rect(sprite, side)),
        "tileOpacity": 1, "fillOpacity": 0.08, "lineOpacity": u8::from(is_area), "showName": false,
        "maxCount": u8::from(matches!(role, Role::Start | Role::Goal)),
        "limitScope": "PerLevel", "limitBehavior": "MoveLastOne",
        "allowOutOfBounds": false, "exportToToc": false, "nineSliceBorders": [], "tags": [],
    })
}

fn field(field: Field) -> Value {
    let editor_type = format!("F_{}", field.kind.replace("Multilines", "Text"));
    let display = match (field.kind, field.name) {
        ("EntityRef", _) => "RefLinkBetweenCenters",
        ("String", "spends" | "one_way" | "barred") => "NameAndValue",
        ("String", name) if name != "end" => "ValueOnly",
        _ => "Hidden",
    };
    json!({
        "identifier": field.name, "uid": field.uid, "__type": field.kind, "type": editor_type,
        "isArray": false, "canBeNull": field.kind != "Bool",
        "editorDisplayMode": display,
        "editorDisplayPos": "Above", "editorDisplayScale": 1, "editorLinkStyle": "StraightArrow",
        "editorAlwaysShow": false, "editorCutLongValues": true, "editorShowInWorld": true,
        "allowedRefs": "OnlySame", "allowedRefTags": [], "allowOutOfLevelRef": true,
        "autoChainRef": true, "symmetricalRef": false,
        "exportToToc": false, "searchable": false, "useForSmartColor": false,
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
        "identifier": "Undercroft", "uid": TILESET_UID, "relPath": file_name,
        "__cWid": Sprite::COLUMNS, "__cHei": rows,
        "pxWid": Sprite::COLUMNS * side, "pxHei": rows * side,
        "tileGridSize": side, "spacing": 0, "padding": 0,
        "tags": [], "enumTags": [], "customData": [], "savedSelections": [],
    })
}
