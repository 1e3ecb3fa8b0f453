//! Searching seeds and settings for levels that meet a designer's target.
//!
//! Each round tries new seeds, on small changes to the settings that came nearest in the round
//! before. A lucky seed leads for one round only, so the search follows the settings, not the luck.

use std::sync::Arc;

use rand::RngExt;

use super::{Generator, Sample, Setting, variety::varied};
use crate::{
    Cancelled, Seed,
    seed::{Draw, Rng},
    study::{Condition, Progress, stats},
};

/// Fixed, so that the result is the same on any number of threads.
const ROUND: u32 = 24;
const PARENTS: usize = 5;
const TURN_CHANCE: f64 = 0.45;
/// The largest change of a setting, as a share of its range.
const WIDEST_TURN: f64 = 0.3;
/// The search finds this many matches for each that it keeps, to choose a varied set from.
const SURPLUS: usize = 2;
/// What failing a condition costs, however narrowly, in standard deviations of its metric.
const COST_OF_FAILING: f64 = 0.25;

#[derive(Clone, Debug)]
pub(crate) struct Search {
    pub base: Generator,
    pub target: Vec<Condition>,
    /// The settings that it may change. With none, it tries seeds only.
    pub settings: Vec<Setting>,
    /// Level `n` of the search has the seed `n` after this.
    pub first: Seed,
    pub count: usize,
    /// The most levels that it may make.
    pub tries: u32,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Findings {
    pub tried: u32,
    /// A varied set that meets the target, of no more than the count asked for.
    pub matches: Vec<Sample>,
    /// The nearest of the rest, nearest first, to make up that count.
    pub nearest: Vec<Sample>,
}

impl Search {
    pub const USUAL_TRIES: u32 = 2000;

    /// Tells `report` the findings after each round.
    pub fn run(
        &self,
        progress: &Progress,
        mut report: impl FnMut(&Findings),
    ) -> Result<Findings, Cancelled> {
        let mut rng = self.first.stream("search");
        let (mut matches, mut nearest) = (Vec::new(), Vec::new());
        let (mut parents, mut scales) = (vec![Arc::new(self.base.clone())], None);
        let mut findings = Findings::default();
        progress.expect(self.tries.into());
        while findings.tried < self.tries && matches.len() < self.count * SURPLUS {
            let size = ROUND.min(self.tries - findings.tried);
            let mut round = self.round(&parents, findings.tried, size, &mut rng, progress)?;
            findings.tried += size;
            if round.is_empty() {
                continue;
            }
            let scales: &Vec<f64> = scales.get_or_insert_with(|| self.scales(&round));
            let by_miss =
                |a: &Sample, b: &Sample| self.miss(a, scales).total_cmp(&self.miss(b, scales));
            round.sort_by(by_miss);
            let met = round.partition_point(|sample| self.miss(sample, scales) == 0.0);
            parents = round
                .iter()
                .take(met.max(PARENTS))
                .map(|sample| sample.generator.clone())
                .collect();
            matches.extend(round.drain(..met));
            nearest.append(&mut round);
            nearest.sort_by(by_miss);
            nearest.truncate(self.count.saturating_sub(matches.len()));
            findings.matches = matches.iter().take(self.count).cloned().collect();
            findings.nearest.clone_from(&nearest);
            report(&findings);
        }
        findings.matches = varied(&matches, self.count);
        Ok(findings)
    }

    /// The levels that could be made, of `size` attempts.
    fn round(
        &self,
        parents: &[Arc<Generator>],
        tried: u32,
        size: u32,
        rng: &mut Rng,
        progress: &Progress,
    ) -> Result<Vec<Sample>, Cancelled> {
        let children: Vec<_> = (0..size).map(|_| self.child(parents, rng)).collect();
        let samples = progress.map(size, |index| {
            let seed = self.first.offset((tried + index).into());
            Sample::measure(children[index as usize].clone(), seed, &progress.cancel)
        })?;
        progress.cancel.check()?;
        Ok(samples.into_iter().flatten().collect())
    }

    fn child(&self, parents: &[Arc<Generator>], rng: &mut Rng) -> Arc<Generator> {
        let mut child = Generator::clone(&parents[rng.below(parents.len())]);
        for &setting in self.settings.iter().filter(|it| it.bears_on(&self.base)) {
            // No keys means no locks, which is a choice of game and not a matter of degree.
            let is_off = setting == Setting::Keys && setting.get(&child) == Some(0);
            if rng.random_bool(TURN_CHANCE) && !is_off {
                let (least, most) = setting.range().into_inner();
                let now = setting.get(&child).unwrap_or(least.midpoint(most));
                let reach = (f64::from(most - least) * WIDEST_TURN).ceil() as i32;
                let next = now.saturating_add_signed(rng.random_range(-reach..=reach));
                setting.set(&mut child, next.clamp(least.min(now), most.max(now)));
            }
        }
        Arc::new(child)
    }

    /// The usual spread of each condition's metric, which makes their gaps comparable.
    fn scales(&self, samples: &[Sample]) -> Vec<f64> {
        let scale = |condition: &Condition| {
            let numbers = samples
                .iter()
                .filter_map(|sample| sample.metrics.number(&condition.metric));
            let deviation = stats::deviation(&numbers.collect::<Vec<_>>());
            if deviation > 0.0 { deviation } else { 1.0 }
        };
        self.target.iter().map(scale).collect()
    }

    /// Zero if `sample` meets the target, and larger the further it falls short.
    fn miss(&self, sample: &Sample, scales: &[f64]) -> f64 {
        let conditions = self.target.iter().zip(scales);
        let failed = conditions.filter(|(condition, _)| !condition.is_met(&sample.metrics));
        failed.fold(0.0, |sum, (condition, scale)| {
            let number = sample
                .metrics
                .number(&condition.metric)
                .unwrap_or(f64::INFINITY);
            sum + COST_OF_FAILING + (number - condition.value).abs() / scale
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Kind;

    #[test]
    fn a_cancelled_search_stops_after_its_round() {
        let search = Search {
            base: Generator::usual(Kind::Cube),
            target: vec!["par>=99".parse().unwrap()],
            settings: Vec::new(),
            first: Seed(1),
            count: 3,
            tries: u32::MAX,
        };
        let progress = Progress::default();
        assert_eq!(
            search.run(&progress, |_| progress.cancel.cancel()),
            Err(Cancelled)
        );
        assert_eq!(progress.done(), u64::from(ROUND));
    }
}
