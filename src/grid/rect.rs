//! Rectangles of tiles.

use super::{Direction, Pos};

/// A rectangle of tiles.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Rect {
    /// The leftmost column.
    pub x: i32,
    /// The top row.
    pub y: i32,
    /// The number of columns.
    pub w: i32,
    /// The number of rows.
    pub h: i32,
}

impl Rect {
    /// The `w` by `h` tiles whose top left is at `x`, `y`.
    pub const fn new(x: i32, y: i32, w: i32, h: i32) -> Self {
        Self { x, y, w, h }
    }

    /// The one tile at `pos`.
    pub(crate) fn at(pos: Pos) -> Self {
        Self::new(pos.x, pos.y, 1, 1)
    }

    /// The steps from `pos` to its nearest tile.
    #[inline]
    pub(crate) fn distance(self, pos: Pos) -> u32 {
        let gap = |at: i32, low: i32, end: i32| (low - at).max(at + 1 - end).max(0);
        (gap(pos.x, self.x, self.right()) + gap(pos.y, self.y, self.bottom())) as u32
    }

    /// The steps between the nearest tiles of the two.
    pub(crate) fn gap(self, other: Self) -> u32 {
        let across = (other.x + 1 - self.right()).max(self.x + 1 - other.right());
        let down = (other.y + 1 - self.bottom()).max(self.y + 1 - other.bottom());
        (across.max(0) + down.max(0)) as u32
    }

    /// Its outermost row or column in `direction`.
    pub(crate) fn side(self, direction: Direction) -> Self {
        let Self { x, y, w, h } = self;
        match direction {
            Direction::North => Self::new(x, y, w, 1),
            Direction::East => Self::new(x + w - 1, y, 1, h),
            Direction::South => Self::new(x, y + h - 1, w, 1),
            Direction::West => Self::new(x, y, 1, h),
        }
    }

    /// The smallest rectangle that holds both tiles.
    pub(crate) fn spanning(a: Pos, b: Pos) -> Self {
        let (x, y) = (a.x.min(b.x), a.y.min(b.y));
        Self::new(x, y, a.x.max(b.x) - x + 1, a.y.max(b.y) - y + 1)
    }

    /// The smallest rectangle that holds all of `tiles`.
    pub(crate) fn holding(tiles: &[Pos]) -> Self {
        let each = tiles.iter().copied().map(Self::at);
        each.reduce(Self::union).unwrap_or_default()
    }

    /// The top left tile.
    pub(crate) fn corner(self) -> Pos {
        Pos::new(self.x, self.y)
    }

    /// The first column past the right edge.
    #[inline]
    pub(crate) fn right(self) -> i32 {
        self.x + self.w
    }

    /// The first row past the bottom edge.
    #[inline]
    pub(crate) fn bottom(self) -> i32 {
        self.y + self.h
    }

    /// The middle tile.
    pub fn centre(self) -> Pos {
        Pos::new(self.x + self.w / 2, self.y + self.h / 2)
    }

    pub(crate) fn area(self) -> i32 {
        self.w * self.h
    }

    /// Whether `pos` is one of its tiles.
    #[inline]
    pub fn contains(self, pos: Pos) -> bool {
        (self.x..self.right()).contains(&pos.x) && (self.y..self.bottom()).contains(&pos.y)
    }

    #[inline]
    pub(crate) fn overlaps(self, other: Self) -> bool {
        self.x < other.right()
            && other.x < self.right()
            && self.y < other.bottom()
            && other.y < self.bottom()
    }

    /// The tiles in both, which may be none.
    pub(crate) fn intersection(self, other: Self) -> Self {
        let (x, y) = (self.x.max(other.x), self.y.max(other.y));
        let right = self.right().min(other.right());
        let bottom = self.bottom().min(other.bottom());
        Self::new(x, y, (right - x).max(0), (bottom - y).max(0))
    }

    /// The smallest rectangle that holds both.
    pub(crate) fn union(self, other: Self) -> Self {
        let (x, y) = (self.x.min(other.x), self.y.min(other.y));
        let right = self.right().max(other.right());
        let bottom = self.bottom().max(other.bottom());
        Self::new(x, y, right - x, bottom - y)
    }

    /// This rectangle with `margin` more tiles on every side.
    #[inline]
    pub(crate) fn grown(self, margin: i32) -> Self {
        let Self { x, y, w, h } = self;
        Self::new(x - margin, y - margin, w + 2 * margin, h + 2 * margin)
    }

    pub(crate) fn moved(self, by: Pos) -> Self {
        Self::new(self.x + by.x, self.y + by.y, self.w, self.h)
    }

    /// Its tiles, row by row.
    pub fn positions(self) -> impl Iterator<Item = Pos> + Clone {
        (self.y..self.bottom())
            .flat_map(move |y| (self.x..self.right()).map(move |x| Pos::new(x, y)))
    }
}
