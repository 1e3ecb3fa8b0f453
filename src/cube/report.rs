//! A cube's problems and figures. Neither takes a stored par or solution on trust.

use super::{
    Cell, Cube, Game, KARMA_NEEDED, Rating, Tile, Verdict, count_turns, solver::MAX_POSITIONS,
};
use crate::{Cancel, Metrics, Problem};

impl Cube {
    /// Whether the cube can be won, and whether its `par` and `solution` are true.
    pub fn check(&self) -> Vec<Problem> {
        self.problems_given(&self.verdict())
    }

    /// The proved `par`, the thesis's `rating` with its parts, and counts of tiles.
    pub fn metrics(&self) -> Metrics {
        self.metrics_given(&self.verdict())
    }

    fn verdict(&self) -> Verdict {
        self.solve(&Cancel::default()).unwrap_or(Verdict::Undecided)
    }

    /// [`Cube::check`], for a caller that has solved the cube.
    pub(crate) fn problems_given(&self, verdict: &Verdict) -> Vec<Problem> {
        let replayed = self
            .solution
            .as_deref()
            .map(|moves| Game::new(self).replay(moves).map(|()| count_turns(moves)));
        let limit = MAX_POSITIONS / 1_000_000;
        let mut problems = Vec::from_iter(match (verdict, &replayed) {
            (Verdict::Unwinnable, _) => return vec![self.why_unwinnable()],
            (Verdict::Undecided, Some(Ok(_))) => Some(Problem::warning(format!(
                "the solution wins, but {limit} million positions did not prove it the shortest"
            ))),
            (Verdict::Undecided, _) => Some(Problem::fault(format!(
                "undecided: {limit} million positions held no win, and the search stops there"
            ))),
            (Verdict::Solved(moves), _) => (count_turns(moves) == 0)
                .then(|| Problem::warning("the cube is won without a turn")),
        });
        if let (Some(stated), Some(par)) = (self.par, verdict.turns())
            && stated != par
        {
            problems.push(Problem::fault(format!(
                "par is given as {stated}, but the fewest turns that win are {par}"
            )));
        }
        match (replayed, verdict.turns()) {
            (Some(Err(why)), _) => {
                problems.push(Problem::fault(format!("the solution does not win: {why}")));
            }
            (Some(Ok(turns)), Some(par)) if turns > par => problems.push(Problem::warning(
                format!("the solution takes {turns} turns, where {par} will do"),
            )),
            _ => {}
        }
        problems
    }

    pub(crate) fn why_unwinnable(&self) -> Problem {
        let karma = self.board.count(Tile::Karma);
        if let Some(&[soldiers, ..]) = Game::new(self).attack().as_deref() {
            let message =
                format!("the soldiers on {soldiers} reach the monk before his first move");
            Problem::fault(message).at(soldiers.in_net())
        } else if karma < KARMA_NEEDED {
            Problem::fault(format!(
                "the cube holds {karma} karma, and the exit needs {KARMA_NEEDED}"
            ))
        } else {
            Problem::fault(format!(
                "the cube cannot be won: no moves bring the monk to the exit with {KARMA_NEEDED} karma"
            ))
            .at(Cell::EXIT.in_net())
        }
    }

    /// [`Cube::metrics`], for a caller that has solved the cube.
    pub(crate) fn metrics_given(&self, verdict: &Verdict) -> Metrics {
        let rating = Rating::of(&self.board);
        let steps = |moves: &[_]| moves.len() as u32 - count_turns(moves);
        let mut metrics = Metrics::default();
        metrics.push("par", verdict.turns());
        metrics.push("steps", verdict.solution().map(steps));
        metrics.push("rating", rating.total());
        metrics.push("karma_distance", rating.karma_distance);
        metrics.push("centre_soldiers", rating.centre_soldiers);
        metrics.push("visible_soldiers", rating.visible_soldiers);
        metrics.push("path_scarcity", rating.path_scarcity);
        metrics.push("karma", self.board.count(Tile::Karma));
        metrics.push("soldiers", self.board.count(Tile::Soldier));
        metrics.push(
            "obstacles",
            self.board.mask(|tile| tile.look().is_some()).count_ones(),
        );
        metrics
    }
}
