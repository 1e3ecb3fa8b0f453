//! The search for one corridor on the lattice. Its costs are what make corridors look planned.

use std::{cmp::Reverse, collections::BinaryHeap};

use super::lattice::{Cell, Lattice, Plot};
use crate::{Direction, Grid, Pos, Rect};

/// A step that digs.
const DIG: u32 = 10;
/// A step through a room, or along a corridor that is already there.
const WALK: u32 = 8;
/// A bend in a corridor.
const BEND: u32 = 16;
/// A new door in a room that is already part of the level.
const DOOR: u32 = 8;
/// A door at the very end of a wall.
const CORNER: u32 = 14;
/// A door two cells from another.
const NEAR_DOOR: u32 = 30;
/// Two doors that open onto one tile of corridor.
const CRAMPED: u32 = 24;
/// A corridor two cells from a parallel one.
const NEAR_LANE: u32 = 5;
/// Passing through a main room on the way to another.
const TRESPASS: u32 = 60;
/// A doubled lane, a row of doors or a cut corner: worth a long way round to avoid.
const UGLY: u32 = 2000;

#[derive(Clone, Copy, Default)]
struct Visit {
    /// The search that last reached this cell.
    search: u32,
    cost: u32,
    /// The direction of the step that reached it, unless the search began here.
    heading: Option<Direction>,
    done: bool,
}

/// An A* search whose memory is reused, so that a corridor costs only the cells that it looks at.
pub(super) struct Router {
    visits: Grid<Visit>,
    /// Estimated cost, estimate of what is left, and cell, packed so that they compare quickly.
    queue: BinaryHeap<Reverse<u64>>,
    search: u32,
}

impl Router {
    pub fn new(lattice: &Lattice) -> Self {
        Self {
            visits: lattice.cells.same_size(Visit::default()),
            queue: BinaryHeap::new(),
            search: 0,
        }
    }

    /// The cells from the plot `from` to the plot `to`, or to any floor if there is no `to`.
    pub fn route(&mut self, lattice: &Lattice, from: usize, to: Option<usize>) -> Option<Vec<Pos>> {
        let aim = to.map(|to| lattice.plots[to].cells);
        let arrived = |cell: Cell| match to {
            Some(_) => cell.plot() == to,
            None => lattice.is_floor(cell),
        };
        self.search += 1;
        self.queue.clear();
        for pos in lattice.plots[from].cells.positions() {
            self.reach(pos, 0, None, aim);
        }
        while let Some(Reverse(key)) = self.queue.pop() {
            let pos = Pos::new(i32::from((key >> 16) as u16), i32::from(key as u16));
            if std::mem::replace(&mut self.visits[pos].done, true) {
                continue;
            }
            if arrived(lattice.cells[pos]) {
                return Some(self.path_to(pos));
            }
            for way in Direction::ALL {
                let next = pos.step(way);
                let is_new = |visit: &Visit| visit.search != self.search || !visit.done;
                if self.visits.get(next).is_some_and(is_new) && !lattice.cells[next].closed {
                    let cost = self.visits[pos].cost + self.step_cost(lattice, pos, way, to);
                    self.reach(next, cost, Some(way), aim);
                }
            }
        }
        None
    }

    fn reach(&mut self, pos: Pos, cost: u32, heading: Option<Direction>, aim: Option<Rect>) {
        let search = self.search;
        let Some(visit) = self.visits.get_mut(pos) else {
            return;
        };
        if visit.search == search && visit.cost <= cost {
            return;
        }
        *visit = Visit {
            search,
            cost,
            heading,
            done: false,
        };
        let left = aim.map_or(0, |aim| aim.distance(pos));
        let rank = u64::from(cost + DIG * left) << 8 | u64::from(left.min(255));
        (self.queue).push(Reverse(rank << 32 | (pos.x as u64) << 16 | pos.y as u64));
    }

    fn path_to(&self, end: Pos) -> Vec<Pos> {
        let back = |&pos: &Pos| Some(pos.step(self.visits[pos].heading?.opposite()));
        let mut path: Vec<Pos> = std::iter::successors(Some(end), back).collect();
        path.reverse();
        path
    }

    fn step_cost(&self, lattice: &Lattice, pos: Pos, way: Direction, to: Option<usize>) -> u32 {
        let next = pos.step(way);
        let (here, there) = (lattice.cells[pos], lattice.cells[next]);
        if here.plot().is_some() && here.plot() == there.plot() {
            return WALK;
        }
        let trespasses = there.plot() != to && there.plot().is_some_and(|i| lattice.plots[i].main);
        let mut cost = TRESPASS * u32::from(trespasses && to.is_some());
        if let Some(heading) = self.visits[pos].heading.filter(|&heading| heading != way) {
            let before = pos.step(heading.opposite());
            cost += match here.plot() {
                // In by one wall and straight out by the next.
                Some(_) => UGLY * u32::from(lattice.cells[before].plot() != here.plot()),
                None => BEND,
            };
            // A hairpin is a doubled lane of its own.
            cost += UGLY * u32::from(self.visits[before].heading == Some(way.opposite()));
        }
        if here.is_open(way) {
            return cost + WALK;
        }
        let is_door = here.plot().is_some() || there.plot().is_some();
        for side in way.sides() {
            let beside = pos.step(side);
            cost += UGLY * u32::from(lattice.cell(beside).is_open(way));
            if lattice.cell(beside.step(side)).is_open(way) {
                cost += if is_door { NEAR_DOOR } else { NEAR_LANE };
            }
        }
        if here.plot().is_none() && there.plot().is_some() {
            let came_from = self.visits[pos].heading.map(|way| pos.step(way.opposite()));
            let by_door = came_from.is_some_and(|from| lattice.cells[from].plot().is_some());
            cost += CRAMPED * u32::from(by_door);
        }
        let door = |cell: Cell, pos| {
            (cell.plot()).map_or(0, |plot| door_cost(&lattice.plots[plot], cell, pos, way))
        };
        cost + DIG + door(here, pos) + door(there, next)
    }
}

/// The cost of a new door that leads from or to `cell` at `pos`, on the rim of `plot`.
fn door_cost(plot: &Plot, cell: Cell, pos: Pos, way: Direction) -> u32 {
    let Rect { x, y, w, h } = plot.cells;
    let (place, wall) = match way {
        Direction::North | Direction::South => (pos.x - x, w),
        Direction::East | Direction::West => (pos.y - y, h),
    };
    let off_centre = (2 * place + 1).abs_diff(wall);
    let in_corner = wall > 2 && (place == 0 || place == wall - 1);
    off_centre
        + CORNER * u32::from(in_corner)
        + DOOR * u32::from(plot.kept)
        + UGLY * u32::from(cell.has_passage() || cell.furnished)
}
