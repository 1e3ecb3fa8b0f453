//! The thesis's rating of how hard a cube looks to a player.

use super::{Board, Cell, Face, KARMA_NEEDED, Tile};

/// The four parts of a rating, each from 0 to 1. It compares cubes of one difficulty only.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Rating {
    /// How far from the top the seven nearest karma are.
    pub karma_distance: f64,
    /// The share of centre tiles that hold soldiers.
    pub centre_soldiers: f64,
    /// The share of the soldiers that the player can see.
    pub visible_soldiers: f64,
    /// The share of tiles that are not bare path.
    pub path_scarcity: f64,
}

const FARTHEST: u32 = 4;

impl Rating {
    pub fn of(board: &Board) -> Self {
        let mut distances: Vec<u32> = board.cells_with(Tile::Karma).map(distance).collect();
        distances.sort_unstable();
        distances.resize(KARMA_NEEDED as usize, FARTHEST);
        let soldiers = |counts: fn(&Cell) -> bool| {
            board.cells_with(Tile::Soldier).filter(counts).count() as f64
        };
        let distance: u32 = distances.iter().sum();
        Self {
            karma_distance: f64::from(distance) / f64::from(KARMA_NEEDED * FARTHEST),
            centre_soldiers: soldiers(|cell| cell.is_centre()) / 6.0,
            visible_soldiers: soldiers(|cell| cell.face().is_visible())
                / soldiers(|_| true).max(1.0),
            path_scarcity: 1.0 - f64::from(board.count(Tile::Path)) / Cell::COUNT as f64,
        }
    }

    /// From 0 to 4.
    pub fn total(self) -> f64 {
        self.karma_distance + self.centre_soldiers + self.visible_soldiers + self.path_scarcity
    }
}

fn distance(cell: Cell) -> u32 {
    match cell.face() {
        Face::Top => 1,
        Face::Left | Face::Front => 2,
        Face::Bottom => 3,
        Face::Right | Face::Back => FARTHEST,
    }
}
