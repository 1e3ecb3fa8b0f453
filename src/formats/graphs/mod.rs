//! Graphviz graphs read as worlds: plans that a designer wrote, and maps of Zelda's dungeons.

mod attributes;
mod build;
mod ends;
mod graph;
mod plan;
mod syntax;
mod zelda;

use self::graph::Graph;
pub(super) use self::syntax::is_dot;
use super::error::Flaw;
use crate::logic::World;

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
