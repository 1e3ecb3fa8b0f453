//! Bias, fun, challenge, satisfyingness and boredom, which together make interestingness.

use crate::{
    Metrics,
    logic::{
        Weights,
        search::{Logic, Placement, Playthrough, Spheres},
    },
};

/// How a finishable filling plays. Each share runs from 0 to 1.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Interest {
    /// How unevenly the keys are spread over the spheres.
    pub bias: f64,
    /// Whether keys crowd toward the end, rather than the beginning.
    pub leans_late: bool,
    /// The share of the game in which locations come at one a step or faster.
    pub fun: f64,
    /// The share of keys that come neither too soon nor too late after the last.
    pub challenge: f64,
    /// The share of keys that open at least their part of the world, and at least one location.
    pub satisfyingness: f64,
    /// The share of regions that are visited more often than the mean.
    pub boredom: f64,
    pub spheres: usize,
    pub steps: usize,
}

impl Interest {
    /// The names of [`Self::shares`].
    pub const NAMES: [&str; 6] = [
        "bias",
        "fun",
        "challenge",
        "satisfyingness",
        "boredom",
        "interestingness",
    ];

    pub fn of(
        logic: &Logic,
        placement: &Placement,
        spheres: &Spheres,
        played: &Playthrough,
    ) -> Self {
        let (keys, locations) = (logic.key_count().max(1), logic.locations.len() as u32);
        let surpluses = surpluses(logic, placement, spheres);
        let half = surpluses.len() / 2;
        let (early, late) = (&surpluses[..half], &surpluses[surpluses.len() - half..]);
        // Where keys outnumber the closed locations, one that opens nothing must not count.
        let fair_share = ((locations - played.open_at_start) / keys).max(1);
        Self {
            bias: surpluses.iter().map(|surplus| surplus.abs()).sum::<f64>()
                / surpluses.len() as f64,
            leans_late: early.iter().sum::<f64>() < late.iter().sum(),
            fun: fun(played),
            challenge: challenge(played, locations, keys),
            satisfyingness: share(played.finds.iter().map(|find| find.opened >= fair_share)),
            boredom: boredom(played, logic.regions.len()),
            spheres: surpluses.len(),
            steps: played.steps.len(),
        }
    }

    /// The weighted mean of the five parts, each turned so that more is better.
    pub fn score(&self, weights: Weights) -> f64 {
        let parts = [
            1.0 - self.bias,
            self.fun,
            self.challenge,
            self.satisfyingness,
            1.0 - self.boredom,
        ];
        let weights = weights.as_array();
        let total: f64 = weights.iter().map(|weight| weight.abs()).sum();
        let weighted: f64 = parts
            .iter()
            .zip(weights)
            .map(|(part, weight)| part * weight)
            .sum();
        if total > 0.0 { weighted / total } else { 0.0 }
    }

    pub fn interestingness(&self) -> f64 {
        self.score(Weights::default())
    }

    pub fn shares(&self) -> [f64; 6] {
        [
            self.bias,
            self.fun,
            self.challenge,
            self.satisfyingness,
            self.boredom,
            self.interestingness(),
        ]
    }

    pub fn report(interest: Option<Self>, metrics: &mut Metrics) {
        for (index, name) in Self::NAMES.into_iter().enumerate() {
            metrics.push(name, interest.map(|interest| interest.shares()[index]));
        }
        metrics.push(
            "bias_toward_end",
            interest.map(|interest| interest.leans_late),
        );
    }
}

/// For each sphere, its share of the keys and the goal, less its share of the locations.
fn surpluses(logic: &Logic, placement: &Placement, spheres: &Spheres) -> Vec<f64> {
    let majors: u32 = logic
        .items
        .iter()
        .filter(|item| item.is_major())
        .map(|item| item.pooled)
        .sum();
    let surplus = |sphere: &[_]| {
        let found = sphere
            .iter()
            .filter_map(|&at| logic.major_at(placement, at))
            .count();
        found as f64 / f64::from(majors) - sphere.len() as f64 / logic.locations.len() as f64
    };
    spheres.iter().map(surplus).collect()
}

fn fun(played: &Playthrough) -> f64 {
    let exploring = played.steps.iter().filter(|step| !step.is_dashing);
    let checked: Vec<u32> = exploring.map(|step| step.checked).collect();
    share(rolling_means(&checked, 5).map(|mean| mean >= 1.0))
}

fn challenge(played: &Playthrough, locations: u32, keys: u32) -> f64 {
    let steps = || played.finds.iter().map(|find| find.step);
    let gaps: Vec<u32> = steps()
        .zip([0].into_iter().chain(steps()))
        .map(|(step, last)| step - last)
        .collect();
    let ideal = f64::from(locations / (2 * keys))..=f64::from((3 * locations).div_ceil(2 * keys));
    share(rolling_means(&gaps, 3).map(|mean| ideal.contains(&mean)))
}

fn boredom(played: &Playthrough, regions: usize) -> f64 {
    let mut visits = vec![0; regions];
    played
        .steps
        .iter()
        .for_each(|step| visits[step.region] += 1);
    let usual = played.steps.len().div_ceil(regions);
    share(visits.into_iter().map(|count: usize| count > usual))
}

/// For each value, the mean of it and those before it, `window` at most.
fn rolling_means(values: &[u32], window: usize) -> impl Iterator<Item = f64> {
    (1..=values.len()).map(move |end| {
        let recent = &values[end.saturating_sub(window)..end];
        f64::from(recent.iter().sum::<u32>()) / recent.len() as f64
    })
}

/// The share of `verdicts` that are true, or 0 if there are none.
fn share(verdicts: impl Iterator<Item = bool>) -> f64 {
    let (yes, all) = verdicts.fold((0, 0), |(yes, all), verdict| {
        (yes + u32::from(verdict), all + 1)
    });
    f64::from(yes) / f64::from(u32::max(all, 1))
}
