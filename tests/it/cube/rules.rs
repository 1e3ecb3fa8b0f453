//! The rules of play, and what `check` and `metrics` make of a cube.

use undercroft::{
    Place, Pos,
    cube::{Cell, Cube, Face, Game, Refusal, Tile, Turn},
};

use super::{cube, moves};

/// Won by one turn, which brings up the last two karma and opens the way to the exit.
const ONE_TURN: &str = "MK# KK# KK#  ##K ##K ##.";

fn play(cube: &Cube, names: &str) -> Result<Game, Refusal> {
    moves(names)
        .into_iter()
        .try_fold(Game::new(cube), |game, played| game.play(played))
}

fn at(face: Face, column: u8, row: u8) -> Cell {
    Cell::new(face, column, row).unwrap()
}

#[test]
fn rows_turn_rightward_and_columns_backward() {
    let cube = cube("M## ### ###  ##K ### ###  ### ### ###  ### ### ###  ### K## ###");
    assert_eq!(
        play(&cube, "R1").unwrap().tile(at(Face::Top, 0, 1)),
        Tile::Karma
    );
    assert_eq!(
        play(&cube, "C2").unwrap().tile(at(Face::Top, 2, 0)),
        Tile::Karma
    );
    // The front face turns with row 2, clockwise.
    assert_eq!(
        play(&cube, "R2").unwrap().tile(at(Face::Front, 2, 2)),
        Tile::Karma
    );
}

#[test]
fn forbidden_moves_say_why() {
    let cube = cube(ONE_TURN);
    assert_eq!(play(&cube, "N"), Err(Refusal::OffTheTop));
    assert_eq!(play(&cube, "E E"), Err(Refusal::Blocked));
    assert_eq!(play(&cube, "S R1"), Err(Refusal::OwnSlice(Turn::R1)));
    assert_eq!(Game::new(&cube).walk_to(Cell::EXIT), Err(Refusal::Blocked));
}

#[test]
fn the_exit_needs_seven_karma() {
    let cube = cube(ONE_TURN);
    assert!(!play(&cube, "C2 S S E E").unwrap().is_won());
    assert!(play(&cube, "C2 S S E N N E S S").unwrap().is_won());
}

#[test]
fn soldiers_come_over_path_and_karma() {
    let lost = play(&cube("MK# #.# ###  ### ##S ###"), "C2").unwrap();
    let path = [(2, 1), (1, 1), (1, 0), (0, 0)].map(|(column, row)| at(Face::Top, column, row));
    assert_eq!(lost.attack(), Some(path.to_vec()));
    assert_eq!(lost.play(moves("E")[0]), Err(Refusal::Caught));
}

fn findings(cube: &Cube) -> Vec<String> {
    cube.check().iter().map(ToString::to_string).collect()
}

#[test]
fn check_trusts_no_stored_par_or_solution() {
    let mut cube = cube(ONE_TURN);
    assert!(findings(&cube).is_empty());
    cube.par = Some(3);
    cube.solution = Some(moves("S R1"));
    let found = findings(&cube);
    assert_eq!(
        found[0],
        "fault: par is given as 3, but the fewest turns that win are 1"
    );
    assert!(found[1].starts_with("fault: the solution does not win: move 2 (R1)"));
    assert_eq!(cube.metrics().number("par"), Some(1.0));
}

#[test]
fn check_says_why_a_cube_cannot_be_won() {
    assert!(findings(&cube("MKK KKK K.."))[0].contains("holds 6 karma"));
    let ambush = cube("M.S ### ###  KKK KKK KKK").check();
    assert!(ambush[0].is_fault());
    assert_eq!(ambush[0].place, Some(Place::Tile(Pos::new(5, 3))));
    let mut walled_in = cube("M## ### ###  K#K #K# K#K  K#K #K# K#K");
    (walled_in.par, walled_in.solution) = (Some(1), Some(moves("C2")));
    assert!(findings(&walled_in)[0].starts_with("fault: the cube cannot be won"));
}

#[test]
fn the_rating_is_the_sum_of_the_four_parts_of_the_thesis() {
    let metrics =
        cube("MK# ### ###  KK. .S. ...  K## #S# ###  KKK KK# ###  S## ### ###  S").metrics();
    let parts = [
        (
            "karma_distance",
            f64::from(1 + 2 + 2 + 3 + 4 + 4 + 4) / 28.0,
        ),
        ("centre_soldiers", 2.0 / 6.0),
        ("visible_soldiers", 2.0 / 4.0),
        ("path_scarcity", 1.0 - 6.0 / 54.0),
    ];
    for (name, expected) in parts {
        assert_eq!(metrics.number(name), Some(expected), "{name}");
    }
    assert_eq!(
        metrics.number("rating"),
        Some(parts.iter().map(|part| part.1).sum())
    );
}
