//! `undercroft search`: levels that meet a target, from any seeds and settings.

use std::path::PathBuf;

use clap::builder::{PossibleValuesParser, TypedValueParser};

use super::{
    Failure, Outcome,
    batch::require_metric,
    dungeon::read_preset,
    export_args::ExportArgs,
    failure::tell,
    output::{Destination, print},
    progress_bar::watch,
    theme,
};
use crate::{
    Cancel, Kind, Seed,
    dungeon::Recipe,
    formats::{self, Levels},
    locks::PuzzleKind,
    study::{
        Condition,
        explore::{Findings, Generator, Sample, Search, Setting, table},
        in_order,
    },
};

/// Search seeds and settings for a varied set of levels that meet a target
#[derive(clap::Args)]
#[command(after_help = "\
With no -o, it prints each level's seed, settings and figures. If too few levels meet the target, \
it shows the nearest and exits with 1.

Examples:
  undercroft search dungeon --where 'cycles>=3' --where 'cycles<=5' --where 'path_length>900'
  undercroft search dungeon --from tower --where 'keys>=6' --hold verticality -o '{seed}.ron'
  undercroft search dungeon --theme tomb --puzzle adventure --where 'secrets>=3' --hold length
  undercroft search world --where 'interestingness>=0.7' --csv worlds.csv")]
pub(super) struct Args {
    /// The kind of level
    #[arg(value_parser = PossibleValuesParser::new(["dungeon", "cube", "world"]).map(kind_named))]
    kind: Kind,
    /// A condition on any figure of `report`, such as 'cycles>=3'; may be repeated
    #[arg(long = "where", value_name = "CONDITION", required = true)]
    target: Vec<Condition>,
    /// Start from the settings of this level, or of this dungeon preset
    #[arg(long, visible_alias = "preset", value_name = "NAME|FILE")]
    from: Option<PathBuf>,
    #[arg(long, value_name = "NAME|FILE", help = theme::help())]
    theme: Option<PathBuf>,
    /// A dungeon's kind of puzzle
    #[arg(long, value_enum, value_name = "KIND")]
    puzzle: Option<PuzzleKind>,
    /// How many floors a dungeon starts with
    #[arg(long, value_name = "N")]
    floors: Option<u32>,
    /// A setting to leave as it is, such as length; may be repeated
    #[arg(long, value_name = "SETTING")]
    hold: Vec<String>,
    /// The first seed to try [default: a new one each time]
    #[arg(long, value_name = "S", allow_negative_numbers = true)]
    #[arg(value_parser = super::seed_arg::seed)]
    seed: Option<Seed>,
    /// How many levels to find
    #[arg(long, value_name = "N", default_value_t = 10)]
    #[arg(value_parser = clap::value_parser!(u16).range(1..=1000))]
    count: u16,
    /// The most levels to try
    #[arg(long, value_name = "N", default_value_t = Search::USUAL_TRIES)]
    #[arg(value_parser = clap::value_parser!(u32).range(1..=10_000_000))]
    tries: u32,
    /// The file to write, where {seed} stands for the seed, or - for JSON Lines
    #[arg(short, long, value_name = "OUT")]
    output: Option<PathBuf>,
    /// Also write the seeds, settings and every figure as a table
    #[arg(long, value_name = "FILE")]
    csv: Option<PathBuf>,
    #[command(flatten)]
    export: ExportArgs,
}

fn kind_named(name: String) -> Kind {
    match name.as_str() {
        "cube" => Kind::Cube,
        "world" => Kind::World,
        _ => Kind::Dungeon,
    }
}

