//! Where each room of a floor should lie, before walls and doors are thought of.

use std::{cmp::Reverse, collections::BinaryHeap, f64::consts::TAU};

use glam::{DVec2, DVec3};
use rand::RngExt;

use super::{faces::Faces, graph::Graph};
use crate::{
    Pos,
    seed::{Draw, Rng},
    springs::{Point, Spring, relax},
};

/// The tiles between the middles of two usual neighbours.
const UNIT: f64 = 9.0;
/// Each node keeps its distance from this many others, besides those within two edges.
const PIVOTS: usize = 24;
/// Far nodes are wanted at their distance to this power, which curls long chains up.
const CURL: f64 = 0.86;
const ROUNDS_OF_TUTTE: usize = 60;

pub struct Drawing<'a> {
    graph: &'a Graph,
    /// How many times farther apart the rooms are than they must be.
    looseness: f64,
    points: Vec<DVec2>,
}

impl<'a> Drawing<'a> {
    /// A drawing in which nodes lie about as far apart as they do in the graph. Fixed rooms stay
    /// where they are, and if `keeps_places`, so do those that had a place.
    pub fn by_distances(
        graph: &'a Graph,
        looseness: f64,
        keeps_places: bool,
        rng: &mut Rng,
    ) -> Self {
        let known = |node: usize| {
            let node = &graph.nodes[node];
            let before = node.before.filter(|_| keeps_places);
            let before = before.map(|(middle, _)| point(middle) / UNIT);
            let fixed = node.fixed.as_ref().map(|outline| outline.rect.centre());
            fixed
                .map(|middle| point(middle) / (UNIT * looseness))
                .or(before)
        };
        let known: Vec<Option<DVec2>> = (0..graph.nodes.len()).map(known).collect();
        let is_free = known.iter().all(Option::is_none);
        let mut drawing = Self::around(graph, looseness, &known, rng);
        if is_free {
            drawing.square_up();
        }
        drawing
    }

    /// A drawing in which no edges of `faces` cross.
    pub fn by_faces(graph: &'a Graph, faces: &Faces, looseness: f64, rng: &mut Rng) -> Self {
        let mut drawing = Self::around(graph, looseness, &flat(graph, faces, rng), rng);
        drawing.square_up();
        drawing
    }

    /// The same, with its edges let spring back to their lengths. It is far more compact, and
    /// often still flat.
    pub fn settled(mut self, rng: &mut Rng) -> Self {
        let mut points: Vec<Point> = self.points.iter().map(|&at| at.into()).collect();
        relax(
            &mut points,
            &mut springs(self.graph, rng),
            1.0,
            |_| false,
            rng,
        );
        self.points = points.into_iter().map(DVec2::from).collect();
        self.square_up();
        self
    }

    fn around(graph: &'a Graph, looseness: f64, known: &[Option<DVec2>], rng: &mut Rng) -> Self {
        let anchor = known.iter().flatten().next().copied().unwrap_or_default();
        let mut somewhere = || anchor + DVec2::new(rng.random(), rng.random());
        let first = known
            .iter()
            .map(|at| at.unwrap_or_else(&mut somewhere).into());
        let mut points: Vec<Point> = first.collect();
        relax(
            &mut points,
            &mut springs(graph, rng),
            f64::MAX,
            |node| known[node].is_some(),
            rng,
        );
        Self {
            graph,
            looseness,
            points: points.into_iter().map(DVec2::from).collect(),
        }
    }

    /// The tile that each node's middle should lie on.
    pub fn targets(&self) -> Vec<Pos> {
        let tile = |&at: &DVec2| {
            let DVec2 { x, y } = (at * UNIT * self.looseness).round();
            Pos::new(x as i32, y as i32)
        };
        self.points.iter().map(tile).collect()
    }

    /// Turns it until its edges run most nearly along the axes, and it is wider than tall.
    fn square_up(&mut self) {
        let fourfold = |[a, b]: [usize; 2]| {
            let once = (self.points[a] - self.points[b]).normalize_or_zero();
            once.rotate(once).rotate(once.rotate(once))
        };
        let sum: DVec2 = self
            .graph
            .edges
            .iter()
            .map(|edge| fourfold(edge.way.ends()))
            .sum();
        let back = turn(-libm::atan2(sum.y, sum.x) / 4.0);
        self.points.iter_mut().for_each(|at| *at = back.rotate(*at));
        let low = self.points.iter().copied().fold(DVec2::MAX, DVec2::min);
        let size = self.points.iter().copied().fold(DVec2::MIN, DVec2::max) - low;
        for at in &mut self.points {
            let DVec2 { x, y } = *at - low + DVec2::ONE;
            *at = if size.y > size.x {
                DVec2::new(y, x)
            } else {
                DVec2::new(x, y)
            };
        }
    }
}

