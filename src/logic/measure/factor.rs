//! Shortening a sum of products by greedily factoring out the item that most terms share.

use std::cmp::Reverse;

use crate::logic::search::{Need, Term};
#[cfg(feature = "editor")]
use crate::logic::{Logic, Rule};

/// A rule as a choice among branches. With no branches it needs nothing.
#[derive(Clone, Debug, Default)]
pub(crate) struct Factored(Vec<Branch>);

/// Items that are all needed, and what is needed besides.
#[derive(Clone, Debug)]
struct Branch {
    shared: Vec<Need>,
    rest: Factored,
}

/// The factored form of a minimal sum, unless it is empty and so can never be met.
pub(super) fn factor(sum: &[Term]) -> Option<Factored> {
    let terms = sum.iter().map(|term| term.needs().to_vec());
    (!sum.is_empty()).then(|| Factored::of(terms.collect()))
}

impl Factored {
    fn of(mut terms: Vec<Vec<Need>>) -> Self {
        let mut branches = Vec::new();
        while let Some(pivot) = commonest(&terms) {
            let has = |term: &[Need], need: &Need| term.binary_search(need).is_ok();
            let mut with: Vec<_> = terms.extract_if(.., |term| has(term, &pivot)).collect();
            let mut shared = with[0].clone();
            shared.retain(|need| with[1..].iter().all(|term| has(term, need)));
            with.iter_mut()
                .for_each(|term| term.retain(|need| !has(&shared, need)));
            branches.push(Branch {
                shared,
                rest: Self::of(with),
            });
        }
        Self(branches)
    }

    /// One, plus one for each item, plus a half for each `and`, less a half for each `or`.
    pub fn score(&self) -> f64 {
        1.0 + self.cost()
    }

    fn cost(&self) -> f64 {
        let cost = |branch: &Branch| {
            let ands = branch.shared.len() - usize::from(branch.rest.0.is_empty());
            branch.shared.len() as f64 + 0.5 * ands as f64 + branch.rest.cost()
        };
        self.0.iter().map(cost).sum::<f64>() - 0.5 * self.0.len().saturating_sub(1) as f64
    }

    #[cfg(feature = "editor")]
    pub fn to_rule(&self, logic: &Logic) -> Rule {
        let branch = |branch: &Branch| {
            let shared = branch
                .shared
                .iter()
                .map(|&(item, count)| Rule::has(logic.items[item].name, count));
            Rule::all(shared.chain([branch.rest.to_rule(logic)]))
        };
        if self.0.is_empty() {
            Rule::default()
        } else {
            Rule::any(self.0.iter().map(branch))
        }
    }
}

/// The need that the most terms have; of several, the first.
fn commonest(terms: &[Vec<Need>]) -> Option<Need> {
    if let [only] = terms {
        return only.first().copied();
    }
    let mut needs = terms.concat();
    needs.sort_unstable();
    let runs = needs.chunk_by(|a, b| a == b);
    runs.min_by_key(|run| Reverse(run.len())).map(|run| run[0])
}
