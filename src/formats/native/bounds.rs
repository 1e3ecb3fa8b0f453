//! Refusing a dungeon whose sizes, ids or coordinates are out of range. Soundness is not asked.

use std::collections::BTreeSet;

use crate::{
    Grid, OutOfRange, Pos, Rect,
    dungeon::{Dungeon, Link, Room, Tile, layout},
    formats::error::Flaw,
    limits::within,
};

/// The most tiles that a map may have along either side.
pub(super) const MAX_SIDE: usize = layout::MAX_SIDE as usize;

/// The most rooms, doors, items, objects, props, stairs or links.
pub(in crate::formats) const MAX_ENTRIES: usize = 250_000;

const MAX_FLOORS: usize = 256;

/// Leaves room for ids that edits add.
const MAX_ID: u32 = 1_000_000_000;

/// A map of void, if its size is within the limit.
pub(in crate::formats) fn blank_map(width: usize, height: usize) -> Result<Grid<Tile>, Flaw> {
    within("the map's width", width, 1..=MAX_SIDE).map_err(Flaw::new)?;
    within("the map's height", height, 1..=MAX_SIDE).map_err(Flaw::new)?;
    Ok(Grid::new(width as i32, height as i32, Tile::Void))
}

pub(in crate::formats) fn check(dungeon: &Dungeon) -> Result<(), Flaw> {
    let map = dungeon.tiles.bounds();
    on_map(dungeon.start, map).map_err(|flaw| flaw.in_field("start"))?;
    on_map(dungeon.goal, map).map_err(|flaw| flaw.in_field("goal"))?;
    each("doors", &dungeon.doors, |door| on_map(door.pos, map))?;
    each("items", &dungeon.items, |item| on_map(item.pos, map))?;
    each("objects", &dungeon.objects, |thing| on_map(thing.pos, map))?;
    each("props", &dungeon.props, |prop| on_map(prop.pos, map))?;
    each("stairs", &dungeon.stairs, |stair| {
        on_map(stair.from, map).and(on_map(stair.to, map))
    })?;
    within("their number", dungeon.floors.len(), 0..=MAX_FLOORS)
        .map_err(|error| Flaw::new(error).in_field("floors"))?;
    each("floors", &dungeon.floors, |floor| {
        rect_on_map(floor.rect, map).map_err(Flaw::new)
    })?;
    rooms_and_links(dungeon)?;
    let settings = dungeon
        .recipe
        .iter()
        .try_for_each(|recipe| recipe.validate());
    settings.map_err(|error| Flaw::new(error).in_field("recipe"))
}

fn rooms_and_links(dungeon: &Dungeon) -> Result<(), Flaw> {
    let mut ids = BTreeSet::new();
    let mut area = 0;
    each("rooms", &dungeon.rooms, |room| {
        room_in_range(room, dungeon.tiles.bounds()).map_err(Flaw::new)?;
        if !ids.insert(room.id) {
            return Err(Flaw::new(format!("two rooms have the id {}", room.id)));
        }
        area += room.rect.area() as usize;
        within("the rooms' total area", area, 0..=2 * MAX_SIDE * MAX_SIDE).map_err(Flaw::new)
    })?;
    each("links", &dungeon.links, |&Link(a, b)| {
        let unknown = [a, b].into_iter().find(|id| !ids.contains(id));
        unknown.map_or(Ok(()), |id| {
            Err(Flaw::new(format!("no room has the id {id}")))
        })
    })
}

fn room_in_range(room: &Room, map: Rect) -> Result<(), OutOfRange> {
    within("its id", room.id.0, 0..=MAX_ID)?;
    rect_on_map(room.rect, map)?;
    within("its difficulty", room.difficulty.unwrap_or(0.0), 0.0..=1.0)
}

pub(in crate::formats) fn rect_on_map(rect: Rect, map: Rect) -> Result<(), OutOfRange> {
    within("its x", rect.x, 0..=map.w - 1)?;
    within("its y", rect.y, 0..=map.h - 1)?;
    within("its width", rect.w, 1..=map.w - rect.x)?;
    within("its height", rect.h, 1..=map.h - rect.y)
}

pub(in crate::formats) fn on_map(pos: Pos, map: Rect) -> Result<(), Flaw> {
    if map.contains(pos) {
        return Ok(());
    }
    let cause = format!("{pos} lies outside the map of {} by {} tiles", map.w, map.h);
    Err(Flaw::new(cause))
}

fn each<T>(
    list: &str,
    entries: &[T],
    mut check: impl FnMut(&T) -> Result<(), Flaw>,
) -> Result<(), Flaw> {
    within("their number", entries.len(), 0..=MAX_ENTRIES)
        .map_err(|error| Flaw::new(error).in_field(list))?;
    entries.iter().enumerate().try_for_each(|(index, entry)| {
        check(entry).map_err(|flaw| flaw.in_field(format!("{list}[{index}]")))
    })
}
