//! `undercroft study`: the papers' experiments, run again.

use serde_json::json;

use super::{
    Failure, Outcome, cube, dungeon, fill, locks, output::print, progress_bar, scatter,
    study_args::StudyArgs,
};
use crate::study::Table;

/// Run a paper's experiments, and print the figures
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  undercroft study locks
  undercroft study adventures --runs 20
  undercroft study scatter crypt.ron --runs 100
  undercroft study fill world.json --runs 10000 --json")]
pub(super) struct Args {
    /// Which paper's experiments
    #[arg(value_enum)]
    subject: Subject,
    #[command(flatten)]
    args: StudyArgs,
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
    Adventures,
    Scatter,
    Cubes,
    Fill,
}

impl Args {
    pub fn run(self) -> Outcome {
        if self.args.file.is_none() || !matches!(self.subject, Subject::Fill) {
            self.args.options.require_none()?;
        }
        let tables = progress_bar::watch(|progress| match self.subject {
            Subject::Dungeons => dungeon::study(&self.args, progress),
            Subject::Locks => locks::study(&self.args, progress),
            Subject::Adventures => dungeon::study_adventures(&self.args, progress),
            Subject::Scatter => scatter::study(&self.args, progress),
            Subject::Cubes => cube::study(&self.args, progress),
            Subject::Fill => fill::study(&self.args, progress),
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
