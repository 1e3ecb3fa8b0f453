//! Long lines round the floor and round furniture: importers slow down on many short ones.

use crate::{Direction, Grid, Pos};

/// The corners of each closed line that parts the `open` tiles from the rest.
pub(super) fn outlines(open: &Grid<bool>) -> Vec<Vec<Pos>> {
    let mut traced = open.same_size([false; 4]);
    let mut outlines = Vec::new();
    let tiles = open.bounds().positions().filter(|&tile| open[tile]);
    for (tile, side) in tiles.flat_map(|tile| Direction::ALL.map(|side| (tile, side))) {
        let mut edge = Edge { tile, side };
        if open.get(tile.step(side)) == Some(&true) {
            continue;
        }
        let mut corners = Vec::new();
        while !std::mem::replace(&mut traced[edge.tile][edge.side as usize], true) {
            let next = edge.next(open);
            corners.extend((next.side != edge.side).then(|| next.start()));
            edge = next;
        }
        if let Some(&first) = corners.first() {
            corners.push(first);
            outlines.push(corners);
        }
    }
    outlines
}

/// A shut side of an open tile, walked clockwise round that tile.
#[derive(Clone, Copy)]
struct Edge {
    tile: Pos,
    side: Direction,
}

impl Edge {
    fn start(self) -> Pos {
        let (x, y) = [(0, 0), (1, 0), (1, 1), (0, 1)][self.side as usize];
        self.tile + Pos::new(x, y)
    }

    fn next(self, open: &Grid<bool>) -> Self {
        let turned = |quarters| Direction::ALL[(self.side as usize + quarters) % 4];
        let ahead = self.tile.step(turned(1));
        let (tile, side) = if open.get(ahead) != Some(&true) {
            (self.tile, turned(1))
        } else if open.get(ahead.step(self.side)) == Some(&true) {
            (ahead.step(self.side), turned(3))
        } else {
            (ahead, self.side)
        };
        Self { tile, side }
    }
}
