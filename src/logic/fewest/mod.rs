//! The fewest items that win a filled world.
//!
//! A player who may take so many copies of each item does best to take the first that he comes to.
//! So the search chooses counts and not locations, and 300 coins are one choice rather than 300.

mod bound;
mod branch;
mod hunt;
mod rationed;
mod search;

use self::search::Search;
use super::{Logic, search::LocationId};

/// The work for a first try at a proof, then for finding a shorter list, and for a second try.
const STAGES: [u64; 3] = [2_000_000, 8_000_000, 20_000_000];

#[derive(Default)]
pub(super) struct Fewest {
    /// Locations whose items win, of which none can be spared, and last a goal's.
    pub needed: Vec<LocationId>,
    /// No list that wins is shorter than this.
    pub bound: usize,
}

impl Fewest {
    /// `reachable` is all that opens, by sphere. A goal must be among it.
    pub fn of(logic: &Logic, reachable: &[LocationId]) -> Self {
        let mut search = Search::new(logic, reachable);
        search.hunt();
        search.prove(STAGES[0]);
        search.shake(STAGES[1]);
        search.prove(STAGES[2]);
        Self {
            bound: search.proved as usize + 1,
            needed: search.finish(),
        }
    }
}
