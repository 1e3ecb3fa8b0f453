//! What a node or an edge says, and how Graphviz wants that written.

use std::collections::BTreeMap;

use crate::{
    art::{Rgb, key_colour, look::door_terms, palette, palette::hex},
    dungeon::Door,
    logic::Exit,
    wording::wrapped,
};

const LINE_WIDTH: usize = 56;
const MOST_LINES: usize = 4;

/// A node or an edge: its lines of text, and its colour if it stands out.
#[derive(Clone, Default)]
pub(super) struct Label {
    pub lines: Vec<String>,
    /// What the lines have no room for.
    pub tooltip: Vec<String>,
    pub colour: Option<Rgb>,
    /// For an edge, by name.
    pub style: BTreeMap<&'static str, &'static str>,
}

impl Label {
    pub fn add(&mut self, line: impl Into<String>, colour: Option<Rgb>) {
        self.lines.push(line.into());
        self.colour = self.colour.or(colour);
    }

    /// A long text is broken into lines, and cut short after a few.
    pub fn add_folded(&mut self, text: &str, colour: Option<Rgb>) {
        let lines = wrapped(text, LINE_WIDTH, MOST_LINES);
        if lines.join(" ") != text {
            self.tooltip.push(text.to_owned());
        }
        lines.into_iter().for_each(|line| self.add(line, colour));
    }

    pub fn add_door(&mut self, door: &Door) {
        for term in door_terms(door) {
            self.add(term, door.names().next().map(key_colour));
        }
        self.style
            .extend(door.secret.then_some(("style", "dashed")));
    }

    pub fn add_exit(&mut self, Exit { rule, spends, .. }: &Exit) {
        if !rule.is_free() {
            let colour = rule.names().first().map(|name| key_colour(name));
            self.add_folded(&format!("needs {rule}"), colour);
        }
        if let Some(name) = spends {
            self.add(format!("spends {name}"), Some(key_colour(name)));
        }
    }

    pub fn node(&self) -> String {
        if self.lines.is_empty() {
            return "shape=point".to_owned();
        }
        let fill = hex(self.colour.unwrap_or(palette::TEXT));
        format!("{}, fillcolor=\"{fill}\"", self.texts())
    }

    pub fn edge(&self) -> String {
        let stroke = |colour| format!(", color=\"{}\", penwidth=3", hex(colour));
        let stroke = self.colour.map(stroke).unwrap_or_default();
        let style = (self.style.iter()).map(|(name, value)| format!(", {name}={value}"));
        format!("{}{stroke}{}", self.texts(), String::from_iter(style))
    }

    fn texts(&self) -> String {
        let tooltip =
            (!self.tooltip.is_empty()).then(|| format!(", tooltip={}", quoted(&self.tooltip)));
        format!(
            "label={}{}",
            quoted(&self.lines),
            tooltip.unwrap_or_default()
        )
    }
}

pub(super) fn quoted(lines: &[String]) -> String {
    let mut text = lines.join("\n").replace('\\', "\\\\").replace('"', "\\\"");
    // Graphviz expands entities such as `&lt;` even in plain labels.
    if text.contains(';') {
        text = text.replace('&', "&amp;");
    }
    format!(
        "\"{}\"",
        text.replace('\n', "\\n").replace(char::is_control, " ")
    )
}
