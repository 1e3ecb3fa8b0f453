//! Playing and stepping through a cube's solution, or through its construction.

use egui::Key;

use super::{
    activity::{Activity, FreeCamera, ShownCube, begins_afresh, doing, follow_documents},
    animation::Animation,
    frames::{Frame, construction, solution},
    garden::{Garden, Scene},
    keys::pressed_keys,
    net::Net,
    viewport::Viewport,
};
use crate::{
    Kind, Method,
    cube::Cube,
    editor::{job::Derived, prelude::*},
};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
enum Subject {
    #[default]
    Solution,
    Construction,
}

#[derive(Component, Default)]
struct Watch {
    subject: Subject,
    frames: Derived<(Subject, Cube), Vec<Frame>>,
    position: usize,
    is_playing: bool,
    speed: Option<f32>,
    animation: Animation,
}

pub fn plugin(app: &mut App) {
    let watching = || doing(Activity::Watch);
    let keys = [("Space, Left, Right", "Play or step, while watching")];
    app.add_plugins(begins_afresh::<Watch>)
        .add_to(
            Phase::Update,
            find_frames.after(follow_documents).run_if(watching()),
        )
        .add_panel(Pane::Controls, controls.run_if(watching()))
        .add_panel(Pane::Toolbars, transport.run_if(watching()))
        .add_panel(Pane::Canvas, canvas.run_if(watching()))
        .add_shortcuts(Kind::Cube, &keys);
}

fn find_frames(ctx: Res<UiContext>, mut watch: Current<&mut Watch>, cube: Current<&ShownCube>) {
    let (subject, cube) = (watch.subject, Cube::clone(&cube));
    let find = match subject {
        Subject::Solution => solution,
        Subject::Construction => construction,
    };
    let has_arrived = watch.frames.update(&ctx, (subject, cube.clone()), || {
        move |worker| Some(find(&cube, worker.cancel()).unwrap_or_default())
    });
    if has_arrived {
        watch.jump_to(0);
        watch.is_playing = true;
    }
}

fn controls(mut ui: ResMut<PaneUi>, mut watch: Current<&mut Watch>, cube: Current<&ShownCube>) {
    widgets::heading(&mut ui, "Watch");
    let subjects = [
        (Subject::Solution, "Solution"),
        (Subject::Construction, "Construction"),
    ];
    if widgets::segments(&mut ui, &mut watch.subject, &subjects) {
        ui.request_repaint();
    }
    let speed = watch.speed.get_or_insert(1.0);
    widgets::slider(&mut ui, "Speed", "How fast it plays", speed, 0.25..=8.0);
    Net::new(&mut ui).paint(&ui, &watch.scene(&cube));
    ui.weak(match (watch.subject, cube.settings.map(|it| it.method)) {
        (Subject::Solution, _) | (_, None) => "",
        _ if cube.hand_edited => "This is how the cube was made, before it was painted.",
        (_, Some(Method::Paper)) => {
            "Red obstacles have shielded the monk, so he may not clear them."
        }
        (_, Some(Method::Best)) => "Choose the Paper method to see a cube built backward.",
    });
}

fn transport(mut ui: ResMut<PaneUi>, mut watch: Current<&mut Watch>) {
    let mut keys = pressed_keys(&ui);
    let caption = match (watch.frames().get(watch.position), watch.subject) {
        _ if watch.frames.is_stale() => "Working…",
        (Some(frame), _) => &frame.caption,
        (None, Subject::Solution) => "This cube has no solution to watch.",
        (None, Subject::Construction) => "This cube was made by hand.",
    };
    let (mut position, last) = (watch.position, watch.frames().len().saturating_sub(1));
    let play = if watch.is_playing { "⏸" } else { "▶" };
    let buttons = |ui: &mut Ui| {
        for (key, icon, name) in [
            (Key::Home, "⏮", "To the start"),
            (Key::ArrowLeft, "⏴", "Step back"),
            (Key::Space, play, "Play or pause"),
            (Key::ArrowRight, "⏵", "Step on"),
        ] {
            let button = egui::Button::new(icon).selected(key == Key::Space);
            let button = ui.add_sized([28.0, 21.0], button).named(name);
            let button = button.on_hover_text(format!("{name} ({})", key.name()));
            keys.extend(button.clicked().then_some(key));
        }
        let slider = widgets::scrubber(ui, &mut position, last, 66.0);
        let is_moved = slider.named("Frame").changed();
        ui.weak(format!("{position} / {last}"));
        is_moved
    };
    let panel = egui::Panel::bottom("transport").frame(theme::bar());
    let bar = panel.show(&mut ui, |ui| {
        ui.colored_label(theme::TEXT, caption).named("Caption");
        ui.horizontal(buttons).inner
    });
    if bar.inner {
        watch.jump_to(position);
    }
    for key in keys {
        watch.press(key);
        ui.request_repaint();
    }
}

fn canvas(
    mut ui: ResMut<PaneUi>,
    cube: Current<(&mut Watch, &ShownCube, &mut FreeCamera)>,
    mut garden: ResMut<Garden>,
) {
    let (mut watch, cube, mut camera) = cube.into_inner();
    let viewport = Viewport::unlocking(&mut ui, &mut camera.0);
    if watch.is_playing && watch.animation.is_idle() {
        watch.is_playing = watch.step();
    }
    let speed = watch.speed.unwrap_or(1.0) * 0.7;
    let moving = watch.animation.advance(&ui, speed);
    viewport.paint(&ui, &mut garden, moving.unwrap_or(watch.scene(cube)));
}

impl Watch {
    fn frames(&self) -> &[Frame] {
        self.frames.value().map_or(&[], Vec::as_slice)
    }

    fn scene(&self, cube: &Cube) -> Scene {
        let frame = self.frames().get(self.position);
        frame.map_or(Scene::of(cube.board), |frame| frame.scene.clone())
    }

    fn jump_to(&mut self, position: usize) {
        (self.position, self.is_playing) = (position, false);
        self.animation.clear();
    }

    /// Says whether there was a next frame.
    fn step(&mut self) -> bool {
        let Some([from, to]) = self.frames().get(self.position..self.position + 2) else {
            return false;
        };
        let (scene, motion) = (from.scene.clone(), to.motion.clone());
        self.animation.push(scene, motion);
        self.position += 1;
        true
    }

    fn press(&mut self, key: Key) {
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
}
