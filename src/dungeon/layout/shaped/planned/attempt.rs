//! One try at building a floor: loops first, each room beside a neighbour and near its target.

use std::{
    cmp::Reverse,
    collections::{BTreeSet, BinaryHeap},
};

use rustc_hash::FxHashMap;

use super::{faces::pair, graph::Graph, passage::Passage, route::route};
use crate::{
    Direction, Pos, Rect,
    dungeon::layout::shaped::{
        attach::{Candidate, Newcomer},
        corridor::Style,
        outline::{Opening, Outline},
        site::Site,
    },
};

/// How many free places are weighed by the other ways that they must close.
const SHORTLIST: usize = 10;
/// The most tiles that the search for one corridor looks at.
const PATIENCE: usize = 5000;
/// The cost of a way that no simple corridor closes.
const UNCLOSED: u32 = 60;

/// What one attempt is to do.
#[derive(Default)]
pub struct Orders {
    /// Where the middle of each node should lie.
    pub targets: Vec<Pos>,
    pub first: First,
    /// The pairs of nodes whose ways are dug last, since they would cut others off.
    pub late: BTreeSet<[usize; 2]>,
    /// Whether rooms that lie on no loop keep close to their neighbour, and curl in to the middle.
    pub is_snug: bool,
    pub most_underpasses: usize,
}

/// The rooms that stand before any way is dug, besides the fixed ones.
#[derive(Clone, Copy, Default)]
pub enum First {
    #[default]
    Nothing,
    /// Those that can stay where they were.
    AsBefore,
    /// All that lie on loops. Their doors do not line up, but no corridor takes a room's place.
    Loops,
}

pub struct Attempt<'a> {
    pub graph: &'a Graph,
    pub site: Site,
    /// For each node that stands, its outline and its openings.
    pub rooms: Vec<Option<(Outline, Vec<Opening>)>>,
    /// For each edge. One that has none must pass under.
    pub passages: Vec<Option<Passage>>,
    pub underpasses: usize,
    /// The rectangle that all rooms would fill, round the middle of the drawing.
    home: Rect,
    orders: Orders,
    styles: &'a [Style],
}

impl<'a> Attempt<'a> {
    /// One in which nothing stands yet. `styles` has one for each edge.
    pub fn empty(graph: &'a Graph, styles: &'a [Style]) -> Self {
        let mut site = Site::new(if graph.is_anchored { 0 } else { i32::MIN });
        // Two ways between the same rooms must fit in one wall.
        site.between_doors = 1;
        Self {
            graph,
            site,
            rooms: vec![None; graph.nodes.len()],
            passages: vec![None; graph.edges.len()],
            underpasses: 0,
            home: Rect::default(),
            orders: Orders::default(),
            styles,
        }
    }

    /// Gives nothing once more than `orders.most_underpasses` ways have found no corridor.
    pub fn new(graph: &'a Graph, styles: &'a [Style], orders: Orders) -> Option<Self> {
        let mut attempt = Self::empty(graph, styles);
        attempt.home = home(graph, &orders.targets);
        attempt.orders = orders;
        let is_core = graph.core();
        attempt.stand_the_first(&is_core);
        let gap = |edge: usize| {
            let [a, b] = graph.edges[edge].way.ends().map(|end| attempt.rect(end));
            Some((a?.gap(b?), edge))
        };
        let early = (0..graph.edges.len()).filter(|&edge| !attempt.is_late(edge));
        let mut standing: Vec<(u32, usize)> = early.filter_map(gap).collect();
        standing.sort_unstable();
        standing
            .into_iter()
            .try_for_each(|(_, edge)| attempt.close(edge))?;
        attempt.build_the_rest(&is_core)?;
        let late: Vec<usize> = (0..graph.edges.len())
            .filter(|&edge| attempt.is_late(edge))
            .collect();
        late.into_iter().try_for_each(|edge| attempt.close(edge))?;
        Some(attempt)
    }

