//! `undercroft fill`: shuffle a world's items or a dungeon's keys, and `study fill`.

use std::path::{Path, PathBuf};

use super::{
    Failure, Outcome,
    batch::Batch,
    failure::tell,
    input,
    options::{Opened, OptionArgs},
    study_args::StudyArgs,
    wishes::Wishes,
};
use crate::{
    Cancel, Kind, Level,
    dungeon::{Areas, Dungeon},
    formats::Reading,
    level::lowering::{Lowered, shuffle_keys},
    logic::{Algorithm, FillSettings, Logic, Weights, World},
    study::{self, Progress, Table},
};

const STUDY_RUNS: u32 = 10_000;

/// Shuffle a world's items, or a dungeon's keys, so that it can be finished
#[derive(clap::Args)]
#[command(after_help = "\
The goal and pinned items stay where they are. So does all that is placed in a world that is only
partly filled, but for a key at an excluded location. Junk that does not fit is dropped.
A LOCATION is a name, or REGION/NAME where regions share that name.

Examples:
  undercroft fill world.json --seed 7 -o shuffled.json
  undercroft fill world.json --improve --weight challenge=3 --pin Sword=Forest/Chest
  undercroft fill world.json --algorithm random --count 1000 -o - | undercroft check -
  undercroft fill crypt.ron -o shuffled.ron")]
pub(super) struct Args {
    /// A world or a dungeon, or - for standard input
    file: PathBuf,
    /// What places the keys
    #[arg(long, value_enum, default_value_t)]
    algorithm: Algorithm,
    /// Repeat a random, forward or assumed fill until it can be finished
    #[arg(long)]
    retry: bool,
    /// Rearrange the filling toward higher interestingness, keeping it finishable
    #[arg(long)]
    improve: bool,
    /// Improve with this weight, from -5 to 5 and else 1, on low bias, fun, challenge,
    /// satisfyingness or low boredom; may be repeated
    #[arg(long = "weight", value_name = "NAME=W", value_parser = weight)]
    weights: Vec<(usize, f64)>,
    #[command(flatten)]
    wishes: Wishes,
    #[command(flatten)]
    batch: Batch,
    #[command(flatten)]
    options: OptionArgs,
}

fn weight(text: &str) -> Result<(usize, f64), String> {
    let (name, value) = text
        .split_once('=')
        .ok_or("expected NAME=W, such as fun=2")?;
    let index = Weights::NAMES.iter().position(|&known| known == name);
    let index = index.ok_or_else(|| format!("choose from {}", Weights::NAMES.join(", ")))?;
    Ok((
        index,
        value
            .parse()
            .map_err(|_| format!("{value:?} is not a number"))?,
    ))
}

impl Args {
    pub fn run(self) -> Outcome {
        let mut weights = Weights::default();
        self.weights
            .iter()
            .for_each(|&(index, weight)| *weights.each_mut()[index] = weight);
        weights.validate()?;
        let improve = self.improve || !self.weights.is_empty();
        let settings = FillSettings {
            algorithm: self.algorithm,
            retry: self.retry,
            improve,
            weights,
        };
        let level = match self.options.open(&self.file)? {
            Opened::Manual(reading) if reading.has_chance() => {
                return self.deal(&reading, &settings);
            }
            opened => opened.single()?,
        };
        match level {
            Level::World(world) => self.fill(&self.wishes.prepared(world)?, &settings),
            Level::Dungeon(dungeon) => self.shuffle(&dungeon, &settings),
            other => Err(input::wrong_kind(&self.file, &other, Kind::World)),
        }
    }

    fn fill(&self, world: &World, settings: &FillSettings) -> Outcome {
        let logic = Logic::new(world).map_err(|fault| unmet(&self.file, fault))?;
        self.wishes.require_agreement(&logic, &self.file)?;
        for warning in logic.fill_warnings() {
            tell(warning);
        }
        let make = |seed| {
            let filling = logic.fill(settings, seed, &Cancel::default());
            Ok(Level::World(
                filling
                    .map_err(|error| unmet(&self.file, error))?
                    .to_world(),
            ))
        };
        // The thesis's algorithms promise nothing, unless they retry.
        let may_trap = settings.is_sure() && logic.can_trap();
        self.batch.run_and_warn(make, |level, seed| match level {
            Level::World(filled) if may_trap => {
                let trap = Logic::new(filled).ok()?.trap_problem()?;
                Some(format!("seed {seed}: {}", trap.message))
            }
            _ => None,
        })
    }

    /// For a Manual world that leaves some items to chance: each seed deals them anew.
    fn deal(&self, reading: &Reading, settings: &FillSettings) -> Outcome {
        let fill = |world, seed| {
            let world = self.wishes.prepared(world)?;
            let logic = Logic::new(&world).map_err(|fault| unmet(&self.file, fault))?;
            self.wishes.require_agreement(&logic, &self.file)?;
            let filling = logic.fill(settings, seed, &Cancel::default());
            Ok(filling
                .map_err(|error| unmet(&self.file, error))?
                .to_world())
        };
        self.batch.run(|seed| {
            let mut fills = reading.deals(seed).map(|world| fill(world, seed));
            let first = fills.next().unwrap_or(Err(Failure::Reported));
            let filled = first.or_else(|failure| fills.find_map(Result::ok).ok_or(failure));
            filled.map(Level::World)
        })
    }

    fn shuffle(&self, dungeon: &Dungeon, settings: &FillSettings) -> Outcome {
        if self.wishes != Wishes::default() {
            return Err(Failure::usage(
                "--access, --pin, --exclude and --start-with are for worlds; a dungeon's keys are pinned in the editor",
            ));
        }
        self.batch.run(|seed| {
            let shuffled = shuffle_keys(dungeon, settings, seed, &Cancel::default());
            let shuffled = shuffled.map_err(|error| unmet(&self.file, error))?;
            Ok(Level::Dungeon(shuffled))
        })
    }
}

fn unmet(file: &Path, cause: impl std::fmt::Display) -> Failure {
    Failure::unmet(format!("{}: {cause}", input::name(file)))
}

pub(super) fn study(args: &StudyArgs, progress: &Progress) -> Result<Vec<Table>, Failure> {
    let read = |path: &Path| match args.options.one_level(path)? {
        Level::World(world) => Ok(world),
        Level::Dungeon(dungeon) => Ok(Lowered::of(&dungeon, &Areas::of(&dungeon)).world),
        other => Err(input::wrong_kind(path, &other, Kind::World)),
    };
    let world = args.file.as_deref().map(read).transpose()?;
    let runs = args.runs.unwrap_or(STUDY_RUNS);
    study::fill::study(world.as_ref(), runs, args.seed, progress).map_err(Failure::unmet)
}
