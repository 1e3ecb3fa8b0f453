//! What each tile id of a map stands for.

use std::{collections::BTreeMap, ops::Range, path::Path};

use super::{
    model::{TileData, Tileset, either_class},
    names::{EXCEPTIONS, TILESET},
    properties::Properties,
};
use crate::{art::Sprite, dungeon::Tile, formats::error::Flaw};

/// The bits of a tile id that flip and turn it.
pub(super) const FLIPS: u32 = 0xf000_0000;

/// The ids that are left to a tileset whose size is not known.
const UNKNOWN_COUNT: u32 = 10_000;

/// A map's tilesets, in the order of their ids.
pub(super) struct Tilesets {
    sets: Vec<Set>,
    /// For each place in the file, the index in `sets`.
    by_place: Vec<usize>,
    /// Those of our tileset. A designer may have drawn more tiles after them.
    pub sprites: &'static [Sprite],
    /// Why some cannot be read.
    pub doubts: Vec<String>,
    /// Whether one was taken for ours only because no other has terrain.
    pub is_guessed: bool,
}

struct Set {
    /// Its place in the file.
    index: usize,
    is_ours: bool,
    /// Whether its file could not be read.
    is_missing: bool,
    /// That of all its tiles, where the map remembers it for a missing file.
    anchor: Option<[f64; 2]>,
    data: Tileset,
}

/// What an object takes from the tile that it shows.
#[derive(Clone, Default)]
pub(super) struct TileKind {
    /// If it is one of ours.
    pub sprite: Option<Sprite>,
    pub class: Option<String>,
    pub properties: Properties,
    pub size: [f64; 2],
    /// The point that the object's place gives, as fractions of its size from the top left.
    pub anchor: [f64; 2],
}

impl Tilesets {
    /// A tileset whose file cannot be read has no classes, and so is decoration.
    pub fn new(
        listed: Vec<Tileset>,
        began_here: bool,
        mut read: impl FnMut(&Path) -> Result<Tileset, Flaw>,
    ) -> Self {
        let mut doubts = Vec::new();
        let load = |(index, mut data): (usize, Tileset)| {
            let mut is_missing = false;
            if let Some(source) = data.source.as_deref().map(Path::new) {
                let unread = Tileset {
                    name: source.file_stem().unwrap_or_default().display().to_string(),
                    ..Tileset::default()
                };
                let file = read(source).unwrap_or_else(|flaw| {
                    is_missing = true;
                    doubts.push(format!(
                        "a tileset cannot be read, so its classes do not count: {flaw}"
                    ));
                    unread
                });
                data = Tileset {
                    firstgid: data.firstgid,
                    ..file
                };
            }
            data.tiles.sort_by_key(|tile| tile.id);
            Set {
                index,
                is_ours: [TILESET, EXCEPTIONS].contains(&&*data.name),
                is_missing,
                anchor: None,
                data,
            }
        };
        let mut sets: Vec<_> = listed.into_iter().enumerate().map(load).collect();
        // Ours may have been moved to a file that is not at hand.
        let is_guessed = began_here && !sets.iter().any(Set::has_terrain);
        if let Some(first) = sets.first_mut().filter(|_| is_guessed) {
            first.is_ours = true;
        }
        sets.sort_by_key(|set| set.data.firstgid);
        let mut by_place = Vec::from_iter(0..sets.len());
        by_place.sort_by_key(|&index| sets[index].index);
        Self {
            sets,
            by_place,
            sprites: Sprite::all(),
            doubts,
            is_guessed,
        }
    }

    /// Without this, the objects of a missing tileset called `name` could be read a tile off.
    pub fn assume_anchor(&mut self, name: &str, anchor: [f64; 2]) {
        let sets = self.sets.iter_mut();
        for set in sets.filter(|set| set.is_missing && set.data.name == name) {
            set.anchor = Some(anchor);
        }
    }

    /// Refuses a map none of whose tiles is a floor, a wall or the like, and says what to mark.
    pub fn check_terrain(&self) -> Result<(), Flaw> {
        if self.sets.iter().any(Set::has_terrain) {
            return Ok(());
        }
        let unread = self.doubts.first().map(|doubt| format!(". Also, {doubt}"));
        Err(Flaw::new(format!(
            "no tile of this map has one of Undercroft's classes. In Tiled, edit the tileset, \
             select the tiles to walk on and set their Class (Type before Tiled 1.9) to `floor`; \
             then mark each `wall`, and any `corridor` or `door`{}",
            unread.unwrap_or_default()
        )))
    }

    /// The place in the file of the tileset that `gid` is of.
    pub fn place_of(&self, gid: u32) -> Option<usize> {
        Some(self.find(gid)?.0.index)
    }

    /// The ids of the tileset at `place` in the file, and the anchor of its first tile.
    pub fn extent(&self, place: usize) -> (Range<u32>, [f64; 2]) {
        let Some(Set { data, .. }) = self.at(place) else {
            return Default::default();
        };
        let count = if data.tilecount > 0 {
            data.tilecount
        } else {
            UNKNOWN_COUNT
        };
        let count = count.max(
            data.tiles
                .last()
                .map_or(0, |tile| tile.id.saturating_add(1)),
        );
        let anchor = self.tile(data.firstgid).unwrap_or_default().anchor;
        (data.firstgid..data.firstgid.saturating_add(count), anchor)
    }

