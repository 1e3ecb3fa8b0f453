//! Places of tiles, and the steps between them.

use std::{
    fmt,
    ops::{Add, Sub},
};

/// The place of a tile.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Pos {
    /// The column.
    pub x: i32,
    /// The row.
    pub y: i32,
}

impl Pos {
    /// The tile in column `x` and row `y`.
    pub const fn new(x: i32, y: i32) -> Self {
        Self { x, y }
    }

    /// The next tile in `direction`.
    #[inline]
    pub fn step(self, direction: Direction) -> Self {
        match direction {
            Direction::North => Self::new(self.x, self.y - 1),
            Direction::East => Self::new(self.x + 1, self.y),
            Direction::South => Self::new(self.x, self.y + 1),
            Direction::West => Self::new(self.x - 1, self.y),
        }
    }

    /// The tile `steps` away in `direction`.
    #[inline]
    pub(crate) fn stepped(self, direction: Direction, steps: i32) -> Self {
        let Self { x, y } = Self::default().step(direction);
        Self::new(self.x + x * steps, self.y + y * steps)
    }

    /// How far it lies from the origin in `direction`.
    #[inline]
    pub(crate) fn along(self, direction: Direction) -> i32 {
        let Self { x, y } = Self::default().step(direction);
        self.x * x + self.y * y
    }

    /// The four tiles that a player can step to, in the order of [`Direction::ALL`].
    #[inline]
    pub fn neighbours(self) -> [Self; 4] {
        let Self { x, y } = self;
        [
            Self::new(x, y - 1),
            Self::new(x + 1, y),
            Self::new(x, y + 1),
            Self::new(x - 1, y),
        ]
    }

    /// The step that leads to `neighbour`, if it is one.
    pub(crate) fn direction_to(self, neighbour: Self) -> Option<Direction> {
        Direction::ALL
            .into_iter()
            .find(|&direction| self.step(direction) == neighbour)
    }

    /// The eight tiles round it, clockwise from north. Every other one is a neighbour.
    #[inline]
    pub(crate) fn ring(self) -> [Self; 8] {
        let across = [0, 1, 1, 1, 0, -1, -1, -1];
        std::array::from_fn(|turn| self + Self::new(across[turn], across[(turn + 6) % 8]))
    }

    /// Whether the tiles round it that are open stay joined without it, and there are some.
    pub(crate) fn has_way_round(self, is_open: impl Fn(Self) -> bool) -> bool {
        let open = self.ring().map(is_open);
        let ends_a_stretch =
            |&side: &usize| open[side] && !(open[side + 1] && open[(side + 2) % 8]);
        let stretches = (0..8).step_by(2).filter(ends_a_stretch).count();
        stretches == 1 || open == [true; 8]
    }

    /// The steps to `other` for one who may step diagonally too.
    #[inline]
    pub(crate) fn chebyshev(self, other: Self) -> u32 {
        self.x.abs_diff(other.x).max(self.y.abs_diff(other.y))
    }

    pub(crate) fn as_dvec2(self) -> glam::DVec2 {
        glam::dvec2(self.x.into(), self.y.into())
    }

    /// The steps to `other` across open floor.
    #[inline]
    pub fn manhattan(self, other: Self) -> u32 {
        self.x.abs_diff(other.x) + self.y.abs_diff(other.y)
    }
}

impl Add for Pos {
    type Output = Self;

    #[inline]
    fn add(self, other: Self) -> Self {
        Self::new(self.x + other.x, self.y + other.y)
    }
}

impl Sub for Pos {
    type Output = Self;

    #[inline]
    fn sub(self, other: Self) -> Self {
        Self::new(self.x - other.x, self.y - other.y)
    }
}

impl fmt::Display for Pos {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "({}, {})", self.x, self.y)
    }
}

/// A way to step.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Direction {
    /// Up.
    North,
    /// Right.
    East,
    /// Down.
    South,
    /// Left.
    West,
}

impl Direction {
    /// All four, clockwise from north.
    pub const ALL: [Self; 4] = [Self::North, Self::East, Self::South, Self::West];

    /// Its name in files and messages.
    pub(crate) fn name(self) -> &'static str {
        ["north", "east", "south", "west"][self as usize]
    }

    #[inline]
    pub(crate) fn opposite(self) -> Self {
        Self::ALL[(self as usize + 2) % 4]
    }

    /// The two directions at right angles to it.
    #[inline]
    pub(crate) fn sides(self) -> [Self; 2] {
        [1, 3].map(|turns| Self::ALL[(self as usize + turns) % 4])
    }
}
