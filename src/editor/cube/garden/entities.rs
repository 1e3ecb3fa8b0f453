//! The entities that show the scene: its models and its lights.

use bevy::{
    light::{CascadeShadowConfigBuilder, DirectionalLightShadowMap, NotShadowCaster},
    platform::collections::HashMap,
    prelude::*,
};
use bevy_egui::egui;

use super::{
    models::{Finish, Model},
    scene::Scene,
};
use crate::{
    editor::scene3d::{
        orbit::Lens,
        quality::Quality,
        viewport::{ArrangeScenes, Picture, Scene3d, Viewport},
    },
    game::meshes::material::{Torchlit, bevy_mesh},
};

pub fn plugin(app: &mut App) {
    let ambient = GlobalAmbientLight {
        color: Color::srgb(0.85, 0.9, 1.0),
        brightness: 330.0,
        ..default()
    };
    app.init_resource::<Garden>()
        .insert_resource(DirectionalLightShadowMap { size: 1024 })
        .insert_resource(ambient)
        .add_systems(Startup, spawn_lights)
        .add_systems(PostUpdate, arrange.in_set(ArrangeScenes));
}

/// Where a panel shows a cube.
#[derive(Resource, Default)]
pub struct Garden {
    wanted: Option<(Scene, egui::Rect)>,
    picture: Picture,
}

impl Garden {
    /// Paints `scene` over `rect`.
    pub fn show(&mut self, ui: &egui::Ui, rect: egui::Rect, scene: Scene) {
        self.wanted = Some((scene, rect));
        self.picture.paint(ui, rect);
    }
}

/// The lights ride with the camera, so that no side of the cube is ever dark.
#[derive(Component)]
#[require(Transform, Visibility)]
struct Lights;

fn spawn_lights(quality: Res<Quality>, mut commands: Commands) {
    let light = |color, illuminance, shadow_maps_enabled, from| {
        let light = DirectionalLight {
            color,
            illuminance,
            shadow_maps_enabled,
            ..default()
        };
        (
            light,
            Transform::default().looking_to(-Vec3::from(from), Vec3::Y),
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
        [-0.55, 0.5, 0.8],
    );
    let dusk = light(
        Color::srgb(0.92, 0.92, 1.0),
        1500.0,
        false,
        [0.75, -0.5, 0.6],
    );
    let root = commands.spawn(Scene3d).id();
    (commands.spawn((Lights, ChildOf(root))))
        .insert_if(children![(sun, shadows.build()), dusk], || {
            *quality == Quality::Full
        });
}

/// Moves the models to where the scene wants them, makes any that are lacking, and hides the rest.
fn arrange(
    mut garden: ResMut<Garden>,
    mut viewport: ResMut<Viewport>,
    lights: Single<(&mut Transform, &ChildOf), With<Lights>>,
    mut models: Query<(&Model, &mut Transform, &mut Visibility), Without<Lights>>,
    quality: Res<Quality>,
    mut meshes: ResMut<Assets<Mesh>>,
    mut rich: ResMut<Assets<StandardMaterial>>,
    mut cheap: ResMut<Assets<Torchlit>>,
    mut made: Local<HashMap<Model, (Mesh3d, UntypedHandle)>>,
    mut commands: Commands,
) {
    garden.picture = viewport.picture;
    let Some((scene, rect)) = garden.wanted.take() else {
        return;
    };
    let ((mut lights, root), orbit) = (lights.into_inner(), scene.camera());
    viewport.aim(root.parent(), Lens { orbit, rect });
    *lights = orbit.world_from_camera();
    let mut wanted = scene.arrange();
    for (model, mut transform, mut visibility) in &mut models {
        let Some(index) = wanted.iter().position(|(wanted, _)| wanted == model) else {
            visibility.set_if_neq(Visibility::Hidden);
            continue;
        };
        visibility.set_if_neq(Visibility::Inherited);
        transform.set_if_neq(wanted.remove(index).1);
    }
    for (model, transform) in wanted {
        let finish = model.finish();
        let (mesh, material) = made.entry(model).or_insert_with(|| {
            let material = match *quality {
                Quality::Full => rich.add(finish.material()).untyped(),
                Quality::Plain | Quality::Cheap => cheap.add(finish.cheap_material()).untyped(),
            };
            (Mesh3d(meshes.add(bevy_mesh(&model.mesh()))), material)
        });
        let mut entity = commands.spawn((model, mesh.clone(), transform, root.clone()));
        match material.clone().try_typed::<Torchlit>() {
            Ok(cheap) => entity.insert(MeshMaterial3d(cheap)),
            Err(_) => entity.insert(MeshMaterial3d::<StandardMaterial>(material.clone().typed())),
        };
        entity.insert_if(NotShadowCaster, || finish != Finish::Lit);
    }
}
