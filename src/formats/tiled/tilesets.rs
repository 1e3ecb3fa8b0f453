//! What each tile id of a map stands for.

use std::path::Path;

use super::{
    model::{TileData, Tileset, either_class},
    names::TILESET,
    properties::Properties,
};
use crate::{art::Sprite, dungeon::Tile};

/// The bits of a tile id that flip and turn it.
const FLIPS: u32 = 0xf000_0000;

/// The first id of the designer's own tilesets in a map that is written again. Ours lies below.
const FIRST_OWN: u32 = 1001;

/// A map's tilesets, in the order of their ids.
pub(super) struct Tilesets {
    sets: Vec<Set>,
}

struct Set {
    /// Its place in the file.
    index: usize,
    is_ours: bool,
    /// Its first id in a map that is written again.
    renumbered: u32,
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
        mut read: impl FnMut(&Path) -> Option<Tileset>,
    ) -> Self {
        let load = |(index, mut data): (usize, Tileset)| {
            if let Some(source) = data.source.as_deref().map(Path::new) {
                let unread = || Tileset {
                    name: source.file_stem().unwrap_or_default().display().to_string(),
                    ..Tileset::default()
                };
                let file = read(source).unwrap_or_else(unread);
                data = Tileset {
                    firstgid: data.firstgid,
                    ..file
                };
            }
            data.tiles.sort_by_key(|tile| tile.id);
            Set {
                index,
                is_ours: data.name == TILESET,
                renumbered: 1,
                data,
            }
        };
        let mut sets: Vec<_> = listed.into_iter().enumerate().map(load).collect();
        // Ours may have been moved to a file that is not at hand.
        if began_here && !sets.iter().any(Set::has_terrain) {
            sets.iter_mut()
                .take(1)
                .for_each(|first| first.is_ours = true);
        }
        sets.sort_by_key(|set| set.data.firstgid);
        let mut shift = None;
        for set in sets.iter_mut().filter(|set| !set.is_ours) {
            let shift = *shift.get_or_insert(FIRST_OWN.saturating_sub(set.data.firstgid));
            set.renumbered = set.data.firstgid.saturating_add(shift);
        }
        Self { sets }
    }

    /// Whether any tile is a floor, a wall or the like.
    pub fn have_terrain(&self) -> bool {
        self.sets.iter().any(Set::has_terrain)
    }

    /// The designer's own: the place of each in the file, and its first id when written again.
    pub fn own(&self) -> impl Iterator<Item = (usize, u32)> {
        let own = self.sets.iter().filter(|set| !set.is_ours);
        own.map(|set| (set.index, set.renumbered))
    }

    /// What `gid` becomes in a map that is written again.
    pub fn renumbered(&self, gid: u32) -> u32 {
        let Some((set, id)) = self.find(gid) else {
            return 0;
        };
        set.renumbered.saturating_add(id) & !FLIPS | gid & FLIPS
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
        Some(match *Sprite::all().get(id as usize)? {
            Sprite::Posed(kind, _) => Sprite::Furniture(kind),
            sprite => sprite,
        })
    }

    pub fn tile(&self, gid: u32) -> Option<TileKind> {
        let (set, id) = self.find(gid)?;
        let (data, alignment) = (set.tile(id), set.data.objectalignment.as_str());
        let along = |first, last| match (alignment.contains(first), alignment.contains(last)) {
            (true, _) => 0.0,
            (_, true) => 1.0,
            _ => 0.5,
        };
        Some(TileKind {
            sprite: self.sprite(gid),
            class: data.and_then(|it| Some(either_class(&it.kind, &it.class)?.to_owned())),
            properties: data.map(|it| it.properties.clone()).unwrap_or_default(),
            size: [set.data.tilewidth, set.data.tileheight],
            anchor: match alignment {
                "" | "unspecified" => [0.0, 1.0],
                _ => [along("left", "right"), along("top", "bottom")],
            },
        })
    }

    fn find(&self, gid: u32) -> Option<(&Set, u32)> {
        let gid = Some(gid & !FLIPS).filter(|&gid| gid > 0)?;
        let after = self.sets.partition_point(|set| set.data.firstgid <= gid);
        let set = &self.sets[after.checked_sub(1)?];
        Some((set, gid - set.data.firstgid))
    }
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
    let class = either_class(&tile.kind, &tile.class)?;
    let mut all = [Tile::Floor, Tile::Corridor, Tile::Door, Tile::Wall].into_iter();
    all.find(|tile| tile.name().eq_ignore_ascii_case(class))
}
