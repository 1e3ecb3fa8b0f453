//! Why a file could not be read or written.

use std::{
    fmt,
    path::{Path, PathBuf},
};

/// A file could not be read. The message names the file, the place and the cause.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{file}: {flaw}")]
pub struct ReadError {
    file: String,
    flaw: Flaw,
}

impl ReadError {
    /// The line at fault, counted from 1, if the fault has one.
    pub fn line(&self) -> Option<usize> {
        self.flaw.line
    }
}

/// What is wrong with some input, before it is known which file that came from.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Flaw {
    pub line: Option<usize>,
    /// The way to the value at fault, as in `doors[3].requires`, or empty.
    pub field: String,
    pub cause: String,
}

impl Flaw {
    pub fn new(cause: impl ToString) -> Self {
        Self {
            line: None,
            field: String::new(),
            cause: cause.to_string(),
        }
    }

    pub fn on_line(self, line: usize) -> Self {
        Self {
            line: Some(line),
            ..self
        }
    }

    pub fn in_field(self, field: impl ToString) -> Self {
        Self {
            field: field.to_string(),
            ..self
        }
    }

    /// On `line` if that is known, or else in `field`, from which the line can be found.
    pub fn at(self, line: Option<usize>, field: impl ToString) -> Self {
        match line {
            Some(line) => self.on_line(line),
            None => self.in_field(field),
        }
    }

    pub fn in_file(self, file: impl ToString) -> ReadError {
        ReadError {
            file: file.to_string(),
            flaw: self,
        }
    }
}

impl From<std::io::Error> for Flaw {
    fn from(error: std::io::Error) -> Self {
        Self::new(error)
    }
}

impl fmt::Display for Flaw {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(line) = self.line {
            write!(f, "line {line}: ")?;
        }
        if !self.field.is_empty() {
            write!(f, "{:.200}: ", self.field)?;
        }
        // A cause may quote the value at fault, which may be a whole file long.
        write!(f, "{:.600}", self.cause)
    }
}

/// A file could not be written. Whatever was at its path before is still whole.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("cannot write {}: {cause}", path.display())]
pub struct WriteError {
    path: PathBuf,
    cause: String,
}

impl WriteError {
    pub(super) fn new(path: &Path, cause: impl ToString) -> Self {
        Self {
            path: path.to_owned(),
            cause: cause.to_string(),
        }
    }
}

pub(super) const CUT_SHORT: &str = "the text is cut short: it ends in the middle of a value";
