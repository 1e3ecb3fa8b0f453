//! Shortening a sum of products by greedily factoring out the item that most terms share.

use std::{cmp::Reverse, ops::Range};

#[cfg(feature = "editor")]
use crate::logic::Rule;
use crate::logic::search::{Need, Simplifier, Term};

/// A rule as a choice among branches. With no branches it needs nothing.
#[derive(Clone, Debug, Default)]
pub(crate) struct Factored {
    needs: Vec<Need>,
    /// Each is followed by the branches of what it needs besides.
    branches: Vec<Branch>,
    cost: f64,
}

/// Items that are all needed.
#[derive(Clone, Debug)]
#[cfg_attr(
    not(feature = "editor"),
    expect(dead_code, reason = "only the editor shows the rule")
)]
struct Branch {
    shared: Range<usize>,
    /// The index after the last branch within it.
    end: usize,
}

/// A bit for each term of a sum.
#[derive(Clone, Copy, PartialEq)]
struct Terms<const WORDS: usize>([u64; WORDS]);

/// The factored form of a minimal sum, unless it is empty and so can never be met.
pub(super) fn factor(sum: &[Term]) -> Option<Factored> {
    match sum.len() {
        0 => None,
        1..=64 => Some(Factored::of::<1>(sum)),
        _ => Some(Factored::of::<{ Simplifier::MAX_TERMS / 64 }>(sum)),
    }
}

impl Factored {
    fn of<const WORDS: usize>(sum: &[Term]) -> Self {
        // Each need in order, with the terms that have it.
        let mut uses: Vec<(Need, Terms<WORDS>)> = Vec::new();
        for (index, term) in sum.iter().enumerate() {
            let mut at = 0;
            for &need in term.needs() {
                at += uses[at..].iter().take_while(|known| known.0 < need).count();
                if uses.get(at).is_none_or(|known| known.0 != need) {
                    uses.insert(at, (need, Terms::NONE));
                }
                uses[at].1.0[index / 64] |= 1 << (index % 64);
            }
        }
        let mut factored = Self::default();
        factored.cost = factored.add_branches(&mut uses, 0);
        factored
    }

    /// Factors the `uses` from `first` on, and takes them away. Gives the cost of the branches.
    fn add_branches<const WORDS: usize>(
        &mut self,
        uses: &mut Vec<(Need, Terms<WORDS>)>,
        first: usize,
    ) -> f64 {
        let (mut cost, mut count) = (0.0, 0_u32);
        // The commonest need; of several, the first.
        while let Some(&(_, with)) =
            (uses[first..].iter()).min_by_key(|(_, terms)| Reverse(terms.len()))
        {
            let (shared, inner, mut kept) = (self.needs.len(), uses.len(), first);
            for index in first..inner {
                let (need, terms) = uses[index];
                let (inside, outside) = terms.split(with);
                if inside == with {
                    self.needs.push(need);
                } else if inside != Terms::NONE {
                    uses.push((need, inside));
                }
                if outside != Terms::NONE {
                    uses[kept] = (need, outside);
                    kept += 1;
                }
            }
            let (branch, shared) = (self.branches.len(), shared..self.needs.len());
            let ands = shared.len() - usize::from(uses.len() == inner);
            cost += shared.len() as f64 + 0.5 * ands as f64;
            self.branches.push(Branch { shared, end: 0 });
            cost += self.add_branches(uses, inner);
            self.branches[branch].end = self.branches.len();
            uses.truncate(kept);
            count += 1;
        }
        cost - 0.5 * f64::from(count.saturating_sub(1))
    }

    /// One, plus one for each item, plus a half for each `and`, less a half for each `or`.
    pub fn score(&self) -> f64 {
        1.0 + self.cost
    }

    #[cfg(feature = "editor")]
    pub fn to_rule(&self, rule_of: &impl Fn(Need) -> Rule) -> Rule {
        self.rule_within(0..self.branches.len(), rule_of)
    }

    #[cfg(feature = "editor")]
    fn rule_within(&self, mut range: Range<usize>, rule_of: &impl Fn(Need) -> Rule) -> Rule {
        let mut choices = Vec::new();
        while !range.is_empty() {
            let Branch { shared, end } = self.branches[range.start].clone();
            let rest = self.rule_within(range.start + 1..end, rule_of);
            choices.push(Rule::all(
                self.needs[shared]
                    .iter()
                    .copied()
                    .map(rule_of)
                    .chain([rest]),
            ));
            range.start = end;
        }
        match choices.is_empty() {
            true => Rule::default(),
            false => Rule::any(choices),
        }
    }
}

impl<const WORDS: usize> Terms<WORDS> {
    const NONE: Self = Self([0; WORDS]);

    fn len(self) -> u32 {
        self.0.iter().map(|word| word.count_ones()).sum()
    }

    /// Those that are among `others`, and those that are not.
    fn split(self, others: Self) -> (Self, Self) {
        let part = |flip: u64| Self(std::array::from_fn(|at| self.0[at] & (others.0[at] ^ flip)));
        (part(0), part(u64::MAX))
    }
}
