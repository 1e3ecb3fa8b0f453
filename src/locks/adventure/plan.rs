//! An adventure on a graph, ready to be built into tiles.

use crate::locks::{AreaId, Puzzle, WayId};

pub(crate) struct Adventure {
    /// The start, the boss, the keys and the difficulties. Its locks give way to `gates`.
    pub puzzle: Puzzle,
    pub gates: Vec<Gate>,
    pub finds: Vec<Find>,
}

/// A door that can stop a player.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Gate {
    pub way: WayId,
    /// The end of the way at which he first meets it.
    pub porch: AreaId,
    pub barrier: Barrier,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Barrier {
    /// It needs the key at this index of [`Puzzle::keys`].
    Key(usize),
    /// It spends a small key.
    SmallKey,
    /// It needs the lever of this number.
    Lever(usize),
    Secret,
    /// It is unbarred from the far side, and then stays open.
    Shortcut,
    /// It only ever leads to the porch.
    Drop,
}

/// Something to find, besides the keys.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Find {
    pub area: AreaId,
    pub prize: Prize,
    /// Whether it lies there already.
    pub is_pinned: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Prize {
    SmallKey,
    Lever(usize),
    Treasure,
}
