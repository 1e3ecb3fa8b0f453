//! Whether a world is sound and can be finished.

use super::{Access, FillSettings, Logic, World, lint};
use crate::{Cancel, Problem, Seed};

impl World {
    /// What is wrong with it, faults first. A world that is not yet filled passes if it can be.
    pub fn check(&self) -> Vec<Problem> {
        match Logic::new(self) {
            Ok(logic) => logic.check(),
            Err(first) => [first.0]
                .into_iter()
                .chain(self.unsoundness(Problem::MAX_LISTED).into_iter().skip(1))
                .collect(),
        }
    }
}

impl Logic<'_> {
    pub(crate) fn check(&self) -> Vec<Problem> {
        self.verdict()
            .into_iter()
            .chain(lint::warnings(self))
            .collect()
    }

    /// Why it cannot be finished or may trap, or breaks its own bans.
    pub(crate) fn verdict(&self) -> Option<Problem> {
        if !self.world.is_filled() {
            let filled = self.fill(&FillSettings::default(), Seed(0), &Cancel::default());
            return match filled {
                Err(error) => Some(Problem::fault(error.to_string())),
                Ok(filling) if self.can_trap() => {
                    let world = filling.to_world();
                    let trap = Logic::new(&world).ok()?.trap_problem()?;
                    let message = format!("as filled from seed 0, {}", trap.message);
                    Some(Problem { message, ..trap })
                }
                Ok(_) => None,
            };
        }
        if let Some((gate, ban)) = self.broken_ban(&self.placed) {
            return Some(Problem::fault(ban).at(gate.region()));
        }
        let reach = self.explore(&self.placed);
        if reach.suffices() {
            return self.trap_problem();
        }
        let lost = match self.world.access {
            Access::Everything if reach.sees_goal() => "not every location can be reached",
            _ => "the goal cannot be reached",
        };
        let obstacles = self.obstacles(&reach, &self.placed);
        let fault = Problem::fault(format!("{lost}: {}", obstacles.describe()));
        Some(match obstacles.gates.first() {
            Some(gate) => fault.at(gate.region()),
            None => fault,
        })
    }
}
