//! The timeline that plays and scrubs the stages of a layout.

mod scene;

use bevy_egui::egui::{self, Align2, FontId, Key, Sense, Ui, vec2};

use super::{Canvas, Overlays, Shown};
use crate::editor::{
    keyboard::keyboard_is_free,
    landmarks::{self, Landmark},
    theme,
};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Stage {
    Spawn,
    Separation,
    MainRooms,
    Graph,
    Tree,
    Loops,
    Corridors,
}

impl Stage {
    const ALL: [Self; 7] = [
        Self::Spawn,
        Self::Separation,
        Self::MainRooms,
        Self::Graph,
        Self::Tree,
        Self::Loops,
        Self::Corridors,
    ];

    fn name(self) -> &'static str {
        match self {
            Self::Spawn => "Spawn",
            Self::Separation => "Separate",
            Self::MainRooms => "Main rooms",
            Self::Graph => "Graph",
            Self::Tree => "Tree",
            Self::Loops => "Loops",
            Self::Corridors => "Corridors",
        }
    }

    fn seconds(self) -> f32 {
        match self {
            Self::Separation | Self::Corridors => 2.6,
            _ => 1.3,
        }
    }
}

/// A place on the timeline, where each stage is one long.
#[derive(Clone, Copy, Debug, PartialEq)]
struct Moment(f32);

impl Moment {
    const END: f32 = Stage::ALL.len() as f32;

    /// `None` from the end on, where the finished level shows.
    fn at(time: f32) -> Option<Self> {
        (time < Self::END).then_some(Self(time.max(0.0)))
    }

    fn stage(self) -> Stage {
        Stage::ALL[self.0 as usize]
    }

    /// How much of `stage` is done, from 0 to 1. Each rests a little when it is.
    fn progress(self, stage: Stage) -> f32 {
        ((self.0 - f32::from(stage as u8)) / 0.8).clamp(0.0, 1.0)
    }
}

#[derive(Default)]
pub(super) struct Timeline {
    moment: Option<Moment>,
    is_playing: bool,
}

impl Timeline {
    /// The bar under the map.
    pub fn show(&mut self, ui: &mut Ui, shown: &Shown) {
        let has_stages = shown.trace.is_some();
        if !has_stages {
            *self = Self::default();
        }
        let bar = |ui: &mut Ui| {
            self.play_button(ui);
            self.track(ui);
        };
        let bar = ui.add_enabled_ui(has_stages, |ui| ui.horizontal(bar));
        (bar.response).on_disabled_hover_text("This level was not generated, so it has no stages");
        self.advance(ui.ctx());
        let stage = self.moment.map_or("Level", |moment| moment.stage().name());
        landmarks::fact(ui.ctx(), "stage", stage);
    }

    fn play_button(&mut self, ui: &mut Ui) {
        let symbol = if self.is_playing { "⏸" } else { "⏵" };
        let button = ui.add_sized([28.0, 22.0], egui::Button::new(symbol));
        let button = button.on_hover_text("Watch the layout being made (T)");
        let pressed = |key| {
            let is_down = ui.input(|input| input.modifiers.is_none() && input.key_pressed(key));
            is_down && ui.is_enabled() && keyboard_is_free(ui.ctx())
        };
        if button.landmark("Play the stages").clicked() || pressed(Key::T) {
            self.is_playing = !self.is_playing;
            self.moment.get_or_insert(Moment(0.0));
        } else if pressed(Key::Escape) {
            *self = Self::default();
        }
    }

    /// A part for each stage, and a last one for the finished level.
    fn track(&mut self, ui: &mut Ui) {
        let size = vec2(ui.available_width(), 22.0);
        let (rect, response) = ui.allocate_exact_size(size, Sense::click_and_drag());
        let response = response.on_hover_cursor(egui::CursorIcon::ResizeHorizontal);
        let width = rect.width() / (Moment::END + 1.0);
        if let Some(pointer) = response.interact_pointer_pos() {
            let time = (pointer.x - rect.left()) / width;
            // A click asks for a stage, and so shows it complete.
            let time = if response.clicked() {
                time.floor() + 0.99
            } else {
                time
            };
            (self.moment, self.is_playing) = (Moment::at(time), false);
        }
        response.landmark("Timeline");

        let (painter, time) = (
            ui.painter(),
            self.moment.map_or(Moment::END, |moment| moment.0),
        );
        let names = Stage::ALL.map(Stage::name).into_iter().chain(["Level"]);
        for (index, name) in (0_u8..).zip(names) {
            let start = f32::from(index);
            let part = egui::Rect::from_min_size(
                rect.min + vec2(start * width, 0.0),
                vec2(width - 2.0, size.y),
            );
            painter.rect_filled(part, 3.0, theme::CARD);
            let done = match self.moment {
                Some(_) => (time - start).clamp(0.0, 1.0),
                None => f32::from(start == time),
            };
            if done > 0.0 {
                let filled = part.with_max_x(part.left() + part.width() * done);
                painter.rect_filled(filled, 3.0, ui.visuals().selection.bg_fill);
            }
            let colour = if done > 0.0 || time == start {
                theme::TEXT
            } else {
                theme::FAINT
            };
            let (font, painter) = (FontId::proportional(12.0), painter.with_clip_rect(part));
            painter.text(part.center(), Align2::CENTER_CENTER, name, font, colour);
        }
    }

    fn advance(&mut self, ctx: &egui::Context) {
        if let (true, Some(moment)) = (self.is_playing, self.moment) {
            let seconds = ctx.input(|input| input.unstable_dt).min(0.1);
            self.moment = Moment::at(moment.0 + seconds / moment.stage().seconds());
            self.is_playing = self.moment.is_some();
            ctx.request_repaint();
        }
    }

    /// Whether an early stage is drawn in place of the map.
    pub fn covers_map(&self) -> bool {
        self.moment.is_some()
    }

    /// Paints that stage, or the graph's overlays on the finished map.
    pub fn paint(&mut self, canvas: &Canvas, shown: &Shown, overlays: &Overlays) {
        match (&shown.trace, self.moment) {
            (Some(trace), Some(moment)) => scene::paint_moment(canvas, trace, moment),
            (Some(trace), None) => scene::paint_overlays(canvas, trace, &shown.dungeon, overlays),
            (None, _) => {}
        }
    }
}
