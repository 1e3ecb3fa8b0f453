//! Graphviz graphs of a dungeon's areas and of a world's regions.

mod label;

use std::{
    collections::BTreeMap,
    fmt::{self, Write},
};

use self::label::{Label, quoted};
use super::world_text;
use crate::{
    art::{Look, Sprite, look::Part, palette},
    dungeon::{
        Areas, Dungeon, Passing,
        areas::{AreaKind, Passage, Spot},
    },
    logic::{Outline, Returning, World},
    wording::counted,
};

/// A region with more locations than this only counts them, as does any in a large world.
/// One with more exits than this is a hub.
const MOST_LISTED: usize = 12;

const STYLE: &str = "  node [shape=box, style=\"rounded,filled\", fontname=\"Helvetica\"]
  edge [fontname=\"Helvetica\", fontsize=10]";

/// Rooms and junctions, joined as the tiles join them. `neato -n` keeps their places.
pub(super) fn dungeon(dungeon: &Dungeon) -> String {
    let areas = Areas::of(dungeon);
    let look = Look::of(dungeon);
    let (nodes, mut edges) = labels(dungeon, &look, &areas);
    mark_ways(dungeon, &areas, &mut edges);
    let mut floors = vec![String::new(); look.floors.len()];
    for (index, area) in areas.areas.iter().enumerate() {
        if let Some(floor) = dungeon.floor_at(area.centre) {
            floors[floor] += &format!("; a{index}");
        }
    }
    printed(|out| {
        writeln!(out, "graph dungeon {{\n{STYLE}")?;
        for (index, (area, label)) in areas.areas.iter().zip(nodes).enumerate() {
            let (x, y) = (area.centre.x * 12, area.centre.y * -12);
            writeln!(out, "  a{index} [{}, pos=\"{x},{y}\"]", label.node())?;
        }
        for (index, (floor, nodes)) in look.floors.iter().zip(&floors).enumerate() {
            let name = quoted(std::slice::from_ref(&floor.text));
            writeln!(out, "  subgraph cluster_{index} {{ label={name}{nodes} }}")?;
        }
        for (passage, label) in areas.passages.iter().zip(edges) {
            let [from, to] = passage.ends.map(|end| end.index());
            writeln!(
                out,
                "  a{from} -- a{to} [{}, steps={}]",
                label.edge(),
                passage.steps
            )?;
        }
        writeln!(out, "}}")
    })
}

fn labels(dungeon: &Dungeon, look: &Look, areas: &Areas) -> (Vec<Label>, Vec<Label>) {
    let mut labels = vec![Label::default(); areas.areas.len() + areas.passages.len()];
    for (area, label) in areas.areas.iter().zip(&mut labels) {
        if let AreaKind::Room(index) = area.kind {
            label.add(dungeon.rooms[index].title(), None);
        }
    }
    let mut at = |pos, change: &dyn Fn(&mut Label)| match areas.spot(pos) {
        Some(Spot::Area(area)) => change(&mut labels[area.index()]),
        Some(Spot::Passage(passage)) => change(&mut labels[areas.areas.len() + passage.index()]),
        None => {}
    };
    for (part, word) in [(Part::Start, "start"), (Part::Goal, "goal")] {
        if let Some(piece) = look.pieces.iter().find(|piece| piece.part == part) {
            at(piece.pos, &|label| label.add(word, piece.colour));
        }
    }
    for door in &dungeon.doors {
        at(door.pos, &|label| label.add_door(door));
    }
    for piece in &look.pieces {
        if let Part::Item(index) = piece.part {
            let name = &dungeon.items[index].name;
            let line = match piece.face {
                Sprite::Shrine => format!("key {name} (shrine)"),
                Sprite::Key => format!("key {name}"),
                _ => name.clone(),
            };
            at(piece.pos, &|label| label.add(&line, piece.colour));
        }
    }
    for object in &dungeon.objects {
        at(object.pos, &|label| label.add(&object.kind, None));
    }
    let edges = labels.split_off(areas.areas.len());
    (labels, edges)
}

/// Names the stairs, and gives an arrow to each edge that leads, or opens, one way only.
fn mark_ways(dungeon: &Dungeon, areas: &Areas, edges: &mut [Label]) {
    let doors: BTreeMap<_, _> = dungeon.doors.iter().map(|door| (door.pos, door)).collect();
    for (passage, edge) in areas.passages.iter().zip(edges) {
        if let Some(index) = passage.stair {
            let name = format!("stair {}", dungeon.stair_number(index));
            edge.add(name, Some(palette::STAIRS));
            if let Some(way) = dungeon.way_out(index) {
                edge.add(way.words(&dungeon.stairs[index]), None);
            }
            (edge.style).extend(dungeon.stairs[index].one_way.then_some(("dir", "forward")));
        }
        let Passage { mouths, tiles, .. } = passage;
        for (pos, next) in tiles.iter().zip(tiles.iter().skip(1).chain(&mouths[1..])) {
            let (heading, head) = match doors.get(pos).map(|door| door.passing) {
                Some(Passing::OneWay(heading)) => (heading, "normal"),
                Some(Passing::Barred(heading)) => (heading, "empty"),
                _ => continue,
            };
            edge.style.extend(if pos.step(heading) == *next {
                [("dir", "forward"), ("arrowhead", head)]
            } else {
                [("dir", "back"), ("arrowtail", head)]
            });
        }
    }
}

/// Regions with their locations, joined by one arrow for each exit.
pub(super) fn world(world: &World) -> String {
    let (indices, is_large) = (world.region_indices(), Outline::suits(world));
    printed(|out| {
        writeln!(out, "digraph world {{\n{STYLE}")?;
        if is_large && (world.regions.iter()).any(|region| region.exits.len() > MOST_LISTED) {
            // A hub's exits then stand in a column, where their names have room.
            writeln!(out, "  rankdir=LR")?;
        }
        if world.returning() == Returning::Always {
            writeln!(
                out,
                "  label=\"The player can return to the start from anywhere\""
            )?;
        }
        for (index, region) in world.regions.iter().enumerate() {
            let mut label = Label::default();
            label.add(
                &region.name,
                (region.name == world.start).then_some(palette::START),
            );
            let has_goal = region.locations.iter().any(|at| at.holds(&world.goal));
            label.colour = label.colour.or(has_goal.then_some(palette::GOAL));
            let (count, lines) = (region.locations.len(), region.locations.iter());
            let lines = lines.map(world_text::location_line);
            if count > MOST_LISTED || is_large && count > 0 {
                label.add(counted(count, "location"), None);
                let keys = world_text::keys(region);
                if !keys.is_empty() {
                    label.add_folded(&keys.join(", "), None);
                }
                label.tooltip = lines.collect();
            } else {
                lines.for_each(|line| label.add_folded(&line, None));
            }
            writeln!(out, "  r{index} [{}]", label.node())?;
            for exit in &region.exits {
                let mut label = Label::default();
                label.add_exit(exit);
                if let Some(to) = indices.get(exit.to.as_str()) {
                    writeln!(out, "  r{index} -> r{to} [{}]", label.edge())?;
                }
            }
        }
        writeln!(out, "}}")
    })
}

/// The text that `write` prints.
fn printed(write: impl FnOnce(&mut String) -> fmt::Result) -> String {
    let mut text = String::new();
    write(&mut text).expect("printing to a string does not fail");
    text
}
