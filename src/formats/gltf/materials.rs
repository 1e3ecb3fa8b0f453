//! What the meshes are covered with. A material is written when it is first used.

use std::collections::BTreeMap;

use gltf_json::{
    Index, Material, Mesh, Texture, extensions,
    material::{AlphaMode, PbrBaseColorFactor, StrengthFactor},
    texture::{Info, MagFilter, MinFilter, Sampler},
    validation::Checked::Valid,
};

use super::file::File;
use crate::{
    Direction,
    art::{
        Skin,
        faces::Surface,
        models::{Quad, repeating_texture, texture_sheet},
    },
    dungeon::Tile,
};

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Finish {
    Floor,
    Corridor,
    WallTop,
    Wall,
    /// Parts of the texture sheet, with holes where it is clear.
    Model,
    /// The same, as bright in any light.
    Glowing,
    Invisible,
}

impl Finish {
    pub fn of(surface: Surface) -> Self {
        match surface {
            Surface::Floor => Self::Floor,
            Surface::Corridor => Self::Corridor,
            Surface::WallTop => Self::WallTop,
            Surface::Wall(..) => Self::Wall,
        }
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Floor => "Floor",
            Self::Corridor => "Corridors",
            Self::WallTop => "Wall tops",
            Self::Wall => "Walls",
            Self::Model => "Models",
            Self::Glowing => "Glowing",
            Self::Invisible => "Barriers",
        }
    }

    fn surface(self) -> Option<Surface> {
        match self {
            Self::Floor => Some(Surface::Floor),
            Self::Corridor => Some(Surface::Corridor),
            Self::WallTop => Some(Surface::WallTop),
            Self::Wall => Some(Surface::Wall(Direction::South, Tile::Floor)),
            Self::Model | Self::Glowing | Self::Invisible => None,
        }
    }
}

/// The faces of one mesh.
pub(super) type Faces = BTreeMap<Finish, Vec<Quad>>;

pub(super) struct Materials {
    pub skin: Skin,
    written: BTreeMap<Finish, Index<Material>>,
    sheet: Option<Index<Texture>>,
}

impl Materials {
    pub fn new(skin: Skin) -> Self {
        Self {
            skin,
            written: BTreeMap::new(),
            sheet: None,
        }
    }

    /// None, if there are no `faces`.
    pub fn mesh(&mut self, file: &mut File, name: &str, faces: &Faces) -> Option<Index<Mesh>> {
        let mut primitives = Vec::new();
        for (&finish, quads) in faces {
            if !self.written.contains_key(&finish) {
                let material = self.material(file, finish);
                self.written.insert(finish, file.root.push(material));
            }
            primitives.push(file.primitive(quads, self.written[&finish]));
        }
        file.mesh(name, primitives)
    }

    fn material(&mut self, file: &mut File, finish: Finish) -> Material {
        let mut material = Material {
            name: Some(finish.name().to_owned()),
            ..Material::default()
        };
        let crisp = |far| Sampler {
            mag_filter: Some(Valid(MagFilter::Nearest)),
            min_filter: Some(Valid(far)),
            ..Sampler::default()
        };
        let index = if let Some(surface) = finish.surface() {
            let image = repeating_texture(&self.skin, surface);
            file.texture(finish.name(), &image, crisp(MinFilter::NearestMipmapLinear))
        } else {
            material.alpha_mode = Valid(AlphaMode::Mask);
            // Mipmaps would mix each cell of the sheet with the next.
            let (skin, sampler) = (&self.skin, crisp(MinFilter::Nearest));
            *(self.sheet)
                .get_or_insert_with(|| file.texture("Models", &texture_sheet(skin), sampler))
        };
        let paint = &mut material.pbr_metallic_roughness;
        paint.metallic_factor = StrengthFactor(0.0);
        paint.base_color_texture = Some(Info {
            index,
            tex_coord: 0,
            extensions: None,
            extras: None,
        });
        if finish == Finish::Invisible {
            paint.base_color_factor = PbrBaseColorFactor([0.0; 4]);
        } else if finish == Finish::Glowing {
            file.uses("KHR_materials_unlit");
            material.extensions.get_or_insert_default().unlit =
                Some(extensions::material::Unlit {});
        }
        material
    }
}
