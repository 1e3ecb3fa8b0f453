//! Playing the world by hand, with a notice once it can no longer be won, and hints.

mod journal;
mod surroundings;

use std::sync::Arc;

use bevy_egui::egui;

use super::{Analysis, Part};
use crate::{
    editor::job::Derived,
    logic::{Logic, World, play::Play},
};

pub(super) struct Playtest {
    analysis: Arc<Analysis>,
    pub play: Play,
    /// The game before the last thing that the player did.
    before: Option<Play>,
    /// Counts what he has done, so that advice follows it.
    turn: u64,
    wants_hints: bool,
    advice: Derived<(u64, bool), Advice>,
}

/// What a search says of the game as it stands.
#[derive(Default)]
struct Advice {
    /// Unless the search reached its limit.
    is_stuck: Option<bool>,
    /// The regions of a way to win, this one first, if hints are wanted.
    way: Vec<usize>,
}

impl Playtest {
    pub fn new(analysis: Arc<Analysis>) -> Result<Self, String> {
        let logic =
            Logic::new(&analysis.world).map_err(|fault| format!("It cannot be played: {fault}"))?;
        if !analysis.is_playable {
            return Err("Place its items first: Shuffle, on the Fill page, does that.".to_owned());
        }
        Ok(Self {
            play: Play::new(&logic),
            analysis,
            before: None,
            turn: 0,
            wants_hints: false,
            advice: Derived::default(),
        })
    }

    pub fn update(&mut self, window: &egui::Context) {
        let (play, wants_hints) = (&self.play, self.wants_hints);
        self.advice.update(window, (self.turn, wants_hints), || {
            let play = play.clone();
            move |_: &_| {
                let way = wants_hints.then(|| play.hint()).flatten();
                Some(Advice {
                    is_stuck: play.is_stuck(),
                    way: way.unwrap_or_default(),
                })
            }
        });
    }

    /// The next regions that a hint leads through, this one first.
    pub fn hinted(&self) -> &[usize] {
        let way = self.advice.value().map_or(&[][..], |advice| &advice.way);
        let is_current = self.wants_hints && way.first() == Some(&self.play.region);
        if is_current {
            &way[..way.len().min(2)]
        } else {
            &[]
        }
    }

    /// Walks to a region, or to a location and checks it.
    pub fn click(&mut self, part: Part) {
        self.act(|play, world| match part {
            Part::Region(region) => play.travel(world, region),
            Part::Location(spot) => {
                play.travel(world, spot.region);
                play.check(world, spot);
            }
            Part::Exit(exit) => {
                let mut ways = [exit].into_iter().chain(world.way_back(exit));
                if let Some(way) = ways.find(|way| way.region == play.region) {
                    play.take_exit(world, way.index);
                }
            }
        });
    }

    fn act(&mut self, action: impl FnOnce(&mut Play, &World)) {
        let before = self.play.clone();
        action(&mut self.play, &self.analysis.world);
        let progress = |play: &Play| (play.steps, play.checked.len());
        if progress(&before) != progress(&self.play) {
            self.before = Some(before);
            self.turn += 1;
        }
    }

    fn take_back(&mut self) {
        if let Some(before) = self.before.take() {
            self.play = before;
            self.turn += 1;
        }
    }

    fn start_again(&mut self) {
        self.act(|play, world| {
            if let Ok(logic) = Logic::new(world) {
                *play = Play::new(&logic);
            }
        });
    }
}
