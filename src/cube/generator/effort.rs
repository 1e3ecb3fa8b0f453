//! The limit on the work that one cube may take.

use super::error::CubeError;
use crate::{
    Cancel,
    cube::{Board, Cube, CubeSettings, Game, solver::Limits},
};

/// The work that one cube may take, counted in positions so that it is the same everywhere.
pub(super) struct Effort<'a> {
    pub left: usize,
    pub nearest: Option<u32>,
    pub settings: &'a CubeSettings,
    pub cancel: &'a Cancel,
}

impl Effort<'_> {
    pub const TOTAL: usize = 10_000_000;
    /// What a candidate costs before its search.
    const OVERHEAD: usize = 300;

    /// The cube of `board` with its par and solution, if they are proved within `limits`.
    pub fn prove(
        &mut self,
        board: Board,
        limits: Limits,
    ) -> Result<Option<(Cube, u32)>, CubeError> {
        let mut cube = Cube::new(board);
        let (verdict, spent) = Game::new(&cube).solve_within(limits, self.cancel)?;
        cube.record(&verdict);
        let pars = self.nearest.into_iter().chain(cube.par);
        self.nearest = pars.min_by_key(|&par| self.settings.miss(par));
        self.spend(spent)?;
        Ok(cube.par.map(|par| (cube, par)))
    }

    pub fn spend(&mut self, positions: usize) -> Result<(), CubeError> {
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
