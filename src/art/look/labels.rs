//! The names of rooms and floors, and where they stand.

use crate::{
    Rect,
    dungeon::{Dungeon, Room, Tile},
    grid::runs,
};

/// A name, which stands just above some tiles.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Label {
    pub text: String,
    pub over: Rect,
}

/// A room with no name goes by its role.
pub(super) fn rooms(dungeon: &Dungeon) -> Vec<Label> {
    let label = |room: &Room| {
        let mut texts = [&room.name, &room.role].into_iter();
        Some(Label {
            text: texts.find(|text| !text.is_empty())?.clone(),
            over: top(dungeon, room)?,
        })
    };
    dungeon.rooms.iter().filter_map(label).collect()
}

/// The longest stretch of a room's topmost floor.
fn top(dungeon: &Dungeon, room: &Room) -> Option<Rect> {
    if !room.shaped {
        return Some(Rect { h: 1, ..room.rect });
    }
    let floor = |pos| (dungeon.tile(pos) == Tile::Floor).then_some(());
    let runs = runs(room.rect, floor).into_iter().map(|(_, run)| run);
    runs.min_by_key(|run| (run.y, -run.w))
}

pub(super) fn floors(dungeon: &Dungeon) -> Vec<Label> {
    let numbered = (1..).zip(&dungeon.floors);
    let labels = numbered.map(|(number, floor)| Label {
        text: match floor.name.as_str() {
            "" => format!("Floor {number}"),
            name => name.to_owned(),
        },
        over: floor.rect,
    });
    labels.collect()
}
