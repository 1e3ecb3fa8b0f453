//! From a site to tiles.

use super::site::{Site, Way};
use crate::{
    Grid, Pos, Rect,
    dungeon::{
        Tile,
        layout::{LayoutError, MAX_SIDE, Parameters},
    },
};

/// A corridor of at most this many steps has a door at one end only.
pub(super) const ONE_DOOR: u32 = 4;

/// A map with nothing dug that holds all of `site`, and how far that is moved on it. Unless it
/// `is_anchored`, the map is cropped to it.
pub(super) fn blank_map(
    site: &Site,
    parameters: &Parameters,
    is_anchored: bool,
) -> Result<(Grid<Tile>, Pos), LayoutError> {
    let (ground, rim) = parameters.ground();
    let built = site.bounds.unwrap_or_default().grown(rim);
    let shift = match is_anchored {
        true => Pos::default(),
        false => Pos::default() - built.corner(),
    };
    let map = built.moved(shift);
    if map.right().max(map.bottom()) > MAX_SIDE {
        return Err(LayoutError::TooLarge);
    }
    Ok((Grid::new(map.right(), map.bottom(), ground), shift))
}

/// Paints the floor of `site`, moved by `shift`, and the walls round it.
pub(super) fn paint(site: &Site, tiles: &mut Grid<Tile>, shift: Pos, doors: bool) {
    for pos in site.rooms().flat_map(|room| room.outline.tiles()) {
        lay(tiles, pos + shift, Tile::Floor);
    }
    for way in &site.ways {
        let floor = way.corridor.legs().into_iter().flat_map(Rect::positions);
        for pos in floor.chain((0..2).flat_map(|end| doorway(site, way, end))) {
            lay(tiles, pos + shift, Tile::Corridor);
        }
        for pos in door_tiles(site, way).filter(|_| doors) {
            tiles[pos + shift] = Tile::Door;
        }
    }
}

pub(super) fn lay(tiles: &mut Grid<Tile>, pos: Pos, floor: Tile) {
    tiles[pos] = floor;
    for near in Rect::at(pos).grown(1).positions() {
        if let Some(tile @ Tile::Void) = tiles.get_mut(near) {
            *tile = Tile::Wall;
        }
    }
}

/// The tiles from that `end` of the corridor of `way` in to the place for a door.
fn doorway(site: &Site, way: &Way, end: usize) -> Vec<Pos> {
    let opening = way.corridor.ends[end];
    match site.spaces[way.ends[end]].room() {
        Some(room) => room.outline.doorway(opening).collect(),
        None => vec![opening.pos],
    }
}

/// Where `way` meets a room, but only once if it is short and plain. A template keeps the door
/// that was drawn, unless that would touch another.
fn door_tiles(site: &Site, way: &Way) -> impl Iterator<Item = Pos> {
    let (corridor, rooms) = (way.corridor, way.ends.map(|end| site.spaces[end].room()));
    let [first, second] = [0, 1].map(|end| rooms[end].and(doorway(site, way, end).pop()));
    let is_narrow = corridor.style.width == 1 || corridor.length() <= 1;
    let needs_one = is_narrow && corridor.length() <= ONE_DOOR && !way.forked;
    let is_drawn = rooms.map(|room| room.is_some_and(|room| room.outline.stamp.is_some()));
    let doors = match (first.zip(second).filter(|_| needs_one), is_drawn) {
        (None, _) => [first, second],
        (Some((a, b)), [true, true]) if a.manhattan(b) > 1 => [first, second],
        (Some(_), [true, false]) => [first, None],
        (Some(_), _) => [None, second],
    };
    doors.into_iter().flatten()
}
