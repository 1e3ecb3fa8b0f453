//! Quads as glTF's vertices and triangles.

use glam::{Vec3, Vec4};
use gltf_json::{
    Accessor, Index, Material,
    accessor::{ComponentType, GenericComponentType, Type},
    buffer::{Target, View},
    mesh::{Mode, Primitive, Semantic},
    validation::Checked::Valid,
};
use serde_json::json;

use super::file::File;
use crate::art::{faces::normal, models::Quad};

/// Less than this, in square metres, is what rounding leaves of a triangle that has none.
const MIN_AREA: f32 = 1e-7;

impl File {
    /// There must be some `quads`, and each must have an area.
    pub fn primitive(&mut self, quads: &[Quad], material: Index<Material>) -> Primitive {
        let corners = || quads.iter().flat_map(|quad| quad.corners);
        let positions = self.vectors(corners().map(<[f32; 3]>::from));
        let extreme = |pick: fn(_, _) -> _| corners().reduce(pick).map(|it| json!(it.to_array()));
        let accessor = &mut self.root.accessors[positions.value()];
        (accessor.min, accessor.max) = (extreme(Vec3::min), extreme(Vec3::max));
        let normals = (quads.iter()).flat_map(|quad| [normal(quad.corners).to_array(); 4]);
        let uvs = quads.iter().flat_map(|quad| quad.uvs.map(<[f32; 2]>::from));
        let mut attributes = vec![
            (Valid(Semantic::Positions), positions),
            (Valid(Semantic::Normals), self.vectors(normals)),
            (Valid(Semantic::TexCoords(0)), self.vectors(uvs)),
        ];
        if quads.iter().any(|quad| quad.colours != [Vec4::ONE; 4]) {
            let colours = quads.iter().flat_map(|quad| quad.colours);
            let colours = self.vectors(colours.map(|it| it.truncate().min(Vec3::ONE).to_array()));
            attributes.push((Valid(Semantic::Colors(0)), colours));
        }
        Primitive {
            attributes: attributes.into_iter().collect(),
            indices: Some(self.triangles(quads)),
            material: Some(material),
            mode: Valid(Mode::Triangles),
            targets: None,
            extensions: None,
            extras: None,
        }
    }

    fn triangles(&mut self, quads: &[Quad]) -> Index<Accessor> {
        let mut indices = Vec::new();
        for (quad, first) in quads.iter().zip((0_u32..).step_by(4)) {
            for triangle in [[0, 1, 2], [0, 2, 3]] {
                let [a, b, c] = triangle.map(|corner| quad.corners[corner as usize]);
                if (b - a).cross(c - a).dot(normal(quad.corners)) > MIN_AREA {
                    indices.extend(triangle.map(|corner| first + corner));
                }
            }
        }
        let bytes = indices.iter().flat_map(|index| index.to_le_bytes());
        let view = self.view(bytes, Some(Target::ElementArrayBuffer));
        self.accessor(view, indices.len(), ComponentType::U32, Type::Scalar)
    }

    fn vectors<const N: usize>(
        &mut self,
        vectors: impl Iterator<Item = [f32; N]>,
    ) -> Index<Accessor> {
        let bytes = vectors.flatten().flat_map(f32::to_le_bytes);
        let view = self.view(bytes, Some(Target::ArrayBuffer));
        let count =
            self.root.buffer_views[view.value()].byte_length.0 as usize / size_of::<[f32; N]>();
        let kind = if N == 2 { Type::Vec2 } else { Type::Vec3 };
        self.accessor(view, count, ComponentType::F32, kind)
    }

    fn accessor(
        &mut self,
        view: Index<View>,
        count: usize,
        component: ComponentType,
        kind: Type,
    ) -> Index<Accessor> {
        self.root.push(Accessor {
            buffer_view: Some(view),
            count: count.into(),
            component_type: Valid(GenericComponentType(component)),
            type_: Valid(kind),
            normalized: false,
            byte_offset: None,
            min: None,
            max: None,
            sparse: None,
            name: None,
            extensions: None,
            extras: None,
        })
    }
}