fn point(Pos { x, y }: Pos) -> DVec2 {
    DVec2::new(x.into(), y.into())
}

fn turn(angle: f64) -> DVec2 {
    DVec2::new(libm::cos(angle), libm::sin(angle))
}

/// The tiles between the middles of two rooms that share a wall.
fn span(graph: &Graph, a: usize, b: usize) -> f64 {
    graph.nodes[a].radius() + graph.nodes[b].radius() + 0.5
}

fn springs(graph: &Graph, rng: &mut Rng) -> Vec<Spring> {
    let count = graph.nodes.len();
    let span = |a: usize, b: usize| span(graph, a, b);
    let mut springs = Vec::new();
    for node in 0..count {
        let near: Vec<usize> = graph.links(node).map(|(_, next)| next).collect();
        for (index, &a) in near.iter().enumerate() {
            springs.push((node, a, span(node, a) / UNIT));
            // A few are enough to spread the neighbours of a hub.
            for &b in near[..index].iter().rev().take(6).filter(|&&b| b != a) {
                springs.push((a, b, 0.75 * (span(node, a) + span(node, b)) / UNIT));
            }
        }
    }
    let mut pivots: Vec<usize> = (0..count).collect();
    rng.shuffle(&mut pivots);
    for &pivot in pivots.iter().take(PIVOTS) {
        let mut found: Vec<Option<(u32, u32)>> = vec![None; count];
        let mut queue = BinaryHeap::from([Reverse((0, 0, pivot))]);
        while let Some(Reverse((tiles, edges, node))) = queue.pop() {
            if found[node].is_none() {
                found[node] = Some((tiles, edges));
                let onward = graph.links(node).filter(|&(_, next)| found[next].is_none());
                let step = |next| Reverse((tiles + span(node, next) as u32, edges + 1, next));
                queue.extend(onward.map(|(_, next)| step(next)));
            }
        }
        // Parts that no edge joins lie side by side.
        let apart = UNIT * (count as f64).sqrt();
        for (node, found) in found.into_iter().enumerate() {
            let (tiles, edges) = found.map_or((apart, 2), |(tiles, edges)| (tiles.into(), edges));
            if edges > 1 {
                let curl = libm::pow(edges.into(), CURL - 1.0);
                springs.push((pivot, node, curl * tiles / UNIT));
            }
        }
    }
    springs
}

/// Tutte's drawing of the laid nodes, in which no edges cross: one long face lies round a circle,
/// and every other node amid its neighbours and the middles of its faces.
fn flat(graph: &Graph, faces: &Faces, rng: &mut Rng) -> Vec<Option<DVec2>> {
    let count = graph.nodes.len();
    let lengths = faces.rims.iter().map(|rim| rim.len() * (3 + rng.below(3)));
    let (_, outside) = lengths.zip(0..).max().unwrap_or_default();
    let mut points = vec![DVec2::ZERO; count + faces.rims.len()];
    let mut pulls = vec![Vec::new(); points.len()];
    let mut sides = Vec::new();
    for (face, rim) in faces.rims.iter().enumerate() {
        for (&node, &next) in rim.iter().zip(rim.iter().cycle().skip(1)) {
            sides.push([node, next]);
            // A wide face would else draw its whole rim in.
            let spoke = [(node, count + face, 3.0 / (rim.len() as f64))];
            for (a, b, weight) in [(node, next, 0.5)].into_iter().chain(spoke) {
                pulls[a].push((b, weight));
                pulls[b].push((a, weight));
            }
        }
    }
    let rim = &faces.rims[outside];
    for (step, &node) in (0..).zip(rim) {
        points[node] = turn(TAU * (f64::from(step) + 0.5) / rim.len() as f64);
        pulls[node].clear();
    }
    for _ in 0..ROUNDS_OF_TUTTE + count {
        for (node, pulls) in pulls
            .iter()
            .enumerate()
            .filter(|(_, pulls)| !pulls.is_empty())
        {
            // Any weights keep it flat. These pull harder on long edges, which evens them out.
            let weighed = pulls.iter().map(|&(other, weight)| {
                let weight = weight * (points[other].distance(points[node]) + 0.01);
                points[other].extend(1.0) * weight
            });
            let sum: DVec3 = weighed.sum();
            points[node] = sum.truncate() / sum.z;
        }
    }
    // Large enough for all but the most crowded rooms to stand clear of their neighbours.
    let needed =
        |&[a, b]: &[usize; 2]| span(graph, a, b) / UNIT / points[a].distance(points[b]).max(1e-3);
    let mut scales: Vec<f64> = sides.iter().map(needed).collect();
    scales.sort_by(f64::total_cmp);
    let scale = scales[scales.len() * 3 / 4].min(count as f64);
    (0..count)
        .map(|node| faces.is_laid(node).then(|| points[node] * scale))
        .collect()
}
