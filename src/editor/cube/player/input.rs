//! Turning keys, clicks and drags into actions, and the arrows that turn the slices.

use bevy::math::Vec3;
use bevy_egui::egui::{self, Align2, FontId, Key, Response, Sense, Stroke, Ui, Vec2};

use super::{Action, Notice, Player};
use crate::{
    cube::{Cell, Move, Refusal, Turn},
    editor::{
        cube::{
            garden::Lens,
            keys::{direction, pressed_keys},
            viewport::Viewport,
        },
        landmarks::Landmark,
        theme,
        view::Cx,
    },
};

const TURN_KEYS: [Key; 6] = [
    Key::Num1,
    Key::Num2,
    Key::Num3,
    Key::Num4,
    Key::Num5,
    Key::Num6,
];
/// How far a slice is dragged before it turns, in points.
const PULL: f32 = 26.0;
const ARROW_RADIUS: f32 = 15.0;

pub(super) fn keys(cx: &Cx) -> Vec<Action> {
    let action = |key| match key {
        Key::Z | Key::Backspace => Some(Action::Undo),
        Key::R => Some(Action::Restart),
        Key::H => Some(Action::Hint),
        Key::Enter => Some(Action::Onward),
        _ => {
            let turn = TURN_KEYS.iter().position(|&known| known == key);
            let turn = turn.map(|index| Move::Turn(Turn::ALL[index]));
            turn.or(direction(key).map(Move::Step)).map(Action::Play)
        }
    };
    let keys = pressed_keys(&cx.ctx)
        .into_iter()
        .filter(|_| cx.has_keyboard());
    keys.filter_map(action).collect()
}

impl Player {
    pub(super) fn pointer_action(&mut self, viewport: &Viewport) -> Option<Action> {
        let Some((cell, pull)) = viewport.pulled() else {
            self.is_drag_spent = false;
            return viewport
                .pointed()
                .filter(|_| viewport.response.clicked())
                .map(Action::WalkTo);
        };
        if self.is_drag_spent || pull.length() < PULL {
            return None;
        }
        self.is_drag_spent = true;
        dragged(viewport.lens, cell, pull.normalized())
    }
}

/// The turn that moves `cell` most nearly along `way`, or against it.
fn dragged(lens: Lens, cell: Cell, way: Vec2) -> Option<Action> {
    let agreement = |turn: Turn| {
        // On a side face, rolling a slice over the top is likelier meant than spinning the face.
        let weight = if turn.carry(cell).face() == cell.face() {
            0.6
        } else {
            1.0
        };
        lens.heading(turn, cell).dot(way) * weight
    };
    let turns = Turn::ALL.into_iter().filter(|turn| turn.moves(cell));
    let turn = turns.max_by(|&a, &b| agreement(a).abs().total_cmp(&agreement(b).abs()))?;
    Some(if agreement(turn) > 0.0 {
        Action::Play(Move::Turn(turn))
    } else {
        Action::Unturn
    })
}

/// A button past the far end of each slice, and the way that it points.
pub(super) struct Arrows([(Turn, Response, Vec2); 6]);

impl Arrows {
    pub fn new(ui: &Ui, viewport: &Viewport) -> Self {
        Self(Turn::ALL.map(|turn| {
            let (along, across) = if turn.is_row() {
                (Vec3::X, Vec3::Z)
            } else {
                (Vec3::NEG_Z, Vec3::X)
            };
            let middle = Vec3::Y * 1.5 + across * (f32::from(turn.line()) - 1.0);
            let [near, far] =
                [1.5, 2.75].map(|out| viewport.lens.screen_from_world(middle + along * out));
            let rect = egui::Rect::from_center_size(far, Vec2::splat(2.0 * ARROW_RADIUS));
            let button = ui
                .interact(rect, ui.id().with(turn), Sense::CLICK)
                .landmark(turn);
            let tooltip = format!("Turn {turn} (key {})", turn as u8 + 1);
            (
                turn,
                button.on_hover_text(tooltip),
                (far - near).normalized(),
            )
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
        for &(turn, ref button, way) in self.0.iter().filter(|_| !player.is_over()) {
            let (fill, ink) = match player.notice {
                Some(Notice::Turn(advised, _)) if advised == turn => (theme::COOL, theme::INK),
                Some(Notice::Refused(why)) if why == Refusal::OwnSlice(turn) => {
                    (theme::BAD, theme::INK)
                }
                _ if turn.moves(player.game.monk()) => (
                    theme::CARD.gamma_multiply(0.5),
                    theme::FAINT.gamma_multiply(0.5),
                ),
                _ if button.hovered() => (theme::ACCENT, theme::INK),
                _ => (theme::CARD, theme::ACCENT),
            };
            let (painter, middle) = (ui.painter(), button.rect.center());
            painter.circle(middle, ARROW_RADIUS, fill, (1.0, ink));
            let (tip, stroke) = (middle + way * 8.0, Stroke::new(2.2, ink));
            let barb = |side: f32| tip - way * 6.0 + way.rot90() * 6.0 * side;
            painter.line(vec![barb(-1.0), tip, barb(1.0)], stroke);
            painter.line_segment([middle - way * 8.0, tip], stroke);
            let label = middle + way * (ARROW_RADIUS + 11.0);
            painter.text(
                label,
                Align2::CENTER_CENTER,
                turn as u8 + 1,
                FontId::proportional(12.0),
                theme::FAINT,
            );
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
            assert_eq!(dragged(lens, cell, Vec2::DOWN), Some(Action::Unturn));
        }
    }
}
