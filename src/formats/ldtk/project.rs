//! The project, its levels and their layers.

use std::path::Path;

use serde::Serialize;
use serde_json::{Value, json};

use super::{
    defs::{self, Layer},
    entities::Entities,
    fields::Field,
    frames::Frame,
    ids::{Iids, Uid},
    lines::{self, Line, Lines, With},
    rules::{Rules, grid_value},
};
use crate::{
    Grid, Seed,
    art::{palette, palette::hex},
    dungeon::{Dungeon, Tile},
    formats::{
        bundle::Bundle,
        markers::{Role, markers},
        native,
        tileset::Tileset,
    },
    limits::within,
};

/// LDtk spends a line on every tile, which past this is more than its editor can load.
const MAX_TILES: usize = 1_000_000;

pub(in crate::formats) fn project(
    dungeon: &Dungeon,
    path: &Path,
    side: u32,
) -> Result<Bundle, String> {
    let drawn = (dungeon.tiles.cells().iter()).filter(|&&tile| tile != Tile::Void);
    let what = "the number of tiles in an LDtk project";
    within(what, drawn.count(), 0..=MAX_TILES).map_err(|error| error.to_string())?;
    let (mut markers, mut warnings) = (markers(dungeon), Vec::new());
    let floors = Frame::floors(dungeon, &markers);
    if floors.is_some() {
        markers.retain(|marker| marker.role != Role::Floor);
    } else if !dungeon.floors.is_empty() {
        let cause = "the floors overlap or leave something out";
        warnings.push(format!("{cause}, so they are one level in LDtk"));
    }
    let frames = floors.unwrap_or_else(|| vec![Frame::whole(dungeon)]);
    let iids = Iids(Seed(native::fingerprint(dungeon)));
    let mut tileset = Tileset::of(dungeon, side);
    let needed = markers
        .iter()
        .filter_map(|it| Some(it.sprite?.index() + 1))
        .max();
    let picture = tileset.lay_beside(path, needed.unwrap_or(0));
    let writer = Writer {
        seed: dungeon.seed,
        grids: Vec::from_iter(frames.iter().map(|frame| terrain(dungeon, frame))),
        entities: Entities::new(dungeon, markers, &frames, iids, side),
        rules: Rules::of(&tileset.skin),
        frames,
        tileset,
        iids,
    };
    let text = lines::text(&writer.project()).map_err(|error| error.to_string())?;
    let mut bundle = Bundle::of(path, text);
    bundle.warnings = warnings;
    bundle.merge(picture);
    Ok(bundle)
}

fn terrain(dungeon: &Dungeon, Frame { rect, .. }: &Frame) -> Grid<Tile> {
    let mut tiles = Grid::new(rect.w, rect.h, Tile::Void);
    for (tile, pos) in tiles.cells_mut().iter_mut().zip(rect.positions()) {
        *tile = dungeon.tile(pos);
    }
    tiles
}

/// One tile of the art, under LDtk's names.
#[derive(Serialize)]
struct DrawnTile {
    px: [u32; 2],
    src: [u32; 2],
    #[serde(rename = "f")]
    flips: u8,
    #[serde(rename = "t")]
    tile: u32,
    #[serde(rename = "d")]
    rule_and_cell: (Uid, usize),
    #[serde(rename = "a")]
    alpha: u8,
}

struct Writer<'a> {
    seed: Option<Seed>,
    frames: Vec<Frame<'a>>,
    /// The terrain in each frame.
    grids: Vec<Grid<Tile>>,
    entities: Entities<'a>,
    rules: Rules,
    tileset: Tileset,
    iids: Iids,
}

