//! `undercroft cube`.

use super::{Failure, Outcome, batch::Batch};

/// Make a cube
#[derive(clap::Args)]
pub(super) struct Args {
    #[command(flatten)]
    batch: Batch,
}

impl Args {
    pub fn run(self) -> Outcome {
        self.batch.run(|_seed| Err(Failure::usage("not built yet")))
    }
}

pub(super) fn study(
    _args: &super::study::Args,
    _progress: &crate::study::Progress,
) -> Result<Vec<crate::study::Table>, Failure> {
    Err(Failure::usage("not built yet"))
}

pub(super) fn solve(
    _level: crate::cube::Cube,
    _args: &super::solve::Args,
) -> Result<super::input::Answer, Failure> {
    Err(Failure::usage("not built yet"))
}
