//! Drawing a frame only when something has changed.

use std::{
    sync::{
        Arc,
        atomic::{AtomicBool, Ordering::Relaxed},
    },
    time::Duration,
};

use bevy::{
    asset::AssetEventSystems,
    prelude::*,
    render::{
        Render, RenderApp, RenderSystems,
        render_resource::{CachedPipeline, CachedPipelineState, PipelineCache, PipelineDescriptor},
    },
    shader::ShaderCacheError,
    winit::{EventLoopProxyWrapper, UpdateMode, WinitSettings, WinitUserEvent},
};
use bevy_egui::{EguiInput, EguiPostUpdateSet, EguiPreUpdateSet, egui};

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
            .before(super::clicks::hold_back),
    );
    upload_textures_at_once(app);

    let event_loop = (**app.world().resource::<EventLoopProxyWrapper>()).clone();
    let compiling = app.world_mut().get_resource_or_init::<Compiling>().clone();
    let wake_while_compiling = move |pipelines: Res<PipelineCache>| {
        let is_waiting = pipelines.pipelines().any(is_on_its_way);
        if compiling.0.swap(is_waiting, Relaxed) || is_waiting {
            let _ = event_loop.send_event(WinitUserEvent::WakeUp);
        }
    };
    app.sub_app_mut(RenderApp)
        .add_systems(Render, wake_while_compiling.in_set(RenderSystems::Cleanup));
}

/// Under OpenGL, Bevy queues a compute shader that it never loads.
fn is_on_its_way(pipeline: &CachedPipeline) -> bool {
    use {CachedPipelineState::*, ShaderCacheError::*};
    match pipeline.state {
        Creating(_) => true,
        Queued | Err(ShaderNotLoaded(_) | ShaderImportNotYetAvailable) => {
            matches!(
                pipeline.descriptor,
                PipelineDescriptor::RenderPipelineDescriptor(_)
            )
        }
        Ok(_) | Err(_) => false,
    }
}

/// Whether the renderer is waiting for shaders, and so leaves things out of the picture.
#[derive(Resource, Clone, Default)]
pub(super) struct Compiling(Arc<AtomicBool>);

impl Compiling {
    pub fn is_so(&self) -> bool {
        self.0.load(Relaxed)
    }
}

/// egui adds a letter to its font texture in the frame that first shows it. Unless Bevy hears of
/// that in the same frame, the letter is missing until the next, which a window at rest never draws.
fn upload_textures_at_once(app: &mut App) {
    let writes_textures = EguiPostUpdateSet::PostProcessOutput;
    app.configure_sets(PostUpdate, writes_textures.before(AssetEventSystems));
}

/// bevy_egui reports the modifier keys as changed in every frame, and egui repaints on any event.
fn drop_repeated_modifiers(mut input: Single<&mut EguiInput>, mut held: Local<egui::Modifiers>) {
    input.events.retain(|event| match *event {
        egui::Event::ModifiersChanged(now) => std::mem::replace(&mut *held, now) != now,
        _ => true,
    });
}

#[cfg(test)]
mod tests {
    use bevy::ecs::schedule::{LogLevel, ScheduleBuildSettings};

    use super::*;

    #[test]
    fn a_texture_from_egui_is_announced_in_the_frame_that_wrote_it() {
        let mut app = App::new();
        app.add_plugins((TaskPoolPlugin::default(), AssetPlugin::default()));
        let write = |mut images: ResMut<Assets<Image>>| _ = images.add(Image::default());
        app.init_asset::<Image>().add_systems(
            PostUpdate,
            write.in_set(EguiPostUpdateSet::PostProcessOutput),
        );
        upload_textures_at_once(&mut app);
        // The right order must not be luck.
        app.configure_schedules(ScheduleBuildSettings {
            ambiguity_detection: LogLevel::Error,
            ..default()
        });
        app.update();
        let events = app.world().resource::<Messages<AssetEvent<Image>>>();
        assert_eq!(events.len(), 1);
    }
}
