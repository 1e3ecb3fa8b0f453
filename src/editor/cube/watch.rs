//! Playing and stepping through a cube's solution, or through its construction.

use bevy_egui::egui::{self, Key, Ui};

use super::{
    film::{Frame, construction, solution},
    garden::{Orbit, Scene},
    keys::pressed_keys,
    net::Net,
    reel::Reel,
    viewport::Viewport,
};
use crate::{
    Method,
    cube::Cube,
    editor::{
        job::Derived,
        landmarks::{self, Landmark},
        theme,
        view::Cx,
        widgets,
    },
};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
enum Subject {
    #[default]
    Solution,
    Construction,
}

pub struct Watch {
    subject: Subject,
    frames: Derived<(Subject, Cube), Vec<Frame>>,
    position: usize,
    is_playing: bool,
    speed: f32,
    reel: Reel,
}

impl Default for Watch {
    fn default() -> Self {
        Self {
            subject: Subject::default(),
            frames: Derived::default(),
            position: 0,
            is_playing: true,
            speed: 1.0,
            reel: Reel::default(),
        }
    }
}

impl Watch {
    pub fn update(&mut self, ctx: &egui::Context, cube: &Cube) {
        let subject = self.subject;
        let arrived = self.frames.update(ctx, (subject, cube.clone()), || {
            let cube = cube.clone();
            move |worker| match subject {
                Subject::Solution => Some(solution(&cube, worker.cancel()).unwrap_or_default()),
                Subject::Construction => {
                    Some(construction(&cube, worker.cancel()).unwrap_or_default())
                }
            }
        });
        if arrived {
            self.jump_to(0);
            self.is_playing = true;
        }
    }

    pub fn controls(&mut self, ui: &mut Ui, cube: &Cube) {
        widgets::heading(ui, "Watch");
        let subjects = [
            (Subject::Solution, "Solution"),
            (Subject::Construction, "Construction"),
        ];
        if widgets::segments(ui, &mut self.subject, &subjects) {
            ui.ctx().request_repaint();
        }
        widgets::slider(
            ui,
            "Speed",
            "How fast it plays",
            &mut self.speed,
            0.25..=8.0,
        );
        Net::new(ui).paint(ui, &self.scene(cube));
        ui.weak(
            match (self.subject, cube.settings.map(|settings| settings.method)) {
                (Subject::Solution, _) | (_, None) => "",
                _ if cube.hand_edited => "This is how the cube was made, before it was painted.",
                (_, Some(Method::Paper)) => {
                    "Red obstacles have shielded the monk, so he may not clear them."
                }
                (_, Some(Method::Best)) => "Choose the Paper method to see a cube built backward.",
            },
        );
    }

    pub fn canvas(&mut self, ui: &mut Ui, cube: &Cube, orbit: &mut Option<Orbit>, cx: &mut Cx) {
        for key in pressed_keys(&cx.ctx)
            .into_iter()
            .filter(|_| cx.has_keyboard())
        {
            self.press(key, &cx.ctx);
        }
        egui::Panel::bottom("transport")
            .frame(theme::bar())
            .show(ui, |ui| self.transport(ui));
        let viewport = Viewport::unlocking(ui, orbit);
        if self.is_playing && self.reel.is_idle() {
            self.is_playing = self.step();
        }
        let moving = self.reel.advance(&cx.ctx, self.speed * 0.7);
        viewport.paint(ui, cx, moving.unwrap_or_else(|| self.scene(cube)));
    }

    fn frames(&self) -> &[Frame] {
        self.frames.value().map_or(&[], Vec::as_slice)
    }

    fn scene(&self, cube: &Cube) -> Scene {
        let frame = self.frames().get(self.position);
        frame.map_or(Scene::of(cube.board), |frame| frame.scene.clone())
    }

    fn jump_to(&mut self, position: usize) {
        (self.position, self.is_playing) = (position, false);
        self.reel.clear();
    }

    /// Says whether there was a next frame.
    fn step(&mut self) -> bool {
        let Some([from, to]) = self.frames().get(self.position..self.position + 2) else {
            return false;
        };
        let (scene, motion) = (from.scene.clone(), to.motion.clone());
        self.reel.push(scene, motion);
        self.position += 1;
        true
    }

    fn press(&mut self, key: Key, ctx: &egui::Context) {
        ctx.request_repaint();
        match key {
            Key::Home => self.jump_to(0),
            Key::ArrowLeft => self.jump_to(self.position.saturating_sub(1)),
            Key::ArrowRight => {
                self.jump_to(self.position);
                self.step();
            }
            Key::Space if self.position + 1 >= self.frames().len() => {
                self.jump_to(0);
                self.is_playing = true;
            }
            Key::Space => self.is_playing ^= true,
            _ => {}
        }
    }

    fn transport(&mut self, ui: &mut Ui) {
        let caption = match (self.frames().get(self.position), self.subject) {
            _ if self.frames.is_stale() => "Working…",
            (Some(frame), _) => &frame.caption,
            (None, Subject::Solution) => "This cube has no solution to watch.",
            (None, Subject::Construction) => "This cube was made by hand.",
        };
        landmarks::fact(ui.ctx(), "caption", caption);
        ui.colored_label(theme::TEXT, caption);
        ui.horizontal(|ui| {
            for (key, icon, name) in [
                (Key::Home, "⏮", "To the start"),
                (Key::ArrowLeft, "⏴", "Step back"),
                (
                    Key::Space,
                    if self.is_playing { "⏸" } else { "▶" },
                    "Play or pause",
                ),
                (Key::ArrowRight, "⏵", "Step on"),
            ] {
                let button = ui.add_sized(
                    [28.0, 21.0],
                    egui::Button::new(icon).selected(key == Key::Space),
                );
                if button
                    .on_hover_text(format!("{name} ({})", key.name()))
                    .landmark(name)
                    .clicked()
                {
                    self.press(key, &ui.ctx().clone());
                }
            }
            let (mut position, last) = (self.position, self.frames().len().saturating_sub(1));
            ui.spacing_mut().slider_width = ui.available_width() - 66.0;
            if ui
                .add(egui::Slider::new(&mut position, 0..=last).show_value(false))
                .changed()
            {
                self.jump_to(position);
            }
            ui.weak(format!("{position} / {last}"));
        });
    }
}
