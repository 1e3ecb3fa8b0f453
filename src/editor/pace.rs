//! Drawing a frame only when something has changed.

use std::time::Duration;

use bevy::{
    prelude::*,
    render::{Render, RenderApp, RenderSystems, render_resource::PipelineCache},
    winit::{EventLoopProxyWrapper, UpdateMode, WinitSettings, WinitUserEvent},
};
use bevy_egui::{EguiInput, EguiPreUpdateSet, egui};

pub(super) fn plugin(app: &mut App) {
    let at_rest = UpdateMode::reactive_low_power(Duration::from_secs(60));
    app.insert_resource(WinitSettings {
        focused_mode: at_rest,
        unfocused_mode: at_rest,
    });
    app.add_systems(
        PreUpdate,
        drop_repeated_modifiers
            .after(EguiPreUpdateSet::ProcessInput)
            .before(EguiPreUpdateSet::BeginPass),
    );

    let event_loop = (**app.world().resource::<EventLoopProxyWrapper>()).clone();
    let wake_while_compiling = move |pipelines: Res<PipelineCache>,
                                     mut was_waiting: Local<bool>| {
        let is_waiting = pipelines.waiting_pipelines().next().is_some();
        if std::mem::replace(&mut *was_waiting, is_waiting) || is_waiting {
            let _ = event_loop.send_event(WinitUserEvent::WakeUp);
        }
    };
    app.sub_app_mut(RenderApp)
        .add_systems(Render, wake_while_compiling.in_set(RenderSystems::Cleanup));
}

/// bevy_egui reports the modifier keys as changed in every frame, and egui repaints on any event.
pub(super) fn drop_repeated_modifiers(
    mut input: Single<&mut EguiInput>,
    mut held: Local<egui::Modifiers>,
) {
    input.events.retain(|event| match *event {
        egui::Event::ModifiersChanged(now) => std::mem::replace(&mut *held, now) != now,
        _ => true,
    });
}
