//! A position as two bitboards, with the walking between turns left out.

use crate::cube::{
    Cell, Game, KARMA_NEEDED, Tile, Turn,
    top::{self, Mask, TOP, bit},
};

const CELLS: Mask = (1 << Cell::COUNT) - 1;

/// For each turn and each byte of a mask, where the cells of that byte go.
static TURNED: [[[Mask; 256]; 7]; 6] = {
    let mut table = [[[0; 256]; 7]; 6];
    let mut entry = 0;
    while entry < 6 * Cell::COUNT {
        let (turn, cell) = (entry / Cell::COUNT, entry % Cell::COUNT);
        let target = bit(Turn::ALL[turn].carry(Cell::at(cell)));
        let (byte, high) = (&mut table[turn][cell / 8], 1 << (cell % 8));
        let mut low = 0;
        while low < high {
            byte[high | low] = byte[low] | target;
            low += 1;
        }
        entry += 1;
    }
    table
};

#[inline]
pub(super) fn turned(mask: Mask, turn: Turn) -> Mask {
    let bytes = TURNED[turn as usize]
        .iter()
        .zip((mask & CELLS).to_le_bytes());
    bytes.fold(0, |all, (table, byte)| all | table[usize::from(byte)])
}

pub(super) fn turned_back(mask: Mask, turn: Turn) -> Mask {
    turned(turned(turned(mask, turn), turn), turn)
}

/// A position in 16 bytes. The monk may be anywhere in an area of the top face.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct State {
    /// Obstacles and soldiers; above them, the monk's area.
    walls: u64,
    /// Karma and soldiers; above them, the karma still needed.
    marks: u64,
}

impl State {
    /// The position of `game`, with the monk on his own cell alone.
    pub fn of(game: &Game) -> Self {
        let walls = game.board.mask(|tile| !tile.is_open());
        let marks = game
            .board
            .mask(|tile| matches!(tile, Tile::Karma | Tile::Soldier));
        let needed = KARMA_NEEDED.saturating_sub(game.karma());
        Self {
            walls: walls | bit(game.monk()) << Cell::COUNT,
            marks: marks | u64::from(needed) << Cell::COUNT,
        }
    }

    pub fn open(self) -> Mask {
        !self.walls & CELLS
    }

    pub fn karma(self) -> Mask {
        self.marks & self.open()
    }

    pub fn area(self) -> Mask {
        self.walls >> Cell::COUNT
    }

    pub fn needed(self) -> u32 {
        (self.marks >> Cell::COUNT) as u32
    }

    pub fn is_won(self) -> bool {
        self.needed() == 0 && self.area() & bit(Cell::EXIT) != 0
    }

    pub fn without_karma(self, gone: Mask) -> Self {
        let marks = self.marks & !(gone & self.karma());
        Self { marks, ..self }
    }

    /// The monk in `area`, having collected the karma there.
    #[inline]
    pub fn entering(self, area: Mask) -> Self {
        let taken = self.karma() & area;
        let needed = self.needed().saturating_sub(taken.count_ones());
        // Once the exit is open the karma left is mere path, which merges many positions.
        let gone = if needed == 0 { self.karma() } else { taken };
        Self {
            walls: self.walls & CELLS | area << Cell::COUNT,
            marks: self.marks & CELLS & !gone | u64::from(needed) << Cell::COUNT,
        }
    }

    /// The tiles after `turn`. The monk's area is left as it was.
    #[inline]
    pub fn turned(self, turn: Turn) -> Self {
        Self {
            walls: turned(self.walls, turn) | self.walls & !CELLS,
            marks: turned(self.marks, turn) | self.marks & !CELLS,
        }
    }

    /// All that the monk can walk to from `cell`.
    #[inline]
    pub fn area_around(self, cell: Cell) -> Mask {
        top::area(self.open(), cell)
    }

    #[inline]
    pub fn is_safe(self, area: Mask) -> bool {
        top::spread(area) & self.walls & self.marks & TOP == 0
    }

    /// The position after `turn`, if the monk may make it from `cell` and lives.
    pub fn turned_from(self, cell: Cell, turn: Turn) -> Option<Self> {
        let next = (!turn.moves(cell)).then(|| self.turned(turn))?;
        next.is_safe(next.area_around(cell)).then_some(next)
    }

    /// Visits each position that one turn and any walking lead to. Karma never blocks the way,
    /// so nothing is lost by collecting all that is in reach.
    #[inline]
    pub fn for_each_next(self, mut visit: impl FnMut(Turn, Self)) {
        for turn in Turn::ALL {
            let mut stands = self.area() & !top::slice(turn);
            if stands == 0 {
                continue;
            }
            let next = self.turned(turn);
            while stands != 0 {
                let area = next.area_around(top::first(stands));
                stands &= !area;
                if next.is_safe(area) {
                    visit(turn, next.entering(area));
                }
            }
        }
    }

    /// Well mixed in its high bits.
    #[inline]
    pub fn digest(self) -> u64 {
        let mixed = self.walls.wrapping_mul(0x9e37_79b9_7f4a_7c15);
        (mixed.rotate_left(32) ^ self.marks).wrapping_mul(0xbf58_476d_1ce4_e5b9)
    }
}
