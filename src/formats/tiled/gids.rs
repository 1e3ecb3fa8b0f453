//! Which ids the tiles of a map have when it is written.
//!
//! The designer's tilesets keep theirs, unless ours has grown into them. What is added comes last.

use std::{collections::BTreeSet, ops::Range};

use serde_json::json;

use super::{
    kept::{Kept, StandIn},
    our_tileset::{collides, exceptions, ours},
    placed::Picture,
    tilesets::FLIPS,
    tree::{Element, Fields, element},
};
use crate::{art::Sprite, formats::tileset::Tileset};

pub(super) struct Gids<'a> {
    tileset: &'a Tileset,
    /// The first id of our tileset, once it is needed.
    ours: Option<u32>,
    /// That of the tileset of exceptions, and the sprites in it.
    exceptions: Option<u32>,
    excepted: BTreeSet<Sprite>,
    stand_in: Option<StandIn>,
    anchor: [f64; 2],
    added: Vec<Element>,
    next: u32,
    /// How many of our tiles the map needs, counted from the first.
    pub needed: u32,
    /// Whether the designer used one of our tiles that the level's look no longer has.
    pub has_lost_tiles: bool,
}

impl<'a> Gids<'a> {
    /// Makes room for `tileset` among the ids in `kept`.
    pub fn new(tileset: &'a Tileset, kept: &mut Kept) -> Self {
        let (mut needed, mut has_lost_tiles) = (0, false);
        if let Some(first) = kept.first_gid {
            let end = first + count(tileset);
            let firsts = kept.tree.tilesets.iter().map(|it| it.whole("firstgid"));
            let after = firsts.filter(|&it| it > first).min();
            let growth = after.map_or(0, |after| end.saturating_sub(after));
            kept.renumber(|gid, is_terrain| match gid & !FLIPS {
                id if after.is_some_and(|after| id >= after) => gid.saturating_add(growth),
                id if id >= end => {
                    has_lost_tiles |= !is_terrain;
                    0
                }
                id => {
                    needed = needed.max((id + 1).saturating_sub(first));
                    gid
                }
            });
            kept.free_gid = end.max(kept.free_gid + growth);
        }
        Self {
            tileset,
            ours: kept.first_gid,
            exceptions: None,
            excepted: BTreeSet::new(),
            stand_in: kept.stand_in,
            anchor: kept.anchor,
            added: Vec::new(),
            next: kept.free_gid.max(1),
            needed,
            has_lost_tiles,
        }
    }

    pub fn of(&mut self, sprite: Sprite) -> u32 {
        let index = sprite.index();
        if let Some(stand_in) = self.stand_in.filter(|it| index < it.count) {
            return stand_in.first_gid + index;
        }
        self.needed = self.needed.max(index + 1);
        let count = count(self.tileset);
        index
            + *self
                .ours
                .get_or_insert_with(|| claim(&mut self.next, count))
    }

    /// That of an object which shows `sprite` at `size`. A prop says whether it `is_solid`.
    pub fn picture(&mut self, sprite: Sprite, is_solid: Option<bool>, size: [f64; 2]) -> Picture {
        let (mut cell, mut anchor) = (self.of(sprite), self.anchor);
        match self.stand_in.filter(|it| it.ids().contains(&cell)) {
            Some(stand_in) => anchor = stand_in.anchor,
            None if is_solid == Some(!collides(sprite)) => {
                let (count, index) = (count(self.tileset), sprite.index());
                self.excepted.insert(Sprite::all()[index as usize]);
                cell = index
                    + *self
                        .exceptions
                        .get_or_insert_with(|| claim(&mut self.next, count));
                anchor = [0.0, 1.0];
            }
            None => {}
        }
        Picture { cell, size, anchor }
    }

    /// Whether `gid` is one of our tiles.
    pub fn is_ours(&self, gid: u32) -> bool {
        let ours = self.ours.map(|first| first..first + count(self.tileset));
        let mut ranges = ours.into_iter().chain(self.stand_in.map(StandIn::ids));
        ranges.any(|ids: Range<u32>| ids.contains(&(gid & !FLIPS)))
    }

    /// The first id of the tileset in the file at `source`, which is added unless `listed` has it.
    pub fn of_file(&mut self, source: &str, count: u32, listed: &[Element]) -> u32 {
        if let Some(known) = listed.iter().find(|it| it.text("source") == source) {
            return known.whole("firstgid");
        }
        let first = claim(&mut self.next, count);
        (self.added).push(element(json!({"firstgid": first, "source": source})));
        first
    }

    pub fn shows_our_picture(&self) -> bool {
        self.ours.is_some()
    }

    /// The tilesets that the map needs besides the designer's, on the `picture` that it will have.
    pub fn tilesets(self, picture: &Tileset, changes: &Element) -> Vec<Element> {
        let excepted = Vec::from_iter(self.excepted);
        let ours = self.ours.map(|first| ours(picture, first, changes));
        let exceptions = (self.exceptions).map(|first| exceptions(picture, first, &excepted));
        ours.into_iter()
            .chain(exceptions)
            .chain(self.added)
            .collect()
    }
}

fn count(tileset: &Tileset) -> u32 {
    Sprite::COLUMNS * tileset.rows
}

fn claim(next: &mut u32, count: u32) -> u32 {
    std::mem::replace(next, next.saturating_add(count))
}
