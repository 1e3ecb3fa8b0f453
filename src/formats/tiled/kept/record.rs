//! What is kept of a map, as the level's file holds it.

use std::{
    collections::{BTreeMap, BTreeSet},
    ops::Range,
};

use serde::{Deserialize, Serialize};

use super::things::KeptThing;
use crate::{
    foreign::Foreign,
    formats::ExportOptions,
    formats::tiled::{
        names::KEPT_FIELD,
        sheet::Sheet,
        tilesets::FLIPS,
        tree::{Element, Fields, Tree, visit},
    },
};

/// Places in it count from the dungeon's top left, whatever the offsets of their layers.
#[derive(Default, Serialize, Deserialize)]
#[serde(default)]
pub struct Kept {
    /// In pixels.
    pub tile_size: [u32; 2],
    /// Every layer, ours too, and the designer's tilesets and objects.
    pub tree: Tree,
    /// The first id of our tileset, if the map had it.
    pub first_gid: Option<u32>,
    /// The point that places an object of our tileset, as fractions of its size.
    pub anchor: [f64; 2],
    /// What the designer changed in our tileset.
    pub changes: Element,
    pub stand_in: Option<StandIn>,
    /// The first id after the designer's tilesets.
    pub free_gid: u32,
    /// The ids of the layers that held terrain.
    pub terrain_layers: BTreeSet<u32>,
    /// Each tile id that is terrain with its class, unless all lay as we would lay them.
    pub terrain: Vec<(u32, String)>,
    /// Whether our walls were a theme's, which join by other rules.
    pub is_themed: bool,
    /// The ids of our layers of objects, by their names.
    pub homes: BTreeMap<String, u32>,
    /// Our objects that were not as we would write them.
    pub things: Vec<KeptThing>,
    /// The ids of the objects that properties refer to.
    pub referred: BTreeSet<u32>,
}

/// A copy of our tileset that the designer made their own. Its tiles are used in place of ours.
#[derive(Clone, Copy, Serialize, Deserialize)]
pub struct StandIn {
    pub first_gid: u32,
    pub count: u32,
    pub anchor: [f64; 2],
}

impl StandIn {
    pub fn ids(self) -> Range<u32> {
        self.first_gid..self.first_gid + self.count
    }
}

impl Kept {
    /// That of a dungeon which never was a map.
    pub fn blank(tile_size: [u32; 2]) -> Self {
        Self {
            tile_size,
            first_gid: Some(1),
            anchor: [0.0, 1.0],
            ..Self::default()
        }
    }

    /// Takes it out of `foreign`, unless a hand has changed it past use.
    pub fn take(foreign: &mut Foreign) -> Option<Self> {
        foreign.take_field(KEPT_FIELD, |json| {
            let kept: Self = serde_json::from_str(json).ok()?;
            let stand_in = kept.stand_in.iter().flat_map(|it| [it.first_gid, it.count]);
            let mut ids = stand_in.chain(kept.first_gid).chain([kept.free_gid]);
            (!kept.tile_size.contains(&0) && ids.all(|id| id <= !FLIPS)).then_some(kept)
        })
    }

    pub fn size(&self) -> [f64; 2] {
        self.tile_size.map(f64::from)
    }

    /// The side of our own tiles in such a map.
    pub fn side(&self) -> u32 {
        let ([width, height], sizes) = (self.tile_size, ExportOptions::TILE_SIZES);
        width.min(height).clamp(*sizes.start(), *sizes.end())
    }

    /// Whether it has art of the designer's, which is drawn for one size of tile.
    pub fn has_own_art(&self) -> bool {
        !self.tree.tilesets.is_empty() || !self.changes.is_empty()
    }

    /// Gives `each` the layers that held terrain, from the bottom up.
    pub(super) fn visit_terrain(&mut self, mut each: impl FnMut(&mut Sheet)) {
        visit(&mut self.tree.layers, &mut |layer, _| {
            let is_terrain = self.terrain_layers.contains(&layer.id());
            layer
                .tiles
                .iter_mut()
                .filter(|_| is_terrain)
                .for_each(&mut each);
        });
    }

    /// Gives each tile id to `new`, with whether it is terrain.
    pub fn renumber(&mut self, mut new: impl FnMut(u32, bool) -> u32) {
        let terrain = BTreeSet::from_iter(self.terrain.iter().map(|it| it.0));
        let mut new = |gid: u32| new(gid, terrain.contains(&(gid & !FLIPS)));
        let mut in_field = |element: &mut Element, name: &str| match element.whole(name) {
            0 => {}
            gid => match new(gid) {
                0 => _ = element.shift_remove(name),
                gid => element.set(name, gid),
            },
        };
        (self.tree.tilesets.iter_mut()).for_each(|it| in_field(it, "firstgid"));
        (self.things.iter_mut()).for_each(|it| in_field(&mut it.look, "gid"));
        visit(&mut self.tree.layers, &mut |layer, _| {
            layer.objects.iter_mut().for_each(|it| in_field(it, "gid"));
        });
        visit(&mut self.tree.layers, &mut |layer, _| {
            let gids = layer.tiles.iter_mut().flat_map(|sheet| &mut sheet.gids);
            gids.filter(|gid| **gid > 0)
                .for_each(|gid| *gid = new(*gid));
        });
        (self.stand_in.iter_mut()).for_each(|it| it.first_gid = new(it.first_gid).min(!FLIPS));
        self.terrain.iter_mut().for_each(|it| it.0 = new(it.0));
        self.terrain.retain(|it| it.0 > 0);
    }

    /// The ids that no new object may have.
    pub fn taken_ids(&mut self) -> BTreeSet<u32> {
        let mut taken = self.referred.clone();
        taken.extend(self.things.iter().map(|thing| thing.id));
        visit(&mut self.tree.layers, &mut |layer, _| {
            taken.extend(layer.objects.iter().map(|object| object.whole("id")));
        });
        taken
    }
}
