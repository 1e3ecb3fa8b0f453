//! Walking step by step: over a dungeon's tiles, or from place to place.

use super::{
    model::{Gate, Model, PlaceId},
    state::State,
    work::{TooMuchWork, Work},
};
use crate::ids::ids;

ids! {
    /// Somewhere to stand: a dungeon's tile, or a world's region.
    SpotId
}

/// What a player walks on, where each step counts as one move.
pub(crate) trait Ground {
    fn spot_count(&self) -> usize;

    fn place(&self, spot: SpotId) -> PlaceId;

    /// Each spot that one step leads to, with what stands in the way.
    fn steps(&self, from: SpotId) -> impl Iterator<Item = (SpotId, Gate)>;
}

impl From<PlaceId> for SpotId {
    fn from(place: PlaceId) -> Self {
        Self(place.0)
    }
}

impl Model {
    /// Where the player begins, when the model is its own [`Ground`].
    pub fn start(&self) -> SpotId {
        self.start.into()
    }
}

/// With nothing finer to walk on, each place is one spot.
impl Ground for Model {
    fn spot_count(&self) -> usize {
        self.place_count
    }

    fn place(&self, spot: SpotId) -> PlaceId {
        PlaceId(spot.0)
    }

    fn steps(&self, from: SpotId) -> impl Iterator<Item = (SpotId, Gate)> {
        let ways = self.leaving(PlaceId(from.0));
        ways.map(|(_, way)| (way.to.into(), way.gate))
    }
}

/// One move of a [`Walk`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Step {
    pub from: SpotId,
    pub to: SpotId,
    pub gate: Gate,
}

/// Moves that the model allows, one after another.
#[derive(Clone, Debug)]
pub(crate) struct Walk {
    pub start: SpotId,
    pub steps: Vec<Step>,
    /// The state after the last step.
    pub end: State,
}

impl Walk {
    pub fn new(model: &Model, start: SpotId, state: &State) -> Self {
        let mut end = state.clone();
        model.take_all(&mut end);
        Self {
            start,
            steps: Vec::new(),
            end,
        }
    }

    pub fn here(&self) -> SpotId {
        self.steps.last().map_or(self.start, |step| step.to)
    }

    /// Where it begins, and where each step leads.
    pub fn spots(&self) -> impl Iterator<Item = SpotId> {
        std::iter::once(self.start).chain(self.steps.iter().map(|step| step.to))
    }

    /// Goes on by `steps`, until the game is won or the model refuses one.
    pub(super) fn extend(&mut self, model: &Model, ground: &impl Ground, steps: &[Step]) {
        for &step in steps {
            let to = ground.place(step.to);
            if model.has_won(&self.end) || model.step(&mut self.end, step.gate, to).is_err() {
                return;
            }
            self.steps.push(step);
        }
    }
}

/// What a [`Scout`] does with a step.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Then {
    GoOn,
    TurnBack,
    Stop,
}

/// A breadth-first search of a [`Ground`]. Its memory is reused, so a run costs only what it sees.
pub(crate) struct Scout {
    /// For each spot seen but the first, the step that led there.
    came_by: Vec<Option<Step>>,
    seen: Vec<(SpotId, u32)>,
}

impl Scout {
    pub fn new(ground: &impl Ground) -> Self {
        Self {
            came_by: vec![None; ground.spot_count()],
            seen: Vec::new(),
        }
    }

    /// Shows `judge` each step, nearest first, with the length of the walk that ends with it.
    /// Gives the walk that `judge` stops at.
    pub fn search(
        &mut self,
        ground: &impl Ground,
        from: SpotId,
        work: &mut Work,
        mut judge: impl FnMut(Step, u32) -> Then,
    ) -> Result<Option<Vec<Step>>, TooMuchWork> {
        for (spot, _) in self.seen.drain(..) {
            self.came_by[spot] = None;
        }
        self.seen.push((from, 0));
        let mut done = 0;
        while let Some(&(here, distance)) = self.seen.get(done) {
            done += 1;
            for (to, gate) in ground.steps(here) {
                work.spend(2)?;
                let step = Step {
                    from: here,
                    to,
                    gate,
                };
                match judge(step, distance + 1) {
                    Then::Stop => return Ok(Some(self.ending_with(step))),
                    Then::GoOn if to != from && self.came_by[to].is_none() => {
                        self.came_by[to] = Some(step);
                        self.seen.push((to, distance + 1));
                    }
                    Then::GoOn | Then::TurnBack => {}
                }
            }
        }
        Ok(None)
    }

    /// Each spot that the last search went on from, with its distance.
    #[cfg(feature = "editor")]
    pub fn seen(&self) -> &[(SpotId, u32)] {
        &self.seen
    }

    fn ending_with(&self, last: Step) -> Vec<Step> {
        let backwards = std::iter::successors(Some(last), |step| self.came_by[step.from]);
        let mut steps: Vec<Step> = backwards.collect();
        steps.reverse();
        steps
    }
}
