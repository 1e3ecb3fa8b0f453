//! The lines that stop sight. They run inside the art of the walls, so that players see it, and
//! are long, since importers slow down on many short ones.
//!
//! A point is a [`Pos`] in pixels of the art, [`TILE`] to a tile.

use std::collections::BTreeSet;

use crate::{
    Direction, Pos,
    art::{CELL, Outline, Skin},
    dungeon::Dungeon,
    grid::{Edge, outlines},
};

pub(super) const TILE: i32 = CELL as i32;

/// How far into a wall a line lies. Any deeper, and the art would show whether a room is behind it.
pub(super) const DEPTH: i32 = 5;

/// It ends on its first point.
pub(super) type Line = Vec<Pos>;

/// The point at the top left of `tile`.
pub(super) fn corner(tile: Pos) -> Pos {
    Pos::new(tile.x * TILE, tile.y * TILE)
}

/// The lines round the floor, which come out of the wall to meet the `portal_ends`.
pub(super) fn walls(dungeon: &Dungeon, skin: &Skin, portal_ends: BTreeSet<Pos>) -> Vec<Line> {
    let bounds = dungeon.tiles.bounds();
    let cuts_corners = skin.is_themed() && skin.painter().is_none();
    let tracer = Tracer {
        is_open: |pos| dungeon.tile(pos).is_walkable(),
        art: cuts_corners.then(|| Outline::of(dungeon, skin, bounds)),
        is_natural: skin.has_natural_walls(),
        portal_ends,
    };
    let mut lines = tracer.lines(dungeon.floor());
    // Importers drop a line that lies off the map.
    for point in lines.iter_mut().flatten() {
        point.x = point.x.clamp(0, bounds.w * TILE);
        point.y = point.y.clamp(0, bounds.h * TILE);
    }
    lines
}

/// The lines within the things that stand on `tiles`.
pub(super) fn things(tiles: &BTreeSet<Pos>) -> Vec<Line> {
    let tracer = Tracer {
        is_open: |pos| !tiles.contains(&pos),
        art: None,
        is_natural: false,
        portal_ends: BTreeSet::new(),
    };
    tracer.lines(tiles.iter().flat_map(|tile| tile.neighbours()))
}

impl Edge {
    fn heading(self) -> Direction {
        self.side.sides()[0]
    }

    /// The point that lies so far `along` it, and so `deep` in its wall.
    fn point(self, along: i32, deep: i32) -> Pos {
        (corner(self.start()).stepped(self.heading(), along)).stepped(self.side, deep)
    }

    /// The tile past its end, on the wall's side.
    fn diagonal(self) -> Pos {
        self.tile.step(self.heading()).step(self.side)
    }
}

struct Tracer<F> {
    is_open: F,
    /// Which corners the picture cuts.
    art: Option<Outline>,
    is_natural: bool,
    portal_ends: BTreeSet<Pos>,
}

impl<F: Fn(Pos) -> bool> Tracer<F> {
    /// Each line that passes one of `tiles`.
    fn lines(&self, tiles: impl Iterator<Item = Pos>) -> Vec<Line> {
        let line = |edges: Vec<Edge>| {
            let pairs = edges.iter().zip(edges.iter().cycle().skip(1));
            let points = pairs.flat_map(|(&edge, &next)| [self.jamb(edge), self.bend(edge, next)]);
            closed(points.flatten().collect())
        };
        outlines(tiles, &self.is_open)
            .into_iter()
            .map(line)
            .collect()
    }

    /// The points that bring the line out to the portals which end along `edge`.
    fn jamb(&self, edge: Edge) -> Vec<Pos> {
        let places = [DEPTH, TILE / 2, TILE - DEPTH].map(|along| edge.point(along, 0));
        let mut points = Vec::from_iter(
            places
                .into_iter()
                .filter(|it| self.portal_ends.contains(it)),
        );
        if !points.is_empty() {
            points.insert(0, edge.point(DEPTH, DEPTH));
            points.push(edge.point(TILE - DEPTH, DEPTH));
        }
        points
    }

    /// The points that lead from `edge` to the `next`.
    fn bend(&self, edge: Edge, next: Edge) -> Vec<Pos> {
        let (end, is_nook) = (edge.point(TILE, 0), next.tile == edge.tile);
        // Where two walls meet at a point, a deeper line would show the floor behind them.
        if self.portal_ends.contains(&end) || is_nook && (self.is_open)(edge.diagonal()) {
            return vec![
                edge.point(TILE - DEPTH, DEPTH),
                end,
                next.point(DEPTH, DEPTH),
            ];
        }
        if next.side == edge.side {
            return Vec::new();
        }
        let square = edge.point(TILE, DEPTH).stepped(next.side, DEPTH);
        let cut_by = |length: i32| {
            let before = square.stepped(edge.heading(), -length);
            vec![before, square.stepped(next.heading(), length)]
        };
        let (tile, outward) = match is_nook {
            true => (edge.tile, edge.side),
            false => (edge.tile.step(edge.side), edge.side.opposite()),
        };
        let toward = Pos::default().step(edge.heading()).step(outward);
        match (self.art.as_ref()).is_some_and(|art| art.is_cut(tile, toward, !is_nook)) {
            false => vec![square],
            true if is_nook => cut_by(TILE / 2 + DEPTH),
            true if self.is_natural => cut_by(TILE / 2 - DEPTH),
            // Half the tile is drawn as floor. A thin notch round its middle keeps tokens off it.
            true => {
                let mut points = cut_by(TILE);
                let deep = TILE / 2 + DEPTH;
                let notch = [(deep + 1, deep - 1), (7, 7), (deep - 1, deep + 1)];
                points.splice(
                    1..1,
                    notch.map(|(back, deep)| edge.point(TILE - back, deep)),
                );
                points
            }
        }
    }
}

/// The ring of `points`, without those that lie on a straight stretch.
fn closed(mut points: Vec<Pos>) -> Line {
    points.dedup();
    if points.first() == points.last() {
        points.pop();
    }
    let at = |index: usize| points[index % points.len()];
    let turns = |&index: &usize| {
        let (to, on) = (at(index) - at(index - 1), at(index + 1) - at(index));
        to.x * on.y != to.y * on.x || to.x * on.x + to.y * on.y < 0
    };
    let mut line = Vec::from_iter((1..=points.len()).filter(turns).map(at));
    line.extend(line.first().copied());
    line
}
