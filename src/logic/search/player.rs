//! The playthrough search: a simulated player who knows the world, but not where its items lie.

use std::collections::VecDeque;

use super::{ExitId, LocationId, Logic, Placement, Reach, RegionId, view::Views};

/// For how many steps he shuns a region that he has been in.
const MEMORY: u32 = 16;
/// After weighing this many regions in all, he simply walks to the nearest open location.
const MAX_WORK: u64 = 10_000_000;

/// The simulated player's way through a filled world.
#[derive(Clone, Debug, Default)]
pub(crate) struct Playthrough {
    pub steps: Vec<Step>,
    /// The locations that he checked, in order.
    pub checks: Vec<LocationId>,
    pub finds: Vec<Find>,
    pub open_at_start: u32,
    pub won: bool,
    /// The number of regions that he weighed or searched.
    pub work: u64,
}

/// One stay in a region.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Step {
    pub region: RegionId,
    /// How many locations he checked there.
    pub checked: u32,
    /// Whether it is part of his last dash. As in the program behind the thesis's figures, that
    /// begins when he makes for the goal and enters a region that he has not been in lately.
    pub is_dashing: bool,
}

/// The finding of a key.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Find {
    pub step: u32,
    /// How many locations it opened.
    pub opened: u32,
}

impl Playthrough {
    pub fn of(logic: &Logic, placement: &Placement) -> Self {
        let (regions, reach) = (logic.regions.len(), Reach::new(logic));
        let mut player = Player {
            logic,
            placement,
            views: Views::new(logic, &reach),
            reach,
            has_new_keys: false,
            log: Self::default(),
            checked: vec![false; logic.locations.len()],
            waiting: vec![0; regions],
            last_step: vec![None; regions],
            seen: vec![0; regions],
            look: 0,
            came_from: vec![logic.start; regions],
            route: Vec::new(),
            idle: 0,
        };
        player.log.open_at_start = player.note_opened(0);
        let (mut next, mut sees_goal, mut is_dashing) = (Some(logic.start), false, false);
        while let Some(here) = next {
            is_dashing |= sees_goal && player.recency(here) == 1;
            player.visit(here, is_dashing);
            if !sees_goal && player.reach.sees_goal() {
                sees_goal = true;
                player.route.clear();
            }
            next = (!player.log.won)
                .then(|| player.leave(here, sees_goal))
                .flatten();
        }
        player.log
    }
}

struct Player<'a> {
    logic: &'a Logic<'a>,
    placement: &'a Placement,
    reach: Reach<'a>,
    views: Views<'a>,
    /// Whether he has found any since he last looked round.
    has_new_keys: bool,
    log: Playthrough,
    checked: Vec<bool>,
    /// The open, unchecked locations of each region.
    waiting: Vec<u32>,
    last_step: Vec<Option<u32>>,
    /// The `look` at which each region was last seen, which spares clearing it.
    seen: Vec<u32>,
    look: u32,
    came_from: Vec<RegionId>,
    /// The rest of a way that he has settled on, last step first.
    route: Vec<RegionId>,
    /// The steps since he last checked a location.
    idle: usize,
}

impl Player<'_> {
    /// Counts the locations that have opened since `known` were open.
    fn note_opened(&mut self, known: usize) -> u32 {
        let opened = &self.reach.open()[known..];
        opened
            .iter()
            .for_each(|&at| self.waiting[self.logic.locations[at].region] += 1);
        opened.len() as u32
    }

    fn visit(&mut self, region: RegionId, is_dashing: bool) {
        let (step, before) = (self.log.steps.len() as u32, self.log.checks.len());
        while self.waiting[region] > 0 {
            for location in self.logic.regions[region].locations() {
                if !self.checked[location] && self.reach.opens(location) {
                    self.waiting[region] -= 1;
                    self.check(location, step);
                }
            }
        }
        let checked = (self.log.checks.len() - before) as u32;
        self.idle = if checked > 0 { 0 } else { self.idle + 1 };
        self.last_step[region] = Some(step);
        self.log.steps.push(Step {
            region,
            checked,
            is_dashing,
        });
    }

    fn check(&mut self, location: LocationId, step: u32) {
        self.checked[location] = true;
        self.log.checks.push(location);
        let Some(item) = self.logic.major_at(self.placement, location) else {
            return;
        };
        let known = self.reach.open().len();
        self.reach.give(item);
        self.has_new_keys = true;
        let opened = self.note_opened(known);
        if self.logic.items[item].is_key() {
            self.log.finds.push(Find { step, opened });
        } else {
            self.log.won = true;
        }
    }

    fn leave(&mut self, here: RegionId, sees_goal: bool) -> Option<RegionId> {
        // The thesis's player can circle for ever. Ours gives up on that, and takes the short way.
        let is_lost = self.idle > 2 * self.logic.regions.len() || self.log.work > MAX_WORK;
        if self.route.is_empty()
            && !sees_goal
            && !is_lost
            && let Some(next) = self.best_exit(here)
        {
            return Some(next);
        }
        if self.route.is_empty() && !self.plan_route(here, sees_goal) {
            // Stranded past a one-way exit, he starts again with what he holds.
            let start = self.logic.start;
            return (here != start).then_some(start);
        }
        self.route.pop()
    }

    fn best_exit(&mut self, here: RegionId) -> Option<RegionId> {
        let logic = self.logic;
        if std::mem::take(&mut self.has_new_keys) {
            self.views.forget(&self.reach);
        }
        let (mut best, mut best_score) = (None, 0.0);
        for exit in logic.regions[here].exits() {
            let to = logic.exits[exit].to;
            if to != here && self.reach.passes(exit) {
                let score = self.score(exit, to);
                if score > best_score {
                    (best, best_score) = (Some(to), score);
                }
            }
        }
        best
    }

    fn score(&mut self, exit: ExitId, to: RegionId) -> f64 {
        let (worth, weighed) = self.views.beyond(exit, &self.waiting);
        self.log.work += u64::from(weighed);
        let dead_end = if weighed == 1 { 2 } else { 1 };
        f64::from(worth * dead_end) / f64::from(self.recency(to))
    }

    /// 16 for the region that he has just left, falling to 1 for those that he has forgotten.
    fn recency(&self, region: RegionId) -> u32 {
        let steps_ago = |step| self.log.steps.len() as u32 - 1 - step;
        let recency = |step| (MEMORY + 1).saturating_sub(steps_ago(step)).max(1);
        self.last_step[region].map_or(1, recency)
    }

    /// Plans the shortest way to the goal if `sees_goal`, and else to any open location.
    fn plan_route(&mut self, here: RegionId, sees_goal: bool) -> bool {
        let logic = self.logic;
        let open_goals = logic.goals.iter().filter(|&&goal| self.reach.opens(goal));
        let goals: Vec<_> = open_goals
            .map(|&goal| logic.locations[goal].region)
            .collect();
        self.look += 1;
        self.seen[here] = self.look;
        let mut queue = VecDeque::from([here]);
        while let Some(mut region) = queue.pop_front() {
            self.log.work += 1;
            if self.waiting[region] > 0 && (!sees_goal || goals.contains(&region)) {
                while region != here {
                    self.route.push(region);
                    region = self.came_from[region];
                }
                return true;
            }
            for exit in logic.regions[region].exits() {
                let to = logic.exits[exit].to;
                if self.seen[to] != self.look && self.reach.passes(exit) {
                    (self.seen[to], self.came_from[to]) = (self.look, region);
                    queue.push_back(to);
                }
            }
        }
        false
    }
}
