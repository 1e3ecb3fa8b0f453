//! Tests that a dungeon and its world agree.

use super::*;
use crate::{
    Cancel, Direction, Rect, Seed,
    dungeon::{self, Door, Passing, Prop, Recipe, Stair, places::Places, sketch::sketch},
    logic::{Algorithm, FillSettings},
    seed::{Draw, Rng},
};

/// Random fills scatter keys behind their own doors, which tests the lowering both ways.
#[test]
fn the_world_and_the_tiles_agree_on_every_sphere() {
    for seed in (0..6).map(Seed) {
        let dungeon = Dungeon::generate(&Recipe::default(), seed).unwrap();
        for algorithm in Algorithm::ALL {
            let shuffled =
                shuffle_keys(&dungeon, &algorithm.into(), seed, &Cancel::default()).unwrap();
            let (areas, places) = (Areas::of(&shuffled), Places::of(&shuffled));
            let spheres = places.spheres(&places.model.new_game());
            let on_tiles: Vec<_> = areas
                .areas
                .iter()
                .map(|area| spheres.at(area.centre))
                .collect();
            assert_eq!(
                Lowered::of(&shuffled, &areas).world.region_spheres(),
                on_tiles
            );
        }
    }
}

#[test]
fn a_dungeon_gets_a_worlds_report() {
    let dungeon = sketch("@a.A.b.B..>");
    let metrics = metrics(&dungeon, &Areas::of(&dungeon));
    // The four places need nothing, A, A and B, and A and B: they score 1, 2, 3.5 and 3.5.
    assert_eq!(metrics.number("complexity_sum"), Some(10.0));
    assert_eq!(metrics.number("completable"), Some(1.0));
}

#[test]
fn a_shuffle_obeys_full_rules_and_pins() {
    let mut dungeon = sketch(".b.+.c.+@a.+...+...A...B.>");
    let rules = ["A or B and C", "Has(A,1) and B and C"];
    let locked = dungeon
        .doors
        .iter_mut()
        .filter(|door| door.requires.is_some());
    locked
        .zip(rules)
        .for_each(|(door, rule)| door.requires = rule.parse().ok());
    dungeon.items[1].pinned = true;
    let mut outcomes = BTreeSet::new();
    for seed in (0..40).map(Seed) {
        let shuffled =
            shuffle_keys(&dungeon, &FillSettings::default(), seed, &Cancel::default()).unwrap();
        assert!(!shuffled.check().iter().any(crate::Problem::is_fault));
        assert_eq!(shuffled.items[1], dungeon.items[1]);
        outcomes.insert((shuffled.items[0].pos, shuffled.items[2].pos));
    }
    assert!(outcomes.len() > 8);
}

/// A small maze with gates of every kind, keys for them, and perhaps a stair and a solid prop.
fn random_maze(rng: &mut Rng) -> Dungeon {
    let row = |_| String::from_iter((0..6).map(|_| [',', ',', ',', '#'][rng.below(4)]));
    let mut dungeon = sketch(&Vec::from_iter((0..3).map(row)).join("\n"));
    let mut free = Vec::from_iter(Rect::new(1, 1, 6, 3).positions());
    rng.shuffle(&mut free);
    let mut next = |dungeon: &mut Dungeon, tile| {
        let pos = free.pop().unwrap();
        dungeon.tiles[pos] = tile;
        pos
    };
    dungeon.start = next(&mut dungeon, Tile::Corridor);
    dungeon.goal = next(&mut dungeon, Tile::Corridor);
    for name in ["A", "Small key"] {
        let pos = next(&mut dungeon, Tile::Corridor);
        dungeon.items.push(dungeon::Item::new(pos, name));
    }
    for _ in 0..6 {
        let mut door = Door::new(next(&mut dungeon, Tile::Door), None);
        let heading = Direction::ALL[rng.below(4)];
        door.requires = (rng.below(5) == 0).then(|| Rule::item("A"));
        door.spends = (rng.below(3) == 0).then(|| "Small key".to_owned());
        door.secret = rng.below(12) == 0;
        door.passing = match rng.below(4) {
            0 => Passing::OneWay(heading),
            1 => Passing::Barred(heading),
            _ => Passing::BothWays,
        };
        dungeon.doors.push(door);
    }
    if rng.below(3) == 0 {
        let [from, to, prop] = [(); 3].map(|()| next(&mut dungeon, Tile::Corridor));
        dungeon.stairs.push(Stair::new(from, to));
        dungeon.stairs[0].one_way = rng.below(2) == 0;
        dungeon.props.push(Prop::new(prop, "barrel", true));
    }
    dungeon
}

#[test]
fn a_dungeons_world_can_be_finished_exactly_when_the_dungeon_can() {
    let (rng, mut verdicts) = (&mut Seed(1).stream("mazes"), [0, 0]);
    for _ in 0..3000 {
        let dungeon = random_maze(rng);
        let Lowered { world, caveats, .. } = Lowered::of(&dungeon, &Areas::of(&dungeon));
        let (on_tiles, as_world) = (
            dungeon.walkthrough().is_some(),
            world.walkthrough().is_some(),
        );
        let is_dearer = (caveats.iter()).any(|caveat| caveat.message.contains("each of its sides"));
        assert!(
            on_tiles == as_world || on_tiles && is_dearer,
            "{dungeon:?}\n{world:?}"
        );
        verdicts[usize::from(on_tiles)] += usize::from(!is_dearer);
    }
    assert!(verdicts.iter().all(|&count| count > 200), "{verdicts:?}");
}

#[test]
fn a_shuffle_never_leaves_a_key_where_it_can_be_walked_past_or_wasted() {
    // Only a key in the way to the one-way door is sure to be taken, and the closet can waste one.
    let mut dungeon = sketch("...+@a.+.a.+...A.>\n####+#############\n####...###########");
    for door in &mut dungeon.doors {
        match (door.pos.x, door.pos.y) {
            (12, 1) => door.passing = Passing::OneWay(Direction::East),
            (16, 1) | (5, 2) => (door.requires, door.spends) = (None, Some("A".into())),
            _ => {}
        }
    }
    let mut outcomes = BTreeSet::new();
    for seed in (0..20).map(Seed) {
        let shuffled = shuffle_keys(&dungeon, &FillSettings::default(), seed, &Cancel::default());
        let shuffled = shuffled.unwrap();
        assert_eq!(
            (shuffled.soft_lock(), &shuffled.doors),
            (None, &dungeon.doors)
        );
        outcomes.insert(Vec::from_iter(shuffled.items.iter().map(|key| key.pos)));
    }
    assert!(outcomes.len() > 1);
}
