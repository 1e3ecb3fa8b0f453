//! The solver, against a plain search and against the rules.

use rand::{RngExt, SeedableRng};
use rand_xoshiro::Xoshiro256PlusPlus;
use rayon::ThreadPoolBuilder;
use undercroft::{
    Cancel, Cancelled, Method, Seed,
    cube::{Cube, CubeSettings, Game, Move, Verdict},
};

use super::{cube, generate, plain};

/// A cube of any mix of tiles, from open to crowded.
fn random_cube(seed: u64) -> Cube {
    let mut rng = Xoshiro256PlusPlus::seed_from_u64(seed);
    let counts = match seed % 5 {
        0 | 1 => [('K', 7..18_u32), ('S', 0..10), ('#', 8..27)],
        2 | 3 => [('K', 7..12), ('S', 14..24), ('#', 10..19)],
        // So many soldiers leave few positions, and no win.
        _ => [('K', 7..9), ('S', 44..46), ('#', 0..1)],
    };
    let tiles = counts.map(|(symbol, count)| vec![symbol; rng.random_range(count) as usize]);
    let mut tiles = tiles.concat();
    tiles.resize(53, '.');
    tiles.sort_by_cached_key(|_| rng.random::<u32>());
    if seed % 5 == 4 {
        // They must not catch the monk before his first move.
        (tiles[0], tiles[2]) = ('#', '#');
    }
    cube(&format!("M{}", String::from_iter(tiles)))
}

fn after(game: Game, moves: &[Move]) -> Game {
    moves
        .iter()
        .fold(game, |game, &played| game.play(played).unwrap())
}

#[test]
fn par_agrees_with_a_plain_search_on_random_cubes() {
    let (mut solved, mut exhausted, mut longest) = (0, 0, 0);
    for cube in (0..750).map(random_cube) {
        let Some(par) = plain::fewest_turns(&cube, 30_000) else {
            continue;
        };
        let verdict = cube.solve(&Cancel::default()).unwrap();
        assert_eq!(verdict.turns(), par, "\n{cube}");
        match verdict {
            Verdict::Solved(moves) => {
                assert!(after(Game::new(&cube), &moves).is_won(), "\n{cube}");
                (solved, longest) = (solved + 1, longest.max(par.unwrap()));
            }
            Verdict::Unwinnable => exhausted += u32::from(!Game::new(&cube).is_lost()),
            Verdict::Undecided => panic!("undecided:\n{cube}"),
        }
    }
    assert!(
        solved > 150 && exhausted > 5 && longest >= 9,
        "{solved}, {exhausted}, {longest}"
    );
}

#[test]
fn the_par_of_generated_cubes_agrees_with_a_plain_search() {
    for seed in 0..40 {
        let method = [Method::Best, Method::Paper][seed as usize % 2];
        let cube = generate(method, 1 + seed as u32 / 5, seed);
        assert_eq!(
            plain::fewest_turns(&cube, usize::MAX),
            Some(cube.par),
            "\n{cube}"
        );
    }
}

#[test]
fn no_step_is_wasted() {
    // Eight steps are the fewest that visit all seven karma.
    let verdict = cube("MK# KK# KK#  ##K ##K ##.")
        .solve(&Cancel::default())
        .unwrap();
    assert_eq!(verdict.solution().unwrap().len(), 1 + 8);
}

#[test]
fn following_hints_wins_at_par() {
    let cube = generate(Method::Best, 7, 1);
    let mut game = Game::new(&cube);
    while !game.is_won() {
        let verdict = game.solve(&Cancel::default()).unwrap();
        assert_eq!(Some(game.turns() + verdict.turns().unwrap()), cube.par);
        let mut moves = verdict
            .solution()
            .unwrap()
            .split_inclusive(|m| matches!(m, Move::Turn(_)));
        game = after(game, moves.next().unwrap());
    }
}

#[test]
fn the_solution_is_the_same_on_any_number_of_threads() {
    let cube = Cube::generate(&CubeSettings::at_par(22), Seed(1)).unwrap();
    let solve = |threads| {
        let pool = ThreadPoolBuilder::new()
            .num_threads(threads)
            .build()
            .unwrap();
        pool.install(|| cube.solve(&Cancel::default()))
    };
    assert_eq!(solve(1), solve(3));
}

#[test]
fn a_search_can_be_cancelled() {
    let cancel = Cancel::default();
    cancel.cancel();
    assert_eq!(generate(Method::Best, 5, 1).solve(&cancel), Err(Cancelled));
}
