//! The view of a cube: a small garden to paint, play and watch.

mod builder;
mod film;
mod garden;
mod journey;
pub(super) mod keys;
mod net;
mod paint;
mod player;
mod reel;
mod report;
mod settings;
mod viewport;
mod watch;

use bevy::prelude::App;
use bevy_egui::egui::{self, Ui};

use super::{
    command::Command,
    landmarks::Landmark,
    theme,
    view::{Cx, Status, Verdict, View},
    widgets,
};
use crate::{
    Level, Seed,
    cube::{Cube, modes::Mode},
};
use builder::Builder;
use garden::Orbit;
pub(super) use garden::Stage;
use journey::JourneyView;
use paint::Painter;
pub(super) use player::{PLAY_HINT, Player, PlayerEvent, how_to_play};
use report::Report;
use watch::Watch;

pub(super) fn plugin(app: &mut App) {
    super::view::adapt::<super::document::IsCube, CubeView>(app, crate::Kind::Cube);
    app.add_plugins(garden::plugin);
}

/// What the designer has chosen to do.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
enum Choice {
    #[default]
    Edit,
    Play,
    Watch,
    Journey(Mode),
}

/// The state of a [`Choice`], which lasts until the next.
#[derive(Default)]
enum Activity {
    #[default]
    Edit,
    Play(Box<Player>),
    Watch(Box<Watch>),
    Journey(Box<JourneyView>),
}

#[derive(Default)]
pub(super) struct CubeView {
    /// The document's.
    cube: Cube,
    choice: Choice,
    activity: Activity,
    /// The designer's camera, while it is unlocked.
    orbit: Option<Orbit>,
    builder: Builder,
    painter: Painter,
    report: Report,
}

impl CubeView {
    fn choose(&mut self, choice: Choice, ctx: &egui::Context) {
        ctx.request_repaint();
        (self.choice, self.orbit) = (choice, None);
        self.activity = match choice {
            Choice::Edit => Activity::Edit,
            Choice::Play => Activity::Play(Player::new(&self.cube).into()),
            Choice::Watch => Activity::Watch(Box::default()),
            Choice::Journey(mode) => Activity::Journey(JourneyView::resume(mode, ctx).into()),
        };
    }

    /// A stroke's new par and solution join it, in the same step of undo.
    fn record_proof(&mut self, cx: &mut Cx) {
        if let Some(proof) = self.report.proof_of(&self.cube)
            && let Some((revision, gesture)) = self.painter.unproved.take()
            && revision == cx.revision()
        {
            self.cube.record(&proof.verdict);
            cx.edit_in(gesture, Level::Cube(self.cube.clone()));
        }
    }

    fn toolbar(&mut self, ui: &mut Ui) {
        let choices = [
            (Choice::Edit, "Edit"),
            (Choice::Play, "Play"),
            (Choice::Watch, "Watch"),
            (Choice::Journey(Mode::Campaign), "Campaign"),
            (Choice::Journey(Mode::Infinite), "Infinite"),
        ];
        let mut choice = self.choice;
        ui.scope(|ui| {
            ui.set_max_width((ui.available_width() - 130.0).clamp(200.0, 400.0));
            widgets::segments(ui, &mut choice, &choices);
        });
        if choice != self.choice {
            self.choose(choice, ui.ctx());
        }
        if matches!(choice, Choice::Journey(_)) {
            return;
        }
        ui.with_layout(egui::Layout::right_to_left(egui::Align::Center), |ui| {
            let tooltip =
                "Show all six faces, and drag the sky to look round. A player sees three.";
            let unlock = ui.checkbox(&mut self.orbit.is_some(), "Free camera");
            if unlock
                .on_hover_text(tooltip)
                .landmark("Free camera")
                .clicked()
            {
                self.orbit = self.orbit.xor(Some(Orbit::PLAYER));
            }
        });
    }
}

