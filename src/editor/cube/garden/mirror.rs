//! The entities that mirror the scene, and the camera that renders them to a texture. It runs
//! only for a few frames after the scene has changed.

use std::sync::{
    Arc,
    atomic::{AtomicBool, Ordering},
};

use bevy::{
    camera::RenderTarget,
    core_pipeline::tonemapping::Tonemapping,
    ecs::system::SystemParam,
    light::{CascadeShadowConfigBuilder, DirectionalLightShadowMap, NotShadowCaster},
    platform::collections::HashMap,
    prelude::*,
    render::{
        Render, RenderApp, RenderSystems,
        render_resource::{Extent3d, PipelineCache, TextureFormat},
    },
    window::RequestRedraw,
};
use bevy_egui::{EguiTextureHandle, EguiUserTextures};

use super::{
    Garden, Request,
    clay::rgb,
    models::{DUSK, Finish, Model},
    orbit::field_of_view,
};

/// The frames that a change may take to reach the texture.
const SETTLING: u8 = 2;

pub(in crate::editor) fn plugin(app: &mut App) {
    let compiling = Compiling::default();
    let changed = resource_exists_and_changed::<Shown>;
    let systems = (
        take_request,
        set_up.run_if(resource_added::<Shown>),
        (aim_camera, place_models).run_if(changed),
        rest_when_settled,
    );
    app.init_resource::<Garden>()
        .insert_resource(DirectionalLightShadowMap { size: 1024 })
        .insert_resource(compiling.clone())
        .add_systems(Update, systems.chain());
    if let Some(render) = app.get_sub_app_mut(RenderApp) {
        let watch = watch_shaders.in_set(RenderSystems::Cleanup);
        render.insert_resource(compiling).add_systems(Render, watch);
    }
}

/// The latest request. It does not exist, and nothing else here does, until a cube is shown.
#[derive(Resource)]
struct Shown(Request);

#[derive(Component)]
struct GardenCamera {
    frames_left: u8,
}

/// Whether the renderer is waiting for shaders, and so leaves models out of the picture.
#[derive(Resource, Clone, Default)]
struct Compiling(Arc<AtomicBool>);

fn watch_shaders(compiling: Res<Compiling>, pipelines: Res<PipelineCache>) {
    let waiting = pipelines.waiting_pipelines().next().is_some();
    compiling.0.store(waiting, Ordering::Relaxed);
}

fn take_request(mut commands: Commands, garden: Res<Garden>, shown: Option<Res<Shown>>) {
    if let Some(request) = &garden.request
        && shown.is_none_or(|shown| shown.0 != *request)
    {
        commands.insert_resource(Shown(request.clone()));
    }
}

fn set_up(
    mut commands: Commands,
    mut garden: ResMut<Garden>,
    mut textures: ResMut<EguiUserTextures>,
    mut images: ResMut<Assets<Image>>,
) {
    let image = images.add(Image::new_target_texture(
        1,
        1,
        TextureFormat::Rgba8UnormSrgb,
        None,
    ));
    garden.picture = Some(textures.add_image(EguiTextureHandle::Strong(image.clone())));

    // The lights ride with the camera, so that no side of the cube is ever dark.
    let light = |color, illuminance, shadow_maps_enabled, from: Vec3| {
        let light = DirectionalLight {
            color,
            illuminance,
            shadow_maps_enabled,
            ..default()
        };
        (
            light,
            Transform::from_translation(from).looking_at(Vec3::ZERO, Vec3::Y),
        )
    };
    let shadows = CascadeShadowConfigBuilder {
        num_cascades: 1,
        minimum_distance: 13.0,
        maximum_distance: 21.0,
        ..default()
    };
    let sun = light(
        Color::srgb(1.0, 0.95, 0.85),
        2700.0,
        true,
        Vec3::new(-0.55, 0.5, 0.8),
    );
    let dusk = light(
        Color::srgb(0.92, 0.92, 1.0),
        1500.0,
        false,
        Vec3::new(0.75, -0.5, 0.6),
    );
    commands.spawn((
        GardenCamera {
            frames_left: SETTLING,
        },
        Camera3d::default(),
        Camera {
            order: -1,
            clear_color: ClearColorConfig::Custom(rgb(DUSK).into()),
            ..default()
        },
        RenderTarget::Image(image.into()),
        Tonemapping::None,
        AmbientLight {
            color: Color::srgb(0.85, 0.9, 1.0),
            brightness: 330.0,
            ..default()
        },
        children![(sun, shadows.build()), dusk],
    ));
}

