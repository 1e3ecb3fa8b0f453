//! How evenly and how widely objects fall over many runs: the scatter paper's studies.

use super::{
    Cell, Progress, Table,
    stats::{deviation, mean},
};
use crate::{
    Grid, Method, Pos, Rect, Seed,
    dungeon::Dungeon,
    level::pipeline::Slots,
    scatter::{Batch, Distance, Field, ObjectKind, ScatterError, even_multiplier},
    seed::Draw,
};

pub(crate) const DEFAULT_RUNS: u32 = 400;
const OBJECTS: u32 = 10;
const STAGE_MULTIPLIERS: [f64; 5] = [2.0, 2.4, 2.8, 3.2, 3.6];

/// Slots on a floor, and how often to scatter on them.
pub(crate) struct Experiment {
    field: Field,
    slots: Vec<Pos>,
    pub runs: u32,
    seed: Seed,
}

/// What many runs of one scattering add up to.
#[derive(Clone, Debug)]
pub(crate) struct Occupancy {
    /// Each slot, with how many runs put an object on it.
    #[cfg(feature = "editor")]
    pub counts: Vec<(Pos, u32)>,
    /// Of those counts. Lower is more even.
    pub deviation: f64,
    /// The mean distance from an object to the nearest other. Higher is wider.
    pub nearest: f64,
    /// The mean length of a tour of all the objects.
    pub tour: f64,
}

impl Experiment {
    /// The slots of `dungeon` that are open to `kind`.
    pub fn of(
        dungeon: &Dungeon,
        kind: &ObjectKind,
        distance: Distance,
        runs: u32,
        seed: Seed,
    ) -> Self {
        let (field, slots) = (dungeon.field(distance), Slots::of(dungeon).open_to(kind));
        Self {
            field,
            slots,
            runs,
            seed,
        }
    }

    /// Every tile of `areas`, with straight distances, as in the paper.
    fn drawn(areas: &[Rect], runs: u32, seed: Seed) -> Self {
        let bounds = areas.iter().copied().fold(Rect::default(), Rect::union);
        let mut floor = Grid::new(bounds.w, bounds.h, false);
        areas.iter().for_each(|&area| floor.fill(area, true));
        let slots = bounds.positions().filter(|&pos| floor[pos]).collect();
        let field = Field::new(&floor, Distance::Straight);
        Self {
            field,
            slots,
            runs,
            seed,
        }
    }

    #[cfg(feature = "editor")]
    pub fn slots(&self) -> usize {
        self.slots.len()
    }

    /// Scatters `count` objects for each of `multipliers` in turn, in every run.
    pub fn occupancy(
        &self,
        method: Method,
        count: u32,
        multipliers: &[Option<f64>],
        progress: &Progress,
    ) -> Result<Occupancy, ScatterError> {
        let scatter = |seed: Seed| {
            let (mut slots, mut all) = (self.slots.clone(), Vec::new());
            let mut rng = seed.stream("scatter");
            for &multiplier in multipliers {
                slots.retain(|slot| !all.contains(slot));
                let batch = Batch {
                    slots: &slots,
                    fixed: &[],
                    count,
                    method,
                    multiplier,
                };
                all.extend(
                    self.field
                        .scatter_batch(batch, &mut rng, &progress.cancel)?,
                );
            }
            Ok(all)
        };
        self.tally(scatter, progress)
    }

    /// Uniformly random objects: as even as so many runs can look.
    fn chance(&self, count: u32, progress: &Progress) -> Result<Occupancy, ScatterError> {
        let scatter = |seed: Seed| {
            let mut slots = self.slots.clone();
            seed.stream("scatter").shuffle(&mut slots);
            slots.truncate(count as usize);
            Ok(slots)
        };
        self.tally(scatter, progress)
    }

