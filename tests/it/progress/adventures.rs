//! Adventures on small random grids of rooms, with every move tried.

use std::collections::BTreeSet;

use rand::{RngExt, SeedableRng};
use rand_xoshiro::Xoshiro256PlusPlus;
use undercroft::{
    Grid, Pos, Rect, Seed,
    dungeon::{Door, Dungeon, Passing, Room, RoomId, Tile},
    locks::{LockSettings, PuzzleKind},
};

use super::exhaustive::{Game, OnTiles};

const SIDE: i32 = 4;

/// Rooms of two by two tiles. Each opens to the north or the west, and some to both.
fn grid_of_rooms(seed: u64) -> Dungeon {
    let mut rng = Xoshiro256PlusPlus::seed_from_u64(seed);
    let tiles = Grid::new(3 * SIDE + 1, 3 * SIDE + 1, Tile::Wall);
    let mut dungeon = Dungeon::new(tiles, Pos::new(1, 1), Pos::new(2, 2));
    for (id, Pos { x, y }) in (0..).zip(Rect::new(0, 0, SIDE, SIDE).positions()) {
        let rect = Rect::new(3 * x + 1, 3 * y + 1, 2, 2);
        rect.positions()
            .for_each(|pos| dungeon.tiles[pos] = Tile::Floor);
        dungeon.rooms.push(Room::new(RoomId(id), rect, true));
        let roll = rng.random_range(0..9);
        let north = (y > 0 && (x == 0 || roll < 6)).then(|| Pos::new(rect.x, rect.y - 1));
        let west = (x > 0 && (y == 0 || roll > 2)).then(|| Pos::new(rect.x - 1, rect.y + 1));
        for pos in north.into_iter().chain(west) {
            dungeon.tiles[pos] = Tile::Door;
            dungeon.doors.push(Door::new(pos, None));
        }
    }
    dungeon
}

fn adventure(seed: u64) -> Dungeon {
    let mut settings = LockSettings::default();
    settings.puzzle = PuzzleKind::Adventure;
    settings.adventure.small_keys = Some(2 + seed as u32 % 3);
    settings.adventure.shortcuts = 25.0 * (seed % 2) as f64;
    grid_of_rooms(seed)
        .with_locks(&settings, Seed(seed))
        .unwrap()
}

/// Whether he can spend a small key at either of two doors, from the same holdings.
fn offers_a_choice(level: &Dungeon, states: &[OnTiles]) -> bool {
    let spends = |pos| (level.doors.iter()).any(|door| door.pos == pos && door.spends.is_some());
    let mut openings = BTreeSet::new();
    for state in states {
        let moves = level.moves(state).into_iter().map(|(next, _)| next);
        let paid = moves.filter(|next| spends(next.pos) && next.opened != state.opened);
        openings.extend(paid.map(|next| (&state.taken, &state.opened, next.pos)));
    }
    let holdings: BTreeSet<_> = openings
        .iter()
        .map(|&(taken, opened, _)| (taken, opened))
        .collect();
    holdings.len() < openings.len()
}

#[test]
fn no_choice_strands_the_player_and_every_tile_and_key_has_its_use() {
    let (levels, mut choices, mut drops) = (16, 0, 0);
    for seed in 0..levels {
        let level = adventure(seed);
        assert!(level.fewest_moves(&level.first()).is_some(), "{seed}");
        assert_eq!(level.nearest_trap(), None, "{seed}");

        let states = Vec::from_iter(level.states(true).into_keys());
        let reached: BTreeSet<Pos> = states.iter().map(|state| state.pos).collect();
        assert_eq!(reached.len(), level.floor().count(), "{seed}");
        for name in BTreeSet::from_iter(level.items.iter().map(|item| &item.name)) {
            let mut without = level.clone();
            without.items.retain(|item| item.name != *name);
            assert_eq!(
                without.fewest_moves(&without.first()),
                None,
                "{seed}: {name}"
            );
        }
        choices += u64::from(offers_a_choice(&level, &states));
        let is_drop = |door: &Door| matches!(door.passing, Passing::OneWay(_));
        drops += u64::from(level.doors.iter().any(is_drop));
    }
    assert!(
        choices >= levels * 3 / 4 && drops >= levels / 2,
        "{choices}, {drops}"
    );
}
