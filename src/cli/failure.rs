//! How a command fails, and the exit status of each way.

use std::{fmt::Display, io::Write, process::ExitCode};

use super::printable::printable;
use crate::{
    Cancelled, OutOfRange,
    formats::{ReadError, WriteError},
};

pub(super) type Outcome = Result<(), Failure>;

#[derive(Debug)]
pub(super) enum Failure {
    /// Bad usage, or a file that cannot be read or written.
    Usage(String),
    /// The settings cannot be met.
    Unmet(String),
    /// A level is unsound or was not made, and the command has said so already.
    Reported,
    /// Some input could not be read, and the command has said so already.
    Unreadable,
    /// Whoever read the output has stopped, as `head` does.
    ClosedPipe,
}

impl Failure {
    pub fn usage(cause: impl Display) -> Self {
        Self::Usage(cause.to_string())
    }

    pub fn unmet(cause: impl Display) -> Self {
        Self::Unmet(cause.to_string())
    }

    /// Fails quietly unless `all_is_well`.
    pub fn unless(all_is_well: bool) -> Outcome {
        if all_is_well {
            Ok(())
        } else {
            Err(Self::Reported)
        }
    }

    pub fn report(self) -> ExitCode {
        if let Self::Usage(cause) | Self::Unmet(cause) = &self {
            tell(format_args!("error: {cause}"));
        }
        ExitCode::from(match self {
            Self::ClosedPipe => 0,
            Self::Unmet(_) | Self::Reported => 1,
            Self::Usage(_) | Self::Unreadable => 2,
        })
    }
}

/// Writes a line to standard error. Unlike `eprintln!`, it does not panic if that is closed.
pub(super) fn tell(message: impl Display) {
    let _ = writeln!(std::io::stderr(), "{}", printable(message));
}

impl From<ReadError> for Failure {
    fn from(error: ReadError) -> Self {
        Self::usage(error)
    }
}

impl From<WriteError> for Failure {
    fn from(error: WriteError) -> Self {
        Self::usage(error)
    }
}

impl From<OutOfRange> for Failure {
    fn from(error: OutOfRange) -> Self {
        Self::usage(error)
    }
}

impl From<Cancelled> for Failure {
    fn from(error: Cancelled) -> Self {
        Self::unmet(error)
    }
}
