//! What `solve` says of a dungeon: its spheres, and where gates make order matter, a solution.

use serde_json::{Value, json};

use super::solution::{SPHERES_CAVEAT, Solution};
use crate::{
    Pos,
    cli::{input::Answer, printable::printable_lines},
    dungeon::{Dungeon, Item, places::Places, route::Route},
    progress::{Sphere, Work},
};

pub(super) fn solve(dungeon: &Dungeon, as_json: bool) -> Answer {
    let log = Log::of(dungeon);
    Answer {
        text: match as_json {
            true => log.json().to_string(),
            false => printable_lines(&log.lines()),
        },
        is_fine: log.goal.is_some(),
    }
}

struct Log<'a> {
    dungeon: &'a Dungeon,
    spheres: Vec<Vec<&'a Item>>,
    /// The goal's sphere, if it can be reached.
    goal: Option<Sphere>,
    verdict: &'static str,
    steps: Option<u32>,
    /// Spheres are solution enough while keys are kept and every step can be taken back.
    solution: Option<Solution<Pos>>,
}

impl<'a> Log<'a> {
    fn of(dungeon: &'a Dungeon) -> Self {
        let places = Places::of(dungeon);
        let is_lost = Vec::from_iter(
            dungeon
                .items
                .iter()
                .map(|item| item.shrine_fault().is_some()),
        );
        let first = places.new_game_without(|index| is_lost[index]);
        let rounds = places.spheres(&first);
        let mut spheres = vec![Vec::new(); rounds.count() as usize];
        for (item, _) in dungeon.items.iter().zip(is_lost).filter(|(_, lost)| !lost) {
            if let Some(sphere) = rounds.at(item.pos) {
                spheres[sphere as usize].push(item);
            }
        }
        for items in &mut spheres {
            items.sort_by_key(|item| (&item.name, item.pos));
        }
        let wins = places.model.can_win(&first, &mut Work::full());
        let goal = rounds.at(dungeon.goal).filter(|_| wins == Ok(true));
        let solution = (!dungeon.only_needs_keys())
            .then(|| Solution::new(goal.and_then(|_| dungeon.walkthrough()), &dungeon.check()));
        Self {
            dungeon,
            spheres,
            goal,
            verdict: match (goal, wins) {
                (Some(_), _) => "solved",
                (None, Ok(_)) => "unwinnable",
                (None, Err(_)) => "undecided",
            },
            steps: goal.and_then(|_| Some(Route::of(dungeon)?.steps())),
            solution,
        }
    }

    fn json(&self) -> Value {
        let item = |item: &&Item| json!({"name": item.name, "x": item.pos.x, "y": item.pos.y});
        let sphere = |items: &Vec<&Item>| items.iter().map(item).collect::<Value>();
        let mut answer = json!({
            "kind": "dungeon", "seed": self.dungeon.seed, "verdict": self.verdict,
            "spheres": self.spheres.iter().map(sphere).collect::<Value>(),
            "goal_sphere": self.goal, "path_length": self.steps,
        });
        if let Some(solution) = &self.solution {
            solution.add_to(&mut answer, |pos| json!([pos.x, pos.y]));
        }
        answer
    }

    fn lines(&self) -> Vec<String> {
        let line = |(sphere, items): (Sphere, &Vec<&Item>)| {
            let found = items
                .iter()
                .map(|item| format!("{} at {}", item.name, item.pos));
            let end =
                (self.goal == Some(sphere)).then(|| format!("the goal at {}", self.dungeon.goal));
            let found: Vec<_> = found.chain(end).collect();
            (!found.is_empty()).then(|| format!("sphere {sphere}: {}", found.join(", ")))
        };
        let mut lines = Vec::from_iter((0..).zip(&self.spheres).filter_map(line));
        if let Some(solution) = &self.solution {
            lines.splice(..0, (!lines.is_empty()).then(|| SPHERES_CAVEAT.to_owned()));
            lines.extend(solution.lines());
        }
        lines.push(match (self.goal, self.steps) {
            (_, Some(steps)) => format!("solved in {steps} steps"),
            (Some(_), None) => "solved".to_owned(),
            (None, None) => {
                let cause = self.dungeon.check().into_iter().next();
                format!(
                    "{}: {}",
                    self.verdict,
                    cause.map(|fault| fault.message).unwrap_or_default()
                )
            }
        });
        lines
    }
}
