//! Rules as minimal sums of products: the least sets of items that meet them.

use std::{
    cmp::Reverse,
    collections::{BTreeMap, BinaryHeap},
};

use super::{ItemId, Logic, Term, logic::ItemInfo};
use crate::rule::{Expr, Rule, Share};

/// Finds minimal terms with bounded work. Where there are too many, it keeps the shortest.
pub(crate) struct Simplifier<'a> {
    logic: &'a Logic<'a>,
    /// The most terms in one sum.
    width: usize,
    work: u64,
    /// The terms of each name in a `CanReach`.
    landmarks: BTreeMap<&'a str, Vec<Term>>,
    /// The sums that count as one item, with ids after the real items', if that is allowed.
    pub whole_sums: Option<Vec<Vec<Share>>>,
    /// Whether any term has been dropped.
    pub is_bounded: bool,
}

impl<'a> Simplifier<'a> {
    /// The most terms that a sum ever has.
    pub const MAX_TERMS: usize = 512;
    /// The terms that all of a world's sums share, which narrows them in a large world.
    const TOTAL_TERMS: usize = 100_000;
    /// After this much work, each sum keeps its shortest term only.
    const MAX_WORK: u64 = 60_000_000;

    /// A sum that can be met in more ways than this may count as one item.
    const MAX_WAYS: usize = 16;

    pub fn new(logic: &'a Logic<'a>) -> Self {
        Self::with(logic, None)
    }

    /// One that takes "any 20 of these 40" as it stands, as it takes 20 copies of one item.
    pub fn keeping_wide_sums(logic: &'a Logic<'a>) -> Self {
        Self::with(logic, Some(Vec::new()))
    }

    fn with(logic: &'a Logic<'a>, whole_sums: Option<Vec<Vec<Share>>>) -> Self {
        let sums = logic.regions.len() + logic.locations.len();
        let width = (Self::TOTAL_TERMS / sums).clamp(2, Self::MAX_TERMS);
        let mut simplifier = Self {
            logic,
            width,
            work: 0,
            landmarks: BTreeMap::new(),
            whole_sums,
            is_bounded: false,
        };
        simplifier.settle_landmarks();
        simplifier
    }

    /// Landmarks may wait for each other, so their terms grow from none until they change no more.
    fn settle_landmarks(&mut self) {
        let (logic, mut has_changed) = (self.logic, !self.logic.landmarks.is_empty());
        while std::mem::take(&mut has_changed) {
            if self.work >= Self::MAX_WORK {
                self.is_bounded = true;
                return;
            }
            self.work += 16 * logic.size();
            let ways = self.ways_in();
            for (name, bearers) in &logic.landmarks {
                let mut terms = Vec::new();
                for info in bearers.iter().map(|&at| &logic.locations[at]) {
                    let own = self.terms(info.gate.rule());
                    terms.extend(self.both(&ways[info.region], &own));
                }
                let terms = self.minimal(terms);
                has_changed |= self.landmarks.insert(name, terms.clone()) != Some(terms);
            }
        }
    }

    /// The terms of `rule`, apart from what the starting items give. None if it cannot be met.
    pub fn terms(&mut self, rule: &Rule) -> Vec<Term> {
        self.expand(rule.expr())
    }

    /// The terms that meet both sums.
    pub fn both(&mut self, left: &[Term], right: &[Term]) -> Vec<Term> {
        let mut products = Vec::new();
        for first in left {
            if products.len() >= 16 * self.width() {
                self.is_bounded = true;
                break;
            }
            products.extend(right.iter().map(|second| self.product(first, second)));
        }
        self.minimal(products)
    }

    /// For each region, the terms that lead there from the start by any path.
    pub fn ways_in(&mut self) -> Vec<Vec<Term>> {
        let logic = self.logic;
        let exits: Vec<_> = logic
            .exits
            .iter()
            .map(|exit| self.terms(&exit.gate.needs()))
            .collect();
        let mut ways = vec![Vec::new(); logic.regions.len()];
        // Shortest first, so a term that is kept is never absorbed by a later one.
        let mut queue = BinaryHeap::from([Reverse((Term::default(), logic.start))]);
        while let Some(Reverse((term, region))) = queue.pop() {
            if !self.admits(&ways[region], &term) {
                continue;
            }
            for exit in logic.regions[region].exits() {
                let to = logic.exits[exit].to;
                for rule in exits[exit].iter().take(self.width()) {
                    let longer = self.product(&term, rule);
                    if self.admits(&ways[to], &longer) {
                        queue.push(Reverse((longer, to)));
                    }
                }
            }
            ways[region].push(term);
        }
        self.is_bounded |= exits.iter().any(|terms| terms.len() > self.width());
        ways
    }

