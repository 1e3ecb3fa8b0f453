//! `undercroft solve`: a cube's solution, or the spheres of a dungeon or a world.

mod cube;
mod dungeon;
mod solution;
mod world;

use std::path::PathBuf;

use super::{Outcome, input::Tally, options::OptionArgs};
use crate::{Level, Method};

/// Print a cube's fewest-turn solution, or the spheres of a dungeon or a world
///
/// Where keys are spent or steps cannot be taken back, it also gives a solution turn by turn.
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
    method: Method,
    /// Answer with one line of JSON for each level
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    options: OptionArgs,
}

impl Args {
    pub fn run(self) -> Outcome {
        let mut tally = Tally::default();
        tally.answer_each(self.options.open(&self.file), |level, _| match level {
            Level::Dungeon(level) => Ok(dungeon::solve(&level, self.json)),
            Level::Cube(cube) => cube::solve(cube, self.method, self.json),
            Level::World(level) => Ok(world::solve(&level, self.json)),
        })?;
        tally.outcome()
    }
}
