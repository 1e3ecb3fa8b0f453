//! The Wald, or inverse Gaussian, distribution that room areas follow.

use std::f64::consts::{SQRT_2, TAU};

use rand::RngExt;

use crate::seed::Rng;

/// A Wald distribution: many small values, and a long tail of large ones.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Wald {
    /// μ.
    pub mean: f64,
    /// λ.
    pub shape: f64,
}

impl Wald {
    /// The method of Michael, Schucany and Haas, which always takes three draws.
    pub fn sample(self, rng: &mut Rng) -> f64 {
        let radius = (-2.0 * libm::log(1.0 - rng.random::<f64>())).sqrt();
        let normal = radius * libm::cos(TAU * rng.random::<f64>());
        let half = self.mean * normal * normal / (2.0 * self.shape);
        // The two roots are the mean over and times this, which loses no precision in the tail.
        let ratio = 1.0 + half + (half * (half + 2.0)).sqrt();
        if rng.random::<f64>() * (1.0 + ratio) < ratio {
            self.mean / ratio
        } else {
            self.mean * ratio
        }
    }

    /// The probability density at `x`.
    #[cfg(any(feature = "editor", test))]
    pub fn density(self, x: f64) -> f64 {
        if x <= 0.0 {
            return 0.0;
        }
        let stray = (x - self.mean) / self.mean;
        (self.shape / (TAU * x * x * x)).sqrt() * libm::exp(-self.shape * stray * stray / (2.0 * x))
    }

    /// The probability of a value up to `x`, which must be positive.
    pub fn cumulative(self, x: f64) -> f64 {
        let normal = |z: f64| libm::erfc(-z / SQRT_2) / 2.0;
        let root = (self.shape / x).sqrt();
        normal(root * (x / self.mean - 1.0))
            + libm::exp(2.0 * self.shape / self.mean) * normal(-root * (x / self.mean + 1.0))
    }

    /// The Kolmogorov-Smirnov distance of `sample` from this distribution.
    pub fn distance(self, mut sample: Vec<f64>) -> f64 {
        sample.sort_by(f64::total_cmp);
        let count = sample.len() as f64;
        let gap = |(rank, &x): (usize, &f64)| {
            let below = self.cumulative(x) - rank as f64 / count;
            below.max(1.0 / count - below)
        };
        sample.iter().enumerate().map(gap).fold(0.0, f64::max)
    }
}
