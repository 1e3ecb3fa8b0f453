//! What every generating command shares: seeds, counts and the choice among levels.

use std::{cmp::Ordering, path::PathBuf};

use super::{
    Failure, Outcome, export_args::ExportArgs, failure::tell, output::Destination,
    progress_bar::bar, summary::code_line,
};
use crate::{
    Level, Metrics, Seed,
    progress::Work,
    study::{Condition, in_order},
};

const TRIES_TO_RANK: u64 = 100;
const TRIES_FOR_EACH_MATCH: u64 = 1000;

#[derive(clap::Args)]
#[command(next_help_heading = "Seeds and output")]
pub(super) struct Batch {
    /// A 64-bit number, or any text [default: a new one each time]
    #[arg(long, value_name = "S", allow_negative_numbers = true)]
    #[arg(value_parser = super::seed_arg::seed)]
    seed: Option<Seed>,
    /// How many levels to make, from consecutive seeds
    #[arg(long, value_name = "N", default_value_t = 1)]
    #[arg(value_parser = clap::value_parser!(u64).range(1..=1_000_000_000))]
    count: u64,
    /// The file to write, where {seed} stands for the seed; - or a .jsonl for JSON Lines
    #[arg(short, long, value_name = "OUT")]
    output: Option<PathBuf>,
    /// Keep only the levels that meet this, such as 'cycles>=3'; may be repeated
    #[arg(long = "where", value_name = "CONDITION")]
    conditions: Vec<Condition>,
    /// Keep the levels with the highest METRIC
    #[arg(long, value_name = "METRIC", conflicts_with = "least")]
    best: Option<String>,
    /// Keep the levels with the lowest METRIC
    #[arg(long, value_name = "METRIC")]
    least: Option<String>,
    /// How many seeds to try [default: 100 with --best or --least, else 1000 for each level]
    #[arg(long, value_name = "N")]
    #[arg(value_parser = clap::value_parser!(u64).range(1..=1_000_000_000))]
    tries: Option<u64>,
    #[command(flatten)]
    export: ExportArgs,
    /// Whether a share code makes each level again, so that its report should give one.
    #[arg(skip)]
    has_codes: bool,
}

/// A level that met the conditions.
struct Candidate {
    seed: Seed,
    level: Level,
    metrics: Metrics,
}

/// What is left to say of a level that has gone to its destination.
struct Delivery {
    text: Option<String>,
    warning: Option<String>,
}

impl Batch {
    /// For dungeons that come from their recipe alone, and from `seed` unless a flag gives one.
    pub fn sharing(self, seed: Option<Seed>) -> Self {
        Self {
            seed: self.seed.or(seed),
            has_codes: true,
            ..self
        }
    }

    /// Makes the levels on every core and writes them in order. If a seed cannot meet the
    /// settings, the others are still made.
    pub fn run(&self, make: impl Fn(Seed) -> Result<Level, Failure> + Sync) -> Outcome {
        self.run_and_warn(make, |_, _| None)
    }

    /// The same, with what there is to `warn` of in each level that is written. A warning is not
    /// repeated for the next level.
    pub fn run_and_warn(
        &self,
        make: impl Fn(Seed) -> Result<Level, Failure> + Sync,
        warn: impl Fn(&Level, Seed) -> Option<String> + Sync,
    ) -> Outcome {
        let destination = Destination::new(self.output.as_deref(), &self.export, self.count)?;
        let first = self.seed.unwrap_or_else(Seed::fresh);
        let deliver = |level: &Level, seed| {
            let mut text = destination.deliver(level, Some(seed))?;
            if let (Destination::Terminal, true, Some(text)) =
                (&destination, self.has_codes, &mut text)
            {
                text.extend(code_line(level));
            }
            Ok(Delivery {
                text,
                warning: warn(level, seed),
            })
        };
        if self.metrics_named().next().is_none() {
            let outcome = self.write_all(first, &destination, |seed| deliver(&make(seed)?, seed));
            return destination.finish(outcome);
        }
        let mut said = None;
        let outcome = self.choose(first, make, |Candidate { seed, level, .. }| {
            let Delivery { text, warning } = deliver(&level, seed)?;
            warn_once(warning, &mut said);
            destination.emit(text, None)
        });
        destination.finish(outcome)
    }

