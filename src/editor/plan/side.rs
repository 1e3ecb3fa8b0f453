//! The dungeon's half of the window: its bar, its map, and a line on what is amiss.

use egui::{Align2, Panel, RichText};

use super::{building::Outcome, follow::Follower, map::PlanMap, opening::OpenDungeon};
use crate::{
    editor::{prelude::*, world::edits::WorldEdits},
    wording::{counted, sentence},
};

/// The dungeon's share of the width, at first.
const SHARE: f32 = 0.56;
const HINT: &str = "Shift-drag from a room to another to join them, or to a free place for a new \
    room. P plays, N rolls again.";

pub fn plugin(app: &mut App) {
    let fit = |mut map: Current<&mut PlanMap>| map.camera = default();
    app.register_required_components::<IsPlan, PlanMap>()
        .on_command(Command::Fit, fit)
        .add_panel(Pane::Beside, (show, report).run_if(planning));
}

fn show(mut ui: ResMut<PaneUi>, active: Current<(&Follower, &mut PlanMap)>, mut edits: WorldEdits) {
    let ((follower, mut map), width) = (active.into_inner(), ui.available_width());
    let panel = Panel::right("dungeon").frame(egui::Frame::NONE);
    let panel = (panel.default_size(width * SHARE)).size_range(width * 0.2..=width * 0.8);
    panel.show(&mut ui, |ui| {
        let top = Panel::top("dungeon's bar").frame(theme::bar());
        top.show(ui, |ui| {
            ui.horizontal(|ui| bar(ui, follower, &mut edits.document.commands))
        });
        let rect = ui.available_rect_before_wrap();
        match &follower.outcome.built {
            Some(built) => map.show(ui, built, &mut edits),
            None => _ = ui.allocate_rect(rect, egui::Sense::hover()),
        }
        if follower.outcome.obstacle.is_some() {
            (ui.painter()).rect_filled(rect, 0.0, theme::CANVAS.gamma_multiply(0.6));
        }
        if let Some((line, colour)) = advice(&follower.outcome) {
            widgets::float(ui, "advice", rect, Align2::CENTER_BOTTOM, |ui| {
                ui.set_max_width(rect.width() * 0.85);
                ui.colored_label(colour, line).named("Advice");
            });
        }
    });
}

fn bar(ui: &mut Ui, follower: &Follower, commands: &mut Commands) {
    widgets::at_right(ui, |ui| {
        let outcome = &follower.outcome;
        let built = outcome.built.as_ref();
        ui.add_enabled_ui(built.is_some() && outcome.obstacle.is_none(), |ui| {
            Command::Play.button(ui, RichText::new("⏵ Play").color(theme::GOOD), commands);
            let tooltip = "This dungeon in a tab of its own, to edit, save or export";
            if widgets::button(ui, "Open as a dungeon", tooltip) {
                commands.trigger(OpenDungeon { to_play: false });
            }
        });
        let Some(dungeon) = built.map(|built| &built.dungeon) else {
            return;
        };
        let rooms = dungeon.rooms.iter().filter(|room| !room.region.is_empty());
        let (rooms, tiles) = (counted(rooms.count(), "room"), dungeon.tiles.bounds());
        let size = RichText::new(format!("{rooms} on {} × {} tiles", tiles.w, tiles.h));
        ui.with_layout(egui::Layout::left_to_right(egui::Align::Center), |ui| {
            (ui.add(egui::Label::new(size.weak()).truncate())).named("Dungeon's size");
        });
    });
}

/// The one thing that most needs the designer's hand.
fn advice(outcome: &Outcome) -> Option<(String, egui::Color32)> {
    if let Some(line) = outcome.obstacle.as_ref().or(outcome.note.as_ref()) {
        return Some((line.clone(), theme::WARNING));
    }
    let verdict = &outcome.built.as_ref()?.verdict;
    let line = format!("{}. {}.", verdict.text().0, sentence(verdict.cause()?));
    Some((line, verdict.colour()))
}

/// The dungeon is what will be played, so once it is whole its verdict replaces the world's.
fn report(active: Current<(&Follower, &mut Status)>) {
    let (follower, mut status) = active.into_inner();
    status.hint = HINT;
    match follower.current() {
        _ if follower.is_building() => status.verdict = Verdict::Working,
        Some(built) if status.verdict != Verdict::Working && follower.outcome.note.is_none() => {
            status.verdict = built.verdict.clone();
            status.milliseconds = Some(built.milliseconds);
        }
        _ => {}
    }
}