fn aim_camera(
    shown: Res<Shown>,
    camera: Single<(
        &mut GardenCamera,
        &mut Transform,
        &mut Projection,
        &RenderTarget,
    )>,
    mut images: ResMut<Assets<Image>>,
) {
    let Request {
        scene,
        pixels: size,
    } = &shown.0;
    let (mut camera, mut transform, mut projection, target) = camera.into_inner();
    camera.frames_left = SETTLING;
    *transform = scene.camera().world_from_camera();
    *projection = Projection::Perspective(PerspectiveProjection {
        fov: field_of_view(size.as_vec2()),
        aspect_ratio: size.x as f32 / size.y as f32,
        ..default()
    });
    if let Some(handle) = target.as_image()
        && images
            .get(handle)
            .is_some_and(|image| image.size() != *size)
        && let Some(mut image) = images.get_mut(handle)
    {
        image.resize(Extent3d {
            width: size.x,
            height: size.y,
            ..default()
        });
    }
}

/// Makes each mesh and material when it is first needed.
#[derive(SystemParam)]
struct Workshop<'w, 's> {
    meshes: ResMut<'w, Assets<Mesh>>,
    materials: ResMut<'w, Assets<StandardMaterial>>,
    made_meshes: Local<'s, HashMap<Model, Handle<Mesh>>>,
    made_materials: Local<'s, HashMap<Finish, Handle<StandardMaterial>>>,
}

impl Workshop<'_, '_> {
    fn make(&mut self, model: Model) -> impl Bundle {
        let mesh = self
            .made_meshes
            .entry(model)
            .or_insert_with(|| self.meshes.add(model.mesh()));
        let finish = model.finish();
        let material = self.made_materials.entry(finish);
        let material = material.or_insert_with(|| self.materials.add(finish.material()));
        (
            Prop(model),
            Mesh3d(mesh.clone()),
            MeshMaterial3d(material.clone()),
        )
    }
}

#[derive(Component)]
struct Prop(Model);

/// Moves the props to where the scene wants them, makes any that are lacking, and hides the rest.
fn place_models(
    mut commands: Commands,
    mut workshop: Workshop,
    shown: Res<Shown>,
    mut props: Query<(&Prop, &mut Transform, &mut Visibility)>,
) {
    let mut wanted = shown.0.scene.arrange();
    for (Prop(model), mut transform, mut visibility) in &mut props {
        let Some(index) = wanted.iter().position(|(wanted, _)| wanted == model) else {
            visibility.set_if_neq(Visibility::Hidden);
            continue;
        };
        visibility.set_if_neq(Visibility::Visible);
        transform.set_if_neq(wanted.remove(index).1);
    }
    for (model, transform) in wanted {
        let mut prop = commands.spawn((workshop.make(model), transform));
        prop.insert_if(NotShadowCaster, || model.finish() != Finish::Lit);
    }
}

fn rest_when_settled(
    camera: Single<(&mut GardenCamera, &mut Camera)>,
    compiling: Res<Compiling>,
    mut redraw: MessageWriter<RequestRedraw>,
) {
    let (mut garden, mut camera) = camera.into_inner();
    let active = garden.frames_left > 0;
    if camera.is_active != active {
        camera.is_active = active;
    }
    if active {
        let compiling = compiling.0.load(Ordering::Relaxed);
        garden.frames_left = if compiling {
            SETTLING
        } else {
            garden.frames_left - 1
        };
        redraw.write(RequestRedraw);
    }
}
