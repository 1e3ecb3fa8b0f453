//! What is known of a planned dungeon while it is built, and the graph of each floor.

use std::collections::BTreeSet;

use rustc_hash::FxHashMap;

use super::{
    attempt::centred,
    graph::{Graph, Node},
    outlines::Needs,
};
use crate::{
    Grid, Pos, Seed,
    dungeon::{
        Templates,
        layout::{Parameters, pins::Pins, shaped::outline::Outline},
        plan::{Parts, Way},
        theme::Architecture,
    },
};

/// A tile of a floor, seen from above.
#[derive(Clone, Copy, Default)]
pub struct Spot {
    pub floor: usize,
    pub pos: Pos,
}

pub struct Works<'a> {
    pub plan: &'a Parts,
    pub parameters: &'a Parameters,
    pub architecture: &'a Architecture,
    pub templates: Option<&'a Templates>,
    /// The turns of each room that is a template.
    pub drawn: FxHashMap<usize, Vec<Outline>>,
    pub seed: Seed,
    pub ways_of: Vec<Vec<usize>>,
    pub keys: BTreeSet<&'a str>,
    pub floor_of: Vec<usize>,
    /// For each room that is pinned, its index among the pins of its floor.
    pub held: FxHashMap<usize, usize>,
    /// The pinned items, each of which stands for one of the plan's.
    pub pinned_items: Vec<String>,
    /// The top and the foot of the stair of each way between floors, as far as they are known.
    pub stairs: Vec<(usize, Spot, Spot)>,
    /// The start and the goal.
    pub ends: [Spot; 2],
}

impl Works<'_> {
    pub fn graph(&self, floor: usize, pins: Option<&Pins>) -> Graph {
        let (mut graph, mut node_of) = (Graph::default(), FxHashMap::default());
        for room in (0..self.plan.rooms.len()).filter(|&room| self.floor_of[room] == floor) {
            node_of.insert(room, graph.nodes.len());
            graph.nodes.push(match pins.zip(self.held.get(&room)) {
                Some((pins, &index)) => {
                    let outline = Outline::held(pins, index, self.templates);
                    let mut node = Node::new(Some(room), vec![outline.clone()]);
                    node.fixed = Some(outline);
                    node
                }
                None => self.node(room),
            });
        }
        for (index, way) in self.plan.ways.iter().enumerate() {
            if way.ends().into_iter().map(|end| self.floor_of[end]).max() != Some(floor) {
                continue;
            }
            let [from, to] = way.ends().map(|end| {
                (node_of.get(&end).copied()).unwrap_or_else(|| self.add_landing(index, &mut graph))
            });
            graph.add_edge(
                Way {
                    from,
                    to,
                    ..way.clone()
                },
                index,
            );
        }
        graph
    }

    pub fn needs(&self, index: usize) -> Needs<'_> {
        let (room, ways) = (&self.plan.rooms[index], &self.ways_of[index]);
        let beyond = ways.iter().map(|&way| self.plan.ways[way].beyond(index));
        Needs {
            room,
            ways: ways.len(),
            doors: beyond
                .filter(|&next| self.floor_of[next] <= self.floor_of[index])
                .count(),
            keys: room
                .items
                .iter()
                .filter(|item| self.keys.contains(&***item))
                .count(),
            is_an_end: index == self.plan.start || index == self.plan.goal,
        }
    }

    fn node(&self, index: usize) -> Node {
        let room = &self.plan.rooms[index];
        // By its name, so that it keeps its shape as other rooms come and go.
        let number = if room.region.is_empty() {
            index as u64
        } else {
            0
        };
        let rng = &mut self.seed.derive(&room.region, number).stream("shape");
        let outlines = match self.drawn.get(&index) {
            Some(turns) => turns.clone(),
            None => self
                .needs(index)
                .outlines(self.parameters, self.architecture, rng),
        };
        let mut node = Node::new(Some(index), outlines);
        node.before = room.place.map(|place| {
            let is_it = |it: &Outline| it.fingerprint() == place.shape;
            (place.middle(), node.outlines.iter().position(is_it))
        });
        node
    }

    /// Adds the room at the foot of the stair of `way`, right under its top if that is free.
    fn add_landing(&self, way: usize, graph: &mut Graph) -> usize {
        let outline = Outline::new(Pos::default(), Grid::new(3, 3, true));
        let top = self.stairs.iter().find(|stair| stair.0 == way);
        let is_free = |landing: &Outline| {
            let mut fixed = graph.nodes.iter().filter_map(|node| node.fixed.as_ref());
            let is_on_map = self.held.is_empty() || landing.rect.x.min(landing.rect.y) > 0;
            is_on_map && fixed.all(|other| !other.rect.grown(1).overlaps(landing.rect))
        };
        let fixed = top
            .map(|(_, top, _)| centred(&outline, top.pos))
            .filter(is_free);
        graph.nodes.push(Node {
            fixed,
            ..Node::new(None, vec![outline])
        });
        graph.nodes.len() - 1
    }
}
