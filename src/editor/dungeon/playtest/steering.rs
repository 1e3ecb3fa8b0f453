//! Turning keys and clicks into moves.

use std::collections::VecDeque;

use bevy_egui::egui::{self, Key};

use super::run::Move;
use crate::{
    Direction, Pos,
    editor::{
        cube::keys::{direction, pressed_keys},
        keyboard::keyboard_is_free,
    },
};

/// How long a key is held before the hero keeps walking, in seconds.
const HOLD: f64 = 0.2;

#[derive(Default)]
pub struct Steering {
    /// The rest of the way to a clicked tile.
    plan: VecDeque<Pos>,
    held: Option<Key>,
    /// When the next step of the plan or of the held key is due.
    due: Option<f64>,
}

impl Steering {
    pub fn follow(&mut self, plan: Vec<Pos>) {
        *self = Self {
            plan: plan.into(),
            ..Self::default()
        };
    }

    /// The moves to make in this frame. The key for up walks `up`. A held key takes a step in so
    /// many `seconds`, and a clicked way takes two.
    pub fn moves(&mut self, ctx: &egui::Context, up: Direction, seconds: f64) -> Vec<Move> {
        let direction = |key| Some(Direction::ALL[(direction(key)? as usize + up as usize) % 4]);
        let (now, mut moves) = (ctx.input(|input| input.time), Vec::new());
        for key in pressed_keys(ctx)
            .into_iter()
            .filter(|_| keyboard_is_free(ctx))
        {
            if let Some(direction) = direction(key) {
                moves.push(Move::Step(direction));
                *self = Self {
                    held: Some(key),
                    due: Some(now + HOLD),
                    ..Self::default()
                };
            } else if matches!(key, Key::Space | Key::Enter) {
                moves.push(Move::Stairs);
                *self = Self::default();
            }
        }
        self.held = (self.held).filter(|&key| ctx.input(|input| input.key_down(key)));
        if self.held.is_some() || !self.plan.is_empty() {
            ctx.request_repaint();
        }
        let due = self.due.get_or_insert(now);
        if self.held.is_some() && *due <= now {
            moves.extend(self.held.and_then(direction).map(Move::Step));
            *due = now + seconds;
        }
        while *due <= now && !self.plan.is_empty() {
            moves.extend(self.plan.pop_front().map(Move::To));
            *due += seconds / 2.0;
        }
        moves
    }
}
