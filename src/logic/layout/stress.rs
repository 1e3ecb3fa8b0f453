//! Placing a graph in the plane by its distances, and snapping it to a grid.

use std::collections::VecDeque;

use rand::RngExt;

use super::neighbours::Neighbours;
use crate::{
    Pos, Rect,
    seed::{Draw, Rng},
    springs::{Effort, Point, Spring, relax},
};

/// Each node keeps its distance from its neighbours and from this many others.
const PIVOTS: usize = 48;
const EFFORT: Effort = Effort {
    rounds: 24,
    reach: f64::MAX,
};

/// Points that lie about as far apart as their nodes do in the graph.
pub(super) fn embed(neighbours: &Neighbours, rng: &mut Rng) -> Vec<Point> {
    let mut springs = springs(neighbours, rng);
    let mut points: Vec<Point> = neighbours
        .iter()
        .map(|_| [rng.random(), rng.random()])
        .collect();
    relax(&mut points, &mut springs, EFFORT, |_| false, rng);
    points
}

/// Pairs of nodes, with the distance that each pair should keep.
fn springs(neighbours: &Neighbours, rng: &mut Rng) -> Vec<Spring> {
    let mut springs = Vec::new();
    for (node, others) in neighbours.iter().enumerate() {
        springs.extend(others.iter().map(|&other| (node, other, 1.0)));
    }
    let mut pivots: Vec<usize> = (0..neighbours.len()).collect();
    rng.shuffle(&mut pivots);
    for &pivot in pivots.iter().take(PIVOTS) {
        let distances = distances(neighbours, pivot);
        let apart = distances
            .iter()
            .flatten()
            .max()
            .map_or(0, |furthest| furthest + 1)
            .max(2);
        let lengths = distances
            .iter()
            .map(|distance| f64::from(distance.unwrap_or(apart)))
            .enumerate();
        springs.extend(
            lengths
                .filter(|&(_, length)| length > 1.0)
                .map(|(node, length)| (pivot, node, length)),
        );
    }
    springs
}

fn distances(neighbours: &Neighbours, from: usize) -> Vec<Option<u32>> {
    let (mut distances, mut queue) = (vec![None; neighbours.len()], VecDeque::from([(from, 0)]));
    while let Some((node, distance)) = queue.pop_front() {
        if distances[node].is_none() {
            distances[node] = Some(distance);
            queue.extend(neighbours[node].iter().map(|&next| (next, distance + 1)));
        }
    }
    distances
}

/// A cell of `grid` for each point, keeping their order from left to right and top to bottom.
pub(super) fn snap(points: &[Point], grid: Rect) -> Vec<Pos> {
    let mut cells = vec![Pos::default(); points.len()];
    deal(
        &mut Vec::from_iter(0..points.len()),
        grid,
        points,
        &mut cells,
    );
    cells
}

/// Halves `area`, and gives each half its share of `nodes`.
fn deal(nodes: &mut [usize], area: Rect, points: &[Point], cells: &mut [Pos]) {
    let Rect { x, y, w, h } = area;
    if nodes.is_empty() || w * h == 1 {
        return nodes.iter().for_each(|&node| cells[node] = area.corner());
    }
    let (axis, first, second) = if w > h {
        (
            0,
            Rect::new(x, y, w / 2, h),
            Rect::new(x + w / 2, y, w - w / 2, h),
        )
    } else {
        (
            1,
            Rect::new(x, y, w, h / 2),
            Rect::new(x, y + h / 2, w, h - h / 2),
        )
    };
    nodes.sort_by(|&a, &b| points[a][axis].total_cmp(&points[b][axis]));
    let (part, whole) = ((first.w * first.h) as usize, (w * h) as usize);
    let (before, after) = nodes.split_at_mut((nodes.len() * part + whole / 2) / whole);
    deal(before, first, points, cells);
    deal(after, second, points, cells);
}
