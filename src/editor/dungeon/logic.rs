//! The dungeon as a logic world: its report, and shuffling its keys.

use super::prelude::*;
use crate::{
    Level, Seed,
    dungeon::{Areas, Dungeon},
    editor::{
        job::Job,
        world::{controls::fill_settings, figures::Figures},
    },
    level::lowering::{Lowered, ShuffleError, shuffle_keys},
    logic::{FillSettings, Logic, measure::Complexity, search::Playthrough},
};

#[derive(Component, Default)]
struct Shuffle {
    fill: FillSettings,
    /// With the version that was shuffled.
    job: Job<(Version, Result<Dungeon, ShuffleError>)>,
}

type Report = Measured<Option<Figures>>;

pub fn plugin(app: &mut App) {
    app.register_required_components::<IsDungeon, Shuffle>()
        .register_required_components::<IsDungeon, Report>()
        .add_panel(Pane::Controls, controls.run_if(on_page(Page::Logic)))
        .add_panel(Pane::Analysis, report.run_if(on_page(Page::Logic)));
}

fn controls(
    mut ui: ResMut<PaneUi>,
    shown: Current<&Shown>,
    mut shuffle: Current<&mut Shuffle>,
    mut edits: Edits,
) {
    match shuffle.job.latest() {
        Some((version, Ok(mut new))) if version == shown.version => {
            new.redescribe(&shown.dungeon);
            edits.apply(Level::Dungeon(new));
        }
        Some((_, Err(error))) => edits.commands.trigger(Notice::error(error)),
        _ => {}
    }
    fill_settings(&mut ui, &mut shuffle.fill);
    ui.add_space(4.0);
    ui.horizontal_wrapped(|ui| {
        let is_ready = !shown.is_building && !shuffle.job.is_running();
        let tooltip = "Move each key that is not pinned to another room, and prove the level again";
        if widgets::button_if(ui, is_ready, "Shuffle the keys", tooltip) {
            let (dungeon, version, fill) = (shown.dungeon.clone(), shown.version, shuffle.fill);
            shuffle.job.start(ui.ctx(), move |worker| {
                let shuffled = shuffle_keys(&dungeon, &fill, Seed::fresh(), worker.cancel());
                Some((version, shuffled))
            });
        }
        let tooltip = "Its areas, doors and keys as a graph, in a new tab";
        if widgets::button(ui, "Open as a world", tooltip) {
            open_as_world(&shown.dungeon, &mut edits.commands);
        }
    });
    ui.weak("A door can carry a full rule, such as A and (B or C). Select it to set one.");
}

fn open_as_world(dungeon: &Dungeon, commands: &mut Commands) {
    let Lowered { world, caveats, .. } = Lowered::of(dungeon, &Areas::of(dungeon));
    (caveats.iter().take(3)).for_each(|caveat| commands.trigger(Notice::error(caveat)));
    match world.within_limits() {
        Ok(()) => _ = commands.spawn(Document::new(Level::World(world))),
        Err(error) => commands.trigger(Notice::error(error)),
    }
}

fn report(mut ui: ResMut<PaneUi>, shown: Current<&Shown>, mut report: Current<&mut Report>) {
    report.follow(&ui, &shown, |shown| measure(&shown.dungeon));
    match report.latest() {
        Some(Some(figures)) => figures.show(&mut ui),
        Some(None) => _ = ui.weak("There is no report until the faults above are put right."),
        None => widgets::heading(&mut ui, "Complexity"),
    }
}

fn measure(dungeon: &Dungeon) -> Option<Figures> {
    let world = Lowered::of(dungeon, &Areas::of(dungeon)).world;
    let logic = Logic::new(&world).ok()?;
    let played = Playthrough::of(&logic, &logic.placed);
    Some(Figures::of(&logic, &Complexity::of(&logic), &played))
}
