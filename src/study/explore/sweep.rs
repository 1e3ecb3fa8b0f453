//! Measuring many levels, over seeds or over the values of one setting.

use std::{ops::Range, sync::Arc};

use super::{Generator, Sample, Setting};
use crate::{
    Cancelled, Seed,
    study::{Progress, stats},
};

/// The most values of a setting that a sweep tries.
const SWEEP_STEPS: usize = 11;

/// Measures the seeds that lie `steps` after `first`, on every core.
pub(crate) fn sample_seeds(
    generator: &Arc<Generator>,
    first: Seed,
    steps: Range<u32>,
    progress: &Progress,
) -> Result<Vec<Result<Sample, String>>, Cancelled> {
    let samples = progress.map(steps.len() as u32, |index| {
        let seed = first.offset((steps.start + index).into());
        Sample::measure(generator.clone(), seed, &progress.cancel)
    });
    // Work that was cut off looks like settings that cannot be met.
    progress.cancel.check().and(samples)
}

/// Measures `seeds` levels at each of several values of `setting`, and reports each value's samples.
pub(crate) fn sweep(
    base: &Generator,
    setting: Setting,
    (first, seeds): (Seed, u32),
    progress: &Progress,
    mut report: impl FnMut(Vec<Sample>),
) -> Result<(), Cancelled> {
    let values = setting
        .range()
        .step_by(setting.range().count().div_ceil(SWEEP_STEPS));
    progress.expect(values.clone().count() as u64 * u64::from(seeds));
    for (value, from) in values.zip((0..).step_by(seeds as usize)) {
        let mut generator = base.clone();
        setting.set(&mut generator, value);
        let samples = sample_seeds(&Arc::new(generator), first, from..from + seeds, progress)?;
        report(samples.into_iter().flatten().collect());
    }
    Ok(())
}

/// How a metric varies at one value of a setting.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Spread {
    pub value: u32,
    pub mean: f64,
    pub least: f64,
    pub most: f64,
}

/// Sums up the samples of a [`sweep`].
pub(crate) fn spreads(samples: &[Sample], setting: Setting, metric: &str) -> Vec<Spread> {
    let spread = |group: &[Sample]| {
        let numbers = || {
            group
                .iter()
                .filter_map(|sample| sample.metrics.number(metric))
        };
        Some(Spread {
            value: setting.get(&group[0].generator)?,
            mean: stats::mean(numbers()),
            least: numbers().reduce(f64::min)?,
            most: numbers().reduce(f64::max)?,
        })
    };
    samples
        .chunk_by(|a, b| a.generator == b.generator)
        .filter_map(spread)
        .collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Kind, study::explore::table};

    #[test]
    fn a_sweep_shows_what_its_setting_does() {
        let (mut samples, progress) = (Vec::new(), Progress::default());
        let base = Generator::usual(Kind::Cube);
        sweep(
            &base,
            Setting::Difficulty,
            (Seed(1), 2),
            &progress,
            |more| samples.extend(more),
        )
        .unwrap();
        let soldiers = spreads(&samples, Setting::Difficulty, "soldiers");
        assert!(
            soldiers
                .iter()
                .map(|at| (at.value, at.mean))
                .eq((1..=10).map(|n| (n, f64::from(n))))
        );
        assert_eq!((progress.done(), progress.total()), (20, 20));

        let csv = table("", &samples[..2], |name| name == "karma")
            .to_csv()
            .unwrap();
        assert_eq!(csv, b"seed,set_difficulty,karma\n1,1,16\n2,1,16\n");
    }
}
