//! The parts of a world that every kind of graph gives.

use std::collections::BTreeMap;

use super::graph::{Edge, Graph};
use crate::{
    formats::error::Flaw,
    limits::within,
    logic::{Exit, Importance, Item, Location, Region, Rule, World},
};

/// The name of the item that wins.
pub(super) const GOAL: &str = "Goal";

/// A world with an empty region for each node, in which the player cannot go back at will.
pub(super) fn bare_world(graph: &Graph) -> World {
    World {
        regions: (graph.nodes.iter().map(|node| Region::new(&node.name))).collect(),
        returns_to_start: Some(false),
        ..World::new("", GOAL)
    }
}

/// Lays `items` in a region, free to take, each at a location that is named after it.
pub(super) fn lay<'a>(
    world: &mut World,
    region: usize,
    items: impl IntoIterator<Item = &'a str>,
) -> Result<(), Flaw> {
    let mut copies = BTreeMap::new();
    for name in items {
        let place = match *copies.entry(name).and_modify(|it| *it += 1).or_insert(1) {
            1 => name.to_owned(),
            copy => format!("{name} ({copy})"),
        };
        let importance = match name {
            GOAL => Importance::Goal,
            _ => Importance::Key,
        };
        let item = Item::new(name, importance);
        world.regions[region].locations.push(Location {
            item: Some(item.clone()),
            ..Location::new(place, Rule::default())
        });
        world.items.push(item);
        within(
            "the number of items",
            world.items.len(),
            0..=World::MAX_PARTS,
        )
        .map_err(Flaw::new)?;
    }
    Ok(())
}

/// Adds an exit like `exit` for each way that `edge` can be taken.
pub(super) fn join(world: &mut World, graph: &Graph, edge: &Edge, exit: &Exit) {
    for (from, to) in graph.ways(edge) {
        let to = world.regions[to].name.clone();
        world.regions[from].exits.push(Exit { to, ..exit.clone() });
    }
}
