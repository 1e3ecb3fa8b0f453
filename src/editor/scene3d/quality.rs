//! Drawing more cheaply where there is no graphics card.

use bevy::{
    light::cluster::GlobalClusterSettings, prelude::*, render::renderer::RenderAdapterInfo,
};
use bevy_egui::render::EGUI_SHADER_HANDLE;

use crate::editor::host;

pub fn plugin(app: &mut App) {
    app.insert_resource(Quality::Full).add_systems(
        PreStartup,
        choose.run_if(resource_exists::<RenderAdapterInfo>),
    );
}

#[derive(Resource, Clone, Copy, Debug, PartialEq, Eq)]
pub enum Quality {
    Full,
    /// No shadows and no multisampling, which Bevy cannot give under OpenGL, and simple shaders.
    Plain,
    /// The same, with fewer pixels while anything moves.
    Cheap,
}

fn choose(
    adapter: Res<RenderAdapterInfo>,
    mut quality: ResMut<Quality>,
    mut shaders: ResMut<Assets<Shader>>,
    mut clusters: ResMut<GlobalClusterSettings>,
) -> Result {
    // There are no point lights to sort.
    clusters.gpu_clustering = None;
    let is_cheap = match host::setting("quality").as_deref() {
        Some("full") => false,
        Some("cheap") => true,
        _ => adapter.device_type == wgpu::DeviceType::Cpu,
    };
    if adapter.backend == wgpu::Backend::Gl {
        *quality = Quality::Plain;
    }
    if is_cheap {
        *quality = Quality::Cheap;
        let shader = Shader::from_wgsl(include_str!("cheap_egui.wgsl"), "cheap_egui.wgsl");
        shaders.insert(&EGUI_SHADER_HANDLE, shader)?;
    }
    Ok(())
}
