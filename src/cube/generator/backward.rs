//! The thesis's generator, which plays the game backward from the exit through solid obstacles.

use super::{
    effort::Effort,
    error::CubeError,
    obstacle::any_obstacle,
    snapshot::{Change, Snapshot},
};
use crate::{
    Direction,
    cube::{
        Board, Cell, Cube, CubeSettings, Face, Tile, Turn,
        solver::Limits,
        top::{self, Mask, TOP, bit},
    },
    seed::{Draw, Rng},
};

/// The thesis's limit on each of its random loops, past which the cube is begun again.
const TRIES: u32 = 100;
// The thesis leaves these two open.
const KARMA_ONE_STEP_IN: usize = 4;
const SCRAMBLES: u32 = 20;
/// The thesis scraps a cube that it cannot solve in 100 seconds; this stands in for the clock.
const PROOF: Limits = Limits {
    turns: 100,
    positions: 2_000_000,
};
/// What an attempt counts for against the generator's effort.
const ATTEMPT: usize = 700;

pub(super) fn generate(
    rng: &mut Rng,
    effort: &mut Effort<'_>,
    mut observe: impl FnMut(Snapshot),
) -> Result<Cube, CubeError> {
    let settings = *effort.settings;
    loop {
        effort.spend(ATTEMPT)?;
        let Some(board) = Builder::begin(rng, &settings, &mut observe).build(&settings) else {
            continue;
        };
        // An obstacle is protective only if it shields the monk by itself, so two that shield
        // him together can both be cleared. Hence the proof, as in the thesis.
        if let Some((cube, par)) = effort.prove(board, PROOF)?
            && settings.par.map_or(par > 0, |wanted| par == wanted)
        {
            return Ok(cube);
        }
    }
}

struct Builder<'a, F> {
    board: Board,
    monk: Cell,
    /// Whether the monk stands on karma that was laid earlier.
    on_karma: bool,
    karma_to_lay: u32,
    protective: Mask,
    rng: &'a mut Rng,
    observe: &'a mut F,
}

impl<'a, F: FnMut(Snapshot)> Builder<'a, F> {
    /// Obstacles and soldiers at random, with the monk safe on the exit.
    fn begin(rng: &'a mut Rng, settings: &CubeSettings, observe: &'a mut F) -> Self {
        let mut tiles = vec![Tile::Soldier; settings.soldiers() as usize];
        tiles.resize_with(Cell::COUNT - 1, || any_obstacle(rng));
        let board = loop {
            rng.shuffle(&mut tiles);
            tiles.insert(Cell::EXIT.index(), Tile::Monk);
            let board = Board::from_fn(|cell| tiles[cell.index()]);
            tiles.remove(Cell::EXIT.index());
            if !is_attacked(&board, Cell::EXIT, 0) {
                break board;
            }
        };
        let mut builder = Self {
            board,
            monk: Cell::EXIT,
            on_karma: false,
            karma_to_lay: settings.karma(),
            protective: 0,
            rng,
            observe,
        };
        builder.settle(Change::Begin);
        builder
    }

    fn build(mut self, settings: &CubeSettings) -> Option<Board> {
        self.lay_karma()?;
        self.go_to_start()?;
        for _ in 0..SCRAMBLES {
            self.turn_any();
        }
        let on_top = Face::Top
            .cells()
            .filter(|&cell| self.board[cell] == Tile::Karma);
        (on_top.count() as u32 * 2 <= settings.karma()).then_some(self.board)
    }

    fn lay_karma(&mut self) -> Option<()> {
        let mut tries = 0;
        while self.karma_to_lay > 0 {
            let before = self.karma_to_lay;
            if self.rng.below(2) == 0 {
                self.turn_any();
            } else {
                let direction = Direction::ALL[self.rng.below(4)];
                self.monk.step(direction).and_then(|next| self.step(next));
            }
            tries = if self.karma_to_lay < before {
                0
            } else {
                tries + 1
            };
            (tries < TRIES).then_some(())?;
        }
        Some(())
    }

