//! The lock-and-key paper's experiment, measured on the tiles of each finished level.

use super::{
    Cell, Progress, Table,
    stats::{deviation, mean, timed},
};
use crate::{
    Method, Seed,
    dungeon::{self, Dungeon, LayoutSettings, survey::Survey},
    level::pipeline::GenerateError,
    locks::{Fitness, LockSettings},
};

pub(crate) const DEFAULT_RUNS: u32 = 30;
const LEVELS: u32 = 30;
/// The paper's two sizes, as main rooms and keys.
const SIZES: [(u32, u32); 2] = [(25, 4), (50, 9)];

const COLUMNS: [&str; 13] = [
    "method",
    "main_rooms",
    "keys",
    "runs",
    "visited_share",
    "visited_min",
    "visited_mean",
    "visited_sd",
    "visited_max",
    "ideal_share",
    "off_ideal",
    "travel_distance",
    "mean_ms",
];

struct Run {
    fitness: Fitness,
    keys: usize,
    milliseconds: f64,
}

/// Both methods, `runs` times on `level`, or on each of 30 levels of both the paper's sizes.
pub(crate) fn run(
    level: Option<&Dungeon>,
    runs: u32,
    seed: Seed,
    progress: &Progress,
) -> Result<Vec<Table>, GenerateError> {
    let sets = match level {
        Some(level) => {
            let recipe = level.recipe.clone().unwrap_or_default();
            vec![(vec![level.clone()], recipe.locks)]
        }
        None => SIZES
            .iter()
            .map(|&size| papers_set(size, seed))
            .collect::<Result<_, _>>()?,
    };
    let levels: usize = sets.iter().map(|(levels, _)| levels.len()).sum();
    progress.expect(2 * levels as u64 * u64::from(runs));
    let mut table = Table::new("Locks, measured on the finished tiles", &COLUMNS);
    for (levels, mut settings) in sets {
        for (name, method) in [("paper", Method::Paper), ("best", Method::Best)] {
            settings.method = method;
            let mut all = Vec::new();
            for level in &levels {
                let first = seed.offset(all.len() as u64);
                let one = |run: u32| measure(level, &settings, first.offset(run.into()));
                for run in progress.map(runs, one)? {
                    all.push(run?);
                }
            }
            let main_rooms = levels[0].rooms.iter().filter(|room| room.main).count();
            table.push(row(name, main_rooms, &all));
        }
    }
    Ok(vec![table])
}

fn papers_set(
    (main_rooms, keys): (u32, u32),
    seed: Seed,
) -> Result<(Vec<Dungeon>, LockSettings), GenerateError> {
    let layout = LayoutSettings {
        main_rooms: Some(main_rooms),
        ..LayoutSettings::default()
    };
    let levels = (0..LEVELS).map(|level| dungeon::generate(&layout, seed.offset(level.into())));
    let settings = LockSettings {
        keys: Some(keys),
        ..LockSettings::default()
    };
    Ok((levels.collect::<Result<_, _>>()?, settings))
}

fn measure(level: &Dungeon, settings: &LockSettings, seed: Seed) -> Result<Run, GenerateError> {
    let (locked, milliseconds) = timed(|| level.with_locks(settings, seed));
    let locked = locked?;
    let Survey { areas, route, .. } = Survey::of(&locked);
    let fitness = route.map(|route| locked.lock_fitness(&route, &areas, settings.nonlinearity));
    Ok(Run {
        fitness: fitness.unwrap_or_default(),
        keys: locked.lasting_keys().count(),
        milliseconds,
    })
}

fn row(method: &str, main_rooms: usize, runs: &[Run]) -> [Cell; COLUMNS.len()] {
    let average = |of: fn(&Run) -> f64| mean(runs.iter().map(of));
    let visited = || runs.iter().map(|run| run.fitness.visited);
    let visits: Vec<f64> = visited().map(f64::from).collect();
    [
        Cell::text(method),
        main_rooms.into(),
        runs.first().map(|run| run.keys).into(),
        runs.len().into(),
        (mean(visits.iter().copied()) / main_rooms as f64).into(),
        visited().min().into(),
        mean(visits.iter().copied()).into(),
        deviation(&visits).into(),
        visited().max().into(),
        average(|run| f64::from(run.fitness.off_ideal == 0)).into(),
        average(|run| run.fitness.off_ideal.into()).into(),
        average(|run| run.fitness.steps as f64).into(),
        average(|run| run.milliseconds).into(),
    ]
}
