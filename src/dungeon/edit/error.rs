//! Why an edit is refused, in words for the designer.

use crate::{
    Pos,
    dungeon::{dig::DigError, layout::MAX_SIDE, terrain::TooLarge},
};

/// Why an edit was refused. The dungeon is then as it was.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub(crate) enum DungeonEditError {
    #[error("it is no longer in the level")]
    Missing,
    #[error("a map cannot grow past {MAX_SIDE} by {MAX_SIDE} tiles")]
    TooLarge,
    #[error("a room must be at least one tile wide and high")]
    EmptyRoom,
    #[error("{0} is in the way: rooms need a wall between them")]
    RoomInTheWay(String),
    #[error("there is no way to dig a corridor there")]
    NoWay,
    #[error("there is no floor left for what is in the room")]
    NoFloorLeft,
    #[error("there would be no corridor left for the door at {0}")]
    NoPlaceForDoor(Pos),
    #[error("a stair needs bare floor at the same place on both of its floors")]
    NoPlaceForStair,
    #[error("those rooms are joined already")]
    AlreadyJoined,
    #[error("those rooms are on different floors: join them with stairs")]
    DifferentFloors,
    #[error("no corridor runs straight from one of those rooms to the other")]
    NotJoined,
    #[error("those rooms share their corridor with others: paint a wall across it instead")]
    SharedCorridor,
    #[error("{0} is not floor")]
    NotFloor(Pos),
    #[error("there is something at {0} already")]
    Taken(Pos),
    #[error("a door goes in a corridor, or in a wall with floor on both sides")]
    NoDoorway,
    #[error("a name cannot be empty")]
    EmptyName,
    #[error("the rule would be too long or too deeply nested to save")]
    RuleTooLarge,
    #[error("only rooms, items, objects and props have names")]
    NotNamed,
    #[error("only rooms, items, objects and props can be pinned")]
    NotPinnable,
    #[error("only a level with a theme can be furnished")]
    NoTheme,
    #[error("a level needs its start and its goal: move them instead")]
    Needed,
    #[error("the {0} is on that floor: move it to another first")]
    FloorNeeded(&'static str),
}

pub(super) type Outcome<T = ()> = Result<T, DungeonEditError>;

impl From<TooLarge> for DungeonEditError {
    fn from(_: TooLarge) -> Self {
        Self::TooLarge
    }
}

impl From<DigError> for DungeonEditError {
    fn from(error: DigError) -> Self {
        match error {
            DigError::NoWay => Self::NoWay,
            DigError::TooLarge => Self::TooLarge,
        }
    }
}