    fn stand_the_first(&mut self, is_core: &[bool]) {
        let nodes = &self.graph.nodes;
        for (index, node) in nodes.iter().enumerate() {
            if let Some(outline) = &node.fixed {
                self.stand(index, outline.clone());
            }
        }
        for (index, node) in nodes
            .iter()
            .enumerate()
            .filter(|(_, node)| node.fixed.is_none())
        {
            match (self.orders.first, node.before) {
                (First::AsBefore, Some((middle, Some(turn)))) => {
                    let outline = centred(&node.outlines[turn], middle);
                    if self.site.has_room_for(outline.rect) {
                        self.stand(index, outline);
                    }
                }
                (First::Loops, _) if is_core[index] => {
                    self.stand_near(index, self.orders.targets[index])
                }
                _ => {}
            }
        }
    }

    fn is_late(&self, edge: usize) -> bool {
        let [a, b] = self.graph.edges[edge].way.ends();
        self.orders.late.contains(&pair(a, b))
    }

    pub fn rect(&self, node: usize) -> Option<Rect> {
        Some(self.rooms[node].as_ref()?.0.rect)
    }

    pub fn openings(&self, node: usize) -> &[Opening] {
        self.rooms[node].as_ref().map_or(&[], |(_, doors)| doors)
    }

    /// The free place for `rect` that is about the nearest to it.
    pub fn free_near(&self, rect: Rect) -> Rect {
        let rings = (0..).flat_map(|radius: i32| {
            let (ring, step) = (
                Rect::at(Pos::default()).grown(radius * 2),
                2 + radius as usize / 2,
            );
            (Direction::ALL.into_iter())
                .flat_map(move |side| ring.side(side).positions().step_by(step))
        });
        let mut places = rings.map(|by| rect.moved(by));
        (places.find(|&place| self.site.has_room_for(place.grown(2)))).unwrap_or(rect)
    }

    /// Takes next the node with most neighbours that stand, so that loops close early.
    fn build_the_rest(&mut self, is_core: &[bool]) -> Option<()> {
        let graph = self.graph;
        let mut roots: Vec<usize> = (0..graph.nodes.len()).collect();
        roots.sort_by_key(|&node| {
            (
                self.rooms[node].is_none(),
                !is_core[node],
                Reverse(graph.nodes[node].edges.len()),
            )
        });
        let (mut is_done, mut clock) = (vec![false; roots.len()], 0);
        let mut queue = BinaryHeap::<(bool, usize, Reverse<u32>, usize)>::new();
        let mut roots = roots.into_iter();
        while let Some(node) = queue.pop().map(|(.., node)| node).or_else(|| roots.next()) {
            if std::mem::replace(&mut is_done[node], true) {
                continue;
            }
            if self.rooms[node].is_none() {
                self.place(node, self.orders.is_snug && !is_core[node])?;
            }
            for (_, next) in graph.links(node).filter(|&(_, next)| !is_done[next]) {
                let standing = graph
                    .links(next)
                    .filter(|&(_, other)| self.rooms[other].is_some());
                clock += 1;
                queue.push((is_core[next], standing.count().min(2), Reverse(clock), next));
            }
        }
        Some(())
    }

    fn place(&mut self, node: usize, is_snug: bool) -> Option<()> {
        let links = self
            .graph
            .links(node)
            .filter(|&(edge, _)| !self.is_late(edge));
        let links: Vec<(usize, usize)> = links
            .filter(|&(_, next)| self.rooms[next].is_some())
            .collect();
        // It follows its neighbours most of the way that they strayed from their targets.
        let strays = links
            .iter()
            .filter_map(|&(_, next)| Some(self.rect(next)?.centre() - self.orders.targets[next]));
        let Pos { x, y } = strays.fold(Pos::default(), |sum, stray| sum + stray);
        let share = |sum: i32| sum * 2 / (3 * links.len().max(1) as i32);
        let mut target = self.orders.targets[node] + Pos::new(share(x), share(y));
        if let (true, &[(_, host)]) = (is_snug, &links[..]) {
            target = self.snug_target(node, host)?;
        }

        let outlines = &self.graph.nodes[node].outlines;
        let found = links.first().and_then(|&(edge, _)| {
            let style = self.styles[edge];
            let length = if style.winding { 3 } else { 0 };
            let newcomer = Newcomer::new(outlines.clone(), target, style, length);
            (self.beside(&newcomer, &links))
                .or_else(|| self.down_a_corridor(&newcomer, target, &links))
        });
        match found {
            Some((outline, edge, passage)) => {
                self.stand(node, outline);
                self.dig(edge, self.graph.edges[edge].way.beyond(node), passage);
            }
            None => self.stand_near(node, target),
        }
        links.into_iter().try_for_each(|(edge, _)| self.close(edge))
    }

