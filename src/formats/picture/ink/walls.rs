//! The walls as a hand would draw them: round where a room is round, and ragged in a cave.

use glam::Vec2;
use rustc_hash::FxHashMap;

use super::{
    corners::{Arc, Corners, Flight, Owner},
    manner::{Manner, manners},
    sheet::{chance, middle, tile_at},
};
use crate::{
    Pos, Rect,
    dungeon::{Tile, theme::art::Walls as Masonry},
    formats::guide::Guide,
    grid::{Edge, outlines},
};

/// The room that furniture needs between its middle and a round wall.
const CLEARANCE: f32 = 0.5;

pub(super) struct Walls {
    /// Closed lines, each with the floor on its right.
    pub lines: Vec<Vec<Vec2>>,
    /// Single tiles of wall that stand free. The lines leave them out.
    pub pillars: Vec<Pos>,
    /// How far to move what stands on a tile that a round wall cuts.
    nudges: FxHashMap<Pos, Vec2>,
}

/// A point of a wall, and whether the wall from there on is ragged.
type Node = (Vec2, bool);

impl Walls {
    /// All that lies outside `window` is taken to be rock.
    pub fn of(guide: &Guide, window: Rect) -> Self {
        let dungeon = &*guide.dungeon;
        let masonry = dungeon.theme().map(|it| it.art().walls).unwrap_or_default();
        let is_pillar = |pos: Pos| {
            let mut ring = pos.ring().into_iter();
            masonry != Masonry::Natural
                && dungeon.tile(pos) == Tile::Wall
                && ring.all(|near| dungeon.tile(near).holds_things())
        };
        let is_open =
            |pos| window.contains(pos) && (dungeon.tile(pos).is_walkable() || is_pillar(pos));
        let edges = outlines(window.positions(), is_open);
        let owner = |edge: Edge| match guide.places.listed_room_at(edge.tile) {
            _ if dungeon.tile(edge.tile) == Tile::Door => Owner::Built,
            _ if masonry == Masonry::Natural => Owner::Cave,
            room => room.map_or(Owner::Built, Owner::Room),
        };
        let traced = |owner: &dyn Fn(Edge) -> Owner| {
            Vec::from_iter(edges.iter().map(|line| Corners::new(line, owner)))
        };
        let manners = manners(dungeon, &traced(&owner));
        let lines = traced(&|edge| match owner(edge) {
            Owner::Room(room) if manners[&room] == Manner::Cave => Owner::Cave,
            other => other,
        });
        let mut walls = Self {
            lines: Vec::new(),
            pillars: window.positions().filter(|&pos| is_pillar(pos)).collect(),
            nudges: FxHashMap::default(),
        };
        for corners in &lines {
            let nodes = walls.without_steps(corners, &manners, masonry);
            walls.lines.push(ragged(&nodes));
        }
        walls
    }

    /// Where to draw what stands at `pos`.
    pub fn clear_middle(&self, pos: Pos) -> Vec2 {
        middle(pos) + self.nudges.get(&pos).copied().unwrap_or_default()
    }

    fn without_steps(
        &mut self,
        corners: &Corners,
        manners: &FxHashMap<usize, Manner>,
        masonry: Masonry,
    ) -> Vec<Node> {
        // What each corner gives way to.
        let own = |index| corners.get(index);
        let own = (0..corners.len()).map(|it| vec![(own(it).at, own(it).owner == Owner::Cave)]);
        let mut nodes = Vec::from_iter(own);
        let slot = |index: isize| index.rem_euclid(corners.len()) as usize;
        for flight in corners.flights() {
            let manner = match corners.get(flight.from).owner {
                Owner::Room(room) => manners[&room],
                _ => Manner::Cave,
            };
            let is_even = flight.is_even(corners);
            if manner == Manner::Square {
                continue;
            }
            if let Manner::Planned(radius) = manner {
                if let Some(arc) = Arc::fitting(corners, flight, radius) {
                    let ends = [flight.from, flight.to];
                    (flight.from..=flight.to)
                        .filter(|&index| !(ends.contains(&index) && corners.is_fixed(index)))
                        .for_each(|index| nodes[slot(index)].clear());
                    nodes[slot(flight.from + 1)].extend(arc.points().map(|point| (point, false)));
                    self.make_room(corners, flight, arc);
                    continue;
                } else if !is_even && flight.steps().count() == 1 {
                    continue;
                }
            }
            let is_ragged = manner == Manner::Fallen && !(is_even && masonry == Masonry::Dressed);
            for step in flight.steps() {
                nodes[slot(step)].clear();
                (nodes[slot(step - 1)].iter_mut()).for_each(|node| node.1 |= is_ragged);
            }
        }
        nodes.concat()
    }

    fn make_room(&mut self, corners: &Corners, flight: Flight, arc: Arc) {
        for index in (flight.from..=flight.to).step_by(2) {
            let at = corners.get(index).at;
            let tile = tile_at(at + (arc.centre - at).signum() * 0.5);
            let (inward, distance) = (arc.centre - middle(tile)).normalize_and_length();
            let overlap = distance + CLEARANCE - arc.radius;
            self.nudges.insert(tile, inward * overlap.max(0.0));
        }
    }
}

/// The line through `nodes`, with its ragged parts first worn smooth and then chipped.
fn ragged(nodes: &[Node]) -> Vec<Vec2> {
    // Each point, and whether it may move.
    let mut points = Vec::new();
    let round = |by: usize| nodes.iter().cycle().skip(by);
    for ((&(from, is_ragged), &(to, _)), &(_, was_ragged)) in
        nodes.iter().zip(round(1)).zip(round(nodes.len() - 1))
    {
        let parts = if is_ragged {
            (from.distance(to) * 2.6).ceil()
        } else {
            1.0
        };
        let part = |nth| {
            (
                from.lerp(to, nth as f32 / parts),
                is_ragged && (nth > 0 || was_ragged),
            )
        };
        points.extend((0..parts as u32).map(part));
    }
    let moved = |points: Vec<Node>, rule: &dyn Fn([Vec2; 3]) -> Vec2| {
        let near =
            |index: usize| [points.len() - 1, 0, 1].map(|by| points[(index + by) % points.len()].0);
        let each = points.iter().enumerate();
        Vec::from_iter(
            each.map(|(index, &(at, is_free))| {
                (if is_free { rule(near(index)) } else { at }, is_free)
            }),
        )
    };
    for _ in 0..3 {
        points = moved(points, &|[before, at, after]| {
            at.midpoint(before.midpoint(after))
        });
    }
    let chipped = moved(points, &|[before, at, after]| {
        let outward = (before - after).perp().normalize_or_zero();
        let depth =
            0.08 + 0.08 * chance(tile_at(at * 0.9))[0] + 0.05 * chance(tile_at(at * 8.0))[1];
        at + outward * depth
    });
    chipped.into_iter().map(|(at, _)| at).collect()
}
