//! What the builder needs to know of a dungeon.

use std::sync::Arc;

use crate::{
    Level,
    dungeon::edit::Tally,
    editor::{
        builder::{self, Build, Editable},
        prelude::*,
    },
    game::{DungeonSettings, builder::Builder, job::Waker, settings::Report},
    level::pipeline::Stage,
};

pub fn plugin(app: &mut App) {
    app.add_plugins(builder::follow::<IsDungeon, DungeonSettings>);
}

impl Editable for DungeonSettings {
    fn reset_to(&mut self, level: &Level) {
        if let Level::Dungeon(dungeon) = level {
            *self = Self::of(dungeon);
        }
    }

    fn question(&self, level: &Level) -> Option<String> {
        let Level::Dungeon(dungeon) = level else {
            return None;
        };
        let from = (self.first_changed(dungeon)).filter(|_| dungeon.has_hand_work())?;
        let mut question = "This level has hand work that is not pinned. Rebuilding drops what \
            belongs to the changed stage and those after it, and keeps all that is pinned. \
            Undo brings it back."
            .to_owned();
        let at_risk = Tally::of_hand_work(dungeon);
        if from == Stage::Layout && !at_risk.is_empty() {
            question += &format!("\n\nA new layout drops {at_risk}.");
        }
        Some(question)
    }

    fn take(report: Report, build: &mut Build) {
        match report {
            Report::Began(from) if from <= Stage::Locks => build.generations = Arc::default(),
            Report::Began(_) => {}
            Report::Layout(dungeon) => build.show_preview(dungeon.into()),
            Report::Generation(next) => Arc::make_mut(&mut build.generations).push(next),
        }
    }

    /// To plot the search for locks.
    fn replay(&self, level: &Level, builder: &mut Builder<Self>, waker: &Waker) {
        if let Level::Dungeon(dungeon) = level
            && !dungeon.has_hand_work()
        {
            let (settings, base) = (self.clone(), dungeon.clone());
            builder.start(waker, move |cancel, report| {
                (settings.rerun(Some(&base), Stage::Layout, cancel, report)).map(Level::Dungeon)
            });
        }
    }
}
