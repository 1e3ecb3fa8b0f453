//! The card of a door: what it needs and spends, which way it opens, and whether it is secret.

use std::collections::BTreeSet;

use egui::RichText;

use super::card::Card;
use crate::{
    Direction,
    dungeon::{Door, Passing, edit::DungeonEdit},
    editor::{
        dungeon::tools::{doors::DoorKind, key_names::small_key},
        prelude::*,
        sprites::key_colour,
    },
    logic::did_you_mean,
    rule::Rule,
};

/// How many keys a door offers as buttons.
const QUICK_KEYS: usize = 9;

impl Card<'_, '_, '_> {
    pub fn door(&mut self, ui: &mut Ui, saved: &Door) {
        let is_wide = self.dungeon.door_tiles(saved.pos).len() > 1;
        let what = if is_wide { "Wide door" } else { "Door" };
        self.header(ui, format!("{what} at {}", saved.pos));
        let mut door = saved.clone();
        self.rule(ui, &mut door.requires);
        self.spending(ui, &mut door.spends);
        self.warn_of_unknown_names(ui, &door);
        self.passing(ui, &mut door);
        let tooltip = DoorKind::Secret.effect();
        door.secret = widgets::tick(ui, "Secret", tooltip, door.secret).unwrap_or(door.secret);
        if door != *saved {
            self.edits.apply(DungeonEdit::SetDoor(door));
        }
    }

    fn rule(&self, ui: &mut Ui, rule: &mut Option<Rule>) {
        let saved = rule.as_ref().map(Rule::to_string).unwrap_or_default();
        let (text, field) = self.draft(ui, "Rule", &saved, "Needs no key. Try: A and (B or C)");
        let tooltip = "What the player must hold each time that he enters. He keeps it";
        let typed = (!text.trim().is_empty()).then(|| text.parse::<Rule>());
        match (typed.transpose(), field.on_hover_text(tooltip).changed()) {
            (Ok(typed), true) => *rule = typed,
            (Ok(_), false) => {}
            (Err(error), _) => _ = ui.colored_label(theme::BAD, error.to_string()),
        }
        let spent = small_key(self.dungeon);
        let names = self.dungeon.items.iter().map(|item| &*item.name);
        let names: BTreeSet<&str> = names.filter(|&name| name != spent).collect();
        if names.is_empty() {
            return;
        }
        ui.horizontal_wrapped(|ui| {
            for name in names.into_iter().take(QUICK_KEYS) {
                let key = Some(Rule::item(name));
                let is_set = *rule == key;
                let button = egui::Button::new(RichText::new(name).color(key_colour(name)));
                let button = ui.add(button.selected(is_set).truncate());
                let tooltip = "Lock it with this, or unlock it";
                if button.on_hover_text(tooltip).clicked() {
                    *rule = key.filter(|_| !is_set);
                }
            }
        });
    }

    fn spending(&self, ui: &mut Ui, spends: &mut Option<String>) {
        ui.horizontal(|ui| {
            let tooltip = "Opening it uses up one of an item. It then stays open";
            if let Some(is_on) = widgets::tick(ui, "Uses up a key", tooltip, spends.is_some()) {
                *spends = is_on.then(|| small_key(self.dungeon));
            }
            if let Some(spent) = spends {
                let (text, field) = self.draft(ui, "Spends", spent, "Its name");
                if field.changed() && !text.trim().is_empty() {
                    *spent = text;
                }
            }
        });
    }

    fn passing(&self, ui: &mut Ui, door: &mut Door) {
        let heading = door.passing.heading().unwrap_or(Direction::East);
        let [one_way, barred] = [DoorKind::OneWay, DoorKind::Barred].map(DoorKind::effect);
        let kinds = [
            (Passing::BothWays, "Both ways", "It opens from either side"),
            (Passing::OneWay(heading), "One-way", one_way),
            (Passing::Barred(heading), "Barred", barred),
        ];
        if widgets::described_segments(ui, &mut door.passing, &kinds) {
            door.passing = self.dungeon.likely_passing(door.pos, door.passing);
        }
        let Some(mut heading) = door.passing.heading() else {
            return;
        };
        // In a straight doorway, two of the four would make it a wall.
        let through = self.dungeon.ways_through(door.pos);
        let mut ways = vec![
            (Direction::West, "⬅ West"),
            (Direction::North, "⬆ North"),
            (Direction::South, "⬇ South"),
            (Direction::East, "East ➡"),
        ];
        ways.retain(|(way, _)| through.is_empty() || through.contains(way) || *way == heading);
        ui.weak(match door.passing {
            Passing::Barred(_) => "It opens for a player who is heading",
            _ => "It is passed only heading",
        });
        widgets::segments(ui, &mut heading, &ways);
        door.passing = door.passing.turned(heading);
    }

    fn warn_of_unknown_names(&self, ui: &mut Ui, door: &Door) {
        let known = || self.dungeon.items.iter().map(|item| &*item.name);
        let is_unknown = |&name: &&str| known().all(|known| known != name);
        if let Some(name) = door.names().find(is_unknown) {
            let hint = did_you_mean(name, known());
            ui.colored_label(theme::WARNING, format!("The level has no {name} yet{hint}"));
        }
    }
}
