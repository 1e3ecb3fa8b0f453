//! The lines that shut each door, with no gap however wide or oddly shaped it is.

use std::collections::BTreeSet;

use super::lines::{DEPTH, TILE, corner};
use crate::{
    Direction, Pos, Rect,
    art::Facing,
    dungeon::{Door, Dungeon, Tile},
    grid::touching,
};

/// A straight line, from left to right or from top to bottom.
pub(super) struct Portal {
    pub ends: [Pos; 2],
    pub is_secret: bool,
}

pub(super) fn portals(dungeon: &Dungeon) -> Vec<Portal> {
    let (mut portals, mut known) = (Vec::new(), None);
    for (door, tiles) in Door::wholes(dungeon.doors.iter()) {
        let lines = match Doorway::of(dungeon, &tiles, door.secret) {
            None => open_sides(dungeon, &tiles),
            Some(way) if door.secret => {
                way.flush(known.get_or_insert_with(|| open_ground(dungeon)))
            }
            Some(way) => vec![way.line(way.depth() / 2)],
        };
        portals.extend(lines.into_iter().map(|ends| Portal {
            ends,
            is_secret: door.secret,
        }));
    }
    portals
}

/// A door that is a rectangle between two jambs.
#[derive(Clone, Copy)]
struct Doorway {
    rect: Rect,
    /// South or east.
    through: Direction,
}

impl Doorway {
    fn of(dungeon: &Dungeon, tiles: &[Pos], is_secret: bool) -> Option<Self> {
        let (rect, facing_at) = (Rect::holding(tiles), |pos| Facing::at(&dungeon.tiles, pos));
        let facing = facing_at(rect.corner());
        let through = match facing {
            Facing::Across => Direction::South,
            Facing::Along => Direction::East,
        };
        let way = Self { rect, through };
        // Another door that faces the same way continues a line through the middle.
        let may_join = !is_secret && way.depth() == TILE;
        let holds = |pos| match dungeon.tile(pos) {
            Tile::Door => rect.contains(pos) || may_join && facing_at(pos) == facing,
            tile => !tile.is_walkable(),
        };
        let jambs = through.sides();
        let is_framed =
            |&pos: &Pos| facing_at(pos) == facing && jambs.iter().all(|&it| holds(pos.step(it)));
        (tiles.len() == rect.area() as usize && tiles.iter().all(is_framed)).then_some(way)
    }

    fn depth(self) -> i32 {
        Pos::new(self.rect.w, self.rect.h).along(self.through) * TILE
    }

    /// From jamb to jamb, so `deep` from its north or west side.
    fn line(self, deep: i32) -> [Pos; 2] {
        let Rect { w, h, .. } = self.rect;
        let first = corner(self.rect.corner()).stepped(self.through, deep);
        match self.through {
            Direction::South => [first, first + Pos::new(w * TILE, 0)],
            _ => [first, first + Pos::new(0, h * TILE)],
        }
    }

    /// In line with the wall on each side that is `known`, where a recess would betray a secret.
    fn flush(self, known: &BTreeSet<Pos>) -> Vec<[Pos; 2]> {
        let is_known =
            |side| (self.rect.side(side).positions()).any(|pos| known.contains(&pos.step(side)));
        let [near, far] = [DEPTH, self.depth() - DEPTH].map(|deep| self.line(deep));
        match [self.through.opposite(), self.through].map(is_known) {
            [true, true] => vec![near, far],
            [false, true] => vec![far],
            [_, false] => vec![near],
        }
    }
}

/// The tiles that can be walked to from the start or a stair, with no secret door.
fn open_ground(dungeon: &Dungeon) -> BTreeSet<Pos> {
    let secrets = dungeon.doors.iter().filter(|door| door.secret);
    let secrets = BTreeSet::from_iter(secrets.map(|door| door.pos));
    let ways_in = BTreeSet::from_iter(dungeon.stair_ends().chain([dungeon.start]));
    let tiles = Vec::from_iter(dungeon.floor().filter(|pos| !secrets.contains(pos)));
    let has_way_in = |group: &Vec<Pos>| group.iter().any(|pos| ways_in.contains(pos));
    (touching(&tiles).into_iter().filter(has_way_in).flatten()).collect()
}

/// A line along each side from which the door can be entered.
fn open_sides(dungeon: &Dungeon, tiles: &[Pos]) -> Vec<[Pos; 2]> {
    let (mut lines, tiles) = (Vec::new(), BTreeSet::from_iter(tiles));
    for side in Direction::ALL {
        let is_open = |pos: &Pos| {
            let beyond = pos.step(side);
            tiles.contains(pos) && !tiles.contains(&beyond) && dungeon.tile(beyond).is_walkable()
        };
        let (along, offset) = match side {
            Direction::North => (Direction::East, Pos::new(0, 0)),
            Direction::South => (Direction::East, Pos::new(0, 1)),
            Direction::West => (Direction::South, Pos::new(0, 0)),
            Direction::East => (Direction::South, Pos::new(1, 0)),
        };
        let begins = |pos: &Pos| is_open(pos) && !is_open(&pos.step(along.opposite()));
        for first in tiles.iter().map(|&&pos| pos).filter(begins) {
            let mut past = first;
            while is_open(&past) {
                past = past.step(along);
            }
            lines.push([first, past].map(|pos| corner(pos + offset)));
        }
    }
    lines
}
