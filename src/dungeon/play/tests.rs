//! Tests of walking a dungeon.

use super::*;
use crate::{
    Cancel,
    Direction::{East, North, West},
    Seed,
    cube::Cube,
    dungeon::{Passing, Prop, Recipe, Stair, route::Route, sketch::sketch},
};

#[test]
fn a_door_says_what_it_needs_and_opens_to_it() {
    let mut play = Play::new(sketch("a@A>"));
    let key = Rule::item("A");
    let events = [North, East, West, East, East, East].map(|way| play.step(way));
    let expected = [
        Event::Blocked,
        Event::Locked(key.clone()),
        Event::Took("A".into()),
        Event::Moved,
        Event::Unlocked(key),
        Event::Won,
    ];
    assert_eq!((events, play.steps), (expected, 4));
}

#[test]
fn fog_hides_what_is_behind_a_door_from_eyes_and_clicks() {
    let mut play = Play::new(sketch("@.+..>"));
    let (door, beyond) = (Pos::new(3, 1), Pos::new(5, 1));
    assert!(!play.has_seen(beyond) && play.plan(beyond).is_none());
    for next in play.plan(door).unwrap() {
        play.move_to(next);
    }
    assert_eq!(play.plan(beyond), Some(vec![Pos::new(4, 1), beyond]));
}

/// The events of these steps through `picture`, whose first door has been given this `change`.
fn events(picture: &str, change: fn(&mut Door), steps: &[Direction]) -> Vec<Event> {
    let mut dungeon = sketch(picture);
    change(&mut dungeon.doors[0]);
    let mut play = Play::new(dungeon);
    steps.iter().map(|&way| play.step(way)).collect()
}

#[test]
fn a_small_key_is_spent_once() {
    use Event::*;
    let spends = |door: &mut Door| door.spends = Some("A".into());
    let seen = events("a@+.>", spends, &[East, West, East, East, West, East]);
    let key = || "A".to_owned();
    assert_eq!(
        seen,
        [
            NothingToSpend(key()),
            Took(key()),
            Moved,
            Spent(key()),
            Moved,
            Moved
        ]
    );
}

#[test]
fn a_one_way_door_is_neither_entered_nor_left_backwards() {
    use Event::*;
    let eastward = |door: &mut Door| door.passing = Passing::OneWay(East);
    let seen = events("@+.>", eastward, &[East, West, East, West]);
    assert_eq!(seen, [Moved, WrongWay, Moved, WrongWay]);
}

#[test]
fn a_bar_is_lifted_from_one_side_for_good() {
    use Event::*;
    let eastward = |door: &mut Door| door.passing = Passing::Barred(East);
    assert_eq!(events(">.+@", eastward, &[West]), [Barred]);
    assert_eq!(
        events("@+.>", eastward, &[East, East, West]),
        [Unbarred, Moved, Moved]
    );
}

#[test]
fn a_secret_is_found_by_walking_into_it_and_no_plan_or_hint_gives_it_away() {
    let mut dungeon = sketch("@+.>");
    dungeon.doors[0].secret = true;
    let (door, mut play) = (dungeon.doors[0].pos, Play::new(dungeon));
    assert!(play.hides_door(door) && play.plan(door).is_none() && play.hint().is_none());
    assert_eq!(play.step(East), Event::FoundSecret);
    assert_eq!(
        (play.hides_door(door), play.is_stuck()),
        (false, Some(false))
    );
}

#[test]
fn a_hint_leads_round_a_solid_prop_by_the_stairs() {
    let mut dungeon = sketch("@....>");
    dungeon.props.push(Prop::new(Pos::new(3, 1), "rock", true));
    dungeon
        .stairs
        .push(Stair::new(Pos::new(2, 1), Pos::new(5, 1)));
    let mut play = Play::new(dungeon);
    assert_eq!(play.hint().unwrap(), [1, 2, 5, 6].map(|x| Pos::new(x, 1)));
    assert_eq!(play.take_stairs(), Event::Blocked);
    assert_eq!(
        [East, East].map(|way| play.step(way)),
        [Event::Moved, Event::Blocked]
    );
    assert_eq!(
        (play.take_stairs(), play.step(East)),
        (Event::Moved, Event::Won)
    );
}

fn with_two_shrines() -> Dungeon {
    let recipe = Recipe {
        shrines: 2,
        ..Recipe::default()
    };
    Dungeon::generate(&recipe, Seed(3)).unwrap()
}

#[test]
fn a_dungeon_with_two_shrines_is_played_from_start_to_boss() {
    let dungeon = with_two_shrines();
    let route = Route::of(&dungeon).unwrap();
    let (mut play, mut cubes_won) = (Play::new(dungeon), 0);
    for &next in &route.tiles[1..] {
        if play.move_to(next) == Event::Shrine {
            let cube = play.shrine().unwrap().shrine.clone().unwrap();
            let verdict = cube.solve(&Cancel::default()).unwrap();
            let moves = verdict.solution().unwrap();
            assert_eq!(play.offer(&moves[..moves.len() - 1]), None);
            assert!(matches!(play.offer(moves), Some(Event::Took(_))));
            cubes_won += 1;
        }
        assert_eq!(play.pos, next);
    }
    assert!(play.is_won());
    assert_eq!((cubes_won, play.steps), (2, route.steps()));
}

#[test]
fn a_shrine_that_cannot_be_won_fails_the_check() {
    let mut dungeon = with_two_shrines();
    let guarded = dungeon
        .items
        .iter_mut()
        .find(|item| item.shrine.is_some())
        .unwrap();
    let (pos, cube) = (guarded.pos, guarded.shrine.as_mut().unwrap());
    // Its stored par and solution stay, and must not be believed.
    cube.board = Cube::default().board;
    let problems = dungeon.check();
    assert!(problems[0].is_fault() && problems[0].message.contains("shrine"));
    assert_eq!(problems[0].place, Some(pos.into()));
    assert!(
        problems
            .iter()
            .any(|problem| problem.message.starts_with("the goal"))
    );
}
