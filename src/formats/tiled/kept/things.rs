//! What a designer did to our objects in Tiled, beyond what the dungeon says of them: their ids,
//! layers, pictures, templates and exact shapes.

use std::collections::{BTreeMap, VecDeque};

use serde::{Deserialize, Serialize};

use super::moving::pixels_in;
use crate::{
    Pos,
    formats::{
        markers::Role,
        tiled::{
            placed::Placed,
            tree::{Element, Fields},
        },
    },
};

/// Where in a map one of our objects came from.
pub struct Source {
    pub object: Element,
    /// The id of its layer, unless it was a painted tile.
    pub layer: Option<u32>,
    pub role: Role,
    /// The top left of a room, or each tile that it was stretched over.
    pub tiles: Vec<Pos>,
    /// Whether it fills its tiles and no more.
    pub is_on_grid: bool,
    /// Whether it takes properties from a template or a tile.
    pub inherits: bool,
}

#[derive(Serialize, Deserialize)]
pub struct KeptThing {
    pub id: u32,
    /// The id of its layer, unless that is the usual one.
    pub layer: Option<u32>,
    pub(super) class: String,
    pub(super) label: String,
    pub(super) tiles: Vec<[i16; 2]>,
    pub(super) size: [i32; 2],
    /// That of its properties, as they were read.
    pub(super) fingerprint: u32,
    /// Its fields as the map had them, unless they were the usual ones. A `gid` of 0 stands for our
    /// own picture. It has `properties` only if they were not all its own.
    pub(super) look: Element,
}

impl KeptThing {
    pub(super) fn tiles(&self) -> impl Iterator<Item = Pos> {
        self.tiles
            .iter()
            .map(|&[x, y]| Pos::new(x.into(), y.into()))
    }

    /// Moves it to its `new_place`, and says whether it has one.
    pub(super) fn follow(
        &mut self,
        new_place: impl Fn(Pos) -> Option<Pos>,
        size: [f64; 2],
    ) -> bool {
        let shift = self
            .tiles()
            .next()
            .and_then(|pos| Some(new_place(pos)? - pos));
        let Some(by) = shift else {
            return false;
        };
        self.tiles = Vec::from_iter(self.tiles().map(|pos| stored(pos + by)));
        if !self.look.is_empty() {
            self.look.shift(["x", "y"], pixels_in(by, size));
        }
        true
    }

    /// Its look, moved to where `placed` is, unless that would now say something else.
    pub fn look_of(&self, placed: &Placed, size: [f64; 2]) -> Option<Element> {
        // The picture of a door tells what it does.
        let is_telling = self.look.contains_key("properties")
            || placed.role == Role::Door && self.look.whole("gid") > 0;
        let fits =
            self.size == [placed.rect.w, placed.rect.h] && (!is_telling || self.says(placed));
        let mut look = Some(self.look.clone()).filter(|look| fits && !look.is_empty())?;
        let shift = placed.rect.corner() - self.tiles().next()?;
        look.shift(["x", "y"], pixels_in(shift, size));
        Some(look)
    }

    /// Whether it has a template, or a picture that the designer chose.
    pub fn has_own_art(&self) -> bool {
        self.look.contains_key("template") || self.look.whole("gid") > 0
    }

    fn says(&self, placed: &Placed) -> bool {
        self.fingerprint == placed.fingerprint()
    }
}

pub(super) fn stored(pos: Pos) -> [i16; 2] {
    [pos.x as i16, pos.y as i16]
}

/// How one object of a dungeon answers to what was kept.
#[derive(Clone, Copy)]
pub enum Match<'a> {
    New,
    Is(&'a KeptThing),
    /// It is the first tile of a stretched thing that has come apart.
    PartOf(&'a KeptThing),
    /// It is a further tile of a stretched thing, and needs no object of its own.
    Covered,
}

/// For each of `placed`, the thing that it was: by its place, or else by what it is.
pub fn matches<'a>(things: &'a [KeptThing], placed: &'a [Placed]) -> Vec<Match<'a>> {
    let mut found = vec![Match::New; placed.len()];
    let mut lying = Waiting::of(placed, &found, |it| it.rect.corner());
    let mut left = Vec::new();
    for thing in things {
        let tiles = Vec::from_iter(thing.tiles().filter_map(|pos| lying.take(thing, pos)));
        let is_whole =
            || tiles.len() == thing.tiles.len() && tiles.iter().all(|&it| thing.says(&placed[it]));
        match &*tiles {
            [] => left.extend(Some(thing).filter(|it| it.tiles.len() == 1)),
            [first, rest @ ..] if thing.tiles.len() == 1 || is_whole() => {
                found[*first] = Match::Is(thing);
                rest.iter().for_each(|&index| found[index] = Match::Covered);
            }
            [first, ..] => found[*first] = Match::PartOf(thing),
        }
    }
    let mut alike = Waiting::of(placed, &found, Placed::fingerprint);
    left.retain(|thing| {
        let index = alike.take(thing, thing.fingerprint);
        index.map(|index| found[index] = Match::Is(thing)).is_none()
    });
    // One door is not another just because both are doors.
    let mut named = Waiting::of(placed, &found, |it| {
        matches!(it.role, Role::Door | Role::Stair)
    });
    for thing in left {
        if let Some(index) = named.take(thing, false) {
            found[index] = Match::Is(thing);
        }
    }
    found
}

/// The objects that have no match yet, by their class, their label and one more key.
struct Waiting<'a, K>(BTreeMap<(&'a str, &'a str, K), VecDeque<usize>>);

impl<'a, K: Ord> Waiting<'a, K> {
    fn of(placed: &'a [Placed], found: &[Match], key: impl Fn(&Placed) -> K) -> Self {
        let mut waiting = BTreeMap::<_, VecDeque<_>>::new();
        for (index, it) in placed.iter().enumerate() {
            if let Match::New = found[index] {
                let key = (it.role.name(), &*it.label, key(it));
                waiting.entry(key).or_default().push_back(index);
            }
        }
        Self(waiting)
    }

    fn take(&mut self, thing: &'a KeptThing, key: K) -> Option<usize> {
        self.0
            .get_mut(&(&thing.class, &thing.label, key))?
            .pop_front()
    }
}
