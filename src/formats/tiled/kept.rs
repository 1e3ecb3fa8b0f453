//! The layers, tilesets and objects that a designer added in Tiled.
//!
//! They travel with the dungeon as an unknown field, in the words of their own notation, and are
//! put back when it is written in that notation again.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

use super::{
    element::{Element, List},
    model::{Layer, Map},
    names::{TERRAIN_LAYER, our_layers},
    terrain::Sheet,
    tilesets::{Tilesets, is_empty},
    xml_model,
};
use crate::{
    Level, Pos,
    foreign::Foreign,
    formats::{
        ExportOptions, Format,
        error::Flaw,
        native::compact_json,
        read::{Document, Syntax},
    },
};

/// Leaves room for our own ids after the designer's.
const MAX_ID: u32 = 1 << 30;

#[derive(Default, Serialize, Deserialize)]
#[serde(default)]
pub(super) struct Kept {
    /// The side of the map's tiles, which the places of the objects are for.
    tile_size: u32,
    /// Whether it has objects of version 2, which slept in a map of version 1.
    has_dormant: bool,
    pub last_layer_id: u32,
    pub last_object_id: u32,
    pub tilesets: Vec<String>,
    /// The layers under the terrain, between it and our objects, and over those.
    pub under: Vec<String>,
    pub between: Vec<String>,
    pub over: Vec<String>,
    /// The objects within each of our layers.
    objects: BTreeMap<String, Vec<String>>,
}

fn field(syntax: Syntax) -> &'static str {
    if syntax == Syntax::Xml {
        "tmx_extras"
    } else {
        "tmj_extras"
    }
}

impl Kept {
    /// Takes out of `foreign` what a map in `syntax` and of `version` can show.
    pub fn take(foreign: &mut Foreign, syntax: Syntax, version: u32) -> Self {
        let read = |json: &str| {
            serde_json::from_str(json)
                .ok()
                .filter(|it: &Self| it.is_well_formed(syntax) && !(it.has_dormant && version > 1))
        };
        foreign.take_field(field(syntax), read).unwrap_or_default()
    }

    pub fn within(&self, layer: &str) -> &[String] {
        self.objects.get(layer).map_or(&[], Vec::as_slice)
    }

    /// A file may have been changed by hand, and must not break the map that is written from it.
    fn is_well_formed(&self, syntax: Syntax) -> bool {
        let lists = [&self.tilesets, &self.under, &self.between, &self.over];
        let mut elements = lists.into_iter().chain(self.objects.values()).flatten();
        self.last_layer_id.max(self.last_object_id) <= MAX_ID
            && elements.all(|element| match syntax {
                Syntax::Xml => xml_model::is_element(element),
                _ => element.parse().is_ok_and(|it: Value| it.is_object()),
            })
    }
}

/// The size of tile that `level` must be written with, for the designer's own layers to fit it.
pub(in crate::formats) fn kept_tile_size(level: &Level, format: Format) -> Option<u32> {
    let (dungeon, syntax) = match (level, format) {
        (Level::Dungeon(dungeon), Format::Tmx) => (dungeon, Syntax::Xml),
        (Level::Dungeon(dungeon), Format::Tmj) => (dungeon, Syntax::Json),
        _ => return None,
    };
    let side = Kept::take(
        &mut dungeon.foreign.clone(),
        syntax,
        dungeon.format_version(),
    )
    .tile_size;
    ExportOptions::TILE_SIZES.contains(&side).then_some(side)
}

/// What is left of a layer once the dungeon is taken out of it.
#[derive(Default)]
pub(super) struct OwnLayer {
    pub held_ours: bool,
    pub sheet: Option<Sheet>,
    /// The places of the objects in their list.
    pub objects: Vec<usize>,
    pub layers: Vec<OwnLayer>,
}

impl OwnLayer {
    fn is_worth_keeping(&self) -> bool {
        let mut gids = self.sheet.iter().flat_map(|sheet| &sheet.gids);
        !self.held_ours
            || !self.objects.is_empty()
            || gids.any(|&gid| !is_empty(gid))
            || self.layers.iter().any(Self::is_worth_keeping)
    }
}

/// Copies the designer's own parts out of one map.
pub(super) struct Keeper<'a> {
    pub map: &'a Map,
    pub tilesets: &'a Tilesets,
    /// Where in the map the dungeon's top left lay.
    pub origin: Pos,
    pub version: u32,
    pub has_dormant: bool,
}

