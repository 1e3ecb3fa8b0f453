//! What happens on a walk, for a dungeon or a world to put in a designer's words.

use std::collections::BTreeSet;

use super::{
    model::{ItemId, Model, PickupId, Way},
    state::{Means, State},
    walk::{Ground, Walk},
    work::Work,
};
use crate::{Place, Problem, wording::counted};

/// A message tells no more of a story than so many of its last turns.
const TOLD: usize = 3;
/// A cure adds no more keys than this.
pub(crate) const MAX_MORE_KEYS: usize = 4;
/// No more changes than this are tried as cures.
const MAX_CHANGES: usize = 24;

pub(crate) fn more_keys(count: usize, key: &str) -> String {
    match count {
        1 => format!("one more {key}"),
        _ if key.to_lowercase().ends_with("key") => format!("{count} more {key}s"),
        _ => format!("{count} more copies of {key}"),
    }
}

pub(crate) fn out_of_reach(what: String) -> String {
    format!("{what} is then out of reach")
}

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

/// A way to get stuck in a level of type `L`.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct SoftLock<At, L> {
    /// Where the player stands at first, and after each move. The last move loses the game.
    pub way: Vec<At>,
    pub story: Vec<StoryEvent>,
    /// As a clause: "the Small key at (9, 2) is then out of reach".
    pub loss: String,
    /// Where the things lie that `loss` names.
    pub lost: Vec<At>,
    pub cure: Option<Cure<L>>,
}

/// One change after which no player can get stuck, which is proved.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Cure<L> {
    /// As an order: "put one more Small key at (3, 5)".
    pub words: String,
    /// The level with that change made.
    pub level: L,
}

impl<L> Cure<L> {
    /// The first of `changes` after which the level `is_safe`.
    pub fn first(
        changes: impl Iterator<Item = Self>,
        is_safe: impl Fn(&L, &mut Work) -> bool,
    ) -> Option<Self> {
        let mut changes = changes.take(MAX_CHANGES);
        changes.find(|change| is_safe(&change.level, &mut Work::brief()))
    }
}

impl<At, L> SoftLock<At, L> {
    /// A trap that is known to be there, though the search for a way into it reached its limit.
    pub fn untold() -> Self {
        Self {
            way: Vec::new(),
            story: Vec::new(),
            loss: "a player can get stuck, but the search for how reached its limit".to_owned(),
            lost: Vec::new(),
            cure: None,
        }
    }

    /// The turns that lose the game, what is lost, and the cure, as one clause.
    pub fn message(&self) -> String {
        let turns = self.story.iter();
        let turns: Vec<_> = turns
            .filter(|at| !matches!(at.action, Action::Took(_)))
            .collect();
        let (earlier, last) = turns.split_at(turns.len().saturating_sub(TOLD));
        let last: Vec<&str> = last.iter().map(|event| &*event.words).collect();
        let mut message = match earlier.len() {
            0 => String::new(),
            more => format!("after {}, ", counted(more, "earlier turn")),
        };
        if !last.is_empty() {
            message += &format!("{}; ", last.join(", then "));
        }
        message += &self.loss;
        if let Some(cure) = &self.cure {
            message += &format!(". To cure it, {}", cure.words);
        }
        message
    }

    /// `problem`, with the way into the trap, and pointing at its end.
    pub fn locate(&self, problem: Problem, place: impl Fn(&At) -> Place) -> Problem {
        Problem {
            place: self.way.last().map(&place),
            way: self.way.iter().map(place).collect(),
            ..problem
        }
    }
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
