//! The places in the window. Each is a schedule, so a panel is an ordinary system.

use bevy::{
    ecs::{
        schedule::{ScheduleLabel, SingleThreadedExecutor},
        system::ScheduleSystem,
    },
    prelude::*,
};
use bevy_egui::egui::{Ui, UiBuilder};

#[derive(ScheduleLabel, Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Pane {
    MenuBar,
    /// The whole window under the menus, from which a panel may take a strip.
    Banner,
    /// On the right.
    Controls,
    /// On the left.
    Analysis,
    /// The space between those two, of which a second view may take one side.
    Beside,
    /// The rest of that space, from which panels take strips.
    Toolbars,
    /// What is left.
    Canvas,
    /// It runs last, so that any panel can have its say.
    StatusLine,
}

/// Where the systems of the running pane draw.
#[derive(Resource, Deref, DerefMut)]
pub struct PaneUi(Ui);

/// Hides the side panels while its document is shown.
#[derive(Component, Default)]
pub struct FillsWindow;

/// Runs the systems of `pane`, and lends them `ui`.
pub fn run(world: &mut World, ui: &mut Ui, pane: impl ScheduleLabel) {
    // A resource must own what it holds, so a blank takes the place of `ui` meanwhile.
    let blank = ui.new_child(UiBuilder::new());
    world.insert_resource(PaneUi(std::mem::replace(ui, blank)));
    // A pane with no panels has no schedule.
    let _ = world.try_run_schedule(pane);
    if let Some(PaneUi(lent)) = world.remove_resource() {
        *ui = lent;
    }
}

/// Lets an exclusive system draw in the running pane, and [`run`] panes of its own there.
pub fn draw(world: &mut World, contents: impl FnOnce(&mut Ui, &mut World)) {
    if let Some(mut ui) = world.remove_resource::<PaneUi>() {
        contents(&mut ui, world);
        world.insert_resource(ui);
    }
}

/// A panel's place in its pane: how many systems came before it.
#[derive(SystemSet, Clone, Copy, Debug, PartialEq, Eq, Hash)]
struct Position(usize);

pub trait AddPanel {
    /// Adds `systems` to `pane`, after the panels that it has so far.
    fn add_panel<M>(
        &mut self,
        pane: impl ScheduleLabel,
        systems: impl IntoScheduleConfigs<ScheduleSystem, M>,
    ) -> &mut Self;
}

impl AddPanel for App {
    fn add_panel<M>(
        &mut self,
        pane: impl ScheduleLabel,
        systems: impl IntoScheduleConfigs<ScheduleSystem, M>,
    ) -> &mut Self {
        let mut schedules = self.world_mut().resource_mut::<Schedules>();
        let schedule = schedules.entry(pane);
        let position = schedule.graph().systems.len();
        for earlier in 0..position {
            schedule.configure_sets(Position(earlier).before(Position(position)));
        }
        schedule
            .set_executor(SingleThreadedExecutor::new())
            .add_systems(systems.in_set(Position(position)));
        self
    }
}
