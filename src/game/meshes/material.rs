//! The one material of the meshes: a texture times the light in their corners. It is cheap enough
//! for a software driver.

use std::iter::successors;

use bevy::{
    asset::{RenderAssetUsages, embedded_asset},
    image::ImageSampler,
    mesh::{Indices, MeshVertexBufferLayoutRef, PrimitiveTopology},
    pbr::{MaterialPipeline, MaterialPipelineKey},
    prelude::*,
    render::render_resource::{
        AsBindGroup, Extent3d, RenderPipelineDescriptor, SpecializedMeshPipelineError,
        TextureDimension, TextureFormat,
    },
    shader::ShaderRef,
};

use crate::art::{
    CELL, Skin,
    faces::normal,
    models::texture_sheet,
    palette,
    scenery::{self, linear},
};

const SHADER: &str = "embedded://undercroft/game/meshes/torchlit.wgsl";

pub(super) fn plugin(app: &mut App) {
    embedded_asset!(app, "torchlit.wgsl");
    app.add_plugins(MaterialPlugin::<Torchlit>::default())
        .init_resource::<TextureSheet>();
}

#[derive(Asset, TypePath, AsBindGroup, Clone)]
#[bind_group_data(Textures)]
pub(crate) struct Torchlit {
    /// The colour of all that lies past the view distance, and then that distance.
    #[uniform(0)]
    pub darkness: Vec4,
    /// The corner of the `fog`'s square in the dungeon's X and Z, and its side.
    #[uniform(0)]
    pub fog_square: Vec3,
    /// 1 to shade by lamps that ride with the camera, for meshes that have no light baked in.
    #[uniform(0)]
    pub headlight: f32,
    /// Takes the world to the dungeon's own space.
    #[uniform(0)]
    pub dungeon_from_world: Mat4,
    #[texture(1)]
    #[sampler(2)]
    pub texture: Option<Handle<Image>>,
    /// A tint for each tile. One that is clear is not drawn.
    #[texture(3)]
    #[sampler(4)]
    pub fog: Option<Handle<Image>>,
    pub alpha_mode: AlphaMode,
}

impl Torchlit {
    pub fn new(texture: Option<Handle<Image>>, view_distance: Option<f32>) -> Self {
        Self {
            darkness: linear(palette::VOID).with_w(view_distance.unwrap_or(1e9)),
            fog_square: Vec3::ONE,
            headlight: 0.0,
            dungeon_from_world: Mat4::IDENTITY,
            texture,
            fog: None,
            alpha_mode: AlphaMode::Opaque,
        }
    }
}

impl Material for Torchlit {
    fn vertex_shader() -> ShaderRef {
        SHADER.into()
    }

    fn fragment_shader() -> ShaderRef {
        SHADER.into()
    }

    fn alpha_mode(&self) -> AlphaMode {
        self.alpha_mode
    }

    fn specialize(
        _: &MaterialPipeline,
        descriptor: &mut RenderPipelineDescriptor,
        _: &MeshVertexBufferLayoutRef,
        key: MaterialPipelineKey<Self>,
    ) -> Result<(), SpecializedMeshPipelineError> {
        let Textures { sheet, fog } = key.bind_group_data;
        let used = [sheet.then_some("SHEET"), fog.then_some("FOG_OF_WAR")];
        if let Some(fragment) = &mut descriptor.fragment {
            (fragment.shader_defs).extend(used.into_iter().flatten().map(Into::into));
        }
        Ok(())
    }
}

/// Which of its textures a material has. The shader is cheaper without.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct Textures {
    sheet: bool,
    fog: bool,
}

impl From<&Torchlit> for Textures {
    fn from(material: &Torchlit) -> Self {
        Self {
            sheet: material.texture.is_some(),
            fog: material.fog.is_some(),
        }
    }
}

/// That of every dungeon with no theme.
#[derive(Resource)]
pub(super) struct TextureSheet(pub Handle<Image>);

impl FromWorld for TextureSheet {
    fn from_world(world: &mut World) -> Self {
        Self(world.add_asset(sheet_image(&Skin::PLAIN)))
    }
}

/// The texture sheet, with each half of its size until a cell is one pixel.
pub(super) fn sheet_image(skin: &Skin) -> Image {
    let sheet = texture_sheet(skin);
    let (side, halvings) = (sheet.width, CELL.ilog2());
    let levels = successors(Some(sheet), |level| Some(level.scaled(level.width / 2)));
    let pixels = levels
        .take(halvings as usize + 1)
        .flat_map(|level| level.pixels);
    let mut image = square_image(side, pixels.flatten().collect(), ImageSampler::nearest());
    image.texture_descriptor.mip_level_count = halvings + 1;
    image
}

pub(super) fn square_image(side: u32, rgba: Vec<u8>, sampler: ImageSampler) -> Image {
    let size = Extent3d {
        width: side,
        height: side,
        ..default()
    };
    let format = TextureFormat::Rgba8UnormSrgb;
    Image {
        data: Some(rgba),
        sampler,
        ..Image::new_uninit(size, TextureDimension::D2, format, default())
    }
}

pub(crate) fn bevy_mesh(mesh: &scenery::Mesh) -> Mesh {
    let quads = || mesh.quads.iter();
    let triangles = (0..).step_by(4).zip(quads()).flat_map(|(first, quad)| {
        let is_real = |[a, b, c]: &[usize; 3]| {
            let [a, b, c] = [a, b, c].map(|&corner| quad.corners[corner]);
            (b - a).cross(c - a).length_squared() > 1e-14
        };
        let real = [[0, 1, 2], [0, 2, 3]].into_iter().filter(is_real);
        real.flatten().map(move |corner| first + corner as u32)
    });
    let positions = Vec::from_iter(quads().flat_map(|quad| quad.corners));
    let normals = Vec::from_iter(quads().flat_map(|quad| [normal(quad.corners); 4]));
    let uvs = Vec::from_iter(quads().flat_map(|quad| quad.uvs));
    let colours = Vec::from_iter(quads().flat_map(|quad| quad.colours));
    Mesh::new(
        PrimitiveTopology::TriangleList,
        RenderAssetUsages::default(),
    )
    .with_inserted_attribute(Mesh::ATTRIBUTE_POSITION, positions)
    .with_inserted_attribute(Mesh::ATTRIBUTE_NORMAL, normals)
    .with_inserted_attribute(Mesh::ATTRIBUTE_UV_0, uvs)
    .with_inserted_attribute(Mesh::ATTRIBUTE_COLOR, colours)
    .with_inserted_indices(Indices::U32(triangles.collect()))
}
