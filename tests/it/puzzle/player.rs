//! A slow, plain player who shares no code with the product's proof.

use std::collections::{BTreeMap, BTreeSet};

use undercroft::{Pos, dungeon::Dungeon};

/// The tiles reached with `held`.
fn walk(dungeon: &Dungeon, held: &[&str]) -> BTreeSet<Pos> {
    let count = |name: &str| held.iter().filter(|&&key| key == name).count() as u32;
    let rules = dungeon
        .doors
        .iter()
        .filter_map(|door| Some((door.pos, door.requires.as_ref()?)));
    let rules: BTreeMap<_, _> = rules.collect();
    let (mut reached, mut stack) = (BTreeSet::new(), vec![dungeon.start]);
    while let Some(pos) = stack.pop() {
        let is_open = rules.get(&pos).is_none_or(|rule| rule.is_met(&count));
        if dungeon.tile(pos).is_walkable() && is_open && reached.insert(pos) {
            stack.extend(pos.neighbours());
        }
    }
    reached
}

/// The tiles reached in each round of collecting every item but `without`.
pub fn rounds(dungeon: &Dungeon, without: &str) -> Vec<BTreeSet<Pos>> {
    let mut rounds = vec![walk(dungeon, &[])];
    loop {
        let last = rounds.last().unwrap();
        let found = dungeon.items.iter().filter(|item| last.contains(&item.pos));
        let held: Vec<&str> = found
            .map(|item| &*item.name)
            .filter(|&name| name != without)
            .collect();
        let next = walk(dungeon, &held);
        if next == *last {
            return rounds;
        }
        rounds.push(next);
    }
}

/// All the floor is reached, each of `keys` is needed, and no shut door is walked round.
#[track_caller]
pub fn assert_is_a_puzzle(dungeon: &Dungeon, keys: usize) {
    let seed = dungeon.seed;
    let floor = dungeon
        .tiles
        .iter()
        .filter(|(_, tile)| tile.is_walkable())
        .count();
    let all = rounds(dungeon, "");
    assert_eq!(all.last().unwrap().len(), floor, "{seed:?}");
    for reached in &all {
        for door in dungeon
            .doors
            .iter()
            .filter(|door| !reached.contains(&door.pos))
        {
            let is_beyond = |side| dungeon.tile(side).is_walkable() && !reached.contains(&side);
            assert!(
                door.pos.neighbours().into_iter().any(is_beyond),
                "{seed:?}: {door:?}"
            );
        }
    }
    let is_needed = |name| {
        !rounds(dungeon, name)
            .last()
            .unwrap()
            .contains(&dungeon.goal)
    };
    let needed = dungeon.items.iter().filter(|item| is_needed(&item.name));
    assert_eq!(needed.count(), keys, "{seed:?}");
}
