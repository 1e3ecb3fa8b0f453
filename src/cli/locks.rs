//! `undercroft locks`: a new puzzle for a dungeon that exists.

use std::path::PathBuf;

use super::{
    Failure, Outcome,
    batch::Batch,
    puzzle_args::{LockArgs, lost_fields, read_dungeon},
    study_args::StudyArgs,
};
use crate::{
    Level, Method,
    locks::LockSettings,
    study::{self, Progress, Table},
};

/// Give a dungeon new keys and locked doors
///
/// It may move the start and the goal, add doors and clear the objects in their way. It changes no
/// other tile, and pinned keys stay where they are. With plain keys, so do hand-made small keys,
/// and doors that spend them or are one-way, barred or secret. An adventure replaces those too.
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  undercroft locks crypt.ron --keys 4 -o locked.ron
  undercroft locks map.json --puzzle adventure --small-keys 3 -o adventure.ron
  undercroft locks map.json --method paper --nonlinearity 2 --count 10 -o 'try-{seed}.png'")]
pub(super) struct Args {
    /// A dungeon from here or from another program, or - for standard input
    file: PathBuf,
    /// The paper's genetic algorithm, or ours
    #[arg(long, value_enum, default_value = "best", help_heading = "Locks")]
    method: Method,
    #[command(flatten)]
    locks: LockArgs,
    #[command(flatten)]
    batch: Batch,
}

impl Args {
    pub fn run(self) -> Outcome {
        let mut settings = LockSettings {
            method: self.method,
            ..LockSettings::default()
        };
        self.locks.apply(&mut settings)?;
        settings.validate()?;
        let dungeon = read_dungeon(&self.file)?;
        // An adventure stays one, unless the flags say otherwise.
        if let Some(recipe) = &dungeon.recipe {
            settings.puzzle = recipe.locks.puzzle;
            self.locks.apply(&mut settings)?;
        }
        self.batch.run_and_warn(
            |seed| Ok(Level::Dungeon(dungeon.with_locks(&settings, seed)?)),
            |level, _| {
                let warnings = self.locks.warning(level).into_iter();
                let warnings = warnings.chain(lost_fields(&dungeon, level));
                warnings.reduce(|all, next| format!("{all}; {next}"))
            },
        )
    }
}

pub(super) fn study(args: &StudyArgs, progress: &Progress) -> Result<Vec<Table>, Failure> {
    let level = args.file.as_deref().map(read_dungeon).transpose()?;
    let runs = args.runs.unwrap_or(study::locks::DEFAULT_RUNS);
    Ok(study::locks::run(
        level.as_ref(),
        runs,
        args.seed,
        progress,
    )?)
}
