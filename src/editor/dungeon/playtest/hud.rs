//! What floats over a playtest: the buttons, the keys held, the notices and the end screen.

use bevy_egui::egui::{self, Align2, Key, RichText, Ui};

use super::run::Run;
use crate::{
    art::Sprite,
    dungeon::play::Play,
    editor::{
        cube::keys::pressed_keys,
        keyboard::keyboard_is_free,
        landmarks::{self, Landmark},
        sprites::{self, key_colour},
        theme, widgets,
    },
    wording::counted,
};

/// What the player can ask for, besides a move.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Action {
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
            Self::Hint => (
                "Hint",
                "Show the way to the next key, or to the boss",
                Key::H,
            ),
            Self::Undo => ("Undo", "Take back the last door, key or stair", Key::Z),
            Self::Restart => ("Restart", "Begin again", Key::R),
        }
    }

    pub fn pressed(ctx: &egui::Context) -> Option<Self> {
        let keys = pressed_keys(ctx);
        let is_pressed = |action: &Self| keys.contains(&action.text().2);
        Self::ALL
            .into_iter()
            .find(is_pressed)
            .filter(|_| keyboard_is_free(ctx))
    }

    fn button(self, ui: &mut Ui) -> Option<Self> {
        let (name, tooltip, key) = self.text();
        let button = ui
            .button(name)
            .on_hover_text(format!("{tooltip} ({})", key.name()));
        button.landmark(name).clicked().then_some(self)
    }
}

/// The buttons, the steps taken and the keys held.
pub(super) fn pack(ui: &Ui, canvas: egui::Rect, run: &Run) -> Option<Action> {
    widgets::float(ui, "pack", canvas, Align2::LEFT_TOP, |ui| {
        let row = ui.horizontal(|ui| {
            let asked = Action::ALL.map(|action| action.button(ui));
            ui.label(counted(run.play.steps, "step"));
            asked.into_iter().flatten().next()
        });
        let held = run.play.held();
        if held.is_empty() {
            ui.weak("No keys");
        }
        for (name, count) in held {
            let is_spent =
                (run.level.doors.iter()).any(|door| door.spends.as_deref() == Some(name));
            let times = (is_spent || count > 1).then(|| format!(" ×{count}"));
            landmarks::fact(ui.ctx(), &format!("held {name}"), count);
            ui.horizontal(|ui| {
                sprites::icon(ui, Sprite::of_item(name, is_spent), key_colour(name));
                ui.colored_label(
                    key_colour(name),
                    format!("{name}{}", times.unwrap_or_default()),
                );
            });
        }
        row.inner
    })
}

/// Tells a player that he could no longer win after so many `turns`.
pub(super) fn stuck(ui: &Ui, canvas: egui::Rect, turns: usize) -> Option<Action> {
    let (title, actions) = match turns {
        0 => ("This level cannot be finished", &[Action::Stop][..]),
        _ => ("You are stuck", &[Action::Undo, Action::Restart][..]),
    };
    landmarks::fact(ui.ctx(), "stuck", title);
    widgets::float(ui, "stuck", canvas, Align2::CENTER_TOP, |ui| {
        ui.label(RichText::new(title).size(17.0).color(theme::BAD));
        ui.label("No way to the boss is left, short of a secret.");
        let buttons =
            |ui: &mut Ui| (actions.iter().map(|action| action.button(ui))).fold(None, Option::or);
        ui.horizontal(buttons).inner
    })
}

/// Which key a shrine guards. Says whether the player gives it up for now.
pub(super) fn shrine(ui: &Ui, canvas: egui::Rect, key: &str) -> bool {
    widgets::float(ui, "shrine", canvas, Align2::CENTER_TOP, |ui| {
        let row = ui.horizontal(|ui| {
            sprites::icon(ui, Sprite::Key, key_colour(key));
            ui.label(format!("The shrine of key {key}"));
            let leave = ui.button("Leave").landmark("Leave");
            leave
                .on_hover_text("Go back to the dungeon without the key (Esc)")
                .clicked()
        });
        row.inner
    })
}

pub(super) fn end_screen(ctx: &egui::Context, play: &Play, par: Option<u32>) -> Option<Action> {
    let choices = [
        ("Play again", Action::Restart),
        ("Back to editing", Action::Stop),
    ];
    widgets::dialog(ctx, "You reached the boss", &choices, |ui| {
        widgets::figure(ui, "Your steps", "", play.steps);
        if let Some(par) = par {
            widgets::figure(
                ui,
                "Fewest moves",
                "The exact least number of steps that wins, without a secret",
                par,
            );
            widgets::meter(
                ui,
                "Directness",
                "",
                f64::from(par.max(1)) / f64::from(play.steps.max(1)),
            );
        }
        let dungeon = play.dungeon();
        let seen = dungeon.floor().filter(|&pos| play.has_seen(pos)).count();
        widgets::meter(
            ui,
            "Floor seen",
            "",
            seen as f64 / dungeon.floor().count().max(1) as f64,
        );
    })
}
