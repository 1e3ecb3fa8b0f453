//! Adventures: what they hold, and what they leave alone.

use undercroft::{
    GenerateError, Pos, Seed,
    dungeon::{Door, Dungeon, Passing, Recipe, Theme, Tile},
    locks::{LockError, LockSettings, PuzzleKind},
};

use super::{
    foreign::{WIDE_HALLS, bare},
    level,
};

fn settings(small_keys: Option<u32>) -> LockSettings {
    let mut settings = LockSettings::default();
    (settings.puzzle, settings.adventure.small_keys) = (PuzzleKind::Adventure, small_keys);
    settings
}

fn adventure(seed: u64, change: impl FnOnce(&mut Recipe)) -> Dungeon {
    level(seed, |recipe| {
        (recipe.layout.rooms, recipe.locks) = (Some(110), settings(None));
        change(recipe);
    })
}

fn doors(level: &Dungeon, counts: impl Fn(&Door) -> bool) -> usize {
    level.doors.iter().filter(|door| counts(door)).count()
}

fn small_keys(level: &Dungeon) -> usize {
    let items = level.items.iter();
    items.filter(|item| item.name == "Small key").count()
}

#[test]
fn each_key_opens_one_door_which_is_nearly_always_met_first() {
    let mut met = 0.0;
    for seed in 0..20 {
        let level = adventure(seed, |_| {});
        for key in level.items.iter().filter(|item| item.name != "Small key") {
            let names_it =
                |door: &Door| door.requires.iter().any(|rule| rule.names() == [&key.name]);
            assert_eq!(doors(&level, names_it), 1, "{seed}: {}", key.name);
        }
        assert_eq!(
            doors(&level, |door| door.spends.is_some()),
            small_keys(&level)
        );
        met += level.metrics().number("lock_before_key_share").unwrap();
    }
    assert!(met >= 18.0, "{met}");
}

#[test]
fn small_keys_are_met_exactly_or_refused() {
    let (mut most, bare) = (0, level(1, |_| {}));
    for asked in (0..12).chain([99]) {
        match bare.with_locks(&settings(Some(asked)), Seed(1)) {
            Ok(level) => {
                assert_eq!(small_keys(&level), asked as usize);
                most = asked;
            }
            Err(GenerateError::Locks(LockError::TooManySmallKeys { fit, .. })) => {
                assert!((most..asked).contains(&fit), "{asked}: {fit}");
            }
            Err(other) => panic!("{other}"),
        }
    }
    assert!((8..99).contains(&most), "{most}");
}

#[test]
fn dozens_of_small_keys_and_secrets_are_still_proved() {
    let level = adventure(1, |recipe| {
        (recipe.theme, recipe.layout.rooms) = (None, Some(700));
        (
            recipe.locks.adventure.small_keys,
            recipe.locks.adventure.secrets,
        ) = (Some(36), 100.0);
    });
    assert!(small_keys(&level) == 36 && doors(&level, |door| door.secret) >= 7);
}

#[test]
fn the_sliders_raise_the_shortcuts_and_the_secrets_from_none() {
    let totals = [0.0, 50.0, 100.0].map(|percent| {
        let levels = Vec::from_iter((0..6).map(|seed| {
            adventure(seed, |recipe| {
                let adventure = &mut recipe.locks.adventure;
                (adventure.shortcuts, adventure.secrets) = (percent, percent);
            })
        }));
        let total =
            |counts: fn(&Door) -> bool| levels.iter().map(|it| doors(it, counts)).sum::<usize>();
        let is_barred = |door: &Door| matches!(door.passing, Passing::Barred(_));
        (total(is_barred), total(|door| door.secret))
    });
    assert!(
        totals.is_sorted_by(|a, b| a.0 < b.0 && a.1 < b.1),
        "{totals:?}"
    );
    // A wing with a back door needs a bar there, however few are asked for.
    assert!(totals[0].0 <= 2 && totals[0].1 == 0, "{totals:?}");
}

#[test]
fn locks_move_no_wall_and_leave_a_hint_and_a_chest_at_each_secret() {
    let mut secrets = 0;
    for seed in 0..8 {
        let mut before = level(seed, |recipe| recipe.layout.rooms = Some(110));
        (before.recipe, before.objects) = (None, Vec::new());
        // Twice, since the second must take out the first.
        let first = before.with_locks(&settings(None), Seed(9)).unwrap();
        let after = first.with_locks(&settings(Some(2)), Seed(seed)).unwrap();
        let mut tiles = before.tiles.iter();
        assert!(tiles.all(|(pos, &was)| after.tile(pos) == was
            || was.is_walkable() && after.tile(pos) == Tile::Door));
        assert_eq!(
            (small_keys(&after), after.props.len()),
            (2, doors(&after, |door| door.secret))
        );
        secrets += checked_secrets(&after);
    }
    assert!(secrets >= 8, "{secrets}");
}

/// Counts the secret doors, each of which must have a hint before it and a chest behind it.
fn checked_secrets(level: &Dungeon) -> usize {
    let secrets = Vec::from_iter(level.doors.iter().filter(|door| door.secret));
    for door in &secrets {
        let mut hints = level
            .props
            .iter()
            .filter(|prop| prop.kind == "cracks" && !prop.solid);
        let hint = hints
            .find(|prop| prop.pos.manhattan(door.pos) == 1)
            .unwrap();
        let behind = reached_past(level, door.pos, hint.pos);
        let mut chests = level.objects.iter().filter(|object| object.kind == "chest");
        let has_chest = chests.any(|chest| behind.contains(&chest.pos));
        assert!(
            has_chest && !behind.contains(&level.start),
            "{:?}: {door:?}",
            level.seed
        );
    }
    secrets.len()
}