    /// Right beside `host`: on the side that was drawn, or else along the edge of the level if that
    /// would stick out of it.
    fn snug_target(&self, node: usize, host: usize) -> Option<Pos> {
        let (nodes, targets) = (&self.graph.nodes, &self.orders.targets);
        let (from, drawn) = (self.rect(host)?.centre(), targets[node] - targets[host]);
        let steps = (nodes[node].radius() + nodes[host].radius()).round() as i32;
        let cost = |&way: &Direction| {
            let pos = from.stepped(way, steps);
            let is_taken = !self.site.has_room_for(Rect::at(pos).grown(1));
            let straightness = 4 * drawn.along(way) / drawn.manhattan(Pos::default()).max(1) as i32;
            (is_taken, 3 * self.home.distance(pos) as i32 - straightness)
        };
        let way = Direction::ALL.into_iter().min_by_key(cost)?;
        Some(from.stepped(way, steps))
    }

    /// The place beside one of the standing neighbours from which the others are best reached.
    fn beside(
        &self,
        newcomer: &Newcomer,
        links: &[(usize, usize)],
    ) -> Option<(Outline, usize, Passage)> {
        let mut places: Vec<(usize, Candidate)> = Vec::new();
        for &(edge, host) in links.iter().take(2) {
            let is_busy = self.graph.nodes[host].edges.len() > 3 || links.len() > 1;
            let doors = self.openings(host).iter().copied();
            let doors =
                doors.filter(|&door| (is_busy || door.is_balanced()) && self.site.can_open(door));
            places.extend(
                doors
                    .flat_map(|door| newcomer.places_from(door))
                    .map(|place| (edge, place)),
            );
        }
        let mut order: BinaryHeap<_> = (places.iter().enumerate())
            .map(|(index, (_, place))| Reverse((place.cost, index)))
            .collect();
        let cheapest = std::iter::from_fn(|| order.pop()).map(|Reverse((_, index))| places[index]);
        let mut free = cheapest.filter(|(_, place)| place.is_free(&self.site));
        let (edge, place) = match links.len() {
            1 => free.next()?,
            _ => (free.take(SHORTLIST)).min_by_key(|(edge, place)| {
                place.cost + self.cost_of_closing(place, *edge, links)
            })?,
        };
        Some((
            place.outline.mapped(|pos| pos + place.corner),
            edge,
            place.corridor.into(),
        ))
    }

    /// About what the `links` other than `taken` would cost from `place`.
    fn cost_of_closing(&self, place: &Candidate, taken: usize, links: &[(usize, usize)]) -> u32 {
        let entry = place.corridor.ends[1];
        let doors = place
            .outline
            .openings()
            .into_iter()
            .map(|door| door.moved(place.corner));
        let doors: Vec<Opening> = doors
            .filter(|door| door.pos.manhattan(entry.pos) > 2)
            .collect();
        let rect = place.outline.rect.moved(place.corner);
        let others = links.iter().filter(|&&(edge, _)| edge != taken).take(3);
        let cost = |&(edge, next): &(usize, usize)| {
            let gap = self.rect(next).map_or(0, |other| other.gap(rect));
            let best = (self.site).best_corridor(
                [&doors, self.openings(next)],
                self.styles[edge],
                gap + 12,
            );
            best.map_or(UNCLOSED + 3 * gap, |(cost, _)| 3 * cost)
        };
        others.map(cost).sum()
    }

