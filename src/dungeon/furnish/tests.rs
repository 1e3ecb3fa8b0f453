//! Rooms of awkward shapes under every role, and the stages run again.

use std::collections::BTreeSet;

use super::place;
use crate::{
    Cancel, Pos, Seed,
    dungeon::{Dungeon, Prop, Recipe, Room, RoomId, Theme, Tile, sketch::sketch},
    level::pipeline::{Stage, rerun},
    seed::Draw,
};

/// Makes all the floor of `dungeon` one room with that role, in that theme.
fn as_one_room(mut dungeon: Dungeon, theme: &Theme, role: &str) -> Dungeon {
    let mut room = Room::new(RoomId(0), dungeon.tiles.bounds().grown(-1), true);
    (room.shaped, room.role) = (true, role.to_owned());
    dungeon.rooms = vec![room];
    dungeon.recipe.get_or_insert_default().theme = Some(theme.clone());
    dungeon
}

/// The room below a door, furnished as the keep's `role`.
fn furnished(picture: &str, role: &str) -> Dungeon {
    let mut dungeon = as_one_room(sketch(picture), &Theme::named("keep").unwrap(), role);
    let hall = dungeon.tiles.positions_of(&Tile::Corridor).last();
    dungeon.start = hall.unwrap();
    place(&mut dungeon, Seed(1));
    dungeon
}

fn tiles_of(dungeon: &Dungeon, kind: &str) -> Vec<Pos> {
    let props = dungeon.props.iter().filter(|prop| prop.kind == kind);
    Vec::from_iter(BTreeSet::from_iter(props.map(|prop| prop.pos)))
}

fn themed(theme: &str) -> Recipe {
    let mut recipe = Recipe::opening();
    recipe.theme = Theme::named(theme);
    recipe
}

fn again(previous: &Dungeon, from: Stage, recipe: &Recipe) -> Dungeon {
    let (seed, cancel) = (previous.seed.unwrap(), Cancel::default());
    rerun(Some(previous), from, recipe, seed, &cancel, &mut |_| {}).unwrap()
}

const NAVE: &str = "
    ###...###
    ##.....##
    .........
    .........
    .........
    .........
    .........
    .........
    ....>....
    .........
    ####+####
    ####,####";

#[test]
fn a_chapel_faces_its_door_and_its_two_sides_match() {
    let chapel = furnished(NAVE, "chapel");
    assert_eq!(tiles_of(&chapel, "altar"), [Pos::new(5, 1)]);
    assert_eq!(chapel.goal, Pos::new(5, 2));
    let aisle = Vec::from_iter((2..=10).map(|y| Pos::new(5, y)));
    assert_eq!(tiles_of(&chapel, "carpet"), aisle);
    assert!(tiles_of(&chapel, "pew").len() >= 12);
    for Prop { pos, kind, .. } in &chapel.props {
        let image = chapel.prop_at(Pos::new(10 - pos.x, pos.y));
        assert_eq!(image.map(|prop| &prop.kind), Some(kind), "at {pos}");
    }
}

#[test]
fn a_description_says_where_things_are_now() {
    let mut chapel = furnished(NAVE, "chapel");
    chapel.describe();
    let line = &chapel.rooms[0].description;
    let altar = "An altar stands by the north wall between two clusters of candles, and";
    assert!(
        line.contains(altar) && line.contains("pews stand in rows"),
        "{line}"
    );

    let mut moved = chapel.clone();
    moved.props.retain(|prop| prop.kind == "altar");
    moved.props[0].pos = Pos::new(1, 10);
    moved.redescribe(&chapel);
    let line = &moved.rooms[0].description;
    assert!(
        line.contains(". An altar stands in a corner. The castellan"),
        "{line}"
    );
}

