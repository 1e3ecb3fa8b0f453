//! The fewest moves: to the goal, or into a trap.
//!
//! The ground is first cut down to the spots where something happens. A* then runs over those
//! spots and what the player has done.

use std::{cmp::Reverse, collections::BinaryHeap};

use indexmap::{IndexMap, map::Entry};
use petgraph::{
    algo::dijkstra,
    graph::{DiGraph, EdgeIndex, NodeIndex},
    visit::{EdgeRef, Reversed},
};
use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};

use super::{
    model::{Gate, Model, PickupId, PlaceId, Way},
    state::{Means, State},
    walk::{Ground, Scout, SpotId, Step, Then, Walk},
    work::{TooMuchWork, Work},
};

/// The estimate looks at no more vital pickups than this.
const MAX_VITAL: usize = 48;
/// The work of keeping one state, besides one unit for each item. It also bounds the memory.
const STATE_WORK: u64 = 150;
/// Further than any walk, and safe to add to.
const FAR: u32 = u32::MAX / 4;

/// A shortest walk on which nothing happens until its last step.
#[derive(Clone, Copy)]
struct Leg {
    last: Step,
    length: u32,
}

/// A level as legs between the spots where something happens. The first node is the start.
pub(super) struct Legs<'a, G> {
    model: &'a Model,
    ground: &'a G,
    first: State,
    graph: DiGraph<SpotId, Leg>,
}

/// A pickup that every win takes. Its distances are with every gate open.
struct Detour {
    pickup: PickupId,
    /// The moves to it from each node.
    there: Vec<u32>,
    /// The moves from it to the goal, by way of the pickups that must come after it.
    onward: u32,
}

/// How a state of the search was reached.
#[derive(Clone, Copy)]
struct Arrival {
    moves: u32,
    /// The state before, and the leg from it.
    came_by: Option<(usize, EdgeIndex)>,
}

impl<'a, G: Ground> Legs<'a, G> {
    pub fn new(
        model: &'a Model,
        ground: &'a G,
        (start, first): (SpotId, &State),
        work: &mut Work,
    ) -> Result<Self, TooMuchWork> {
        let mut legs = Self {
            model,
            ground,
            first: Walk::new(model, start, first).end,
            graph: DiGraph::new(),
        };
        let mut nodes = FxHashMap::from_iter([(start, legs.graph.add_node(start))]);
        let (mut scout, mut done) = (Scout::new(ground), 0);
        while done < legs.graph.node_count() {
            let from = NodeIndex::new(done);
            done += 1;
            let (mut found, mut ends) = (Vec::new(), FxHashSet::default());
            scout.search(ground, legs.graph[from], work, |last, length| {
                if !legs.is_eventful(last) {
                    return Then::GoOn;
                }
                found.extend((ends.insert((last.to, last.gate))).then_some(Leg { last, length }));
                Then::TurnBack
            })?;
            work.spend(STATE_WORK / 10 * found.len() as u64)?;
            for leg in found {
                let end = leg.last.to;
                let to = *nodes.entry(end).or_insert_with(|| legs.graph.add_node(end));
                legs.graph.add_edge(from, to, leg);
            }
        }
        Ok(legs)
    }

    fn is_eventful(&self, step: Step) -> bool {
        let way = Way {
            from: self.ground.place(step.from),
            to: self.ground.place(step.to),
            gate: step.gate,
        };
        let has_pickups = || !self.model.pickups_at.of(way.to).is_empty();
        way.gate != Gate::default()
            || way.from != way.to && (has_pickups() || !self.model.is_two_way(&way))
    }

    /// A shortest win that finds no secret.
    pub fn to_goal(&self, work: &mut Work) -> Result<Option<Walk>, TooMuchWork> {
        let model = self.model;
        let goals = model.pickups.iter().filter(|at| at.item == model.goal);
        let goals: Vec<PlaceId> = goals.map(|at| at.place).collect();
        let to_goal = self.distances_to(&goals, work)?;
        let detours = self.detours(&to_goal, work)?;
        let estimate = |node: NodeIndex, state: &State| {
            let ahead = detours.iter().filter(|by| !state.has_taken(by.pickup));
            let by_way_of = ahead.map(|by| by.there[node.index()] + by.onward);
            by_way_of.fold(to_goal[node.index()], u32::max)
        };
        let has_won = |state: &State, _: &mut Work| Ok(model.has_won(state));
        self.search(Means::FAIR, estimate, has_won, work)
    }

    /// A shortest walk, by any means, to a state that `is_end`.
    pub fn to_first(
        &self,
        is_end: impl FnMut(&State, &mut Work) -> Result<bool, TooMuchWork>,
        work: &mut Work,
    ) -> Result<Option<Walk>, TooMuchWork> {
        self.search(Means::ANY, |_, _| 0, is_end, work)
    }

