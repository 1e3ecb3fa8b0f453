//! The proof that no player gets stuck. Each is a whole `check`, with the way into a trap and its cure.

use divan::Bencher;
use undercroft::{
    Grid, Pos, Problem, Seed,
    dungeon::{Door, Dungeon, Item, Recipe, Tile},
    logic::Rule,
};

fn check(bencher: Bencher, dungeon: &Dungeon, is_sound: bool) {
    assert_eq!(!dungeon.check().iter().any(Problem::is_fault), is_sound);
    bencher.bench(|| dungeon.check());
}

/// A walled hall from (1, 1), with the start in that corner.
fn hall(width: i32, height: i32) -> Dungeon {
    let mut tiles = Grid::new(width + 2, height + 2, Tile::Wall);
    for pos in tiles.bounds().positions() {
        if (1..=width).contains(&pos.x) && (1..=height).contains(&pos.y) {
            tiles[pos] = Tile::Floor;
        }
    }
    Dungeon::new(tiles, Pos::new(1, 1), Pos::new(width, height))
}

fn add_door(dungeon: &mut Dungeon, pos: Pos, requires: Option<Rule>) {
    let mut door = Door::new(pos, requires);
    door.spends = door.requires.is_none().then(|| "Small key".into());
    dungeon.tiles[pos] = Tile::Door;
    dungeon.doors.push(door);
}

#[divan::bench(sample_count = 20)]
fn chain_of_60_small_keys(bencher: Bencher) {
    let mut chain = hall(4 * 60 + 3, 3);
    for x in (1..=60).map(|room| 4 * room) {
        chain.tiles[Pos::new(x, 1)] = Tile::Wall;
        chain.tiles[Pos::new(x, 3)] = Tile::Wall;
        add_door(&mut chain, Pos::new(x, 2), None);
        chain.items.push(Item::new(Pos::new(x - 2, 3), "Small key"));
    }
    check(bencher, &chain, true);
}

/// A hall with `keys` small keys in it, and 24 closets behind doors. The goal is in the last.
fn hub(keys: i32) -> Dungeon {
    let mut hub = hall(48, 5);
    for x in (1..=24).map(|closet| 2 * closet) {
        hub.tiles[Pos::new(x - 1, 4)] = Tile::Wall;
        hub.tiles[Pos::new(x - 1, 5)] = Tile::Wall;
        add_door(&mut hub, Pos::new(x, 4), None);
    }
    hub.items = (1..=keys)
        .map(|key| Item::new(Pos::new(2 * key, 2), "Small key"))
        .collect();
    hub
}

#[divan::bench(args = [24, 23], sample_count = 20)]
fn hub_of_24_doors_by_keys(bencher: Bencher, keys: i32) {
    check(bencher, &hub(keys), keys == 24);
}

/// The same hub, but the goal needs a gem from every closet. One key short, it cannot be finished.
#[divan::bench(args = [24, 23], sample_count = 20)]
fn hub_of_24_needed_doors_by_keys(bencher: Bencher, keys: i32) {
    let mut hub = hub(keys);
    hub.items
        .extend((1..=24).map(|closet| Item::new(Pos::new(2 * closet, 5), "Gem")));
    (hub.start, hub.goal) = (Pos::new(3, 3), Pos::new(1, 1));
    hub.tiles[Pos::new(2, 1)] = Tile::Wall;
    add_door(&mut hub, Pos::new(1, 2), "Has(Gem,24)".parse().ok());
    check(bencher, &hub, keys == 24);
}

#[divan::bench(args = [None, Some(3000)], sample_count = 50)]
fn lasting_keys_by_rooms(bencher: Bencher, rooms: Option<u32>) {
    let mut recipe = Recipe::default();
    recipe.layout.rooms = rooms;
    check(
        bencher,
        &Dungeon::generate(&recipe, Seed(1)).expect("the defaults are met"),
        true,
    );
}
