//! What floats over a playtest: the buttons, the keys held, the notices and the end screen.

use egui::{Align2, Key, RichText};

use super::{message::PlayMessage, run::Run, state::Playtest};
use crate::{
    art::Sprite,
    dungeon::play::Play,
    editor::{
        cube::keys::pressed_keys,
        dungeon::prelude::*,
        sprites::{self, key_colour},
    },
    wording::counted,
};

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

fn show(ui: Res<PaneUi>, active: Current<(Entity, &Shown, &mut Playtest)>, mut commands: Commands) {
    let (document, shown, playtest) = active.into_inner();
    let (playtest, canvas) = (playtest.into_inner(), ui.max_rect());
    if let Some(PlayMessage { text, colour, .. }) = &playtest.message {
        let label = egui::Label::new(RichText::new(text).size(16.0).color(*colour)).extend();
        widgets::float(&ui, "message", canvas, Align2::CENTER_BOTTOM, |ui| {
            ui.add(label).named("Message")
        });
    }
    let play = &playtest.run.play;
    let par = (shown.analysis.as_ref()).and_then(|it| it.metrics.number("fewest_moves"));
    let asked = [
        Action::pressed(&ui),
        pack(&ui, canvas, &playtest.run),
        (playtest.advice.stuck_after).and_then(|turns| stuck(&ui, canvas, turns)),
        play.is_won().then(|| end_screen(&ui, play, par)).flatten(),
    ];
    match asked.into_iter().flatten().next() {
        Some(Action::Stop) => _ = commands.entity(document).remove::<Playing>(),
        Some(Action::Hint) => playtest.advice.ask_for_hint(&ui, &playtest.run),
        Some(Action::Undo) => playtest.undo(),
        Some(Action::Restart) => *playtest = Playtest::new(&playtest.run.level),
        None => {}
    }
}

/// The buttons, the steps taken and the keys held.
fn pack(ui: &Ui, canvas: egui::Rect, run: &Run) -> Option<Action> {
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

/// `par` is the fewest steps that win.
fn end_screen(ctx: &egui::Context, play: &Play, par: Option<f64>) -> Option<Action> {
    let choices = [
        ("Play again", Action::Restart),
        ("Back to editing", Action::Stop),
    ];
    widgets::dialog(ctx, "You reached the boss", &choices, |ui| {
        widgets::figure(ui, "Your steps", "", play.steps);
        if let Some(par) = par {
            let tooltip = "The exact least number of steps that wins, without a secret";
            widgets::figure(ui, "Fewest moves", tooltip, par);
            let directness = par.max(1.0) / f64::from(play.steps.max(1));
            widgets::meter(ui, "Directness", "", directness);
        }
        let floor = || play.dungeon().floor();
        let seen = floor().filter(|&pos| play.has_seen(pos)).count();
        let share = seen as f64 / floor().count().max(1) as f64;
        widgets::meter(ui, "Floor seen", "", share);
    })
}
