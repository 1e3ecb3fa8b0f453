//! Moving a dungeon's keys by one of the fills, and proving the result on the tiles.

use std::collections::BTreeMap;

use super::Lowered;
use crate::{
    Cancel, Pos, Problem, Seed,
    dungeon::{Areas, Dungeon},
    logic::{Access, FillError, FillSettings, Importance, Spot, World},
};

/// A world's player takes every key that he passes, and a dungeon's may walk past one into a
/// trap. So where there can be traps, up to this many shuffles are proved on the tiles.
const TRIES: u64 = 64;

/// Why a dungeon's keys were not shuffled.
#[derive(Debug, thiserror::Error)]
pub(crate) enum ShuffleError {
    #[error("the dungeon has no keys to shuffle, or they are all pinned")]
    NoKeys,
    #[error(transparent)]
    Fill(#[from] FillError),
    #[error("the dungeon fails its proof: {}", .0.message)]
    Unproved(Problem),
}

/// `dungeon` with its keys, and their shrines, in other rooms. Nothing else moves.
///
/// Where the fill promises a finishable result, that is proved again on the tiles.
pub(crate) fn shuffle_keys(
    dungeon: &Dungeon,
    settings: &FillSettings,
    seed: Seed,
    cancel: &Cancel,
) -> Result<Dungeon, ShuffleError> {
    let mut lowered = Lowered::of(dungeon, &Areas::of(dungeon));
    // What lies behind a secret door is out of a world's reach.
    if !dungeon.doors.iter().any(|door| door.secret) {
        lowered.world.access = Access::Everything;
    }
    let attempt = |seed| {
        let filled = lowered.world.fill(settings, seed, cancel)?;
        let shuffled = with_keys_of(dungeon, &filled, &lowered.tiles)?;
        let problems = settings.is_sure().then(|| shuffled.examine().0);
        match problems.into_iter().flatten().find(Problem::is_fault) {
            Some(fault) => Err(ShuffleError::Unproved(fault)),
            None => Ok(shuffled),
        }
    };
    let mut shuffled = attempt(seed);
    for number in (1..TRIES).take_while(|_| !dungeon.only_needs_keys()) {
        if !matches!(shuffled, Err(ShuffleError::Unproved(_))) {
            break;
        }
        shuffled = attempt(seed.derive("shuffle", number));
    }
    let mut shuffled = shuffled?;
    shuffled.record_seed("shuffle", seed);
    Ok(shuffled)
}

/// `dungeon` with its keys where `filled` has them.
fn with_keys_of(
    dungeon: &Dungeon,
    filled: &World,
    tiles: &BTreeMap<Spot, Pos>,
) -> Result<Dungeon, ShuffleError> {
    let mut places: BTreeMap<&str, Vec<Pos>> = BTreeMap::new();
    for (spot, location) in filled.locations().filter(|(_, location)| !location.pinned) {
        if let Some(key) = location
            .item
            .as_ref()
            .filter(|item| item.importance == Importance::Key)
        {
            places.entry(&key.name).or_default().push(tiles[&spot]);
        }
    }
    if places.is_empty() {
        return Err(ShuffleError::NoKeys);
    }
    let mut shuffled = dungeon.clone();
    // Its recipe no longer says where the keys lie.
    shuffled.hand_edited = true;
    for item in shuffled.items.iter_mut().filter(|item| !item.pinned) {
        item.pos = places
            .get_mut(&*item.name)
            .and_then(Vec::pop)
            .unwrap_or(item.pos);
    }
    Ok(shuffled)
}
