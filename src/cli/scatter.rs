//! `undercroft scatter`: new objects for a dungeon that exists.

use std::path::PathBuf;

use super::{
    Failure, Outcome,
    batch::Batch,
    puzzle_args::{ScatterArgs, lost_fields, read_dungeon},
    study_args::StudyArgs,
};
use crate::{
    Level, Method,
    scatter::ScatterSettings,
    study::{self, Progress, Table},
};

/// Scatter new loot and monsters through a dungeon
///
/// They take the place of every object that is not pinned. Doorways, the tiles before them, the
/// start, the goal, the keys, stairs and furniture stay clear.
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  undercroft scatter crypt.ron --scatter chest=8:rooms --scatter rat=30 -o stocked.ron
  undercroft scatter map.json --scatter coin=10 --method paper --multiplier 2.8")]
pub(super) struct Args {
    /// A dungeon from here or from another program, or - for standard input
    file: PathBuf,
    #[command(flatten)]
    scatter: ScatterArgs,
    /// The paper's genetic algorithm, or ours
    #[arg(long, value_enum, default_value = "best", help_heading = "Objects")]
    method: Method,
    #[command(flatten)]
    batch: Batch,
}

impl Args {
    pub fn run(self) -> Outcome {
        let mut settings = ScatterSettings {
            method: self.method,
            ..ScatterSettings::default()
        };
        self.scatter.apply(&mut settings);
        settings.validate()?;
        let dungeon = read_dungeon(&self.file)?;
        self.batch.run_and_warn(
            |seed| Ok(Level::Dungeon(dungeon.with_objects(&settings, seed)?)),
            |level, _| lost_fields(&dungeon, level),
        )
    }
}

pub(super) fn study(args: &StudyArgs, progress: &Progress) -> Result<Vec<Table>, Failure> {
    let level = args.file.as_deref().map(read_dungeon).transpose()?;
    let runs = args.runs.unwrap_or(study::scatter::DEFAULT_RUNS);
    study::scatter::run(level.as_ref(), runs, args.seed, progress).map_err(Failure::unmet)
}
