//! `undercroft search`.

use super::{Failure, Outcome, batch::Batch};

/// Make a search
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
