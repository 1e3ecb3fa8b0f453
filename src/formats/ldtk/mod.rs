//! An LDtk project of one level: an int grid of terrain, the tile art, and entities.

mod defs;

use serde_json::{Value, json};

use self::defs::{Field, Layer};
use super::{
    markers::{Marker, markers},
    native,
    tileset::Tileset,
};
use crate::{
    Pos, Seed,
    art::{palette, palette::hex},
    dungeon::{Dungeon, Tile},
    limits::within,
};

/// LDtk spends a line on every tile, which past this is more than its editor can load.
const MAX_TILES: usize = 1_000_000;

pub(super) fn project(dungeon: &Dungeon, side: u32) -> Result<String, String> {
    let drawn = dungeon
        .tiles
        .cells()
        .iter()
        .filter(|&&tile| tile != Tile::Void);
    within(
        "the number of tiles in an LDtk level",
        drawn.count(),
        0..=MAX_TILES,
    )
    .map_err(|error| error.to_string())?;
    let fingerprint = Seed(native::fingerprint(dungeon));
    let markers = markers(dungeon);
    let writer = Writer {
        has_extras: defs::needs_extras(&markers),
        markers,
        dungeon,
        side,
        tileset: Tileset::of(dungeon, side),
        fingerprint,
    };
    let mut project = json!({
        "__header__": {
            "fileType": "LDtk Project JSON", "app": "LDtk", "appVersion": "1.5.3",
            "schema": "https://ldtk.io/files/JSON_SCHEMA.json",
        },
        "iid": writer.iid("project", 0), "dummyWorldIid": writer.iid("world", 0),
        "jsonVersion": "1.5.3", "appBuildId": 473_703, "nextUid": defs::NEXT_UID,
        "worldLayout": "Free", "worldGridWidth": 256, "worldGridHeight": 256,
        "defaultLevelWidth": 256, "defaultLevelHeight": 256, "defaultGridSize": side,
        "defaultEntityWidth": side, "defaultEntityHeight": side,
        "defaultPivotX": 0, "defaultPivotY": 0,
        "bgColor": hex(palette::PANEL), "defaultLevelBgColor": hex(palette::VOID),
        "identifierStyle": "Capitalize", "levelNamePattern": "Level_%idx",
        "minifyJson": false, "externalLevels": false, "simplifiedExport": false,
        "exportTiled": false, "exportLevelBg": true, "imageExportMode": "None",
        "backupOnSave": false, "backupLimit": 10, "customCommands": [],
    });
    project["flags"] = json!(["UseMultilinesType"]);
    project["toc"] = json!([]);
    project["worlds"] = json!([]);
    project["defs"] = defs::all(&writer.tileset, writer.has_extras);
    project["levels"] = Value::Array(vec![writer.level()]);
    Ok(native::json(&project))
}

struct Writer<'a> {
    dungeon: &'a Dungeon,
    side: u32,
    tileset: Tileset,
    markers: Vec<Marker>,
    has_extras: bool,
    fingerprint: Seed,
}

