//! `undercroft report`: every metric of a level.

use std::path::PathBuf;

use serde_json::json;

use super::{
    Outcome,
    failure::tell,
    input::{self, Answer, Tally},
};
use crate::{Kind, Level, logic::Logic, progress::Work};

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
}

impl Args {
    pub fn run(self) -> Outcome {
        let mut tally = Tally::default();
        tally.answer_each(&self.file, |level, _| {
            let text = if self.json {
                json!(level.metrics()).to_string()
            } else {
                table(&level)
            };
            // A world that cannot be searched has no figures, and nulls alone would not say why.
            let flaw = match &level {
                Level::World(world) => Logic::new(world).err(),
                _ => None,
            };
            if let Some(flaw) = &flaw {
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

fn table(level: &Level) -> String {
    let metrics = level.metrics();
    let rows = metrics
        .iter()
        .map(|(name, value)| format!("\n  {name:<20} {value:>9}"));
    heading(level) + &rows.collect::<String>()
}

/// The verdict and the chief metrics, in two lines.
pub(super) fn summary(level: &Level) -> String {
    let chief: &[&str] = match level.kind() {
        Kind::Dungeon => &[
            "rooms",
            "main_rooms",
            "path_length",
            "cycles",
            "keys",
            "objects",
        ],
        Kind::Cube => &["par", "rating", "karma", "soldiers"],
        Kind::World => &["complexity", "bias", "interestingness"],
    };
    let metrics = level.metrics_within(Work::none());
    let shown = metrics
        .iter()
        .filter(|(name, value)| chief.contains(name) && value.number().is_some());
    let shown: Vec<_> = shown
        .map(|(name, value)| format!("{name} {value}"))
        .collect();
    format!("{}\n{}", heading(level), shown.join(", "))
}

fn heading(level: &Level) -> String {
    let seed = level
        .seed()
        .map(|seed| format!(", seed {seed}"))
        .unwrap_or_default();
    let verdict = level
        .fault()
        .map_or("sound".to_owned(), |fault| format!("not sound ({fault})"));
    format!("{}{seed}: {verdict}", level.kind())
}