impl Args {
    pub fn run(self) -> Outcome {
        let destination =
            Destination::new(self.output.as_deref(), &self.export, self.count.into())?;
        if let Destination::File(path, _) = &destination {
            formats::Format::for_saving(path, self.kind)?;
        }
        self.require_metrics()?;
        let search = Search {
            base: self.base()?,
            target: self.target.clone(),
            settings: self.settings()?,
            first: self.seed.unwrap_or_else(Seed::fresh),
            count: self.count.into(),
            tries: self.tries,
        };
        let findings = watch(|progress| search.run(progress, |_| {}))?;
        let written = self.write(&findings, &destination);
        destination.finish(written)?;
        if findings.matches.len() == search.count {
            return Ok(());
        }
        if !findings.nearest.is_empty() {
            tell(self.summary("The nearest of the rest", &findings.nearest));
        }
        let (found, tried, count) = (findings.matches.len(), findings.tried, self.count);
        Err(Failure::unmet(format!(
            "only {found} of {tried} levels met the target, not {count}; widen it, or raise --tries"
        )))
    }

    fn base(&self) -> Result<Generator, Failure> {
        if self.kind == Kind::Dungeon {
            return Ok(Generator::Dungeon(self.recipe()?.into()));
        }
        if self.theme.is_some() || self.puzzle.is_some() || self.floors.is_some() {
            return Err(Failure::usage(
                "--theme, --puzzle and --floors are for dungeons",
            ));
        }
        let Some(path) = &self.from else {
            return Ok(Generator::usual(self.kind));
        };
        let level = Levels::open_or_stdin(path)?.single()?;
        if level.kind() != self.kind {
            let (path, found, wanted) = (path.display(), level.kind(), self.kind);
            return Err(Failure::usage(format!(
                "{path} holds a {found}, not a {wanted}"
            )));
        }
        Ok(Generator::of(&level))
    }

    fn recipe(&self) -> Result<Recipe, Failure> {
        let mut recipe = self
            .from
            .as_deref()
            .map(read_preset)
            .transpose()?
            .unwrap_or_default();
        if let Some(theme) = &self.theme {
            recipe.theme = theme::read(theme)?;
        }
        recipe.locks.puzzle = self.puzzle.unwrap_or(recipe.locks.puzzle);
        recipe.layout.floors = self.floors.unwrap_or(recipe.layout.floors);
        recipe.validate()?;
        Ok(recipe)
    }

    fn settings(&self) -> Result<Vec<Setting>, Failure> {
        let mut settings = Setting::all(self.kind);
        let names: Vec<_> = settings.iter().map(|setting| setting.name()).collect();
        for held in self.hold.iter().map(|held| held.replace('-', "_")) {
            if !names.contains(&held.as_str()) {
                let cause = format!(
                    "there is no setting {held:?}; choose from {}",
                    names.join(", ")
                );
                return Err(Failure::usage(cause));
            }
            settings.retain(|setting| setting.name() != held);
        }
        Ok(settings)
    }

    fn require_metrics(&self) -> Outcome {
        let level = Generator::usual(self.kind).make(Seed(0), &Cancel::default());
        let metrics = level.map_err(Failure::unmet)?.metrics();
        self.target
            .iter()
            .try_for_each(|condition| require_metric(&metrics, &condition.metric))
    }

    fn summary(&self, title: &str, samples: &[Sample]) -> String {
        let is_targeted = |name: &str| self.target.iter().any(|condition| condition.metric == name);
        table(title, samples, is_targeted)
            .to_string()
            .trim_end()
            .to_owned()
    }

    fn write(
        &self,
        Findings { matches, tried, .. }: &Findings,
        destination: &Destination,
    ) -> Outcome {
        if matches.is_empty() {
            return Ok(());
        }
        if let Some(path) = &self.csv {
            let csv = table("", matches, |_| true)
                .to_csv()
                .map_err(Failure::usage)?;
            formats::write_atomically(path, &csv)?;
        }
        if self.output.is_none() {
            return print(self.summary(&format!("Chosen from {tried} levels"), matches));
        }
        let deliver = |sample: &Sample| {
            let level = sample.level(&Cancel::default()).map_err(Failure::unmet)?;
            destination.deliver(&level, Some(sample.seed))
        };
        in_order(matches.iter(), deliver).try_for_each(|text| destination.emit(text?, None))
    }
}
