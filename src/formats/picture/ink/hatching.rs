//! The rock round the walls: clusters of parallel strokes, each at an angle to its neighbours.
//!
//! Clusters lie on a jittered honeycomb, and each fills the cell that is nearest to it.

use std::collections::BTreeSet;

use glam::Vec2;
use tiny_skia::PathBuilder;

use super::{
    pens,
    sheet::{Sheet, chance, tile_at},
};
use crate::{
    Pos, Rect,
    formats::picture::figure::{on_circle, through},
};

/// Between the middles of two clusters, in tiles.
const PITCH: f32 = 0.6;
const ROW: f32 = PITCH * 0.866;
/// Between two strokes.
const GAP: f32 = 0.15;
/// How far from a wall the middle of a cluster may lie, at least and at most.
const REACH: [f32; 2] = [0.6, 0.92];
const NEIGHBOURS: [(i32, i32); 6] = [(1, 0), (0, 1), (-1, 1), (-1, 0), (0, -1), (1, -1)];
/// Short paths are quicker to draw than one long one.
const CLUSTERS_PER_PATH: usize = 256;

/// Hatches what lies outside `walls`, each of which has the floor on its right.
pub(super) fn hatch(sheet: &mut Sheet, walls: &[Vec<Vec2>], window: Rect) {
    let mut clusters = BTreeSet::new();
    for wall in walls {
        let mut last = Vec2::INFINITY;
        for (&from, &to) in wall.iter().zip(wall.iter().cycle().skip(1)) {
            let (steps, inward) = ((from.distance(to) * 3.0).ceil(), (to - from).perp());
            for point in (0..steps as u32).map(|step| from.lerp(to, step as f32 / steps)) {
                if point.distance(last) > 0.25 && window.contains(tile_at(point)) {
                    clusters.extend(beside(point, inward.normalize_or_zero()));
                    last = point;
                }
            }
        }
    }
    for some in Vec::from_iter(clusters).chunks(CLUSTERS_PER_PATH) {
        sheet.draw(pens::FINE, |path| {
            some.iter().for_each(|&cell| strokes(path, cell))
        });
    }
}

/// The clusters near a `point` on a wall, but for those that the floor would hide.
fn beside(point: Vec2, inward: Vec2) -> impl Iterator<Item = Pos> {
    let row = (point.y / ROW).round();
    let nearest = Pos::new((point.x / PITCH - row / 2.0).round() as i32, row as i32);
    Rect::at(nearest).grown(2).positions().filter(move |&cell| {
        let away = unmoved(cell) - point;
        // It swells and shrinks over a few tiles, so that no cluster stands alone.
        let swell = || chance(tile_at(point / 2.5))[3].max(0.0);
        let reach = || REACH[0] + (REACH[1] - REACH[0]) * swell();
        away.dot(inward) < 0.25 && away.length() < REACH[1] && away.length() < reach()
    })
}

fn unmoved(cell: Pos) -> Vec2 {
    let (x, y) = (cell.x as f32, cell.y as f32);
    Vec2::new((x + y / 2.0) * PITCH, y * ROW)
}

fn centre(cell: Pos) -> Vec2 {
    unmoved(cell) + Vec2::from_slice(&chance(cell)) * PITCH * 0.2
}

fn strokes(path: &mut PathBuilder, cell: Pos) {
    let [first, second, lean, _] = chance(cell);
    // No two neighbours have the same third of a half turn.
    let along = on_circle(((cell.x - cell.y).rem_euclid(3) as f32 + 0.3 + lean * 0.36) / 6.0);
    let middle = centre(cell);
    let neighbours = NEIGHBOURS.map(|(x, y)| centre(cell + Pos::new(x, y)) - middle);
    for (nth, slip) in [(-1.5, first), (-0.5, second), (0.5, -first), (1.5, lean)] {
        let aside = along.perp() * nth * GAP;
        let (mut back, mut ahead) = (-PITCH, PITCH);
        for neighbour in neighbours {
            let to_border = (neighbour / 2.0 - aside).dot(neighbour) / along.dot(neighbour);
            match along.dot(neighbour) > 0.0 {
                true => ahead = ahead.min(to_border),
                false => back = back.max(to_border),
            }
        }
        if ahead - back > 0.08 {
            let ends = [back + slip * 0.025, ahead + slip * 0.025];
            through(path, ends.map(|end| middle + aside + along * end));
        }
    }
}