impl Writer<'_> {
    fn project(&self) -> impl Serialize {
        let side = self.tileset.side;
        let mut fields = json!({
            "__header__": {
                "fileType": "LDtk Project JSON", "app": "LDtk", "appVersion": "1.5.3",
                "schema": "https://ldtk.io/files/JSON_SCHEMA.json",
            },
            "iid": self.iids.project(), "dummyWorldIid": self.iids.world(),
            "jsonVersion": "1.5.3", "appBuildId": 473_703, "nextUid": Uid::NEXT,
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
        fields["flags"] = json!(["UseMultilinesType"]);
        fields["toc"] = json!([]);
        fields["worlds"] = json!([]);
        fields["defs"] = defs::all(&self.tileset, &self.rules);
        With {
            fields,
            name: "levels",
            value: Vec::from_iter((0..self.frames.len()).map(|index| self.level(index))),
        }
    }

    /// Floors lie under one another, each at a depth of its own.
    fn level(&self, index: usize) -> impl Serialize {
        let (frame, tiles) = (&self.frames[index], &self.grids[index]);
        let [width, height] = [frame.rect.w, frame.rect.h].map(|n| n as u32 * self.tileset.side);
        let values = [json!(self.seed), json!(frame.name), json!(index)];
        let custom = (Field::of_level().zip(values)).map(|(field, value)| field.instance(value));
        let beside = [(index.checked_sub(1), ">"), (Some(index + 1), "<")];
        let neighbours = beside.into_iter().filter_map(|(other, way)| {
            let other = other.filter(|&other| other < self.frames.len())?;
            Some(json!({"levelIid": self.iids.level(other), "dir": way}))
        });
        let fields = json!({
            "identifier": frame.identifier, "iid": self.iids.level(index), "uid": Uid::level(index),
            "pxWid": width, "pxHei": height, "worldX": 0, "worldY": 0,
            "worldDepth": -(index as i32), "__neighbours": Value::from_iter(neighbours),
            "__bgColor": hex(palette::VOID), "__smartColor": hex(palette::WALL),
            "bgPivotX": 0.5, "bgPivotY": 0.5, "useAutoIdentifier": false,
            "fieldInstances": Value::from_iter(custom),
        });
        let entities = Lines(self.entities.in_level(index, frame.rect.corner()));
        let art = Lines((0..tiles.cells().len()).filter_map(|cell| self.drawn(tiles, cell)));
        let numbers = Line(Vec::from_iter(
            tiles.cells().iter().copied().map(grid_value),
        ));
        With {
            fields,
            name: "layerInstances",
            value: (
                self.layer(index, Layer::Entities, "entityInstances", entities),
                self.layer(index, Layer::Art, "autoLayerTiles", art),
                self.layer(index, Layer::Grid, "intGridCsv", numbers),
            ),
        }
    }

    fn layer<T>(&self, level: usize, layer: Layer, name: &'static str, value: T) -> With<T> {
        let rect = self.frames[level].rect;
        let fields = json!({
            "__identifier": layer.name(), "__type": layer.kind(), "layerDefUid": layer.uid(),
            "iid": self.iids.layer(level, layer.uid()), "levelId": Uid::level(level),
            "__cWid": rect.w, "__cHei": rect.h,
            "__gridSize": self.tileset.side, "__opacity": 1, "visible": true, "seed": 0,
            "__pxTotalOffsetX": 0, "__pxTotalOffsetY": 0, "pxOffsetX": 0, "pxOffsetY": 0,
            "__tilesetDefUid": layer.tileset(),
            "__tilesetRelPath": layer.tileset().map(|_| &self.tileset.file_name),
            "optionalRules": [], "autoLayerTiles": [],
            "gridTiles": [], "intGridCsv": [], "entityInstances": [],
        });
        With {
            fields,
            name,
            value,
        }
    }

    fn drawn(&self, tiles: &Grid<Tile>, cell: usize) -> Option<DrawnTile> {
        let (pos, side) = (tiles.pos(cell), self.tileset.side);
        let (rule, sprite) = self.rules.apply(tiles, pos)?;
        Some(DrawnTile {
            px: [pos.x, pos.y].map(|tiles| tiles as u32 * side),
            src: sprite.cell().map(|tiles| tiles * side),
            flips: 0,
            tile: sprite.index(),
            rule_and_cell: (rule, cell),
            alpha: 1,
        })
    }
}