    fn tally(
        &self,
        scatter: impl Fn(Seed) -> Result<Vec<Pos>, ScatterError> + Sync,
        progress: &Progress,
    ) -> Result<Occupancy, ScatterError> {
        let run = |run: u32| {
            let objects = scatter(self.seed.offset(run.into()))?;
            let tour = objects
                .first()
                .map_or(0.0, |&first| self.field.tour(first, &objects).length);
            Ok((mean(self.field.gaps(&objects)), tour, objects))
        };
        let runs = progress.map(self.runs, run)?.into_iter();
        let runs = runs.collect::<Result<Vec<_>, ScatterError>>()?;
        let mut counts: Vec<(Pos, u32)> = self.slots.iter().map(|&slot| (slot, 0)).collect();
        for pos in runs.iter().flat_map(|(_, _, objects)| objects) {
            if let Ok(slot) = self
                .slots
                .binary_search_by_key(&(pos.y, pos.x), |pos| (pos.y, pos.x))
            {
                counts[slot].1 += 1;
            }
        }
        let sample: Vec<f64> = counts.iter().map(|&(_, count)| count.into()).collect();
        Ok(Occupancy {
            #[cfg(feature = "editor")]
            counts,
            deviation: deviation(&sample),
            nearest: mean(runs.iter().map(|run| run.0)),
            tour: mean(runs.iter().map(|run| run.1)),
        })
    }

    /// The occupancy under each of [`multipliers_to_try`].
    pub fn sweep(
        &self,
        method: Method,
        count: u32,
        progress: &Progress,
    ) -> Result<Sweep, ScatterError> {
        let measure = |multiplier| {
            Ok((
                multiplier,
                self.occupancy(method, count, &[Some(multiplier)], progress)?,
            ))
        };
        let points = multipliers_to_try(count).map(measure);
        points.collect::<Result<_, _>>().map(Sweep)
    }
}

pub(crate) const SWEEP_POINTS: u32 = 11;

/// Steps of 0.2, round the multiplier that the paper's curve gives for `count` objects.
fn multipliers_to_try(count: u32) -> impl Iterator<Item = f64> {
    let middle = (even_multiplier(count as usize) * 5.0).round() as u32;
    (0..SWEEP_POINTS).map(move |step| f64::from(middle + step - SWEEP_POINTS / 2) / 5.0)
}

/// Multipliers, each with the occupancy that it gave.
#[derive(Clone, Debug)]
pub(crate) struct Sweep(pub Vec<(f64, Occupancy)>);

impl Sweep {
    pub fn most_even(&self) -> &(f64, Occupancy) {
        let least = self
            .0
            .iter()
            .min_by(|a, b| a.1.deviation.total_cmp(&b.1.deviation));
        least.expect("a sweep has points")
    }
}

/// Ten objects on `level`; or the paper's rectangle, its irregular levels and its three stages.
pub(crate) fn run(
    level: Option<&Dungeon>,
    runs: u32,
    seed: Seed,
    progress: &Progress,
) -> Result<Vec<Table>, ScatterError> {
    let expect = |batches: u32| progress.expect(u64::from(batches) * u64::from(runs));
    expect(SWEEP_POINTS + 2);
    if let Some(level) = level {
        let distance = level.recipe.as_ref().map(|recipe| recipe.scatter.distance);
        let experiment = Experiment::of(
            level,
            &ObjectKind::default(),
            distance.unwrap_or_default(),
            runs,
            seed,
        );
        return Ok(vec![methods(
            "Ten objects on this level",
            &experiment,
            progress,
        )?]);
    }
    expect(6 * (SWEEP_POINTS + 2) + 125 + 2);
    let rectangle = Experiment::drawn(&[Rect::new(0, 0, 15, 14)], runs, seed);
    Ok(vec![
        methods("Ten objects on 15 by 14 slots", &rectangle, progress)?,
        irregular(runs, seed, progress)?,
        three_stages(&rectangle, progress)?,
    ])
}

fn figures(occupancy: &Occupancy) -> [Cell; 3] {
    [occupancy.deviation, occupancy.nearest, occupancy.tour].map(Cell::from)
}

