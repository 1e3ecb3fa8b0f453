//! What a layer of art says of itself, so that it can be painted again and hand work told from ours.

use serde::{Deserialize, Serialize};

use crate::{
    Pos, Seed,
    formats::{
        native::compact_json,
        tiled::{
            properties::{Properties, Property},
            tilesets::Tilesets,
            tree::{Element, Fields, Tree, visit},
        },
    },
    wang::{Ground, Layer, Terrain},
};

/// It holds the record, and marks the layer. A class would not do: Tiled before 1.9 drops that.
const PROPERTY: &str = "undercroft_art";

#[derive(Serialize, Deserialize)]
pub(super) struct Record {
    pub coat: usize,
    /// Whether it holds only the last row and column of a coat that lies half a tile off.
    pub is_rim: bool,
    pub colours: Vec<(Terrain, String)>,
    /// That of the layer from the terrain, in pixels.
    pub offset: [i32; 2],
    /// The fingerprints of the terrain and of the layer's tiles, as they were written.
    pub terrain: Seed,
    pub tiles: Seed,
    /// Whether any tile was the designer's choice even then.
    pub has_hand_work: bool,
    /// The stem of the tileset's file, and the point of a tile that an object's place gives.
    pub anchor: (String, [f64; 2]),
}

pub(in crate::formats::tiled) fn is_art(layer: &Element) -> bool {
    (layer.list("properties").iter()).any(|property| property["name"] == PROPERTY)
}

/// Tells `tilesets` how the one that painted `tree` places objects, in case its file has gone.
pub(in crate::formats::tiled) fn recall_anchor(tree: &mut Tree, tilesets: &mut Tilesets) {
    visit(&mut tree.layers, &mut |layer, _| {
        let mut properties = layer.fields.list("properties").iter();
        let json = properties.find(|property| property["name"] == PROPERTY);
        let record = json.and_then(|it| serde_json::from_str(it["value"].as_str()?).ok());
        if let Some(Record {
            anchor: (name, anchor),
            ..
        }) = record
        {
            tilesets.assume_anchor(&name, anchor);
        }
    });
}

impl Record {
    pub fn put_on(&self, layer: &mut Element) {
        layer.set(
            "properties",
            serde_json::json!([Property::new(PROPERTY, compact_json(self))]),
        );
    }

    /// Leaves `layer` as one of the designer's own.
    pub fn take_from(layer: &mut Element) -> Option<Self> {
        let mut properties = Properties::deserialize(layer.shift_remove("properties")?).ok()?;
        let record = properties.read(PROPERTY, |json| serde_json::from_str(json));
        properties.0.retain(|it| it.name != PROPERTY);
        if !properties.0.is_empty() {
            layer.set("properties", serde_json::json!(properties));
        }
        record.ok()?
    }
}

pub(super) fn terrain_print(ground: &Ground) -> Seed {
    let cells = ground.area.positions().map(|pos| (pos, ground.at(pos)));
    print(cells.filter_map(|(pos, it)| (it != Terrain::Void).then_some((pos, it as u32))))
}

pub(super) fn tiles_print(layer: &Layer) -> Seed {
    print(
        layer
            .iter()
            .filter_map(|(pos, stamp)| Some((pos, stamp.as_ref()?.gid(0)))),
    )
}

/// It stays the same when the map is given a margin.
fn print(cells: impl Iterator<Item = (Pos, u32)>) -> Seed {
    let mut first = None;
    cells.fold(Seed(0), |print, (pos, value)| {
        let Pos { x, y } = pos - *first.get_or_insert(pos);
        print.derive(
            "",
            u64::from(value) << 32 | u64::from(x as u16) << 16 | u64::from(y as u16),
        )
    })
}
