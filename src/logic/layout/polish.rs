//! Untangling a drawing on a grid, by moving one node at a time to a better cell nearby.

use super::neighbours::Neighbours;
use crate::{Pos, Rect};

/// The cost of two edges that cross, in squared cells of length.
const CROSSING: i32 = 20;
/// The cost of an edge that runs through a node, and so seems to end there.
const COVERING: i32 = 30;
const MAX_PASSES: usize = 6;

/// The improved cells, and the cost that is left.
pub(super) fn polish(cells: Vec<Pos>, neighbours: &Neighbours, grid: Rect) -> (Vec<Pos>, i32) {
    let ends = neighbours
        .iter()
        .enumerate()
        .flat_map(|(a, others)| others.iter().map(move |&b| (a, b)));
    let edges: Vec<_> = ends.filter(|(a, b)| a < b).collect();
    let count = cells.len();
    // No drawing of so dense a graph is readable, and each move would cost much.
    if edges.len() > 3 * count {
        return (cells, 0);
    }
    let mut drawing = Drawing {
        cells,
        neighbours,
        edges,
    };
    for _ in 0..MAX_PASSES {
        if (0..count)
            .filter(|&node| drawing.improve(node, grid))
            .count()
            == 0
        {
            break;
        }
    }
    let cost = (0..count).map(|node| drawing.cost(node)).sum();
    (drawing.cells, cost)
}

struct Drawing<'a> {
    cells: Vec<Pos>,
    neighbours: &'a Neighbours,
    edges: Vec<(usize, usize)>,
}

impl Drawing<'_> {
    /// Moves `node` while that helps, trading cells with any node in the way. Says if it moved.
    fn improve(&mut self, node: usize, grid: Rect) -> bool {
        let (home, mut own) = (self.cells[node], self.cost(node));
        for cell in Rect::new(home.x - 2, home.y - 2, 5, 5)
            .intersection(grid)
            .positions()
        {
            let (from, other) = (
                self.cells[node],
                self.cells.iter().position(|&taken| taken == cell),
            );
            let before = own + other.map_or(0, |other| self.cost(other));
            self.put(node, cell, other, from);
            let moved = self.cost(node);
            if moved < before && moved + other.map_or(0, |other| self.cost(other)) < before {
                own = moved;
            } else {
                self.put(node, from, other, cell);
            }
        }
        self.cells[node] != home
    }

    fn put(&mut self, node: usize, cell: Pos, other: Option<usize>, others_cell: Pos) {
        self.cells[node] = cell;
        other
            .into_iter()
            .for_each(|other| self.cells[other] = others_cell);
    }

    /// All of the cost that depends on where `node` is.
    fn cost(&self, node: usize) -> i32 {
        let here = self.cells[node];
        let segments = || {
            self.edges
                .iter()
                .map(|&(a, b)| (self.cells[a], self.cells[b]))
        };
        let mut cost = COVERING * segments().filter(|&edge| covers(edge, here)).count() as i32;
        for &other in &self.neighbours[node] {
            let edge = (here, self.cells[other]);
            cost += dot(edge.1 - here, edge.1 - here);
            cost += CROSSING * segments().filter(|&second| crosses(edge, second)).count() as i32;
            cost += COVERING
                * self
                    .cells
                    .iter()
                    .filter(|&&cell| covers(edge, cell))
                    .count() as i32;
        }
        cost
    }
}

fn dot(a: Pos, b: Pos) -> i32 {
    a.x * b.x + a.y * b.y
}

/// Twice the signed area between a segment and a point.
fn turn((a, b): (Pos, Pos), point: Pos) -> i32 {
    (b.x - a.x) * (point.y - a.y) - (b.y - a.y) * (point.x - a.x)
}

fn crosses(first: (Pos, Pos), second: (Pos, Pos)) -> bool {
    turn(first, second.0) * turn(first, second.1) < 0
        && turn(second, first.0) * turn(second, first.1) < 0
}

/// Whether a segment runs through the box of a node in `cell`, which spans two thirds of it.
fn covers((a, b): (Pos, Pos), cell: Pos) -> bool {
    3 * turn((a, b), cell).abs() <= a.manhattan(b) as i32 && dot(a - cell, b - cell) < 0
}
