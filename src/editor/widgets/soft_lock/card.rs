//! The card that tells a soft lock, and runs its replay.

use std::{fmt::Debug, hash::Hash};

use bevy_egui::egui::{self, RichText, Ui};

use crate::{
    editor::{
        accessibility::Named,
        theme,
        widgets::{buttons::scrubber, frames::card},
    },
    progress::SoftLock,
    wording::sentence,
};

/// A replay takes about this long, and rests this long at each turn of the story.
const SECONDS: f32 = 6.0;
const REST: f32 = 0.6;
const FEWEST_STEPS_A_SECOND: f32 = 1.5;
const STORY_HEIGHT: f32 = 190.0;

#[derive(Default)]
pub struct SoftLockView {
    /// Names the way that the rest is about.
    way: Option<egui::Id>,
    /// How far along it the walker is. With none, the map shows nothing of it.
    pub step: Option<f32>,
    is_playing: bool,
    /// The seconds until he goes on.
    rest: f32,
}

impl SoftLockView {
    /// The card for the left panel. Gives the cured level when the designer asks for it.
    pub fn show<'a, At: Hash + Debug, L>(
        &mut self,
        ui: &mut Ui,
        lock: &'a SoftLock<At, L>,
    ) -> Option<&'a L> {
        self.follow(lock);
        let text = |text: String, colour| RichText::new(unbroken(&text)).color(colour);
        card(ui, |ui| {
            ui.style_mut().wrap_mode = Some(egui::TextWrapMode::Wrap);
            ui.label(text("The player can get stuck".into(), theme::BAD).size(15.0));
            self.story(ui, lock);
            ui.label(text(format!("✖ {}", sentence(&lock.loss)), theme::BAD));
            ui.horizontal(|ui| self.controls(ui, lock));
            let Some(cure) = &lock.cure else {
                ui.weak("No cure in one change was found.");
                return None;
            };
            let button = egui::Button::new(text(format!("Cure: {}", cure.words), theme::GOOD));
            let button = ui.add(button.min_size(egui::vec2(ui.available_width(), 0.0)));
            let tooltip = "Make this change, after which no one can get stuck. Undo takes it back";
            let button = button.named("Cure").valued(&cure.words);
            (button.on_hover_text(tooltip).clicked()).then_some(&cure.level)
        })
    }

    /// Where the walker is, while the replay shows.
    pub fn place<'a, At, L>(&self, lock: &'a SoftLock<At, L>) -> Option<&'a At> {
        lock.way.get(self.step? as usize)
    }

    /// Starts afresh when the way is another.
    pub fn follow<At: Hash + Debug, L>(&mut self, lock: &SoftLock<At, L>) {
        let way = Some(egui::Id::new(&lock.way));
        if self.way != way {
            *self = Self {
                way,
                ..Self::default()
            };
        }
    }

    fn pause_at(&mut self, step: usize) {
        (self.step, self.is_playing) = (Some(step as f32), false);
    }

    fn story<At, L>(&mut self, ui: &mut Ui, lock: &SoftLock<At, L>) {
        let is_told = |step: usize| self.step.is_some_and(|now| now >= step as f32);
        let latest = lock.story.iter().rposition(|event| is_told(event.step));
        let list = egui::ScrollArea::vertical().id_salt("story");
        list.max_height(STORY_HEIGHT).show(ui, |ui| {
            ui.spacing_mut().item_spacing.y = 0.0;
            for (index, event) in lock.story.iter().enumerate() {
                let text = format!("{}. {}", index + 1, unbroken(&sentence(&event.words)));
                let row = ui.add(egui::Button::selectable(latest == Some(index), text).wrap());
                if self.is_playing && latest == Some(index) {
                    row.scroll_to_me(None);
                }
                if row.on_hover_text("Show this on the map").clicked() {
                    self.pause_at(event.step);
                }
            }
        });
    }

    fn controls<At, L>(&mut self, ui: &mut Ui, lock: &SoftLock<At, L>) {
        ui.spacing_mut().item_spacing.x = 3.0;
        ui.style_mut().wrap_mode = None;
        let last = lock.way.len().saturating_sub(1);
        let button = |ui: &mut Ui, text: &str, name: &str| {
            ui.button(text).named(name).on_hover_text(name).clicked()
        };
        let Some(mut step) = self.step.map(|step| step as usize) else {
            if button(ui, "⏵ Replay it on the map", "Replay or pause") {
                (self.step, self.is_playing) = (Some(0.0), true);
            }
            return;
        };
        let mut turns = lock.story.iter().map(|event| event.step);
        let symbol = if self.is_playing { "⏸" } else { "⏵" };
        if button(ui, symbol, "Replay or pause") {
            self.is_playing ^= true;
            self.step = Some(if step < last { step as f32 } else { 0.0 });
        }
        if button(ui, "⏮", "The turn before") {
            self.pause_at(turns.rfind(|&turn| turn < step).unwrap_or(0));
        }
        if button(ui, "⏭", "The next turn") {
            self.pause_at(turns.find(|&turn| turn > step).unwrap_or(last));
        }
        let slider = scrubber(ui, &mut step, last, 32.0).named("Replay state");
        let state = match step < last {
            true => format!("Move {step} of {last}"),
            false => "stuck".to_owned(),
        };
        if slider.valued(&state).on_hover_text(state).changed() {
            self.pause_at(step);
        }
        if button(ui, "⏹", "Hide the replay") {
            (self.step, self.is_playing) = (None, false);
        }
    }

    /// The replay stops in the trap, so that the window can rest.
    pub fn advance<At, L>(&mut self, ctx: &egui::Context, lock: &SoftLock<At, L>) {
        let (true, Some(step)) = (self.is_playing, self.step) else {
            return;
        };
        ctx.request_repaint();
        let seconds = ctx.input(|input| input.stable_dt).min(0.2);
        self.rest -= seconds;
        if self.rest > 0.0 {
            return;
        }
        let last = lock.way.len().saturating_sub(1) as f32;
        let next = step + seconds * FEWEST_STEPS_A_SECOND.max(last / SECONDS);
        let mut turns = lock.story.iter().map(|event| event.step as f32);
        let turn = turns.find(|&turn| step < turn && turn <= next);
        self.rest = turn.map_or(0.0, |_| REST.min(SECONDS / lock.story.len() as f32));
        let next = turn.unwrap_or(next).min(last);
        (self.step, self.is_playing) = (Some(next), next < last);
    }
}

/// `text`, with no line break inside a place such as (6, 7).
fn unbroken(text: &str) -> String {
    let mut parts = text.split(", ");
    let first = parts.next().unwrap_or_default().to_owned();
    parts.fold(first, |text, part| {
        let is_number = part.starts_with(|first: char| first.is_ascii_digit());
        text + if is_number { ",\u{a0}" } else { ", " } + part
    })
}
