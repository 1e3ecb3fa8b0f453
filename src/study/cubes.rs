//! The study of cubes: what each generator makes, and the thesis's solver beside ours.

use super::{
    Cell, Progress, Table,
    stats::{mean, median, timed},
};
use crate::{
    Cancel, Cancelled, Method, Seed,
    cube::{Cube, CubeError, CubeSettings, Game, Rating, Verdict},
};

/// The cubes that one method made at one difficulty.
pub(crate) struct Batch {
    pub difficulty: u32,
    pub cubes: Vec<Cube>,
    milliseconds: Vec<f64>,
}

impl Batch {
    pub fn pars(&self) -> impl Iterator<Item = f64> {
        self.cubes.iter().filter_map(|cube| cube.par).map(f64::from)
    }

    pub fn ratings(&self) -> impl Iterator<Item = f64> {
        self.cubes
            .iter()
            .map(|cube| Rating::of(&cube.board).total())
    }
}

/// `runs` cubes of each difficulty, from consecutive seeds. The caller announces the steps.
pub(crate) fn batches(
    method: Method,
    runs: u32,
    seed: Seed,
    progress: &Progress,
) -> Result<Vec<Batch>, CubeError> {
    let batch = |difficulty| {
        let settings = CubeSettings {
            method,
            ..CubeSettings::at_difficulty(difficulty)
        };
        let made = progress.map(runs, |run| {
            let seed = seed.offset(run.into());
            let (cube, time) =
                timed(|| Cube::generate_with(&settings, seed, &progress.cancel, |_| {}));
            cube.map(|cube| (cube, time))
        })?;
        let (cubes, milliseconds) = made.into_iter().collect::<Result<_, _>>()?;
        Ok(Batch {
            difficulty,
            cubes,
            milliseconds,
        })
    };
    CubeSettings::DIFFICULTY.map(batch).collect()
}

/// Both generators at every difficulty, and both solvers on what they made.
pub(crate) fn study(runs: u32, seed: Seed, progress: &Progress) -> Result<Vec<Table>, CubeError> {
    progress.expect(u64::from(runs) * 40);
    let mut tables = Vec::new();
    for (method, name) in [(Method::Best, "best"), (Method::Paper, "paper")] {
        let batches = batches(method, runs, seed, progress)?;
        tables.push(generator_table(
            format!("Method {name}: {runs} cubes a difficulty"),
            &batches,
        ));
        let mut solvers = solver_table(format!(
            "Both solvers on the cubes of method {name} (means)"
        ));
        for batch in &batches {
            solvers.push(solver_row(batch.difficulty.into(), &batch.cubes, progress)?);
        }
        tables.push(solvers);
    }
    Ok(tables)
}

/// Both solvers on one cube.
pub(crate) fn study_one(cube: &Cube, progress: &Progress) -> Result<Vec<Table>, Cancelled> {
    progress.expect(1);
    let difficulty = cube.settings.map(|settings| settings.difficulty);
    let mut table = solver_table("Both solvers on this cube".to_owned());
    table.push(solver_row(
        difficulty.into(),
        std::slice::from_ref(cube),
        progress,
    )?);
    Ok(vec![table])
}

fn generator_table(title: String, batches: &[Batch]) -> Table {
    let columns = [
        "difficulty",
        "least_par",
        "median_par",
        "most_par",
        "mean_rating",
        "median_ms",
    ];
    let mut table = Table::new(title, &columns);
    for batch in batches {
        let pars = || batch.cubes.iter().filter_map(|cube| cube.par);
        table.push([
            batch.difficulty.into(),
            pars().min().into(),
            median(batch.pars()).into(),
            pars().max().into(),
            mean(batch.ratings()).into(),
            median(batch.milliseconds.iter().copied()).into(),
        ]);
    }
    table
}

fn solver_table(title: String) -> Table {
    let columns = [
        "difficulty",
        "turns",
        "moves",
        "ms",
        "paper_turns",
        "paper_moves",
        "paper_ms",
        "paper_unsolved",
    ];
    Table::new(title, &columns)
}

type Solver = fn(&Game, &Cancel) -> Result<Verdict, Cancelled>;

fn solver_row(
    difficulty: Cell,
    cubes: &[Cube],
    progress: &Progress,
) -> Result<Vec<Cell>, Cancelled> {
    let solvers: [Solver; 2] = [Game::solve, Game::solve_as_published];
    let trials = progress.map(cubes.len() as u32, |index| {
        let game = Game::new(&cubes[index as usize]);
        solvers.map(|solve| timed(|| solve(&game, &progress.cancel).unwrap_or(Verdict::Undecided)))
    })?;
    progress.cancel.check()?;
    let mut row = vec![difficulty];
    for solver in 0..solvers.len() {
        let verdicts = || trials.iter().map(|trial| &trial[solver].0);
        row.push(mean(verdicts().filter_map(Verdict::turns).map(f64::from)).into());
        row.push(
            mean(
                verdicts()
                    .filter_map(Verdict::solution)
                    .map(|moves| moves.len() as f64),
            )
            .into(),
        );
        row.push(mean(trials.iter().map(|trial| trial[solver].1)).into());
    }
    let unsolved = trials
        .iter()
        .filter(|[_, (first, _)]| first.solution().is_none());
    row.push(unsolved.count().into());
    Ok(row)
}
