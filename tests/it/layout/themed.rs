//! Shaped rooms, wide corridors and floors, read back from the tiles.

use std::collections::{BTreeMap, BTreeSet};

use undercroft::{
    Pos, Seed,
    dungeon::{self, Dungeon, LayoutSettings, Recipe, Room, SmallRooms, Theme, Tile},
};

use super::{MODES, settings, soundness::assert_sound, variations};
use crate::cli::Run;

/// A level with no locks and no loot.
fn themed(theme: &Theme, layout: &LayoutSettings, seed: u64) -> Dungeon {
    let mut recipe = Recipe::default();
    (recipe.theme, recipe.layout) = (Some(theme.clone()), layout.clone());
    recipe.locks.keys = Some(0);
    (recipe.locks.population, recipe.locks.generations) = (2, 1);
    recipe.scatter.kinds.clear();
    Dungeon::generate(&recipe, Seed(seed)).unwrap()
}

fn named(name: &str) -> Theme {
    Theme::named(name).unwrap()
}

fn is_box(level: &Dungeon, Room { rect, .. }: &Room) -> bool {
    let is_rim = |pos: &Pos| !pos.neighbours().into_iter().all(|near| rect.contains(near));
    (rect.positions().filter(is_rim)).all(|pos| level.tile(pos) == Tile::Floor)
}

/// The side of the largest square of corridor that holds each tile of corridor, up to 4.
fn corridor_widths(level: &Dungeon) -> BTreeMap<Pos, i32> {
    let mut widths = BTreeMap::new();
    for (corner, side) in (1..=4).flat_map(|side| level.floor().map(move |pos| (pos, side))) {
        let square = undercroft::Rect::new(corner.x, corner.y, side, side).positions();
        if square.clone().all(|pos| level.tile(pos) == Tile::Corridor) {
            widths.extend(square.map(|pos| (pos, side)));
        }
    }
    widths
}

#[test]
fn every_theme_is_sound_in_every_mode_and_has_no_stub() {
    let all = MODES.into_iter().flat_map(variations);
    for (seed, (mut layout, theme)) in (0..).zip(all.zip(Theme::built_in().iter().cycle())) {
        layout.length *= 0.5;
        layout.corridor_width = [None, None, Some(1), Some(2), Some(3)][seed as usize % 5];
        let level = themed(theme, &layout, seed);
        assert_sound(&level);
        for pos in level.floor().filter(|&pos| level.tile(pos) != Tile::Floor) {
            let open = pos.neighbours().map(|near| level.tile(near).is_walkable());
            assert!(
                open.iter().filter(|&&open| open).count() >= 2,
                "{seed} {pos}"
            );
            let is_in_a_wall = open[0] == open[2] && open[1] == open[3] && open[0] != open[1];
            assert!(
                level.tile(pos) != Tile::Door || is_in_a_wall,
                "{seed} {pos}"
            );
        }
    }
}

#[test]
fn a_few_rooms_make_a_connected_level_in_any_theme() {
    for (rooms, theme) in (1..=4).flat_map(|n| Theme::built_in().iter().map(move |t| (n, t))) {
        for (seed, mode) in (0..).zip(MODES) {
            let layout = settings(|s| (s.rooms, s.small_rooms) = (Some(rooms), mode));
            assert_sound(&themed(theme, &layout, seed));
        }
    }
}

#[test]
fn most_large_rooms_are_not_boxes() {
    for theme in Theme::built_in() {
        let (mut large, mut shaped) = (0, 0);
        for level in (0..3).map(|seed| themed(theme, &LayoutSettings::default(), seed)) {
            for room in (level.rooms.iter()).filter(|room| room.rect.w * room.rect.h >= 35) {
                large += 1;
                shaped += u32::from(!is_box(&level, room));
            }
        }
        let least = if theme.name() == "prison" { 30 } else { 50 };
        assert!(100 * shaped >= least * large, "{theme:?}: {shaped}/{large}");
    }
}

