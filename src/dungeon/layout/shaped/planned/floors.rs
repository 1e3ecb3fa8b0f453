//! A planned dungeon, floor by floor.
//!
//! A way to a lower floor starts as a stair in its upper room. The lower floor then has a landing
//! fixed right under that, from which the way goes on.

use std::collections::BTreeSet;

use rustc_hash::{FxHashMap, FxHashSet};

use super::{
    attempt::centred,
    drawn,
    graph::{Graph, Node},
    outlines::Needs,
    search::search,
    things::Filling,
    tiles::{Mouth, Painted, paint},
};
use crate::{
    Cancel, Grid, Pos, Rect, Seed,
    dungeon::{
        Dungeon, Room, Stair, Templates,
        layout::{
            LayoutError, Parameters, SmallRooms,
            floors::{Storey, stack},
            pins::Pins,
            shaped::{builder::style, outline::Outline},
            unused_ids,
        },
        plan::{Guard, Parts, PlanRoom, Way},
        theme::Architecture,
    },
    limits::within,
};

/// Two landings need their middles this far apart.
const LANDINGS_APART: u32 = 6;

/// A tile of a floor, seen from above.
#[derive(Clone, Copy, Default)]
struct Spot {
    floor: usize,
    pos: Pos,
}

struct Works<'a> {
    plan: &'a Parts,
    parameters: &'a Parameters,
    architecture: &'a Architecture,
    templates: Option<&'a Templates>,
    /// The turns of each room that is a template.
    drawn: FxHashMap<usize, Vec<Outline>>,
    seed: Seed,
    ways_of: Vec<Vec<usize>>,
    keys: BTreeSet<&'a str>,
    floor_of: Vec<usize>,
    /// For each room that is pinned, its index among the pins of its floor.
    held: FxHashMap<usize, usize>,
    /// The pinned items, each of which stands for one of the plan's.
    pinned_items: Vec<String>,
    /// The top and the foot of the stair of each way between floors, as far as they are known.
    stairs: Vec<(usize, Spot, Spot)>,
    ends: [Spot; 2],
}

pub fn generate(
    plan: &Parts,
    parameters: &Parameters,
    architecture: &Architecture,
    templates: Option<&Templates>,
    seed: Seed,
    keep: Option<&Dungeon>,
    cancel: &Cancel,
) -> Result<Dungeon, LayoutError> {
    let floors = parameters.floors as usize;
    let old = match keep {
        Some(old) if floors > 1 => old.split(parameters.floors)?,
        _ => Vec::from_iter(keep.cloned()),
    };
    let pins: Vec<Option<Pins>> = (0..floors)
        .map(|at| old.get(at).and_then(Pins::of))
        .collect();
    let mut plan = plan.clone();
    let mut floor_of = share_out(&plan, floors)?;
    let held = hold(&mut plan, &mut floor_of, &pins, &old);
    let pinned = old
        .iter()
        .flat_map(|floor| &floor.items)
        .filter(|item| item.pinned);
    let mut works = Works {
        plan: &plan,
        parameters,
        architecture,
        templates,
        drawn: FxHashMap::default(),
        seed,
        ways_of: plan.ways_of_rooms(),
        keys: plan.keys(),
        floor_of,
        held,
        pinned_items: pinned.map(|item| item.name.clone()).collect(),
        stairs: Vec::new(),
        ends: Default::default(),
    };
    if let Some(templates) = templates {
        let loose = (0..plan.rooms.len()).filter(|room| !works.held.contains_key(room));
        let needs = loose.map(|room| (room, works.needs(room))).collect();
        works.drawn = drawn::deal(templates, needs, seed)?;
    }
    let is_anchored = pins.iter().any(Option::is_some);
    let storeys = (pins.iter().enumerate())
        .map(|(floor, pins)| works.storey(floor, pins.as_ref(), is_anchored, cancel));
    let storeys: Vec<Storey> = storeys.collect::<Result<_, _>>()?;
    let (mut dungeon, shifts) = stack(&storeys, parameters, keep)?;
    let tile = |Spot { floor, pos }| pos - storeys[floor].corner + shifts[floor];
    let stairs = works.stairs.iter();
    (dungeon.stairs).extend(stairs.map(|&(_, top, foot)| Stair::new(tile(top), tile(foot))));
    [dungeon.start, dungeon.goal] = works.ends.map(tile);
    dungeon.find_shaped_rooms();
    Ok(dungeon)
}

