//! Making a cube from settings and a seed.

mod aimed;
mod backward;

use super::{Board, Cell, Cube, CubeSettings, Game, Look, Tile, Turn, solver::Limits, top::Mask};
use crate::{Cancel, Cancelled, Method, OutOfRange, Seed, seed::Draw};

/// Why no cube was generated.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum CubeError {
    /// A setting lies outside its range.
    #[error(transparent)]
    OutOfRange(#[from] OutOfRange),
    /// The generator did all the work that it may, and met no cube of the par asked for.
    #[error(
        "par {par} is out of reach at difficulty {difficulty}{}; try another par, difficulty or seed",
        nearest.map(|par| format!(" (the nearest found was {par})")).unwrap_or_default()
    )]
    #[non_exhaustive]
    ParOutOfReach {
        /// The par asked for.
        par: u32,
        /// The difficulty asked for.
        difficulty: u32,
        /// The nearest par that it met.
        nearest: Option<u32>,
    },
    /// The work was stopped.
    #[error(transparent)]
    Cancelled(#[from] Cancelled),
}

/// One moment of a cube's construction.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Stage {
    pub board: Board,
    /// The obstacles that have shielded the monk, and so may not be cleared.
    pub protective: Mask,
    pub change: Change,
}

/// What led to a [`Stage`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Change {
    /// A new attempt; the stages before it came to nothing.
    Begin,
    /// The monk stepped backward, from this cell.
    Step(Cell),
    /// A slice was turned backward.
    TurnBack(Turn),
    /// Tiles were moved, and the par is now this.
    Reshape(u32),
}

/// The work that one cube may take, counted in positions so that it is the same everywhere.
struct Effort<'a> {
    left: usize,
    nearest: Option<u32>,
    settings: &'a CubeSettings,
    cancel: &'a Cancel,
}

impl Effort<'_> {
    const TOTAL: usize = 10_000_000;
    /// What a candidate costs before its search.
    const OVERHEAD: usize = 300;

    /// The cube of `board` with its par and solution, if they are proved within `limits`.
    fn prove(&mut self, board: Board, limits: Limits) -> Result<Option<(Cube, u32)>, CubeError> {
        let mut cube = Cube::new(board);
        let (verdict, spent) = Game::new(&cube).solve_within(limits, self.cancel)?;
        cube.record(&verdict);
        let pars = self.nearest.into_iter().chain(cube.par);
        self.nearest = pars.min_by_key(|&par| self.settings.miss(par));
        self.spend(spent)?;
        Ok(cube.par.map(|par| (cube, par)))
    }

    fn spend(&mut self, positions: usize) -> Result<(), CubeError> {
        self.cancel.check()?;
        let left = self.left.checked_sub(positions + Self::OVERHEAD);
        self.left = left.ok_or(CubeError::ParOutOfReach {
            par: *self.settings.band().start(),
            difficulty: self.settings.difficulty,
            nearest: self.nearest,
        })?;
        Ok(())
    }
}

impl Cube {
    /// Generates a cube, with its proved par and a solution that has been replayed.
    pub fn generate(settings: &CubeSettings, seed: Seed) -> Result<Self, CubeError> {
        Self::generate_with(settings, seed, &Cancel::default(), |_| {})
    }

    pub(crate) fn generate_with(
        settings: &CubeSettings,
        seed: Seed,
        cancel: &Cancel,
        observe: impl FnMut(Stage),
    ) -> Result<Self, CubeError> {
        settings.validate()?;
        let mut effort = Effort {
            left: Effort::TOTAL,
            nearest: None,
            settings,
            cancel,
        };
        // Each difficulty has a stream of its own, or one seed's ten cubes would be alike.
        let mut rng = seed
            .derive("cube", settings.difficulty.into())
            .stream("cube");
        let mut cube = match settings.method {
            Method::Best => aimed::generate(&mut rng, &mut effort, observe)?,
            Method::Paper => backward::generate(&mut rng, &mut effort, observe)?,
        };
        (cube.seed, cube.settings) = (Some(seed), Some(*settings));
        Game::new(&cube)
            .replay(cube.solution.as_deref().unwrap_or_default())
            .expect("the solver's moves win");
        Ok(cube)
    }
}

fn any_obstacle(rng: &mut impl Draw) -> Tile {
    Tile::Obstacle(Look::ALL[rng.below(Look::ALL.len())])
}
