//! The course of a winding tunnel.

use std::f64::consts::{PI, TAU};

use glam::DVec2;

use crate::Pos;

/// The tiles from one swing to the next on the same side.
const WAVELENGTH: f64 = 11.0;
/// The farthest that a tunnel swings from its curve.
const SWING: f64 = 1.9;

/// Tiles that lead step by step from the first point of `line` to the last. They follow the
/// Bézier curve of the four, and swing about it.
pub(super) fn course(line: [Pos; 4]) -> Vec<Pos> {
    let length: u32 = line.array_windows().map(|[a, b]| a.manhattan(*b)).sum();
    let [a, b, c, d] = line.map(Pos::as_dvec2);
    let aside = (d - a).perp().normalize_or_zero();
    let swing = SWING.min(f64::from(length) / 4.0);
    // Its place sets its phase, so that a tunnel is known before it is chosen.
    let phase = f64::from(line[0].x * 5 + line[3].y * 3);
    let mut tiles = vec![line[0]];
    for step in 1..=length {
        let t = f64::from(step) / f64::from(length);
        let curve =
            (a.lerp(b, t).lerp(b.lerp(c, t), t)).lerp(b.lerp(c, t).lerp(c.lerp(d, t), t), t);
        let wave = libm::sin(phase + TAU * f64::from(step) / WAVELENGTH) * libm::sin(PI * t);
        let DVec2 { x, y } = (curve + aside * swing * wave).round();
        walk_to(Pos::new(x as i32, y as i32), &mut tiles);
    }
    tiles
}

/// Leads `tiles` on to `goal`, and cuts out each nub that a turn would leave behind.
fn walk_to(goal: Pos, tiles: &mut Vec<Pos>) {
    while let Some(&last) = tiles.last().filter(|&&last| last != goal) {
        let steps = last.neighbours().into_iter();
        let next = steps.min_by_key(|pos| pos.manhattan(goal)).unwrap_or(goal);
        let recent = tiles.len().saturating_sub(4)..tiles.len();
        let touched = recent
            .into_iter()
            .find(|&at| tiles[at].manhattan(next) <= 1);
        tiles.truncate(touched.map_or(tiles.len(), |at| at + 1));
        if tiles.last() != Some(&next) {
            tiles.push(next);
        }
    }
}