#[test]
fn a_theme_keeps_the_counts_that_were_asked_for() {
    let layout = settings(|s| {
        (s.rooms, s.main_rooms, s.small_rooms) = (Some(70), Some(11), SmallRooms::All);
    });
    for (theme, floors) in Theme::built_in().iter().zip(1..) {
        let mut layout = layout.clone();
        layout.floors = floors;
        let rooms = themed(theme, &layout, 1).rooms;
        assert_eq!(rooms.len(), 70);
        assert_eq!(rooms.iter().filter(|room| room.main).count(), 11);
        assert_eq!(
            BTreeSet::from_iter(rooms.iter().map(|room| room.id)).len(),
            70
        );
    }
}

#[test]
fn the_corridor_width_overrides_the_themes_and_needs_no_theme() {
    let widths = |level: &Dungeon| {
        // Each corridor narrows to one tile where it meets a room or another corridor.
        let is_neck = |pos: &Pos| {
            let near = pos.neighbours().map(|near| level.tile(near));
            near.contains(&Tile::Door) || near.contains(&Tile::Floor)
        };
        let mut counts = [0; 5];
        for (_, width) in corridor_widths(level)
            .into_iter()
            .filter(|(pos, _)| !is_neck(pos))
        {
            counts[width as usize] += 1;
        }
        counts
    };
    let [_, narrow, _, wide, _] = widths(&themed(&named("keep"), &LayoutSettings::default(), 1));
    assert!(narrow > 20 && wide > 20, "{narrow} {wide}");
    for width in 1..=3 {
        let layout = settings(|s| s.corridor_width = Some(width));
        let plain = dungeon::generate(&layout, Seed(1)).unwrap();
        assert_sound(&plain);
        for counts in [widths(&plain), widths(&themed(&named("keep"), &layout, 1))] {
            let all: u32 = counts.iter().sum();
            assert!(
                counts[width as usize] * 100 > all * 95,
                "{width} {counts:?}"
            );
        }
    }
}

#[test]
fn stairs_line_up_and_join_each_floor_to_the_next() {
    for (seed, floors) in (0..33).zip((2..=12).cycle()) {
        let layout = settings(|s| {
            (s.floors, s.rooms) = (floors, Some(floors * [1, 5, 30][seed as usize % 3]));
            s.small_rooms = MODES[seed as usize % 4];
        });
        let theme = &Theme::built_in()[seed as usize % 6];
        let plain = dungeon::generate(&layout, Seed(seed)).unwrap();
        for level in [plain, themed(theme, &layout, seed)] {
            assert_sound(&level);
            let place = |pos: Pos| {
                let index = level.floors.iter().position(|f| f.rect.contains(pos));
                let rect = level.floors[index.unwrap()].rect;
                (index.unwrap() as u32, pos.x - rect.x, pos.y - rect.y)
            };
            let mut joined = BTreeSet::new();
            for stair in &level.stairs {
                let (floor, x, y) = place(stair.from);
                assert_eq!(place(stair.to), (floor + 1, x, y));
                joined.insert(floor);
            }
            assert_eq!(joined, (0..floors - 1).collect());
        }
    }
}

#[test]
fn golden_seeds_give_the_same_shapes() {
    let layout = settings(|s| (s.rooms, s.floors) = (Some(80), 2));
    let fingerprint = |theme| {
        let level = themed(theme, &layout, 7);
        let symbols: String = level.tiles.iter().map(|(_, tile)| tile.symbol()).collect();
        Seed::from_text(&symbols).0
    };
    let found = Vec::from_iter(Theme::built_in().iter().map(fingerprint));
    assert_eq!(
        found,
        [
            16737521709361528166,
            9049215735238978232,
            14201822820865080289,
            15455290006393277487,
            13960108146315429809,
            13548575830398749417
        ]
    );
}

#[test]
fn floors_and_widths_out_of_range_are_refused() {
    Run::of("dungeon --floors 13").fails(2, "floors is 13, but must be from 1 to 12");
    Run::of("dungeon --floors 0").fails(2, "from 1 to 12");
    Run::of("dungeon --floors 5 --rooms 4").fails(2, "rooms is 4, but must be from 5");
    Run::of("dungeon --floors 5 --main-rooms 4").fails(2, "main rooms is 4, but must be from 5");
    Run::of("dungeon --corridor-width 4").fails(2, "from 1 to 3");
}
