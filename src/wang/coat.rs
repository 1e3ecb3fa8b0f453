//! One layer of a painting, and the pattern that it wants at each place.
//!
//! A pattern's colours follow from the cells that touch each edge and corner, and from nothing else.
//! So neighbours agree on what they share.

use super::{
    ground::{Ground, Terrain},
    set::{Pattern, WangSet},
};
use crate::Pos;

/// How a coat's tiles lie on the level's cells.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Lay {
    /// A tile of one colour on each cell.
    Whole,
    /// A tile on each cell, as blob and edge sets are drawn to lie.
    Cells,
    /// A tile on the top left corner of each cell, so that each of its own corners is the middle of
    /// a cell. Only so can a corner set show both a wall and a corridor that are one cell wide.
    Corners,
    /// A whole tile on each cell of wall of which `Cells` would show nothing.
    Pillars,
}

/// Which terrain colours an edge or a corner that several touch: each yields to those after it.
pub(super) type Ranking = [Terrain; 4];

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Coat {
    /// Its place among the tileset's.
    pub set: usize,
    /// What it is there to show, a flag for each terrain.
    pub shows: [bool; 4],
    /// The colour of each terrain.
    pub colours: [u8; 4],
    /// The colour through which lower coats are seen. The lowest has none.
    pub clear: Option<u8>,
    /// The colour of open cells beside a wall, where no tile joins the two.
    pub verge: Option<u8>,
    pub lay: Lay,
    pub ranking: Ranking,
}

impl Coat {
    pub fn colour(&self, terrain: Terrain) -> u8 {
        self.colours[terrain as usize]
    }

    pub fn shown(&self) -> impl Iterator<Item = Terrain> {
        (Terrain::ALL.into_iter()).filter(|&terrain| self.shows[terrain as usize])
    }

    /// The cells that the tile at `pos` lies on, clockwise from the top right.
    pub fn cells_under(&self, pos: Pos) -> [Pos; 4] {
        match self.lay {
            Lay::Corners => [(0, -1), (0, 0), (-1, 0), (-1, -1)].map(|(x, y)| pos + Pos::new(x, y)),
            _ => [pos; 4],
        }
    }

    /// What the tile at `pos` should show, if there should be one.
    pub fn wanted(&self, set: &WangSet, ground: &Ground, pos: Pos) -> Option<Pattern> {
        let own = ground.at(pos);
        let pattern = match self.lay {
            Lay::Whole => set.whole(self.colour(own)),
            Lay::Cells => self.on_cell(set, ground, pos),
            Lay::Corners => self.on_corner(set, ground, pos),
            Lay::Pillars => {
                let wall = self.colour(Terrain::Wall);
                let is_lost =
                    own == Terrain::Wall && !self.on_cell(set, ground, pos).contains(&wall);
                is_lost.then(|| set.whole(wall))?
            }
        };
        Some(pattern).filter(|&it| self.clear.is_none_or(|clear| it != set.whole(clear)))
    }

    /// Whether the tile at `pos` ends against a lower coat with no transition. Void may.
    pub fn has_straight_edge(&self, ground: &Ground, pos: Pos) -> bool {
        let is_lower = |near| Some(self.colour(ground.at(near))) == self.clear;
        self.lay == Lay::Whole
            && ground.at(pos) != Terrain::Void
            && pos.neighbours().into_iter().any(is_lower)
    }

    /// Whether any of its colours outranks the clear one.
    pub fn spills(&self) -> bool {
        let are_clear = self.ranking.map(|it| Some(self.colour(it)) == self.clear);
        !are_clear.is_sorted()
    }

    fn on_cell(&self, set: &WangSet, ground: &Ground, pos: Pos) -> Pattern {
        let (own, ring) = (ground.at(pos), pos.ring().map(|near| ground.at(near)));
        set.kind.pattern(|point| {
            self.colour(match point % 2 {
                0 => self.winner([own, ring[point]]),
                _ => self.winner([own, ring[point - 1], ring[point], ring[(point + 1) % 8]]),
            })
        })
    }

    fn on_corner(&self, set: &WangSet, ground: &Ground, pos: Pos) -> Pattern {
        let cells = self.cells_under(pos);
        let terrains = cells.map(|cell| ground.at(cell));
        let colour = |corner: usize| match self.verge {
            Some(verge) if ground.is_verge(cells[corner]) => verge,
            _ => self.colour(terrains[corner]),
        };
        set.kind.pattern(|point| {
            let (before, after) = ((point + 7) / 2 % 4, point / 2);
            let wins = self.winner([terrains[before], terrains[after]]) == terrains[before];
            colour(if wins { before } else { after })
        })
    }

    pub fn winner<const N: usize>(&self, terrains: [Terrain; N]) -> Terrain {
        let winner = self.ranking.into_iter().rfind(|it| terrains.contains(it));
        winner.unwrap_or(Terrain::Void)
    }
}
