//! Taking the terrain and our objects out of a map's layers. What Tiled shows is the level.

use std::collections::{BTreeMap, BTreeSet};

use serde_json::json;

use super::{
    kept::tiles_in,
    linked::Linked,
    model::{self, Object, either_class},
    names::{DORMANT, RANK, TERRAIN_LAYER, our_layers},
    painted::is_art,
    placing::Shown,
    sheet::Sheet,
    terrain::Terrain,
    tilesets::{Tilesets, terrain_named},
    tree::{Element, Fields, Layer, element, number},
};
use crate::{
    Pos,
    dungeon::Tile,
    formats::{error::Flaw, markers::Role, native::bounds::MAX_ENTRIES},
    limits::within,
};

/// The most bytes of properties in all objects together, with those that they inherit.
const MAX_PROPERTY_BYTES: usize = 128 << 20;

/// A walk through the layers, and all that it has found.
pub(super) struct Walk<'a> {
    pub version: u32,
    pub tile_size: [f64; 2],
    pub terrain: Terrain,
    pub tilesets: &'a Tilesets,
    pub linked: Linked,
    pub findings: Findings,
}

#[derive(Default)]
pub(super) struct Findings {
    /// The objects wait until it is known where the terrain begins.
    pub objects: Vec<Found>,
    /// The doors that are painted with a tile that has properties, by their places in the map.
    pub gates: BTreeMap<Pos, Found>,
    pub terrain_layers: BTreeSet<u32>,
    pub homes: BTreeMap<String, u32>,
    /// The class of each object of version 2 in a map of version 1.
    pub dormant: Vec<Role>,
    /// How many objects look like terrain, and how many are stairs to another file's floor.
    pub loose_terrain: usize,
    pub ways_out: usize,
    /// The names of our layers that are hidden.
    pub hidden: BTreeSet<String>,
    property_bytes: usize,
}

pub(super) struct Found {
    pub shown: Shown,
    /// Its fields, moved by the offset of its layer as `shown` is.
    pub object: Element,
    pub layer: Option<u32>,
    pub line: Option<usize>,
    pub field: String,
}

