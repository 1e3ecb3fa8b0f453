//! `undercroft solve`: a cube's solution, or the spheres of a dungeon or a world.

use std::path::PathBuf;

use serde_json::json;

use super::{
    Outcome, cube,
    input::{Answer, Tally},
    world,
};
use crate::{
    Level, Method,
    dungeon::{Dungeon, Item, places::Places, route::Route},
    progress::Work,
};

/// Print a cube's fewest-turn solution, or the spheres of a dungeon or a world
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  undercroft solve garden.json
  undercroft solve garden.json --method paper
  undercroft dungeon --keys 3 -o - | undercroft solve - --json")]
pub(super) struct Args {
    /// A level, JSON Lines, or - for standard input
    file: PathBuf,
    /// For a cube: the thesis's first solution, or the fewest turns
    #[arg(long, value_enum, default_value_t)]
    pub method: Method,
    /// Answer with one line of JSON for each level
    #[arg(long)]
    pub json: bool,
}

impl Args {
    pub fn run(self) -> Outcome {
        let mut tally = Tally::default();
        tally.answer_each(&self.file, |level, _| match level {
            Level::Dungeon(dungeon) => Ok(spheres(&dungeon, self.json)),
            Level::Cube(cube) => cube::solve(cube, &self),
            Level::World(level) => Ok(world::solve(&level, self.json)),
        })?;
        tally.outcome()
    }
}

fn spheres(dungeon: &Dungeon, as_json: bool) -> Answer {
    let places = Places::of(dungeon);
    let first = places.new_game_without(|index| dungeon.items[index].shrine_fault().is_some());
    let rounds = places.spheres(&first);
    let mut found = vec![Vec::new(); rounds.count() as usize];
    for item in dungeon
        .items
        .iter()
        .filter(|item| item.shrine_fault().is_none())
    {
        rounds
            .at(item.pos)
            .inspect(|&sphere| found[sphere as usize].push(item));
    }
    for items in &mut found {
        items.sort_by_key(|item| (&item.name, item.pos));
    }
    let wins = places.model.can_win(&first, &mut Work::full());
    let goal = rounds.at(dungeon.goal).filter(|_| wins == Ok(true));
    let steps = goal
        .and_then(|_| Route::of(dungeon))
        .map(|route| route.steps());
    let text = if as_json {
        let item = |item: &&Item| json!({"name": item.name, "x": item.pos.x, "y": item.pos.y});
        let spheres: Vec<Vec<_>> = found
            .iter()
            .map(|items| items.iter().map(item).collect())
            .collect();
        let verdict = if goal.is_some() {
            "solved"
        } else {
            "unwinnable"
        };
        json!({
            "kind": "dungeon", "seed": dungeon.seed, "verdict": verdict,
            "spheres": spheres, "goal_sphere": goal, "path_length": steps,
        })
        .to_string()
    } else {
        let line = |(sphere, items): (u32, &Vec<&Item>)| {
            let found = items
                .iter()
                .map(|item| format!("{} at {}", item.name, item.pos));
            let end = (goal == Some(sphere)).then(|| format!("the goal at {}", dungeon.goal));
            let found: Vec<_> = found.chain(end).collect();
            (!found.is_empty()).then(|| format!("sphere {sphere}: {}\n", found.join(", ")))
        };
        let lines: String = (0..).zip(&found).filter_map(line).collect();
        lines + &verdict(dungeon, goal.is_some(), steps)
    };
    Answer {
        text,
        is_fine: goal.is_some(),
    }
}

fn verdict(dungeon: &Dungeon, is_solved: bool, steps: Option<u32>) -> String {
    match steps {
        Some(steps) => format!("solved in {steps} steps"),
        None if is_solved => "solved".to_owned(),
        None => {
            let cause = dungeon
                .check()
                .into_iter()
                .next()
                .map(|fault| fault.message);
            format!("unwinnable: {}", cause.unwrap_or_default())
        }
    }
}