/// The floor behind `door`, up to the next doors that are barred, for one who comes from `porch`.
fn reached_past(level: &Dungeon, door: Pos, porch: Pos) -> Vec<Pos> {
    let is_shut = |pos| doors(level, |it| it.pos == pos && it.passing != Passing::BothWays) > 0;
    let (mut reached, mut stack) = (Vec::new(), vec![door]);
    while let Some(pos) = stack.pop() {
        if pos != porch && level.tile(pos).is_walkable() && !is_shut(pos) && !reached.contains(&pos)
        {
            reached.push(pos);
            stack.extend(pos.neighbours());
        }
    }
    reached
}

#[test]
fn a_map_with_no_rooms_listed_and_a_map_of_one_room_take_an_adventure() {
    for seed in (0..8).map(Seed) {
        let halls = bare(WIDE_HALLS).with_locks(&settings(None), seed).unwrap();
        assert!(doors(&halls, |door| door.requires.is_some()) > 0);
        let cell = bare("#### #..# #..# ####").with_locks(&settings(None), seed);
        assert_eq!(cell.unwrap().doors, []);
    }
}

#[test]
fn default_keys_shrink_where_only_a_door_tile_could_be_shut_off() {
    let mut nook = bare("####### #.....# #..#### #######");
    nook.tiles[Pos::new(5, 1)] = Tile::Door;
    nook.doors.push(Door::new(Pos::new(5, 1), None));
    for seed in (0..4).map(Seed) {
        assert_eq!(nook.with_locks(&settings(None), seed).unwrap().check(), []);
    }
}

#[test]
fn pinned_keys_small_keys_and_levers_stay_and_count() {
    let mut level = adventure(2, |recipe| recipe.locks.adventure.small_keys = Some(3));
    for name in ["A", "Small key", "Lever 1"] {
        let item = level.items.iter_mut().find(|item| item.name == name);
        item.unwrap().pinned = true;
    }
    let pinned = Vec::from_iter(level.items.iter().filter(|item| item.pinned).cloned());
    let mut levers_used = 0;
    for seed in (0..12).map(Seed) {
        level = level.with_locks(&settings(Some(3)), seed).unwrap();
        assert!(pinned.iter().all(|item| level.items.contains(item)));
        assert_eq!(small_keys(&level), 3);
        levers_used += doors(&level, |door| {
            door.requires.iter().any(|rule| rule.names() == ["Lever 1"])
        });
    }
    assert!(levers_used >= 6, "{levers_used}");
}

#[test]
fn one_puzzle_leads_from_the_first_floor_to_the_last_and_often_back_up() {
    for puzzle in [PuzzleKind::Keys, PuzzleKind::Adventure] {
        let mut climbs = 0;
        for seed in 0..10 {
            let level = adventure(seed, |recipe| {
                (recipe.theme, recipe.layout.floors) = (Theme::named("tomb"), 3);
                (recipe.locks.puzzle, recipe.locks.keys) = (puzzle, Some(3));
            });
            let floor = |pos| {
                level
                    .floors
                    .iter()
                    .position(|floor| floor.rect.contains(pos))
            };
            assert_eq!(
                [level.start, level.goal].map(floor),
                [Some(0), Some(2)],
                "{seed}"
            );
            let opens_above = |door: &Door| {
                let names = door.requires.iter().flat_map(|rule| rule.names());
                let mut keys =
                    names.filter_map(|name| level.items.iter().find(|it| it.name == name));
                keys.any(|key| floor(key.pos) > floor(door.pos))
            };
            climbs += usize::from(doors(&level, opens_above) > 0);
        }
        assert!(climbs >= 5, "{puzzle:?}: {climbs}");
    }
}

#[test]
fn every_secret_door_of_a_furnished_level_hides_a_chest() {
    for (seed, theme) in (0..12).zip(["ruins", "caverns", "prison"].iter().cycle()) {
        let level = adventure(seed, |recipe| {
            (recipe.theme, recipe.layout.floors) = (Theme::named(theme), 2);
            (recipe.layout.complexity, recipe.locks.adventure.secrets) = (100.0, 100.0);
        });
        assert!(checked_secrets(&level) > 0, "{seed}");
    }
}

#[test]
fn a_boss_who_shares_a_closet_with_a_stair_is_not_furnished_in() {
    let mut recipe = Recipe::default();
    (recipe.theme, recipe.locks) = (Theme::named("temple"), settings(None));
    let layout = &mut recipe.layout;
    (layout.rooms, layout.floors, layout.corridor_width) = (Some(3), 3, Some(1));
    (layout.mean_area, layout.relative_size) = (Some(18.0), 20.0);
    for seed in (900..1000).map(Seed) {
        assert_eq!(Dungeon::generate(&recipe, seed).err(), None, "{seed}");
    }
}

#[test]
fn shrines_guard_only_the_keys_that_last() {
    let level = adventure(1, |recipe| recipe.shrines = 3);
    let guarded = level.items.iter().filter(|item| item.shrine.is_some());
    assert_eq!(
        Vec::from_iter(guarded.map(|item| &*item.name)),
        ["A", "B", "C"]
    );
}

#[test]
fn the_goal_of_a_small_room_with_four_doors_blocks_none() {
    let flags =
        "--preset catacombs --theme ruins --rooms 51 --floors 2 --shortcuts 29 --secrets 94";
    let line = format!("dungeon {flags} --seed 546 -o -");
    let level = crate::cli::Run::of(&line).fine();
    crate::cli::Run::piped("check - --strict", &level).fine();
}