impl View for CubeView {
    fn update(&mut self, cx: &mut Cx) {
        let Level::Cube(cube) = &*cx.level() else {
            return;
        };
        let is_new = cube.board != self.cube.board;
        self.cube.clone_from(cube);
        self.builder.update(cube, cx);
        self.report.update(&cx.ctx, cube);
        self.record_proof(cx);
        match &mut self.activity {
            Activity::Play(player) => {
                if is_new {
                    **player = Player::new(cube);
                }
                player.par = self
                    .report
                    .proof_of(cube)
                    .and_then(|proof| proof.verdict.turns());
            }
            Activity::Watch(watch) => watch.update(&cx.ctx, cube),
            Activity::Edit | Activity::Journey(_) => {}
        }
    }

    fn controls(&mut self, ui: &mut Ui, cx: &mut Cx) {
        if !matches!(self.activity, Activity::Journey(_)) {
            self.builder.controls(ui, &self.cube, cx);
        }
        match &mut self.activity {
            Activity::Edit => self.painter.controls(ui, &self.cube, cx),
            Activity::Play(_) => how_to_play(ui),
            Activity::Watch(watch) => watch.controls(ui, &self.cube),
            Activity::Journey(journey) => journey.controls(ui, cx),
        }
    }

    fn analysis(&mut self, ui: &mut Ui, _cx: &mut Cx) {
        if matches!(self.activity, Activity::Journey(_)) {
            how_to_play(ui);
        } else if let Some(cell) = self.report.show(ui, &self.cube) {
            self.painter.flagged = Some(cell);
        }
    }

    fn canvas(&mut self, ui: &mut Ui, cx: &mut Cx) {
        egui::Panel::top("activities")
            .frame(theme::bar())
            .show(ui, |ui| ui.horizontal(|ui| self.toolbar(ui)));
        match &mut self.activity {
            Activity::Edit => self.painter.canvas(ui, &self.cube, &mut self.orbit, cx),
            Activity::Play(player) => {
                if player.show(ui, cx, &mut self.orbit, "Play again") == Some(PlayerEvent::Onward) {
                    player.go_back(0);
                }
            }
            Activity::Watch(watch) => watch.canvas(ui, &self.cube, &mut self.orbit, cx),
            Activity::Journey(journey) => journey.canvas(ui, cx),
        }
    }

    fn command(&mut self, command: Command, cx: &mut Cx) {
        cx.ctx.request_repaint();
        match (command, self.choice) {
            (Command::Play, Choice::Play) => self.choose(Choice::Edit, &cx.ctx),
            (Command::Play, _) => self.choose(Choice::Play, &cx.ctx),
            (_, Choice::Journey(_)) => {}
            (Command::NewSeed, _) => self.builder.seed = Seed::fresh(),
            (Command::Fit, _) => self.orbit = None,
            _ => {}
        }
    }

    fn status(&self) -> Status {
        let proof = self
            .report
            .proof_of(&self.cube)
            .filter(|_| !self.builder.is_building());
        let hint = match self.choice {
            Choice::Edit => {
                "Paint on the net or on the cube, and drag the sky to look round. P plays it."
            }
            Choice::Watch => "Space plays and pauses, and the arrow keys step.",
            Choice::Play | Choice::Journey(_) => PLAY_HINT,
        };
        Status {
            verdict: proof
                .map(|proof| Verdict::of(&proof.problems))
                .unwrap_or_default(),
            milliseconds: proof.map(|proof| proof.milliseconds),
            hint,
        }
    }

    fn shortcuts(&self) -> Vec<(&'static str, &'static str)> {
        vec![
            ("1 to 9", "Choose a brush"),
            ("Right click", "Take a tile as the brush"),
            ("Drag the sky", "Look round the cube"),
            ("Arrows, WASD or click", "Walk, in play"),
            ("1, 2, 3", "Turn a row, in play"),
            ("4, 5, 6", "Turn a column, in play"),
            ("Z, R, H", "Undo, restart or get a hint, in play"),
            ("Space, Left, Right", "Play or step, while watching"),
        ]
    }
}

/// An error's clause as a sentence.
fn sentence(clause: impl ToString) -> String {
    crate::wording::sentence(&clause.to_string()) + "."
}
