//! From the lattice to tiles.

use super::{
    Parameters, SmallRooms,
    lattice::{Lattice, tile_from_cell, tiles_from_cells},
};
use crate::{Direction, Grid, Pos, Rect, dungeon::Tile};

/// The shortest side of a room with pillars.
const PILLARED: i32 = 9;

/// The tiles of a lattice, and where its origin lies among them.
pub(super) struct Painting {
    pub tiles: Grid<Tile>,
    pub shift: Pos,
}

impl Painting {
    /// Paints all that is kept. Unless `anchored`, the map is cropped to it.
    pub fn new(lattice: &Lattice, parameters: &Parameters, anchored: bool) -> Self {
        let labyrinth = parameters.small_rooms == SmallRooms::Labyrinth;
        let (ground, rim) = parameters.ground();
        let bounds = if anchored {
            tiles_from_cells(lattice.cells.bounds()).grown(1)
        } else {
            floor_bounds(lattice).grown(rim)
        };
        let mut painting = Self {
            tiles: Grid::new(bounds.w, bounds.h, ground),
            shift: Pos::default() - bounds.corner(),
        };
        for plot in lattice.plots.iter().filter(|plot| plot.kept) {
            painting.fill(plot.tiles.grown(1), Tile::Wall);
        }
        for pos in corridor_cells(lattice) {
            painting.fill(Rect::at(tile_from_cell(pos)).grown(1), Tile::Wall);
        }
        for plot in lattice.plots.iter().filter(|plot| plot.kept) {
            painting.fill(plot.tiles, Tile::Floor);
            // Some halls stay bare, for variety.
            if parameters.pillars && plot.main && (plot.cells.w + plot.cells.h) % 3 != 2 {
                painting.raise_pillars(plot.tiles);
            }
        }
        if labyrinth {
            painting.open_space(lattice);
        } else {
            painting.passages(lattice);
        }
        painting
    }

    fn set(&mut self, pos: Pos, tile: Tile) {
        self.tiles[pos + self.shift] = tile;
    }

    fn fill(&mut self, rect: Rect, tile: Tile) {
        self.tiles.fill(rect.moved(self.shift), tile);
    }

    /// Two rows of pillars along the longer walls, clear of the doors and of the centre.
    fn raise_pillars(&mut self, room: Rect) {
        if room.w.min(room.h) < PILLARED {
            return;
        }
        let inner = room.grown(-2);
        let stride = |side: i32, other: i32| {
            let even = [4, 6].into_iter().find(|gap| (side - 1) % gap == 0);
            even.filter(|_| side > other).unwrap_or(side - 1) as usize
        };
        for y in (inner.y..inner.bottom()).step_by(stride(inner.h, inner.w)) {
            for x in (inner.x..inner.right()).step_by(stride(inner.w, inner.h)) {
                self.set(Pos::new(x, y), Tile::Wall);
            }
        }
    }

    /// Corridors, with a door wherever a passage meets a room.
    fn passages(&mut self, lattice: &Lattice) {
        for (pos, cell) in lattice.cells.iter().filter(|(_, cell)| cell.has_passage()) {
            let tile = tile_from_cell(pos);
            if cell.is_corridor() {
                self.set(tile, Tile::Corridor);
            }
            for way in FORWARDS.into_iter().filter(|&way| cell.is_open(way)) {
                let plain = cell.is_corridor() && lattice.cell(pos.step(way)).is_corridor();
                let between = if plain { Tile::Corridor } else { Tile::Door };
                self.set(tile.step(way), between);
            }
        }
    }

    /// Each corridor and its small rooms, with no walls between them. Main rooms keep theirs, so
    /// that their archways are necks that a lock can close.
    fn open_space(&mut self, lattice: &Lattice) {
        for (pos, &cell) in lattice.cells.iter() {
            let tile = tile_from_cell(pos);
            let merges_at =
                |x, y| cell.space > 0 && cell.space == lattice.cell(pos + Pos::new(x, y)).space;
            let opened = [
                (0, 0, cell.is_corridor()),
                (1, 0, cell.is_open(Direction::East) || merges_at(1, 0)),
                (0, 1, cell.is_open(Direction::South) || merges_at(0, 1)),
                (1, 1, merges_at(1, 0) && merges_at(0, 1) && merges_at(1, 1)),
            ];
            for (x, y, _) in opened.into_iter().filter(|&(.., is_open)| is_open) {
                self.set(tile + Pos::new(x, y), Tile::Floor);
            }
        }
    }
}

/// Each passage leads one of these ways from one of its two cells.
const FORWARDS: [Direction; 2] = [Direction::East, Direction::South];

fn corridor_cells(lattice: &Lattice) -> impl Iterator<Item = Pos> {
    let corridors = lattice.cells.iter().filter(|(_, cell)| cell.is_corridor());
    corridors.map(|(pos, _)| pos)
}

/// The smallest rectangle of tiles that holds all the floor.
fn floor_bounds(lattice: &Lattice) -> Rect {
    let plots = lattice.plots.iter().filter(|plot| plot.kept);
    let cells = (plots.map(|plot| plot.cells)).chain(corridor_cells(lattice).map(Rect::at));
    tiles_from_cells(cells.reduce(Rect::union).unwrap_or_default())
}
