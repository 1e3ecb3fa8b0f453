//! The dungeon graphs of the Video Game Level Corpus, whose labels are lists of marks.

use std::collections::BTreeSet;

use super::{
    attributes::{Attributes, LABEL},
    build::{GOAL, bare_world, join, lay},
    graph::Graph,
};
use crate::{
    formats::{error::Flaw, native::compact_json},
    logic::{Exit, Rule, World},
};

const SMALL_KEY: &str = "Small key";

fn marks(attributes: &Attributes) -> impl Iterator<Item = &str> {
    let label = attributes.get(LABEL).into_iter();
    let marks = label.flat_map(|label| label.value.split(','));
    marks.map(|mark| {
        mark.trim()
            .trim_end_matches("\\n")
            .trim_start_matches("\\n")
            .trim()
    })
}

/// The item that a mark puts in a room, or that it makes an arrow need.
fn item(mark: &str) -> Option<String> {
    let name = match mark {
        "k" => SMALL_KEY,
        "K" => "Boss key",
        "I" => "Key item",
        "S" => "Switch",
        _ => {
            let is_number = |rest: &&str| rest.bytes().all(|byte| byte.is_ascii_digit());
            return Some(format!(
                "Switch {}",
                mark.strip_prefix('S').filter(is_number)?
            ));
        }
    };
    Some(name.to_owned())
}

/// Whether its labels are marks, and not the names of a plan's rooms.
pub(super) fn has_marks(graph: &Graph) -> bool {
    let of_rooms = || graph.nodes.iter().flat_map(|node| marks(&node.attributes));
    let of_arrows = graph.edges.iter().flat_map(|edge| marks(&edge.attributes));
    let is_numbered = (graph.nodes.iter()).all(|node| node.name.parse::<u32>().is_ok());
    let is_telling = |mark| matches!(mark, "" | "e" | "p") || item(mark).is_some();
    of_rooms().any(|mark| matches!(mark, "s" | "t"))
        || is_numbered
            && of_rooms().all(|mark| mark.len() <= 3)
            && of_rooms().chain(of_arrows).any(is_telling)
}

pub(super) fn world(graph: &Graph) -> Result<World, Flaw> {
    if let Some(node) = graph.nodes.iter().find(|node| !node.is_declared) {
        let cause = format!("an arrow names room {:?}, which is not declared", node.name);
        return Err(graph.flaw(node.offset, cause));
    }
    let mut world = bare_world(graph);
    world.start = start(graph)?.to_owned();
    for (room, node) in graph.nodes.iter().enumerate() {
        let goal = marks(&node.attributes).any(|mark| mark == "t");
        let items: Vec<_> = marks(&node.attributes).filter_map(item).collect();
        let items = items.iter().map(String::as_str);
        lay(&mut world, room, items.chain(goal.then_some(GOAL)))?;
    }
    let held: BTreeSet<_> = world.items.iter().map(|item| item.name.clone()).collect();
    if !held.contains(GOAL) {
        return Err(Flaw::new(
            "this Zelda graph has no goal: no room is marked `t`",
        ));
    }
    for edge in &graph.edges {
        if marks(&edge.attributes).all(|mark| mark != "s") {
            let needs: BTreeSet<_> = marks(&edge.attributes).filter_map(item).collect();
            if needs.len() > Rule::MAX_LENGTH {
                let cause = format!("an arrow may need {} items at most", Rule::MAX_LENGTH);
                return Err(graph.flaw(edge.attributes[LABEL].offset, cause));
            }
            join(&mut world, graph, edge, &exit(needs, &held));
        }
    }
    Ok(world)
}

fn start<'a>(graph: &'a Graph) -> Result<&'a str, Flaw> {
    let mut starts = (graph.nodes.iter()).filter(|it| marks(&it.attributes).any(|it| it == "s"));
    match (starts.next(), starts.next()) {
        (Some(only), None) => Ok(&only.name),
        (None, _) => Err(Flaw::new(
            "this Zelda graph has no start: no room is marked `s`",
        )),
        (Some(first), Some(second)) => {
            let (first, name) = (&first.name, &second.name);
            let cause =
                format!("there are several starts: rooms {first:?} and {name:?} are marked `s`");
            Err(graph.flaw(second.attributes[LABEL].offset, cause))
        }
    }
}

fn exit(mut needs: BTreeSet<String>, held: &BTreeSet<String>) -> Exit {
    // A rule may name only items that exist. This arrow never opens, and its file says why.
    let missing: Vec<_> = needs.difference(held).collect();
    if !missing.is_empty() {
        let mut shut = Exit::new("", Rule::any([]));
        shut.foreign.push("MissingItems", compact_json(&missing));
        return shut;
    }
    Exit {
        spends: needs.take(SMALL_KEY),
        ..Exit::new("", Rule::all(needs.into_iter().map(Rule::item)))
    }
}
