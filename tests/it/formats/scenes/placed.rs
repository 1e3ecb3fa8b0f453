//! The nodes of a scene, each in its place.

use glam::{Mat4, Vec3};
use serde_json::Value;
use undercroft::{Pos, dungeon::Dungeon};

use crate::formats::Saved;

/// A node, with all that it takes from its parents.
pub struct Placed {
    /// From the top of the scene down to its own.
    pub names: Vec<String>,
    pub extras: Value,
    pub parent_extras: Value,
    pub at: Vec3,
    pub triangles: Vec<[Vec3; 3]>,
    pub has_light: bool,
}

impl Placed {
    pub fn name(&self) -> &str {
        self.names.last().unwrap()
    }

    pub fn tile(&self) -> Pos {
        Pos::new(self.at.x as i32, self.at.z as i32)
    }
}

/// Checks that each triangle faces as its normals say, and has a texture of hard pixels.
fn triangles(mesh: gltf::Mesh, blob: &[u8]) -> Vec<[Vec3; 3]> {
    let mut triangles = Vec::new();
    for primitive in mesh.primitives() {
        let reader = primitive.reader(|_| Some(blob));
        let corners = Vec::from_iter(reader.read_positions().unwrap().map(Vec3::from));
        let normals = Vec::from_iter(reader.read_normals().unwrap().map(Vec3::from));
        assert_eq!(
            reader.read_tex_coords(0).unwrap().into_f32().count(),
            corners.len()
        );
        let paint = primitive.material().pbr_metallic_roughness();
        let filter = paint
            .base_color_texture()
            .unwrap()
            .texture()
            .sampler()
            .mag_filter();
        assert_eq!(filter, Some(gltf::texture::MagFilter::Nearest));
        let indices = Vec::from_iter(reader.read_indices().unwrap().into_u32());
        for triangle in indices.as_chunks::<3>().0 {
            let [a, b, c] = triangle.map(|index| corners[index as usize]);
            assert!((b - a).cross(c - a).dot(normals[triangle[0] as usize]) > 0.0);
            triangles.push([a, b, c]);
        }
    }
    triangles
}

pub fn scene(dungeon: &Dungeon) -> Vec<Placed> {
    let file = gltf::Gltf::from_slice(&Saved::dungeon(dungeon, "glb").bytes()).unwrap();
    let meshes = Vec::from_iter(
        file.meshes()
            .map(|it| triangles(it, file.blob.as_ref().unwrap())),
    );
    let top = file.default_scene().unwrap().nodes();
    let mut waiting = Vec::from_iter(top.map(|it| (it, Mat4::IDENTITY, Vec::new(), Value::Null)));
    let mut all = Vec::new();
    while let Some((node, parent, mut names, parent_extras)) = waiting.pop() {
        let place = parent * Mat4::from_cols_array_2d(&node.transform().matrix());
        let extras: Value =
            (node.extras().as_ref()).map_or(Value::Null, |it| it.get().parse().unwrap());
        names.push(node.name().unwrap().to_owned());
        waiting.extend(
            node.children()
                .map(|it| (it, place, names.clone(), extras.clone())),
        );
        let mesh = node
            .mesh()
            .into_iter()
            .flat_map(|mesh| &meshes[mesh.index()]);
        all.push(Placed {
            at: place.transform_point3(Vec3::ZERO),
            triangles: mesh
                .map(|it| it.map(|it| place.transform_point3(it)))
                .collect(),
            has_light: node.light().is_some(),
            names,
            extras,
            parent_extras,
        });
    }
    assert_eq!(all.len(), file.nodes().count());
    all
}
