//! Reading the levels that a command works on. `-` is standard input.

use std::path::Path;

pub(super) use super::options::name;
use super::{
    Failure, Outcome,
    failure::tell,
    options::{Opened, OptionArgs},
    output::print,
};
use crate::{Kind, Level, formats::ReadError, study::in_order};

/// What a command has to say about one level.
pub(super) struct Answer {
    pub text: String,
    /// Whether the level is sound, or was solved.
    pub is_fine: bool,
}

/// How a command's levels turned out.
#[derive(Clone, Copy, Default)]
pub(super) struct Tally {
    pub levels: u64,
    pub fine: u64,
    pub has_unreadable: bool,
}

impl Tally {
    /// Prints the answer for each level of the file, in order, given it and its number from 1.
    /// What cannot be read is reported, and hides nothing after it.
    pub fn answer_each(
        &mut self,
        file: Result<Opened, ReadError>,
        answer: impl Fn(Level, u64) -> Result<Answer, Failure> + Sync,
    ) -> Outcome {
        let levels = file
            .map(Opened::levels)
            .map_err(|error| self.note_unreadable(error));
        let numbered = levels.into_iter().flatten().zip(1..);
        for read in in_order(numbered, |(level, number)| {
            level.map(|level| answer(level, number))
        }) {
            match read {
                Ok(answer) => self.note(answer?)?,
                Err(error) => self.note_unreadable(error),
            }
        }
        Ok(())
    }

    pub fn note(&mut self, Answer { text, is_fine }: Answer) -> Outcome {
        self.levels += 1;
        self.fine += u64::from(is_fine);
        if text.is_empty() { Ok(()) } else { print(text) }
    }

    fn note_unreadable(&mut self, error: impl std::fmt::Display) {
        tell(format_args!("error: {error}"));
        self.has_unreadable = true;
    }

    pub fn outcome(self) -> Outcome {
        if self.has_unreadable {
            return Err(Failure::Unreadable);
        }
        Failure::unless(self.fine == self.levels)
    }
}

/// The file's only level.
pub(super) fn one_level(path: &Path) -> Result<Level, Failure> {
    OptionArgs::default().one_level(path)
}

/// The refusal for a level of the wrong kind.
pub(super) fn wrong_kind(path: &Path, found: &Level, wanted: Kind) -> Failure {
    Failure::usage(format!(
        "{} holds a {}, not a {wanted}",
        name(path),
        found.kind()
    ))
}
