//! A change to a level of any kind, as a value.

use super::{Kind, Level};
use crate::{
    cube::{CubeEdit, CubeEditError},
    dungeon::edit::{DungeonEdit, DungeonEditError},
    logic::{WorldEdit, WorldEditError},
};

#[derive(Clone, Debug)]
pub(crate) enum Edit {
    /// A whole new level of the same kind, as a generator gives.
    Replace(Box<Level>),
    Dungeon(DungeonEdit),
    Cube(CubeEdit),
    World(WorldEdit),
}

#[derive(Debug, thiserror::Error)]
pub(crate) enum EditError {
    #[error("that change does not apply to a {0}")]
    WrongKind(Kind),
    #[error(transparent)]
    Dungeon(#[from] DungeonEditError),
    #[error(transparent)]
    Cube(#[from] CubeEditError),
    #[error(transparent)]
    World(#[from] WorldEditError),
}

impl Level {
    /// The level as `edit` leaves it.
    pub(crate) fn edited(&self, edit: Edit) -> Result<Self, EditError> {
        let mut level = self.clone();
        match (&mut level, edit) {
            (_, Edit::Replace(new)) if new.kind() == self.kind() => level = *new,
            (Self::Dungeon(dungeon), Edit::Dungeon(edit)) => dungeon.apply(&edit)?,
            (Self::Cube(cube), Edit::Cube(edit)) => cube.apply(&edit)?,
            (Self::World(world), Edit::World(edit)) => world.apply(&edit)?,
            _ => return Err(EditError::WrongKind(self.kind())),
        }
        Ok(level)
    }
}

impl From<Level> for Edit {
    fn from(level: Level) -> Self {
        Self::Replace(Box::new(level))
    }
}

impl From<DungeonEdit> for Edit {
    fn from(edit: DungeonEdit) -> Self {
        Self::Dungeon(edit)
    }
}

impl From<CubeEdit> for Edit {
    fn from(edit: CubeEdit) -> Self {
        Self::Cube(edit)
    }
}

impl From<WorldEdit> for Edit {
    fn from(edit: WorldEdit) -> Self {
        Self::World(edit)
    }
}
