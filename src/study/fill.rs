//! The fill algorithms compared over many fills of one world, as in the thesis.

use super::{
    Cell, Progress, Table,
    stats::{mean, timed},
};
use crate::{
    Seed,
    logic::{
        Algorithm, FillError, FillSettings, GenerateError, Logic, World, WorldSettings,
        measure::{Complexity, Interest, Summary},
    },
};

/// The regions and key items of the five worlds that the thesis measures.
const THESIS_SIZES: [(u32, u32); 5] = [(10, 5), (25, 10), (35, 15), (45, 20), (50, 30)];
/// How many worlds of each size have their complexity averaged.
const WORLDS_PER_SIZE: u32 = 100;
/// Improving is a thousand times slower than filling, so it gets this many runs at most.
const MAX_IMPROVED: u32 = 20;
/// The steps of progress that one improvement counts for.
const IMPROVING_STEPS: u64 = 500;

/// Why a study was not finished.
#[derive(Debug, thiserror::Error)]
pub(crate) enum StudyError {
    #[error(transparent)]
    Fill(#[from] FillError),
    #[error(transparent)]
    Generate(#[from] GenerateError),
}

/// What one way of filling gave, over many seeds.
#[derive(Clone, Debug)]
pub(crate) struct Trial {
    pub settings: FillSettings,
    pub runs: u32,
    /// The mean time of one attempt, finishable or not.
    pub milliseconds: f64,
    /// One entry for each filling that could be finished.
    pub finished: Vec<Interest>,
}

impl Trial {
    fn run(
        logic: &Logic,
        settings: FillSettings,
        runs: u32,
        seed: Seed,
        progress: &Progress,
    ) -> Result<Self, FillError> {
        let attempt = |run: u32| {
            let (filling, time) =
                timed(|| logic.fill(&settings, seed.offset(run.into()), &progress.cancel));
            progress.advance(steps(settings) - 1);
            (
                filling
                    .ok()
                    .and_then(|filling| logic.interest(&filling.placement)),
                time,
            )
        };
        let attempts = progress.map(runs, attempt)?;
        Ok(Self {
            settings,
            runs,
            milliseconds: mean(attempts.iter().map(|&(_, time)| time)),
            finished: attempts
                .into_iter()
                .filter_map(|(interest, _)| interest)
                .collect(),
        })
    }

    pub fn name(&self) -> String {
        match self.settings.improve {
            true => "improved".to_owned(),
            false => self.settings.algorithm.to_string(),
        }
    }

    pub fn failure_percent(&self) -> f64 {
        100.0 * (f64::from(self.runs) - self.finished.len() as f64) / f64::from(self.runs)
    }

    /// The expected time to a filling that can be finished.
    pub fn expected_milliseconds(&self) -> f64 {
        self.milliseconds * f64::from(self.runs) / self.finished.len() as f64
    }

    /// The values of the measure at `index` of [`Interest::NAMES`].
    pub fn shares(&self, index: usize) -> impl Iterator<Item = f64> {
        self.finished
            .iter()
            .map(move |interest| interest.shares()[index])
    }

    fn row(&self) -> impl Iterator<Item = Cell> {
        let late = mean(
            self.finished
                .iter()
                .map(|interest| 100.0 * f64::from(u8::from(interest.leans_late))),
        );
        let figures = [
            self.failure_percent(),
            self.milliseconds,
            self.expected_milliseconds(),
            late,
        ];
        let shares = (0..Interest::NAMES.len()).map(|index| mean(self.shares(index)));
        [Cell::text(self.name()), self.runs.into()]
            .into_iter()
            .chain(figures.into_iter().chain(shares).map(Cell::from))
    }
}

fn steps(settings: FillSettings) -> u64 {
    if settings.improve { IMPROVING_STEPS } else { 1 }
}

/// Fills `world` `runs` times by each algorithm, and a few times with `--improve`.
pub(crate) fn compare(
    world: &World,
    runs: u32,
    seed: Seed,
    progress: &Progress,
) -> Result<Vec<Trial>, FillError> {
    let logic = Logic::new(world)?;
    // With no filling to find, every run would only repeat the proof.
    logic.fill(&FillSettings::default(), seed, &progress.cancel)?;
    let improved = FillSettings {
        improve: true,
        ..FillSettings::default()
    };
    let plain = Algorithm::ALL.map(|algorithm| (algorithm.into(), runs));
    let plan = plain
        .into_iter()
        .chain([(improved, runs.div_ceil(100).min(MAX_IMPROVED))]);
    progress.expect(
        plan.clone()
            .map(|(settings, runs)| steps(settings) * u64::from(runs))
            .sum(),
    );
    plan.map(|(settings, runs)| Trial::run(&logic, settings, runs, seed, progress))
        .collect()
}

pub(crate) fn table(title: &str, trials: &[Trial]) -> Table {
    let columns = [
        "algorithm",
        "runs",
        "failure_percent",
        "ms",
        "expected_ms",
        "late_percent",
    ];
    let mut table = Table::new(title, &[&columns[..], &Interest::NAMES].concat());
    trials.iter().for_each(|trial| table.push(trial.row()));
    table
}

/// The comparison on `world`; or else on generated worlds of the thesis's five sizes, with the
/// mean complexity of such worlds.
pub(crate) fn study(
    world: Option<&World>,
    runs: u32,
    seed: Seed,
    progress: &Progress,
) -> Result<Vec<Table>, StudyError> {
    let compared = |world: &World| {
        let (regions, locations) = (world.regions.len(), world.locations().count());
        let title = format!("Fills of a world of {regions} regions and {locations} locations");
        compare(world, runs, seed, progress).map(|trials| table(&title, &trials))
    };
    if let Some(world) = world {
        return Ok(vec![compared(world)?]);
    }
    let mut tables = vec![complexities(runs.min(WORLDS_PER_SIZE), seed, progress)?];
    for (regions, items) in THESIS_SIZES {
        let settings = WorldSettings::sized(regions, items);
        tables.push(compared(&World::generate(
            &settings,
            seed,
            &progress.cancel,
        )?)?);
    }
    Ok(tables)
}

fn complexities(worlds: u32, seed: Seed, progress: &Progress) -> Result<Table, StudyError> {
    let columns = [
        &["regions", "key_items", "worlds"][..],
        &Summary::ALL.map(Summary::metric),
    ]
    .concat();
    let mut table = Table::new("Mean complexity of generated worlds", &columns);
    progress.expect(u64::from(worlds) * THESIS_SIZES.len() as u64);
    for (regions, items) in THESIS_SIZES {
        let measure = |run: u32| -> Result<_, StudyError> {
            let settings = WorldSettings::sized(regions, items);
            let world = World::generate(&settings, seed.offset(run.into()), &progress.cancel)?;
            let complexity = Complexity::of(&Logic::new(&world).map_err(FillError::from)?);
            Ok(Summary::ALL.map(|summary| complexity.summary(summary)))
        };
        let measured = progress.map(worlds, measure).map_err(FillError::from)?;
        let measured = measured.into_iter().collect::<Result<Vec<_>, _>>()?;
        let means =
            (0..Summary::ALL.len()).map(|index| mean(measured.iter().map(|row| row[index])).into());
        table.push(
            [regions, items, worlds]
                .map(Cell::from)
                .into_iter()
                .chain(means),
        );
    }
    Ok(table)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_algorithms_rank_as_in_the_thesis() {
        let progress = Progress::default();
        let world =
            World::generate(&WorldSettings::sized(25, 10), Seed(1), &progress.cancel).unwrap();
        let trials = compare(&world, 200, Seed(1), &progress).unwrap();
        let [random, forward, assumed, safe, improved] = &trials[..] else {
            panic!("five trials")
        };
        let (bias, interest) = (
            |trial: &Trial| mean(trial.shares(0)),
            |trial: &Trial| mean(trial.shares(5)),
        );
        assert!(random.failure_percent() > 80.0 && safe.failure_percent() == 0.0);
        assert!(bias(forward) > 1.3 * bias(assumed) && (bias(safe) - bias(assumed)).abs() < 0.005);
        assert!(interest(improved) > interest(safe) + 0.1);
        assert_eq!(progress.done(), progress.total());
    }
}
