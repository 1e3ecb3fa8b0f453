//! The dungeon as a logic world: its report, and shuffling its keys.

use bevy_egui::egui::{self, Ui};

use super::{Shown, Version};
use crate::{
    Level, Seed,
    dungeon::{Areas, Dungeon},
    editor::{
        job::{Derived, Job},
        landmarks::Landmark,
        view::{Cx, Request},
        widgets,
        world::{controls::fill_settings, figures::Figures},
    },
    level::lowering::{Lowered, ShuffleError, shuffle_keys},
    logic::{FillSettings, Logic, Unsound, measure::Complexity, search::Playthrough},
};

#[derive(Default)]
pub(super) struct LogicPanel {
    fill: FillSettings,
    /// With the version that was shuffled.
    shuffle: Job<(Version, Result<Dungeon, ShuffleError>)>,
    figures: Derived<Version, Result<Figures, Unsound>>,
}

impl LogicPanel {
    pub fn controls(&mut self, ui: &mut Ui, shown: &Shown, cx: &mut Cx) {
        match self.shuffle.latest() {
            Some((version, Ok(shuffled))) if version == shown.version => {
                _ = cx.edit(Level::Dungeon(shuffled))
            }
            Some((_, Err(error))) => cx.outbox.error(error),
            _ => {}
        }
        fill_settings(ui, &mut self.fill);
        ui.add_space(4.0);
        ui.horizontal_wrapped(|ui| {
            let is_ready = !shown.is_building && !self.shuffle.is_running();
            let shuffle = ui.add_enabled(is_ready, egui::Button::new("Shuffle the keys"));
            let tooltip =
                "Move each key that is not pinned to another room, and prove the level again";
            if shuffle
                .on_hover_text(tooltip)
                .landmark("Shuffle the keys")
                .clicked()
            {
                let (dungeon, version, fill) = (shown.dungeon.clone(), shown.version, self.fill);
                self.shuffle.start(&cx.ctx, move |worker| {
                    Some((
                        version,
                        shuffle_keys(&dungeon, &fill, Seed::fresh(), worker.cancel()),
                    ))
                });
            }
            let open = ui
                .button("Open as a world")
                .on_hover_text("Its areas, doors and keys as a graph, in a new tab");
            if open.landmark("Open as a world").clicked() {
                let Lowered { world, caveats, .. } = lowered(&shown.dungeon);
                (caveats.iter().take(3)).for_each(|caveat| cx.outbox.error(caveat));
                match world.within_limits() {
                    Ok(()) => cx.request(Request::Open(Box::new(Level::World(world)))),
                    Err(error) => cx.outbox.error(error),
                }
            }
        });
        ui.weak("A door can carry a full rule, such as A and (B or C). Select it to set one.");
    }

    pub fn analysis(&mut self, ui: &mut Ui, shown: &Shown, cx: &mut Cx) {
        if !shown.is_building {
            self.figures.update(&cx.ctx, shown.version, || {
                let dungeon = shown.dungeon.clone();
                move |_: &_| Some(measure(&dungeon))
            });
        }
        match self.figures.value() {
            Some(Ok(figures)) => figures.show(ui),
            Some(Err(_)) => _ = ui.weak("There is no report until the faults above are put right."),
            None => widgets::heading(ui, "Complexity"),
        }
    }
}

fn lowered(dungeon: &Dungeon) -> Lowered {
    Lowered::of(dungeon, &Areas::of(dungeon))
}

fn measure(dungeon: &Dungeon) -> Result<Figures, Unsound> {
    let world = lowered(dungeon).world;
    let logic = Logic::new(&world)?;
    Ok(Figures::of(
        &logic,
        &Complexity::of(&logic),
        &Playthrough::of(&logic, &logic.placed),
    ))
}
