//! Deciding what of a map must be kept, once the dungeon has been taken out of it.

use std::collections::{BTreeSet, btree_map::Entry};

use super::{
    looks::Keeper,
    moving::from_layers,
    record::{Kept, StandIn},
    things::Source,
};
use crate::{
    art::{Skin, Sprite, palette},
    dungeon::Dungeon,
    formats::{
        compact::nesting,
        error::Flaw,
        limits::MAX_DEPTH,
        native::compact_json,
        tiled::{
            names::{KEPT_FIELD, OBJECT_LAYERS, TERRAIN_LAYER},
            our_tileset::{changes, is_generated},
            sheet::Sheet,
            tilesets::FLIPS,
            tree::{Fields, Layer, visit},
        },
        tileset::Tileset,
    },
};

/// The fields of a map that are written anew.
#[rustfmt::skip]
const OF_MAP: [&str; 12] = [
    "type", "version", "tiledversion", "orientation", "width", "height", "tilewidth", "tileheight",
    "nextlayerid", "nextobjectid", "compressionlevel", "properties",
];

impl Keeper<'_> {
    /// Gives `dungeon` what the map had besides it, if that is anything.
    pub fn keep(
        &self,
        mut kept: Kept,
        ours: Vec<Source>,
        dungeon: &mut Dungeon,
    ) -> Result<(), Flaw> {
        let size = kept.size();
        from_layers(&mut kept.tree.layers, self.origin, size);
        kept.tree.map.retain(|name, value| match &**name {
            "renderorder" => value != "right-down",
            "infinite" => value == true,
            "backgroundcolor" => *value != palette::hex(palette::VOID),
            name => !OF_MAP.contains(&name),
        });
        self.terrain(&mut kept, dungeon);
        self.things(&mut kept, ours, dungeon);
        self.tilesets(&mut kept, dungeon);
        dungeon.source_map.tile_size = Some(kept.side());
        if kept.is_usual() {
            return Ok(());
        }
        let json = compact_json(&kept);
        if nesting(&json) >= MAX_DEPTH - 1 {
            return Err(Flaw::new("the map's groups or properties nest too deep"));
        }
        dungeon.foreign.remove(KEPT_FIELD);
        dungeon.foreign.push(KEPT_FIELD, json);
        dungeon.drop_anchors();
        Ok(())
    }

    /// Leaves the terrain on its layers only if it does not lie as we would lay it.
    fn terrain(&self, kept: &mut Kept, dungeon: &Dungeon) {
        let (skin, mut classes) = (Skin::of(dungeon), self.tilesets.spare_terrain());
        let mut is_usual = kept.terrain_layers.len() == 1;
        kept.visit_terrain(|sheet| {
            for (pos, gid) in sheet.cells() {
                if let Entry::Vacant(unknown) = classes.entry(gid & !FLIPS) {
                    let Some(tile) = self.tilesets.terrain(gid) else {
                        continue;
                    };
                    unknown.insert(tile);
                }
                let usual = || skin.terrain(&dungeon.tiles, pos).map(Sprite::index);
                is_usual = is_usual && self.tilesets.our_id(gid) == usual();
            }
        });
        kept.is_themed = skin.is_themed();
        if is_usual || self.tilesets.is_guessed {
            kept.visit_terrain(|sheet| {
                let decoration = sheet
                    .cells()
                    .filter(|it| !classes.contains_key(&(it.1 & !FLIPS)));
                *sheet = Sheet::of(decoration, None);
            });
        } else {
            kept.terrain = classes
                .into_iter()
                .map(|(gid, it)| (gid, it.name().into()))
                .collect();
        }
    }

    /// Takes out the tilesets that are written anew.
    fn tilesets(&self, kept: &mut Kept, dungeon: &Dungeon) {
        let listed = std::mem::take(&mut kept.tree.tilesets);
        let generated = Vec::from_iter(
            listed
                .iter()
                .map(|it| is_generated(it, self.tilesets.sprites)),
        );
        let main = generated.iter().position(|&it| it);
        let first = main.map(|it| listed[it].whole("firstgid").min(!FLIPS));
        let (mut used, mut last) = (BTreeSet::new(), 0);
        kept.renumber(|gid, _| match self.tilesets.place_of(gid).zip(first) {
            // The exceptions show the same pictures.
            Some((place, first)) if generated.get(place) == Some(&true) => {
                (first + self.tilesets.our_id(gid & !FLIPS).unwrap_or(0)) | gid & FLIPS
            }
            _ => {
                used.extend(self.tilesets.place_of(gid));
                last = last.max(gid & !FLIPS);
                gid
            }
        });
        (kept.first_gid, kept.free_gid) = (first, last + 1);
        for (place, tileset) in listed.into_iter().enumerate() {
            let (ids, anchor) = self.tilesets.extent(place);
            if Some(place) == main {
                let picture = Tileset::of(dungeon, tileset.whole("tilewidth"));
                (kept.anchor, kept.changes) = (anchor, changes(tileset, &picture));
            } else if !generated[place] && (Some(place) != self.art || used.contains(&place)) {
                let first_gid = ids.start.min(!FLIPS);
                let count = self.tilesets.sprites_in(place);
                let stand_in = count.map(|count| StandIn {
                    first_gid,
                    count,
                    anchor,
                });
                kept.stand_in = kept.stand_in.or(stand_in);
                kept.free_gid = kept.free_gid.max(ids.end);
                kept.tree.tilesets.push(tileset);
            }
        }
        kept.free_gid = kept.free_gid.min(!FLIPS);
    }
}

impl Kept {
    /// Whether a map that is written without it would lose nothing.
    fn is_usual(&mut self) -> bool {
        let mut is_bare = true;
        visit(&mut self.tree.layers, &mut |layer, _| {
            let is_named = |name: &String| matches!(&**name, "id" | "name" | "type");
            is_bare &= layer.objects.is_empty()
                && layer.tiles.iter().all(|sheet| sheet.gids.is_empty())
                && layer.fields.keys().all(is_named);
        });
        let objects = OBJECT_LAYERS
            .iter()
            .map(|&(name, ..)| (name, Layer::OBJECTS));
        let mut usual = [(TERRAIN_LAYER, Layer::TILES)].into_iter().chain(objects);
        is_bare
            && (self.tree.layers.iter())
                .all(|it| usual.any(|usual| usual == (it.name(), it.kind())))
            && self.tree.map.is_empty()
            && self.things.is_empty()
            && !self.has_own_art()
    }
}
