//! Deciding what of a map must be kept, once the dungeon has been taken out of it.

use std::collections::{BTreeMap, BTreeSet, VecDeque};

use super::{
    moving::{from_layers, pixels_in},
    record::{Kept, StandIn},
    things::{KeptThing, Source, stored},
};
use crate::{
    Pos,
    art::{Skin, Sprite, palette},
    dungeon::Dungeon,
    formats::{
        compact::nesting,
        error::Flaw,
        limits::MAX_DEPTH,
        markers::Role,
        native::compact_json,
        tiled::{
            names::{KEPT_FIELD, OBJECT_LAYERS, TERRAIN_LAYER, layer_of},
            our_tileset::{changes, is_generated},
            placed::{Placed, placed},
            sheet::Sheet,
            tilesets::{FLIPS, Tilesets},
            tree::{Element, Fields, Layer, visit},
        },
        tileset::Tileset,
    },
    wang::Stamp,
};

/// The fields of a map that are written anew.
#[rustfmt::skip]
const OF_MAP: [&str; 12] = [
    "type", "version", "tiledversion", "orientation", "width", "height", "tilewidth", "tileheight",
    "nextlayerid", "nextobjectid", "compressionlevel", "properties",
];

/// The fields of an object that say no more than the dungeon does, if they have the usual values.
const OF_OBJECT: [&str; 7] = ["gid", "x", "y", "width", "height", "rotation", "visible"];

pub struct Keeper<'a> {
    pub tilesets: &'a Tilesets,
    /// Where in the map the dungeon's top left lay.
    pub origin: Pos,
    /// The place in the file of the tileset that art was painted from.
    pub art: Option<usize>,
    /// The tiles of it that things will show, if it can be painted again.
    pub pictures: BTreeMap<(Role, Pos), Stamp>,
}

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
                if let Some(tile) = self.tilesets.terrain(gid) {
                    classes.insert(gid & !FLIPS, tile);
                    let usual = || skin.terrain(&dungeon.tiles, pos).map(Sprite::index);
                    is_usual = is_usual && self.tilesets.our_id(gid) == usual();
                }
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

    fn things(&self, kept: &mut Kept, sources: Vec<Source>, dungeon: &Dungeon) {
        let placed = placed(
            dungeon,
            dungeon.format_version(),
            &mut dungeon.foreign.clone(),
        );
        // Those on one tile were read in the order in which they are written.
        let mut lying = BTreeMap::<_, VecDeque<_>>::new();
        for it in &placed {
            lying
                .entry((it.role, it.rect.corner()))
                .or_default()
                .push_back(it);
        }
        for source in sources {
            let claim = |&pos| lying.get_mut(&(source.role, pos))?.pop_front();
            let claimed = Vec::from_iter(source.tiles.iter().filter_map(claim));
            let Some(placed) = claimed.first() else {
                continue;
            };
            let home = kept.homes.get(layer_of(source.role)).copied();
            let thing = KeptThing {
                id: source.object.whole("id"),
                layer: source.layer.filter(|&layer| Some(layer) != home),
                class: source.role.name().to_owned(),
                label: placed.label.clone(),
                tiles: source.tiles.iter().copied().map(stored).collect(),
                size: [placed.rect.w, placed.rect.h],
                fingerprint: placed.fingerprint(),
                look: self.look(source, placed, kept.size()),
            };
            if thing.layer.is_some() || !thing.look.is_empty() || kept.referred.contains(&thing.id)
            {
                kept.things.push(thing);
            }
        }
    }

    /// The fields of an object that was read as `placed`, or none if they are the usual ones.
    fn look(&self, source: Source, placed: &Placed, size: [f64; 2]) -> Element {
        let (mut look, role) = (source.object, source.role);
        let (gid, name) = (look.whole("gid"), look.text("name"));
        let is_art = self.is_art(gid, placed);
        let has_our_picture = match self.tilesets.our_id(gid) {
            // A door's follows from its lock.
            Some(id) => role == Role::Door || Some(id) == placed.sprite.map(Sprite::index),
            None => is_art,
        };
        let has_own_name = match role {
            Role::Door | Role::Start | Role::Goal => !name.is_empty() && name != placed.name,
            Role::Stair => !name.bytes().all(|it| it.is_ascii_digit()),
            _ => false,
        };
        // A stair has the properties of both of its ends, and writes them on the first.
        let is_richer =
            role == Role::Stair && look.list("properties").len() > placed.properties.len();
        let keeps_properties = is_richer || source.inherits && !is_art;
        look.retain(|name, _| match &**name {
            "name" => has_own_name,
            "properties" => keeps_properties,
            name => !matches!(name, "id" | "type" | "class"),
        });
        let is_usual = (is_art || source.is_on_grid)
            && (has_our_picture || gid == 0 && role.is_area())
            && !keeps_properties
            && look.number("rotation") == 0.0
            && look.keys().all(|name| OF_OBJECT.contains(&&**name));
        if is_usual {
            return Element::new();
        }
        if keeps_properties {
            look.entry("properties").or_insert(serde_json::json!([]));
        }
        if has_our_picture {
            look.set("gid", 0);
        }
        look.entry("x").or_insert(0.into());
        look.shift(["x", "y"], pixels_in(Pos::default() - self.origin, size));
        look
    }

    /// Whether `gid` is a tile that a painter gave to `placed`, and not one chosen by hand.
    fn is_art(&self, gid: u32, placed: &Placed) -> bool {
        let Some(place) = self
            .art
            .filter(|&it| self.tilesets.place_of(gid) == Some(it))
        else {
            return false;
        };
        let class = |gid| self.tilesets.tile(gid)?.class;
        match self.pictures.get(&(placed.role, placed.rect.corner())) {
            // A door's follows from its lock.
            Some(_) if placed.role == Role::Door => class(gid).is_some(),
            Some(stamp) => class(gid) == class(stamp.gid(self.tilesets.extent(place).0.start)),
            None => self.pictures.is_empty(),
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
