//! Choosing the graphics driver: the system's best, or else OpenGL.

use std::sync::Arc;

use bevy::{
    prelude::*,
    render::{
        RenderPlugin,
        renderer::{RenderAdapter, RenderAdapterInfo, RenderInstance, RenderQueue, WgpuWrapper},
        settings::RenderCreation,
    },
    tasks::block_on,
    winit::DisplayHandleWrapper,
};
use wgpu::{Backends, Instance, InstanceDescriptor};

/// It takes the place of Bevy's `RenderPlugin`, and adds that.
pub(super) fn plugin(app: &mut App) {
    let mut render = RenderPlugin::default();
    if !has_better_driver()
        && let Some(open_gl) = block_on(open_gl(app.world().resource()))
    {
        render.render_creation = open_gl;
        // One thread at a time can talk to OpenGL.
        render.synchronous_pipeline_compilation = true;
    }
    app.add_plugins(render);
}

fn has_better_driver() -> bool {
    let backends = Backends::PRIMARY.with_env() - Backends::GL;
    let instance = Instance::new(InstanceDescriptor {
        backends,
        ..InstanceDescriptor::new_without_display_handle()
    });
    !block_on(instance.enumerate_adapters(backends)).is_empty()
}

/// Bevy would open it without naming the display, and it could then draw to no window.
async fn open_gl(display: &DisplayHandleWrapper) -> Option<RenderCreation> {
    let instance = Instance::new(InstanceDescriptor {
        backends: Backends::GL,
        ..InstanceDescriptor::new_with_display_handle(Box::new(display.0.clone()))
    });
    let adapter = instance.request_adapter(&default()).await.ok()?;
    // Bevy's compute shaders ask more than OpenGL gives, and these limits turn them off.
    let limits = wgpu::Limits::downlevel_webgl2_defaults().using_resolution(adapter.limits());
    let wanted = wgpu::DeviceDescriptor {
        required_limits: limits,
        ..default()
    };
    let (device, queue) = adapter.request_device(&wanted).await.ok()?;
    Some(RenderCreation::manual(
        device.into(),
        RenderQueue(Arc::new(WgpuWrapper::new(queue))),
        RenderAdapterInfo(WgpuWrapper::new(adapter.get_info())),
        RenderAdapter(Arc::new(WgpuWrapper::new(adapter))),
        RenderInstance(Arc::new(WgpuWrapper::new(instance))),
    ))
}
