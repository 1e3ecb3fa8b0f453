//! What is in each room, and what is said of it.

use undercroft::{locks::LockSettings, scatter::ScatterSettings};

use super::*;

#[test]
fn furniture_blocks_no_door_and_cuts_off_no_floor() {
    for dungeon in LEVELS.iter() {
        let solid = dungeon.props.iter().filter(|prop| prop.solid);
        let solid = BTreeSet::from_iter(solid.map(|prop| prop.pos));
        let places = BTreeSet::from_iter(dungeon.props.iter().map(|prop| prop.pos));
        assert!(solid.len() > 20 && places.len() == dungeon.props.len());

        // A walk ends on the goal, so nothing may lie only beyond it.
        let reached = walk(dungeon, [dungeon.goal]).len();
        assert_eq!(reached + solid.len() + 1, dungeon.floor().count());
        let doors = dungeon.doors.iter().map(|door| door.pos);
        let stairs = dungeon.stairs.iter().flat_map(|it| [it.from, it.to]);
        let hints = dungeon.props.iter().filter(|prop| prop.kind == "cracks");
        for pos in doors.chain(stairs).chain(hints.map(|prop| prop.pos)) {
            assert!(
                !pos.neighbours().iter().any(|it| solid.contains(it)),
                "{pos}"
            );
        }
    }
}

#[test]
fn every_room_has_a_role_a_name_of_its_own_and_something_in_it() {
    for dungeon in LEVELS.iter() {
        let names = BTreeSet::from_iter(dungeon.rooms.iter().map(|room| &*room.name));
        let roles = BTreeSet::from_iter(dungeon.rooms.iter().map(|room| &*room.role));
        assert!(!names.contains("") && !roles.contains(""));
        assert_eq!(names.len(), dungeon.rooms.len());
        assert!(2 * roles.len() >= dungeon.rooms.len(), "{roles:?}");
        for room in &dungeon.rooms {
            let is_furnished = dungeon.props.iter().any(|it| room.rect.contains(it.pos));
            assert!(is_furnished, "{room:?}");
        }
    }
}

#[test]
fn names_stay_unique_when_the_theme_has_run_out_of_them() {
    let mut recipe = Recipe::default();
    (recipe.theme, recipe.layout.rooms) = (Theme::named("prison"), Some(900));
    recipe.locks.keys = Some(0);
    let rooms = Dungeon::generate(&recipe, Seed(1)).unwrap().rooms;
    let names = BTreeSet::from_iter(rooms.iter().map(|room| &*room.name));
    assert!(names.contains("Cell 2") && names.len() == rooms.len());
}

#[test]
fn a_keep_runs_from_its_gatehouse_to_its_throne_room() {
    for dungeon in &LEVELS[..3] {
        let role_at = |pos| {
            let room = dungeon.rooms.iter().find(|room| room.rect.contains(pos));
            &*room.unwrap().role
        };
        assert_eq!(
            [dungeon.start, dungeon.goal].map(role_at),
            ["gatehouse", "throne room"]
        );
    }
}

/// Reads each description for "two chests", "key A" and the like, and counts them on the tiles.
fn assert_truthful(dungeon: &Dungeon) -> usize {
    const NUMBERS: &str = "a two three four five six seven eight nine ten eleven twelve";
    const NOUNS: &str = "chest guard knight skeleton cultist gargoyle rat jailer bat spider slime \
        altar throne statue barrel crate urn cage brazier banner chair stalagmite crystal tree";
    let mut claims = 0;
    for room in &dungeon.rooms {
        let (floor, line) = (floor_of(dungeon, room), room.description.to_lowercase());
        let objects = dungeon.objects.iter().map(|it| (it.pos, &it.kind));
        let things = objects.chain(dungeon.props.iter().map(|it| (it.pos, &it.kind)));
        let held = Vec::from_iter(things.filter(|(pos, _)| floor.contains(pos)));
        let words = Vec::from_iter(line.split([' ', ',', '.']));
        for pair in words.windows(2) {
            let number = if pair[0] == "an" { "a" } else { pair[0] };
            let said = NUMBERS.split(' ').position(|it| it == number);
            let is_it =
                |noun: &&str| [Some(pair[1]), pair[1].strip_suffix('s')].contains(&Some(noun));
            if let (Some(said), Some(noun)) = (said, NOUNS.split_whitespace().find(is_it)) {
                let found = held.iter().filter(|(_, kind)| *kind == noun).count();
                assert_eq!(found, said + 1, "{noun} in {line:?}");
                claims += 1;
            }
        }
        let has_chest = held.iter().any(|(_, kind)| *kind == "chest");
        assert_eq!(line.contains(" chest"), has_chest, "{line}");
        for key in dungeon.items.iter().filter(|item| item.name.len() == 1) {
            let is_named = room.description.contains(&format!("ey {}", key.name));
            assert_eq!(is_named, floor.contains(&key.pos), "{line}");
        }
    }
    claims
}

#[test]
fn descriptions_are_true_and_stay_so_when_objects_or_locks_are_redone() {
    for dungeon in LEVELS.iter().step_by(2) {
        assert!(assert_truthful(dungeon) >= dungeon.rooms.len() / 2);
        let restocked = dungeon
            .with_objects(&ScatterSettings::default(), Seed(99))
            .unwrap();
        assert!(restocked.props == dungeon.props && restocked.objects != dungeon.objects);
        assert_truthful(&restocked);
        assert_truthful(
            &dungeon
                .with_locks(&LockSettings::default(), Seed(99))
                .unwrap(),
        );
    }
}
