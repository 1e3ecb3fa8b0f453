//! `undercroft study`: the papers' experiments, run again.

use std::path::PathBuf;

use serde_json::json;

use super::{Failure, Outcome, cube, dungeon, fill, locks, output::print, progress_bar, scatter};
use crate::{Seed, study::Table};

/// Run a paper's experiments, and print the figures
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  undercroft study locks
  undercroft study scatter crypt.ron --runs 100
  undercroft study fill world.json --runs 10000 --json")]
pub(super) struct Args {
    /// Which paper's experiments
    #[arg(value_enum)]
    subject: Subject,
    /// A level to study, in place of generated ones
    pub file: Option<PathBuf>,
    /// How many runs go into each figure [default: the paper's number, where that is quick]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u32).range(1..=1_000_000))]
    pub runs: Option<u32>,
    /// The first seed
    #[arg(long, value_name = "S", default_value_t = Seed(1))]
    pub seed: Seed,
    /// Print one line of JSON
    #[arg(long)]
    json: bool,
    /// Print each table as CSV
    #[arg(long, conflicts_with = "json")]
    csv: bool,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Subject {
    Dungeons,
    Locks,
    Scatter,
    Cubes,
    Fill,
}

impl Args {
    pub fn run(self) -> Outcome {
        let tables = progress_bar::watch(|progress| match self.subject {
            Subject::Dungeons => dungeon::study(&self, progress),
            Subject::Locks => locks::study(&self, progress),
            Subject::Scatter => scatter::study(&self, progress),
            Subject::Cubes => cube::study(&self, progress),
            Subject::Fill => fill::study(&self, progress),
        })?;
        if self.json {
            return print(json!({"tables": tables.iter().map(Table::to_json).collect::<Vec<_>>()}));
        }
        tables.iter().try_for_each(|table| match self.csv {
            true => print(String::from_utf8_lossy(
                &table.to_csv().map_err(Failure::usage)?,
            )),
            false => print(table),
        })
    }
}
