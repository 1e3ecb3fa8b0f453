//! What is pinned survives regenerating.

use std::collections::BTreeSet;

use super::*;
use crate::{
    Cancel,
    dungeon::{
        LayoutError, Recipe, Room, Theme,
        layout::{Slider, generate_around},
    },
    level::pipeline::{Stage, rerun},
};

/// A level with rooms pinned on the lattice and off it, and things pinned in rooms and corridors.
fn with_pins(mut level: Dungeon, rng: &mut Rng) -> Dungeon {
    for _ in 0..6 {
        level.apply(&room_edit(&level, rng)).ok();
    }
    for _ in 0..4 {
        let room = rng.pick(&level.rooms).unwrap();
        level.apply(&Pin(Piece::Room(room.id), true)).unwrap();
        let pos = *rng.pick(&level.floor().collect::<Vec<_>>()).unwrap();
        if level.apply(&PlaceObject(pos, "idol".into())).is_ok() {
            level.apply(&Pin(Piece::Object(pos), true)).unwrap();
        }
    }
    level
}

fn assert_pins_survive(old: &Dungeon, new: &Dungeon) {
    for room in old.rooms.iter().filter(|room| room.pinned) {
        let same = new.room(room.id).unwrap();
        assert_eq!(
            (same.rect, &same.name, same.pinned),
            (room.rect, &room.name, true)
        );
        assert!(
            room.rect
                .positions()
                .all(|pos| old.tile(pos) == new.tile(pos))
        );
    }
    for object in old.objects.iter().filter(|object| object.pinned) {
        assert_eq!(new.object_at(object.pos), Some(object));
    }
    for item in old.items.iter().filter(|item| item.pinned) {
        assert_eq!(new.item_at(item.pos), Some(item));
    }
}

#[test]
fn a_new_layout_is_sound_round_any_pins() {
    let (mut rng, mut pins) = (Seed(3).stream("pins"), [0; 2]);
    for seed in 0..60 {
        let old = with_pins(generate(&settings(seed), Seed(seed)).unwrap(), &mut rng);
        pins[0] += old.rooms.iter().filter(|room| room.pinned).count();
        pins[1] += old.objects.iter().filter(|object| object.pinned).count();
        for next in seed..seed + 4 {
            let mut settings = settings(next);
            let rooms = *rng.pick(&[1, 12, 150]).unwrap();
            (settings.rooms, settings.main_rooms) = (Some(rooms), None);
            let new = generate_around(
                &Recipe::bare(&settings, None),
                Seed(next),
                Some(&old),
                &Cancel::default(),
                None,
            );
            let new = new.unwrap();
            assert_pins_survive(&old, &new);
            assert_eq!(new.check(), [], "seeds {seed} and {next}");
        }
    }
    assert!(pins.iter().all(|&count| count >= 30), "{pins:?}");
}

#[test]
fn pinned_rooms_keys_and_objects_survive_a_hundred_regenerations() {
    let mut rng = Seed(4).stream("pins");
    let mut recipe = Recipe::default();
    let mut first = with_pins(Dungeon::generate(&recipe, Seed(4)).unwrap(), &mut rng);
    let key = first.keys().next().unwrap().pos;
    first.apply(&Pin(Piece::Item(key), true)).unwrap();
    let mut level = first.clone();
    for seed in 0..100 {
        for slider in Slider::ALL {
            slider.set(&mut recipe.layout, rng.random_range(0.0..=100.0));
        }
        recipe.layout.length *= 0.6;
        recipe.layout.small_rooms = MODES[seed as usize % 4];
        let cancel = Cancel::default();
        let next = rerun(
            Some(&level),
            Stage::Layout,
            &recipe,
            Seed(seed),
            &cancel,
            &mut |_| {},
        );
        level = next.unwrap_or_else(|error| panic!("seed {seed}: {error}"));
        assert_pins_survive(&first, &level);
        assert_eq!(level.check(), [], "seed {seed}");
    }
}