fn methods(
    title: &str,
    experiment: &Experiment,
    progress: &Progress,
) -> Result<Table, ScatterError> {
    let mut table = Table::new(
        title,
        &["method", "multiplier", "deviation", "nearest", "tour"],
    );
    let mut push = |method: &str, multiplier: Option<f64>, occupancy: &Occupancy| {
        table.push(
            [Cell::text(method), multiplier.into()]
                .into_iter()
                .chain(figures(occupancy)),
        );
    };
    push("random", None, &experiment.chance(OBJECTS, progress)?);
    for (multiplier, occupancy) in &experiment.sweep(Method::Paper, OBJECTS, progress)?.0 {
        push("paper", Some(*multiplier), occupancy);
    }
    let best = experiment.occupancy(Method::Best, OBJECTS, &[None], progress)?;
    push("best", Some(even_multiplier(OBJECTS as usize)), &best);
    Ok(table)
}

/// The paper gives its two levels only as pictures, so these follow its words.
fn irregular(runs: u32, seed: Seed, progress: &Progress) -> Result<Table, ScatterError> {
    let three_areas = [
        (0, 0, 9, 14),
        (14, 0, 6, 5),
        (14, 9, 6, 5),
        (9, 1, 5, 2),
        (9, 11, 5, 2),
    ];
    let small_areas = [0, 8, 16].map(|x| [0, 9].map(|y| (x, y, 5, 5)));
    let columns = [
        "level",
        "objects",
        "method",
        "multiplier",
        "deviation",
        "nearest",
        "tour",
    ];
    let mut table = Table::new("Irregular levels; `paper` at its most even", &columns);
    for (name, areas) in [
        ("three areas", &three_areas[..]),
        ("six small areas", small_areas.as_flattened()),
    ] {
        let areas: Vec<Rect> = areas
            .iter()
            .map(|&(x, y, w, h)| Rect::new(x, y, w, h))
            .collect();
        let experiment = Experiment::drawn(&areas, runs, seed);
        for count in [6, 10, 20] {
            let (multiplier, paper) = experiment
                .sweep(Method::Paper, count, progress)?
                .most_even()
                .clone();
            let best = experiment.occupancy(Method::Best, count, &[None], progress)?;
            for (method, multiplier, occupancy) in [
                ("random", None, experiment.chance(count, progress)?),
                ("paper", Some(multiplier), paper),
                ("best", Some(even_multiplier(count as usize)), best),
            ] {
                let setting = [
                    Cell::text(name),
                    count.into(),
                    Cell::text(method),
                    multiplier.into(),
                ];
                table.push(setting.into_iter().chain(figures(&occupancy)));
            }
        }
    }
    Ok(table)
}

fn three_stages(experiment: &Experiment, progress: &Progress) -> Result<Table, ScatterError> {
    let all = STAGE_MULTIPLIERS;
    let triples = all
        .into_iter()
        .flat_map(|a| all.map(|b| all.map(|c| [a, b, c])))
        .flatten();
    let measure = |triple: [f64; 3]| {
        Ok((
            triple,
            experiment.occupancy(Method::Paper, OBJECTS, &triple.map(Some), progress)?,
        ))
    };
    let mut ranked = triples
        .map(measure)
        .collect::<Result<Vec<_>, ScatterError>>()?;
    ranked.sort_by(|a, b| a.1.deviation.total_cmp(&b.1.deviation));

    let columns = [
        "method",
        "multipliers",
        "rank",
        "deviation",
        "nearest",
        "tour",
    ];
    let mut table = Table::new(
        "Three stages of ten objects on 15 by 14 slots, of 125 orders",
        &columns,
    );
    let mut push =
        |method: &str, multipliers: String, rank: Option<usize>, occupancy: &Occupancy| {
            let setting = [Cell::text(method), Cell::Text(multipliers), rank.into()];
            table.push(setting.into_iter().chain(figures(occupancy)));
        };
    push(
        "random",
        "none".to_owned(),
        None,
        &experiment.chance(3 * OBJECTS, progress)?,
    );
    for (rank, (triple @ [a, b, c], occupancy)) in (1..).zip(&ranked) {
        if rank <= 6 || rank == ranked.len() || [[2.0, 2.8, 3.6], [2.8; 3]].contains(triple) {
            push(
                "paper",
                format!("{a:.1} {b:.1} {c:.1}"),
                Some(rank),
                occupancy,
            );
        }
    }
    let best = experiment.occupancy(Method::Best, OBJECTS, &[None; 3], progress)?;
    push("best", "default".to_owned(), None, &best);
    Ok(table)
}
