//! Choosing levels that are as unlike one another as can be.

use super::Sample;
use crate::study::stats;

/// The first of `samples`, and then again and again the one furthest from all those chosen.
pub(super) fn varied(samples: &[Sample], count: usize) -> Vec<Sample> {
    let points = points(samples);
    let mut gaps = vec![f64::INFINITY; samples.len()];
    let mut chosen = Vec::new();
    for _ in 0..count.min(samples.len()) {
        let furthest = (0..gaps.len())
            .rev()
            .max_by(|&a, &b| gaps[a].total_cmp(&gaps[b]));
        let furthest = furthest.unwrap_or_default();
        for (gap, point) in gaps.iter_mut().zip(&points) {
            let axes = point.iter().zip(&points[furthest]);
            *gap = gap.min(axes.map(|(a, b)| (a - b).abs()).sum());
        }
        gaps[furthest] = f64::NEG_INFINITY;
        chosen.push(samples[furthest].clone());
    }
    chosen
}

/// Each sample's metrics, in units of their standard deviations.
fn points(samples: &[Sample]) -> Vec<Vec<f64>> {
    let mut points = vec![Vec::new(); samples.len()];
    for (name, _) in samples
        .iter()
        .take(1)
        .flat_map(|sample| sample.metrics.iter())
    {
        let number = |sample: &Sample| sample.metrics.number(name).unwrap_or_default();
        let numbers: Vec<f64> = samples.iter().map(number).collect();
        let deviation = stats::deviation(&numbers);
        if deviation > 1e-9 {
            for (point, number) in points.iter_mut().zip(numbers) {
                point.push(number / deviation);
            }
        }
    }
    points
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Kind, Metrics, Seed, study::explore::Generator};

    #[test]
    fn one_is_taken_from_each_cluster_before_a_second_from_any() {
        let sample = |rooms: u32| {
            let mut metrics = Metrics::default();
            metrics.push("rooms", rooms);
            let generator = Generator::usual(Kind::Cube).into();
            Sample {
                generator,
                seed: Seed(rooms.into()),
                metrics,
            }
        };
        let chosen = varied(&[10, 11, 12, 50, 52, 90, 91].map(sample), 3);
        assert!(chosen.iter().map(|sample| sample.seed.0).eq([10, 91, 50]));
    }
}
