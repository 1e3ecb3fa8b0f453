//! Complexity: a score for the total rule of each location, and six ways to sum the scores up.

use super::factor::{Factored, factor};
#[cfg(feature = "editor")]
use crate::rule::{Rule, Share};
use crate::{
    Metrics,
    logic::search::{Logic, Simplifier},
};

/// The total rule of every location: its own rule, and the rules along any path to it.
pub(crate) struct Complexity {
    /// By location. One that can never be reached has none.
    #[cfg(feature = "editor")]
    pub totals: Vec<Option<Factored>>,
    /// The sums that count as one item each.
    #[cfg(feature = "editor")]
    whole_sums: Vec<Vec<Share>>,
    /// Whether some total rule had too many ways to meet it, so that only the shortest count.
    pub is_bounded: bool,
    /// Highest first.
    scores: Vec<f64>,
}

/// A way to turn the locations' scores into the world's.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Summary {
    /// The mean of the higher half, which the thesis settles on.
    TopHalf,
    TopThreeQuarters,
    Mean,
    Max,
    Sum,
    /// Of the scores' distances from their mean.
    SumOfSquares,
}

impl Summary {
    pub const ALL: [Self; 6] = [
        Self::TopHalf,
        Self::TopThreeQuarters,
        Self::Mean,
        Self::Max,
        Self::Sum,
        Self::SumOfSquares,
    ];

    pub fn metric(self) -> &'static str {
        match self {
            Self::TopHalf => "complexity",
            Self::TopThreeQuarters => "complexity_top_75",
            Self::Mean => "complexity_mean",
            Self::Max => "complexity_max",
            Self::Sum => "complexity_sum",
            Self::SumOfSquares => "complexity_sum_of_squares",
        }
    }
}

impl Complexity {
    pub fn of(logic: &Logic) -> Self {
        let mut simplifier = Simplifier::keeping_wide_sums(logic);
        let ways = simplifier.ways_in();
        let mut totals = Vec::new();
        for (region, ways) in logic.regions.iter().zip(&ways) {
            let mut bare = None;
            for rule in region.locations().map(|at| logic.locations[at].gate.rule()) {
                totals.push(if rule.is_free() {
                    bare.get_or_insert_with(|| factor(ways)).clone()
                } else {
                    let own = simplifier.terms(rule);
                    factor(&simplifier.both(ways, &own))
                });
            }
        }
        let mut scores: Vec<f64> = totals.iter().flatten().map(Factored::score).collect();
        scores.sort_by(|a, b| b.total_cmp(a));
        Self {
            #[cfg(feature = "editor")]
            totals,
            #[cfg(feature = "editor")]
            whole_sums: simplifier.whole_sums.unwrap_or_default(),
            is_bounded: simplifier.is_bounded,
            scores,
        }
    }

    /// One of the `totals`, as a rule.
    #[cfg(feature = "editor")]
    pub fn rule(&self, total: &Factored, logic: &Logic) -> Rule {
        total.to_rule(
            &|(item, count)| match usize::from(item).checked_sub(logic.items.len()) {
                Some(sum) => Rule::at_least(count, self.whole_sums[sum].clone()),
                None => Rule::has(logic.items[item].name, count),
            },
        )
    }

    /// NaN if no location can be reached.
    pub fn summary(&self, summary: Summary) -> f64 {
        let count = self.scores.len();
        let mean_of_top = |top: usize| self.scores[..top].iter().sum::<f64>() / top as f64;
        match summary {
            Summary::TopHalf => mean_of_top(count.div_ceil(2)),
            Summary::TopThreeQuarters => mean_of_top((3 * count).div_ceil(4)),
            Summary::Mean => mean_of_top(count),
            Summary::Max => self.scores.first().copied().unwrap_or(f64::NAN),
            Summary::Sum => self.scores.iter().sum(),
            Summary::SumOfSquares => {
                let mean = mean_of_top(count);
                self.scores
                    .iter()
                    .map(|score| (score - mean) * (score - mean))
                    .sum()
            }
        }
    }

    pub fn report(complexity: Option<&Self>, metrics: &mut Metrics) {
        for summary in Summary::ALL {
            metrics.push(
                summary.metric(),
                complexity.map(|complexity| complexity.summary(summary)),
            );
        }
        metrics.push(
            "complexity_bounded",
            complexity.map(|complexity| complexity.is_bounded),
        );
    }
}
