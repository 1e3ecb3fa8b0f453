//! What a template gave survives the reruns that only the editor and games ask for.

use crate::{
    Cancel, Seed,
    dungeon::{Dungeon, Recipe, Room, Templates, Theme},
    level::pipeline::{Stage, rerun},
    locks::PuzzleKind,
};

fn standard() -> Recipe {
    let mut recipe = Recipe::default();
    (recipe.templates, recipe.layout.rooms) = (Some(Templates::standard()), Some(60));
    (recipe.locks.population, recipe.locks.generations) = (20, 5);
    recipe
}

fn again(old: &Dungeon, from: Stage, recipe: &Recipe, seed: u64) -> Dungeon {
    let cancel = &Cancel::default();
    rerun(Some(old), from, recipe, Seed(seed), cancel, &mut |_| {}).unwrap()
}

#[test]
fn templates_keep_their_furniture_and_roles_through_every_reroll() {
    for (seed, theme) in (0..).zip(["none", "keep", "ruins"]) {
        let mut recipe = standard();
        (recipe.theme, recipe.locks.puzzle) = (Theme::named(theme), PuzzleKind::Adventure);
        let mut dungeon = Dungeon::generate(&recipe, Seed(seed)).unwrap();
        for stage in Stage::ALL {
            stage.reroll(&mut recipe);
            dungeon = again(&dungeon, stage, &recipe, seed);
            let fresh = Dungeon::generate(&recipe, Seed(seed)).unwrap();
            assert!(dungeon == fresh, "{theme}, {stage:?}");
        }
    }
}

#[test]
fn a_pinned_template_keeps_its_furniture_and_takes_doors_only_where_it_may() {
    let mut recipe = standard();
    recipe.layout.main_rooms = Some(12);
    let mut dungeon = Dungeon::generate(&recipe, Seed(0)).unwrap();
    let is_held = |room: &&mut Room| room.template == "guardroom";
    let held = dungeon.rooms.iter_mut().find(is_held).unwrap();
    held.pinned = true;
    let rect = held.rect;
    let props = |dungeon: &Dungeon| {
        let inside = dungeon.props.iter().filter(|prop| rect.contains(prop.pos));
        Vec::from_iter(inside.cloned())
    };
    let first = props(&dungeon);
    for seed in 1..=40 {
        dungeon = again(&dungeon, Stage::Layout, &recipe, seed);
        assert_eq!(props(&dungeon), first);
        // The guardroom's doors lie on its axes.
        for pos in rect.grown(1).positions().filter(|&pos| !rect.contains(pos)) {
            let is_on_axis = pos.x == rect.centre().x || pos.y == rect.centre().y;
            assert!(is_on_axis || !dungeon.tile(pos).is_walkable(), "{seed}");
        }
    }
}
