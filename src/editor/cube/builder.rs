//! Keeping the cube in step with its settings, off the main thread.

use bevy_egui::egui::Ui;

use super::sentence;
use crate::{
    Level, Method, Seed,
    cube::{Cube, CubeError, CubeSettings},
    editor::{
        command::Command,
        job::Job,
        theme,
        view::Cx,
        widgets::{self, SeedField},
    },
    level::{Gesture, Revision},
};

#[derive(Default)]
pub struct Builder {
    /// As the controls have them. The cube follows.
    settings: CubeSettings,
    pub seed: Seed,
    /// What the cube has, or what the newest job was given.
    asked: (CubeSettings, Seed),
    followed: Option<Revision>,
    job: Job<(Gesture, Result<Cube, CubeError>)>,
    error: Option<CubeError>,
    may_drop_hand_work: bool,
    seed_field: SeedField,
}

impl Builder {
    pub fn is_building(&self) -> bool {
        self.job.is_running()
    }

    pub fn update(&mut self, cube: &Cube, cx: &mut Cx) {
        if self.followed.replace(cx.revision()) != Some(cx.revision()) {
            // After an undo or a hand edit, the controls go back to what the cube says.
            self.asked = (
                cube.settings.unwrap_or_default(),
                cube.seed.unwrap_or_default(),
            );
            (self.settings, self.seed) = self.asked;
            (self.error, self.may_drop_hand_work) = (None, false);
            self.job.cancel();
        }
        if let Some((gesture, made)) = self.job.latest() {
            self.error = made
                .map(|cube| cx.edit_in(gesture, Level::Cube(cube)))
                .err();
            self.followed = Some(cx.revision());
        }
        if (self.settings, self.seed) != self.asked && self.may_replace(cube, cx) {
            self.asked = (self.settings, self.seed);
            let (settings, seed, gesture) = (self.settings, self.seed, cx.gesture);
            self.job.start(&cx.ctx, move |worker| {
                Some((
                    gesture,
                    Cube::generate_with(&settings, seed, worker.cancel(), |_| {}),
                ))
            });
        }
    }

    fn may_replace(&mut self, cube: &Cube, cx: &Cx) -> bool {
        if self.may_drop_hand_work || !cube.hand_edited && cube.settings.is_some() {
            return true;
        }
        let question = "This cube has hand work, which a new one replaces. Undo brings it back.";
        let choices = [("Rebuild", true), ("Keep my edits", false)];
        match widgets::ask(&cx.ctx, "Rebuild over hand work?", question, &choices) {
            Some(true) => self.may_drop_hand_work = true,
            Some(false) => (self.settings, self.seed) = self.asked,
            None => {}
        }
        self.may_drop_hand_work
    }

    pub fn controls(&mut self, ui: &mut Ui, cube: &Cube, cx: &mut Cx) {
        let before = (self.settings, self.seed);
        self.seed_field.show(ui, &mut self.seed);
        let CubeSettings {
            difficulty,
            par,
            method,
        } = &mut self.settings;
        let tooltip = "More soldiers, less karma and more turns to win";
        widgets::slider(
            ui,
            "Difficulty",
            tooltip,
            difficulty,
            CubeSettings::DIFFICULTY,
        );
        let tooltip = "The exact number of turns that the shortest solution takes";
        widgets::optional(
            ui,
            "Exact par",
            tooltip,
            par,
            cube.par.unwrap_or(1),
            CubeSettings::PAR,
        );
        let methods = [
            (Method::Best, "Best: aims at a par"),
            (Method::Paper, "Paper: built backward"),
        ];
        widgets::choice(
            ui,
            "Method",
            "Our generator, or the thesis's",
            method,
            &methods,
        );
        Command::Explore.button(ui, "Explore…", &mut cx.outbox.0);
        if let Some(error) = &self.error {
            ui.colored_label(theme::BAD, sentence(error));
        }
        if (self.settings, self.seed) != before {
            cx.ctx.request_repaint();
        }
    }
}
