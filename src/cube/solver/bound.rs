//! A lower bound on the turns left, from an easier game with no obstacles and no soldiers.
//!
//! In that game karma is collected as soon as it is on top, so a run of turns does no more than
//! *sweep* a fixed set of cells. The bound is the length of the shortest run that sweeps enough
//! karma. Runs are held as bit columns, one for each cell, so that hundreds are tried at once.

use std::sync::LazyLock;

use super::state::{State, turned_back};
use crate::cube::{
    Cell, KARMA_NEEDED, Turn,
    top::{self, Mask, TOP},
};

/// The longest runs that are tabled. A sixth turn costs more to look through than it saves.
const LONGEST: usize = 5;
const WORDS: usize = 8;

/// One bit for each run of a block.
type Runs = [u64; WORDS];
/// For each cell, the runs that sweep it.
type Block = [Runs; Cell::COUNT];

/// The blocks of all runs of one turn, of two turns, and so on.
static SWEEPS: LazyLock<[Vec<Block>; LONGEST]> = LazyLock::new(|| {
    let mut sweeps: Vec<Mask> = vec![0];
    std::array::from_fn(|_| {
        let longer = |&sweep: &Mask| Turn::ALL.map(|turn| turned_back(sweep | TOP, turn));
        sweeps = sweeps.iter().flat_map(longer).collect();
        sweeps.sort_unstable();
        sweeps.dedup();
        sweeps.chunks(WORDS * 64).map(block_of).collect()
    })
});

fn block_of(sweeps: &[Mask]) -> Block {
    let mut block = [[0; WORDS]; Cell::COUNT];
    for (run, &sweep) in sweeps.iter().enumerate() {
        for cell in top::cells(sweep) {
            block[cell.index()][run / 64] |= 1 << (run % 64);
        }
    }
    block
}

/// No win from `state` takes fewer turns than this, which is known to be `at_least`.
/// One turn lowers it by one at most, so a search by it never has to reopen a position.
pub(super) fn turns_left(state: State, at_least: u32) -> u32 {
    let (karma, needed) = (state.karma(), state.needed());
    if needed == 0 {
        return u32::from(!state.is_won());
    }
    let enough = |block: &Block| {
        if karma.count_ones() == needed {
            sweeps_all(block, karma)
        } else {
            sweeps_some(block, karma, needed as usize)
        }
    };
    let mut turns = at_least.max(1);
    while SWEEPS
        .get(turns as usize - 1)
        .is_some_and(|blocks| !blocks.iter().any(enough))
    {
        turns += 1;
    }
    turns
}

#[inline]
fn sweeps_all(block: &Block, karma: Mask) -> bool {
    let mut runs = [u64::MAX; WORDS];
    for cell in top::cells(karma) {
        let column = &block[cell.index()];
        runs = std::array::from_fn(|word| runs[word] & column[word]);
    }
    any(runs)
}

fn sweeps_some(block: &Block, karma: Mask, needed: usize) -> bool {
    // `sweeping[n]` holds the runs that have swept at least `n` of the karma seen so far.
    let mut sweeping = [[0; WORDS]; KARMA_NEEDED as usize + 1];
    sweeping[0] = [u64::MAX; WORDS];
    let spare = (karma.count_ones() as usize).saturating_sub(needed);
    for (seen, cell) in top::cells(karma).enumerate() {
        let column = &block[cell.index()];
        // A run that has missed more than the spare karma is out.
        for count in (seen.saturating_sub(spare)..needed.min(seen + 1)).rev() {
            let (fewer, more) = (sweeping[count], sweeping[count + 1]);
            sweeping[count + 1] =
                std::array::from_fn(|word| more[word] | fewer[word] & column[word]);
        }
    }
    any(sweeping[needed])
}

#[inline]
fn any(runs: Runs) -> bool {
    runs.into_iter().fold(0, |all, word| all | word) != 0
}