impl Writer<'_> {
    /// A UUID that depends on the level alone, so that exporting again gives the same file.
    fn iid(&self, purpose: &str, index: u64) -> String {
        let high = self.fingerprint.derive(purpose, index);
        let digits = format!("{:016x}{:016x}", high.0, high.derive(purpose, index).0);
        let part = |from: usize, length: usize| &digits[from..from + length];
        let (a, b, c, d, e) = (
            part(0, 8),
            part(8, 4),
            part(13, 3),
            part(17, 3),
            part(20, 12),
        );
        format!("{a}-{b}-4{c}-8{d}-{e}")
    }

    fn pixels(&self, x: i32, y: i32) -> [i32; 2] {
        [x, y].map(|tiles| tiles * self.side as i32)
    }

    fn level(&self) -> Value {
        let tiles = &self.dungeon.tiles;
        let [width, height] = self.pixels(tiles.width(), tiles.height());
        let entities = (0..).zip(&self.markers);
        let entities = entities.map(|(index, marker)| self.entity(index, marker));
        let number = |tile: &Tile| {
            let index = defs::GRID_VALUES.iter().position(|known| known == tile);
            index.map_or(0, |index| index + 1)
        };
        let mut level = json!({
            "identifier": "Dungeon", "iid": self.iid("level", 0), "uid": defs::LEVEL_UID,
            "pxWid": width, "pxHei": height, "worldX": 0, "worldY": 0, "worldDepth": 0,
            "__bgColor": hex(palette::VOID), "__smartColor": hex(palette::WALL),
            "bgPivotX": 0.5, "bgPivotY": 0.5, "useAutoIdentifier": false, "__neighbours": [],
            "fieldInstances": [field(defs::SEED, json!(self.dungeon.seed))],
        });
        level["layerInstances"] = Value::Array(vec![
            self.layer(defs::ENTITIES, "entityInstances", entities.collect()),
            self.layer(
                defs::ART,
                "gridTiles",
                tiles
                    .bounds()
                    .positions()
                    .filter_map(|pos| self.tile(pos))
                    .collect(),
            ),
            self.layer(
                defs::GRID,
                "intGridCsv",
                tiles.cells().iter().map(number).collect(),
            ),
        ]);
        level
    }

    fn layer(&self, layer: Layer, list: &str, content: Value) -> Value {
        let has_art = layer.uid == defs::ART.uid;
        let mut instance = json!({
            "__identifier": layer.name, "__type": layer.kind, "layerDefUid": layer.uid,
            "iid": self.iid("layer", layer.uid.into()), "levelId": defs::LEVEL_UID,
            "__cWid": self.dungeon.tiles.width(), "__cHei": self.dungeon.tiles.height(),
            "__gridSize": self.side, "__opacity": 1, "visible": true, "seed": 0,
            "__pxTotalOffsetX": 0, "__pxTotalOffsetY": 0, "pxOffsetX": 0, "pxOffsetY": 0,
            "__tilesetDefUid": has_art.then_some(defs::TILESET_UID),
            "__tilesetRelPath": has_art.then_some(&self.tileset.file_name),
            "optionalRules": [], "autoLayerTiles": [],
            "gridTiles": [], "intGridCsv": [], "entityInstances": [],
        });
        instance[list] = content;
        instance
    }

    fn tile(&self, pos: Pos) -> Option<Value> {
        let sprite = self.tileset.skin.terrain(&self.dungeon.tiles, pos)?;
        Some(json!({
            "px": self.pixels(pos.x, pos.y), "src": sprite.cell().map(|cell| cell * self.side),
            "f": 0, "t": sprite.index(), "d": [self.dungeon.tiles.offset(pos)], "a": 1,
        }))
    }

    fn reference(&self, entity: u64) -> Value {
        json!({
            "entityIid": self.iid("entity", entity),
            "layerIid": self.iid("layer", defs::ENTITIES.uid.into()),
            "levelIid": self.iid("level", 0), "worldIid": self.iid("world", 0),
        })
    }

    fn entity(&self, index: u64, marker: &Marker) -> Value {
        let rect = marker.rect;
        let ([x, y], [width, height]) = (self.pixels(rect.x, rect.y), self.pixels(rect.w, rect.h));
        let known = marker.to_json();
        let value = |field: Field| match field.name {
            "kind" => known["name"].clone(),
            "other_end" if marker.other_end.is_none() => Value::Null,
            // A stair's ends are neighbours in the list.
            "other_end" if known["end"] == "from" => self.reference(index + 1),
            "other_end" => self.reference(index - 1),
            name if field.kind == "Bool" => json!(known[name] == true),
            name => known[name].clone(),
        };
        let fields =
            defs::fields(marker.role, self.has_extras).map(|each| field(each, value(each)));
        json!({
            "__identifier": defs::entity_name(marker.role), "defUid": defs::entity_uid(marker.role),
            "iid": self.iid("entity", index), "__grid": [rect.x, rect.y], "px": [x, y],
            "width": width, "height": height, "__worldX": x, "__worldY": y, "__pivot": [0, 0],
            "__tile": marker.sprite.map(|sprite| defs::tile_rect(sprite, self.side)),
            "__smartColor": hex(marker.role.colour()), "__tags": [],
            "fieldInstances": fields.collect::<Vec<_>>(),
        })
    }
}

/// The editor reads `realEditorValues`, and games read `__value`.
fn field(field: Field, value: Value) -> Value {
    let wrapped =
        |kind: &str, value: Value| json!([{"id": format!("V_{kind}"), "params": [value]}]);
    let for_editor = match (&value, field.kind) {
        (Value::Null, _) => json!([]),
        // The editor unescapes text of several lines as it loads it.
        (Value::String(text), "Multilines") => wrapped(
            "String",
            json!(text.replace('\\', "\\\\").replace('\n', "\\n")),
        ),
        (_, "EntityRef") => wrapped("String", value["entityIid"].clone()),
        (_, kind) => wrapped(kind, value.clone()),
    };
    json!({
        "__identifier": field.name, "__type": field.kind, "__value": value, "__tile": null,
        "defUid": field.uid, "realEditorValues": for_editor,
    })
}
