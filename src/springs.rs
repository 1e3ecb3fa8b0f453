//! Placing a graph in the plane, so that its nodes keep given distances.
//!
//! The method is Zheng, Pawar and Goodman's, *Graph Drawing by Stochastic Gradient Descent*.

use crate::seed::{Draw, Rng};

pub(crate) type Point = [f64; 2];

/// Two nodes, and the distance that they should keep. Neighbours are about 1 apart.
pub(crate) type Spring = (usize, usize, f64);

#[derive(Clone, Copy)]
pub(crate) struct Effort {
    pub rounds: u32,
    /// Springs up to this long pull with all their strength at first. A short reach keeps the
    /// rough shape that the points have.
    pub reach: f64,
}

/// Moves the `points` that are not fixed until the `springs` are about at rest.
pub(crate) fn relax(
    points: &mut [Point],
    springs: &mut [Spring],
    Effort { rounds, reach }: Effort,
    is_fixed: impl Fn(usize) -> bool,
    rng: &mut Rng,
) {
    let lengths = springs.iter().map(|&(_, _, length)| length);
    let longest = lengths.fold(1.0, f64::max).min(reach);
    let mut step = longest * longest;
    let cooling = libm::pow(0.1 / step, 1.0 / f64::from(rounds - 1));
    for _ in 0..rounds {
        rng.shuffle(springs);
        for &(a, b, length) in &*springs {
            let gap = [0, 1].map(|axis| points[a][axis] - points[b][axis]);
            let distance = (gap[0] * gap[0] + gap[1] * gap[1]).sqrt().max(1e-9);
            let pull = (step / (length * length)).min(1.0) * (distance - length) / (2.0 * distance);
            for (node, pull) in [(a, -pull), (b, pull)] {
                if !is_fixed(node) {
                    points[node][0] += pull * gap[0];
                    points[node][1] += pull * gap[1];
                }
            }
        }
        step *= cooling;
    }
}