#[test]
fn a_themed_layout_is_sound_round_any_pins_on_any_floor() {
    let (mut rng, cancel) = (Seed(5).stream("pins"), Cancel::default());
    let themes: Vec<_> = Theme::built_in().iter().map(Some).chain([None]).collect();
    for seed in 0..70 {
        let mut settings = LayoutSettings::default();
        (settings.rooms, settings.floors) = (Some(50), 1 + seed as u32 % 3);
        let theme = *rng.pick(&themes).unwrap();
        let old = generate_around(
            &Recipe::bare(&settings, theme),
            Seed(seed),
            None,
            &cancel,
            None,
        );
        let old = with_pins(old.unwrap(), &mut rng);
        settings.rooms = Some(*rng.pick(&[3, 20, 90]).unwrap());
        settings.small_rooms = MODES[seed as usize % 4];
        let theme = *rng.pick(&themes).unwrap();
        let new = generate_around(
            &Recipe::bare(&settings, theme),
            Seed(seed + 1),
            Some(&old),
            &cancel,
            None,
        );
        let new = new.unwrap();
        assert_eq!(new.check(), [], "seed {seed}");
        assert_eq!(pins_by_floor(&new), pins_by_floor(&old), "seed {seed}");
    }
}

/// The floor tiles of the pinned rooms and the pinned things, each by its floor and place on it.
fn pins_by_floor(level: &Dungeon) -> BTreeSet<(Option<RoomId>, usize, Pos)> {
    let rooms = level.rooms.iter().filter(|room| room.pinned);
    let tiles = rooms.flat_map(|room| room.rect.positions().map(|pos| (Some(room.id), pos)));
    let tiles = tiles.filter(|&(_, pos)| level.tile(pos) == Tile::Floor);
    let placed = |(room, pos)| {
        let floor = level.floor_at(pos).unwrap_or(0);
        (room, floor, pos - level.frames()[floor].corner())
    };
    let things = level.pinned_things().map(|pos| (None, pos));
    tiles.chain(things).map(placed).collect()
}

#[test]
fn a_floor_with_a_pin_is_not_dropped() {
    let mut settings = LayoutSettings::default();
    (settings.rooms, settings.floors) = (Some(30), 3);
    let mut old = generate(&settings, Seed(1)).unwrap();
    let last = old.room_at(old.goal).unwrap().id;
    old.apply(&Pin(Piece::Room(last), true)).unwrap();
    settings.floors = 2;
    let new = generate_around(
        &Recipe::bare(&settings, None),
        Seed(1),
        Some(&old),
        &Cancel::default(),
        None,
    );
    assert_eq!(new, Err(LayoutError::PinnedFloor(3)));
}

#[test]
fn a_pinned_room_key_and_prop_survive_other_themes_floors_and_rerolls() {
    let mut recipe = Recipe::opening();
    let mut first = Dungeon::generate(&recipe, Seed(4)).unwrap();
    let key = first.lasting_keys().next().unwrap().pos;
    let is_elsewhere = |pos| first.room_of(pos).is_some_and(|it| !it.rect.contains(key));
    let prop = first
        .props
        .iter()
        .find(|it| it.solid && is_elsewhere(it.pos));
    let prop = prop.unwrap().pos;
    let is_other = |room: &&Room| !room.rect.contains(key) && !room.rect.contains(prop);
    let room = first.rooms.iter().find(is_other).unwrap().id;
    for piece in [Piece::Item(key), Piece::Prop(prop), Piece::Room(room)] {
        first.apply(&Pin(piece, true)).unwrap();
    }
    let mut level = first.clone();
    for (seed, theme) in (0..18).zip(Theme::built_in().iter().cycle()) {
        (recipe.theme, recipe.layout.floors) = (Some(theme.clone()), 1 + seed as u32 / 6);
        for stage in [Stage::Layout, Stage::Locks, Stage::Furniture] {
            stage.reroll(&mut recipe);
            let cancel = Cancel::default();
            let next = rerun(
                Some(&level),
                stage,
                &recipe,
                Seed(seed),
                &cancel,
                &mut |_| {},
            );
            level = next.unwrap_or_else(|error| panic!("seed {seed}, {stage:?}: {error}"));
            assert_eq!(
                level.room(room).unwrap().name,
                first.room(room).unwrap().name
            );
            assert_eq!(level.item_at(key), first.item_at(key), "seed {seed}");
            assert_eq!(level.prop_at(prop), first.prop_at(prop), "seed {seed}");
            assert_eq!(level.check(), [], "seed {seed}, {stage:?}");
        }
    }
}
