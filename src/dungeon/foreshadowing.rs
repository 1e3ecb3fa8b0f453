//! Whether a player meets each lock before he finds its key.

use std::collections::{BTreeMap, BTreeSet};

use super::{Areas, Dungeon, Tile, areas::AreaKind, route::Route, walk::Walker};
use crate::Pos;

/// A door is noticed from so many steps away.
const NOTICED_FROM: u32 = 8;

/// For each lasting key that `route` takes, whether it has met one of its doors by then: it has
/// been in a room that the door opens from, or a few steps from the door with no other between.
pub(super) fn locks_met_first(dungeon: &Dungeon, route: &Route, areas: &Areas) -> Vec<bool> {
    let room_at =
        |pos| (areas.area_at(pos)).filter(|&at| matches!(areas[at].kind, AreaKind::Room(_)));
    let (mut tiles, mut rooms) = (BTreeMap::new(), BTreeMap::new());
    for (step, &pos) in route.tiles.iter().enumerate() {
        tiles.entry(pos).or_insert(step);
        rooms.entry(room_at(pos)).or_insert(step);
    }
    let stairs: BTreeSet<Pos> = dungeon.stair_ends().collect();
    let mut walker = Walker::new(dungeon);
    let mut first_met = |door: Pos| {
        let is_near = |pos: Pos| pos.manhattan(door) <= NOTICED_FROM && !stairs.contains(&pos);
        let is_clear =
            |pos| is_near(pos) && matches!(dungeon.tile(pos), Tile::Floor | Tile::Corridor);
        walker.search(door, is_clear, |_| false);
        let near = (walker.seen().iter()).filter(|&&pos| walker.steps(pos) <= Some(NOTICED_FROM));
        let beside = door
            .neighbours()
            .map(room_at)
            .into_iter()
            .filter(Option::is_some);
        let passed = near.filter_map(|pos| tiles.get(pos));
        passed
            .chain(beside.filter_map(|room| rooms.get(&room)))
            .min()
            .copied()
    };
    let mut met = BTreeMap::<&str, usize>::new();
    for (pos, rule) in dungeon.locks() {
        let step = first_met(pos).unwrap_or(usize::MAX);
        for name in rule.names() {
            let first = met.entry(name).or_insert(step);
            *first = step.min(*first);
        }
    }
    let is_met_first = |name: &str, taken| met.get(name).is_some_and(|step| step < taken);
    let keys = dungeon.lasting_keys();
    keys.filter_map(|key| Some(is_met_first(&key.name, tiles.get(&key.pos)?)))
        .collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::dungeon::sketch::sketch;

    fn met(picture: &str) -> Vec<bool> {
        let dungeon = sketch(picture);
        locks_met_first(
            &dungeon,
            &Route::of(&dungeon).unwrap(),
            &Areas::of(&dungeon),
        )
    }

    #[test]
    fn a_lock_is_met_in_its_room_or_from_near_by_but_not_through_a_door() {
        assert_eq!(met("a+@...........A>"), [true]);
        assert_eq!(met("a+@,,,,,,,A>"), [true]);
        assert_eq!(met("a+@,,,,,,,,A>"), [false]);
        assert_eq!(met("a+@+.A>"), [false]);
    }
}
