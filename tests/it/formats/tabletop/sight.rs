//! The walls and portals of a tabletop map, against the level's tiles.

use proptest::prelude::*;
use undercroft::{Grid, dungeon::Door};

use super::*;

/// The tiles that can be walked to from `from` over those that are `open`.
fn walk(from: Pos, is_open: impl Fn(Pos) -> bool) -> BTreeSet<Pos> {
    let (mut reached, mut waiting) = (BTreeSet::new(), vec![from]);
    while let Some(pos) = waiting.pop() {
        if is_open(pos) && reached.insert(pos) {
            waiting.extend(pos.neighbours());
        }
    }
    reached
}

/// From every part of `dungeon`, with the doors shut and with them open. Gives how many parts.
fn assert_floods_agree(dungeon: &Dungeon, map: &Value) -> usize {
    let is_ground = |pos| matches!(dungeon.tile(pos), Tile::Floor | Tile::Corridor);
    let shut = Barriers::of(map, &["line_of_sight", "portals"]);
    let open = Barriers::of(map, &["line_of_sight"]);
    let mut left = BTreeSet::from_iter(dungeon.floor().filter(|&pos| is_ground(pos)));
    let (mut parts, mut opened) = (0, BTreeSet::new());
    while let Some(&from) = left.first() {
        let mut reached = shut.reach(from);
        reached.retain(|&pos| dungeon.tile(pos) != Tile::Door);
        assert_eq!(reached, walk(from, is_ground), "shut, from {from}");
        left.retain(|pos| !reached.contains(pos));
        parts += 1;
        if !opened.contains(&from) {
            let reached = open.reach(from);
            assert_eq!(
                reached,
                walk(from, |pos| dungeon.tile(pos).is_walkable()),
                "from {from}"
            );
            opened.extend(reached);
        }
    }
    parts
}

#[test]
fn with_its_portals_shut_a_map_of_any_theme_allows_what_the_level_does() {
    for (theme, seed) in Theme::built_in().iter().zip(1..) {
        let dungeon = themed(theme, seed);
        let map = export(&dungeon);
        assert!(assert_floods_agree(&dungeon, &map) > 3, "{}", theme.name());

        // What blocks sight must not block the way as well.
        let solid = dungeon.props.iter().filter(|prop| prop.solid);
        let solid = BTreeSet::from_iter(solid.map(|prop| prop.pos));
        let furnished = Barriers::of(&map, &["line_of_sight", "objects_line_of_sight"]);
        let allowed = walk(dungeon.start, |it| {
            dungeon.tile(it).is_walkable() && !solid.contains(&it)
        });
        assert_eq!(&furnished.reach(dungeon.start) - &solid, allowed);
    }
}

#[test]
fn so_does_a_map_with_no_theme_whose_walls_are_few_and_long() {
    for dungeon in dungeons() {
        let map = export(&dungeon);
        assert_floods_agree(&dungeon, &map);
        assert_eq!(list(&map, "portals").len(), dungeon.doors.len());
        let lengths = segments(&map, "line_of_sight").into_iter();
        let lengths = Vec::from_iter(lengths.map(|[a, b]| a.manhattan(b) as usize));
        assert!(lengths.iter().sum::<usize>() > lengths.len() * 20);
        assert!(lengths.len() > list(&map, "line_of_sight").len() * 8);
    }
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 150,
        rng_seed: proptest::test_runner::RngSeed::Fixed(2),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn pitfall_no_shape_of_door_or_wall_leaves_a_gap(
        kinds in prop::collection::vec(0..1000_u32, 42),
        doors in prop::sample::select(vec![30, 120, 400]),
        theme in prop::sample::select(vec!["", "keep", "caverns"]),
    ) {
        let mut dungeon = Dungeon::new(Grid::new(7, 6, Tile::Wall), Pos::new(0, 0), Pos::new(0, 0));
        dungeon.recipe.insert(Recipe::default()).theme = Theme::named(theme);
        for (pos, kind) in dungeon.tiles.bounds().positions().zip(kinds) {
            dungeon.tiles[pos] = match kind % 2 {
                _ if kind < doors => Tile::Door,
                0 => Tile::Floor,
                _ => Tile::Wall,
            };
            let mut door = Door::new(pos, (kind % 4 == 0).then(|| "A".parse().unwrap()));
            door.secret = kind % 4 == 1;
            dungeon.doors.extend((kind < doors).then_some(door));
        }
        assert_floods_agree(&dungeon, &export(&dungeon));
    }
}

#[test]
fn a_wide_gate_is_one_portal_and_a_secret_door_lies_in_the_line_of_its_wall() {
    let map = export(&upper_floor());
    let (portals, walls) = (segments(&map, "portals"), segments(&map, "line_of_sight"));
    let line = |[x, y, to_x]: [i32; 3]| [Pos::new(x, y), Pos::new(to_x, y)];
    assert!(portals.contains(&line([18 * 16, 6 * 16 + 8, 21 * 16])));
    let secret = list(&map, "portals").iter().zip(&portals);
    let secret = secret.filter_map(|(portal, ends)| (portal["secret"] == true).then_some(*ends));
    let [[left, right]] = Vec::from_iter(secret)[..] else {
        panic!("one portal is secret")
    };
    assert_eq!([left, right], line([3 * 16, 6 * 16 + 5, 4 * 16]));
    for end in [left, right] {
        let goes_on = |[a, b]: &[Pos; 2]| a.y == b.y && (end == *a || end == *b);
        assert!(walls.iter().any(goes_on));
    }
}

#[test]
fn walls_can_be_seen_and_only_tall_furniture_hides_what_is_behind_it() {
    let mut dungeon = upper_floor();
    dungeon.props.clear();
    let furniture = [(1, "table"), (2, "pillar"), (3, "obelisk"), (4, "shelf")];
    (dungeon.props).extend(furniture.map(|(y, kind)| Prop::new(Pos::new(4, y), kind, y < 4)));
    let map = export(&dungeon);
    let stops = |name, from: Pos, to: Pos| {
        (segments(&map, name).into_iter()).any(|line| meet(line, [middle(from), to]))
    };
    let across = |y| {
        stops(
            "objects_line_of_sight",
            Pos::new(3, y),
            middle(Pos::new(5, y)),
        )
    };
    assert_eq!([1, 2, 3, 4].map(across), [false, true, true, false]);
    let into_wall = |deep: i32| stops("line_of_sight", Pos::new(1, 2), Pos::new(16 - deep, 40));
    assert_eq!([4, 7].map(into_wall), [false, true]);
}

#[test]
fn the_line_follows_a_cave_s_slanting_walls() {
    let map = export(&themed(&Theme::named("caverns").unwrap(), 1));
    let slants = |[a, b]: &[Pos; 2]| (a.x - b.x).abs() >= 32 && (a.y - b.y).abs() >= 32;
    assert!(segments(&map, "line_of_sight").iter().any(slants));
}
