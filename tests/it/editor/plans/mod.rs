//! A plan beside its dungeon, and templates.

mod drawing;
mod dungeons;
mod templates;

use bevy_egui::egui::{Event, Modifiers, Pos2};
use undercroft::{
    Level,
    dungeon::{Dungeon, Room},
    logic::World,
};

use super::Editor;

/// Five rooms with a loop and a lock. Its role makes it open as a plan.
fn five_rooms() -> Editor {
    let plan = r#"graph {
        hall [start=true, role=mess]; cell [item="A"]; vault [goal=true];
        hall -- yard -- stair -- hall; yard -- cell; stair -- vault [requires="A"]
    }"#;
    Editor::open("five.dot", plan)
}

fn room<'a>(dungeon: &'a Dungeon, region: &str) -> &'a Room {
    let found = dungeon.rooms.iter().find(|room| room.region == region);
    found.unwrap_or_else(|| panic!("no room for {region}"))
}

impl Editor {
    fn plan(&self) -> World {
        match self.level() {
            Level::World(world) => world,
            other => panic!("a {}", other.kind()),
        }
    }

    /// The dungeon that is shown beside the plan.
    fn planned(&mut self) -> Dungeon {
        let tab = self.tab();
        self.click("Open as a dungeon");
        let dungeon = self.dungeon();
        self.key("ctrl+w");
        while self.tab() != tab {
            self.key("ctrl+PageDown");
        }
        dungeon
    }

    /// A point of a region's box that is clear of its items.
    fn on_region(&mut self, name: &str) -> Pos2 {
        self.point_in(&format!("Region {name}"), 0.5, 0.2)
    }

    fn select_region(&mut self, name: &str) {
        let point = self.on_region(name);
        self.click_at(point);
    }

    fn draw(&mut self, from: &str, to: Pos2) {
        let from = self.on_region(from);
        self.frame([Event::ModifiersChanged(Modifiers::SHIFT)]);
        self.drag(from, to);
        self.frame([Event::ModifiersChanged(Modifiers::NONE)]);
    }

    fn join(&mut self, from: &str, to: &str) {
        let to = self.on_region(to);
        self.draw(from, to);
    }

    /// Draws a way to a new room, which lies so many widths of a box to the right.
    fn branch(&mut self, from: &str, across: f32) {
        let to = self.point_in(&format!("Region {from}"), 0.5 + across, 0.5);
        self.draw(from, to);
    }

    fn pick(&mut self, list: &str, choice: &str) {
        self.click(list);
        self.click(choice);
    }

    fn advice(&self) -> String {
        self.value("Advice").unwrap_or_default()
    }
}
