//! `undercroft check`: is each level sound and finishable?

use std::path::{Path, PathBuf};

use serde_json::json;

use super::{
    Outcome,
    input::{self, Answer, Tally},
    options::{Opened, OptionArgs},
    output::print,
};
use crate::{Place, Problem, Seed};

/// Prove that levels are sound and can be finished, or say why not
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  undercroft check crypt.ron edited.tmx
  undercroft check manual_game.apworld --option goal=1
  undercroft dungeon --count 200 -o - | undercroft check -")]
pub(super) struct Args {
    /// RON, JSON, JSON Lines, TMX, TMJ or DOT files, Manual folders or .apworld files, or - for standard input
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
    /// Count warnings, such as a key that is not needed, as faults
    #[arg(long)]
    strict: bool,
    /// Answer with one line of JSON for each level
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    options: OptionArgs,
}

impl Args {
    pub fn run(self) -> Outcome {
        let mut tally = Tally::default();
        for file in &self.files {
            match self.options.open_quietly(file) {
                Ok(Opened::Manual(reading)) => {
                    tally.note(self.answer(file, &reading.check(), None, None))?
                }
                opened => {
                    if let (Err(error), true) = (&opened, self.json)
                        && !error.problems().is_empty()
                    {
                        print(self.answer(file, error.problems(), None, None).text)?;
                    }
                    tally.answer_each(opened, |level, number| {
                        Ok(self.answer(file, &level.check(), Some(number), level.seed()))
                    })?;
                }
            }
        }
        match (tally.fine, tally.levels) {
            _ if self.json || tally.levels == 0 => {}
            (1, 1) => print("the level is sound and can be finished")?,
            (_, 1) => print("the level is not sound")?,
            (fine, levels) => print(format_args!("{fine} of {levels} levels are sound"))?,
        }
        tally.outcome()
    }

    fn answer(
        &self,
        file: &Path,
        problems: &[Problem],
        number: Option<u64>,
        seed: Option<Seed>,
    ) -> Answer {
        let is_fine = !problems
            .iter()
            .any(|problem| self.strict || problem.is_fault());
        let file = input::name(file);
        let text = if self.json {
            let problems: Vec<_> = problems.iter().map(problem_json).collect();
            json!({"file": file, "seed": seed, "sound": is_fine, "problems": problems}).to_string()
        } else {
            let seed = seed
                .map(|seed| format!(" (seed {seed})"))
                .unwrap_or_default();
            let level = number.map_or_else(String::new, |number| format!(", level {number}{seed}"));
            let line = |problem| format!("{file}{level}: {problem}");
            problems.iter().map(line).collect::<Vec<_>>().join("\n")
        };
        Answer { text, is_fine }
    }
}

fn problem_json(problem: &Problem) -> serde_json::Value {
    let severity = if problem.is_fault() {
        "fault"
    } else {
        "warning"
    };
    let place_json = |place: &Place| match place {
        Place::Tile(pos) => json!([pos.x, pos.y]),
        Place::Region(name) => json!(name),
    };
    let place = problem.place.as_ref().map(place_json);
    let mut answer = json!({"severity": severity, "message": problem.message, "place": place});
    if !problem.way.is_empty() {
        answer["way"] = problem.way.iter().map(place_json).collect();
    }
    answer
}
