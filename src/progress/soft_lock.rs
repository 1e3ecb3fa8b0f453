//! A trap as a designer is told of it.

use super::{
    cure::Cure,
    story::{Action, StoryEvent},
};
use crate::{Place, Problem, wording::counted};

/// A message tells no more of a story than so many of its last turns.
const TOLD: usize = 3;

pub(crate) fn out_of_reach(what: String) -> String {
    format!("{what} is then out of reach")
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
