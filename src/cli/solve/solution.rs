//! A way to win, turn by turn, for levels in which the order of the turns matters.

use serde_json::{Value, json};

use crate::{
    Problem,
    progress::{Action, StoryEvent, Walkthrough},
};

/// Spheres say only what could come first, where a move can cost something.
pub(super) const SPHERES_CAVEAT: &str =
    "spheres, if no key were used up and every step could be taken back:";

/// A real solution, and the trap that it avoids.
pub(super) struct Solution<At> {
    pub walkthrough: Option<Walkthrough<At>>,
    /// What the check says of a way to get stuck.
    trap: Option<Problem>,
}

impl<At> Solution<At> {
    pub fn new(walkthrough: Option<Walkthrough<At>>, problems: &[Problem]) -> Self {
        let trap = problems.iter().find(|problem| !problem.way.is_empty());
        Self {
            walkthrough,
            trap: trap.cloned(),
        }
    }

    pub fn lines(&self) -> Vec<String> {
        let story = self.walkthrough.iter().flat_map(|win| &win.story);
        let turn = |(number, event): (u32, &StoryEvent)| format!("  {number}. {}", event.words);
        let title = self.walkthrough.as_ref().map(|_| "a solution:".to_owned());
        let trap = self.trap.iter().map(ToString::to_string);
        let lines = title.into_iter().chain((1..).zip(story).map(turn));
        lines.chain(trap).collect()
    }

    /// Adds `way`, `solution` and `trap` to `answer`, with each place as `place` writes it.
    pub fn add_to(&self, answer: &mut Value, place: impl Fn(&At) -> Value) {
        let turns = |Walkthrough { way, story }: &Walkthrough<At>| -> Value {
            let turn = |event: &StoryEvent| {
                let action = match event.action {
                    Action::Took(_) => "take",
                    Action::Spent(_) => "spend",
                    Action::Opened => "open",
                    Action::NoWayBack => "no_way_back",
                };
                json!({
                    "step": event.step, "action": action, "item": event.item,
                    "from": event.step.checked_sub(1).map(|before| place(&way[before])),
                    "at": place(&way[event.step]), "words": event.words,
                })
            };
            story.iter().map(turn).collect()
        };
        let win = self.walkthrough.as_ref();
        answer["way"] = json!(win.map(|win| Vec::from_iter(win.way.iter().map(&place))));
        answer["solution"] = json!(win.map(turns));
        answer["trap"] = json!(self.trap.as_ref().map(|trap| &trap.message));
    }
}
