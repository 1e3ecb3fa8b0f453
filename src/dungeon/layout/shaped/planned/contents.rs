//! What a plan puts in the rooms of a floor: names, stairs, items, the start and the goal.

use rustc_hash::{FxHashMap, FxHashSet};

use super::{
    graph::Graph,
    things::Filling,
    tiles::{Mouth, Painted},
    works::{Spot, Works},
};
use crate::{
    Pos,
    dungeon::{
        Dungeon, Stair,
        layout::{LayoutError, pins::Pins, unused_ids},
        plan::{Guard, PlanRoom},
    },
};

/// Two landings need their middles this far apart.
const LANDINGS_APART: u32 = 4;

impl Works<'_> {
    pub fn name_rooms(&self, graph: &Graph, dungeon: &mut Dungeon, pins: Option<&Pins>) {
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

    pub fn fill(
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
        let props = dungeon.props.iter().filter(|prop| prop.fills_tile());
        let taken: FxHashSet<Pos> = dungeon
            .pinned_things()
            .chain(props.map(|prop| prop.pos))
            .collect();
        let spot = |pos: Pos| Spot {
            floor,
            pos: pos - *shift,
        };
        let (plan, landing, mut first_feet) =
            (self.plan, PlanRoom::default(), FxHashMap::default());
        for (index, node) in graph.nodes.iter().enumerate() {
            let room = node.room.map_or(&landing, |room| &plan.rooms[room]);
            let mut filling = Filling::new(dungeon, index, &room.region, &taken);
            // Each edge with its way in the plan, and how it leaves this room.
            let exits = Vec::from_iter(node.edges.iter().map(|&at| {
                let edge = &graph.edges[at];
                (
                    at,
                    edge.planned,
                    mouths[at][usize::from(edge.way.to == index)],
                )
            }));
            if node.room.is_none() {
                let foot = spot(filling.tile()?);
                let stair = self.stairs.iter_mut().find(|stair| stair.0 == exits[0].1);
                stair.into_iter().for_each(|stair| stair.2 = foot);
            }
            let (items, keys) = self.items_of(room);
            let mut lane = lane(&mut filling, room.guard, keys, &exits);
            if node.room == Some(plan.start) {
                let in_nook =
                    (room.guard == Guard::Start && !lane.is_empty()).then(|| lane.remove(0));
                self.ends[0] = spot(in_nook.map_or_else(|| filling.tile(), Ok)?);
            }
            if node.room == Some(plan.goal) {
                self.ends[1] = spot(filling.tile_for_goal()?);
            }
            for &(edge, way, mouth) in &exits {
                if let Mouth::Stair(beyond) = mouth {
                    let foot = filling.tile()?;
                    lane.extend((room.guard == Guard::Way(way)).then_some(foot));
                    if let Some(other) = beyond.or_else(|| first_feet.insert(edge, foot)) {
                        filling.dungeon.stairs.push(Stair::new(other, foot));
                    }
                }
            }
            let descents = node.room.map_or(Vec::new(), |room| self.descents(room));
            for &way in &descents {
                // A stair in the middle would leave no space for a second one's landing.
                let middle = (descents.len() > 1).then(|| filling.rect.centre());
                let tops = self.stairs.iter().map(|stair| stair.1.pos + *shift);
                let top = filling.tile_where(|pos| {
                    middle.is_none_or(|middle| pos.chebyshev(middle) >= LANDINGS_APART / 2)
                        && tops.clone().all(|top| top.chebyshev(pos) >= LANDINGS_APART)
                })?;
                lane.extend((room.guard == Guard::Way(way)).then_some(top));
                self.stairs.push((way, spot(top), Spot::default()));
            }
            filling.lay(&items, &lane)?;
        }
        Ok(())
    }

    /// The items of `room` that no pinned one stands for, with its keys first, and how many those are.
    fn items_of<'b>(&mut self, room: &'b PlanRoom) -> (Vec<&'b str>, usize) {
        let mut items: Vec<&str> = Vec::new();
        for item in &room.items {
            match self.pinned_items.iter().position(|pinned| pinned == item) {
                Some(pinned) => drop(self.pinned_items.swap_remove(pinned)),
                None => items.push(item),
            }
        }
        items.sort_by_key(|item| !self.keys.contains(item));
        let keys = items.partition_point(|item| self.keys.contains(item));
        (items, keys)
    }

    /// The ways of `room` that lead to a lower floor.
    fn descents(&self, room: usize) -> Vec<usize> {
        let floor_beyond = |way: usize| self.floor_of[self.plan.ways[way].beyond(room)];
        let ways = self.ways_of[room].iter().copied();
        ways.filter(|&way| floor_beyond(way) > self.floor_of[room])
            .collect()
    }
}

/// The tiles on which no player can miss a room's `keys`. With a [`Guard::Start`], his own is first.
fn lane(
    filling: &mut Filling,
    guard: Guard,
    keys: usize,
    exits: &[(usize, usize, Mouth)],
) -> Vec<Pos> {
    let mut doors = exits.iter().filter_map(|&(_, way, mouth)| match mouth {
        Mouth::Door(inside, heading) => Some((way, inside, heading)),
        Mouth::Stair(_) => None,
    });
    let line = match guard {
        Guard::Free => None,
        Guard::Way(way) => (doors.find(|door| door.0 == way))
            .map(|(_, inside, heading)| (inside, heading.opposite(), keys)),
        Guard::Start | Guard::Crossroads if filling.is_drawn => None,
        Guard::Start => filling
            .nook()
            .map(|(pos, heading)| (pos, heading, keys + 1)),
        Guard::Crossroads => doors
            .next()
            .map(|(.., heading)| (filling.rect.centre(), heading, keys)),
    };
    line.map_or(Vec::new(), |(first, heading, count)| {
        filling.lane(first, heading, count)
    })
}
