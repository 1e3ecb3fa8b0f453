//! The way from a template's door out of its rectangle.

use std::collections::{BTreeMap, VecDeque};

use super::drawing::TemplateFault;
use crate::{Direction, Grid, Pos, Rect, dungeon::Tile};

/// A place where a door may go.
#[derive(Clone, Debug)]
pub(crate) struct Doorway {
    /// From just outside the room's rectangle in to the door. Only a door in a notch has several.
    pub tiles: Vec<Pos>,
    /// The way out of the rectangle.
    pub heading: Direction,
}

impl Doorway {
    /// That of the `door` in `tiles`, whose floor lies within `rect`.
    pub(super) fn of(door: Pos, tiles: &Grid<Tile>, rect: Rect) -> Result<Self, TemplateFault> {
        let is_floor = |pos| tiles.get(pos) == Some(&Tile::Floor);
        let fault = |cause: &str| TemplateFault::at(door, format!("the door {cause}"));
        let leads_out = |way: &Direction| is_floor(door.step(way.opposite()));
        let heading = match Vec::from_iter(Direction::ALL.into_iter().filter(leads_out))[..] {
            [heading] => heading,
            [] => return Err(fault("has no floor beside it")),
            _ => return Err(fault("has floor on two sides, so it is not in the outline")),
        };
        let is_clear = |pos: Pos| !pos.ring().into_iter().chain([pos]).any(is_floor);
        let dig = |ways: &[Direction]| {
            let (mut queue, mut came_from) = (VecDeque::from([door]), BTreeMap::new());
            while let Some(pos) = queue.pop_front() {
                if !rect.contains(pos) {
                    let back = std::iter::successors(Some(pos), |at| came_from.get(at).copied());
                    return Some(back.collect::<Vec<_>>());
                }
                for next in ways.iter().map(|&way| pos.step(way)) {
                    if is_clear(next) && !came_from.contains_key(&next) {
                        came_from.insert(next, pos);
                        queue.push_back(next);
                    }
                }
            }
            None
        };
        let tiles = (dig(&[heading]).or_else(|| dig(&Direction::ALL)))
            .ok_or_else(|| fault("leaves no space for a corridor between the room's walls"))?;
        let bent = tiles.get(1).and_then(|inner| inner.direction_to(tiles[0]));
        let heading = bent.unwrap_or(heading);
        Ok(Self { tiles, heading })
    }

    pub fn door(&self) -> Pos {
        self.tiles[self.tiles.len() - 1]
    }

    pub fn is_in_notch(&self) -> bool {
        self.tiles.len() > 1
    }

    /// Whether the two would run into each other in a notch.
    pub(super) fn meets(&self, other: &Self) -> bool {
        let touches = |&pos: &Pos| other.tiles.iter().any(|tile| tile.manhattan(pos) <= 1);
        (self.is_in_notch() || other.is_in_notch()) && self.tiles.iter().any(touches)
    }

    /// Whether too little wall lies between the two for both to be opened.
    pub(super) fn crowds(&self, other: &Self) -> bool {
        self.heading == other.heading && self.tiles[0].manhattan(other.tiles[0]) <= 2
    }
}
