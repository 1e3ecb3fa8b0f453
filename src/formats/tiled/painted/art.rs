//! The layers and pictures that a painter adds to a map.

use std::{
    collections::{BTreeMap, BTreeSet},
    path::Path,
};

use super::record::{Record, terrain_print, tiles_print};
use crate::{
    Pos,
    art::Sprite,
    dungeon::Dungeon,
    formats::{
        markers::{Marker, Role, markers},
        tiled::{
            names::TERRAIN_LAYER,
            paths::{folder_of, relative},
            placed::Picture,
            sheet::Sheet,
            tilesets::anchor,
            tree::{Fields, Layer, Tree, visit},
        },
    },
    wang::{self, Ground, Painter, Stamp},
};

pub(in crate::formats::tiled) struct Art<'a> {
    dungeon: &'a Dungeon,
    pub painter: &'a Painter,
    /// The path of its tileset, from the map.
    pub source: String,
    /// The tiles that things show in place of our pictures.
    stamps: BTreeMap<(Role, Pos), Stamp>,
}

impl<'a> Art<'a> {
    /// That of `dungeon` in a map at `path`, if it has a painter.
    pub fn of(dungeon: &'a Dungeon, path: &Path) -> Option<Self> {
        let painter = dungeon.painter.as_ref()?;
        Some(Self {
            dungeon,
            painter,
            source: relative(folder_of(path), &painter.tileset.0.paths[0]),
            stamps: Self::stamps(dungeon),
        })
    }

    /// The designer's tiles that the things of `dungeon` show.
    pub fn stamps(dungeon: &Dungeon) -> BTreeMap<(Role, Pos), Stamp> {
        let stamp = |Marker { role, piece, .. }| {
            let piece = piece?;
            let mut sprites = piece.sprites.iter().chain(&piece.emblem);
            sprites.find_map(|sprite| match *sprite {
                Sprite::Painted(stamp, _) => Some(((role, piece.pos), stamp)),
                _ => None,
            })
        };
        let markers = dungeon.painter.iter().flat_map(|_| markers(dungeon));
        markers.filter_map(stamp).collect()
    }

    /// That of the thing of `role` at `pos`, in its own proportions and no larger than a tile.
    pub fn picture(&self, role: Role, pos: Pos, first_gid: u32) -> Option<Picture> {
        let (&stamp, tileset) = (self.stamps.get(&(role, pos))?, &self.painter.tileset);
        let [size, most] =
            [tileset.size_of(stamp), self.painter.tile_size()].map(|it| it.map(f64::from));
        let scale = (most[0] / size[0]).min(most[1] / size[1]);
        Some(Picture {
            cell: stamp.gid(first_gid),
            size: size.map(|length| length * scale),
            anchor: anchor(&tileset.0.alignment, tileset.0.offset.map(f64::from), size),
        })
    }

    /// Puts its layers just over those of the `terrain`, whose top left lies at `corner`.
    pub fn paint_over(
        &self,
        tree: &mut Tree,
        terrain: &BTreeSet<u32>,
        first_gid: u32,
        corner: [f64; 2],
    ) {
        let holds_terrain = |layer: &mut Layer| {
            let mut is_found = false;
            visit(std::slice::from_mut(layer), &mut |it, _| {
                is_found |= terrain.contains(&it.id())
            });
            is_found
        };
        let top = tree.layers.iter_mut().rposition(holds_terrain).unwrap_or(0);
        // Only a layer of this name still counts when it is hidden.
        let mut named = tree
            .layers
            .iter_mut()
            .filter(|it| it.name() == TERRAIN_LAYER);
        if let (Some(only), None) = (named.next(), named.next()) {
            only.fields.set("visible", false);
        }
        let ground = self.dungeon.ground_to_paint(self.dungeon.tiles.bounds());
        let parts = (0..self.painter.coat_count()).flat_map(|coat| {
            let rim = self
                .painter
                .rim(coat, &ground)
                .map(|tiles| (coat, true, tiles));
            [(coat, false, self.painter.layer(coat, &ground))]
                .into_iter()
                .chain(rim)
        });
        let parts = parts.filter(|(.., tiles)| tiles.cells().iter().any(Option::is_some));
        let layers = parts
            .zip(tree.next_layer_id()..)
            .map(|((coat, is_rim, tiles), id)| {
                let record = self.record(coat, is_rim, &ground, &tiles);
                let name = self.painter.coat_name(coat) + if is_rim { ", rim" } else { "" };
                let mut layer = Layer::new(Layer::TILES, id, &name);
                record.put_on(&mut layer.fields);
                let offset = [0, 1].map(|axis| corner[axis] + f64::from(record.offset[axis]));
                layer.fields.shift(Layer::OFFSET, offset);
                let gid = |stamp: &Option<Stamp>| stamp.map_or(0, |it| it.gid(first_gid));
                layer.tiles = Some(Sheet {
                    rect: tiles.bounds(),
                    gids: tiles.cells().iter().map(gid).collect(),
                });
                layer
            });
        tree.layers.splice(top + 1..top + 1, layers);
    }

    fn record(&self, coat: usize, is_rim: bool, ground: &Ground, tiles: &wang::Layer) -> Record {
        let painter = self.painter;
        let further = painter
            .tile_size()
            .map(|length| i32::from(is_rim) * length as i32);
        let (tileset, size) = (&painter.tileset.0, painter.tile_size().map(f64::from));
        let stem = tileset.paths.first().and_then(|path| path.file_stem());
        Record {
            anchor: (
                stem.unwrap_or_default().display().to_string(),
                anchor(&tileset.alignment, tileset.offset.map(f64::from), size),
            ),
            coat,
            is_rim,
            colours: painter.choices.names(&painter.tileset),
            offset: [0, 1].map(|axis| painter.offset(coat)[axis] + further[axis]),
            terrain: terrain_print(ground),
            tiles: tiles_print(tiles),
            has_hand_work: !is_rim && painter.touch_count() > 0,
        }
    }
}
