//! Small dungeons for tests, drawn as text.

use super::{Door, Dungeon, Item, Object, Room, RoomId, Tile};
use crate::{Grid, Pos, Rect, logic::Rule};

/// Reads tiles as in a file, and walls them in. On room floor, `@` is the start, `>` the goal, `$`
/// a chest and `a` the key to each door `A`. Each block of room floor becomes a main room.
pub(crate) fn sketch(picture: &str) -> Dungeon {
    let rows: Vec<&str> = picture.trim().lines().map(str::trim).collect();
    let tiles = Grid::new(rows[0].len() as i32 + 2, rows.len() as i32 + 2, Tile::Wall);
    let mut dungeon = Dungeon::new(tiles, Pos::default(), Pos::default());
    for (y, row) in (1..).zip(rows) {
        for (x, symbol) in (1..).zip(row.chars()) {
            let pos = Pos::new(x, y);
            let name = symbol.to_uppercase().to_string();
            dungeon.tiles[pos] = Tile::from_symbol(symbol).unwrap_or(Tile::Floor);
            match symbol {
                '@' => dungeon.start = pos,
                '>' => dungeon.goal = pos,
                '$' => dungeon.objects.push(Object::new(pos, "chest")),
                '+' => dungeon.doors.push(Door::new(pos, None)),
                'a'..='z' => dungeon.items.push(Item::new(pos, name)),
                'A'..='Z' => {
                    dungeon.tiles[pos] = Tile::Door;
                    dungeon.doors.push(Door::new(pos, Some(Rule::item(name))));
                }
                _ => {}
            }
        }
    }
    for pos in dungeon.tiles.bounds().positions() {
        let is_floor = |x, y| dungeon.tile(Pos::new(x, y)) == Tile::Floor;
        if is_floor(pos.x, pos.y) && dungeon.room_at(pos).is_none() {
            let w = (pos.x..).take_while(|&x| is_floor(x, pos.y)).count() as i32;
            let h = (pos.y..).take_while(|&y| is_floor(pos.x, y)).count() as i32;
            let id = RoomId(dungeon.rooms.len() as u32);
            dungeon
                .rooms
                .push(Room::new(id, Rect::new(pos.x, pos.y, w, h), true));
        }
    }
    dungeon
}
