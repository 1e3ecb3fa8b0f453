//! The order of a frame of the interface.

use bevy::{
    ecs::{schedule::SingleThreadedExecutor, system::ScheduleSystem},
    prelude::*,
};
use bevy_egui::{EguiPrimaryContextPass, egui};

#[derive(SystemSet, Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Phase {
    /// Shortcuts and window events become commands.
    Input,
    /// Commands are carried out.
    Commands,
    /// Finished work is taken in, and changes to documents are noticed.
    Update,
    /// The menus, the panels and the level are drawn.
    Panels,
    /// Dialogs are drawn over the rest.
    Windows,
    /// What the frame changed is recorded.
    Record,
}

/// The window's egui context.
#[derive(Resource, Deref)]
pub struct UiContext(pub egui::Context);

/// Asks for another frame. The window draws none unless something does.
pub fn repaint(ctx: Res<UiContext>) {
    ctx.request_repaint();
}

pub fn plugin(app: &mut App) {
    use Phase::*;
    app.edit_schedule(EguiPrimaryContextPass, |schedule| {
        schedule
            .set_executor(SingleThreadedExecutor::new())
            .configure_sets((Input, Commands, Update, Panels, Windows, Record).chain());
    });
}

pub trait AddToPhase {
    fn add_to<M>(
        &mut self,
        phase: Phase,
        systems: impl IntoScheduleConfigs<ScheduleSystem, M>,
    ) -> &mut Self;
}

impl AddToPhase for App {
    fn add_to<M>(
        &mut self,
        phase: Phase,
        systems: impl IntoScheduleConfigs<ScheduleSystem, M>,
    ) -> &mut Self {
        self.add_systems(EguiPrimaryContextPass, systems.in_set(phase))
    }
}
