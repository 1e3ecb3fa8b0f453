//! Which way a prop faces, and which of its neighbours it joins.

use super::{Form, Furniture};
use crate::{
    Direction::{self, South},
    Pos,
};

/// Clockwise from the north, the four sides and then the four corners.
pub(super) const AROUND: [Pos; 8] = [
    Pos::new(0, -1),
    Pos::new(1, 0),
    Pos::new(0, 1),
    Pos::new(-1, 0),
    Pos::new(1, -1),
    Pos::new(1, 1),
    Pos::new(-1, 1),
    Pos::new(-1, -1),
];

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Pose {
    /// The way that its front looks. A bed's is from its head to its foot.
    pub facing: Direction,
    /// A bit for each of [`AROUND`] that is part of the same piece.
    pub joins: u8,
    /// Whether it has its second look: mirrored, or laid with a meal.
    pub is_varied: bool,
}

impl Pose {
    pub const ALONE: Self = Self::facing(South);

    pub(super) const fn facing(facing: Direction) -> Self {
        Self {
            facing,
            joins: 0,
            is_varied: false,
        }
    }

    pub fn joins(self, side: Direction) -> bool {
        self.joins >> side as u8 & 1 == 1
    }

    pub(super) fn joining(mut self, sides: impl IntoIterator<Item = Direction>) -> Self {
        self.joins = sides.into_iter().map(|side| 1 << side as u8).sum();
        self
    }

    /// With no notch in any corner, and not varied, as a tileset has it.
    pub(super) fn simplified(self) -> Self {
        let sides = self.joins & 15;
        Self {
            joins: sides | corners_between(sides),
            ..Self::facing(self.facing)
        }
    }
}

/// The bit of each corner both of whose `sides` are set.
pub(super) fn corners_between(sides: u8) -> u8 {
    (sides & (sides >> 1 | sides << 3)) << 4
}

impl Furniture {
    /// Those in a tileset, besides [`Pose::ALONE`].
    pub(super) fn poses(self) -> impl Iterator<Item = Pose> {
        let is_used = move |pose: &Pose| {
            let joins_only = |[a, b]: [Direction; 2]| pose.joins & !pose.joining([a, b]).joins == 0;
            match self.form() {
                Form::Cover | Form::Table => pose.facing == South,
                Form::Run => joins_only(pose.facing.sides()),
                Form::Long => {
                    pose.joins.count_ones() < 2 && joins_only([pose.facing, pose.facing.opposite()])
                }
                Form::Seat | Form::Hung | Form::Corner => pose.joins == 0,
                Form::Standing => self == Self::Throne && pose.joins == 0,
                Form::Wild | Form::Litter => false,
            }
        };
        let joined = |facing| {
            (0..16).map(move |joins| Pose {
                joins,
                ..Pose::facing(facing)
            })
        };
        let all = Direction::ALL.into_iter().flat_map(joined);
        (all.filter(is_used).map(Pose::simplified)).filter(|&pose| pose != Pose::ALONE)
    }
}