    fn width(&self) -> usize {
        if self.work < Self::MAX_WORK {
            self.width
        } else {
            1
        }
    }

    fn product(&mut self, first: &Term, second: &Term) -> Term {
        self.work += 32 + 4 * (first.needs().len() + second.needs().len()) as u64;
        first.and(second)
    }

    /// Whether `term` adds to `sum`, and there is room for it.
    fn admits(&mut self, sum: &[Term], term: &Term) -> bool {
        let sum = &sum[..sum.len().min(self.width())];
        self.work += sum.len() as u64;
        let adds = !sum.iter().any(|kept| kept.absorbs(term));
        let fits = sum.len() < self.width();
        self.is_bounded |= adds && !fits;
        adds && fits
    }

    fn minimal(&mut self, mut terms: Vec<Term>) -> Vec<Term> {
        terms.sort();
        let mut kept = Vec::new();
        for term in terms {
            if self.admits(&kept, &term) {
                kept.push(term);
            }
        }
        kept
    }

    /// The ways to make `shares` worth `count`. A name counts as often as it is listed.
    fn expand_sum(&mut self, count: u32, shares: &[Share]) -> Vec<Term> {
        let items = &self.logic.items;
        let weights = self.logic.weights(shares);
        let total = |copies: fn(&ItemInfo) -> u32| -> u64 {
            let worth = |&(item, weight): &(ItemId, u64)| weight * u64::from(copies(&items[item]));
            weights.iter().map(worth).sum()
        };
        let lack = u64::from(count).saturating_sub(total(|item| item.starting));
        // Each entry: the needs so far, the next item, what is lacking, and what is left to add.
        let mut stack = vec![(Vec::new(), 0, lack, total(|item| item.pooled))];
        let mut terms = Vec::new();
        while let Some((needs, next, lack, left)) = stack.pop() {
            self.work += 32 + needs.len() as u64;
            if let Some(sums) = &mut self.whole_sums
                && lack == 0
                && terms.len() == Self::MAX_WAYS
            {
                let index = sums.iter().position(|known| known == shares);
                let id = ItemId((items.len() + index.unwrap_or(sums.len())) as u32);
                sums.extend(index.is_none().then(|| shares.to_vec()));
                return vec![Term::of(vec![(id, count)])];
            } else if lack == 0 && self.whole_sums.is_none() && terms.len() >= self.width() {
                self.is_bounded = true;
                break;
            } else if lack == 0 {
                terms.push(Term::of(needs));
            } else if lack <= left {
                let (item, weight) = weights[next];
                let (pooled, starting) = (u64::from(items[item].pooled), items[item].starting);
                for copies in 0..=pooled.min(lack.div_ceil(weight)) {
                    let need = (copies > 0).then_some((item, starting + copies as u32));
                    let needs = needs.iter().copied().chain(need).collect();
                    let lack = lack.saturating_sub(copies * weight);
                    stack.push((needs, next + 1, lack, left - pooled * weight));
                }
            }
        }
        self.minimal(terms)
    }

    fn expand(&mut self, rule: &Expr) -> Vec<Term> {
        match rule {
            Expr::Always => vec![Term::default()],
            Expr::Never => Vec::new(),
            Expr::Has(name, count) => {
                let id = self.logic.item(name);
                match &self.logic.items[id] {
                    item if *count <= item.starting => vec![Term::default()],
                    item if *count <= item.supply() => vec![Term::of(vec![(id, *count)])],
                    _ => Vec::new(),
                }
            }
            Expr::AtLeast(count, shares) => self.expand_sum(*count, shares),
            Expr::CanReach(name) => self.landmarks.get(&**name).cloned().unwrap_or_default(),
            Expr::All(parts) => parts.iter().fold(vec![Term::default()], |sum, part| {
                let part = self.expand(part);
                self.both(&sum, &part)
            }),
            Expr::Any(parts) => {
                let terms = parts.iter().flat_map(|part| self.expand(part)).collect();
                self.minimal(terms)
            }
        }
    }
}
