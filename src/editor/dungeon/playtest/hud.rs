//! What floats over a playtest: the buttons, the keys held, the room's name and the notices.

use egui::{Align2, Key, RichText, vec2};

use super::{ending::Ending, message::PlayMessage, run::Run, state::Playtest};
use crate::{
    art::Sprite,
    dungeon::{Icon, play::Fortune},
    editor::{
        cube::keys::pressed_keys,
        dungeon::prelude::*,
        sprites::{self, key_colour},
    },
    wording::counted,
};

/// In points, with a margin.
const PACK_WIDTH: f32 = 340.0;

/// What the player can ask for, besides a move.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Action {
    Stop,
    Hint,
    Undo,
    Restart,
}

impl Action {
    const ALL: [Self; 4] = [Self::Stop, Self::Hint, Self::Undo, Self::Restart];

    fn text(self) -> (&'static str, &'static str, Key) {
        match self {
            Self::Stop => ("Stop", "Go back to editing", Key::Escape),
            Self::Hint => ("Hint", "Show the way to the next key, or the boss", Key::H),
            Self::Undo => ("Undo", "Take back the last door, key or stair", Key::Z),
            Self::Restart => ("Restart", "Begin again", Key::R),
        }
    }

    fn pressed(ctx: &egui::Context) -> Option<Self> {
        let keys = pressed_keys(ctx);
        let is_pressed = |action: &Self| keys.contains(&action.text().2) && keyboard_is_free(ctx);
        Self::ALL.into_iter().find(is_pressed)
    }

    fn button(self, ui: &mut Ui) -> Option<Self> {
        let (name, tooltip, key) = self.text();
        widgets::button(ui, name, &format!("{tooltip} ({})", key.name())).then_some(self)
    }
}

pub fn plugin(app: &mut App) {
    app.add_systems(Pane::Canvas, show.in_set(Layer::Floating));
}

fn show(
    ui: Res<PaneUi>,
    active: Current<(Entity, &Shown, &mut Playtest, &mut Ending)>,
    mut commands: Commands,
) {
    let (document, shown, playtest, mut ending) = active.into_inner();
    let (playtest, canvas) = (playtest.into_inner(), ui.max_rect());
    let play = &playtest.run.play;
    let message = playtest.message.as_ref().filter(|_| !play.is_won());
    if let Some(PlayMessage { text, colour, .. }) = message {
        let label = egui::Label::new(RichText::new(text).size(16.0).color(*colour)).extend();
        widgets::float(&ui, "message", canvas, Align2::CENTER_BOTTOM, |ui| {
            ui.add(label).named("Message")
        });
    }
    if playtest.advice.stuck_after.is_none() && !play.is_won() {
        room_sign(&ui, canvas, &playtest.run);
    }
    let choices = [
        ("Play again", Action::Restart),
        ("Back to editing", Action::Stop),
    ];
    let end = || ending.show(&ui, &playtest.run, shown, &choices);
    let asked = [
        Action::pressed(&ui),
        pack(&ui, canvas, &playtest.run),
        (playtest.advice.stuck_after).and_then(|turns| stuck(&ui, canvas, turns)),
        play.is_won().then(end).flatten(),
    ];
    match asked.into_iter().flatten().next() {
        Some(Action::Stop) => _ = commands.entity(document).remove::<Playing>(),
        Some(Action::Hint) => playtest.advice.ask_for_hint(&ui, &playtest.run),
        Some(Action::Undo) => playtest.undo(),
        Some(Action::Restart) => *playtest = Playtest::new(&playtest.run.level),
        None => {}
    }
}

/// The buttons, the steps taken, and how he fares and what he holds.
fn pack(ui: &Ui, canvas: egui::Rect, run: &Run) -> Option<Action> {
    widgets::float(ui, "pack", canvas, Align2::LEFT_TOP, |ui| {
        let row = ui.horizontal(|ui| {
            let asked = Action::ALL.map(|action| action.button(ui));
            ui.label(counted(run.play.steps, "step"));
            asked.into_iter().flatten().next()
        });
        health_and_gold(ui, &run.play.fortune);
        let held = run.play.held();
        if held.is_empty() {
            ui.weak("No keys");
        }
        for (name, count) in held {
            let is_spent =
                (run.level.doors.iter()).any(|door| door.spends.as_deref() == Some(name));
            let times = (is_spent || count > 1).then(|| format!(" ×{count}"));
            let text = format!("{name}{}", times.unwrap_or_default());
            ui.horizontal(|ui| {
                sprites::icon(ui, Sprite::of_item(name, is_spent), key_colour(name));
                ui.colored_label(key_colour(name), text);
            });
        }
        row.inner
    })
}

/// Tells a player that he could no longer win after so many `turns`.
fn stuck(ui: &Ui, canvas: egui::Rect, turns: usize) -> Option<Action> {
    let (title, actions) = match turns {
        0 => ("This level cannot be finished", &[Action::Stop][..]),
        _ => ("You are stuck", &[Action::Undo, Action::Restart][..]),
    };
    widgets::float(ui, "stuck", canvas, Align2::CENTER_TOP, |ui| {
        ui.label(RichText::new(title).size(17.0).color(theme::BAD));
        ui.label("No way to the boss is left, short of a secret.");
        let buttons =
            |ui: &mut Ui| (actions.iter().map(|action| action.button(ui))).fold(None, Option::or);
        ui.horizontal(buttons).inner
    })
}

/// The name and the line of the room that he is in.
fn room_sign(ui: &Ui, canvas: egui::Rect, run: &Run) {
    let Some(room) = (run.scene().left.room_of(run.play.pos)).filter(|room| !room.name.is_empty())
    else {
        return;
    };
    // It has to fit between the pack and the minimap.
    let width = (canvas.width() - 2.0 * PACK_WIDTH).clamp(160.0, 460.0);
    widgets::float(ui, "room", canvas, Align2::CENTER_TOP, |ui| {
        ui.set_width(width);
        ui.vertical_centered(|ui| {
            let name = RichText::new(&room.name).size(17.0).color(theme::ACCENT);
            ui.label(name).named("Room");
            if !room.description.is_empty() {
                ui.label(RichText::new(&room.description).italics());
            }
        });
    });
}

fn health_and_gold(ui: &mut Ui, fortune: &Fortune) {
    ui.horizontal(|ui| {
        let (rect, bar) = ui.allocate_exact_size(vec2(180.0, 11.0), egui::Sense::hover());
        let pitch = rect.width() / Fortune::FULL_HEALTH as f32;
        for point in 0..Fortune::FULL_HEALTH {
            let corner = rect.min + vec2(point as f32 * pitch, 0.0);
            let pip = egui::Rect::from_min_size(corner, vec2(pitch - 2.0, rect.height()));
            let colour = if point < fortune.health {
                theme::BAD
            } else {
                theme::LINE
            };
            ui.painter().rect_filled(pip, 2.0, colour);
        }
        let tooltip = "Health. With none left you get up again, with half your gold";
        bar.named("Health")
            .valued(fortune.health)
            .on_hover_text(tooltip);
        sprites::icon(ui, Sprite::Icon(Icon::Coins), egui::Color32::WHITE);
        ui.colored_label(theme::ACCENT, fortune.gold.to_string())
            .named("Gold");
    });
}