    /// Turns and wanders, clearing nothing, until the start is in reach.
    fn go_to_start(&mut self) -> Option<()> {
        for _ in 0..TRIES {
            let area = top::area(self.board.mask(Tile::is_open), self.monk);
            // The monk would hide karma that lay on the start.
            let hides_karma =
                self.board[Cell::START] == Tile::Karma || self.monk == Cell::START && self.on_karma;
            if area & bit(Cell::START) != 0 && !hides_karma {
                return self.walk_to(Cell::START);
            }
            let cells: Vec<Cell> = top::cells(area).collect();
            let goal = *self.rng.pick(&cells)?;
            self.walk_to(goal)?;
            self.turn_any();
        }
        None
    }

    fn walk_to(&mut self, goal: Cell) -> Option<()> {
        let route = top::route(self.board.mask(Tile::is_open), self.monk, bit(goal))?;
        route.into_iter().try_for_each(|next| self.step(next))
    }

    /// Steps to `next`, clearing any obstacle there, unless that is forbidden or fatal.
    fn step(&mut self, next: Cell) -> Option<()> {
        let forbidden = self.board[next] == Tile::Soldier || self.protective & bit(next) != 0;
        if forbidden || is_attacked(&self.board, self.monk, bit(next)) {
            return None;
        }
        let lays =
            !self.on_karma && self.karma_to_lay > 0 && self.rng.below(KARMA_ONE_STEP_IN) == 0;
        self.karma_to_lay -= u32::from(lays);
        let from = std::mem::replace(&mut self.monk, next);
        self.board[from] = if lays || self.on_karma {
            Tile::Karma
        } else {
            Tile::Path
        };
        self.on_karma = self.board[next] == Tile::Karma;
        self.board[next] = Tile::Monk;
        self.settle(Change::Step(from));
        Some(())
    }

    /// Turns a random slice backward, unless that is forbidden or fatal.
    fn turn_any(&mut self) {
        let turn = Turn::ALL[self.rng.below(Turn::ALL.len())];
        if turn.moves(self.monk) {
            return;
        }
        let board = self.board.turned_back(turn);
        if !is_attacked(&board, self.monk, 0) {
            let carried = Cell::all().filter(|&cell| self.protective & bit(turn.carry(cell)) != 0);
            (self.board, self.protective) = (board, carried.map(bit).sum());
            self.settle(Change::TurnBack(turn));
        }
    }

    /// Marks each obstacle without which the soldiers would attack, and reports the snapshot.
    fn settle(&mut self, change: Change) {
        let obstacles = self.board.mask(|tile| tile.look().is_some()) & TOP;
        for obstacle in top::cells(obstacles).map(bit) {
            if is_attacked(&self.board, self.monk, obstacle) {
                self.protective |= obstacle;
            }
        }
        (self.observe)(Snapshot {
            board: self.board,
            protective: self.protective,
            change,
        });
    }
}

/// Whether soldiers could reach `monk` if the cells of `cleared` were open.
fn is_attacked(board: &Board, monk: Cell, cleared: Mask) -> bool {
    let open = Face::Top.cells().filter(|&cell| board[cell].is_open());
    let area = top::area(open.map(bit).sum::<Mask>() | cleared, monk);
    top::cells(top::spread(area)).any(|cell| board[cell] == Tile::Soldier)
}

#[cfg(test)]
mod tests {
    use crate::{Cancel, Method, Seed};

    use super::*;

    #[test]
    fn the_monk_is_never_attacked_and_clears_no_protective_obstacle() {
        let settings = CubeSettings {
            method: Method::Paper,
            ..CubeSettings::at_difficulty(8)
        };
        let mut snapshots = Vec::new();
        let cube = Cube::generate_with(&settings, Seed(2), &Cancel::default(), |snapshot| {
            snapshots.push(snapshot)
        });
        assert_eq!(snapshots.last().unwrap().board, cube.unwrap().board);
        assert_eq!(snapshots[0].board[Cell::EXIT], Tile::Monk);
        assert!(snapshots.iter().any(|snapshot| snapshot.protective != 0));
        for Snapshot {
            board, protective, ..
        } in snapshots
        {
            let monk = board.cells_with(Tile::Monk).next().unwrap();
            assert!(!crate::cube::Game::on(board, monk).is_lost());
            assert!(top::cells(protective).all(|cell| board[cell].look().is_some()));
        }
    }
}
