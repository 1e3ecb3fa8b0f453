//! Plain plans: `graph { hall [start=true]; cell [item="A"]; hall -- vault [requires="A"] }`.

use std::collections::BTreeSet;

use super::{
    attributes::{Attributes, LABEL},
    build::{GOAL, bare_world, join, lay},
    ends::far_apart,
    graph::{Edge, Graph},
};
use crate::{
    Problem,
    formats::{error::Flaw, native::compact_json},
    logic::{Exit, Region, Rule, World},
};

/// The attributes that a region keeps for whoever builds the plan, and their names in its file.
const KEPT: [(&str, &str); 3] = [
    (LABEL, Region::LABEL),
    ("role", Region::ROLE),
    ("template", Region::TEMPLATE),
];

/// In a plan of up to so many rooms, the choice of a start and a goal heeds its locks.
const MAX_TRIED_ROOMS: usize = 100;
const MAX_TRIES: usize = 8;

/// Whether any node or edge has an attribute of a plan.
pub(super) fn has_attributes(graph: &Graph) -> bool {
    let of_nodes = graph.nodes.iter().flat_map(|node| node.attributes.keys());
    let of_edges = graph.edges.iter().flat_map(|edge| edge.attributes.keys());
    of_nodes.chain(of_edges).any(|&name| name != LABEL)
}

pub(super) fn world(graph: &Graph) -> Result<World, Flaw> {
    let mut world = bare_world(graph);
    let (mut start, mut goals) = (None::<usize>, Vec::new());
    for (room, node) in graph.nodes.iter().enumerate() {
        let listed = text(&node.attributes, "item")
            .unwrap_or_default()
            .split(',');
        let items = listed.map(str::trim).filter(|name| !name.is_empty());
        lay(&mut world, room, items.clone().filter(|&name| name != GOAL))?;
        if flag(graph, &node.attributes, "goal")? || items.clone().any(|name| name == GOAL) {
            goals.push(room);
        }
        if flag(graph, &node.attributes, "start")?
            && let Some(first) = start.replace(room)
        {
            let (first, second) = (&graph.nodes[first].name, &node.name);
            let cause = format!("there are several starts: {first:?} and {second:?}");
            return Err(graph.flaw(node.attributes["start"].offset, cause));
        }
        for (attribute, field) in KEPT {
            // `\N` is how Graphviz writes that a node has no label but its name.
            if let Some(value) = text(&node.attributes, attribute).filter(|&it| it != "\\N") {
                (world.regions[room].foreign).push(field, compact_json(&value));
            }
        }
    }
    let items: BTreeSet<_> = world.items.iter().map(|item| item.name.clone()).collect();
    for edge in &graph.edges {
        join(&mut world, graph, edge, &exit(graph, edge, &items)?);
    }
    with_ends(&world, graph, start, &goals)
}

/// Gives `world` its start and its goals. Those that are not marked are chosen.
fn with_ends(
    world: &World,
    graph: &Graph,
    start: Option<usize>,
    goals: &[usize],
) -> Result<World, Flaw> {
    let ended = |(start, goal): (usize, usize)| {
        let mut world = world.clone();
        world.start = world.regions[start].name.clone();
        for &room in if goals.is_empty() {
            std::slice::from_ref(&goal)
        } else {
            goals
        } {
            lay(&mut world, room, [GOAL])?;
        }
        Ok(world)
    };
    let pairs = far_apart(graph, start, goals.first().copied());
    let has_choice = pairs.len() > 1 && world.regions.len() <= MAX_TRIED_ROOMS;
    let tries = pairs.iter().take(if has_choice { MAX_TRIES } else { 0 });
    let is_sound = |world: &World| !world.check().iter().any(Problem::is_fault);
    let sound = tries.flat_map(|&pair| ended(pair)).find(is_sound);
    sound.map_or_else(|| ended(pairs[0]), Ok)
}

fn exit(graph: &Graph, edge: &Edge, items: &BTreeSet<String>) -> Result<Exit, Flaw> {
    let rule = match text(&edge.attributes, "requires") {
        None => Rule::default(),
        // `requires="Boss key"` needs no second pair of quotes.
        Some(name) if items.contains(name) => Rule::item(name),
        Some(text) => text.parse().map_err(|error| {
            (graph.flaw(edge.attributes["requires"].offset, error)).in_field("requires")
        })?,
    };
    Ok(Exit {
        spends: text(&edge.attributes, "spends").map(str::to_owned),
        ..Exit::new("", rule)
    })
}

fn text<'a>(attributes: &'a Attributes, name: &str) -> Option<&'a str> {
    Some(attributes.get(name)?.value.trim()).filter(|text| !text.is_empty())
}

fn flag(graph: &Graph, attributes: &Attributes, name: &str) -> Result<bool, Flaw> {
    match text(attributes, name).map(str::to_lowercase).as_deref() {
        Some("true" | "yes" | "1") => Ok(true),
        Some("false" | "no" | "0") | None => Ok(false),
        Some(other) => {
            let cause = format!("{other:?} is neither true nor false");
            Err(graph.flaw(attributes[name].offset, cause).in_field(name))
        }
    }
}
