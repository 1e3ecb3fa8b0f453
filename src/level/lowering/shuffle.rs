//! Moving a dungeon's keys by one of the fills, and proving the result on the tiles.

use std::collections::BTreeMap;

use super::Lowered;
use crate::{
    Cancel, Pos, Problem, Seed,
    dungeon::{Areas, Dungeon},
    logic::{Access, FillError, FillSettings, Importance},
};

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
    let Lowered { mut world, tiles } = Lowered::of(dungeon, &Areas::of(dungeon));
    world.access = Access::Everything;
    let filled = world.fill(settings, seed, cancel)?;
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
    let fault = settings
        .is_sure()
        .then(|| shuffled.check().into_iter().find(Problem::is_fault));
    fault
        .flatten()
        .map_or(Ok(shuffled), |fault| Err(ShuffleError::Unproved(fault)))
}
