//! Roles, furniture, descriptions, rewards and monsters, judged from the tiles.

mod files;
mod objects;
mod rooms;

use std::{
    collections::{BTreeMap, BTreeSet, VecDeque},
    sync::LazyLock,
};

use undercroft::{
    Pos, Seed,
    dungeon::{Dungeon, Recipe, Room, Theme, Tile},
};

/// Three adventures in each theme, the last of them on two floors.
static LEVELS: LazyLock<Vec<Dungeon>> = LazyLock::new(|| {
    let level = |(theme, seed): (&Theme, u64)| {
        let mut recipe = Recipe::opening();
        (recipe.theme, recipe.layout.floors) = (Some(theme.clone()), 1 + seed as u32 / 2);
        Dungeon::generate(&recipe, Seed(seed)).unwrap()
    };
    let themes = Theme::built_in().iter();
    let cases = themes.flat_map(|theme| (0..3).map(move |seed| (theme, seed)));
    cases.map(level).collect()
});

fn floor_of(dungeon: &Dungeon, room: &Room) -> BTreeSet<Pos> {
    let tiles = room.rect.positions();
    tiles
        .filter(|&pos| dungeon.tile(pos) == Tile::Floor)
        .collect()
}

/// The steps from the start to each tile, with every door open, round what is `shut`.
fn walk(dungeon: &Dungeon, shut: impl IntoIterator<Item = Pos>) -> BTreeMap<Pos, u32> {
    let solid = dungeon.props.iter().filter(|prop| prop.solid);
    let shut = BTreeSet::from_iter(solid.map(|prop| prop.pos).chain(shut));
    let (mut steps, mut open) = (BTreeMap::new(), VecDeque::from([(dungeon.start, 0)]));
    while let Some((pos, count)) = open.pop_front() {
        if dungeon.tile(pos).is_walkable() && !shut.contains(&pos) && !steps.contains_key(&pos) {
            steps.insert(pos, count);
            let stairs =
                (dungeon.stairs.iter()).flat_map(|it| [(it.from, it.to), (it.to, it.from)]);
            let far = stairs.filter(|stair| stair.0 == pos).map(|stair| stair.1);
            open.extend(
                pos.neighbours()
                    .into_iter()
                    .chain(far)
                    .map(|it| (it, count + 1)),
            );
        }
    }
    steps
}

fn objects_of(dungeon: &Dungeon, kinds: &[&str]) -> BTreeSet<Pos> {
    let objects = dungeon.objects.iter();
    let wanted = objects.filter(|object| kinds.contains(&&*object.kind));
    wanted.map(|object| object.pos).collect()
}

const COMMON: [&str; 6] = ["guard", "skeleton", "cultist", "rat", "bat", "slime"];
const STRONG: [&str; 6] = ["knight", "mummy", "gargoyle", "jailer", "spider", "wolf"];