impl Walk<'_> {
    /// Reads `layers`, and leaves in `left` what they hold besides the dungeon's objects.
    pub fn layers(
        &mut self,
        (layers, left): (&[model::Layer], &mut Vec<Layer>),
        parent: &str,
        offset: [f64; 2],
        are_shown: bool,
    ) -> Result<(), Flaw> {
        let is_visible = |layer: &model::Layer| layer.visible != Some(false);
        let visible = layers.iter().filter(|it| is_visible(it));
        let visible: BTreeSet<_> = visible.map(|layer| &layer.name).collect();
        left.resize_with(layers.len(), Layer::default);
        for (index, (layer, left)) in layers.iter().zip(&mut *left).enumerate() {
            // Hiding `Doors` to see beneath it must not unlock them all.
            let is_only_one = our_layers(self.version).any(|name| name == layer.name)
                && !visible.contains(&layer.name);
            let is_seen = is_visible(layer) && left.fields.get("opacity").is_none_or(|it| it != 0);
            let is_shown = are_shown && (is_seen || is_only_one) && !is_art(&left.fields);
            if is_shown && !is_seen && (left.kind() == Layer::TILES || !layer.objects.is_empty()) {
                self.findings.hidden.insert(layer.name.clone());
            }
            let offset = [offset[0] + layer.offsetx, offset[1] + layer.offsety];
            self.layer(
                layer,
                left,
                &format!("{parent}layers[{index}]"),
                offset,
                is_shown,
            )?;
        }
        Ok(())
    }

    fn layer(
        &mut self,
        layer: &model::Layer,
        left: &mut Layer,
        field: &str,
        offset: [f64; 2],
        is_shown: bool,
    ) -> Result<(), Flaw> {
        let placed = |flaw: Flaw| flaw.at(layer.line, field);
        left.tiles = self.terrain.sheet(layer).map_err(placed)?;
        self.layers(
            (&layer.layers, &mut left.layers),
            &format!("{field}."),
            offset,
            is_shown,
        )?;
        if !is_shown {
            return Ok(());
        }
        let id = left.id();
        if let Some(sheet) = &mut left.tiles {
            let shift = tiles_in(offset, self.tile_size);
            self.painted_things(sheet, shift, (layer.line, field))?;
            let is_main = layer.name == TERRAIN_LAYER;
            if (self.terrain.paint(sheet, is_main, shift, self.tilesets)).map_err(placed)? {
                self.findings.terrain_layers.insert(id);
            }
        } else if left.kind() == Layer::OBJECTS && our_layers(2).any(|it| it == layer.name) {
            self.findings.homes.entry(layer.name.clone()).or_insert(id);
        }
        let (mut fields, mut ranks) = (std::mem::take(&mut left.objects).into_iter(), Vec::new());
        for (index, object) in layer.objects.iter().enumerate() {
            let (line, field) = (object.line, format!("{field}.objects[{index}]"));
            let mut fields = fields.next().unwrap_or_default();
            let sleepers = self.findings.dormant.len();
            let shown = self.shown(object, &layer.name);
            let Some(mut shown) = shown.map_err(|flaw| flaw.at(line, &field))? else {
                if self.findings.dormant.len() > sleepers {
                    fields.set(DORMANT, true);
                }
                ranks.push(index - left.objects.len());
                left.objects.push(fields);
                continue;
            };
            shown.shift(offset);
            fields.shift(["x", "y"], offset);
            let (object, layer) = (fields, Some(id));
            (self.findings.objects).push(Found {
                shown,
                object,
                layer,
                line,
                field,
            });
        }
        let ours = layer.objects.len() - left.objects.len();
        let under = left.objects.iter_mut().zip(ranks).filter(|it| it.1 < ours);
        under.for_each(|(object, rank)| object.set(RANK, rank));
        Ok(())
    }

    /// Takes the tiles that have the class of a thing out of `sheet`, and notes its gates.
    fn painted_things(
        &mut self,
        sheet: &mut Sheet,
        shift: Pos,
        (line, field): (Option<usize>, &str),
    ) -> Result<(), Flaw> {
        let mut plain = BTreeSet::new();
        for pos in sheet.rect.positions() {
            let gid = sheet.get(pos);
            if plain.contains(&gid) && self.findings.gates.is_empty() {
                continue;
            }
            let terrain = self.tilesets.terrain(gid);
            // A higher layer covers a gate.
            terrain.inspect(|_| _ = self.findings.gates.remove(&(pos + shift)));
            if terrain.is_some_and(|it| it != Tile::Door) || plain.contains(&gid) {
                plain.insert(gid);
                continue;
            }
            let tile = self.tilesets.tile(gid).unwrap_or_default();
            let ([width, height], Pos { x, y }) = (self.tile_size, pos + shift);
            let x = (f64::from(x) + tile.anchor[0]) * width;
            let y = (f64::from(y) + tile.anchor[1]) * height;
            let object = Object {
                gid: Some(gid),
                x,
                y,
                width: Some(width),
                height: Some(height),
                ..Object::default()
            };
            let is_telling = terrain.is_none() || !tile.properties.0.is_empty();
            let shown = is_telling.then(|| self.shown(&object, "")).transpose();
            let Some(shown) = shown.map_err(|flaw| flaw.at(line, field))?.flatten() else {
                plain.insert(gid);
                continue;
            };
            let [x, y, width, height] = [x, y, width, height].map(number);
            let object = json!({"gid": gid, "x": x, "y": y, "width": width, "height": height});
            let (object, field) = (element(object), field.to_owned());
            let found = Found {
                shown,
                object,
                layer: None,
                line,
                field,
            };
            if terrain.is_some() {
                self.findings.gates.insert(pos + shift, found);
            } else {
                self.findings.objects.push(found);
                sheet.set(pos, 0);
            }
        }
        Ok(())
    }

    /// The object, if it is part of the dungeon.
    fn shown(&mut self, object: &Object, layer: &str) -> Result<Option<Shown>, Flaw> {
        let findings = &mut self.findings;
        let Some(shown) = Shown::of(object, layer, self.tilesets, &mut self.linked)? else {
            let tile = match either_class(&object.kind, &object.class) {
                Some(class) => terrain_named(class),
                None => object.gid.and_then(|gid| self.tilesets.terrain(gid)),
            };
            findings.loose_terrain += usize::from(tile.is_some() && object.visible != Some(false));
            return Ok(None);
        };
        if self.version == 1 && matches!(shown.role, Role::Floor | Role::Stair | Role::Prop) {
            findings.dormant.push(shown.role);
            return Ok(None);
        }
        if shown.role == Role::Stair && shown.properties.text("other_floor").is_some() {
            findings.ways_out += 1;
            return Ok(None);
        }
        // A template or a tile lets a short map ask for very many copies of a long text.
        let properties = shown.properties.0.iter();
        let sizes = properties.map(|it| it.name.len() + it.value.to_string().len() + 32);
        findings.property_bytes += shown.name.len() + sizes.sum::<usize>();
        let (bytes, count) = (
            findings.property_bytes,
            findings.objects.len() + findings.gates.len(),
        );
        within(
            "the bytes in the objects' properties",
            bytes,
            0..=MAX_PROPERTY_BYTES,
        )
        .and(within("the number of objects", count, 0..=4 * MAX_ENTRIES))
        .map_err(Flaw::new)?;
        Ok(Some(shown))
    }
}
