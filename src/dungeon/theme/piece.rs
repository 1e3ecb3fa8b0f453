//! One line of a role's furniture: what to put down, and in what relation to the room.

use std::fmt::Display;

use serde::{Deserialize, Serialize};

use super::fault::ThemeFault;
use crate::{defaults::is_default, dungeon::Prop, limits::within};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Piece {
    /// The kind of prop.
    pub put: String,
    pub at: Relation,
    /// The tiles from one to the next.
    #[serde(default, skip_serializing_if = "is_default")]
    pub every: Option<u32>,
    /// The most that a room gets.
    #[serde(default, skip_serializing_if = "is_default")]
    pub most: Option<u32>,
    /// Its greatest width and length, in tiles.
    #[serde(default, skip_serializing_if = "is_default")]
    pub size: Option<[u32; 2]>,
    /// The percentage of the floor that it covers.
    #[serde(default, skip_serializing_if = "is_default")]
    pub share: Option<u32>,
    /// The percentage of rooms that get it.
    #[serde(default, skip_serializing_if = "is_default")]
    pub chance: Option<u32>,
    /// The sizes of room that get it. With none listed, all do.
    #[serde(default, skip_serializing_if = "is_default")]
    pub only: Vec<Size>,
    /// Whether it blocks the way, if not as its kind usually does.
    #[serde(default, skip_serializing_if = "is_default")]
    pub solid: Option<bool>,
}

/// Where a piece goes. A room's axis runs from its foot, where it is entered, to its head.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Relation {
    /// On the axis, against the far wall.
    Head,
    Middle,
    /// One on either side of the piece before.
    Flank,
    /// Along the long sides of the piece before.
    Seats,
    /// At the four corners of the piece before, or if it is flat, all round that.
    Around,
    /// Along the axis.
    Aisle,
    /// In ranks on both sides of the axis.
    Rows,
    Walls,
    /// Along the far wall.
    Back,
    /// Along the left and right walls.
    Sides,
    Corners,
    /// In recesses one tile wide.
    Niches,
    /// On either side of the entrance, and of each locked door.
    Doors,
    /// Piled in one corner.
    Heap,
    /// In one blot that spreads from a wall.
    Patch,
    /// In one blot round the middle.
    Pool,
    /// Here and there.
    Strewn,
}

/// How large a room is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Size {
    Small,
    Medium,
    Large,
}

impl Relation {
    /// Whether it is placed by the piece before it.
    pub fn follows(self) -> bool {
        matches!(self, Self::Flank | Self::Seats | Self::Around)
    }
}

impl Piece {
    pub(super) fn validate(&self) -> Result<(), ThemeFault> {
        use Relation::*;
        check_text("put", &self.put)?;
        if self.put == Prop::HINT {
            let cause = "cracks are kept for the hint of a secret door";
            return Err(ThemeFault::new("put", cause));
        }
        let [width, length] = [0, 1].map(|side| self.size.map(|size| size[side]));
        let is_spaced = matches!(self.at, Seats | Rows | Walls | Back | Sides);
        let is_counted = is_spaced || matches!(self.at, Corners | Niches | Heap | Strewn);
        let options = [
            ("every", self.every, 50, is_spaced),
            ("most", self.most, 200, is_counted),
            ("size", width, 25, self.at == Middle),
            ("size", length, 25, self.at == Middle),
            ("share", self.share, 100, matches!(self.at, Patch | Pool)),
            ("chance", self.chance, 100, true),
        ];
        for (field, value, greatest, applies) in options {
            let Some(value) = value else { continue };
            if !applies {
                let cause = format!("it means nothing with `at: {}`", spelt(self.at));
                return Err(ThemeFault::new(field, cause));
            }
            ThemeFault::unless_within(field, value, 1..=greatest)?;
        }
        Ok(())
    }

    /// For a piece that is not one room's, and so may be only at one of `relations`.
    pub(super) fn validate_outside(&self, relations: &[Relation]) -> Result<(), ThemeFault> {
        if !relations.contains(&self.at) {
            let names = Vec::from_iter(relations.iter().copied().map(spelt)).join(" or ");
            return Err(ThemeFault::new("at", format!("here it must be {names}")));
        }
        if self.solid == Some(true) {
            return Err(ThemeFault::new("solid", "it could block a corridor"));
        }
        let for_rooms = [
            ("most", self.most.is_some()),
            ("only", !self.only.is_empty()),
        ];
        if let Some((field, _)) = for_rooms.into_iter().find(|&(_, is_given)| is_given) {
            return Err(ThemeFault::new(field, "it means nothing outside a room"));
        }
        self.validate()
    }
}

fn spelt(relation: Relation) -> String {
    format!("{relation:?}").to_lowercase()
}

/// Accepts text that can stand in a name or a one-line description.
pub(super) fn check_text(field: impl Display, text: &str) -> Result<(), ThemeFault> {
    let fault = |cause: &dyn Display| ThemeFault::new(&field, cause);
    if text.trim().is_empty() {
        return Err(fault(&"it is empty"));
    }
    if text.contains(char::is_control) {
        return Err(fault(&"it must be one line of plain text"));
    }
    within("its length", text.chars().count(), 1..=200).map_err(|cause| fault(&cause))
}
