//! The camera that draws a 3D scene to a texture for egui. It runs only for a few frames after
//! something has changed.

use std::time::Duration;

use bevy::{
    asset::AssetEventSystems,
    camera::{CameraUpdateSystems, RenderTarget},
    core_pipeline::tonemapping::{DebandDither, Tonemapping},
    image::ImageSampler,
    light::cluster::ClusterConfig,
    prelude::*,
    render::{
        render_resource::{Extent3d, TextureFormat},
        view::NoIndirectDrawing,
    },
};
use bevy_egui::{EguiPostUpdateSet, EguiTextureHandle, EguiUserTextures, egui};

use super::{orbit::Lens, quality::Quality};
use crate::{
    art::{palette, scenery::linear},
    editor::{pace::Compiling, phase::UiContext},
};

/// In pixels. Every graphics card takes a texture of this size.
const LARGEST_SIDE: f32 = 4096.0;
/// How many pixels a moving picture has at [`Quality::Cheap`].
const FEW_PIXELS: f32 = 220_000.0;
/// How long a picture stands still before it gets them all.
const SHARPEN_AFTER: Duration = Duration::from_millis(350);
/// The frames that a change may take to reach the texture.
const SETTLING: u8 = 2;

/// After the interface is drawn, scenes are arranged and then the camera is aimed.
#[derive(SystemSet, Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct ArrangeScenes;

pub fn plugin(app: &mut App) {
    let systems = (show_scene, draw_or_rest).chain().after(ArrangeScenes);
    let systems = (systems.before(TransformSystems::Propagate))
        .before(CameraUpdateSystems)
        .before(AssetEventSystems);
    app.init_resource::<Viewport>()
        .init_resource::<Compiling>()
        .configure_sets(PostUpdate, ArrangeScenes.after(EguiPostUpdateSet::EndPass))
        .add_systems(Startup, spawn_camera)
        .add_systems(PostUpdate, systems);
}

/// The root of what the viewport can show. It shows one at a time.
#[derive(Component, Default)]
#[require(Transform, Visibility::Hidden)]
pub struct Scene3d;

#[derive(Resource, Default)]
pub struct Viewport {
    pub picture: Picture,
    /// What this frame is to show.
    wanted: Option<(Entity, Lens)>,
    /// What the texture holds.
    drawn: Option<(Entity, Lens)>,
}

/// The viewport's texture.
#[derive(Clone, Copy, Default)]
pub struct Picture(egui::TextureId);

impl Picture {
    pub fn paint(self, ui: &egui::Ui, rect: egui::Rect) {
        let whole = egui::Rect::from_min_max(egui::Pos2::ZERO, egui::pos2(1.0, 1.0));
        (ui.painter()).image(self.0, rect, whole, egui::Color32::WHITE);
    }
}

impl Viewport {
    /// Has this frame's picture show `scene` through `lens`.
    pub fn aim(&mut self, scene: Entity, lens: Lens) {
        self.wanted = lens.rect.is_positive().then_some((scene, lens));
    }

    /// Whether the picture is of `scene`, as it was when last aimed at.
    pub fn has_drawn(&self, scene: Entity) -> bool {
        self.drawn.is_some_and(|(drawn, _)| drawn == scene)
    }
}

#[derive(Component, Default)]
struct ViewportCamera {
    frames_left: u8,
    /// When a picture of few pixels is to be drawn again with all.
    sharpen_at: Option<Duration>,
}

fn spawn_camera(
    quality: Res<Quality>,
    mut viewport: ResMut<Viewport>,
    mut textures: ResMut<EguiUserTextures>,
    mut images: ResMut<Assets<Image>>,
    mut commands: Commands,
) {
    let image = Image::new_target_texture(1, 1, TextureFormat::Rgba8UnormSrgb, None);
    let image = images.add(Image {
        data: None,
        copy_on_resize: false,
        sampler: ImageSampler::nearest(),
        ..image
    });
    viewport.picture = Picture(textures.add_image(EguiTextureHandle::Strong(image.clone())));
    let camera = Camera {
        order: -1,
        is_active: false,
        clear_color: Color::from(LinearRgba::from_vec4(linear(palette::VOID))).into(),
        ..default()
    };
    commands.spawn((
        (ViewportCamera::default(), Camera3d::default(), camera),
        RenderTarget::Image(image.into()),
        (
            Tonemapping::None,
            DebandDither::Disabled,
            ClusterConfig::None,
            NoIndirectDrawing,
        ),
        match *quality {
            Quality::Full => Msaa::Sample4,
            Quality::Plain | Quality::Cheap => Msaa::Off,
        },
    ));
}

fn show_scene(
    viewport: Res<Viewport>,
    mut scenes: Query<(Entity, &mut Visibility), With<Scene3d>>,
) {
    if let Some((wanted, _)) = viewport.wanted {
        for (scene, mut visibility) in &mut scenes {
            visibility.set_if_neq(match scene == wanted {
                true => Visibility::Inherited,
                false => Visibility::Hidden,
            });
        }
    }
}

fn draw_or_rest(
    camera: Single<(
        &mut ViewportCamera,
        &mut Camera,
        &mut Transform,
        &mut Projection,
        &RenderTarget,
    )>,
    moved: Query<
        (),
        (
            With<Mesh3d>,
            Without<Camera>,
            Or<(Changed<Transform>, Changed<Visibility>)>,
        ),
    >,
    (quality, compiling, time): (Res<Quality>, Res<Compiling>, Res<Time<Real>>),
    ctx: Res<UiContext>,
    mut viewport: ResMut<Viewport>,
    mut images: ResMut<Assets<Image>>,
) {
    let (mut state, mut camera, mut transform, mut projection, target) = camera.into_inner();
    let Some(wanted @ (_, lens)) = viewport.wanted.take() else {
        // Whatever changes meanwhile will have to be drawn.
        (camera.is_active, state.frames_left) = (false, SETTLING);
        return;
    };
    let now = time.elapsed();
    if viewport.drawn.replace(wanted) != Some(wanted) || !moved.is_empty() || compiling.is_so() {
        state.frames_left = SETTLING;
        state.sharpen_at = (*quality == Quality::Cheap).then_some(now + SHARPEN_AFTER);
    } else if state.frames_left == 0 && state.sharpen_at.take_if(|due| *due <= now).is_some() {
        state.frames_left = 1;
    }
    camera.is_active = state.frames_left > 0;
    if !camera.is_active {
        state
            .sharpen_at
            .inspect(|&due| ctx.request_repaint_after(due - now));
        return;
    }
    state.frames_left -= 1;
    ctx.request_repaint();
    (*transform, *projection) = (lens.orbit.world_from_camera(), lens.projection());

    let size = vec2(lens.rect.width(), lens.rect.height()) * ctx.pixels_per_point();
    let cheap = (state.sharpen_at).map_or(1.0, |_| (FEW_PIXELS / size.element_product()).sqrt());
    let size = size * cheap.min(LARGEST_SIDE / size.max_element()).min(1.0);
    let size = size.round().as_uvec2().max(UVec2::ONE);
    if let Some(handle) = target.as_image()
        && images.get(handle).is_some_and(|image| image.size() != size)
        && let Some(mut image) = images.get_mut(handle)
    {
        image.resize(Extent3d {
            width: size.x,
            height: size.y,
            ..default()
        });
    }
}
