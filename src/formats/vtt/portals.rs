//! The lines that shut each door, with no gap however wide or oddly shaped it is.

use std::collections::BTreeSet;

use crate::{
    Direction, Pos, Rect,
    art::Facing,
    dungeon::{Door, Dungeon, Tile},
};

/// A straight line, in tiles, from left to right or from top to bottom.
pub(super) struct Portal {
    pub ends: [[f64; 2]; 2],
    pub is_secret: bool,
}

pub(super) fn portals(dungeon: &Dungeon) -> Vec<Portal> {
    let mut portals = Vec::new();
    for (door, tiles) in Door::wholes(dungeon.doors.iter()) {
        let tiles = BTreeSet::from_iter(tiles);
        // A line through a secret door's middle would show as a recess in the wall.
        let middle = through_middle(dungeon, &tiles).filter(|_| !door.secret);
        let lines = middle.map_or_else(|| open_sides(dungeon, &tiles), |line| vec![line]);
        portals.extend(lines.into_iter().map(|ends| Portal {
            ends,
            is_secret: door.secret,
        }));
    }
    portals
}

/// The line from jamb to jamb, if the door is a rectangle that has them.
fn through_middle(dungeon: &Dungeon, tiles: &BTreeSet<Pos>) -> Option<[[f64; 2]; 2]> {
    let rect = tiles.iter().copied().map(Rect::at).reduce(Rect::union)?;
    let facing_at = |pos| Facing::at(&dungeon.tiles, pos);
    let facing = facing_at(rect.corner());
    let [left, top, right, bottom] = [rect.x, rect.y, rect.right(), rect.bottom()].map(f64::from);
    let (x, y) = (left.midpoint(right), top.midpoint(bottom));
    let (line, depth, jambs) = match facing {
        Facing::Across => ([[left, y], [right, y]], rect.h, Direction::North.sides()),
        Facing::Along => ([[x, top], [x, bottom]], rect.w, Direction::East.sides()),
    };
    // Another door that faces the same way continues the line.
    let holds = |pos| match dungeon.tile(pos) {
        Tile::Door => tiles.contains(&pos) || depth == 1 && facing_at(pos) == facing,
        tile => !tile.is_walkable(),
    };
    let is_framed =
        |&pos: &Pos| facing_at(pos) == facing && jambs.iter().all(|&side| holds(pos.step(side)));
    (tiles.len() == rect.area() as usize && tiles.iter().all(is_framed)).then_some(line)
}

/// A line along each side from which the door can be entered.
fn open_sides(dungeon: &Dungeon, tiles: &BTreeSet<Pos>) -> Vec<[[f64; 2]; 2]> {
    let mut lines = Vec::new();
    for side in Direction::ALL {
        let is_open = |pos: &Pos| {
            let beyond = pos.step(side);
            tiles.contains(pos) && !tiles.contains(&beyond) && dungeon.tile(beyond).is_walkable()
        };
        let (along, corner) = match side {
            Direction::North => (Direction::East, Pos::new(0, 0)),
            Direction::South => (Direction::East, Pos::new(0, 1)),
            Direction::West => (Direction::South, Pos::new(0, 0)),
            Direction::East => (Direction::South, Pos::new(1, 0)),
        };
        let begins = |pos: &&Pos| is_open(pos) && !is_open(&pos.step(along.opposite()));
        for &first in tiles.iter().filter(begins) {
            let mut past = first;
            while is_open(&past) {
                past = past.step(along);
            }
            let point = |pos: Pos| [pos.x + corner.x, pos.y + corner.y].map(f64::from);
            lines.push([first, past].map(point));
        }
    }
    lines
}
