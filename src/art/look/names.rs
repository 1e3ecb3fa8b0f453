//! Where the names of a furnished level's rooms stand, so that they hide as little as they can.

use super::{Label, Piece};
use crate::{
    Direction, Grid, Pos, Rect,
    dungeon::{Dungeon, Room, Tile},
};

/// The most characters of a name that are given room.
const LONGEST: usize = 32;

/// What a tile shows, with the cost of covering it.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Shows {
    Nothing = 0,
    Wall = 1,
    OwnFloor = 3,
    OtherFloor = 9,
    Thing = 14,
    Landmark = 80,
    Name = 200,
}

pub(super) fn rooms(dungeon: &Dungeon, pieces: &[Piece]) -> Vec<Label> {
    let mut covered = dungeon.tiles.same_size(Shows::Nothing);
    let mut mark = |pos, cost: Shows| {
        if let Some(tile) = covered.get_mut(pos) {
            *tile = cost.max(*tile);
        }
    };
    for piece in pieces {
        let above = piece.pos.step(Direction::North);
        if piece.colour.is_some() {
            // Its badges stand above it, and its caption below.
            (Rect::at(piece.pos).grown(1).positions()).for_each(|pos| mark(pos, Shows::Landmark));
        } else if dungeon.tile(piece.pos) == Tile::Door {
            mark(piece.pos, Shows::Landmark);
        } else if !piece.sprites.is_empty() {
            mark(
                if piece.shift[1] < -8 {
                    above
                } else {
                    piece.pos
                },
                Shows::Thing,
            );
        }
    }
    let label = |room: &Room| {
        let text = super::labels::name(room)?;
        // Five letters take two tiles, and the middle of a room is a tile's middle or its edge.
        let width = (2 * text.chars().count().min(LONGEST) as i32 + 4) / 5;
        let rect = place(dungeon, room, width + (width + room.rect.w) % 2, &covered)?;
        covered.fill(rect.intersection(dungeon.tiles.bounds()), Shows::Name);
        Some(Label {
            text: text.to_owned(),
            rect,
        })
    };
    dungeon.rooms.iter().filter_map(label).collect()
}

/// The cheapest row of `width` tiles in `room`, on its north or south wall, or just outside.
fn place(dungeon: &Dungeon, room: &Room, width: i32, covered: &Grid<Shows>) -> Option<Rect> {
    let Rect { x, y, w, h } = room.rect;
    let cost = |pos: Pos| {
        let ground = match dungeon.tile(pos) {
            Tile::Void => Shows::Nothing,
            Tile::Wall => Shows::Wall,
            _ if room.rect.contains(pos) => Shows::OwnFloor,
            _ => Shows::OtherFloor,
        };
        covered
            .get(pos)
            .map_or(Shows::OtherFloor, |&cost| cost.max(ground))
    };
    let left = x + (w - width) / 2;
    let starts = Rect::new(left - 2, y - 2, 5, h + 3).positions();
    starts
        .map(|at| Rect::new(at.x, at.y, width, 1))
        .min_by_key(|row| {
            let hidden: i32 = row.positions().map(|pos| cost(pos) as i32).sum();
            // Outside the walls, a name may seem to belong to a neighbour.
            let is_own = |down| {
                let pos = row.centre() + Pos::new(0, down);
                room.rect.contains(pos) && room.owns(dungeon.tile(pos))
            };
            let above = || row.moved(Pos::new(0, -1)).positions();
            let doubt = match [0, 1, 2, -1].into_iter().find(|&down| is_own(down)) {
                Some(0 | 1) => 0,
                Some(2) if above().all(|pos| dungeon.tile(pos) == Tile::Void) => 0,
                Some(_) => 3 * width,
                None => 12 * width,
            };
            hidden + doubt + 5 * (row.x - left).abs() + (row.y - y).clamp(0, 4)
        })
}
