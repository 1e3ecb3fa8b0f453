//! The geometry that carving needs.

use crate::{Direction, Grid, Pos, Rect};

impl Direction {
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

impl Rect {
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
}

impl<T: Clone> Grid<T> {
    /// Puts `value` in every cell of `rect` that is on the grid.
    pub(crate) fn fill(&mut self, rect: Rect, value: T) {
        let rect = rect.intersection(self.bounds());
        for y in rect.y..rect.bottom() {
            if let Some(first) = self.offset(Pos::new(rect.x, y)) {
                self.cells_mut()[first..][..rect.w as usize].fill(value.clone());
            }
        }
    }
}
