//! The rooms of generated dungeons are what was drawn.

use std::{collections::BTreeSet, fs};

use undercroft::{
    Seed,
    dungeon::{Dungeon, Recipe, SmallRooms, Templates, Tile},
    locks::PuzzleKind,
};

use super::{CELL, THREE, is_drawn_as, recipe, set};

/// Each theme with some other settings.
fn mixes(templates: &Templates) -> Vec<Recipe> {
    let themes = ["none", "none", "keep", "caverns", "temple", "ruins"];
    let mut all = themes.map(|theme| recipe(templates, theme));
    all[1].layout.small_rooms = SmallRooms::None;
    all[3].layout.floors = 2;
    (all[4].layout.floors, all[4].layout.small_rooms) = (3, SmallRooms::None);
    all[5].layout.small_rooms = SmallRooms::Labyrinth;
    for recipe in &mut all[2..] {
        recipe.locks.puzzle = PuzzleKind::Adventure;
    }
    all.into()
}

/// Sound levels of `drawings`, whose nine main rooms are each as drawn.
fn levels(drawings: &[(&str, &str)], seeds: u64) -> Vec<Dungeon> {
    let mut levels = Vec::new();
    for (mix, recipe) in mixes(&set(drawings)).iter().enumerate() {
        for seed in 0..seeds {
            let case = format!("mix {mix}, seed {seed}");
            let level = Dungeon::generate(recipe, Seed(seed)).expect(&case);
            assert_eq!(level.check(), [], "{case}");
            let main = Vec::from_iter(level.rooms.iter().filter(|room| room.main));
            assert_eq!(main.len(), 9, "{case}");
            for room in main {
                let (_, text) = drawings.iter().find(|it| it.0 == room.template).unwrap();
                assert!(is_drawn_as(&level, room, text), "{case}: {room:?}");
            }
            levels.push(level);
        }
    }
    levels
}

#[test]
fn each_main_room_is_one_of_three_templates_turned_or_mirrored() {
    let (mut used, mut ell_sizes, mut notch_doors) = (BTreeSet::new(), BTreeSet::new(), 0);
    for level in levels(&THREE, 5) {
        for room in level.rooms.iter().filter(|room| room.main) {
            used.insert(room.template.clone());
            assert_eq!(room.template == "cell", room.role == "oubliette");
            if room.template == "ell" {
                ell_sizes.insert((room.rect.w, room.rect.h));
                let tiles = room.rect.positions().map(|pos| level.tile(pos));
                notch_doors += tiles.filter(|&tile| tile == Tile::Door).count();
            }
        }
    }
    assert_eq!(Vec::from_iter(used), ["cell", "ell", "hall"]);
    assert_eq!(Vec::from_iter(ell_sizes), [(7, 9), (9, 7)]);
    assert!(notch_doors > 0);
}

#[test]
fn rooms_with_one_door_that_may_not_be_turned_are_all_reached() {
    levels(&[("cell", CELL)], 8);
}

#[test]
fn the_goal_never_bars_a_room_that_is_one_tile_wide() {
    levels(&[("passage", "#######\n+.....+\n#######")], 4);
}

#[test]
fn a_door_that_faces_across_a_courtyard_gets_a_bent_way_out() {
    let yard = "\
        ####   ####\n\
        #..#   #..#\n\
        #..+   #..#\n\
        #..#####..#\n\
        #.........#\n\
        ###########";
    levels(&[("yard", yard)], 2);
}

#[test]
fn nothing_lands_under_the_furniture_of_the_standard_rooms() {
    let file = |name| format!("{}/assets/templates/{name}.txt", env!("CARGO_MANIFEST_DIR"));
    let standard = Templates::standard();
    let texts = Vec::from_iter(
        standard
            .names()
            .map(|it| fs::read_to_string(file(it)).unwrap()),
    );
    let drawings = Vec::from_iter(standard.names().zip(texts.iter().map(String::as_str)));
    assert_eq!(set(&drawings), standard);
    for level in levels(&drawings, 3) {
        let stairs = level.stairs.iter().flat_map(|it| [it.from, it.to]);
        let items = level.items.iter().map(|item| item.pos);
        let things: BTreeSet<_> = (stairs.chain(items).chain([level.start, level.goal])).collect();
        for room in level.rooms.iter().filter(|room| room.main) {
            let is_themed = level.recipe.as_ref().unwrap().theme.is_some();
            assert_eq!(
                [&room.name, &room.description].map(|it| !it.is_empty()),
                [is_themed; 2]
            );
            assert!(!room.role.is_empty());
            for prop in level.props.iter().filter(|it| room.rect.contains(it.pos)) {
                let is_flat = ["carpet", "mosaic", "moss", "water"].contains(&&*prop.kind);
                assert!(is_flat || !things.contains(&prop.pos), "{prop:?}");
            }
        }
    }
}

#[test]
fn a_theme_furnishes_a_bare_template_and_names_a_furnished_one_with_no_role() {
    let level = Dungeon::generate(&recipe(&set(&THREE), "keep"), Seed(1)).unwrap();
    for room in level.rooms.iter().filter(|room| room.main) {
        assert!(level.props.iter().any(|prop| room.rect.contains(prop.pos)));
        match &*room.template {
            "ell" => assert!(
                room.role.is_empty() && room.name.contains("Ell"),
                "{room:?}"
            ),
            "cell" => assert!(room.name.contains("Oubliette"), "{room:?}"),
            _ => assert!(!room.role.is_empty() && !room.name.is_empty(), "{room:?}"),
        }
    }
}
