//! Puzzles on generated levels and on plain graphs.

use undercroft::{
    GenerateError, Method, Pos, Seed,
    dungeon::{self, Dungeon, LayoutSettings, Recipe, SmallRooms},
    locks::{AreaId, Graph, LockError, LockSettings, Role},
};

use super::{hasty, level, player::assert_is_a_puzzle, recipe};

#[test]
fn pitfall_locks_hold_where_corridors_cross() {
    use SmallRooms::{All, Along, Labyrinth};
    for (seed, small_rooms) in (0..24).zip(
        [Along, All, SmallRooms::None, Labyrinth]
            .into_iter()
            .cycle(),
    ) {
        let dungeon = level(seed, |recipe| {
            (recipe.layout.complexity, recipe.layout.small_rooms) = (100.0, small_rooms);
            recipe.locks.keys = Some(3);
            recipe.locks.method = if seed < 12 {
                Method::Paper
            } else {
                Method::Best
            };
        });
        assert_is_a_puzzle(&dungeon, 3);
        let names: Vec<&str> = dungeon.items.iter().map(|key| &*key.name).collect();
        assert_eq!(names, ["A", "B", "C"]);
    }
}

#[test]
fn pitfall_too_many_keys_is_an_error_that_says_how_many_fit() {
    for (seed, method) in (0..8).zip([Method::Paper, Method::Best].into_iter().cycle()) {
        let with = |keys| {
            let recipe = recipe(|recipe| {
                recipe.layout.rooms = Some(2 + 4 * seed as u32);
                (recipe.locks.keys, recipe.locks.method) = (Some(keys), method);
            });
            Dungeon::generate(&recipe, Seed(seed))
        };
        let Err(GenerateError::Locks(LockError::TooManyKeys { asked: 500, fit })) = with(500)
        else {
            panic!("500 keys cannot fit");
        };
        assert_is_a_puzzle(&with(fit).unwrap(), fit as usize);
        assert!(with(fit + 1).is_err());
    }
}

#[test]
fn the_default_number_of_keys_follows_the_main_rooms_and_what_fits() {
    for (rooms, main_rooms, keys) in [(1, 1, 0), (2, 1, 1), (3, 3, 1), (60, 25, 4), (90, 70, 9)] {
        let dungeon = level(1, |recipe| {
            (recipe.layout.rooms, recipe.layout.main_rooms) = (Some(rooms), Some(main_rooms));
            recipe.layout.small_rooms = SmallRooms::All;
        });
        assert_is_a_puzzle(&dungeon, keys);
    }
}

#[test]
fn no_keys_means_no_locks() {
    let dungeon = level(1, |_| {})
        .with_locks(&hasty(Some(0)), Seed(2))
        .unwrap();
    assert!(dungeon.items.is_empty() && dungeon.doors.iter().all(|door| door.requires.is_none()));
}

#[test]
fn difficulty_runs_from_the_start_to_the_boss() {
    let dungeon = level(3, |_| {});
    for room in &dungeon.rooms {
        let difficulty = room.difficulty.unwrap();
        assert_eq!(difficulty == 1.0, room.rect.contains(dungeon.goal));
        assert!(difficulty == 0.0 || !room.rect.contains(dungeon.start));
    }
}

#[test]
fn best_visits_more_rooms_than_the_paper_and_both_meet_the_ideal() {
    let mut layout = LayoutSettings::default();
    layout.main_rooms = Some(25);
    let visits = [Method::Paper, Method::Best].map(|method| {
        let mut settings = LockSettings::default();
        settings.method = method;
        let visited = |seed| {
            let bare = dungeon::generate(&layout, Seed(seed)).unwrap();
            let metrics =
                undercroft::Level::Dungeon(bare.with_locks(&settings, Seed(seed)).unwrap())
                    .metrics();
            assert_eq!(metrics.number("nonlinearity"), Some(3.0));
            metrics.number("visited_rooms").unwrap() / 25.0
        };
        (0..5).map(visited).sum::<f64>() / 5.0
    });
    assert!(
        0.8 <= visits[0] && visits[0] < visits[1] && 0.9 <= visits[1],
        "{visits:?}"
    );
}

#[test]
fn pitfall_the_same_seed_gives_the_same_level() {
    let make = || Dungeon::generate(&Recipe::default(), Seed(7)).unwrap();
    let dungeon = make();
    assert_eq!(dungeon, make());
}

fn graph_of(areas: usize) -> (Graph, Vec<AreaId>) {
    let mut graph = Graph::default();
    let ids = (0..areas)
        .map(|_| graph.add_area(Role::MainRoom, Pos::default()))
        .collect();
    (graph, ids)
}

/// On a tree every route is known, so trying every placing of one key gives the true optimum.
#[test]
fn both_methods_match_brute_force_on_a_tree() {
    let parents = [0, 0, 1, 1, 2, 0, 5, 5, 7, 3];
    let (mut graph, ids) = graph_of(parents.len());
    for (child, &parent) in parents.iter().enumerate().skip(1) {
        graph.add_way(ids[child], ids[parent], 100);
    }
    let way = |mut a: usize, mut b: usize| {
        let mut rooms = 1_u32 << a | 1 << b;
        while a != b {
            (a, b) = (parents[a.max(b)], a.min(b));
            rooms |= 1 << a;
        }
        rooms
    };
    let all = || 0..parents.len();
    let placings = all()
        .flat_map(|start| all().flat_map(move |key| all().map(move |boss| (start, key, boss))));
    let sound = placings.filter(|&(start, key, boss)| way(start, key) & 1 << boss == 0);
    let most = sound
        .map(|(start, key, boss)| (way(start, key) | way(key, boss)).count_ones())
        .max();
    // Annealing may give up a room to make the two legs alike.
    for (method, slack) in [(Method::Paper, 0), (Method::Best, 1)] {
        let mut settings = LockSettings::default();
        (settings.keys, settings.nonlinearity, settings.method) = (Some(1), 2, method);
        let mut route = graph.place_locks(&settings, Seed(1)).unwrap().route;
        route.sort();
        route.dedup();
        assert!(most.unwrap() - route.len() as u32 <= slack);
    }
}

#[test]
fn an_opening_is_never_locked() {
    let (mut graph, ids) = graph_of(4);
    graph.add_opening(ids[0], ids[1], 5);
    let way = graph.add_way(ids[1], ids[2], 5);
    graph.add_opening(ids[2], ids[3], 5);
    let puzzle = graph.place_locks(&hasty(Some(1)), Seed(1)).unwrap();
    assert_eq!(
        puzzle.locks.iter().map(|lock| lock.way).collect::<Vec<_>>(),
        [way]
    );
    let refusal = LockError::TooManyKeys { asked: 2, fit: 1 };
    assert_eq!(graph.place_locks(&hasty(Some(2)), Seed(1)), Err(refusal));
}

#[test]
fn a_graph_in_pieces_or_with_no_areas_is_refused() {
    let place = |areas| graph_of(areas).0.place_locks(&hasty(None), Seed(1));
    assert_eq!(place(0), Err(LockError::Empty));
    assert!(matches!(place(2), Err(LockError::Disconnected(..))));
}
