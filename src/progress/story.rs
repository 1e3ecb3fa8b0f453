//! What happens on a walk, for a dungeon or a world to put in a designer's words.

use std::collections::BTreeSet;

use super::{
    model::{ItemId, Model, PickupId, Way},
    state::{Means, State},
    walk::{Ground, Walk},
    work::Work,
};

/// Something that happens on a walk.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Action {
    Took(PickupId),
    /// A latch was opened for nothing: a bar lifted, or a secret found.
    Opened,
    Spent(SpentKey),
    /// A step was taken that cannot be taken back as things stand.
    NoWayBack,
}

/// A key that was used up.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct SpentKey {
    pub item: ItemId,
    /// The copies that the player has left.
    left: u32,
    /// Whether he had spent none before.
    is_first: bool,
}

impl SpentKey {
    /// As in "the only Small key".
    pub fn words(self, model: &Model) -> String {
        let which = match self.left {
            0 if self.is_first => "the only",
            0 => "the last",
            _ => "one",
        };
        format!("{which} {}", model.item_name(self.item))
    }
}

/// A way through a level, told turn by turn. `At` is a tile, or the index of a region.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Walkthrough<At> {
    /// Where the player stands at first, and after each move.
    pub way: Vec<At>,
    pub story: Vec<StoryEvent>,
}

/// One event of a story.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct StoryEvent {
    /// The index in the way at which it has just happened.
    pub step: usize,
    /// As an order: "open the door at (4, 6) with the only Small key".
    pub words: String,
    pub action: Action,
    /// The name of what is taken or spent.
    pub item: Option<String>,
}

impl Model {
    /// What happens on `walk`, which sets out from `first`, each with the moves made by then.
    pub fn actions(
        &self,
        ground: &impl Ground,
        first: &State,
        walk: &Walk,
    ) -> Vec<(usize, Action)> {
        let (mut state, mut actions) = (first.clone(), Vec::new());
        let mut spent = BTreeSet::new();
        actions.extend(self.take_and_tell(&mut state).map(|action| (0, action)));
        for (moves, step) in (1..).zip(&walk.steps) {
            let way = Way {
                from: state.place,
                to: ground.place(step.to),
                gate: step.gate,
            };
            let opens = self.try_gate(&state, way.gate).ok().flatten();
            let _ = self.pass(&mut state, way.gate, way.to);
            let opened = opens.map(|latch| match self.latches[latch].spends {
                Some(item) => Action::Spent(SpentKey {
                    item,
                    left: state.held(item),
                    is_first: spent.insert(item),
                }),
                None => Action::Opened,
            });
            let took = self.take_and_tell(&mut state);
            let is_one_way =
                !self.is_two_way(&way) && !self.reach(&state, Means::FREE).reaches(way.from);
            let done = opened
                .into_iter()
                .chain(is_one_way.then_some(Action::NoWayBack));
            actions.extend(done.chain(took).map(|action| (moves, action)));
        }
        actions
    }

    /// The event of a story that tells `action` in these `words`.
    pub fn event(&self, step: usize, words: String, action: Action) -> StoryEvent {
        let item = match action {
            Action::Took(pickup) => Some(self.pickups[pickup].item),
            Action::Spent(key) => Some(key.item),
            Action::Opened | Action::NoWayBack => None,
        };
        let name = item
            .map(|item| self.item_name(item))
            .filter(|name| !name.is_empty());
        StoryEvent {
            step,
            words,
            action,
            item: name.map(str::to_owned),
        }
    }

    /// What a win from `first` picks up, but for the goal, and a player in `trap` cannot get.
    /// The first to be needed comes first.
    pub fn out_of_reach(&self, first: &State, trap: &State) -> Vec<PickupId> {
        let from = (first.place.into(), first);
        let plan = self.winner().plan(first, &mut Work::brief()).ok().flatten();
        let win = plan.and_then(|plan| plan.walk(self, self, from, |at| self.has_won(at)).ok());
        let actions = win.map(|win| self.actions(self, first, &win));
        let left = self.reach(trap, Means::FAIR).end;
        let lost = actions
            .into_iter()
            .flatten()
            .filter_map(|(_, action)| match action {
                Action::Took(pickup) if !left.has_taken(pickup) => Some(pickup),
                _ => None,
            });
        lost.filter(|&pickup| self.pickups[pickup].item != self.goal)
            .collect()
    }

    fn take_and_tell(&self, state: &mut State) -> impl Iterator<Item = Action> + use<> {
        let mut lying = self.pickups_at.of(state.place).to_vec();
        lying.retain(|&pickup| !state.has_taken(pickup));
        self.take_all(state);
        lying.retain(|&pickup| state.has_taken(pickup));
        lying.into_iter().map(Action::Took)
    }
}