/// The floor of each room: equal runs of the regions, in the order of a walk from the start.
fn share_out(plan: &Parts, floors: usize) -> Result<Vec<usize>, LayoutError> {
    let regions = plan
        .rooms
        .iter()
        .filter(|room| !room.region.is_empty())
        .count()
        .max(1);
    within("floors, for this plan,", floors, 1..=regions)?;
    let (ways, mut floor_of, mut count) = (plan.ways_of_rooms(), vec![None; plan.rooms.len()], 0);
    let roots = (0..plan.rooms.len()).rev().chain([plan.start]);
    let mut stack: Vec<(usize, usize)> = roots.map(|room| (room, 0)).collect();
    while let Some((room, floor_before)) = stack.pop() {
        if floor_of[room].is_none() {
            let is_region = !plan.rooms[room].region.is_empty();
            let floor = if is_region {
                count * floors / regions
            } else {
                floor_before
            };
            count += usize::from(is_region);
            floor_of[room] = Some(floor);
            let mut onward: Vec<usize> = ways[room]
                .iter()
                .map(|&way| plan.ways[way].beyond(room))
                .collect();
            // Dead ends first, so that they share their neighbour's floor.
            onward.sort_by_key(|&next| std::cmp::Reverse(ways[next].len()));
            stack.extend(onward.into_iter().map(|next| (next, floor)));
        }
    }
    Ok(floor_of.into_iter().flatten().collect())
}

/// Finds each held room in `plan`, or adds it as a dead end off the region that lay nearest.
fn hold(
    plan: &mut Parts,
    floor_of: &mut Vec<usize>,
    pins: &[Option<Pins>],
    old: &[Dungeon],
) -> FxHashMap<usize, usize> {
    let mut held = FxHashMap::default();
    for (floor, (pins, old)) in pins.iter().zip(old).enumerate() {
        for (index, room) in pins.iter().flat_map(|pins| &pins.rooms).enumerate() {
            let planned = |room: &Room| {
                let is_it =
                    |planned: &PlanRoom| !room.region.is_empty() && planned.region == room.region;
                plan.rooms.iter().position(is_it)
            };
            let found = planned(room).filter(|found| !held.contains_key(found));
            let hosts = old
                .rooms
                .iter()
                .filter_map(|host| Some((host.rect.gap(room.rect), planned(host)?)));
            let host = hosts.min().map_or(plan.start, |(_, host)| host);
            let found = found.unwrap_or_else(|| {
                plan.ways.push(Way::open(host, plan.rooms.len()));
                plan.rooms.push(PlanRoom::default());
                floor_of.push(floor);
                plan.rooms.len() - 1
            });
            floor_of[found] = floor;
            held.insert(found, index);
        }
    }
    held
}

