//! The coarse grid that rooms and corridors are planned on.
//!
//! A cell is the tile at odd coordinates `2 * cell + 1`. The tiles between cells are wall unless
//! a passage is opened, so corridors are one tile wide, rooms always have a wall between them,
//! and nothing can graze a corner.

use super::settle::MARGIN;
use crate::{Direction, Grid, Pos, Rect};

/// The tile of `cell`.
pub(super) fn tile_from_cell(cell: Pos) -> Pos {
    Pos::new(2 * cell.x + 1, 2 * cell.y + 1)
}

/// The floor of a room that takes up `cells`.
pub(super) fn tiles_from_cells(cells: Rect) -> Rect {
    let Pos { x, y } = tile_from_cell(cells.corner());
    Rect::new(x, y, 2 * cells.w - 1, 2 * cells.h - 1)
}

/// The cells whose tiles lie in the room `tiles` or in its wall.
pub(super) fn cells_from_tiles(tiles: Rect) -> Rect {
    let first = Pos::new((tiles.x - 1) >> 1, (tiles.y - 1) >> 1);
    let last = Pos::new((tiles.right() - 1) >> 1, (tiles.bottom() - 1) >> 1);
    Rect::spanning(first, last)
}

/// A room on the lattice.
#[derive(Clone, Copy, Debug)]
pub(super) struct Plot {
    pub cells: Rect,
    /// Its floor.
    pub tiles: Rect,
    pub main: bool,
    /// Whether it is part of the level so far.
    pub kept: bool,
    /// Whether corridors must go round it, as it was drawn by hand off the lattice.
    pub closed: bool,
}

impl Plot {
    pub fn spawned(cells: Rect) -> Self {
        Self {
            cells,
            tiles: tiles_from_cells(cells),
            main: false,
            kept: false,
            closed: false,
        }
    }
}

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Cell {
    /// One more than the index of the plot that it lies in, or zero.
    plot: u32,
    /// A bit for each direction in which a passage leaves it. None leads within one plot.
    passages: u8,
    /// Numbers the corridor that took it in, from 1. A labyrinth merges cells of one number.
    pub space: u16,
    /// Whether the corridor of an edge runs through it.
    pub on_edge: bool,
    /// Whether it is in the way of something that no door should open onto.
    pub furnished: bool,
    /// Whether no corridor may enter it.
    pub closed: bool,
}

impl Cell {
    #[inline]
    pub fn plot(self) -> Option<usize> {
        (self.plot as usize).checked_sub(1)
    }

    #[inline]
    pub fn is_open(self, direction: Direction) -> bool {
        self.passages & 1 << direction as u8 != 0
    }

    #[inline]
    pub fn has_passage(self) -> bool {
        self.passages != 0
    }

    pub fn is_corridor(self) -> bool {
        self.plot == 0 && self.has_passage()
    }
}

pub(super) struct Lattice {
    pub cells: Grid<Cell>,
    pub plots: Vec<Plot>,
}

impl Lattice {
    /// A lattice with no passages. Plots that are not kept stay off it unless `with_spare`.
    pub fn new(plots: Vec<Plot>, with_spare: bool) -> Self {
        let bounds = (plots.iter()).fold(Rect::default(), |all, plot| all.union(plot.cells));
        let (width, height) = (bounds.right() + MARGIN, bounds.bottom() + MARGIN);
        let mut cells = Grid::new(width, height, Cell::default());
        for (number, plot) in (1..).zip(&plots) {
            if plot.kept || with_spare {
                for pos in plot.cells.intersection(cells.bounds()).positions() {
                    cells[pos].plot = number;
                    cells[pos].closed |= plot.closed;
                }
            }
        }
        Self { cells, plots }
    }

    /// The cell at `pos`, or an empty one off the lattice.
    #[inline]
    pub fn cell(&self, pos: Pos) -> Cell {
        self.cells.get(pos).copied().unwrap_or_default()
    }

    /// Whether a player could stand in `cell`.
    pub fn is_floor(&self, cell: Cell) -> bool {
        (cell.plot()).map_or(cell.has_passage(), |plot| self.plots[plot].kept)
    }

    /// Opens the passages along `path`, and adds it and the rooms that it crosses to `space`.
    pub fn carve(&mut self, path: &[Pos], space: u16) {
        for &pos in path {
            let cell = self.cells[pos];
            if !self.is_floor(cell) {
                let plot = cell.plot().map(|plot| &mut self.plots[plot]);
                let cells = plot.map_or(Rect::at(pos), |plot| {
                    plot.kept = true;
                    plot.cells
                });
                cells
                    .positions()
                    .for_each(|pos| self.cells[pos].space = space);
            }
        }
        for pair in path.windows(2) {
            for (from, to) in [(pair[0], pair[1]), (pair[1], pair[0])] {
                let plot = self.cells[from].plot();
                if plot.is_none() || plot != self.cells[to].plot() {
                    let ways = Direction::ALL.into_iter();
                    for way in ways.filter(|&way| from.step(way) == to) {
                        self.cells[from].passages |= 1 << way as u8;
                    }
                }
            }
        }
    }
}
