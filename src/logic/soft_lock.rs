//! A world's way into a trap and its solution, in a designer's words, and what cures the trap.

use super::{
    Exit, Importance, Item, Location, Logic, Returning, Rule, Spot, World, places::Places,
};
#[cfg(feature = "editor")]
use crate::progress::Work;
use crate::progress::{
    Action, Change, Cure, Outcome, SoftLock, StoryEvent, Verdict, Walk, Walkthrough, more_keys,
    out_of_reach,
};

impl World {
    /// A way to get stuck in it, as indices of regions, if it is filled, can be finished and one
    /// is found. In a world that relies on returning, that is a way to where one must.
    #[cfg(feature = "editor")]
    pub(crate) fn soft_lock(&self) -> Option<SoftLock<usize, Self>> {
        let logic = Logic::new(self).ok().filter(|_| self.is_filled())?;
        let places = logic.places(&logic.placed);
        let outcome = places
            .model
            .prove(&places.model.new_game(), &mut Work::full());
        logic.explain(&places, outcome)
    }

    /// A short way to win it, as indices of regions, if there is one.
    pub(crate) fn walkthrough(&self) -> Option<Walkthrough<usize>> {
        let logic = Logic::new(self).ok()?;
        let win = |places: Places| {
            let model = &places.model;
            let walk = model.short_win(model, (model.start(), &model.new_game()))?;
            Some(self.tell(&places, &walk))
        };
        let may_return = self.returning() == Returning::Assumed;
        win(logic.places(&logic.placed))
            .or_else(|| may_return.then(|| win(logic.places_with_returning()))?)
    }

    fn tell(&self, places: &Places, walk: &Walk) -> Walkthrough<usize> {
        let model = &places.model;
        let way: Vec<usize> = walk.spots().map(|spot| places.region_at(spot)).collect();
        let mut story = Vec::<StoryEvent>::new();
        for (step, action) in model.actions(model, &model.new_game(), walk) {
            let [from, here] = [step.saturating_sub(1), step].map(|at| &self.regions[way[at]].name);
            let words = match action {
                Action::Took(pickup) => format!("take {}", self.described(places.spot(pickup))),
                Action::Spent(key) => {
                    format!(
                        "open the door from \"{from}\" to \"{here}\" with {}",
                        key.words(model)
                    )
                }
                Action::NoWayBack | Action::Opened => {
                    format!("go from \"{from}\" to \"{here}\", with no way back")
                }
            };
            story.push(model.event(step, words, action));
        }
        Walkthrough { way, story }
    }

    /// As in `the Rope in "Pit"`.
    fn described(&self, spot: Spot) -> String {
        let item = self[spot].item.as_ref().map_or("item", |item| &item.name);
        format!("the {item} in \"{}\"", self.regions[spot.region].name)
    }

    /// The changes that may cure the trap at the end of `way`, the smallest first.
    fn changes(&self, way: &[usize], story: &[StoryEvent]) -> impl Iterator<Item = Cure<Self>> {
        let changed = Change::all(story).map(|change| match change {
            Change::LeadBothWays { step } => self.with_exit(way[step], way[step - 1]),
            Change::AddKeysBefore { step, key, count } => self.with_keys(key, count, way[step - 1]),
            Change::SpendNothing { step, key } => {
                self.without_spending(key, [way[step - 1], way[step]])
            }
        });
        let returning = (self.returning() != Returning::Always).then(|| Cure {
            words: "let the player return to the start from anywhere".to_owned(),
            level: Self {
                returns_to_start: Some(true),
                ..self.clone()
            },
        });
        changed.chain(returning)
    }

    fn with_keys(&self, key: &str, count: usize, region: usize) -> Cure<Self> {
        let mut level = self.clone();
        let locations = &mut level.regions[region].locations;
        let names = (1..).map(|number| format!("Extra {key} {number}"));
        let is_new = |name: &String| {
            self.regions[region]
                .locations
                .iter()
                .all(|at| at.name != *name)
        };
        for name in names.filter(is_new).take(count) {
            let (mut location, item) = (
                Location::new(name, Rule::default()),
                Item::new(key, Importance::Key),
            );
            location.item = Some(item.clone());
            locations.push(location);
            level.items.push(item);
        }
        let words = format!(
            "put {} in \"{}\"",
            more_keys(count, key),
            self.regions[region].name
        );
        Cure { words, level }
    }

    fn with_exit(&self, from: usize, to: usize) -> Cure<Self> {
        let (mut level, to) = (self.clone(), &self.regions[to].name);
        level.regions[from]
            .exits
            .push(Exit::new(to, Rule::default()));
        let words = format!(
            "add a way back from \"{}\" to \"{to}\"",
            self.regions[from].name
        );
        Cure { words, level }
    }

    fn without_spending(&self, key: &str, [one, other]: [usize; 2]) -> Cure<Self> {
        let mut level = self.clone();
        // With no door left that spends, the world must not start to rely on returning.
        level.returns_to_start.get_or_insert(false);
        for (from, to) in [(one, other), (other, one)] {
            for exit in &mut level.regions[from].exits {
                if exit.to == self.regions[to].name {
                    exit.spends.take_if(|spent| spent == key);
                }
            }
        }
        let [one, other] = [one, other].map(|region| &self.regions[region].name);
        let words = format!("let the door from \"{one}\" to \"{other}\" open without a {key}");
        Cure { words, level }
    }
}

impl Logic<'_> {
    pub(super) fn explain(
        &self,
        places: &Places,
        outcome: Outcome,
    ) -> Option<SoftLock<usize, World>> {
        let (world, model) = (self.world, &places.model);
        let (first, relies) = (model.new_game(), world.returning() == Returning::Assumed);
        let from = (model.start(), &first);
        let walk = match outcome.trap {
            Some(trap) => model.way_into(trap, model, from).ok(),
            None if relies
                && outcome.verdict == Verdict::Unfinishable
                && self.explore(&self.placed).sees_goal() =>
            {
                model.way_to_dead_end(model, from)
            }
            None => return None,
        };
        let Some(walk) = walk else {
            return Some(SoftLock::untold());
        };
        let Walkthrough { way, story } = world.tell(places, &walk);
        let lost = model
            .out_of_reach(&first, &walk.end)
            .first()
            .map(|&at| places.spot(at));
        let lost = lost.unwrap_or(self.locations[self.goals[0]].spot);
        let changes = world.changes(&way, &story);
        Some(SoftLock {
            cure: Cure::first(changes, |world, work| {
                Logic::new(world).is_ok_and(|logic| {
                    let model = logic.places(&logic.placed).model;
                    model.prove(&model.new_game(), work).verdict == Verdict::NeverStuck
                })
            }),
            loss: out_of_reach(world.described(lost)),
            lost: vec![lost.region],
            way,
            story,
        })
    }
}
