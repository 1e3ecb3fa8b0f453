//! From a site to tiles.

use super::site::{Site, Way};
use crate::{Grid, Pos, Rect, dungeon::Tile};

/// A corridor of at most this many steps has a door at one end only.
pub(super) const ONE_DOOR: u32 = 4;

/// Paints the floor of `site`, moved by `shift`, and the walls round it.
pub(super) fn paint(site: &Site, tiles: &mut Grid<Tile>, shift: Pos, doors: bool) {
    for pos in site.rooms().flat_map(|room| room.outline.tiles()) {
        lay(tiles, pos + shift, Tile::Floor);
    }
    for way in &site.ways {
        let floor = way.corridor.legs().into_iter().flat_map(Rect::positions);
        for pos in floor.chain(way.corridor.ends.map(|end| end.pos)) {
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

/// Where `way` meets a room, but only once if it is short and plain.
fn door_tiles(site: &Site, way: &Way) -> impl Iterator<Item = Pos> {
    let corridor = way.corridor;
    let at_room = way.ends.map(|end| site.spaces[end].room().is_some());
    let is_narrow = corridor.style.width == 1 || corridor.length() <= 1;
    let needs_one = is_narrow && corridor.length() <= ONE_DOOR && !way.forked;
    let wanted = [at_room[0] && !(needs_one && at_room[1]), at_room[1]];
    let ends = corridor.ends.into_iter().zip(wanted);
    ends.filter_map(|(end, wanted)| wanted.then_some(end.pos))
}
