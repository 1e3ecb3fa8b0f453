//! Whether a player can still win, or get somewhere.
//!
//! He first gathers all that he can come back from. What is left to choose is where to spend and
//! when to leave for good, and those choices are searched depth first.

use rustc_hash::FxHashMap;

use super::{
    area::Area,
    model::{LatchId, Model, PickupId, PlaceId, WayId},
    plan::{Plan, Stop},
    reach::Reach,
    state::{Means, State},
    work::{TooMuchWork, Work},
};

/// What a [`Solver`] tries for.
#[derive(Clone, Copy)]
pub(super) enum Aim {
    Goal,
    /// To get here. Finding the goal does not end the game.
    Place(PlaceId),
    /// To get here, or to win.
    PlaceOrGoal(PlaceId),
}

/// A search that remembers its answers, so that asking of many states costs little.
pub(super) struct Solver<'a> {
    model: &'a Model,
    aim: Aim,
    means: Means,
    /// For each state that was searched, the choice that succeeds, if one does.
    answers: FxHashMap<State, Option<WayId>>,
}

/// A state with all gathered, and the way that led to it.
struct Choice {
    way: WayId,
    state: State,
    area: Area,
}

/// A state under search.
struct Fork {
    state: State,
    trying: Option<WayId>,
    /// The best comes last.
    untried: Vec<Choice>,
}

impl<'a> Solver<'a> {
    pub fn new(model: &'a Model, aim: Aim, means: Means) -> Self {
        Self {
            model,
            aim,
            means,
            answers: FxHashMap::default(),
        }
    }

    pub fn succeeds(&mut self, from: &State, work: &mut Work) -> Result<bool, TooMuchWork> {
        self.succeeds_by(from, work, drop)
    }

    /// The same, and tells `note` of places that the player can get to, as it comes by them.
    pub fn succeeds_by(
        &mut self,
        from: &State,
        work: &mut Work,
        mut note: impl FnMut(PlaceId),
    ) -> Result<bool, TooMuchWork> {
        let mut state = from.clone();
        let mut area = self.model.gather(&mut state, self.means, work, drop)?;
        let mut forks = Vec::<Fork>::new();
        loop {
            area.places.iter().copied().for_each(&mut note);
            match self.answers.get(&state) {
                _ if self.is_done(&state, &area) => break,
                Some(Some(_)) => break,
                Some(None) => {}
                None => forks.push(Fork {
                    untried: self.worth_trying(&state, &area, work)?,
                    trying: None,
                    state,
                }),
            }
            while let Some(failed) = forks.pop_if(|fork| fork.untried.is_empty()) {
                self.answers.insert(failed.state, None);
            }
            let Some(fork) = forks.last_mut() else {
                return Ok(false);
            };
            let next = fork.untried.pop().expect("empty forks were dropped");
            (fork.trying, state, area) = (Some(next.way), next.state, next.area);
        }
        let successes = forks.into_iter().map(|fork| (fork.state, fork.trying));
        self.answers.extend(successes);
        Ok(true)
    }

    /// How to succeed, if that can be done.
    pub fn plan(&mut self, from: &State, work: &mut Work) -> Result<Option<Plan>, TooMuchWork> {
        if !self.succeeds(from, work)? {
            return Ok(None);
        }
        let (mut state, mut stops) = (from.clone(), Vec::new());
        loop {
            let note = |way| stops.push(Stop::Gather(way));
            self.model.gather(&mut state, self.means, work, note)?;
            let Some(&Some(way)) = self.answers.get(&state) else {
                return Ok(Some(Plan(stops)));
            };
            stops.push(Stop::Pass(way));
            state = self.model.after(&state, way);
        }
    }

    fn is_done(&self, state: &State, area: &Area) -> bool {
        self.is_met(state, |place| area.contains(place))
    }

    fn may_succeed(&self, reach: &Reach) -> bool {
        self.is_met(&reach.end, |place| reach.reaches(place))
    }