#[test]
fn no_role_cuts_off_the_floor_of_a_ragged_room() {
    let rng = &mut Seed(0).stream("ragged rooms");
    for theme in Theme::built_in() {
        for (role, round) in
            (theme.furnishing().roles.iter()).flat_map(|it| (0..4).map(move |n| (it, n)))
        {
            let (w, h) = (1 + rng.below(13), 1 + rng.below(13));
            let mut tile = |_| if rng.below(10) < round { '#' } else { '.' };
            let rows = Vec::from_iter((0..h).map(|_| String::from_iter((0..w).map(&mut tile))));
            let picture = format!("{}\n{}", rows.join("\n"), "+".repeat(w));
            let mut dungeon = as_one_room(sketch(&picture), theme, &role.role);
            (dungeon.start, dungeon.goal) = (Pos::new(1, h as i32 + 1), Pos::new(1, h as i32 + 1));
            let before = reachable(&dungeon);
            place(&mut dungeon, Seed(round as u64));

            let solid = dungeon.props.iter().filter(|prop| prop.solid);
            let solid = BTreeSet::from_iter(solid.map(|prop| prop.pos));
            assert_eq!(
                reachable(&dungeon),
                &before - &solid,
                "{}\n{picture}",
                role.role
            );
            assert!(
                solid.iter().all(|pos| pos.y < h as i32),
                "{}\n{picture}",
                role.role
            );
        }
    }
}

fn reachable(dungeon: &Dungeon) -> BTreeSet<Pos> {
    let (mut seen, mut open) = (BTreeSet::new(), vec![dungeon.start]);
    while let Some(pos) = open.pop() {
        let is_blocked = dungeon.prop_at(pos).is_some_and(|prop| prop.solid);
        if dungeon.tile(pos).is_walkable() && !is_blocked && seen.insert(pos) {
            open.extend(pos.neighbours());
        }
    }
    seen
}

#[test]
fn rerolling_a_stage_gives_what_a_fresh_run_does() {
    for (seed, theme) in (0..).zip(["keep", "caverns", "ruins"]) {
        let mut recipe = themed(theme);
        let mut dungeon = Dungeon::generate(&recipe, Seed(seed)).unwrap();
        for stage in [
            Stage::Furniture,
            Stage::Scatter,
            Stage::Locks,
            Stage::Furniture,
        ] {
            stage.reroll(&mut recipe);
            let rerolled = again(&dungeon, stage, &recipe);
            assert_eq!(rerolled.props == dungeon.props, stage == Stage::Scatter);
            let fresh = Dungeon::generate(&recipe, Seed(seed)).unwrap();
            assert_eq!(rerolled.doors, fresh.doors, "{theme}, {stage:?}");
            assert_eq!(rerolled.rooms, fresh.rooms, "{theme}, {stage:?}");
            assert!(rerolled == fresh, "{theme}, {stage:?}");
            dungeon = rerolled;
        }
    }
}

#[test]
fn a_designers_pins_names_and_words_outlast_a_reroll() {
    let mut recipe = themed("tomb");
    let mut dungeon = Dungeon::generate(&recipe, Seed(3)).unwrap();
    dungeon.rooms[0].pinned = true;
    dungeon.rooms[1].name = "Ahmes's Rest".into();
    dungeon.rooms[2].description = "Mind the step.".into();
    let rect = dungeon.rooms[0].rect;
    let mut others = dungeon.props.iter_mut().filter(|it| !rect.contains(it.pos));
    let pinned = others.find(|prop| prop.solid).unwrap();
    (pinned.pinned, pinned.kind) = (true, "harp".into());
    let pinned = pinned.clone();
    let within = |dungeon: &Dungeon| {
        let props = dungeon.props.iter().filter(|it| it.kind != Prop::HINT);
        Vec::from_iter(props.filter(|prop| rect.contains(prop.pos)).cloned())
    };

    for stage in [Stage::Furniture, Stage::Locks] {
        stage.reroll(&mut recipe);
        let new = again(&dungeon, stage, &recipe);
        assert!(!within(&new).is_empty() && within(&new) == within(&dungeon));
        for (new, old) in new.rooms.iter().zip(&dungeon.rooms).take(2) {
            assert_eq!((&new.name, &new.role), (&old.name, &old.role));
        }
        assert_eq!(new.rooms[2].description, "Mind the step.");
        assert!(new.props.contains(&pinned) && new.check().is_empty());
    }
}

#[test]
fn dropping_the_theme_drops_all_that_it_gave() {
    let themed = Dungeon::generate(&themed("temple"), Seed(2)).unwrap();
    let bare = again(&themed, Stage::Furniture, &Recipe::default());
    assert!(bare.props.iter().all(|prop| prop.kind == Prop::HINT));
    for room in &bare.rooms {
        assert_eq!([&room.role, &room.name, &room.description], ["", "", ""]);
    }
}
