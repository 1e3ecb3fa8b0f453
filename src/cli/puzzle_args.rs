//! The flags of the locks, scatter and shrine stages.

use std::path::Path;

use clap::ValueEnum;

use super::{Failure, input};
use crate::{
    Kind, Level, Method,
    dungeon::{Dungeon, Recipe},
    level::pipeline::GenerateError,
    locks::{LockSettings, PuzzleKind},
    scatter::{Distance, Ground, ObjectKind, ScatterError, ScatterSettings},
    wording::counted,
};

/// The flags of every stage after the layout.
#[derive(clap::Args)]
pub(super) struct PuzzleArgs {
    #[command(flatten)]
    pub locks: LockArgs,
    /// How many keys a monk cube guards; the deeper the key, the harder its cube
    #[arg(long, value_name = "N", help_heading = "Locks")]
    shrines: Option<u32>,
    /// The papers' algorithms for locks and objects, or ours [default: best]
    #[arg(long, value_enum, help_heading = "Locks")]
    method: Option<Method>,
    #[command(flatten)]
    scatter: ScatterArgs,
}

impl PuzzleArgs {
    /// Changes what the flags name, and leaves the rest of `recipe` as it is.
    pub fn apply(&self, recipe: &mut Recipe) -> Result<(), Failure> {
        self.locks.apply(&mut recipe.locks)?;
        self.scatter.apply(&mut recipe.scatter);
        recipe.shrines = self.shrines.unwrap_or(recipe.shrines);
        if let Some(method) = self.method {
            (recipe.locks.method, recipe.scatter.method) = (method, method);
        }
        Ok(())
    }
}

#[derive(clap::Args)]
#[command(next_help_heading = "Locks")]
pub(super) struct LockArgs {
    /// The kind of puzzle [default: keys, or adventure with any of its flags]
    #[arg(long, value_enum, value_name = "KIND")]
    puzzle: Option<PuzzleKind>,
    /// How many keys; 0 for no locks [default: from 1 to 9, by the level's size]
    #[arg(long, value_name = "K")]
    keys: Option<u32>,
    /// How many times the route should enter its busiest main room [default: 3]
    #[arg(long, value_name = "N")]
    nonlinearity: Option<u32>,
    /// How many small keys an adventure has, from 0 to 99 [default: by the level's size]
    #[arg(long, value_name = "N")]
    small_keys: Option<u32>,
    /// Raises an adventure's doors that are barred from the far side [default: 50]
    #[arg(long, value_name = "P", allow_negative_numbers = true)]
    shortcuts: Option<f64>,
    /// Raises an adventure's secret doors [default: 50]
    #[arg(long, value_name = "P", allow_negative_numbers = true)]
    secrets: Option<f64>,
}

impl LockArgs {
    pub fn apply(&self, settings: &mut LockSettings) -> Result<(), Failure> {
        settings.puzzle = match (self.puzzle, self.adventure_flag()) {
            (Some(PuzzleKind::Keys), Some(flag)) => {
                let cause = format!("{flag} needs --puzzle adventure, but the puzzle is keys");
                return Err(Failure::usage(cause));
            }
            (_, Some(_)) => PuzzleKind::Adventure,
            (asked, None) => asked.unwrap_or(settings.puzzle),
        };
        settings.keys = self.keys.or(settings.keys);
        settings.nonlinearity = self.nonlinearity.unwrap_or(settings.nonlinearity);
        let adventure = &mut settings.adventure;
        adventure.small_keys = self.small_keys.or(adventure.small_keys);
        adventure.shortcuts = self.shortcuts.unwrap_or(adventure.shortcuts);
        adventure.secrets = self.secrets.unwrap_or(adventure.secrets);
        Ok(())
    }

    /// Whether a flag asks for a puzzle.
    pub fn asks_for_locks(&self) -> bool {
        let is_adventure = self.puzzle == Some(PuzzleKind::Adventure);
        is_adventure || self.keys > Some(0) || self.adventure_flag().is_some()
    }

    /// The first flag given that only an adventure has a use for.
    fn adventure_flag(&self) -> Option<&'static str> {
        (self.small_keys.map(|_| "--small-keys"))
            .or(self.shortcuts.map(|_| "--shortcuts"))
            .or(self.secrets.map(|_| "--secrets"))
    }

    /// Says so if `level` has too few keys for the nonlinearity that was asked for.
    pub fn warning(&self, level: &Level) -> Option<String> {
        let (asked, Level::Dungeon(dungeon)) = (self.nonlinearity?, level) else {
            return None;
        };
        // Each key is one errand, and the goal another. None enters a room twice.
        let keys = dungeon.keys().count();
        (asked as usize > keys + 1).then(|| {
            format!(
                "the nonlinearity asked for is {asked}, but with {}, {} is the most",
                counted(keys, "key"),
                keys + 1
            )
        })
    }
}

#[derive(clap::Args)]
#[command(next_help_heading = "Objects")]
pub(super) struct ScatterArgs {
    /// N objects of a kind, in place of the default kinds; may be repeated. Add :rooms or
    /// :corridors to keep them there
    #[arg(long = "scatter", value_name = "KIND=N", value_parser = parse_kind)]
    kinds: Vec<ObjectKind>,
    /// Low pushes objects to the edges, high pulls them to the middle [default: the most even]
    #[arg(long, value_name = "M", allow_negative_numbers = true)]
    multiplier: Option<f64>,
    /// How the gaps between objects are measured [default: walking]
    #[arg(long, value_enum)]
    distance: Option<Distance>,
}

impl ScatterArgs {
    pub fn apply(&self, settings: &mut ScatterSettings) {
        if !self.kinds.is_empty() {
            settings.kinds.clone_from(&self.kinds);
        }
        for kind in &mut settings.kinds {
            kind.multiplier = self.multiplier.or(kind.multiplier);
        }
        settings.distance = self.distance.unwrap_or(settings.distance);
    }
}

/// The name runs to the last `=`, so it may hold any text.
fn parse_kind(text: &str) -> Result<ObjectKind, String> {
    let named = text
        .rsplit_once('=')
        .filter(|(name, _)| !name.trim().is_empty());
    let (name, rest) = named.ok_or("write a kind and a number, such as chest=5")?;
    let (count, ground) = rest.split_once(':').unwrap_or((rest, "anywhere"));
    let count = count.trim().parse();
    let count = count.map_err(|_| format!("the number must be whole, from 0 to {}", u32::MAX))?;
    let ground = Ground::from_str(ground, true)
        .map_err(|_| format!("{ground:?} is not rooms, corridors or anywhere"))?;
    Ok(ObjectKind {
        ground,
        ..ObjectKind::new(name, count)
    })
}

/// The file's only level, which must be a dungeon.
pub(super) fn read_dungeon(path: &Path) -> Result<Dungeon, Failure> {
    match input::one_level(path)? {
        Level::Dungeon(dungeon) => Ok(dungeon),
        other => Err(input::wrong_kind(path, &other, Kind::Dungeon)),
    }
}

impl From<GenerateError> for Failure {
    fn from(error: GenerateError) -> Self {
        match error {
            GenerateError::OutOfRange(_)
            | GenerateError::Scatter {
                cause: ScatterError::OutOfRange(_),
                ..
            } => Self::usage(error),
            _ => Self::unmet(error),
        }
    }
}

/// A warning if `level` lacks some of the fields that another program gave the things of `before`.
pub(super) fn lost_fields(before: &Dungeon, level: &Level) -> Option<String> {
    match level {
        Level::Dungeon(dungeon) => dungeon.fields_lost_since(before),
        _ => None,
    }
}
