//! A cube as it is written in JSON and RON.

use serde::{Deserialize, Serialize};

use super::defaults::passed_over;
use crate::{
    Seed,
    cube::{Board, Cell, Cube, CubeSettings, Face, Look, Move, Tile, UnknownMove},
    foreign::Foreign,
    formats::{error::Flaw, read::Document},
};

/// The letter of each of [`Look::ALL`].
const LOOK_LETTERS: [char; 6] = ['p', 'o', 'c', 'b', 'r', 's'];

/// The fields of a cube's file. `faces` alone is needed.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(rename = "Cube")]
pub(crate) struct CubeFile {
    #[serde(default, deserialize_with = "passed_over")]
    format: String,
    #[serde(default, deserialize_with = "passed_over")]
    version: u32,
    #[serde(default)]
    kind: String,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    seed: Option<Seed>,
    #[serde(default)]
    par: Option<u32>,
    faces: Faces,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    looks: Option<Faces>,
    #[serde(default)]
    solution: Option<Vec<String>>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    settings: Option<CubeSettings>,
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    hand_edited: bool,
}

/// Three rows of three characters for each face.
#[derive(Clone, Debug, Serialize, Deserialize)]
struct Faces {
    top: Vec<String>,
    front: Vec<String>,
    bottom: Vec<String>,
    back: Vec<String>,
    left: Vec<String>,
    right: Vec<String>,
}

/// Why a [`CubeFile`] is not a cube. Rows count from 0, as in the moves.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub(crate) enum CubeFileError {
    #[error("\"kind\" is {0:?}, but a cube belongs here")]
    Kind(String),
    #[error("{field}: the {face} face has {rows} rows, but needs 3 (row 0 to row 2)")]
    Rows {
        field: &'static str,
        face: Face,
        rows: usize,
    },
    #[error("{field}: {face} face, row {row} has {tiles} tiles, but needs 3")]
    RowLength {
        field: &'static str,
        face: Face,
        row: usize,
        tiles: usize,
    },
    #[error("faces: {}: unknown tile {:?}; the tiles are M . K S #", place(*.0), .1)]
    Tile(Cell, char),
    #[error("looks: {}: unknown look {:?}; the looks are p o c b r s and .", place(*.0), .1)]
    Look(Cell, char),
    #[error("faces: top face, row 0 has no monk; it must begin with M")]
    NoMonk,
    #[error("faces: {}: the monk can only start on the top face, at the head of row 0", place(*.0))]
    StrayMonk(Cell),
    #[error("solution, move {0}: {1}")]
    Move(usize, UnknownMove),
    #[error("settings: {0}")]
    Settings(crate::OutOfRange),
}

fn place(cell: Cell) -> String {
    let (face, row, column) = (cell.face(), cell.row(), cell.column());
    format!("{face} face, row {row}, column {column}")
}

impl Faces {
    fn of(board: &Board, symbol: fn(Tile) -> char) -> Self {
        let [top, front, bottom, back, left, right] =
            Face::ALL.map(|face| board.rows(face, symbol));
        Self {
            top,
            front,
            bottom,
            back,
            left,
            right,
        }
    }

    /// One character for each cell, in the order of [`Cell::all`].
    fn symbols(self, field: &'static str) -> Result<Vec<char>, CubeFileError> {
        let faces = [
            self.top,
            self.front,
            self.bottom,
            self.back,
            self.left,
            self.right,
        ];
        let mut symbols = Vec::with_capacity(Cell::COUNT);
        for (face, rows) in Face::ALL.into_iter().zip(faces) {
            if rows.len() != 3 {
                let rows = rows.len();
                return Err(CubeFileError::Rows { field, face, rows });
            }
            for (row, text) in rows.iter().enumerate() {
                let tiles = text.chars().count();
                if tiles != 3 {
                    return Err(CubeFileError::RowLength {
                        field,
                        face,
                        row,
                        tiles,
                    });
                }
                symbols.extend(text.chars());
            }
        }
        Ok(symbols)
    }
}

fn look_letter(tile: Tile) -> char {
    tile.look().map_or('.', |look| LOOK_LETTERS[look as usize])
}

fn read_look(cell: Cell, letter: char) -> Result<Look, CubeFileError> {
    match LOOK_LETTERS.iter().position(|&known| known == letter) {
        Some(index) => Ok(Look::ALL[index]),
        None if letter == '.' => Ok(Look::usual_at(cell)),
        None => Err(CubeFileError::Look(cell, letter)),
    }
}

fn read_board(faces: Faces, looks: Option<Faces>) -> Result<Board, CubeFileError> {
    let symbols = faces.symbols("faces")?;
    let letters = looks.map_or(Ok(vec!['.'; Cell::COUNT]), |looks| looks.symbols("looks"))?;
    let mut board = Board::bare();
    for (cell, (symbol, letter)) in Cell::all().zip(symbols.into_iter().zip(letters)) {
        let obstacle = Tile::Obstacle(read_look(cell, letter)?);
        board[cell] = [Tile::Path, Tile::Karma, Tile::Soldier, Tile::Monk, obstacle]
            .into_iter()
            .find(|tile| tile.symbol() == symbol)
            .ok_or(CubeFileError::Tile(cell, symbol))?;
    }
    let stray = board
        .cells_with(Tile::Monk)
        .find(|&cell| cell != Cell::START);
    match stray {
        Some(cell) => Err(CubeFileError::StrayMonk(cell)),
        None if board[Cell::START] != Tile::Monk => Err(CubeFileError::NoMonk),
        None => Ok(board),
    }
}

fn read_moves(names: Vec<String>) -> Result<Vec<Move>, CubeFileError> {
    let read = |(name, number): (String, usize)| {
        name.parse()
            .map_err(|error| CubeFileError::Move(number, error))
    };
    names.into_iter().zip(1..).map(read).collect()
}

impl From<&Cube> for CubeFile {
    fn from(cube: &Cube) -> Self {
        let names = |moves: &Vec<Move>| moves.iter().map(Move::to_string).collect();
        Self {
            format: "undercroft".to_owned(),
            version: 1,
            kind: "cube".to_owned(),
            seed: cube.seed,
            par: cube.par,
            faces: Faces::of(&cube.board, Tile::symbol),
            looks: Some(Faces::of(&cube.board, look_letter)),
            solution: cube.solution.as_ref().map(names),
            settings: cube.settings,
            hand_edited: cube.hand_edited,
        }
    }
}

pub(super) fn read(document: &Document) -> Result<Cube, Flaw> {
    let (file, foreign) = document.parse_keeping::<CubeFile>(|_| true)?;
    file.read(foreign).map_err(Flaw::new)
}

impl CubeFile {
    pub(super) fn read(self, mut foreign: Foreign) -> Result<Cube, CubeFileError> {
        if !matches!(self.kind.as_str(), "" | "cube") {
            return Err(CubeFileError::Kind(self.kind));
        }
        if let Some(settings) = &self.settings {
            settings.validate().map_err(CubeFileError::Settings)?;
        }
        // It is the answer of `solve`, which an edit would make false.
        foreign.remove("verdict");
        Ok(Cube {
            board: read_board(self.faces, self.looks)?,
            seed: self.seed,
            settings: self.settings,
            par: self.par,
            solution: self.solution.map(read_moves).transpose()?,
            hand_edited: self.hand_edited,
            foreign,
        })
    }
}
