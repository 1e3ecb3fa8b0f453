//! What both methods of scattering are given, and what they share.

use super::field::{Field, Spot};
use crate::{
    Cancel,
    seed::{Draw, Rng},
};

/// A batch that has been checked, in the field's own terms.
pub(super) struct Task<'a> {
    pub field: &'a Field,
    pub slots: Vec<Spot>,
    pub fixed: Vec<Spot>,
    pub count: usize,
    pub multiplier: f64,
    pub cancel: &'a Cancel,
}

/// The multiplier that is most even for `count` objects: the paper's Equation 2.
pub(crate) fn even_multiplier(count: usize) -> f64 {
    // The curve was fitted from five objects up, and explodes below that.
    let count = count.max(5) as f64;
    2.45 + 7_045_779.0 / (1.0 + libm::pow(count / 0.02, 2.71))
}

/// `count` of the `pool`, or all of it if it is smaller, chosen at random.
pub(super) fn sample<'a, T>(pool: &'a mut [T], count: usize, rng: &mut Rng) -> &'a [T] {
    let count = count.min(pool.len());
    for next in 0..count {
        pool.swap(next, next + rng.below(pool.len() - next));
    }
    &pool[..count]
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_multiplier_follows_the_published_curve_and_stays_in_range() {
        for (count, published) in [(6, 3.81), (10, 2.79), (20, 2.50)] {
            assert!((even_multiplier(count) - published).abs() < 0.01);
        }
        assert!(even_multiplier(1) < 5.0);
    }
}
