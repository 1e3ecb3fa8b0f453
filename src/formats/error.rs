//! Why a file could not be read or written.

use std::{
    fmt,
    path::{Path, PathBuf},
};

use crate::{Problem, wording::counted};

/// A file could not be read. The message names the file, the place and the cause.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{file}: {flaw}{}", String::from_iter(problems.iter().map(|it| format!("\n  {it}"))))]
pub struct ReadError {
    file: String,
    flaw: Flaw,
    problems: Vec<Problem>,
}

impl ReadError {
    /// For a world of several files, which is refused with all that is wrong in them.
    pub(super) fn of_problems(file: &str, problems: Vec<Problem>) -> Self {
        let faults = counted(problems.iter().filter(|it| it.is_fault()).count(), "fault");
        let error = Flaw::new(format!("it cannot be opened, for {faults}")).in_file(file);
        Self { problems, ..error }
    }

    /// For a file that is given options, and has none.
    pub(crate) fn of_no_options(file: &str) -> Self {
        Flaw::new("only an Archipelago Manual world has options to set").in_file(file)
    }

    /// Each thing that is wrong, if the reader went on past the first.
    pub(crate) fn problems(&self) -> &[Problem] {
        &self.problems
    }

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
            problems: Vec::new(),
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
