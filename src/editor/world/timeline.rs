//! The bar under the graph, which steps through the spheres or replays a way to win.

use bevy_egui::egui::{Align2, Key, Sense, StrokeKind, TextStyle, vec2};

use super::{
    analysis::Analysis,
    moment::{Moment, sphere_colour},
    shown::Shown,
};
use crate::{
    Kind,
    editor::prelude::*,
    wording::{counted, tallied},
};

const STEPS_PER_SECOND: f32 = 3.0;
/// A long walk is replayed faster, so that it takes no longer than this many seconds.
const LONGEST_REPLAY: f32 = 60.0;

pub fn plugin(app: &mut App) {
    app.register_required_components::<IsWorld, Timeline>()
        .add_shortcuts(Kind::World, &[("Left, Right", "Step through the spheres")])
        .add_panel(Pane::Toolbars, show.run_if(editing).run_if(not(planning)));
}

fn show(mut ui: ResMut<PaneUi>, mut timeline: Current<&mut Timeline>, shown: Current<&Shown>) {
    let bar = egui::Panel::bottom("timeline").frame(theme::bar());
    bar.show(&mut ui, |ui| {
        ui.horizontal(|ui| timeline.show(ui, &shown.analysis))
    });
}

#[derive(Component, Default)]
pub struct Timeline {
    is_replay: bool,
    /// With none, every sphere shows.
    sphere: Option<u32>,
    step: f32,
    is_running: bool,
}

