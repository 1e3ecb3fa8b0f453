//! A level of any kind, and the pipeline that makes a whole dungeon.

pub(crate) mod lowering;
pub(crate) mod pipeline;

use std::fmt;

use crate::{cube::Cube, dungeon::Dungeon, logic::World};

/// A level of any kind.
#[derive(Clone, Debug, PartialEq)]
#[allow(
    clippy::large_enum_variant,
    reason = "levels are few, and are shared rather than moved"
)]
pub enum Level {
    /// Rooms and corridors, with their locks and loot.
    Dungeon(Dungeon),
    /// A monk cube.
    Cube(Cube),
    /// Regions whose ways are opened by items.
    World(World),
}

/// The kinds of [`Level`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// A [`Dungeon`].
    Dungeon,
    /// A [`Cube`].
    Cube,
    /// A [`World`].
    World,
}

impl Level {
    /// Which kind it is.
    pub fn kind(&self) -> Kind {
        match self {
            Self::Dungeon(_) => Kind::Dungeon,
            Self::Cube(_) => Kind::Cube,
            Self::World(_) => Kind::World,
        }
    }
}

impl fmt::Display for Kind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Dungeon => "dungeon",
            Self::Cube => "cube",
            Self::World => "world",
        })
    }
}
