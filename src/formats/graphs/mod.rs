//! Graphviz graphs read as worlds: plans that a designer wrote, and maps of Zelda's dungeons.

mod attributes;
mod ends;
mod graph;
mod plan;
mod syntax;
mod zelda;

use std::collections::BTreeMap;

use self::graph::Graph;
pub(super) use self::syntax::is_dot;
use super::error::Flaw;
use crate::{
    limits::within,
    logic::{Exit, Importance, Item, Location, Region, Rule, World},
};

/// The name of the item that wins.
const GOAL: &str = "Goal";

pub(super) fn read(text: &str) -> Result<World, Flaw> {
    let graph = Graph::read(text)?;
    if graph.nodes.is_empty() {
        return Err(Flaw::new("the graph has no nodes"));
    }
    if is_our_picture(&graph) {
        return Err(Flaw::new(
            "Undercroft drew this graph as a picture of a level, and it does not hold the level; \
             open the JSON or RON file that it was exported from",
        ));
    }
    let world = if !plan::has_attributes(&graph) && zelda::has_marks(&graph) {
        zelda::world(&graph)?
    } else {
        plan::world(&graph)?
    };
    world.within_limits().map_err(Flaw::new)?;
    Ok(world)
}

/// Read as a plan, it would lose its keys and locks without a word.
fn is_our_picture(graph: &Graph) -> bool {
    let letter = match graph.name.as_str() {
        "dungeon" => 'a',
        "world" => 'r',
        _ => return false,
    };
    graph.nodes.iter().all(|node| {
        let number = node.name.strip_prefix(letter);
        number.is_some_and(|number| number.parse::<u32>().is_ok())
    }) && graph.is_styled_as_ours
        && !plan::has_attributes(graph)
}

/// A world with an empty region for each node, in which the player cannot go back at will.
fn bare_world(graph: &Graph) -> World {
    World {
        regions: (graph.nodes.iter().map(|node| Region::new(&node.name))).collect(),
        returns_to_start: Some(false),
        ..World::new("", GOAL)
    }
}

/// Lays `items` in a region, free to take, each at a location that is named after it.
fn lay<'a>(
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
fn join(world: &mut World, graph: &Graph, edge: &graph::Edge, exit: &Exit) {
    for (from, to) in graph.ways(edge) {
        let to = world.regions[to].name.clone();
        world.regions[from].exits.push(Exit { to, ..exit.clone() });
    }
}
