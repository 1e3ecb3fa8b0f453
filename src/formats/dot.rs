//! Graphviz graphs of a dungeon's areas and of a world's regions.

use std::fmt::Write;

use super::xml::printed;
use crate::{
    art::{Rgb, key_colour, palette, palette::hex},
    dungeon::{
        Areas, Dungeon,
        areas::{AreaKind, Spot},
    },
    logic::{Rule, World},
};

/// A node or an edge: its lines of text, and its colour if it stands out.
#[derive(Clone, Default)]
struct Label {
    lines: Vec<String>,
    colour: Option<Rgb>,
}

impl Label {
    fn add(&mut self, line: impl Into<String>, colour: Option<Rgb>) {
        self.lines.push(line.into());
        self.colour = self.colour.or(colour);
    }

    fn add_rule(&mut self, rule: &Rule) {
        if !rule.is_free() {
            self.add(
                format!("needs {rule}"),
                rule.names().first().map(|name| key_colour(name)),
            );
        }
    }

    fn node(&self) -> String {
        if self.lines.is_empty() {
            return "shape=point".to_owned();
        }
        let fill = hex(self.colour.unwrap_or(palette::TEXT));
        format!("label={}, fillcolor=\"{fill}\"", self.quoted())
    }

    fn edge(&self) -> String {
        let stroke = |colour| format!(", color=\"{}\", penwidth=3", hex(colour));
        format!(
            "label={}{}",
            self.quoted(),
            self.colour.map(stroke).unwrap_or_default()
        )
    }

    fn quoted(&self) -> String {
        let mut text = self
            .lines
            .join("\n")
            .replace('\\', "\\\\")
            .replace('"', "\\\"");
        // Graphviz expands entities such as `&lt;` even in plain labels.
        if text.contains(';') {
            text = text.replace('&', "&amp;");
        }
        format!(
            "\"{}\"",
            text.replace('\n', "\\n").replace(char::is_control, " ")
        )
    }
}

const STYLE: &str = "  node [shape=box, style=\"rounded,filled\", fontname=\"Helvetica\"]
  edge [fontname=\"Helvetica\", fontsize=10]";

/// Rooms and junctions, joined as the tiles join them. `neato -n` keeps their places.
pub(super) fn dungeon(dungeon: &Dungeon) -> String {
    let areas = Areas::of(dungeon);
    let (nodes, edges) = labels(dungeon, &areas);
    printed(|out| {
        writeln!(out, "graph dungeon {{\n{STYLE}")?;
        for (index, (area, label)) in areas.areas.iter().zip(nodes).enumerate() {
            let (x, y) = (area.centre.x * 12, area.centre.y * -12);
            writeln!(out, "  a{index} [{}, pos=\"{x},{y}\"]", label.node())?;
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

fn labels(dungeon: &Dungeon, areas: &Areas) -> (Vec<Label>, Vec<Label>) {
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
    at(dungeon.start, &|label| {
        label.add("start", Some(palette::START))
    });
    at(dungeon.goal, &|label| {
        label.add("goal", Some(palette::GOAL))
    });
    for (pos, rule) in dungeon.locks() {
        at(pos, &|label| label.add_rule(rule));
    }
    for item in &dungeon.items {
        let guard = if item.shrine.is_some() {
            " (shrine)"
        } else {
            ""
        };
        let line = format!("key {}{guard}", item.name);
        at(item.pos, &|label| {
            label.add(&line, Some(key_colour(&item.name)))
        });
    }
    for object in &dungeon.objects {
        at(object.pos, &|label| label.add(&object.kind, None));
    }
    let edges = labels.split_off(areas.areas.len());
    (labels, edges)
}

/// Regions with their locations, joined by one arrow for each exit.
pub(super) fn world(world: &World) -> String {
    let indices = world.region_indices();
    printed(|out| {
        writeln!(out, "digraph world {{\n{STYLE}")?;
        for (index, region) in world.regions.iter().enumerate() {
            let mut label = Label::default();
            label.add(
                &region.name,
                (region.name == world.start).then_some(palette::START),
            );
            for location in &region.locations {
                let colour = location.holds(&world.goal).then_some(palette::GOAL);
                label.add(super::terminal::location_line(location), colour);
            }
            writeln!(out, "  r{index} [{}]", label.node())?;
            for exit in &region.exits {
                let mut label = Label::default();
                label.add_rule(&exit.rule);
                if let Some(to) = indices.get(exit.to.as_str()) {
                    writeln!(out, "  r{index} -> r{to} [{}]", label.edge())?;
                }
            }
        }
        writeln!(out, "}}")
    })
}
