//! Motions that wait their turn to be shown. The game never waits for them.

use std::collections::VecDeque;

use bevy_egui::egui;

use super::garden::{Motion, Scene, Tint};
use crate::cube::{Game, KARMA_NEEDED, Move};

/// A queue of short animations.
#[derive(Default)]
pub struct Reel {
    /// Each is a scene whose motion has yet to finish.
    clips: VecDeque<Scene>,
}

/// The scene of a game at rest.
pub fn still(game: &Game) -> Scene {
    let attack = game.attack();
    Scene {
        marks: attack
            .iter()
            .flatten()
            .map(|&cell| (cell, Tint::Danger))
            .collect(),
        motion: attack.map(|path| (Motion::Attack(path), 1.0)),
        exit_lit: game.karma() >= KARMA_NEEDED,
        ..Scene::of(game.board)
    }
}

/// How `played` leads from `before` to `after`.
pub fn motion(before: &Game, played: Move, after: &Game) -> Motion {
    match played {
        Move::Step(_) => Motion::Step {
            from: before.monk(),
            to: after.monk(),
        },
        Move::Turn(turn) => Motion::Turn(turn),
    }
}

impl Reel {
    pub fn is_idle(&self) -> bool {
        self.clips.is_empty()
    }

    pub fn clear(&mut self) {
        self.clips.clear();
    }

    pub fn push(&mut self, before: Scene, motion: Motion) {
        self.clips.push_back(Scene {
            motion: Some((motion, 0.0)),
            ..before
        });
    }

    /// Queues the move that led from `before` to `after`, and the attack if it was fatal.
    pub fn push_move(&mut self, before: &Game, played: Move, after: &Game) {
        self.push(still(before), motion(before, played, after));
        if let Some(path) = after.attack() {
            self.push(still(after), Motion::Attack(path));
        }
    }

    /// This frame's scene, while anything is moving. A long queue hurries.
    pub fn advance(&mut self, ctx: &egui::Context, speed: f32) -> Option<Scene> {
        let hurry = (self.clips.len() as f32 / 3.0).max(1.0);
        let (motion, done) = self.clips.front_mut()?.motion.as_mut()?;
        // The frame that begins a motion may follow a long rest.
        let elapsed =
            ctx.input(|input| input.unstable_dt)
                .min(if *done == 0.0 { 0.02 } else { 0.2 });
        *done += elapsed * speed * hurry / seconds(motion);
        ctx.request_repaint();
        if *done >= 1.0 {
            self.clips.pop_front();
        }
        self.clips.front().cloned()
    }
}

fn seconds(motion: &Motion) -> f32 {
    match motion {
        Motion::Step { .. } => 0.16,
        Motion::Turn(_) | Motion::TurnBack(_) => 0.45,
        Motion::Pause => 0.7,
        Motion::Attack(path) => 0.3 + 0.2 * path.len() as f32,
    }
}
