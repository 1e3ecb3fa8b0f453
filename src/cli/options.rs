//! The `--option` flag, and opening a file that may be an Archipelago Manual world.

use std::path::Path;

use super::{Failure, failure::tell};
use crate::{
    Level, Seed,
    formats::{Levels, ReadError, Reading, Setting},
};

/// A command that is not `check` tells no more of a file's warnings than this.
const MAX_TOLD: usize = 3;

#[derive(clap::Args, Default)]
pub(super) struct OptionArgs {
    /// Set an option of an Archipelago Manual world, such as goal=1; may be repeated
    #[arg(long = "option", value_name = "NAME=VALUE")]
    pub settings: Vec<Setting>,
}

pub(super) enum Opened {
    Levels(Levels<'static>),
    Manual(Box<Reading>),
}

impl OptionArgs {
    /// It leaves a Manual world's warnings for the caller to tell.
    pub fn open_quietly(&self, path: &Path) -> Result<Opened, ReadError> {
        let levels = Levels::open_or_stdin(path)?;
        let Some(manual) = levels.manual() else {
            return match self.settings.is_empty() {
                true => Ok(Opened::Levels(levels)),
                false => Err(ReadError::of_no_options(&name(path))),
            };
        };
        let reading = manual.read(&self.settings)?;
        tell(format_args!("{}: warning: {}", name(path), reading.note));
        Ok(Opened::Manual(Box::new(reading)))
    }

    pub fn open(&self, path: &Path) -> Result<Opened, ReadError> {
        let opened = self.open_quietly(path)?;
        if let Opened::Manual(reading) = &opened {
            for warning in reading.warnings.iter().take(MAX_TOLD) {
                tell(format_args!("{}: {warning}", name(path)));
            }
            if let more @ 1.. = reading.warnings.len().saturating_sub(MAX_TOLD) {
                tell(format_args!(
                    "{}: `undercroft check` lists {more} more",
                    name(path)
                ));
            }
        }
        Ok(opened)
    }

    /// For a command that was given no file.
    pub fn require_none(&self) -> Result<(), Failure> {
        match self.settings.is_empty() {
            true => Ok(()),
            false => Err(Failure::usage(
                "--option needs an Archipelago Manual world to set it in",
            )),
        }
    }

    /// The file's only level.
    pub fn one_level(&self, path: &Path) -> Result<Level, Failure> {
        let level = self.open(path)?.single()?;
        if let Level::Dungeon(dungeon) = &level {
            for doubt in dungeon.doubts.iter().take(MAX_TOLD) {
                tell(format_args!("warning: {}: {doubt}", name(path)));
            }
        }
        Ok(level)
    }
}

/// What messages call the file at `path`.
pub(super) fn name(path: &Path) -> String {
    if path == Path::new("-") {
        "standard input".to_owned()
    } else {
        path.display().to_string()
    }
}

impl Opened {
    pub fn single(self) -> Result<Level, ReadError> {
        match self {
            Self::Levels(levels) => levels.single(),
            Self::Manual(reading) => Ok(Level::World(reading.world(Seed(0)))),
        }
    }

    pub fn levels(self) -> Box<dyn Iterator<Item = Result<Level, ReadError>> + Send> {
        match self {
            Self::Levels(levels) => Box::new(levels),
            manual => Box::new(std::iter::once(manual.single())),
        }
    }
}