    /// The pickups without any one of which there is no win, as far as they are looked for.
    fn detours(&self, to_goal: &[u32], work: &mut Work) -> Result<Vec<Detour>, TooMuchWork> {
        let (model, mut vital) = (self.model, Vec::new());
        for pickup in PickupId::all(model.pickups.len()).take(4 * MAX_VITAL) {
            work.spend(model.size)?;
            let mut without = self.first.clone();
            without.withhold(pickup);
            let end = model.reach(&without, Means::FAIR).end;
            vital.extend((!model.has_won(&end)).then_some((pickup, end)));
        }
        vital.truncate(MAX_VITAL);
        // What a pickup opens comes before it here, since less is lost without that.
        vital.sort_by_key(|(_, end)| Reverse(end.taken.len()));
        let mut detours = Vec::<Detour>::new();
        for (pickup, without) in vital {
            let place = [model.pickups[pickup].place];
            let from_here = |distances: &[u32]| {
                let nodes = self.nodes_in(&place);
                nodes.map(|at| distances[at.index()]).fold(FAR, u32::min)
            };
            let later = detours.iter().filter(|by| !without.has_taken(by.pickup));
            let by_way_of = later.map(|by| FAR.min(from_here(&by.there) + by.onward));
            detours.push(Detour {
                pickup,
                onward: by_way_of.fold(from_here(to_goal), u32::max),
                there: self.distances_to(&place, work)?,
            });
        }
        Ok(detours)
    }

    fn nodes_in(&self, places: &[PlaceId]) -> impl Iterator<Item = NodeIndex> {
        let nodes = self.graph.node_indices();
        nodes.filter(|&node| places.contains(&self.ground.place(self.graph[node])))
    }

    /// For each node, the moves to the nearest of `places` with every gate open.
    fn distances_to(&self, places: &[PlaceId], work: &mut Work) -> Result<Vec<u32>, TooMuchWork> {
        let mut distances = vec![FAR; self.graph.node_count()];
        for target in self.nodes_in(places) {
            work.spend(10 * self.graph.edge_count() as u64)?;
            let found = dijkstra(Reversed(&self.graph), target, None, |leg| {
                leg.weight().length
            });
            for (node, best) in self.graph.node_indices().zip(&mut distances) {
                *best = found.get(&node).map_or(*best, |&moves| moves.min(*best));
            }
        }
        Ok(distances)
    }

    fn search(
        &self,
        means: Means,
        estimate: impl Fn(NodeIndex, &State) -> u32,
        mut is_end: impl FnMut(&State, &mut Work) -> Result<bool, TooMuchWork>,
        work: &mut Work,
    ) -> Result<Option<Walk>, TooMuchWork> {
        let model = self.model;
        let start = Arrival {
            moves: 0,
            came_by: None,
        };
        let mut arrivals = IndexMap::<_, _, FxBuildHasher>::default();
        arrivals.insert((NodeIndex::new(0), self.first.clone()), start);
        // Of equal estimates, the walk that has come furthest goes first.
        let mut queue = BinaryHeap::from([(Reverse(0), 0, 0)]);
        while let Some((_, moves, index)) = queue.pop() {
            let ((node, state), arrival) = arrivals.get_index(index).expect("it was queued");
            if moves > arrival.moves {
                continue;
            }
            if is_end(state, work)? {
                let trail =
                    std::iter::successors(arrival.came_by, |&(before, _)| arrivals[before].came_by);
                return self.walk(trail.map(|(_, leg)| leg).collect()).map(Some);
            }
            let (node, state) = (*node, state.clone());
            for edge in self.graph.edges(node).filter(|_| !model.has_won(&state)) {
                let Leg { last, length } = *edge.weight();
                work.spend(1)?;
                if !model.allows(&state, last.gate, means) {
                    continue;
                }
                work.spend(STATE_WORK + state.held.len() as u64)?;
                let mut next = state.clone();
                let _ = model.step(&mut next, last.gate, self.ground.place(last.to));
                let (moves, to_go) = (moves + length, estimate(edge.target(), &next));
                let arrival = Arrival {
                    moves,
                    came_by: Some((index, edge.id())),
                };
                match arrivals.entry((edge.target(), next)) {
                    Entry::Occupied(known) if known.get().moves <= moves => {}
                    _ if to_go >= FAR => {}
                    entry => {
                        queue.push((Reverse(moves + to_go), moves, entry.index()));
                        entry.insert_entry(arrival);
                    }
                }
            }
        }
        Ok(None)
    }

    /// The walk along legs that are listed from the last to the first.
    fn walk(&self, backwards: Vec<EdgeIndex>) -> Result<Walk, TooMuchWork> {
        let mut walk = Walk::new(self.model, self.graph[NodeIndex::new(0)], &self.first);
        let (mut scout, work) = (Scout::new(self.ground), &mut Work::full());
        for leg in backwards.into_iter().rev() {
            let judge = |step: Step, _| match self.is_eventful(step) {
                true if step == self.graph[leg].last => Then::Stop,
                true => Then::TurnBack,
                false => Then::GoOn,
            };
            let steps = scout.search(self.ground, walk.here(), work, judge)?;
            walk.extend(self.model, self.ground, &steps.unwrap_or_default());
        }
        Ok(walk)
    }
}
