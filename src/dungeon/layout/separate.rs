//! Separation by collision, in a fixed number of steps.
//!
//! Pushing a heap apart from the inside takes more steps the larger the heap is. Here the heap
//! also swells as a whole to the size that it needs, so collisions only settle local crowding.
//! The work is done at the final size, and a step is shown scaled to how far the heap has swelled.

use super::spawn::Body;
use crate::{Cancel, Cancelled};

const STEPS: usize = 16;
/// The heap's size at spawn, over its final size.
const SPAWN_SCALE: f32 = 0.35;
/// The share of the shape that rooms and their padding cover. Denser rooms get no padding.
const PACKING: f64 = 0.55;

/// A body as collisions see it.
#[derive(Clone, Copy)]
struct Collider {
    centre: [f32; 2],
    reach: [f32; 2],
    index: u32,
}

/// Pushes `bodies` apart. `watch`, if given, gets their centres at spawn and after each step.
pub(super) fn separate(
    bodies: &mut [Body],
    density: f64,
    cancel: &Cancel,
    mut watch: Option<&mut Vec<Vec<[f32; 2]>>>,
) -> Result<(), Cancelled> {
    let padding = padding(bodies, density);
    let collider = |(index, body): (u32, &Body)| Collider {
        centre: body.centre,
        reach: body.size.map(|side| (side as f32 + padding) / 2.0),
        index,
    };
    let mut colliders: Vec<Collider> = (0..).zip(bodies.iter()).map(collider).collect();
    for step in 0..=STEPS {
        cancel.check()?;
        if step > 0 {
            collide_all(&mut colliders);
        }
        for collider in &colliders {
            bodies[collider.index as usize].centre = collider.centre;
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

/// One sweep from left to right, which only compares bodies that share some columns.
fn collide_all(colliders: &mut [Collider]) {
    let left = |collider: &Collider| collider.centre[0] - collider.reach[0];
    colliders.sort_by(|a, b| left(a).total_cmp(&left(b)));
    let lefts: Vec<f32> = colliders.iter().map(left).collect();
    for first in 0..colliders.len() {
        let mut body = colliders[first];
        let right = body.centre[0] + body.reach[0];
        let ahead = colliders[first + 1..].iter_mut().zip(&lefts[first + 1..]);
        for (other, _) in ahead.take_while(|&(_, &left)| left < right) {
            collide(&mut body, other);
        }
        colliders[first] = body;
    }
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
