//! The shrines stage: monk cubes guard some of the keys, harder the deeper they lie.

use std::collections::BTreeSet;

use super::GenerateError;
use crate::{
    Cancel, Pos, Seed,
    cube::{Cube, CubeSettings},
    dungeon::{Dungeon, places::Places},
};

const HARDEST: usize = 10;

/// Guards `shrines` keys, spread over the level. A pinned key keeps its shrine, and gets one only
/// if no other key is left.
pub(super) fn guard(
    dungeon: &mut Dungeon,
    shrines: u32,
    seed: Seed,
    cancel: &Cancel,
) -> Result<(), GenerateError> {
    for item in dungeon.items.iter_mut().filter(|item| !item.pinned) {
        item.shrine = None;
    }
    if shrines == 0 {
        return Ok(());
    }
    let keys = keys_by_depth(dungeon);
    if shrines as usize > keys.len() {
        let keys = keys.len();
        return Err(GenerateError::TooManyShrines { shrines, keys });
    }
    let key = |depth: &usize| &dungeon.items[keys[*depth]];
    let bare = (0..keys.len()).filter(|depth| key(depth).shrine.is_none());
    let (pinned, loose): (Vec<usize>, Vec<usize>) = bare.partition(|depth| key(depth).pinned);
    let missing = (shrines as usize).saturating_sub(keys.len() - pinned.len() - loose.len());
    let on_loose = missing.min(loose.len());
    for depth in spread(&loose, on_loose).chain(spread(&pinned, missing - on_loose)) {
        let difficulty = 1 + (HARDEST - 1) * (depth + 1) / (keys.len() + 1);
        let settings = CubeSettings::at_difficulty(difficulty as u32);
        let seed = seed.derive("shrine", depth as u64);
        let cube = Cube::generate_with(&settings, seed, cancel, |_| {})?;
        dungeon.items[keys[depth]].shrine = Some(Box::new(cube));
    }
    Ok(())
}

/// The keys that can be reached, as indices into the items, in the order in which they are found.
fn keys_by_depth(dungeon: &Dungeon) -> Vec<usize> {
    let keys: BTreeSet<Pos> = dungeon.lasting_keys().map(|key| key.pos).collect();
    let places = Places::of(dungeon);
    let spheres = places.spheres(&places.model.new_game());
    let items = dungeon.items.iter().enumerate();
    let mut found: Vec<_> = items
        .filter(|(_, item)| keys.contains(&item.pos))
        .filter_map(|(index, item)| Some((spheres.at(item.pos)?, index)))
        .collect();
    found.sort_unstable();
    found.into_iter().map(|(_, index)| index).collect()
}

/// `count` of `all`, evenly spaced and ending with the last.
fn spread(all: &[usize], count: usize) -> impl Iterator<Item = usize> {
    (1..=count).map(move |step| all[step * all.len() / count - 1])
}
