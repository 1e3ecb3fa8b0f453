//! The cube's 54 cells: where each lies on its face, in the unfolded net and in space.

use std::fmt;

use crate::{Direction, Pos, Rect};

/// A side of the cube.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Face {
    /// Where the monk walks.
    Top,
    /// Below the top in the net.
    Front,
    /// Below the front in the net.
    Bottom,
    /// Above the top in the net.
    Back,
    /// Left of the top in the net.
    Left,
    /// Right of the top in the net.
    Right,
}

impl Face {
    /// All six, in the order in which a file lists them.
    pub const ALL: [Self; 6] = [
        Self::Top,
        Self::Front,
        Self::Bottom,
        Self::Back,
        Self::Left,
        Self::Right,
    ];

    pub(crate) fn name(self) -> &'static str {
        ["top", "front", "bottom", "back", "left", "right"][self as usize]
    }

    /// Its nine tiles in the unfolded net.
    pub(crate) fn in_net(self) -> Rect {
        let (x, y) = [(3, 3), (3, 6), (3, 9), (3, 0), (0, 3), (6, 3)][self as usize];
        Rect::new(x, y, 3, 3)
    }

    /// Whether the player sees it.
    pub(crate) fn is_visible(self) -> bool {
        matches!(self, Self::Top | Self::Left | Self::Front)
    }

    /// Its cells, row by row.
    pub(crate) fn cells(self) -> impl Iterator<Item = Cell> {
        (0..9).map(move |offset| Cell(self as u8 * 9 + offset))
    }
}

impl fmt::Display for Face {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

/// A point or a direction in space: `x` runs right, `y` toward the front and `z` up.
pub(crate) type Point = [i8; 3];

/// The place of one tile on the cube.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Cell(u8);

impl Cell {
    /// Where the monk begins: the top face's column 0, row 0.
    pub const START: Self = Self(0);
    /// Where the monk leaves: the top face's column 2, row 2.
    pub const EXIT: Self = Self(8);

    pub(crate) const COUNT: usize = 54;
    /// The tiles that the unfolded net spans.
    pub(crate) const NET: Rect = Rect::new(0, 0, 9, 12);

    /// The cell of `face` in `column` and `row`, each from 0 to 2, as the net shows them.
    pub fn new(face: Face, column: u8, row: u8) -> Option<Self> {
        (column < 3 && row < 3).then(|| Self(face as u8 * 9 + row * 3 + column))
    }

    /// Every cell, face by face.
    pub fn all() -> impl Iterator<Item = Self> + Clone {
        (0..Self::COUNT).map(Self::at)
    }

    /// Its face.
    pub const fn face(self) -> Face {
        Face::ALL[self.index() / 9]
    }

    /// Its column on that face.
    pub const fn column(self) -> u8 {
        self.0 % 3
    }

    /// Its row on that face.
    pub const fn row(self) -> u8 {
        self.0 % 9 / 3
    }

    pub(crate) const fn at(index: usize) -> Self {
        Self(index as u8)
    }

    pub(crate) const fn index(self) -> usize {
        self.0 as usize
    }

    pub(crate) fn is_centre(self) -> bool {
        self.0 % 9 == 4
    }

    /// The next cell of the same face in `direction`.
    pub(crate) fn step(self, direction: Direction) -> Option<Self> {
        let Pos { x, y } = Pos::new(self.column().into(), self.row().into()).step(direction);
        Self::new(self.face(), x.try_into().ok()?, y.try_into().ok()?)
    }

    pub(crate) fn in_net(self) -> Pos {
        self.face().in_net().corner() + Pos::new(self.column().into(), self.row().into())
    }

    /// The middle of its tile, on a cube that spans -3 to 3 on each axis.
    pub(crate) const fn in_space(self) -> Point {
        let (c, r) = (self.column() as i8 * 2 - 2, self.row() as i8 * 2 - 2);
        match self.face() {
            Face::Top => [c, r, 3],
            Face::Front => [c, 3, -r],
            Face::Bottom => [c, -r, -3],
            Face::Back => [c, -3, r],
            Face::Left => [-3, r, c],
            Face::Right => [3, r, -c],
        }
    }

    /// The inverse of [`Cell::in_space`].
    pub(crate) const fn from_space([x, y, z]: Point) -> Self {
        let (face, c, r) = match (x, y, z) {
            (_, _, 3) => (Face::Top, x, y),
            (_, 3, _) => (Face::Front, x, -z),
            (_, _, -3) => (Face::Bottom, x, -y),
            (_, -3, _) => (Face::Back, x, z),
            (-3, _, _) => (Face::Left, z, y),
            _ => (Face::Right, -z, y),
        };
        Self((face as i8 * 9 + (r / 2 + 1) * 3 + c / 2 + 1) as u8)
    }
}

impl fmt::Display for Cell {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} ({}, {})", self.face(), self.column(), self.row())
    }
}
