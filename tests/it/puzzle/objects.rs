//! Scattering, on plain slots and in dungeons.

use std::collections::{BTreeMap, BTreeSet};

use undercroft::{
    GenerateError, Grid, Method, Pos, Seed,
    dungeon::{Dungeon, Recipe, Tile},
    scatter::{Distance, Field, Ground, ObjectKind, ScatterError},
};

use super::{level, only};

const METHODS: [Method; 2] = [Method::Paper, Method::Best];

/// The occupancy deviation and the mean gap of ten objects on 15 by 14 slots, over 400 runs.
fn evenness_and_width(method: Method, multiplier: Option<f64>) -> (f64, f64) {
    let floor = Grid::new(15, 14, true);
    let slots: Vec<Pos> = floor.bounds().positions().collect();
    let field = Field::new(&floor, Distance::Straight);
    let (mut counts, mut gaps) = (BTreeMap::<Pos, f64>::new(), 0.0);
    for seed in 1..=400 {
        let objects = field
            .scatter(&slots, 10, method, multiplier, Seed(seed))
            .unwrap();
        for &a in &objects {
            *counts.entry(a).or_default() += 1.0;
            let others = objects.iter().filter(|&&b| b != a).map(|&b| a - b);
            gaps += f64::from(others.map(|gap| gap.x.pow(2) + gap.y.pow(2)).min().unwrap()).sqrt();
        }
    }
    let mean = 4000.0 / 210.0;
    let squares: f64 = counts.values().map(|count| count * count).sum();
    ((squares / 210.0 - mean * mean).sqrt(), gaps / 4000.0)
}

#[test]
fn best_is_wide_and_nearly_as_even_as_chance() {
    let (deviation, gap) = evenness_and_width(Method::Best, None);
    assert!(deviation <= 4.9 && gap >= 3.9, "{deviation} {gap}");
}

#[test]
fn both_methods_are_more_even_at_the_published_multiplier_than_either_side_of_it() {
    for method in METHODS {
        let [low, published, high] = [2.2, 2.8, 3.4].map(|m| evenness_and_width(method, Some(m)).0);
        assert!(
            published < low && published < high,
            "{low} {published} {high}"
        );
    }
}

#[test]
fn pitfall_doorways_and_the_tiles_before_them_stay_clear_of_a_full_level() {
    for (seed, method) in (0..).zip(METHODS) {
        let dungeon = level(seed, |recipe| recipe.layout.rooms = Some(20));
        let with = |count| {
            let mut settings = only(ObjectKind::new("rat", count));
            settings.method = method;
            dungeon.with_objects(&settings, Seed(1))
        };
        let doorways = dungeon
            .doors
            .iter()
            .flat_map(|door| door.pos.neighbours().into_iter().chain([door.pos]));
        let keys = dungeon.items.iter().map(|key| key.pos);
        let clear: BTreeSet<Pos> = doorways
            .chain(keys)
            .chain([dungeon.start, dungeon.goal])
            .collect();
        let floor = dungeon.tiles.iter().filter(|(_, tile)| tile.is_walkable());
        let free: BTreeSet<Pos> = floor
            .map(|(pos, _)| pos)
            .filter(|pos| !clear.contains(pos))
            .collect();

        let full = with(free.len() as u32).unwrap();
        assert_eq!(
            full.objects
                .iter()
                .map(|rat| rat.pos)
                .collect::<BTreeSet<_>>(),
            free
        );
        let (objects, slots) = (free.len() as u32 + 1, free.len());
        let cause = ScatterError::TooManyObjects { objects, slots };
        let kind = "rat".to_owned();
        assert_eq!(with(objects), Err(GenerateError::Scatter { kind, cause }));
    }
}

#[test]
fn every_count_is_met_on_different_slots() {
    let floor = Grid::new(6, 4, true);
    let slots: Vec<Pos> = floor.bounds().positions().collect();
    for (method, distance) in METHODS
        .into_iter()
        .flat_map(|m| [(m, Distance::Walking), (m, Distance::Straight)])
    {
        let field = Field::new(&floor, distance);
        for count in 0..=24 {
            let objects = field.scatter(&slots, count, method, None, Seed(3)).unwrap();
            assert_eq!(
                objects.into_iter().collect::<BTreeSet<_>>().len(),
                count as usize
            );
        }
    }
}

#[test]
fn a_wall_between_two_objects_counts_only_when_walking() {
    let mut floor = Grid::new(30, 3, true);
    (0..29).for_each(|x| floor[Pos::new(x, 1)] = false);
    let slots: Vec<Pos> = floor
        .bounds()
        .positions()
        .filter(|&pos| floor[pos])
        .collect();
    let furthest_pair = |distance| {
        Field::new(&floor, distance)
            .scatter(&slots, 2, Method::Paper, None, Seed(1))
            .unwrap()
    };
    assert!(matches!(furthest_pair(Distance::Walking)[..], [a, b] if a.x < 3 && b.x < 3));
    assert!(
        furthest_pair(Distance::Straight)
            .iter()
            .any(|pos| pos.x > 26)
    );
}

#[test]
fn a_kind_keeps_to_its_ground_and_its_difficulty() {
    let dungeon = level(2, |_| {});
    let scatter = |ground, easiest| {
        let mut kind = ObjectKind::new("ogre", 12);
        (kind.ground, kind.easiest) = (ground, easiest);
        let ogres = dungeon.with_objects(&only(kind), Seed(1)).unwrap().objects;
        assert_eq!(ogres.len(), 12);
        ogres
    };
    assert!(
        scatter(Ground::Corridors, 0.0)
            .iter()
            .all(|ogre| dungeon.tile(ogre.pos) == Tile::Corridor)
    );
    for ogre in scatter(Ground::Rooms, 0.6) {
        let room = dungeon
            .rooms
            .iter()
            .find(|room| room.rect.contains(ogre.pos));
        assert!(room.unwrap().difficulty.unwrap() >= 0.6);
    }
}

#[test]
fn a_slot_off_the_floor_and_a_wild_multiplier_are_refused() {
    let field = Field::new(&Grid::new(2, 2, true), Distance::Walking);
    let (on, off) = (Pos::new(1, 1), Pos::new(2, 0));
    let scatter = |slot, multiplier| field.scatter(&[slot], 1, Method::Best, multiplier, Seed(1));
    assert_eq!(scatter(off, None), Err(ScatterError::OffTheFloor(off)));
    assert!(matches!(
        scatter(on, Some(f64::NAN)),
        Err(ScatterError::OutOfRange(_))
    ));
}

#[test]
fn a_golden_seed_gives_the_same_puzzle_and_loot() {
    let level = Dungeon::generate(&Recipe::default(), Seed(7)).unwrap();
    let keys = level.items.iter().map(|key| key.pos);
    let loot = [level.objects.first(), level.objects.last()].map(|object| object.unwrap().pos);
    let places = [level.start, level.goal]
        .into_iter()
        .chain(keys)
        .chain(loot);
    assert_eq!(
        Vec::from_iter(places.map(|pos| [pos.x, pos.y])),
        [
            [76, 17],
            [6, 41],
            [9, 84],
            [119, 124],
            [7, 127],
            [58, 17],
            [15, 129]
        ]
    );
}
