//! Grids of tiles. `x` runs right and `y` down.

mod groups;
mod lines;
mod outlines;
mod pos;
mod rect;

use std::ops::{Index, IndexMut};

pub(crate) use groups::touching;
pub(crate) use lines::{legs, runs};
pub(crate) use outlines::{Edge, outlines};
pub use pos::{Direction, Pos};
pub use rect::Rect;

/// One value for each tile of a map. Indexing outside it panics; [`Grid::get`] does not.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Grid<T> {
    width: i32,
    height: i32,
    cells: Vec<T>,
}

impl<T> Grid<T> {
    /// A grid with `fill` in every cell. A negative size counts as zero.
    pub fn new(width: i32, height: i32, fill: T) -> Self
    where
        T: Clone,
    {
        let (width, height) = (width.max(0), height.max(0));
        let cells = vec![fill; width as usize * height as usize];
        Self {
            width,
            height,
            cells,
        }
    }

    /// A grid of the same size, with `fill` in every cell.
    pub(crate) fn same_size<U: Clone>(&self, fill: U) -> Grid<U> {
        Grid::new(self.width, self.height, fill)
    }

    /// The number of columns.
    pub fn width(&self) -> i32 {
        self.width
    }

    /// The number of rows.
    pub fn height(&self) -> i32 {
        self.height
    }

    /// The rectangle of all its tiles.
    pub fn bounds(&self) -> Rect {
        Rect::new(0, 0, self.width, self.height)
    }

    /// The value at `pos`, or `None` off the grid.
    #[inline]
    pub fn get(&self, pos: Pos) -> Option<&T> {
        self.cells.get(self.offset(pos)?)
    }

    #[inline]
    pub(crate) fn get_mut(&mut self, pos: Pos) -> Option<&mut T> {
        let offset = self.offset(pos)?;
        self.cells.get_mut(offset)
    }

    /// Every tile with its value, row by row.
    pub fn iter(&self) -> impl Iterator<Item = (Pos, &T)> {
        (0..)
            .zip(self.rows())
            .flat_map(|(y, row)| (0..).zip(row).map(move |(x, cell)| (Pos::new(x, y), cell)))
    }

    /// The rows, from the top.
    pub fn rows(&self) -> impl Iterator<Item = &[T]> {
        self.cells.chunks_exact(self.width.max(1) as usize)
    }

    /// The values, row by row.
    pub(crate) fn cells(&self) -> &[T] {
        &self.cells
    }

    pub(crate) fn cells_mut(&mut self) -> &mut [T] {
        &mut self.cells
    }

    /// Puts `value` in every cell of `rect` that is on the grid.
    pub(crate) fn fill(&mut self, rect: Rect, value: T)
    where
        T: Clone,
    {
        let rect = rect.intersection(self.bounds());
        for y in rect.y..rect.bottom() {
            if let Some(first) = self.offset(Pos::new(rect.x, y)) {
                self.cells[first..][..rect.w as usize].fill(value.clone());
            }
        }
    }

    /// Where `pos` lies in [`Grid::cells`].
    #[inline]
    pub(crate) fn offset(&self, pos: Pos) -> Option<usize> {
        let inside = (pos.x as u32) < self.width as u32 && (pos.y as u32) < self.height as u32;
        inside.then(|| pos.y as usize * self.width as usize + pos.x as usize)
    }

    /// The tile at `offset` in [`Grid::cells`].
    #[inline]
    pub(crate) fn pos(&self, offset: usize) -> Pos {
        Pos::new(offset as i32 % self.width, offset as i32 / self.width)
    }
}

impl<T: PartialEq> Grid<T> {
    /// The tiles that hold `value`, row by row.
    pub(crate) fn positions_of(&self, value: &T) -> impl Iterator<Item = Pos> {
        let cells = self.cells.iter().enumerate();
        let found = cells.filter(move |&(_, cell)| cell == value);
        found.map(|(offset, _)| self.pos(offset))
    }

    /// The first tile that holds `value`, reading on from `first`.
    pub(crate) fn find_from(&self, first: Pos, value: &T) -> Option<Pos> {
        let first = self.offset(first)?;
        let further = self.cells[first..].iter().position(|cell| cell == value)?;
        Some(self.pos(first + further))
    }
}

impl<T> Index<Pos> for Grid<T> {
    type Output = T;

    #[inline]
    fn index(&self, pos: Pos) -> &T {
        self.get(pos).expect("the position is on the grid")
    }
}

impl<T> IndexMut<Pos> for Grid<T> {
    #[inline]
    fn index_mut(&mut self, pos: Pos) -> &mut T {
        self.get_mut(pos).expect("the position is on the grid")
    }
}
