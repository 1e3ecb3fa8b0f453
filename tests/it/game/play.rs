//! Driving the model of progress from a game.

use undercroft::{
    Direction::{East, North, South, West},
    Seed,
    dungeon::Recipe,
    game::*,
};

use super::*;

#[test]
fn doors_and_items_are_marked_as_the_player_goes_and_unmarked_at_a_checkpoint() {
    let mut app = new_app();
    let map = DungeonMap::new(dungeon_in(GATES));
    let entity = app.world_mut().spawn(map.clone()).id();
    let mut marks = |player: &Playthrough| {
        app.world_mut().entity_mut(entity).insert(player.clone());
        app.update();
        [tiles_of::<Open>, tiles_of::<Taken>].map(|tiles| tiles(&app, entity))
    };
    let mut player = Playthrough::new(&map);
    let (checkpoint, key) = (player.clone(), || "Small key".to_owned());
    assert_eq!(player.step(North), Outcome::Blocked);
    assert_eq!(player.step(East), Outcome::Took(key()));
    assert_eq!(Vec::from_iter(player.held()), [("Small key", 1)]);
    let (door, lay) = (Pos::new(4, 2), Pos::new(2, 1));
    assert_eq!(marks(&player), [vec![], vec![lay]]);
    let way = player.path_to(door).unwrap().into_iter();
    let outcomes = Vec::from_iter(way.map(|next| player.move_to(next)));
    assert_eq!(outcomes.last(), Some(&Outcome::Spent(key())));
    assert!(player.is_open(door) && player.held().is_empty());
    assert_eq!(marks(&player), [[door], [lay]]);
    assert_eq!(marks(&checkpoint), [[], []]);

    app.world_mut().entity_mut(entity).insert(map);
    assert!(!app.world().entity(entity).contains::<Playthrough>());
}

#[test]
fn a_drop_leaves_him_stuck_until_he_finds_the_secret_door() {
    let text = r#"{"kind": "dungeon", "version": 2, "tiles": [".+..."], "start": [3, 0],
        "goal": [4, 0], "doors": [{"x": 1, "y": 0, "secret": true}],
        "stairs": [{"from": [2, 0], "to": [0, 0], "one_way": true}]}"#;
    let mut player = Playthrough::new(&dungeon_in(text));
    assert_eq!((player.is_stuck(), player.search()), (Some(false), vec![]));
    assert_eq!(player.take_stairs(), Outcome::Blocked);
    player.step(West);
    player.take_stairs();
    assert_eq!(player.pos(), Pos::new(0, 0));
    assert_eq!((player.is_stuck(), player.hint()), (Some(true), None));
    assert_eq!(player.search(), [East]);
    assert_eq!(player.step(South), Outcome::Blocked);
    assert_eq!(player.step(East), Outcome::FoundSecret);
    assert_eq!(player.is_stuck(), Some(false));
    assert_eq!(player.hint().unwrap(), [2, 3, 4].map(|x| Pos::new(x, 0)));
}

#[test]
fn the_hint_wins_a_generated_dungeon_through_its_shrine() {
    let mut recipe = Recipe::default();
    (recipe.layout.rooms, recipe.locks.keys, recipe.shrines) = (Some(60), Some(2), 1);
    let map = DungeonMap::new(Dungeon::generate(&recipe, Seed(3)).unwrap());
    let (mut player, mut shrines) = (Playthrough::new(&map), 0);
    for next in player.hint().unwrap() {
        assert!(map.is_walkable(next) && player.pos().manhattan(next) == 1);
        if player.move_to(next) == Outcome::Shrine {
            let solution = player.shrine().unwrap().solution.clone().unwrap();
            assert_eq!(player.offer(&solution[..1]), None);
            assert!(matches!(player.offer(&solution), Some(Outcome::Took(_))));
            shrines += 1;
        }
    }
    assert!(player.is_won() && player.pos() == map.goal);
    assert_eq!((shrines, player.held().len()), (1, 2));
}
