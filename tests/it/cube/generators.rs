//! What both generators promise.

use std::collections::BTreeSet;

use undercroft::{
    Method, Seed,
    cube::{Cell, Cube, CubeError, CubeSettings, Face, Tile},
};

use super::generate;

#[test]
fn every_cube_is_sound_and_has_the_pieces_of_its_difficulty() {
    for method in [Method::Best, Method::Paper] {
        for (difficulty, seed) in (1..=10).flat_map(|d| (0..6).map(move |seed| (d, seed))) {
            let cube = generate(method, difficulty, seed);
            assert_eq!(cube.check(), [], "\n{cube}");
            assert!(cube.par.is_some() && cube.solution.is_some());
            let metrics = cube.metrics();
            assert_eq!(metrics.number("soldiers"), Some(f64::from(difficulty)));
            assert_eq!(metrics.number("karma"), Some(f64::from(17 - difficulty)));
        }
    }
}

#[test]
fn par_rises_with_difficulty_and_no_two_cubes_are_alike() {
    let mut seen = BTreeSet::new();
    let median_par = |difficulty| {
        let cubes = (0..11).map(|seed| generate(Method::Best, difficulty, seed));
        let cubes = cubes.inspect(|cube| assert!(seen.insert(cube.to_string())));
        let mut pars: Vec<u32> = cubes.map(|cube| cube.par.unwrap()).collect();
        pars.sort_unstable();
        pars[5]
    };
    let medians: Vec<u32> = (1..=10).map(median_par).collect();
    assert!(
        medians.is_sorted() && medians[0] <= 3 && medians[9] >= 12,
        "{medians:?}"
    );
}

#[test]
fn the_paper_leaves_half_the_karma_on_top_at_most() {
    for cube in (0..200).map(|seed| generate(Method::Paper, 2, seed)) {
        let on_top =
            Cell::all().filter(|&cell| cell.face() == Face::Top && cube.tile(cell) == Tile::Karma);
        assert!(on_top.count() * 2 <= 15, "\n{cube}");
    }
}

#[test]
fn an_exact_par_is_met() {
    for par in 1..=17 {
        let cube = Cube::generate(&CubeSettings::at_par(par), Seed(5)).unwrap();
        assert_eq!(cube.metrics().number("par"), Some(f64::from(par)));
    }
}

#[test]
fn a_par_out_of_reach_is_an_error() {
    let too_high = Cube::generate(&CubeSettings::at_par(99), Seed(0));
    assert!(matches!(too_high, Err(CubeError::OutOfRange(_))));

    let mut settings = CubeSettings::at_difficulty(1);
    (settings.par, settings.method) = (Some(20), Method::Paper);
    let error = Cube::generate(&settings, Seed(0)).unwrap_err().to_string();
    assert!(
        error.starts_with("par 20 is out of reach at difficulty 1 (the nearest"),
        "{error}"
    );
}

#[test]
fn pitfall_the_same_seed_gives_the_same_cube() {
    for method in [Method::Best, Method::Paper] {
        assert_eq!(generate(method, 8, 42), generate(method, 8, 42));
    }
}

#[test]
fn golden_seeds() {
    let tiles = |method| {
        let cube = generate(method, 6, 7);
        String::from_iter(Cell::all().map(|cell| cube.tile(cell).symbol()))
    };
    assert_eq!(
        [Method::Best, Method::Paper].map(tiles),
        [
            "M##.KK.##K##S.##SKS#K#S#K.#.#K###.#.#.#...KSKK.K...#S#",
            "M.#K.####K#K##KS#K##K.K.#KKS#S..####K###S##.####KS#.#S"
        ]
    );
}
