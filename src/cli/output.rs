//! Where a level goes: to the terminal, down a pipe or into a file.

use std::{
    fmt::Display,
    io::{self, IsTerminal, Write},
    path::{Path, PathBuf},
    sync::{Mutex, PoisonError},
};

use indicatif::ProgressBar;

use super::{
    Failure, Outcome, export_args::ExportArgs, failure::tell, printable::printable,
    summary::summary,
};
use crate::{
    Kind, Level, Seed,
    formats::{self, Export, Format, Replacement},
};

const SEED_MARK: &str = "{seed}";

/// Writes a line to standard output.
pub(super) fn print(line: impl Display) -> Outcome {
    writeln!(io::stdout().lock(), "{}", printable(line)).map_err(|error| match error.kind() {
        io::ErrorKind::BrokenPipe => Failure::ClosedPipe,
        _ => Failure::usage(format!("cannot write to standard output: {error}")),
    })
}

/// Prints while `bar` may be showing on the same terminal.
pub(super) fn print_over(bar: &ProgressBar, line: impl Display) -> Outcome {
    if io::stdout().is_terminal() {
        bar.suspend(|| print(line))
    } else {
        print(line)
    }
}

pub(super) enum Destination {
    /// A text picture and a short report.
    Terminal,
    JsonLines,
    /// The file is begun with the first level, so a run that makes none leaves the old one.
    JsonLinesFile(PathBuf, Mutex<Option<Replacement>>),
    File(PathBuf, Export),
}

impl Destination {
    /// Refuses a bad `-o` before any of the `count` levels is made.
    pub fn new(output: Option<&Path>, args: &ExportArgs, count: u64) -> Result<Self, Failure> {
        let export = args.export(output)?;
        let Some(path) = output else {
            return Ok(Self::Terminal);
        };
        if path == Path::new("-") {
            return Ok(Self::JsonLines);
        }
        if is_json_lines(path) {
            return Ok(Self::JsonLinesFile(path.to_owned(), Mutex::default()));
        }
        // Every format takes a dungeon, so this refuses only an unknown extension.
        Format::for_saving(path, Kind::Dungeon)?;
        if count > 1 && !path.to_string_lossy().contains(SEED_MARK) {
            return Err(Failure::usage(format!(
                "{count} levels would overwrite each other in {}; put {SEED_MARK} in the name, \
                 or end it in .jsonl for JSON Lines",
                path.display()
            )));
        }
        Ok(Self::File(path.to_owned(), export))
    }

    /// Saves the level, or gives the text that the caller is to [emit](Self::emit) in its turn.
    pub fn deliver(&self, level: &Level, seed: Option<Seed>) -> Result<Option<String>, Failure> {
        match self {
            Self::Terminal => {
                let picture = formats::text_picture(level);
                Ok(Some(format!("{}\n{}", picture.trim_end(), summary(level))))
            }
            Self::JsonLines => Ok(Some(formats::json_line(level))),
            Self::JsonLinesFile(path, _) => {
                let line = formats::json_line(level);
                let Some(own) = named_by_seed(path, seed) else {
                    return Ok(Some(line));
                };
                formats::write_atomically(&own, (line + "\n").as_bytes())?;
                Ok(None)
            }
            Self::File(path, export) => {
                let own = named_by_seed(path, seed);
                for warning in export.save(level, own.as_ref().unwrap_or(path))?.warnings {
                    tell(format_args!("warning: {warning}"));
                }
                Ok(None)
            }
        }
    }

    /// Writes the `text` of a delivery, while `bar` may be showing.
    pub fn emit(&self, text: Option<String>, bar: Option<&ProgressBar>) -> Outcome {
        match (self, text, bar) {
            (_, None, _) => Ok(()),
            (Self::JsonLinesFile(path, file), Some(line), _) => {
                let mut slot = file.lock().unwrap_or_else(PoisonError::into_inner);
                let mut file = slot.take().map_or_else(|| Replacement::begin(path), Ok)?;
                file.write((line + "\n").as_bytes())?;
                *slot = Some(file);
                Ok(())
            }
            (_, Some(text), Some(bar)) => print_over(bar, text),
            (_, Some(text), None) => print(text),
        }
    }

    /// Ends a run that had `outcome`. The levels that were made are kept, even if others failed.
    pub fn finish(self, outcome: Outcome) -> Outcome {
        if let Self::JsonLinesFile(_, file) = self {
            let file = file.into_inner().unwrap_or_else(PoisonError::into_inner);
            file.map(Replacement::commit).transpose()?;
        }
        outcome
    }
}

fn is_json_lines(path: &Path) -> bool {
    (path.extension()).is_some_and(|extension| extension.eq_ignore_ascii_case("jsonl"))
}

fn named_by_seed(path: &Path, seed: Option<Seed>) -> Option<PathBuf> {
    let path = path.to_str().filter(|path| path.contains(SEED_MARK))?;
    Some(path.replace(SEED_MARK, &seed?.to_string()).into())
}