    fn write_all(
        &self,
        first: Seed,
        destination: &Destination,
        work: impl Fn(Seed) -> Result<Delivery, Failure> + Sync,
    ) -> Outcome {
        let seeds = (0..self.count).map(|index| first.offset(index));
        let (bar, mut all_made, mut said) = (bar(self.count), true, None);
        for (seed, result) in seeds.clone().zip(in_order(seeds, work)) {
            match result {
                Ok(Delivery { text, warning }) => {
                    if warning.is_some() {
                        bar.suspend(|| warn_once(warning, &mut said));
                    }
                    destination.emit(text, Some(&bar))?;
                }
                Err(Failure::Unmet(cause)) => {
                    bar.suspend(|| tell(format_args!("error: seed {seed}: {cause}")));
                    all_made = false;
                }
                Err(failure) => return Err(failure),
            }
            bar.inc(1);
        }
        Failure::unless(all_made)
    }

    /// Hands `keep` the first levels that meet the conditions, or the best of them.
    fn choose(
        &self,
        first: Seed,
        make: impl Fn(Seed) -> Result<Level, Failure> + Sync,
        mut keep: impl FnMut(Candidate) -> Outcome,
    ) -> Outcome {
        let (is_ranked, tries) = (self.ranked_by().is_some(), self.tries());
        let seeds = (0..tries).map(|index| first.offset(index));
        let bar = bar(if is_ranked { tries } else { self.count });
        let (mut leaders, mut found, mut last_cause) = (Vec::new(), 0, String::new());
        for result in in_order(seeds, |seed| self.judge(seed, make(seed)?)) {
            match result {
                Ok(Some(candidate)) if is_ranked => self.rank(candidate, &mut leaders),
                Ok(Some(candidate)) => {
                    bar.suspend(|| keep(candidate))?;
                    found += 1;
                }
                Ok(None) => {}
                Err(Failure::Unmet(cause)) => last_cause = format!("; some failed: {cause}"),
                Err(failure) => return Err(failure),
            }
            bar.set_position(if is_ranked { bar.position() + 1 } else { found });
            if found == self.count {
                break;
            }
        }
        drop(bar);
        found += leaders.len() as u64;
        leaders.into_iter().try_for_each(keep)?;
        if found == self.count {
            return Ok(());
        }
        Err(Failure::unmet(format!(
            "only {found} of {tries} seeds met the conditions, not {}; raise --tries, or use \
             `undercroft search`, which varies the settings too{last_cause}",
            self.count
        )))
    }

    fn judge(&self, seed: Seed, level: Level) -> Result<Option<Candidate>, Failure> {
        let metrics = match self.metrics_named().any(|name| name == "fewest_moves") {
            true => level.metrics(),
            false => level.metrics_within(Work::none()),
        };
        self.metrics_named()
            .try_for_each(|name| require_metric(&metrics, name))?;
        let is_met = self
            .conditions
            .iter()
            .all(|condition| condition.is_met(&metrics))
            && self
                .ranked_by()
                .is_none_or(|name| metrics.number(name).is_some());
        Ok(is_met.then_some(Candidate {
            seed,
            level,
            metrics,
        }))
    }

    /// Keeps `leaders` sorted and no longer than the count. Of equals, the earlier seed leads.
    fn rank(&self, candidate: Candidate, leaders: &mut Vec<Candidate>) {
        let score = |of: &Candidate| of.metrics.number(self.ranked_by()?);
        let worse = if self.best.is_some() {
            Ordering::Less
        } else {
            Ordering::Greater
        };
        let leads =
            |leader: &Candidate| score(leader).partial_cmp(&score(&candidate)) != Some(worse);
        let place = leaders.partition_point(leads);
        leaders.insert(place, candidate);
        leaders.truncate(self.count as usize);
    }

    fn tries(&self) -> u64 {
        self.tries.unwrap_or(match self.ranked_by() {
            Some(_) => TRIES_TO_RANK.max(self.count),
            None => TRIES_FOR_EACH_MATCH * self.count,
        })
    }

    fn ranked_by(&self) -> Option<&str> {
        self.best.as_deref().or(self.least.as_deref())
    }

    fn metrics_named(&self) -> impl Iterator<Item = &str> {
        self.conditions
            .iter()
            .map(|condition| &*condition.metric)
            .chain(self.ranked_by())
    }
}

/// Gives `warning`, unless it is the one that was `said` last.
fn warn_once(warning: Option<String>, said: &mut Option<String>) {
    if let Some(warning) = warning.filter(|warning| said.as_ref() != Some(warning)) {
        tell(format_args!("warning: {warning}"));
        *said = Some(warning);
    }
}

/// Refuses a name that is not among `metrics`, and lists those that are.
pub(super) fn require_metric(metrics: &Metrics, name: &str) -> Outcome {
    let known: Vec<&str> = metrics.iter().map(|(known, _)| known).collect();
    if known.contains(&name) {
        return Ok(());
    }
    Err(Failure::usage(format!(
        "there is no metric {name:?}; choose from {}",
        known.join(", ")
    )))
}
