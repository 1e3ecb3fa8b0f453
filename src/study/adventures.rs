//! The study of adventures: each theme's design figures, and soundness over random settings.

use clap::ValueEnum;

use super::{
    Cell, Progress, Table,
    stats::{mean, median, timed},
};
use crate::{
    Method, Seed,
    dungeon::{
        Dungeon, Recipe, SmallRooms, Theme,
        design::{Design, Ratio},
        layout::Slider,
        presets::Preset,
        survey::Survey,
    },
    formats::ShareCode,
    level::pipeline::GenerateError,
    locks::PuzzleKind,
    seed::{Draw, Rng},
};

pub(crate) const DEFAULT_RUNS: u32 = 100;
/// How many random settings are tried for each run.
const SETTINGS_A_RUN: u32 = 10;
/// The most rooms that random settings spawn. Each limit is as likely, so small levels are common.
const MOST_ROOMS: [usize; 4] = [20, 80, 160, 400];
const FAILURES_LISTED: usize = 20;

/// Each a total over all the levels, so that a large level weighs more.
const RATIOS: [(&str, fn(&Design) -> Ratio); 6] = [
    ("shaped", |design| design.shaped),
    ("empty", |design| design.empty),
    ("rewarded", |design| design.rewarded),
    ("doors_a_key", |design| design.locks),
    ("doors_a_small_key", |design| design.small_locks),
    ("lock_first", |design| design.met_first),
];

const MEANS: [(&str, fn(&Design) -> usize); 5] = [
    ("rooms", |design| design.empty.whole),
    ("small_keys", |design| design.small_locks.whole),
    ("shortcuts", |design| design.shortcuts),
    ("drops", |design| design.one_way_doors),
    ("secrets", |design| design.secrets),
];

/// `runs` adventures of `base`, or with none, of each theme and then of random settings.
pub(crate) fn run(
    base: Option<Recipe>,
    runs: u32,
    first: Seed,
    progress: &Progress,
) -> Result<Vec<Table>, GenerateError> {
    let themed = |theme: &Theme| Recipe {
        theme: Some(theme.clone()),
        ..Recipe::default()
    };
    let (recipes, random) = match base {
        Some(base) => (vec![base], 0),
        None => (
            Vec::from_iter(Theme::built_in().iter().map(themed)),
            runs * SETTINGS_A_RUN,
        ),
    };
    // More runs are for finding a rare failure. The themes' figures have settled by then.
    let runs = if random > 0 {
        runs.min(DEFAULT_RUNS)
    } else {
        runs
    };
    progress.expect(recipes.len() as u64 * u64::from(runs) + u64::from(random));
    let names = (MEANS.iter().map(|it| it.0)).chain(RATIOS.iter().map(|it| it.0));
    let columns = Vec::from_iter(["theme"].into_iter().chain(names).chain(["median_ms"]));
    let mut table = Table::new("Adventures, measured on the finished tiles", &columns);
    for mut recipe in recipes {
        recipe.locks.puzzle = PuzzleKind::Adventure;
        table.push(row(&recipe, runs, first, progress)?);
    }
    let mut tables = vec![table];
    if random > 0 {
        tables.extend(soundness(random, first, progress)?);
    }
    Ok(tables)
}

fn row(
    recipe: &Recipe,
    runs: u32,
    first: Seed,
    progress: &Progress,
) -> Result<Vec<Cell>, GenerateError> {
    let measure = |run: u32| {
        let (level, milliseconds) = timed(|| Dungeon::generate(recipe, first.offset(run.into())));
        level.map(|level| {
            let Survey { route, areas, .. } = Survey::of(&level);
            (Design::of(&level, route.as_ref(), &areas), milliseconds)
        })
    };
    let measured = progress.map(runs, measure)?.into_iter();
    let (designs, times): (Vec<Design>, Vec<f64>) = measured.collect::<Result<_, _>>()?;
    let means = MEANS.map(|(_, of)| mean(designs.iter().map(|design| of(design) as f64)));
    let ratios = RATIOS.map(|(_, of)| designs.iter().map(of).sum::<Ratio>().value());
    let figures = means.into_iter().chain(ratios).chain([median(times)]);
    let theme = Cell::text(recipe.theme.as_ref().map_or("none", Theme::name));
    Ok([theme].into_iter().chain(figures.map(Cell::from)).collect())
}

/// The generator hands out only what passes `check --strict`, so each flaw or doubt is an error.
fn soundness(count: u32, first: Seed, progress: &Progress) -> Result<Vec<Table>, GenerateError> {
    let failure = |run: u32| {
        let seed = first.offset(run.into());
        let recipe = random_recipe(&mut seed.stream("settings"));
        let error = Dungeon::generate(&recipe, seed).err()?;
        Some([Cell::text(error), Cell::text(ShareCode { seed, recipe })])
    };
    let failures = Vec::from_iter(progress.map(count, failure)?.into_iter().flatten());
    let mut tally = Table::new("Random settings, each proved", &["levels", "failed"]);
    tally.push([count.into(), failures.len().into()]);
    let mut list = Table::new("The first that failed", &["cause", "code"]);
    let has_failures = !failures.is_empty();
    for failure in failures.into_iter().take(FAILURES_LISTED) {
        list.push(failure);
    }
    Ok([tally]
        .into_iter()
        .chain(has_failures.then_some(list))
        .collect())
}

/// A themed adventure that leaves its counts to the defaults, which must never fail.
fn random_recipe(rng: &mut Rng) -> Recipe {
    let preset = Preset::ALL.get(rng.below(2 * Preset::ALL.len()));
    let mut recipe = preset.map(Preset::recipe).unwrap_or_default();
    recipe.theme = rng.pick(Theme::built_in()).cloned();
    let layout = &mut recipe.layout;
    if preset.is_none() {
        for slider in Slider::ALL {
            slider.set(layout, rng.below(101) as f64);
        }
        let modes = SmallRooms::value_variants();
        layout.small_rooms = modes[rng.below(modes.len())];
    }
    layout.floors = [1, 1, 2 + rng.below(2), 1 + rng.below(12)][rng.below(4)] as u32;
    layout.corridor_width = [None, None, None, Some(1), Some(2), Some(3)][rng.below(6)];
    let most = MOST_ROOMS[rng.below(MOST_ROOMS.len())];
    layout.set_rooms(Some(layout.floors + rng.below(most) as u32));
    layout.main_rooms = None;
    let locks = &mut recipe.locks;
    (locks.puzzle, locks.keys) = (PuzzleKind::Adventure, None);
    locks.method = [Method::Paper, Method::Best][usize::from(rng.below(8) > 0)];
    locks.adventure.shortcuts = rng.below(101) as f64;
    locks.adventure.secrets = rng.below(101) as f64;
    recipe.shrines = 0;
    recipe
}
