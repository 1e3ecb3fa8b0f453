//! A walk from one region of a dungeon into the next.

use crate::{Direction, logic::Rule};

pub(super) struct Crossing {
    pub from: usize,
    pub to: usize,
    /// What the locks on the way need.
    pub rule: Rule,
    pub headings: Headings,
    pub spends: Option<String>,
}

/// The headings of a walk's first step and its last. A stair has none.
pub(super) type Headings = [Option<Direction>; 2];