impl Timeline {
    pub fn moment(&self) -> Moment<'static> {
        match self.is_replay {
            true => Moment::Replay(self.step),
            false => self.sphere.map_or(Moment::Whole, Moment::Sphere),
        }
    }

    /// With none, it shows every sphere.
    pub fn show_sphere(&mut self, sphere: Option<u32>) {
        (self.is_replay, self.sphere) = (false, sphere);
    }

    /// Pauses the replay at `step`.
    pub fn go_to(&mut self, step: usize) {
        (self.is_replay, self.step, self.is_running) = (true, step as f32, false);
    }

    fn show(&mut self, ui: &mut Ui, analysis: &Analysis) {
        let replay = ["Replay", "Solution"][usize::from(analysis.proof.order_matters)];
        ui.allocate_ui(vec2(140.0, 27.0), |ui| {
            let modes = [(false, "Spheres"), (true, replay)];
            if widgets::segments(ui, &mut self.is_replay, &modes) {
                (self.step, self.is_running) = (0.0, self.is_replay);
            }
        });
        ui.spacing_mut().slider_width = (ui.available_width() * 0.35).max(60.0);
        let caption = match self.is_replay {
            true => self.replay(ui, analysis),
            false => self.spheres(ui, analysis),
        };
        ui.add(egui::Label::new(caption).truncate());
    }

    /// Buttons and keys that go one sphere back or on. All the spheres come before and after.
    fn step_buttons(&mut self, ui: &mut Ui, last: u32) {
        let back = self.sphere.map_or(Some(last), |it| it.checked_sub(1));
        let on = Some(self.sphere.map_or(0, |it| it + 1));
        for (sign, name, key, sphere) in [
            ("⏴", "Previous sphere", Key::ArrowLeft, back),
            ("⏵", "Next sphere", Key::ArrowRight, on),
        ] {
            let button = ui.small_button(sign).named(name).on_hover_text(name);
            // A slider that has the focus has the arrows too.
            let is_ours = ui.memory(|memory| memory.focused().is_none());
            if button.clicked() || is_ours && pressed(ui.ctx(), key) {
                self.sphere = sphere;
                ui.ctx().request_repaint();
            }
        }
    }

    /// A slider whose track is the legend of the tints. Its last stop shows every sphere.
    fn spheres(&mut self, ui: &mut Ui, analysis: &Analysis) -> String {
        let (last, width) = (analysis.last_sphere, ui.spacing().slider_width + 20.0);
        self.step_buttons(ui, last);
        let (rect, response) = ui.allocate_exact_size(vec2(width, 19.0), Sense::click_and_drag());
        let (all_width, font) = (30.0, TextStyle::Small.resolve(ui.style()));
        let stride = (width - all_width) / (last + 1) as f32;
        if let Some(point) = response.interact_pointer_pos() {
            self.sphere = Some(((point.x - rect.left()) / stride) as u32);
        }
        self.sphere = self.sphere.filter(|&sphere| sphere <= last);
        let (painter, mut chosen) = (ui.painter(), rect);
        for stop in (0..=last).map(Some).chain([None]) {
            let left = rect.left() + stride * stop.unwrap_or(last + 1) as f32;
            let right = left + stop.map_or(all_width, |_| stride);
            let cell = rect.with_min_x(left).with_max_x(right);
            let tint = |sphere| sphere_colour(sphere, last).lerp_to_gamma(theme::CANVAS, 0.3);
            let colour = stop.map_or(theme::LINE, tint);
            // Many spheres run together into one band.
            let gap = if cell.width() < 6.0 { 0.0 } else { 0.5 };
            painter.rect_filled(cell.shrink2(vec2(gap, 0.0)), 4.0 * gap, colour);
            if stop == self.sphere {
                chosen = cell.expand2(vec2((3.0 - cell.width() / 2.0).max(0.0), 0.0));
            }
            if cell.width() >= 13.0 {
                let label = stop.map_or("All".to_owned(), |sphere| sphere.to_string());
                let ink = [theme::TEXT, theme::INK][usize::from(colour.intensity() > 0.5)];
                let centre = cell.center();
                painter.text(centre, Align2::CENTER_CENTER, label, font.clone(), ink);
            }
        }
        painter.rect_stroke(chosen, 2.0, (2.0, theme::TEXT), StrokeKind::Inside);
        let tip = "Drag through the spheres: what each round of collecting items opens";
        response.named("Sphere shown").on_hover_text(tip);
        let Some(sphere) = self.sphere else {
            return match analysis.proof.order_matters {
                _ if !analysis.is_playable && analysis.spoiler.is_some() => {
                    "Shuffle, to see all its spheres".to_owned()
                }
                true => "Tint: the soonest sphere, were no key lost".to_owned(),
                false => "Tint: the sphere that opens a region".to_owned(),
            };
        };
        let locations = analysis.locations.values();
        let size = locations.filter(|it| it.sphere == Some(sphere)).count();
        let keys = analysis.keys_where(|facts| facts.sphere == Some(sphere));
        let opened = counted(size, "new location");
        format!("{sphere} of {last}, {opened}{}", finding(&keys))
    }

    fn replay(&mut self, ui: &mut Ui, analysis: &Analysis) -> String {
        if analysis.walk.is_empty() {
            return "There is no way to win".to_owned();
        }
        let last = analysis.walk.len().saturating_sub(1) as f32;
        if widgets::play_button(ui, self.is_running, "Run or pause the player") {
            self.is_running ^= true;
            let is_over = self.step >= last;
            self.step = if is_over { 0.0 } else { self.step.round() };
        }
        if self.is_running {
            let speed = STEPS_PER_SECOND.max(last / LONGEST_REPLAY);
            self.step += speed * ui.input(|input| input.stable_dt).min(0.2);
            ui.ctx().request_repaint();
        }
        self.step = self.step.min(last);
        let mut step = self.step as usize;
        let slider = egui::Slider::new(&mut step, 0..=last as usize).show_value(false);
        if ui.add(slider).named("Step").changed() {
            (self.step, self.is_running) = (step as f32, false);
        }
        self.is_running &= self.step < last;
        if let Some(win) = &analysis.proof.solution {
            let now = win.story.iter().filter(|event| event.step == step);
            let words = Vec::from_iter(now.map(|event| &*event.words));
            return format!("Move {step} of {last}{}", finding(&words));
        }
        let keys = analysis.keys_where(|facts| facts.checked_at == Some(step));
        format!("Step {step} of {last}{}", finding(&keys))
    }
}

fn finding(keys: &[&str]) -> String {
    let colon = if keys.is_empty() { "" } else { ": " };
    format!("{colon}{}", tallied(keys.iter().copied()))
}
