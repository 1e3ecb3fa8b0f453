//! The dungeons that a new tab begins with.

use bevy::prelude::Result;

use crate::{
    GenerateError, Grid, Level, Pos, Rect, Seed,
    dungeon::{Dungeon, Recipe, Room, RoomId, Tile},
};

/// What the editor shows when it starts: a level chosen for its looks.
pub(in crate::editor) fn first_level() -> Result<Level, GenerateError> {
    Ok(Level::Dungeon(Dungeon::generate(
        &Recipe::default(),
        Seed(4),
    )?))
}

pub(in crate::editor) fn new_level(seed: Seed) -> Result<Level> {
    Ok(Level::Dungeon(Dungeon::generate(&Recipe::default(), seed)?))
}

/// One room with the start and the goal in it, and space to build round it.
pub(in crate::editor) fn blank_level() -> Level {
    let (mut tiles, room) = (Grid::new(38, 28, Tile::Void), Rect::new(3, 3, 7, 5));
    tiles.fill(room.grown(1), Tile::Wall);
    tiles.fill(room, Tile::Floor);
    let mut dungeon = Dungeon::new(tiles, Pos::new(4, 5), Pos::new(8, 5));
    dungeon.rooms.push(Room::new(RoomId(0), room, true));
    Level::Dungeon(dungeon)
}
