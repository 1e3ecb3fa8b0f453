//! Where each room of a floor should lie, before walls and doors are thought of.

use std::{
    cmp::Reverse,
    collections::{BTreeMap, BinaryHeap},
    f64::consts::TAU,
};

use glam::{DVec2, DVec3};
use rand::RngExt;
use rustc_hash::FxHashSet;

use super::{
    faces::{Faces, pair},
    graph::{Graph, Node},
};
use crate::{
    Pos,
    seed::{Draw, Rng},
    springs::{Effort, Point, Spring, relax},
};

/// The tiles between the middles of two usual neighbours.
const UNIT: f64 = 9.0;
/// The most tiles across a drawing, so that even one vast loop fits on a map.
const WIDEST: f64 = 3000.0;
/// Each node keeps its distance from so many of the nearest, and from so many others.
const NEAREST: usize = 28;
const PIVOTS: usize = 16;
/// Far nodes are wanted at their distance to this power, which curls long chains up.
const CURL: f64 = 0.86;
const CURLED: usize = 100;
const FROM_NOTHING: Effort = Effort {
    rounds: 14,
    reach: f64::MAX,
};
const SETTLING: Effort = Effort {
    rounds: 8,
    reach: 1.0,
};
const ROUNDS_OF_TUTTE: usize = 60;

/// The latest drawing of a graph.
pub struct Drawing<'a> {
    graph: &'a Graph,
    springs: Vec<Spring>,
    points: Vec<DVec2>,
}

impl<'a> Drawing<'a> {
    pub fn new(graph: &'a Graph, rng: &mut Rng) -> Self {
        Self {
            graph,
            springs: springs(graph, rng),
            points: Vec::new(),
        }
    }

    /// Draws nodes about as far apart as they lie in the graph. Fixed rooms stay where they are at
    /// this `looseness`, and if `keeps_places`, so do those that had a place.
    pub fn by_distances(&mut self, looseness: f64, keeps_places: bool, rng: &mut Rng) {
        let known = |node: &Node| {
            let before = node.before.filter(|_| keeps_places);
            let before = before.map(|(middle, _)| middle.as_dvec2() / UNIT);
            let fixed = node.fixed.as_ref().map(|outline| outline.rect.centre());
            fixed
                .map(|middle| middle.as_dvec2() / (UNIT * looseness))
                .or(before)
        };
        let known: Vec<Option<DVec2>> = self.graph.nodes.iter().map(known).collect();
        self.around(&known, rng);
        if known.iter().all(Option::is_none) {
            self.square_up();
        }
    }

    /// Draws so that no edges of `faces` cross. If it `settles`, they then spring back to their
    /// lengths, which is far more compact and often still flat.
    pub fn by_faces(&mut self, faces: &Faces, settles: bool, rng: &mut Rng) {
        self.around(&flat(self.graph, faces, rng), rng);
        if settles {
            self.relax(SETTLING, |_| false, rng);
        }
        self.square_up();
    }

    fn around(&mut self, known: &[Option<DVec2>], rng: &mut Rng) {
        let anchor = known.iter().flatten().next().copied().unwrap_or_default();
        let mut somewhere = || anchor + DVec2::new(rng.random(), rng.random());
        self.points = Vec::from_iter(known.iter().map(|at| at.unwrap_or_else(&mut somewhere)));
        self.relax(FROM_NOTHING, |node| known[node].is_some(), rng);
    }

    fn relax(&mut self, effort: Effort, is_fixed: impl Fn(usize) -> bool, rng: &mut Rng) {
        let mut points: Vec<Point> = self.points.iter().map(|&at| at.into()).collect();
        relax(&mut points, &mut self.springs, effort, is_fixed, rng);
        self.points = points.into_iter().map(DVec2::from).collect();
    }

    /// The tile that each node's middle should lie on, with rooms `looseness` times as far apart
    /// as they must be.
    pub fn targets(&self, looseness: f64) -> Vec<Pos> {
        let scale = (UNIT * looseness).min(WIDEST / self.extent().1.max_element().max(1.0));
        let tile = |&at: &DVec2| {
            let DVec2 { x, y } = (at * scale).round();
            Pos::new(x as i32, y as i32)
        };
        self.points.iter().map(tile).collect()
    }

    /// Its lowest coordinates, and its size.
    fn extent(&self) -> (DVec2, DVec2) {
        let low = self.points.iter().copied().fold(DVec2::MAX, DVec2::min);
        (
            low,
            self.points.iter().copied().fold(DVec2::MIN, DVec2::max) - low,
        )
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
        let (low, size) = self.extent();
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

fn turn(angle: f64) -> DVec2 {
    DVec2::new(libm::cos(angle), libm::sin(angle))
}

/// The tiles between the middles of two rooms that share a wall.
fn span(graph: &Graph, a: usize, b: usize) -> f64 {
    graph.nodes[a].radius() + graph.nodes[b].radius() + 0.5
}

/// The distances that the nodes of `graph` should keep.
fn springs(graph: &Graph, rng: &mut Rng) -> Vec<Spring> {
    let count = graph.nodes.len();
    let mut pivots: Vec<usize> = (0..count).collect();
    rng.shuffle(&mut pivots);
    pivots.truncate(PIVOTS);
    // A large graph has no space to spare for curling.
    let curl = if count > CURLED { 1.0 } else { CURL };
    let mut lengths = BTreeMap::new();
    for node in 0..count {
        let is_pivot = pivots.contains(&node);
        let most = if is_pivot {
            count
        } else {
            NEAREST + graph.nodes[node].edges.len()
        };
        for (other, tiles, edges) in nearest(graph, node).take(most).skip(1) {
            let length = f64::from(tiles) / UNIT * libm::pow(edges.into(), curl - 1.0);
            lengths.insert(pair(node, other), length);
        }
        // Parts that no edge joins lie side by side.
        for other in (0..count).filter(|&other| is_pivot && other != node) {
            lengths
                .entry(pair(node, other))
                .or_insert((count as f64).sqrt());
        }
    }
    Vec::from_iter(lengths.into_iter().map(|([a, b], length)| (a, b, length)))
}

/// The nodes that `first` leads to, itself first, each with the tiles and the edges to it.
fn nearest(graph: &Graph, first: usize) -> impl Iterator<Item = (usize, u32, u32)> {
    let (mut seen, mut queue) = (
        FxHashSet::default(),
        BinaryHeap::from([Reverse((0, 0, first))]),
    );
    std::iter::from_fn(move || {
        let Reverse((tiles, edges, node)) = std::iter::from_fn(|| queue.pop())
            .find(|next: &Reverse<(u32, u32, usize)>| seen.insert(next.0.2))?;
        let onward = graph.links(node).filter(|(_, next)| !seen.contains(next));
        let step = |next| {
            Reverse((
                tiles + span(graph, node, next).ceil() as u32,
                edges + 1,
                next,
            ))
        };
        queue.extend(onward.map(|(_, next)| step(next)));
        Some((node, tiles, edges))
    })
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
