//! Turning keys, clicks and drags into actions, and the arrows that turn the slices.

use bevy::math::Vec3;
use egui::{Align2, FontId, Key, Response, Sense, Vec2};

use super::state::{Action, Advice, Player};
use crate::{
    cube::{Cell, Move, Refusal, Turn},
    editor::{
        cube::{
            garden::Lens,
            keys::{digit_index, direction, pressed_keys},
            viewport::Viewport,
        },
        prelude::*,
    },
};

/// How far a slice is dragged before it turns, in points.
const PULL: f32 = 26.0;
const ARROW_RADIUS: f32 = 15.0;

pub fn keys(ctx: &egui::Context) -> Vec<Action> {
    let action = |key| match key {
        Key::Z | Key::Backspace => Some(Action::Undo),
        Key::R => Some(Action::Restart),
        Key::H => Some(Action::Hint),
        Key::Enter => Some(Action::Onward),
        _ => Some(Action::Play(match direction(key) {
            Some(way) => Move::Step(way),
            None => Move::Turn(*Turn::ALL.get(digit_index(key)?)?),
        })),
    };
    pressed_keys(ctx).into_iter().filter_map(action).collect()
}

/// A click walks, and a drag makes one turn, after which it `is_spent`.
pub fn pointer(viewport: &Viewport, is_spent: &mut bool) -> Option<Action> {
    let Some((cell, pull)) = viewport.pulled() else {
        *is_spent = false;
        let clicked = viewport.pointed().filter(|_| viewport.response.clicked());
        return clicked.map(Action::WalkTo);
    };
    let turns = pull.length() >= PULL && !std::mem::replace(is_spent, true);
    dragged(viewport.lens, cell, pull.normalized()).filter(|_| turns)
}

/// The turn that moves `cell` most nearly along `way`, or against it.
fn dragged(lens: Lens, cell: Cell, way: Vec2) -> Option<Action> {
    let agreement = |turn: Turn| {
        // On a side face, rolling a slice over the top is likelier meant than spinning the face.
        let spins = turn.carry(cell).face() == cell.face();
        lens.heading(turn, cell).dot(way) * if spins { 0.6 } else { 1.0 }
    };
    let turns = Turn::ALL.into_iter().filter(|turn| turn.moves(cell));
    let turn = turns.max_by(|&a, &b| agreement(a).abs().total_cmp(&agreement(b).abs()))?;
    Some(match agreement(turn) > 0.0 {
        true => Action::Play(Move::Turn(turn)),
        false => Action::TurnBack,
    })
}

/// A button past the far end of each slice, and the way that it points.
pub struct Arrows([(Turn, Response, Vec2); 6]);

impl Arrows {
    pub fn new(ui: &Ui, viewport: &Viewport) -> Self {
        Self(Turn::ALL.map(|turn| {
            let (along, across) = match turn.is_row() {
                true => (Vec3::X, Vec3::Z),
                false => (Vec3::NEG_Z, Vec3::X),
            };
            let middle = Vec3::Y * 1.5 + across * (f32::from(turn.line()) - 1.0);
            let at = |out: f32| viewport.lens.screen_from_world(middle + along * out);
            let rect = egui::Rect::from_center_size(at(2.75), Vec2::splat(2.0 * ARROW_RADIUS));
            let button = ui.interact(rect, ui.id().with(turn), Sense::CLICK);
            let button = button.named(format_args!("Turn {turn}"));
            let button = button.on_hover_text(format!("Turn {turn} (key {})", turn as u8 + 1));
            (turn, button, (at(2.75) - at(1.5)).normalized())
        }))
    }

    pub fn clicked(&self) -> Option<Action> {
        let (turn, ..) = self.0.iter().find(|(_, button, _)| button.clicked())?;
        Some(Action::Play(Move::Turn(*turn)))
    }

    pub fn pointed(&self) -> Option<Turn> {
        Some(self.0.iter().find(|(_, button, _)| button.hovered())?.0)
    }

    pub fn paint(&self, ui: &Ui, player: &Player) {
        let dim = |colour: egui::Color32| colour.gamma_multiply(0.5);
        for &(turn, ref button, way) in self.0.iter().filter(|_| !player.is_over()) {
            let refused = Advice::Refused(Refusal::OwnSlice(turn));
            let (fill, ink) = match player.advice {
                Some(Advice::Turn(advised, _)) if advised == turn => (theme::COOL, theme::INK),
                Some(advice) if advice == refused => (theme::BAD, theme::INK),
                _ if turn.moves(player.game.monk()) => (dim(theme::CARD), dim(theme::FAINT)),
                _ if button.hovered() => (theme::ACCENT, theme::INK),
                _ => (theme::CARD, theme::ACCENT),
            };
            let (painter, middle) = (ui.painter(), button.rect.center());
            painter.circle(middle, ARROW_RADIUS, fill, (1.0, ink));
            let tip = middle + way * 8.0;
            let barb = |side: f32| tip - way * 6.0 + way.rot90() * 6.0 * side;
            painter.line(vec![barb(-1.0), tip, barb(1.0)], (2.2, ink));
            painter.line_segment([middle - way * 8.0, tip], (2.2, ink));
            let (at, key) = (middle + way * (ARROW_RADIUS + 11.0), turn as u8 + 1);
            let font = FontId::proportional(12.0);
            painter.text(at, Align2::CENTER_CENTER, key, font, theme::FAINT);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{cube::Face, editor::cube::garden::Orbit};

    #[test]
    fn a_drag_up_a_side_face_rolls_that_slice_and_a_drag_down_is_refused() {
        let rect = egui::Rect::from_min_size(egui::Pos2::ZERO, Vec2::splat(600.0));
        let lens = Lens {
            orbit: Orbit::PLAYER,
            rect,
        };
        for (face, turn) in [(Face::Left, Turn::R1), (Face::Front, Turn::C1)] {
            let cell = Cell::new(face, 1, 1).unwrap();
            assert_eq!(
                dragged(lens, cell, Vec2::UP),
                Some(Action::Play(Move::Turn(turn)))
            );
            assert_eq!(dragged(lens, cell, Vec2::DOWN), Some(Action::TurnBack));
        }
    }
}