    /// The first place that a corridor from a standing neighbour finds room at.
    fn down_a_corridor(
        &self,
        newcomer: &Newcomer,
        target: Pos,
        links: &[(usize, usize)],
    ) -> Option<(Outline, usize, Passage)> {
        links.iter().take(3).find_map(|&(edge, host)| {
            route(
                &self.site,
                self.openings(host),
                Rect::at(target),
                PATIENCE,
                |pos, trails| {
                    let mut entries = Direction::ALL
                        .into_iter()
                        .flat_map(|way| newcomer.entries(way));
                    entries.find_map(|(outline, door)| {
                        let corner = pos.step(door.heading.opposite()) - door.pos;
                        let (rect, door) = (outline.rect.moved(corner), door.moved(corner));
                        let fits = self.site.has_room_for(rect)
                            && self.site.can_open(door)
                            && trails.tiles(pos).all(|tile| !rect.grown(1).contains(tile));
                        fits.then(|| {
                            let passage =
                                Passage::narrow([trails.door(pos), door], trails.tiles(pos));
                            (outline.mapped(|pos| pos + corner), edge, passage)
                        })
                    })
                },
            )
        })
    }

    /// Digs an edge between two rooms that stand, or else counts an underpass.
    fn close(&mut self, edge: usize) -> Option<()> {
        self.underpasses += usize::from(!self.dig_between(edge, PATIENCE));
        (self.underpasses <= self.orders.most_underpasses).then_some(())
    }

    /// Says whether the edge has a corridor now.
    pub fn dig_between(&mut self, edge: usize, patience: usize) -> bool {
        let [from, to] = self.graph.edges[edge].way.ends();
        let (None, Some(a), Some(b)) = (&self.passages[edge], self.rect(from), self.rect(to))
        else {
            return self.passages[edge].is_some();
        };
        let doors = [from, to].map(|end| self.openings(end));
        let simple = self
            .site
            .best_corridor(doors, self.styles[edge], a.gap(b) + 14);
        let passage = simple.map(|(_, corridor)| corridor.into()).or_else(|| {
            let free = doors[1].iter().filter(|&&door| self.site.can_open(door));
            let ends: FxHashMap<Pos, Opening> = free
                .map(|&door| (door.pos.step(door.heading), door))
                .collect();
            let patience = if ends.is_empty() { 0 } else { patience };
            route(&self.site, doors[0], b, patience, |pos, trails| {
                Some(Passage::narrow(
                    [trails.door(pos), *ends.get(&pos)?],
                    trails.tiles(pos),
                ))
            })
        });
        passage
            .map(|passage| self.dig(edge, from, passage))
            .is_some()
    }

    fn stand_near(&mut self, node: usize, target: Pos) {
        let outline = &self.graph.nodes[node].outlines[0];
        let middle = self.free_near(centred(outline, target).rect).centre();
        self.stand(node, centred(outline, middle));
    }

    pub fn stand(&mut self, node: usize, outline: Outline) {
        self.site.claim(outline.rect);
        let openings = outline.openings();
        self.rooms[node] = Some((outline, openings));
    }

    /// `passage` leads from the node `first`.
    pub fn dig(&mut self, edge: usize, first: usize, mut passage: Passage) {
        passage.rects().for_each(|rect| self.site.claim(rect));
        if self.graph.edges[edge].way.from != first {
            passage.doors.reverse();
        }
        self.passages[edge] = Some(passage);
    }
}

fn home(graph: &Graph, targets: &[Pos]) -> Rect {
    let area: f64 = graph
        .nodes
        .iter()
        .map(|node| 4.0 * node.radius() * node.radius())
        .sum();
    let sum = targets
        .iter()
        .fold(Pos::default(), |sum, &target| sum + target);
    let (count, side) = (targets.len().max(1) as i32, area.sqrt() as i32);
    let (w, h) = (side * 4 / 3, side);
    Rect::new(sum.x / count - w / 2, sum.y / count - h / 2, w, h)
}

pub fn centred(outline: &Outline, middle: Pos) -> Outline {
    outline.mapped(|pos| pos + middle - outline.rect.centre())
}
