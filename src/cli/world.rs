//! `undercroft world`.

use super::{Failure, Outcome, batch::Batch};

/// Make a world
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
