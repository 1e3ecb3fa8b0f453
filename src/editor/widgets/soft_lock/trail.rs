//! Painting the way into a trap over a map.

use std::{fmt::Debug, hash::Hash};

use bevy_egui::egui::{Align2, FontId, Painter, Pos2, Stroke, vec2};

use super::card::SoftLockView;
use crate::{
    editor::{theme, widgets::frames::dashes},
    progress::SoftLock,
};

const BADGE_RADIUS: f32 = 8.0;

impl SoftLockView {
    /// Paints the replay, and moves it on. A place is drawn `radius` wide round its point
    /// `on_screen`. A move that `is_jump`, such as one by stairs, is dashed.
    pub fn paint<At: Hash + Debug, L>(
        &mut self,
        painter: &Painter,
        lock: &SoftLock<At, L>,
        radius: f32,
        on_screen: impl Fn(&At) -> Pos2,
        is_jump: impl Fn(&At, &At) -> bool,
    ) {
        self.follow(lock);
        self.advance(painter.ctx(), lock);
        let Some((step, here)) = self.step.zip(self.place(lock)) else {
            return;
        };
        let done = step as usize;
        let next = lock.way.get(done + 1);
        let walker = on_screen(here).lerp(on_screen(next.unwrap_or(here)), step.fract());
        let stroke = Stroke::new((radius / 3.0).clamp(2.5, 4.0), theme::WARNING);
        for (index, [from, to]) in lock.way.array_windows().enumerate().take(done + 1) {
            let ends = [
                on_screen(from),
                if index < done { on_screen(to) } else { walker },
            ];
            if is_jump(from, to) {
                dashes(painter, ends, Stroke::new(1.5, stroke.color));
            } else {
                painter.line_segment(ends, stroke);
            }
        }

        let is_trapped = next.is_none();
        let colour = if is_trapped { theme::BAD } else { theme::TEXT };
        painter.circle(walker, stroke.width + 3.0, colour, (2.0, theme::INK));
        for lost in lock.lost.iter().filter(|_| is_trapped) {
            cross_out(painter, on_screen(lost), radius.max(10.0));
        }
        let mut badges: Vec<Pos2> = Vec::new();
        let told = lock.story.iter().take_while(|event| event.step <= done);
        for (number, place) in (1..).zip(told.filter_map(|event| lock.way.get(event.step))) {
            let mut at = on_screen(place) + vec2(-0.7, 0.7) * (radius + BADGE_RADIUS / 2.0);
            // Several turns may be at one place.
            while (badges.iter()).any(|other| other.distance(at) < 1.5 * BADGE_RADIUS) {
                at.x += 2.0 * BADGE_RADIUS;
            }
            painter.circle(at, BADGE_RADIUS, theme::WARNING, (1.5, theme::INK));
            let font = FontId::proportional(12.0);
            painter.text(at, Align2::CENTER_CENTER, number, font, theme::INK);
            badges.push(at);
        }
    }
}

/// A ring with a slash, which leaves what is under it in view.
fn cross_out(painter: &Painter, centre: Pos2, radius: f32) {
    let radius = radius * 1.3;
    let slash = vec2(radius, -radius) * std::f32::consts::FRAC_1_SQRT_2;
    for stroke in [(5.0, theme::INK), (2.5, theme::BAD)] {
        painter.circle_stroke(centre, radius, stroke);
        painter.line_segment([centre - slash, centre + slash], stroke);
    }
}
