//! The sprites that a frame paints, which the accessibility tree does not tell of.

use std::{collections::BTreeMap, sync::Arc};

use bevy_egui::egui::{Color32, ColorImage, FullOutput, ImageData, Mesh, Shape, TextureId};

#[derive(Default)]
pub struct Screen {
    textures: BTreeMap<TextureId, Arc<ColorImage>>,
    meshes: Vec<Arc<Mesh>>,
}

impl Screen {
    pub fn take_from(&mut self, output: &mut FullOutput) {
        for (id, deltas) in BTreeMap::from_iter(&output.textures_delta.set) {
            for delta in deltas.iter().filter(|delta| delta.is_whole()) {
                let ImageData::Color(image) = &delta.image;
                self.textures.insert(*id, image.clone());
            }
        }
        (self.textures).retain(|id, _| !output.textures_delta.free.contains(id));
        output.textures_delta.clear();
        let meshes = output.shapes.iter().filter_map(|it| match &it.shape {
            Shape::Mesh(mesh) => Some(mesh.clone()),
            _ => None,
        });
        self.meshes = meshes.collect();
    }

    /// The pixel in the middle of each.
    pub fn middles(&self) -> impl Iterator<Item = Color32> {
        self.meshes.iter().flat_map(|mesh| {
            mesh.vertices.chunks_exact(4).filter_map(|corners| {
                let image = self.textures.get(&mesh.texture_id)?;
                let uv = corners[0].uv.lerp(corners[3].uv, 0.5);
                let [x, y] = [0, 1].map(|axis| (uv[axis] * image.size[axis] as f32) as usize);
                image.pixels.get(y * image.size[0] + x).copied()
            })
        })
    }
}