    /// How many of our sprites the tileset at `place` has, if it is a copy of ours.
    pub fn sprites_in(&self, place: usize) -> Option<u32> {
        let set = self.at(place).filter(|set| set.data.name == TILESET)?;
        let ids = set.data.tiles.iter().map(|tile| tile.id);
        Some(ids.filter(|&id| (id as usize) < self.sprites.len()).max()? + 1)
    }

    fn at(&self, place: usize) -> Option<&Set> {
        self.sets.get(*self.by_place.get(place)?)
    }

    /// The id of `gid` in our tileset, if it is of that and is not flipped.
    pub fn our_id(&self, gid: u32) -> Option<u32> {
        let (set, id) = self.find(gid)?;
        (set.is_ours && gid & FLIPS == 0).then_some(id)
    }

    /// A plain tile of the designer's for each kind of terrain that they have one for.
    pub fn spare_terrain(&self) -> BTreeMap<u32, Tile> {
        let mut spare = BTreeMap::new();
        for Set { data, .. } in self.sets.iter().filter(|set| !set.is_ours) {
            for tile in data
                .tiles
                .iter()
                .filter(|tile| tile.properties.0.is_empty())
            {
                let class = terrain(tile).filter(|class| spare.values().all(|it| it != class));
                spare.extend(class.map(|class| (data.firstgid.saturating_add(tile.id), class)));
            }
        }
        spare
    }

    /// The terrain that `gid` paints: by its class, or else by its place in our tileset.
    pub fn terrain(&self, gid: u32) -> Option<Tile> {
        let (set, id) = self.find(gid)?;
        let by_class = set.tile(id).and_then(terrain);
        // Pictures of doors that only lie over a door have its class too.
        match self.sprite(gid) {
            Some(sprite) => sprite.tile().map(|tile| by_class.unwrap_or(tile)),
            None => by_class,
        }
    }

    pub fn sprite(&self, gid: u32) -> Option<Sprite> {
        let (_, id) = self.find(gid).filter(|(set, _)| set.is_ours)?;
        Some(match *self.sprites.get(id as usize)? {
            Sprite::Posed(kind, _) => Sprite::Furniture(kind),
            sprite => sprite,
        })
    }

    pub fn tile(&self, gid: u32) -> Option<TileKind> {
        let (set, id) = self.find(gid)?;
        let data = set.tile(id);
        let size = match data.filter(|it| it.imagewidth > 0.0) {
            Some(image) => [image.imagewidth, image.imageheight],
            None => [set.data.tilewidth, set.data.tileheight],
        };
        let offset = [set.data.tileoffset.x, set.data.tileoffset.y];
        Some(TileKind {
            sprite: self.sprite(gid),
            class: data.and_then(|it| Some(either_class(&it.kind, &it.class)?.to_owned())),
            properties: data.map(|it| it.properties.clone()).unwrap_or_default(),
            size,
            anchor: (set.anchor).unwrap_or_else(|| anchor(&set.data.objectalignment, offset, size)),
        })
    }

    fn find(&self, gid: u32) -> Option<(&Set, u32)> {
        let gid = Some(gid & !FLIPS).filter(|&gid| gid > 0)?;
        let after = self.sets.partition_point(|set| set.data.firstgid <= gid);
        let set = &self.sets[after.checked_sub(1)?];
        Some((set, gid - set.data.firstgid))
    }
}

/// The [anchor](TileKind::anchor) of a tile of `size`, whose tileset has this `alignment` and `offset`.
pub(super) fn anchor(alignment: &str, offset: [f64; 2], size: [f64; 2]) -> [f64; 2] {
    let along = |first, last| match (alignment.contains(first), alignment.contains(last)) {
        (true, _) => 0.0,
        (_, true) => 1.0,
        _ => 0.5,
    };
    let anchor = match alignment {
        "" | "unspecified" => [0.0, 1.0],
        _ => [along("left", "right"), along("top", "bottom")],
    };
    [0, 1].map(|axis| anchor[axis] - offset[axis] / size[axis].max(1.0))
}

pub(super) fn is_empty(gid: u32) -> bool {
    gid & !FLIPS == 0
}

impl Set {
    fn tile(&self, id: u32) -> Option<&TileData> {
        let tiles = &self.data.tiles;
        Some(&tiles[tiles.binary_search_by_key(&id, |tile| tile.id).ok()?])
    }

    fn has_terrain(&self) -> bool {
        self.is_ours || self.data.tiles.iter().any(|tile| terrain(tile).is_some())
    }
}

fn terrain(tile: &TileData) -> Option<Tile> {
    terrain_named(either_class(&tile.kind, &tile.class)?)
}

pub(super) fn terrain_named(class: &str) -> Option<Tile> {
    let mut all = [Tile::Floor, Tile::Corridor, Tile::Door, Tile::Wall].into_iter();
    all.find(|tile| tile.name().eq_ignore_ascii_case(class))
}
