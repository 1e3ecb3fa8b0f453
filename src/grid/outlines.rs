//! The closed lines round a set of tiles.

use rustc_hash::FxHashSet;

use super::{Direction, Pos};

/// The edges of each line that parts the tiles that are `inside` from the rest, in order. Only the
/// lines that touch one of `tiles` are traced. Tiles that meet at a corner alone are apart.
pub(crate) fn outlines(
    tiles: impl Iterator<Item = Pos>,
    inside: impl Fn(Pos) -> bool,
) -> Vec<Vec<Edge>> {
    let mut traced = FxHashSet::default();
    let edges = tiles.filter(|&tile| inside(tile));
    let edges = edges.flat_map(|tile| Direction::ALL.map(|side| Edge { tile, side }));
    let trace = |first: Edge| {
        let round = std::iter::successors(Some(first), |edge| Some(edge.next(&inside)));
        Vec::from_iter(round.take_while(|&edge| traced.insert(edge)))
    };
    (edges.filter(|edge| !inside(edge.tile.step(edge.side))))
        .map(trace)
        .filter(|line| !line.is_empty())
        .collect()
}

/// A side of a tile that lies inside, walked clockwise round that tile.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Edge {
    pub tile: Pos,
    pub side: Direction,
}

impl Edge {
    /// The corner of the grid at which it begins.
    pub fn start(self) -> Pos {
        let (x, y) = [(0, 0), (1, 0), (1, 1), (0, 1)][self.side as usize];
        self.tile + Pos::new(x, y)
    }

    fn next(self, inside: impl Fn(Pos) -> bool) -> Self {
        let [right, left] = self.side.sides();
        let ahead = self.tile.step(right);
        let (tile, side) = if !inside(ahead) {
            (self.tile, right)
        } else if inside(ahead.step(self.side)) {
            (ahead.step(self.side), left)
        } else {
            (ahead, self.side)
        };
        Self { tile, side }
    }
}