impl Works<'_> {
    fn storey(
        &mut self,
        floor: usize,
        pins: Option<&Pins>,
        is_anchored: bool,
        cancel: &Cancel,
    ) -> Result<Storey, LayoutError> {
        let mut graph = self.graph(floor, pins)?;
        graph.is_anchored = is_anchored;
        let corridors = self.architecture.corridors;
        let rng = &mut self.seed.stream("corridors");
        let styles = graph
            .edges
            .iter()
            .map(|_| style(corridors.side_width, corridors.winding, rng));
        let styles = Vec::from_iter(styles);
        let seed = self.seed.derive("floor", floor as u64);
        let attempt = search(&graph, &styles, self.plan.underpasses, seed, cancel)?;
        let has_doors =
            self.architecture.doors && self.parameters.small_rooms != SmallRooms::Labyrinth;
        let mut painted = paint(&graph, attempt, self.parameters, has_doors)?;
        if let Some(pins) = pins {
            pins.restore(&mut painted.dungeon);
        }
        self.fill(floor, &graph, &mut painted)?;
        self.name_rooms(&graph, &mut painted.dungeon, pins);
        Ok(Storey::new(
            painted.dungeon,
            Pos::default() - painted.shift,
            pins,
        ))
    }

    fn graph(&self, floor: usize, pins: Option<&Pins>) -> Result<Graph, LayoutError> {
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
                None => self.node(room)?,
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
        Ok(graph)
    }

    fn needs(&self, index: usize) -> Needs<'_> {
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

    fn node(&self, index: usize) -> Result<Node, LayoutError> {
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
                .outlines(self.parameters, self.architecture, rng)?,
        };
        let mut node = Node::new(Some(index), outlines);
        node.before = room.place.map(|place| {
            let is_it = |it: &Outline| it.fingerprint() == place.shape;
            (place.middle(), node.outlines.iter().position(is_it))
        });
        Ok(node)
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

    fn name_rooms(&self, graph: &Graph, dungeon: &mut Dungeon, pins: Option<&Pins>) {
        let depths = self.plan.depths();
        let deepest = depths[self.plan.goal].unwrap_or(0).max(1);
        let held = pins.map_or(&[][..], |pins| &pins.rooms);
        let mut ids = unused_ids(held);
        for (room, node) in dungeon.rooms.iter_mut().zip(&graph.nodes) {
            let planned = node.room.map(|index| &self.plan.rooms[index]);
            match node.room.and_then(|index| self.held.get(&index)) {
                Some(&index) => *room = held[index].clone(),
                None => room.id = ids.next().unwrap_or(room.id),
            }
            let Some((planned, index)) = planned.zip(node.room) else {
                continue;
            };
            room.region.clone_from(&planned.region);
            room.main = !planned.region.is_empty();
            room.difficulty = depths[index].map(|depth| (depth as f32 / deepest as f32).min(1.0));
            // A number, as in a Zelda graph, is no name for a player to read.
            let is_a_name = |name: &&String| name.chars().any(char::is_alphabetic);
            let name = [&planned.label, &planned.region]
                .into_iter()
                .find(is_a_name);
            for (field, value) in [
                (&mut room.name, name),
                (&mut room.role, Some(&planned.role)),
            ] {
                if let Some(value) = value.filter(|value| !value.is_empty()) {
                    field.clone_from(value);
                }
            }
        }
        for link in &mut dungeon.links {
            [link.0, link.1] = [link.0, link.1].map(|node| dungeon.rooms[node.0 as usize].id);
        }
    }

    /// Puts the stairs, the items, the start and the goal in the rooms of a floor.
    fn fill(
        &mut self,
        floor: usize,
        graph: &Graph,
        painted: &mut Painted,
    ) -> Result<(), LayoutError> {
        let Painted {
            dungeon,
            shift,
            mouths,
        } = painted;
        let props = dungeon
            .props
            .iter()
            .filter(|prop| prop.fills_tile())
            .map(|prop| prop.pos);
        let taken: FxHashSet<Pos> = dungeon.pinned_things().chain(props).collect();
        let spot = |pos: Pos| Spot {
            floor,
            pos: pos - *shift,
        };
        let (landing, mut first_feet) = (PlanRoom::default(), FxHashMap::default());
        for (index, node) in graph.nodes.iter().enumerate() {
            let room = node.room.map_or(&landing, |room| &self.plan.rooms[room]);
            let rect: Rect = dungeon.rooms[index].rect;
            let mut filling = Filling::new(dungeon, index, &room.region, &taken);
            if node.room.is_none() {
                let (way, foot) = (graph.edges[node.edges[0]].planned, spot(filling.tile()?));
                let stair = self.stairs.iter_mut().find(|stair| stair.0 == way);
                stair.into_iter().for_each(|stair| stair.2 = foot);
            }
            let mut items: Vec<&str> = Vec::new();
            for item in &room.items {
                match self.pinned_items.iter().position(|pinned| pinned == item) {
                    Some(pinned) => drop(self.pinned_items.swap_remove(pinned)),
                    None => items.push(item),
                }
            }
            items.sort_by_key(|item| !self.keys.contains(item));
            let keys = items
                .iter()
                .filter(|&item| self.keys.contains(item))
                .count();

            let mouth = |edge: usize| mouths[edge][usize::from(graph.edges[edge].way.to == index)];
            let doors = node.edges.iter().filter_map(|&edge| match mouth(edge) {
                Mouth::Door(inside, heading) => Some((graph.edges[edge].planned, inside, heading)),
                Mouth::Stair(_) => None,
            });
            let doors: Vec<_> = doors.collect();
            let mut lane = match room.guard {
                Guard::Free => None,
                Guard::Way(way) => (doors.iter().find(|door| door.0 == way))
                    .map(|&(_, inside, heading)| filling.lane(inside, heading.opposite(), keys)),
                Guard::Start | Guard::Crossroads if filling.is_drawn => None,
                Guard::Start => {
                    (filling.nook()).map(|(pos, heading)| filling.lane(pos, heading, keys + 1))
                }
                Guard::Crossroads => {
                    (doors.first()).map(|&(.., heading)| filling.lane(rect.centre(), heading, keys))
                }
            }
            .unwrap_or_default();
            if node.room == Some(self.plan.start) {
                let in_nook =
                    (room.guard == Guard::Start && !lane.is_empty()).then(|| lane.remove(0));
                self.ends[0] = spot(in_nook.map_or_else(|| filling.tile(), Ok)?);
            }
            if node.room == Some(self.plan.goal) {
                self.ends[1] = spot(filling.tile_for_goal()?);
            }

            let mut on_stair = |way: usize, pos: Pos| {
                lane.extend((room.guard == Guard::Way(way)).then_some(pos));
            };
            for &edge in &node.edges {
                if let Mouth::Stair(beyond) = mouth(edge) {
                    let foot = filling.tile()?;
                    on_stair(graph.edges[edge].planned, foot);
                    if let Some(other) = beyond.or_else(|| first_feet.insert(edge, foot)) {
                        filling.dungeon.stairs.push(Stair::new(other, foot));
                    }
                }
            }
            for &way in node.room.map_or(&[][..], |room| &self.ways_of[room]) {
                if self.plan.ways[way]
                    .ends()
                    .iter()
                    .any(|&end| self.floor_of[end] > floor)
                {
                    let tops = self.stairs.iter().map(|stair| stair.1.pos + *shift);
                    let top = filling.tile_where(|pos| {
                        tops.clone().all(|top| top.chebyshev(pos) >= LANDINGS_APART)
                    })?;
                    on_stair(way, top);
                    self.stairs.push((way, spot(top), Spot::default()));
                }
            }
            filling.lay(&items, &lane)?;
        }
        Ok(())
    }
}
