//! A level's figures, and tables of them.

use std::sync::Arc;

use super::{Generator, Setting};
use crate::{
    Cancel, Level, Metric, Metrics, Seed,
    progress::Work,
    study::{Cell, Table},
};

/// A level's figures. The level itself is made again when it is wanted, so thousands fit in memory.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Sample {
    pub generator: Arc<Generator>,
    pub seed: Seed,
    pub metrics: Metrics,
}

impl Sample {
    /// Fails with the reason why the settings cannot be met.
    pub fn measure(generator: Arc<Generator>, seed: Seed, cancel: &Cancel) -> Result<Self, String> {
        let metrics = generator.make(seed, cancel)?.metrics_within(Work::brief());
        Ok(Self {
            generator,
            seed,
            metrics,
        })
    }

    pub fn level(&self, cancel: &Cancel) -> Result<Level, String> {
        self.generator.make(self.seed, cancel)
    }
}

/// A row for each sample: its seed, its settings, and the metrics that `shows` accepts.
pub(crate) fn table(title: &str, samples: &[Sample], shows: impl Fn(&str) -> bool) -> Table {
    let settings = samples
        .first()
        .map(|sample| Setting::of(&sample.generator))
        .unwrap_or_default();
    let mut metrics = Vec::new();
    for (name, _) in samples.iter().flat_map(|sample| sample.metrics.iter()) {
        if shows(name) && !metrics.contains(&name) {
            metrics.push(name);
        }
    }
    let names = settings.iter().map(|setting| setting.column());
    let columns: Vec<_> = ["seed"]
        .into_iter()
        .chain(names)
        .chain(metrics.iter().copied())
        .collect();
    let mut table = Table::new(title, &columns);
    for sample in samples {
        let values = settings
            .iter()
            .map(|setting| Cell::from(setting.get(&sample.generator)));
        let figure = |&wanted: &&str| {
            let found = sample.metrics.iter().find(|&(name, _)| name == wanted);
            Cell::Figure(found.map_or(Metric::Missing, |(_, figure)| figure))
        };
        table.push(
            [Cell::text(sample.seed)]
                .into_iter()
                .chain(values)
                .chain(metrics.iter().map(figure)),
        );
    }
    table
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Kind;

    #[test]
    fn a_sample_gives_back_the_level_that_it_measured() {
        for kind in [Kind::Dungeon, Kind::Cube, Kind::World] {
            let (generator, cancel) = (Generator::usual(kind), Cancel::default());
            let sample = Sample::measure(Arc::new(generator.clone()), Seed(3), &cancel).unwrap();
            let level = sample.level(&cancel).unwrap();
            assert_eq!(level.metrics(), sample.metrics);
            assert_eq!(Generator::of(&level), generator);
        }
    }
}
