//! Walking on the top face, whose nine cells are the low bits of a mask.

use super::{Cell, Move, Turn};
use crate::Direction;

/// A set of cells, with one bit for each [`Cell::index`].
pub(crate) type Mask = u64;

pub(super) const TOP: Mask = 0b111_111_111;

pub(crate) const fn bit(cell: Cell) -> Mask {
    1 << cell.index()
}

pub(super) const fn first(mask: Mask) -> Cell {
    Cell::at(mask.trailing_zeros() as usize)
}

pub(crate) fn cells(mut mask: Mask) -> impl Iterator<Item = Cell> {
    std::iter::from_fn(move || {
        let cell = (mask != 0).then(|| first(mask));
        mask &= mask.wrapping_sub(1);
        cell
    })
}

/// The top cells that `turn` moves.
pub(super) const fn slice(turn: Turn) -> Mask {
    if turn.is_row() {
        0b000_000_111 << (3 * turn.line())
    } else {
        0b001_001_001 << turn.line()
    }
}

/// `area` and the cells next to it.
pub(super) const fn spread(area: Mask) -> Mask {
    let sideways = (area & 0b011_011_011) << 1 | (area & 0b110_110_110) >> 1;
    (area | sideways | area << 3 | area >> 3) & TOP
}

/// For each set of open cells and each cell, all that can be walked to from there.
static AREAS: [[u16; 9]; 512] = {
    let mut areas = [[0; 9]; 512];
    let mut entry = 0;
    while entry < 512 * 9 {
        let (open, from) = (entry / 9, entry % 9);
        let mut area = 1 << from;
        while area | spread(area) & open as Mask != area {
            area |= spread(area) & open as Mask;
        }
        areas[open][from] = area as u16;
        entry += 1;
    }
    areas
};

/// The cells that can be walked to from `from`.
#[inline]
pub(super) fn area(open: Mask, from: Cell) -> Mask {
    AREAS[(open & TOP) as usize][from.index()].into()
}

/// A shortest walk over `open` to the nearest of `goals`: each cell after `from`, in order.
pub(super) fn route(open: Mask, from: Cell, goals: Mask) -> Option<Vec<Cell>> {
    let mut rings = [bit(from); 9];
    let mut steps = 0;
    while rings[steps] & goals == 0 {
        *rings.get_mut(steps + 1)? = rings[steps] | spread(rings[steps]) & (open | goals);
        steps += 1;
    }
    let mut route = vec![from; steps];
    let mut near = goals;
    for (cell, ring) in route.iter_mut().zip(&rings[1..]).rev() {
        *cell = first(ring & near);
        near = spread(bit(*cell));
    }
    Some(route)
}

/// The moves that follow a [`route`] from `from`.
pub(super) fn steps(from: Cell, route: &[Cell]) -> impl Iterator<Item = Move> {
    let origins = std::iter::once(from).chain(route.iter().copied());
    origins.zip(route).filter_map(|(here, &next)| {
        let leads_there = |&direction: &Direction| here.step(direction) == Some(next);
        Direction::ALL.into_iter().find(leads_there).map(Move::Step)
    })
}
