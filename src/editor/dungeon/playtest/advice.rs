//! Whether the player is stuck, and his hint. Both are worked out in the background.

use bevy_egui::egui;

use super::run::Run;
use crate::{
    Pos,
    editor::job::{Job, Worker},
};

#[derive(Default)]
pub struct Advice {
    /// The number of turns after which he was first found stuck.
    pub stuck_after: Option<usize>,
    /// The rest of the way that he was shown, from where he stands.
    pub hint: Vec<Pos>,
    /// The number of turns that the last proof began from.
    judged: Option<usize>,
    proof: Job<Option<usize>>,
    search: Job<Option<Vec<Pos>>>,
}

impl Advice {
    /// Says whether a hint was asked for, and none was found.
    pub fn update(&mut self, ctx: &egui::Context, run: &Run) -> bool {
        let (play, turns) = (&run.play, run.turns());
        if let Some(stuck_after) = self.proof.latest() {
            self.stuck_after = stuck_after;
        }
        // Finding a secret may free him, so each turn is judged anew.
        if !self.proof.is_running() && self.judged.replace(turns) != Some(turns) {
            let (play, since) = (play.clone(), self.stuck_after.unwrap_or(turns));
            let prove = move |_: &Worker<_>| Some((play.is_stuck() == Some(true)).then_some(since));
            self.proof.start(ctx, prove);
        }
        let found = self.search.latest();
        if let Some(Some(way)) = &found {
            // Only as far as the next thing to pick up.
            let is_pickup = |&pos: &Pos| pos != play.pos && play.dungeon().item_at(pos).is_some();
            let end = way
                .iter()
                .position(is_pickup)
                .map_or(way.len(), |at| at + 1);
            self.hint = way[..end].to_vec();
        }
        if let Some(walked) = self.hint.iter().position(|&pos| pos == play.pos) {
            self.hint.drain(..walked);
        }
        if self.hint == [play.pos] {
            self.hint.clear();
        }
        found == Some(None)
    }

    pub fn ask_for_hint(&mut self, ctx: &egui::Context, run: &Run) {
        let play = run.play.clone();
        (self.search).start(ctx, move |_: &Worker<_>| Some(play.hint()));
    }
}
