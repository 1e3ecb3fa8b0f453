//! What the proof says of a world: its verdict, a way into a trap, and a way to win.

use std::collections::BTreeMap;

use crate::{
    Metric, Problem,
    editor::status::Verdict,
    logic::{Logic, Spot, World, edit::ExitAt, progress_metrics},
    progress::{Action, SoftLock, Walkthrough, Work},
};

#[derive(Default)]
pub struct Proof {
    pub verdict: Verdict,
    pub fewest_moves: Option<f64>,
    pub soft_lock: Option<SoftLock<usize, World>>,
    /// Whether a move can cost something, so that spheres tell only part of the story.
    pub order_matters: bool,
    /// A way to win a world in which order matters.
    pub solution: Option<Walkthrough<usize>>,
}

impl Proof {
    pub fn of(logic: Option<&Logic>, problems: &[Problem]) -> Self {
        let Some(logic) = logic.filter(|logic| logic.world.is_filled()) else {
            return Self {
                verdict: Verdict::of(problems),
                ..Self::default()
            };
        };
        let metrics = progress_metrics(Some(logic), Work::brief());
        let order_matters = logic.order_matters();
        let relies = metrics.get("relies_on_returning") == Metric::Flag(true);
        let has_trap = problems.iter().any(|problem| !problem.way.is_empty());
        Self {
            verdict: match Verdict::of_progress(problems, &metrics) {
                Verdict::Sound if relies => Verdict::ReliesOnReturning,
                verdict => verdict,
            },
            fewest_moves: metrics.number("fewest_moves"),
            soft_lock: has_trap.then(|| logic.world.soft_lock()).flatten(),
            order_matters,
            solution: order_matters.then(|| logic.world.walkthrough()).flatten(),
        }
    }

    /// The step of the solution at which each location is checked.
    pub fn checks(&self, world: &World) -> Option<BTreeMap<Spot, usize>> {
        let Walkthrough { way, story } = self.solution.as_ref()?;
        let (mut checks, mut events) = (BTreeMap::new(), story.iter().peekable());
        let mut held: Vec<&str> = world.starting_items.iter().map(String::as_str).collect();
        for (step, &region) in way.iter().enumerate() {
            while let Some(event) = events.next_if(|event| event.step == step) {
                let copy = held
                    .iter()
                    .position(|&name| Some(name) == event.item.as_deref());
                match (event.action, copy) {
                    (Action::Spent(_), Some(copy)) => _ = held.swap_remove(copy),
                    _ => held.extend(event.item.as_deref()),
                }
            }
            let count = |name: &str| held.iter().filter(|&&item| item == name).count() as u32;
            for (index, location) in world.regions[region].locations.iter().enumerate() {
                if location.rule.is_met(&count) {
                    checks.entry(Spot { region, index }).or_insert(step);
                }
            }
        }
        Some(checks)
    }

    /// Whether the solution has paid for `at` by `step`.
    pub fn has_paid(&self, world: &World, at: ExitAt, step: usize) -> bool {
        let (Some(Walkthrough { way, story }), Some(exit)) = (&self.solution, world.exit(at))
        else {
            return false;
        };
        let joins = |from: usize, to: usize| from == at.region && world.regions[to].name == exit.to;
        let events = story.iter().take_while(|event| event.step <= step);
        let mut paid = events.filter(|event| matches!(event.action, Action::Spent(_)));
        paid.any(|event| {
            let (from, to) = (way[event.step - 1], way[event.step]);
            event.item == exit.spends && (joins(from, to) || joins(to, from))
        })
    }
}
