//! Finding a way to win, or proving that there is none.

mod bound;
mod first;
mod search;
mod state;
mod table;
mod verdict;
mod walk;

pub(super) use search::Limits;
use search::{Outcome, Search};
use state::State;
pub use verdict::Verdict;

use super::{Cell, Cube, Game, Move, top};
use crate::{Cancel, Cancelled};

/// The positions that a search may hold, in under 700 MB, before it is [`Verdict::Undecided`].
pub(crate) const MAX_POSITIONS: usize = 16_000_000;

const _: () = assert!(MAX_POSITIONS + 500_000 < table::Table::CAPACITY);

impl Limits {
    const FULL: Self = Self {
        turns: u16::MAX as u32,
        positions: MAX_POSITIONS,
    };
}

impl Game {
    /// Proves the fewest turns that win from here, with few steps between them.
    ///
    /// The search gives up at 16 million positions, which take under 700 MB. A long one uses
    /// every thread of rayon's pool, and its answer does not depend on how many there are.
    pub fn solve(&self, cancel: &Cancel) -> Result<Verdict, Cancelled> {
        Ok(self.solve_within(Limits::FULL, cancel)?.0)
    }

    /// The verdict, and the number of positions that it took.
    pub(super) fn solve_within(
        &self,
        limits: Limits,
        cancel: &Cancel,
    ) -> Result<(Verdict, usize), Cancelled> {
        if self.is_hopeless() {
            return Ok((Verdict::Unwinnable, 0));
        }
        let start = State::of(self);
        let root = start.entering(start.area_around(self.monk()));
        let mut search = Search::new(root, limits);
        let outcome = if root.is_won() {
            Outcome::Path(Vec::new())
        } else {
            search.run(cancel)?
        };
        let verdict = match outcome {
            Outcome::Path(path) => Verdict::Solved(
                walk::fewest_steps(start, &path).expect("the search's path can be walked"),
            ),
            Outcome::Exhausted => Verdict::Unwinnable,
            Outcome::Stopped => Verdict::Undecided,
        };
        Ok((verdict, search.positions()))
    }

    /// The thesis's first solution, which is seldom the shortest.
    pub(crate) fn solve_as_published(&self, cancel: &Cancel) -> Result<Verdict, Cancelled> {
        if self.is_hopeless() {
            return Ok(Verdict::Unwinnable);
        }
        first::solve(State::of(self), cancel)
    }

    /// Whether it takes no search to see that the game cannot be won.
    fn is_hopeless(&self) -> bool {
        let state = State::of(self);
        // Turns keep corners, edges and centres apart, and every step is to or from an edge.
        let is_edge = |cell: Cell| (cell.row() + cell.column()) % 2 == 1;
        let cannot_step = !top::cells(state.open()).any(is_edge) && !self.is_won();
        self.is_lost() || state.karma().count_ones() < state.needed() || cannot_step
    }
}

impl Cube {
    /// Proves the fewest turns that win, whatever the cube's own `par` says: see [`Game::solve`].
    pub fn solve(&self, cancel: &Cancel) -> Result<Verdict, Cancelled> {
        Game::new(self).solve(cancel)
    }

    /// Solves the cube, and sets its `par` and `solution` to what was found.
    pub fn prove(&mut self, cancel: &Cancel) -> Result<Verdict, Cancelled> {
        let verdict = self.solve(cancel)?;
        self.record(&verdict);
        Ok(verdict)
    }

    pub(crate) fn record(&mut self, verdict: &Verdict) {
        self.par = verdict.turns();
        self.solution = verdict.solution().map(<[Move]>::to_vec);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Seed, cube::CubeSettings};

    fn game(difficulty: u32, seed: u64) -> (Game, u32) {
        let cube = Cube::generate(&CubeSettings::at_difficulty(difficulty), Seed(seed)).unwrap();
        (Game::new(&cube), cube.par.unwrap())
    }

    #[test]
    fn a_search_that_meets_a_limit_is_undecided_not_unwinnable() {
        let (game, par) = game(9, 0);
        let verdict = |limits| game.solve_within(limits, &Cancel::default()).unwrap().0;
        assert_eq!(
            verdict(Limits {
                positions: 20,
                ..Limits::FULL
            }),
            Verdict::Undecided
        );
        assert_eq!(
            verdict(Limits {
                turns: par - 1,
                ..Limits::FULL
            }),
            Verdict::Undecided
        );
        assert_eq!(
            verdict(Limits {
                turns: par,
                ..Limits::FULL
            })
            .turns(),
            Some(par)
        );
    }

    #[test]
    fn the_first_solution_wins_but_is_often_longer() {
        let mut longer = 0;
        for (game, par) in (0..40).map(|seed| game(1 + seed as u32 % 8, seed)) {
            let first = game.solve_as_published(&Cancel::default()).unwrap();
            assert_eq!(game.replay(first.solution().unwrap()), Ok(()));
            assert!(first.turns() >= Some(par));
            longer += u32::from(first.turns() > Some(par));
        }
        assert!(longer > 10);
    }
}
