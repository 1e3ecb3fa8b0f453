//! Where a level goes: to the terminal, down a pipe or into a file.

use std::{
    fmt::Display,
    io::{self, IsTerminal, Write},
    path::{Path, PathBuf},
};

use indicatif::ProgressBar;

use super::{Failure, Outcome, report};
use crate::{
    Kind, Level, Seed,
    formats::{self, ExportOptions, ExportView, Format},
};

const SEED_MARK: &str = "{seed}";

/// Writes a line to standard output.
pub(super) fn print(line: impl Display) -> Outcome {
    writeln!(io::stdout().lock(), "{line}").map_err(|error| match error.kind() {
        io::ErrorKind::BrokenPipe => Failure::ClosedPipe,
        _ => Failure::usage(format!("cannot write to standard output: {error}")),
    })
}

/// The same, while `bar` may be showing on the same terminal.
pub(super) fn print_over(bar: &ProgressBar, line: impl Display) -> Outcome {
    if io::stdout().is_terminal() {
        bar.suspend(|| print(line))
    } else {
        print(line)
    }
}

#[derive(clap::Args)]
pub(super) struct ExportArgs {
    /// The side of a tile in pictures and maps, in pixels
    #[arg(long, value_name = "PIXELS", default_value_t = ExportOptions::default().tile_size)]
    tile_size: u32,
    /// Whose view to export
    #[arg(long, value_enum, default_value_t)]
    view: ExportView,
}

pub(super) enum Destination {
    /// A text picture and a short report.
    Terminal,
    JsonLines,
    File(PathBuf, ExportOptions),
}

impl Destination {
    /// Refuses a bad `-o` before any of the `count` levels is made.
    pub fn new(output: Option<&Path>, args: &ExportArgs, count: u64) -> Result<Self, Failure> {
        let options = ExportOptions {
            tile_size: args.tile_size,
            view: args.view,
        };
        options.validate()?;
        let Some(path) = output else {
            return Ok(Self::Terminal);
        };
        if path == Path::new("-") {
            return Ok(Self::JsonLines);
        }
        // Every format takes a dungeon, so this refuses only an unknown extension.
        Format::for_saving(path, Kind::Dungeon)?;
        if count > 1 && !path.to_string_lossy().contains(SEED_MARK) {
            return Err(Failure::usage(format!(
                "{count} levels would overwrite each other in {}; put {SEED_MARK} in the name, \
                 or use -o - for JSON Lines",
                path.display()
            )));
        }
        Ok(Self::File(path.to_owned(), options))
    }

    /// Saves the level, or gives the text that the caller is to print in its turn.
    pub fn deliver(&self, level: &Level, seed: Option<Seed>) -> Result<Option<String>, Failure> {
        match self {
            Self::Terminal => {
                let picture = formats::text_picture(level);
                Ok(Some(format!(
                    "{}\n{}",
                    picture.trim_end(),
                    report::summary(level)
                )))
            }
            Self::JsonLines => Ok(Some(formats::json_line(level))),
            Self::File(path, options) => {
                let named = path.to_str().zip(seed);
                let named = named.map(|(path, seed)| path.replace(SEED_MARK, &seed.to_string()));
                formats::save(
                    level,
                    named.as_ref().map_or(path.as_path(), Path::new),
                    options,
                )?;
                Ok(None)
            }
        }
    }
}
