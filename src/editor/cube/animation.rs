//! Motions that wait their turn to be shown. The game never waits for them.

use std::collections::VecDeque;

use bevy_egui::egui;

use super::garden::{Motion, Scene, Tint};
use crate::cube::{Game, KARMA_NEEDED, Move};

/// A queue of scenes whose motions have yet to finish.
#[derive(Default)]
pub struct Animation(VecDeque<Scene>);

/// The scene of a game at rest.
pub fn still(game: &Game) -> Scene {
    let attack = game.attack();
    Scene {
        marks: Vec::from_iter(attack.iter().flatten().map(|&cell| (cell, Tint::Danger))),
        motion: attack.map(|path| (Motion::Attack(path), 1.0)),
        exit_lit: game.karma() >= KARMA_NEEDED,
        ..Scene::of(game.board)
    }
}

/// How `played` leads from `before` to `after`.
pub fn motion(before: &Game, played: Move, after: &Game) -> Motion {
    let (from, to) = (before.monk(), after.monk());
    played
        .turn()
        .map_or(Motion::Step { from, to }, Motion::Turn)
}

impl Animation {
    pub fn is_idle(&self) -> bool {
        self.0.is_empty()
    }

    pub fn clear(&mut self) {
        self.0.clear();
    }

    pub fn push(&mut self, mut before: Scene, motion: Motion) {
        before.motion = Some((motion, 0.0));
        self.0.push_back(before);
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
        let hurry = (self.0.len() as f32 / 3.0).max(1.0);
        let (motion, done) = self.0.front_mut()?.motion.as_mut()?;
        let seconds = match motion {
            Motion::Step { .. } => 0.16,
            Motion::Turn(_) | Motion::TurnBack(_) => 0.45,
            Motion::Pause => 0.7,
            Motion::Attack(path) => 0.3 + 0.2 * path.len() as f32,
        };
        // The frame that begins a motion may follow a long rest.
        let longest = if *done == 0.0 { 0.02 } else { 0.2 };
        *done += ctx.input(|input| input.unstable_dt).min(longest) * speed * hurry / seconds;
        ctx.request_repaint();
        if *done >= 1.0 {
            self.0.pop_front();
        }
        self.0.front().cloned()
    }
}
