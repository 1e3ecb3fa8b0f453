//! The fill that never fails: Assumed Fill, backed by a complete search.

use super::{FillError, bans, improve::Swaps, order, thesis};
use crate::{
    Cancel,
    logic::search::{Logic, Placement, Reach},
    seed::Rng,
};

/// The work that each of two stages may take: attempts at Assumed Fill, and stirring.
const MAX_WORK: u64 = 10_000_000;

pub(super) fn fill(logic: &Logic, rng: &mut Rng, cancel: &Cancel) -> Result<Placement, FillError> {
    let keys = logic.loose.len() as u64;
    for _ in 0..(MAX_WORK / ((keys + 1) * logic.size())).clamp(1, 30) {
        cancel.check()?;
        let placement = thesis::assumed(logic, rng);
        if logic.is_finishable(&placement) {
            return Ok(placement);
        }
    }
    require_a_way(logic)?;
    let mut placement = order::fill(logic, rng, cancel)?;
    // Placed forward, keys come early. Random swaps tend toward all fillings being equally likely.
    let mut swaps = Swaps::new(logic, &placement);
    for _ in 0..(MAX_WORK / logic.size()).min(100 * keys) {
        cancel.check()?;
        if let Some(swap) = swaps.make(&mut placement, rng)
            && !(logic.is_finishable(&placement) && bans::allow(logic, &placement))
        {
            swaps.undo(&mut placement, swap);
        }
    }
    Ok(placement)
}

/// Fails if even a player who is handed every loose key cannot finish.
fn require_a_way(logic: &Logic) -> Result<(), FillError> {
    let mut reach = Reach::new(logic);
    logic.loose.iter().for_each(|&key| reach.give(key));
    reach.collect(&logic.fixed);
    if reach.suffices() {
        return Ok(());
    }
    Err(FillError::Impossible(
        logic.obstacles(&reach, &logic.fixed).describe(),
    ))
}
