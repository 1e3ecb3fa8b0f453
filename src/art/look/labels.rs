//! The names of rooms and floors, and where they stand.

use std::{cmp::Reverse, collections::BTreeSet};

use super::Piece;
use crate::{
    Direction, Pos, Rect,
    dungeon::{Dungeon, Room, Tile},
    grid::runs,
};

/// About how many letters of a name fit on a tile.
const LETTERS_PER_TILE: usize = 2;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Label {
    pub text: String,
    /// The row of tiles on whose middle a room's name stands, or the whole of a floor.
    pub rect: Rect,
}

/// A room with no name goes by its role.
pub(super) fn name(room: &Room) -> Option<&str> {
    [&room.name, &room.role]
        .into_iter()
        .map(String::as_str)
        .find(|text| !text.is_empty())
}

pub(super) fn rooms(dungeon: &Dungeon, pieces: &[Piece]) -> Vec<Label> {
    let taken: BTreeSet<Pos> = pieces.iter().map(|piece| piece.pos).collect();
    let label = |room: &Room| {
        let text = name(room)?;
        let width = text.chars().count().div_ceil(LETTERS_PER_TILE) + 1;
        Some(Label {
            text: text.to_owned(),
            rect: place(dungeon, room, width, &taken)?,
        })
    };
    dungeon.rooms.iter().filter_map(label).collect()
}

/// The room's north wall, or if a door is in the way, the first clear stretch of its floor.
fn place(dungeon: &Dungeon, room: &Room, width: usize, taken: &BTreeSet<Pos>) -> Option<Rect> {
    let is_inside = |pos| room.rect.contains(pos) && room.owns(dungeon.tile(pos));
    let top = room.rect.positions().find(|&pos| is_inside(pos))?.y;
    let is_clear = |pos: Pos| {
        let is_wall = dungeon.tile(pos) == Tile::Wall && is_inside(pos.step(Direction::South));
        (is_inside(pos) || is_wall && pos.y < top) && !taken.contains(&pos)
    };
    let rows = Rect::new(room.rect.x, top - 1, room.rect.w, room.rect.h + 1);
    let stretches = runs(rows, |pos| is_clear(pos).then_some(()));
    let stretches = stretches.into_iter().map(|(_, stretch)| stretch);
    let best = stretches.min_by_key(|run| (Reverse(width.min(run.w as usize)), run.y, -run.w));
    Some(best.unwrap_or(Rect { h: 1, ..rows }))
}

pub(super) fn floors(dungeon: &Dungeon) -> Vec<Label> {
    let labels = (dungeon.floors.iter().enumerate()).map(|(index, floor)| Label {
        text: dungeon.floor_title(index),
        rect: floor.rect,
    });
    labels.collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{art::Look, dungeon::sketch::sketch};

    fn place_in(picture: &str, rect: Rect) -> Rect {
        let mut dungeon = sketch(picture);
        dungeon.rooms.truncate(1);
        let room = &mut dungeon.rooms[0];
        (room.name, room.rect, room.shaped) = ("Hall".to_owned(), rect, true);
        Look::of(&dungeon).rooms[0].rect
    }

    #[test]
    fn a_name_stands_over_the_room_s_own_floor_and_clear_of_doors_and_things() {
        let rect = Rect::new(1, 2, 5, 2);
        assert_eq!(place_in("#####\n,#...\n@...>", rect), Rect::new(3, 1, 3, 1));
        assert_eq!(place_in("##+##\n..$..\n@...>", rect), Rect::new(2, 3, 3, 1));
    }
}
