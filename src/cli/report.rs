//! `undercroft report`: every metric of a level.

use std::path::PathBuf;

use serde_json::json;

use super::{
    Outcome,
    failure::tell,
    input::{self, Answer, Tally},
    options::OptionArgs,
    summary::Findings,
};
use crate::{Metrics, progress::Work};

/// Print every metric of a level
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  undercroft report crypt.ron
  undercroft cube --count 100 -o - | undercroft report - --json")]
pub(super) struct Args {
    /// A level, JSON Lines, or - for standard input
    file: PathBuf,
    /// Answer with one flat JSON object for each level
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    options: OptionArgs,
}

impl Args {
    pub fn run(self) -> Outcome {
        let mut tally = Tally::default();
        tally.answer_each(self.options.open(&self.file), |level, _| {
            let findings = Findings::of(&level);
            let metrics = findings.metrics(Work::for_moves());
            let text = match self.json {
                true => json!(metrics).to_string(),
                false => findings.heading() + &table(&metrics),
            };
            // Nulls alone would not say why a world has no figures.
            let flaw = findings.flaw();
            if let Some(flaw) = flaw {
                tell(format_args!("{}: {flaw}", input::name(&self.file)));
            }
            Ok(Answer {
                text,
                is_fine: flaw.is_none(),
            })
        })?;
        tally.outcome()
    }
}

fn table(metrics: &Metrics) -> String {
    let rows = metrics
        .iter()
        .map(|(name, value)| format!("\n  {name:<20} {value:>9}"));
    rows.collect()
}
