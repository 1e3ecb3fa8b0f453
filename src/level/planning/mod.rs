//! A dungeon as the plan that a designer would have drawn: its rooms, ways, gates and items.

#[cfg(feature = "editor")]
mod brief;
mod net;
#[cfg(test)]
mod tests;

use std::collections::{BTreeMap, BTreeSet};

#[cfg(feature = "editor")]
pub(crate) use brief::Brief;

use self::net::Net;
use super::lowering::Lowered;
use crate::{
    dungeon::{Areas, Dungeon, Room, areas::AreaKind},
    logic::{Exit, Region, Rule, World},
};

/// The filled world whose plan lays `dungeon` out afresh. Each room is a region of the same name.
///
/// A plan has no bars and no secrets. A barred door becomes one that a lever opens from its near
/// side. A secret door becomes a plain way if it is the only way in, and is left out if not.
pub(crate) fn world_of(dungeon: &Dungeon) -> World {
    let areas = Areas::of(dungeon);
    let lowered = Lowered::of(dungeon, &areas);
    let mut rooms = vec![None; lowered.world.regions.len()];
    for area in areas.ids() {
        if let AreaKind::Room(room) = areas[area].kind {
            rooms[lowered.region_of(area)] = Some(&dungeon.rooms[room]);
        }
    }
    let mut net = Net::of(&lowered.world);
    net.dissolve(|node| rooms[node].is_some());
    net.settle_secrets();

    let mut names = Names::default();
    let kept = net.kept().map(|node| match rooms[node] {
        Some(room) => (node, room_region(dungeon, room, &mut names)),
        None => (node, Region::new(names.like("Passage"))),
    });
    let kept: BTreeMap<usize, Region> = kept.collect();
    let levers = levers(&mut net, &lowered.world);
    let start = kept.get(&net.start).map_or("", |region| &region.name);
    let mut world = World::new(start, &lowered.world.goal);
    world.returns_to_start = Some(false);
    for (&node, region) in &kept {
        let mut region = region.clone();
        for way in &net.nodes[node].ways {
            let mut exit = Exit::new(&kept[&way.to].name, way.rule.clone());
            exit.spends.clone_from(&way.spends);
            (levers.iter()).for_each(|(bar, lever)| exit.rule.rename(bar, lever));
            region.exits.push(exit);
        }
        for item in &net.nodes[node].items {
            let mut item = item.clone();
            item.name = levers.get(&item.name).cloned().unwrap_or(item.name);
            world.items.push(item.clone());
            region.lay(item);
        }
        world.regions.push(region);
    }
    world
}

fn room_region(dungeon: &Dungeon, room: &Room, names: &mut Names) -> Region {
    let mut region = Region::new(match &*room.region {
        "" => names.like(&room.title()),
        name => names.like(name),
    });
    region.set_field(Region::ROLE, &room.role);
    // A template that was only dealt would refuse the next door that is drawn.
    let plan = dungeon.recipe.as_ref().and_then(|it| it.plan.as_ref());
    let mut planned = plan.into_iter().flat_map(|plan| &plan.0.rooms);
    if let Some(asked) = planned.find(|it| !it.region.is_empty() && it.region == room.region) {
        region.set_field(Region::TEMPLATE, &asked.template);
        region.set_field(Region::LABEL, &asked.label);
    }
    region
}

/// Makes each barred door one that asks for its bar from both sides, and names a lever for each bar.
fn levers(net: &mut Net, world: &World) -> BTreeMap<String, String> {
    let mut names = Names {
        taken: world.items.iter().map(|item| item.name.clone()).collect(),
        ..Names::default()
    };
    let bars = world.locations().filter(|(_, at)| Lowered::is_bar(at));
    let bars = bars.filter_map(|(_, at)| Some(at.item.as_ref()?.name.clone()));
    let levers: BTreeMap<_, _> = bars.map(|bar| (bar, names.numbered("Lever"))).collect();
    for node in net.kept().collect::<Vec<_>>() {
        let items = net.nodes[node].items.iter().map(|item| item.name.clone());
        for bar in Vec::from_iter(items.filter(|name| levers.contains_key(name))) {
            net.ask_both_ways(node, &Rule::item(bar));
        }
    }
    levers
}

/// Names that differ.
#[derive(Default)]
struct Names {
    taken: BTreeSet<String>,
    /// The last number given to each stem.
    numbers: BTreeMap<String, u32>,
}

impl Names {
    /// `name`, with a number if it is taken.
    fn like(&mut self, name: &str) -> String {
        if self.taken.insert(name.to_owned()) {
            return name.to_owned();
        }
        self.numbers.entry(name.to_owned()).or_insert(1);
        self.numbered(name)
    }

    fn numbered(&mut self, stem: &str) -> String {
        let number = self.numbers.entry(stem.to_owned()).or_default();
        loop {
            *number += 1;
            let name = format!("{stem} {number}");
            if self.taken.insert(name.clone()) {
                return name;
            }
        }
    }
}
