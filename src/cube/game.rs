//! The rules, as pure functions from one position to the next.

use super::{
    Board, Cell, Cube, Face, Move, Tile, Turn,
    top::{self, Mask, bit},
};
use crate::Direction;

/// The karma that opens the exit.
pub const KARMA_NEEDED: u32 = 7;

/// A cube in play.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Game {
    pub(crate) board: Board,
    monk: Cell,
    karma: u32,
    turns: u32,
}

/// Why the rules do not allow a move.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Refusal {
    /// The step or the walk would leave the top face.
    #[error("the monk walks only on the top face")]
    OffTheTop,
    /// An obstacle or soldiers are in the way.
    #[error("the way is blocked")]
    Blocked,
    /// The monk stands on the slice.
    #[error("the monk cannot turn the {} that he stands in", if .0.is_row() { "row" } else { "column" })]
    OwnSlice(Turn),
    /// The game is lost.
    #[error("the soldiers have caught the monk")]
    Caught,
}

impl Game {
    /// The position before the first move.
    pub fn new(cube: &Cube) -> Self {
        Self::on(cube.board, Cell::START)
    }

    pub(super) fn on(board: Board, monk: Cell) -> Self {
        Self {
            board,
            monk,
            karma: 0,
            turns: 0,
        }
    }

    /// What stands on `cell` now.
    pub fn tile(&self, cell: Cell) -> Tile {
        self.board[cell]
    }

    /// Where the monk stands.
    pub fn monk(&self) -> Cell {
        self.monk
    }

    /// The karma collected.
    pub fn karma(&self) -> u32 {
        self.karma
    }

    /// The turns made.
    pub fn turns(&self) -> u32 {
        self.turns
    }

    /// Whether the monk stands on the exit with enough karma.
    pub fn is_won(&self) -> bool {
        self.karma >= KARMA_NEEDED && self.monk == Cell::EXIT
    }

    /// Whether soldiers can reach the monk.
    pub fn is_lost(&self) -> bool {
        self.attack().is_some()
    }

    /// The path of the nearest soldiers who can reach the monk, from their cell to his.
    pub fn attack(&self) -> Option<Vec<Cell>> {
        let soldiers = self.board.mask(|tile| tile == Tile::Soldier);
        let mut path = top::route(self.open(), self.monk, soldiers)?;
        path.reverse();
        path.push(self.monk);
        Some(path)
    }

    /// The position after one move. A turn that lets the soldiers through is allowed, and loses.
    pub fn play(&self, played: Move) -> Result<Self, Refusal> {
        match played {
            _ if self.is_lost() => Err(Refusal::Caught),
            Move::Step(direction) => self.step(direction),
            Move::Turn(turn) if turn.moves(self.monk) => Err(Refusal::OwnSlice(turn)),
            Move::Turn(turn) => Ok(Self {
                board: self.board.turned(turn),
                turns: self.turns + 1,
                ..*self
            }),
        }
    }

    /// The fewest steps that take the monk to `goal`.
    pub fn walk_to(&self, goal: Cell) -> Result<Vec<Move>, Refusal> {
        if goal.face() != Face::Top {
            return Err(Refusal::OffTheTop);
        }
        let route = top::route(self.open(), self.monk, bit(goal) & self.open());
        Ok(top::steps(self.monk, &route.ok_or(Refusal::Blocked)?).collect())
    }

    /// Plays `moves`, and says why they do not win if they do not.
    pub(crate) fn replay(mut self, moves: &[Move]) -> Result<(), String> {
        for (number, &played) in (1..).zip(moves) {
            let refused = |why| format!("move {number} ({played}) is not allowed: {why}");
            self = self.play(played).map_err(refused)?;
            if self.is_lost() {
                return Err(format!(
                    "move {number} ({played}) lets the soldiers through"
                ));
            }
        }
        if self.is_won() {
            return Ok(());
        }
        Err(format!(
            "it ends on {} with {} karma",
            self.monk, self.karma
        ))
    }

    fn open(&self) -> Mask {
        self.board.mask(Tile::is_open)
    }

    fn step(mut self, direction: Direction) -> Result<Self, Refusal> {
        let next = self.monk.step(direction).ok_or(Refusal::OffTheTop)?;
        if !self.board[next].is_open() {
            return Err(Refusal::Blocked);
        }
        self.karma += u32::from(self.board[next] == Tile::Karma);
        self.board[self.monk] = Tile::Path;
        self.board[next] = Tile::Monk;
        self.monk = next;
        Ok(self)
    }
}
