//! Bringing a map's terrain up to date. Tiles that a designer laid stay wherever the dungeon has not
//! changed, and where it has, their own map shows which tile to use.

use std::{
    cell::LazyCell,
    collections::{BTreeMap, BTreeSet},
};

use super::{record::Kept, things::KeptThing};
use crate::{
    Grid, Pos,
    art::Skin,
    dungeon::Tile,
    formats::tiled::{
        gids::Gids,
        sheet::Sheet,
        tilesets::{FLIPS, terrain_named},
    },
};

/// The layers of terrain as they were, from the bottom up.
struct Before {
    sheets: Vec<Sheet>,
    classes: BTreeMap<u32, Tile>,
    tiles: Grid<Tile>,
}

/// A tile, which of the tiles round it are looked at, and which of those are open.
type Situation = (u8, u8, u8);

/// All eight tiles round one, its four sides, and none: from the closest likeness to the roughest.
const LIKENESSES: [u8; 3] = [0xff, 0x55, 0];

impl Kept {
    /// Paints `tiles` on the layers of terrain. Gives the doors that show a tile of the designer's.
    pub fn repaint(&mut self, tiles: &Grid<Tile>, skin: &Skin, gids: &mut Gids) -> BTreeSet<Pos> {
        let (before, mut sheets) = Before::of(self, tiles);
        let is_theirs = |gids: &Gids, pos| before.top(pos).is_some_and(|gid| !gids.is_ours(gid));
        let laid = || before.tiles.iter().filter(|(_, tile)| **tile != Tile::Void);
        let theirs = Vec::from_iter(laid().map(|it| it.0).filter(|&pos| is_theirs(gids, pos)));
        let is_their_art = 2 * theirs.len() > laid().count();
        let examples = LazyCell::new(|| before.examples(&theirs));
        let spares = before
            .classes
            .iter()
            .rev()
            .filter(|it| is_their_art && !gids.is_ours(*it.0));
        let spares = BTreeMap::from_iter(spares.map(|(&gid, &tile)| (tile as u8, gid)));
        let hung = BTreeSet::from_iter(self.things.iter().flat_map(KeptThing::tiles));
        let mut own_doors = BTreeSet::new();
        for (pos, &tile) in tiles.iter() {
            let (was, is_theirs) = (before.tiles[pos], is_theirs(gids, pos));
            let spare = spares.get(&(tile as u8)).copied();
            // An object makes a door of the floor under it.
            let is_under_door = (tile == Tile::Door && is_theirs && was.holds_things())
                && (hung.contains(&pos) || spare.is_none());
            if is_under_door || [was, tile] == [Tile::Void; 2] {
                continue;
            }
            let is_same = |pos| kind(before.tiles.get(pos)) == kind(tiles.get(pos));
            let is_untouched = was == tile && pos.ring().into_iter().all(is_same);
            let example = || {
                // A rough likeness is no reason to change a tile that is still right.
                let mut likenesses = LIKENESSES.into_iter().filter(|&it| it > 0 || was != tile);
                likenesses.find_map(|it| examples.get(&situation(tiles, pos, it)).copied())
            };
            let shown = if is_untouched && (is_theirs || self.is_themed == skin.is_themed()) {
                before.top(pos)
            } else if let Some(like) = is_their_art.then(example).flatten() {
                before.copy(Some(like), &mut sheets, pos);
                before.top(like)
            } else if was == tile && is_theirs {
                before.top(pos)
            } else {
                before.copy(None, &mut sheets, pos);
                let gid = spare.or_else(|| Some(gids.of(skin.terrain(tiles, pos)?)));
                sheets
                    .iter_mut()
                    .zip(gid)
                    .for_each(|(lowest, gid)| lowest.set(pos, gid));
                gid
            };
            if tile == Tile::Door && shown.is_some_and(|gid| !gids.is_ours(gid)) {
                own_doors.insert(pos);
            }
        }
        let mut sheets = sheets.into_iter();
        self.visit_terrain(|sheet| *sheet = sheets.next().unwrap_or_default());
        own_doors
    }
}

impl Before {
    /// With a copy of each layer that covers the map as it is `now`, and has no terrain outside it.
    fn of(kept: &mut Kept, now: &Grid<Tile>) -> (Self, Vec<Sheet>) {
        let classes = kept.terrain.iter();
        let mut before = Self {
            sheets: Vec::new(),
            classes: classes
                .filter_map(|(gid, it)| Some((*gid, terrain_named(it)?)))
                .collect(),
            tiles: now.same_size(Tile::Void),
        };
        let mut copies = Vec::new();
        kept.visit_terrain(|sheet| {
            let stays = |&(pos, gid): &_| now.bounds().contains(pos) || before.class(gid).is_none();
            copies.push(Sheet::of(sheet.cells().filter(stays), Some(now.bounds())));
            before.sheets.push(std::mem::take(sheet));
        });
        for pos in now.bounds().positions() {
            before.tiles[pos] = before
                .top(pos)
                .and_then(|it| before.class(it))
                .unwrap_or_default();
        }
        (before, copies)
    }

    fn class(&self, gid: u32) -> Option<Tile> {
        self.classes.get(&(gid & !FLIPS)).copied()
    }

    /// The tile of terrain that shows at `pos`.
    fn top(&self, pos: Pos) -> Option<u32> {
        let mut gids = self.sheets.iter().rev().map(|sheet| sheet.get(pos));
        gids.find(|&gid| self.class(gid).is_some())
    }

    /// Gives `pos` the terrain that each layer had at `like`, or none. Decoration stays if it can.
    fn copy(&self, like: Option<Pos>, sheets: &mut [Sheet], pos: Pos) {
        for (old, sheet) in self.sheets.iter().zip(sheets) {
            let terrain = |pos| Some(old.get(pos)).filter(|&gid| self.class(gid).is_some());
            if let Some(gid) = like.and_then(terrain).or(terrain(pos).map(|_| 0)) {
                sheet.set(pos, gid);
            }
        }
    }

    /// For each situation among `places`, one where the tile that is most usual for it lies.
    fn examples(&self, places: &[Pos]) -> BTreeMap<Situation, Pos> {
        let mut counts = BTreeMap::new();
        for (pos, likeness) in places
            .iter()
            .flat_map(|&pos| LIKENESSES.map(|it| (pos, it)))
        {
            let key = (situation(&self.tiles, pos, likeness), self.top(pos));
            counts.entry(key).or_insert((0, pos)).0 += 1;
        }
        let mut counts = Vec::from_iter(counts);
        counts.sort_by_key(|&(_, (count, _))| count);
        let mut examples = BTreeMap::new();
        examples.extend(
            counts
                .into_iter()
                .map(|((situation, _), (_, pos))| (situation, pos)),
        );
        examples
    }
}

fn situation(tiles: &Grid<Tile>, pos: Pos, likeness: u8) -> Situation {
    let is_open = |pos| tiles.get(pos).is_some_and(|tile| tile.is_walkable());
    let bits = pos.ring().into_iter().zip(0..8);
    let open: u8 = bits.map(|(pos, bit)| u8::from(is_open(pos)) << bit).sum();
    (tiles[pos] as u8, likeness, open & likeness)
}

/// What a tile means to its neighbours' pictures.
fn kind(tile: Option<&Tile>) -> Tile {
    match tile.copied().unwrap_or_default() {
        Tile::Corridor => Tile::Floor,
        other => other,
    }
}
