//! Separation by collision, in a fixed number of steps.
//!
//! Pushing a heap apart from the inside takes more steps the larger the heap is. Here the heap
//! also swells as a whole to the size that it needs, so collisions only settle local crowding.
//! The work is done at the final size, and a step is shown scaled to how far the heap has swelled.

use super::spawn::Body;
use crate::{Cancel, Cancelled};

const STEPS: usize = 16;
/// How many steps one list of close pairs serves for.
const STEPS_PER_SEARCH: usize = 4;
/// How far, in cells, a body is expected to move in that time.
const SLACK: f32 = 1.0;
/// The height of the strips that close pairs are sought in, in cells.
const STRIP: f32 = 24.0;
/// The heap's size at spawn, over its final size.
const SPAWN_SCALE: f32 = 0.35;
/// The share of the shape that rooms and their padding cover. Denser rooms get no padding.
const PACKING: f64 = 0.55;

/// A body as collisions see it.
#[derive(Clone, Copy)]
struct Collider {
    centre: [f32; 2],
    reach: [f32; 2],
}

/// Pushes `bodies` apart. `watch`, if given, gets their centres at spawn and after each step.
pub(super) fn separate(
    bodies: &mut [Body],
    density: f64,
    cancel: &Cancel,
    mut watch: Option<&mut Vec<Vec<[f32; 2]>>>,
) -> Result<(), Cancelled> {
    let padding = padding(bodies, density);
    let collider = |body: &Body| Collider {
        centre: body.centre,
        reach: body.size.map(|side| (side as f32 + padding) / 2.0),
    };
    let mut colliders: Vec<Collider> = bodies.iter().map(collider).collect();
    let mut pairs = Vec::new();
    for step in 0..=STEPS {
        cancel.check()?;
        if step % STEPS_PER_SEARCH == 1 {
            pairs = close_pairs(&colliders);
        }
        for &pair in &pairs {
            if let Ok([a, b]) = colliders.get_disjoint_mut(pair) {
                collide(a, b);
            }
        }
        for (body, collider) in bodies.iter_mut().zip(&colliders) {
            body.centre = collider.centre;
        }
        if let Some(frames) = &mut watch {
            let left = 1.0 - step as f32 / STEPS as f32;
            let scale = 1.0 - (1.0 - SPAWN_SCALE) * left * left;
            let shown = |body: &Body| body.centre.map(|at| at * scale);
            frames.push(bodies.iter().map(shown).collect());
        }
    }
    Ok(())
}

/// The gap that spaces the rooms evenly: the p for which Σ (w + p)(h + p) is the area to cover.
fn padding(bodies: &[Body], density: f64) -> f32 {
    let sum = |term: fn([i32; 2]) -> i32| -> f64 {
        bodies.iter().map(|body| f64::from(term(body.size))).sum()
    };
    let (count, sides) = (bodies.len() as f64, sum(|[w, h]| w + h));
    let spare = sum(|[w, h]| w * h) * (PACKING / density - 1.0).max(0.0);
    (((sides * sides + 4.0 * count * spare).sqrt() - sides) / (2.0 * count)) as f32
}

/// The pairs that lie close enough to collide in the next few steps. Each strip of the map is
/// swept from left to right, so a body is only compared with its neighbours.
fn close_pairs(colliders: &[Collider]) -> Vec<[usize; 2]> {
    let strip_of = |y: f32| (y / STRIP).floor() as i32;
    let span = |index: usize, axis: usize| {
        let Collider { centre, reach } = colliders[index];
        [-1.0, 1.0].map(|side| centre[axis] + side * (reach[axis] + SLACK))
    };
    let mut entries = Vec::new();
    for index in 0..colliders.len() {
        let [top, bottom] = span(index, 1).map(strip_of);
        entries.extend((top..=bottom).map(|strip| (strip, span(index, 0)[0], index)));
    }
    entries.sort_by(|a, b| a.0.cmp(&b.0).then(a.1.total_cmp(&b.1)));
    let mut pairs = Vec::new();
    for (rank, &(strip, _, a)) in entries.iter().enumerate() {
        let ([_, right], [top, bottom]) = (span(a, 0), span(a, 1));
        let ahead = entries[rank + 1..].iter();
        for &(_, _, b) in ahead.take_while(|other| other.0 == strip && other.1 < right) {
            let [other_top, other_bottom] = span(b, 1);
            // A pair that shares several strips counts in the first.
            if other_top < bottom && top < other_bottom && strip_of(top.max(other_top)) == strip {
                pairs.push([a, b]);
            }
        }
    }
    pairs
}

/// Parts two bodies along the axis on which they overlap least. The smaller gives more ground.
#[inline]
fn collide(a: &mut Collider, b: &mut Collider) {
    let depth =
        |axis: usize| a.reach[axis] + b.reach[axis] - (b.centre[axis] - a.centre[axis]).abs();
    if depth(1) <= 0.0 || depth(0) <= 0.0 {
        return;
    }
    let axis = usize::from(depth(1) < depth(0));
    let push = depth(axis).copysign(b.centre[axis] - a.centre[axis]);
    let (mass_a, mass_b) = (a.reach[0] * a.reach[1], b.reach[0] * b.reach[1]);
    let share = mass_b / (mass_a + mass_b);
    a.centre[axis] -= push * share;
    b.centre[axis] += push * (1.0 - share);
}
