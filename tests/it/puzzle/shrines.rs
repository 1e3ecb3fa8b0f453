//! Keys that cubes guard.

use undercroft::{GenerateError, Level, Seed, dungeon::Dungeon};

use super::{hasty, level, player::assert_is_a_puzzle, recipe};

fn soldiers(dungeon: &Dungeon) -> Vec<f64> {
    let cubes = dungeon.items.iter().filter_map(|key| key.shrine.clone());
    cubes
        .map(|cube| Level::Cube(*cube).metrics().number("soldiers").unwrap())
        .collect()
}

#[test]
fn the_default_keys_grow_to_hold_the_shrines_which_get_harder() {
    let dungeon = level(1, |recipe| recipe.shrines = 4);
    assert_is_a_puzzle(&dungeon, 4);
    let soldiers = soldiers(&dungeon);
    assert!(
        soldiers.len() == 4 && soldiers.is_sorted_by(|a, b| a < b),
        "{soldiers:?}"
    );
}

#[test]
fn more_shrines_than_keys_is_an_error_with_both_numbers() {
    let recipe = recipe(|recipe| (recipe.shrines, recipe.locks.keys) = (3, Some(2)));
    let refusal = GenerateError::TooManyShrines {
        shrines: 3,
        keys: 2,
    };
    assert_eq!(Dungeon::generate(&recipe, Seed(1)), Err(refusal));
}

#[test]
fn new_locks_keep_the_number_of_shrines() {
    let dungeon = level(2, |recipe| recipe.shrines = 2);
    assert_eq!(
        soldiers(&dungeon.with_locks(&hasty(Some(4)), Seed(3)).unwrap()).len(),
        2
    );
}
