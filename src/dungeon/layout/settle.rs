//! The end of separation: each room takes the nearest free cells, so that none can overlap.

use std::cmp::Reverse;

use super::{ground::Ground, spawn::Cloud};
use crate::{Pos, Rect};

/// The cells left free above and to the left of the rooms, for corridors to go round by.
pub(super) const MARGIN: i32 = 2;

/// The cells of each body, and where the cloud's origin lies among them. `held` cells stay free.
pub(super) fn settle(cloud: &Cloud, held: &[Rect]) -> (Vec<Rect>, Pos) {
    let mut rects: Vec<Rect> = (cloud.bodies.iter())
        .map(|body| {
            let corner = |axis: usize| (body.centre[axis] - body.size[axis] as f32 / 2.0).round();
            let [w, h] = body.size;
            Rect::new(corner(0) as i32, corner(1) as i32, w, h)
        })
        .collect();
    let mut order: Vec<usize> = (0..rects.len()).collect();
    order.sort_by_key(|&index| Reverse(rects[index].area()));

    let mut ground = Ground::new(i32::MIN);
    for &index in &order {
        let normal = |axis: usize| {
            let radius = cloud.radii[axis];
            f64::from(cloud.bodies[index].centre[axis]) / (radius * radius)
        };
        rects[index] = ground.place(rects[index], [normal(0), normal(1)]);
    }

    let origin = origin(&rects, held);
    for rect in &mut rects {
        *rect = rect.moved(origin);
    }
    if !held.is_empty() {
        make_way(&mut rects, held);
    }
    (rects, origin)
}

/// The shift that brings the rooms to the map's corner, or as far from it as reaches `held`.
pub(super) fn origin(rects: &[Rect], held: &[Rect]) -> Pos {
    let bounds = |rects: &[Rect]| (rects.iter().copied().reduce(Rect::union)).unwrap_or_default();
    let (cloud, aim) = (bounds(rects), bounds(held).centre());
    let corner = Pos::new(
        (aim.x - cloud.w * 3 / 4).max(MARGIN),
        (aim.y - cloud.h * 3 / 4).max(MARGIN),
    );
    corner - cloud.corner()
}

/// Moves the rooms that lie on `held` cells.
fn make_way(rects: &mut [Rect], held: &[Rect]) {
    let mut ground = Ground::new(MARGIN);
    for &rect in held {
        ground.claim(rect);
    }
    let (staying, moving): (Vec<_>, Vec<_>) =
        rects.iter_mut().partition(|rect| ground.is_free(**rect));
    for rect in staying {
        ground.claim(*rect);
    }
    for rect in moving {
        *rect = ground.place(*rect, [1.0, 1.0]);
    }
}
