//! The window's pages, each a schedule, and what they have in common.

use bevy::ecs::{schedule::ScheduleLabel, system::ScheduleSystem};

use super::batch::Batch;
use crate::{Kind, editor::prelude::*, study::explore::Sample};

#[derive(ScheduleLabel, Component, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Page {
    #[default]
    Gallery,
    Range,
    Sweep,
    Target,
}

impl Page {
    /// `show` draws it, and each new batch gets a `new` component for it to remember things in.
    pub fn add<C: Component, M>(
        self,
        app: &mut App,
        new: fn(Kind) -> C,
        show: impl IntoScheduleConfigs<ScheduleSystem, M>,
    ) {
        let begin =
            move |_: On<Add, Batch>, batch: Single<(Entity, &Batch)>, mut commands: Commands| {
                commands
                    .entity(batch.0)
                    .insert(new(batch.1.generator.kind()));
            };
        app.add_observer(begin).add_panel(self, show);
    }
}

pub fn usual_axes(kind: Kind) -> [&'static str; 2] {
    match kind {
        Kind::Dungeon => ["tree_weight", "path_length"],
        Kind::Cube => ["par", "rating"],
        Kind::World => ["complexity", "interestingness"],
    }
}

/// A metric's or a setting's name as words.
pub fn words(name: &str) -> String {
    name.replace('_', " ")
}

/// As in "cycles 4".
pub fn figure(sample: &Sample, metric: &str) -> String {
    let found = sample.metrics.iter().find(|&(name, _)| name == metric);
    found.map_or(default(), |(name, value)| {
        format!("{} {value}", words(name))
    })
}

/// A drop-down list of `names`. Says whether the choice changed.
pub fn choose(ui: &mut Ui, label: &str, chosen: &mut &'static str, names: &[&'static str]) -> bool {
    let before = *chosen;
    let list = egui::ComboBox::from_id_salt(label).selected_text(words(chosen));
    let shown = list.width(170.0).height(420.0).show_ui(ui, |ui| {
        for &name in names {
            ui.selectable_value(chosen, name, words(name));
        }
    });
    shown.response.named(label);
    *chosen != before
}