impl Keeper<'_> {
    pub fn keep(
        &self,
        document: &Document,
        own: &[OwnLayer],
        foreign: &mut Foreign,
    ) -> Result<(), Flaw> {
        if self.tilesets.own().next().is_none() && !own.iter().any(OwnLayer::is_worth_keeping) {
            return Ok(());
        }
        let kept = match document.syntax {
            Syntax::Xml => self.copy(
                Element::Xml(xml_model::tree(&document.text)?.root_element()),
                own,
            ),
            _ => self.copy(Element::Json(&document.text), own),
        };
        foreign.remove(field(document.syntax));
        foreign.push(field(document.syntax), compact_json(&kept));
        Ok(())
    }

    fn copy(&self, root: Element, own: &[OwnLayer]) -> Kept {
        let mut kept = Kept {
            tile_size: self.map.tilewidth,
            has_dormant: self.has_dormant,
            ..Kept::default()
        };
        let tilesets = root.parts(List::Tilesets);
        for (index, first) in self.tilesets.own() {
            let changes = [("firstgid", json!(first))];
            kept.tilesets.extend(
                tilesets
                    .get(index)
                    .map(|it| it.rewritten(&changes, None, &[], &[])),
            );
        }
        let (mut has_terrain, mut has_objects) = (false, false);
        let shift = [-self.origin.x, -self.origin.y];
        for ((layer, own), element) in self
            .map
            .layers
            .iter()
            .zip(own)
            .zip(root.parts(List::Layers))
        {
            has_terrain |= own.held_ours && layer.objects.is_empty();
            has_objects |= own.held_ours && own.sheet.is_none();
            let is_ours = own.held_ours
                && layer.name != TERRAIN_LAYER
                && our_layers(self.version).any(|name| name == layer.name)
                && (own.sheet.is_none() && own.layers.is_empty())
                && (layer.offsetx, layer.offsety, shift) == (0.0, 0.0, [0, 0]);
            if !own.is_worth_keeping() {
                continue;
            }
            if is_ours {
                let objects = self.objects(layer, own, element, &mut kept);
                kept.objects
                    .entry(layer.name.clone())
                    .or_default()
                    .extend(objects);
                continue;
            }
            let copy = self.layer(layer, own, element, shift, &mut kept);
            match (has_terrain, has_objects) {
                (false, false) => kept.under.push(copy),
                (true, false) => kept.between.push(copy),
                (_, true) => kept.over.push(copy),
            }
        }
        kept
    }

    /// The layer as text, moved by `shift` tiles.
    fn layer(
        &self,
        layer: &Layer,
        own: &OwnLayer,
        element: Element,
        shift: [i32; 2],
        kept: &mut Kept,
    ) -> String {
        kept.last_layer_id = kept.last_layer_id.max(layer.id.min(MAX_ID));
        let corner = own
            .sheet
            .as_ref()
            .map(|it| it.rect.corner())
            .unwrap_or_default();
        let moved = |offset, tiles, side| json!(offset + f64::from(tiles) * f64::from(side));
        let mut changes = vec![
            (
                "offsetx",
                moved(layer.offsetx, shift[0] + corner.x, self.map.tilewidth),
            ),
            (
                "offsety",
                moved(layer.offsety, shift[1] + corner.y, self.map.tileheight),
            ),
        ];
        let gids = own.sheet.as_ref().map(|Sheet { rect, gids }| {
            changes.extend([("width", json!(rect.w)), ("height", json!(rect.h))]);
            Vec::from_iter(gids.iter().map(|&gid| self.tilesets.renumbered(gid)))
        });
        let inner = layer
            .layers
            .iter()
            .zip(&own.layers)
            .zip(element.parts(List::Layers));
        let inner: Vec<_> = (inner.filter(|((_, own), _)| own.is_worth_keeping()))
            .map(|((layer, own), element)| self.layer(layer, own, element, [0, 0], kept))
            .collect();
        let objects = self.objects(layer, own, element, kept);
        element.rewritten(&changes, gids.as_deref(), &objects, &inner)
    }

    fn objects(
        &self,
        layer: &Layer,
        own: &OwnLayer,
        element: Element,
        kept: &mut Kept,
    ) -> Vec<String> {
        let elements = element.parts(List::Objects);
        let copy = |&index: &usize| {
            let object = &layer.objects[index];
            kept.last_object_id = kept.last_object_id.max(object.id.min(MAX_ID));
            let gid = object
                .gid
                .map(|gid| ("gid", json!(self.tilesets.renumbered(gid))));
            Some(
                elements
                    .get(index)?
                    .rewritten(gid.as_slice(), None, &[], &[]),
            )
        };
        own.objects.iter().filter_map(copy).collect()
    }
}