    fn is_met(&self, state: &State, reaches: impl Fn(PlaceId) -> bool) -> bool {
        match self.aim {
            Aim::Goal => self.model.has_won(state),
            Aim::Place(place) => reaches(place),
            Aim::PlaceOrGoal(place) => reaches(place) || self.model.has_won(state),
        }
    }

    /// Choices of which one succeeds if any does, the likeliest last.
    fn worth_trying(
        &self,
        state: &State,
        area: &Area,
        work: &mut Work,
    ) -> Result<Vec<Choice>, TooMuchWork> {
        let model = self.model;
        work.spend(2 * model.size)?;
        let reach = model.reach(state, self.means);
        if !self.may_succeed(&reach) {
            return Ok(Vec::new());
        }
        let mut choices = Vec::new();
        for way in model.choices(state, area, self.means) {
            let mut next = model.after(state, way);
            let choice = Choice {
                way,
                area: model.gather(&mut next, self.means, work, drop)?,
                state: next,
            };
            if self.is_done(&choice.state, &choice.area) || self.is_no_loss(state, &choice, work)? {
                return Ok(vec![choice]);
            }
            if !self.leads_nowhere(state, area, &choice) {
                choices.push(choice);
            }
        }
        if choices.len() > 1 && self.means.spends {
            let vital = self.vital_doors(state, &reach, work)?;
            if !self.can_afford(&vital, &reach) {
                return Ok(Vec::new());
            }
            let latch = |choice: &Choice| model.ways[choice.way].gate.latch;
            choices.sort_by_key(|choice| latch(choice).is_some_and(|one| vital.contains(&one)));
        }
        Ok(choices)
    }

    /// Whether he can come back from `choice`, and any key that he spent is made good by one that
    /// lay behind that door alone.
    fn is_no_loss(
        &self,
        before: &State,
        choice: &Choice,
        work: &mut Work,
    ) -> Result<bool, TooMuchWork> {
        let (model, gate) = (self.model, self.model.ways[choice.way].gate);
        if !choice.area.contains(before.place) {
            return Ok(false);
        }
        let Some(key) = model.cost(before, gate) else {
            return Ok(true);
        };
        if choice.state.held(key) < before.held(key) {
            return Ok(false);
        }
        work.spend(model.size)?;
        let otherwise = model.reach_by(before, self.means, |way| way.gate.latch != gate.latch);
        Ok(PickupId::all(model.pickups.len()).any(|pickup| {
            model.pickups[pickup].item == key
                && choice.state.has_taken(pickup)
                && !otherwise.end.has_taken(pickup)
        }))
    }

    /// Whether `choice` only adds places that hold nothing and lead nowhere else.
    fn leads_nowhere(&self, before: &State, old: &Area, choice: &Choice) -> bool {
        let model = self.model;
        let is_bare = |&place: &PlaceId| {
            let mut pickups = model.pickups_at.of(place).iter();
            pickups.all(|&pickup| before.has_taken(pickup))
                && model.neighbours(place).all(|to| choice.area.contains(to))
        };
        let mut added = choice.area.places.iter().filter(|&&at| !old.contains(at));
        !model.rules_can_lapse && added.all(is_bare)
    }

    /// The shut doors that spend, and without any one of which there is no success.
    fn vital_doors(
        &self,
        state: &State,
        reach: &Reach,
        work: &mut Work,
    ) -> Result<Vec<LatchId>, TooMuchWork> {
        let (model, mut vital) = (self.model, Vec::new());
        for latch in LatchId::all(model.latches.len()) {
            let is_ahead = reach.end.has_opened(latch) && !state.has_opened(latch);
            if is_ahead && model.latches[latch].spends.is_some() {
                work.spend(model.size)?;
                let without =
                    model.reach_by(state, self.means, |way| way.gate.latch != Some(latch));
                vital.extend((!self.may_succeed(&without)).then_some(latch));
            }
        }
        Ok(vital)
    }

    fn can_afford(&self, doors: &[LatchId], reach: &Reach) -> bool {
        self.model.spent_items.iter().all(|&key| {
            let takes_key = |&&door: &&LatchId| self.model.latches[door].spends == Some(key);
            doors.iter().filter(takes_key).count() <= reach.end.held(key) as usize
        })
    }
}
