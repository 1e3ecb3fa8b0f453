//! What every experiment of `undercroft study` is told.

use std::path::PathBuf;

use super::options::OptionArgs;
use crate::Seed;

#[derive(clap::Args)]
pub(super) struct StudyArgs {
    /// A level to study, in place of generated ones
    pub file: Option<PathBuf>,
    /// How many runs go into each figure [default: the paper's number, where that is quick]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u32).range(1..=1_000_000))]
    pub runs: Option<u32>,
    /// The first seed
    #[arg(long, value_name = "S", default_value_t = Seed(1))]
    #[arg(value_parser = super::seed_arg::seed)]
    pub seed: Seed,
    #[command(flatten)]
    pub options: OptionArgs,
}
