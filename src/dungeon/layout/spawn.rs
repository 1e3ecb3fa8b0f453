//! The first stage: rooms of random size, heaped in a shape.

use std::{cmp::Reverse, f64::consts::PI};

use rand::RngExt;

use super::{MainRooms, Parameters, Shape};
use crate::{Rect, Seed, seed::Rng};

/// The longest side of a generated room, in cells.
const LONGEST: i32 = 32;
/// A ring's inner radius over its outer.
const HOLE: f64 = 0.62;
/// How much longer a line is than a rectangle of the same aspect.
const LINE_STRETCH: f64 = 5.0;

/// A room that is not yet on the lattice. Lengths are in cells.
#[derive(Clone, Copy, Debug)]
pub(super) struct Body {
    /// The area that was drawn for it, in tiles, before rounding.
    pub area: f64,
    pub size: [i32; 2],
    pub centre: [f32; 2],
}

impl Body {
    /// Its floor, in tiles about the origin.
    pub fn tiles(&self) -> Rect {
        let [w, h] = self.size.map(|cells| 2 * cells - 1);
        let [x, y] = self.centre.map(|at| (2.0 * at).round() as i32);
        Rect::new(x - w / 2, y - h / 2, w, h)
    }
}

/// The spawned rooms, about the origin.
pub(super) struct Cloud {
    pub bodies: Vec<Body>,
    /// Half the width and height of the shape that the separated rooms will fill.
    pub radii: [f64; 2],
}

impl Cloud {
    pub fn spawn(parameters: &Parameters, seed: Seed) -> Self {
        let (mut sizes, mut places) = (seed.stream("room sizes"), seed.stream("room places"));
        let mut bodies: Vec<Body> = (0..parameters.rooms)
            .map(|_| sized_body(parameters, &mut sizes))
            .collect();
        let cells = bodies.iter().map(|body| body.size[0] * body.size[1]);
        let radii = radii(parameters, cells.map(f64::from).sum());
        let mut by_size: Vec<&mut Body> = bodies.iter_mut().collect();
        by_size.sort_by(|a, b| b.area.total_cmp(&a.area));
        let points = points(parameters, &mut places).filter(|&at| is_in(parameters.shape, at));
        for (body, [x, y]) in by_size.into_iter().zip(points) {
            body.centre = [(x * radii[0]) as f32, (y * radii[1]) as f32];
        }
        Self { bodies, radii }
    }

    /// The largest bodies. The `held` main rooms count towards the number wanted.
    pub fn main_rooms(&self, parameters: &Parameters, held: usize) -> Vec<usize> {
        let bodies = &self.bodies;
        let count = match parameters.main_rooms {
            MainRooms::Largest(count) => (count as usize).saturating_sub(held).max(1),
            MainRooms::Above(threshold) => {
                let least = threshold * parameters.mean_area;
                let is_large = |body: &&Body| f64::from(body.tiles().area()) >= least;
                bodies.iter().filter(is_large).count().max(2)
            }
        };
        let mut order: Vec<usize> = (0..bodies.len()).collect();
        // The bits of a positive float rise with it.
        order.sort_by_key(|&i| Reverse((bodies[i].tiles().area(), bodies[i].area.to_bits())));
        order.truncate(count);
        order
    }

    /// A side, in tiles, that a map made with `parameters` will not reach.
    pub fn generous_side(parameters: &Parameters) -> i32 {
        let side = parameters.mean_area.sqrt() / 2.0 + 1.0;
        let [x, y] = radii(parameters, side * side * f64::from(parameters.rooms));
        (4.4 * x.max(y)) as i32 + 8 * LONGEST
    }
}

fn sized_body(parameters: &Parameters, rng: &mut Rng) -> Body {
    let area = parameters.wald().sample(rng);
    let stray = libm::pow(parameters.aspect_range, 2.0 * rng.random::<f64>() - 1.0);
    let aspect = parameters.room_aspect * stray;
    // A side of n cells is 2n - 1 tiles of floor.
    let cells = |tiles: f64| (((tiles + 1.0) / 2.0).round() as i32).clamp(2, LONGEST);
    Body {
        area,
        size: [cells((area / aspect).sqrt()), cells((area * aspect).sqrt())],
        centre: [0.0; 2],
    }
}

/// The radii at which rooms that total `cells` cover the shape at the wanted density.
fn radii(parameters: &Parameters, cells: f64) -> [f64; 2] {
    let aspect = parameters.map_aspect;
    let (unit_area, aspect) = match parameters.shape {
        Shape::Ellipse => (PI, aspect),
        Shape::Rectangle => (4.0, aspect),
        Shape::Ring => (PI * (1.0 - HOLE * HOLE), aspect),
        Shape::Line if aspect > 1.0 => (4.0, aspect * LINE_STRETCH),
        Shape::Line => (4.0, aspect / LINE_STRETCH),
    };
    let product = cells / parameters.density / unit_area;
    [(product / aspect).sqrt(), (product * aspect).sqrt()]
}

/// Random points from -1 to 1, of which any first few are spread evenly. The largest rooms take
/// the first, so that main rooms fill the shape and do not bunch in one corner of it.
fn points(parameters: &Parameters, rng: &mut Rng) -> impl Iterator<Item = [f64; 2]> {
    // Roberts's R2 sequence, shaken by about half the distance between main rooms.
    const STRIDE: [f64; 2] = [0.754_877_666_246_692_7, 0.569_840_290_998_053_2];
    let shake = 1.6 / f64::from(parameters.rooms).sqrt();
    let first: [f64; 2] = [rng.random(), rng.random()];
    (0_u32..).map(move |index| {
        [0, 1].map(|axis| {
            let at = first[axis] + STRIDE[axis] * f64::from(index) + shake * rng.random::<f64>();
            2.0 * at.fract() - 1.0
        })
    })
}

/// Whether a point lies in the shape with radii of 1.
fn is_in(shape: Shape, [x, y]: [f64; 2]) -> bool {
    let squared = x * x + y * y;
    match shape {
        Shape::Ellipse => squared <= 1.0,
        Shape::Ring => (HOLE * HOLE..=1.0).contains(&squared),
        Shape::Rectangle | Shape::Line => true,
    }
}
