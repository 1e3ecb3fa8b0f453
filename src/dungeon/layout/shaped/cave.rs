//! Natural caves, grown by a cellular automaton.

use rand::RngExt;

use crate::{Grid, Pos, Rect, grid::touching, seed::Rng};

const ROUNDS: usize = 2;

/// One piece of floor, no larger than `size`, in a grid that is cropped to it.
pub(super) fn cave([w, h]: [i32; 2], rng: &mut Rng) -> Grid<bool> {
    let mut floor = Grid::new(w, h, false);
    let middle = floor.bounds().centre();
    for pos in floor.bounds().positions() {
        let Pos { x, y } = pos - middle;
        // From 0 in the middle to 100 on the ellipse that fills the grid.
        let outwards = 400 * x * x / (w * w) + 400 * y * y / (h * h);
        floor[pos] = rng.random_range(0..100) < 74 - outwards / 6;
    }
    let core = Rect::at(middle).grown(1);
    for _ in 0..ROUNDS {
        floor = smoothed(&floor);
        floor.fill(core, true);
    }
    piece_round(&floor, middle)
}

/// Each tile follows the most of the nine round it.
fn smoothed(floor: &Grid<bool>) -> Grid<bool> {
    let mut next = floor.same_size(false);
    for pos in floor.bounds().positions() {
        let round = Rect::at(pos).grown(1).positions();
        next[pos] = round.filter(|&near| floor.get(near) == Some(&true)).count() >= 5;
    }
    next
}

fn piece_round(floor: &Grid<bool>, middle: Pos) -> Grid<bool> {
    let mut pieces = touching(&Vec::from_iter(floor.positions_of(&true))).into_iter();
    let tiles = pieces
        .find(|piece| piece.contains(&middle))
        .unwrap_or_default();
    let bounds = (tiles.iter().copied().map(Rect::at)).fold(Rect::at(middle), Rect::union);
    let mut piece = Grid::new(bounds.w, bounds.h, false);
    for pos in tiles {
        piece[pos - bounds.corner()] = true;
    }
    piece
}
