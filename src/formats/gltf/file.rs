//! The lists and the buffer of a GLB file.

use std::collections::BTreeMap;

use glam::Vec3;
use serde_json::{Value, json};

use crate::{
    art::{
        Image, Rgb,
        faces::{Corners, normal},
        models::Mesh,
    },
    formats::{native::compact_json, picture::encode_png},
};

// OpenGL's numbers, which glTF borrows.
const UNSIGNED_INT: u32 = 5125;
const FLOAT: u32 = 5126;
const NEAREST: u32 = 9728;
const ARRAY_BUFFER: u32 = 34962;
const ELEMENT_ARRAY_BUFFER: u32 = 34963;

#[derive(Clone, Copy)]
pub(super) struct Material {
    index: usize,
    /// Whether its texture repeats once a metre.
    repeats: bool,
}

#[derive(Default)]
pub(super) struct File {
    /// glTF forbids an empty list, so each comes into being with its first entry.
    lists: BTreeMap<&'static str, Vec<Value>>,
    buffer: Vec<u8>,
}

impl File {
    fn push(&mut self, list: &'static str, entry: Value) -> usize {
        let list = self.lists.entry(list).or_default();
        list.push(entry);
        list.len() - 1
    }

    pub fn node(&mut self, node: Value) {
        self.push("nodes", node);
    }

    pub fn plain(&mut self, name: &str, colour: Rgb) -> Material {
        let [r, g, b] = colour.map(|channel| libm::pow(f64::from(channel) / 255.0, 2.2));
        self.material(
            name,
            json!({"baseColorFactor": [r, g, b, 1.0], "metallicFactor": 0}),
        )
    }

    /// `image` repeats once a metre, and keeps its hard pixels.
    pub fn textured(&mut self, name: &str, image: &Image) -> Material {
        let view = self.view(encode_png(image), None);
        let source = self.push(
            "images",
            json!({"bufferView": view, "mimeType": "image/png"}),
        );
        let sampler = self.push("samplers", json!({"magFilter": NEAREST}));
        let texture = self.push("textures", json!({"source": source, "sampler": sampler}));
        self.material(
            name,
            json!({"baseColorTexture": {"index": texture}, "metallicFactor": 0}),
        )
    }

    /// For [`File::model`]s, which show parts of `sheet` and have holes where it is clear.
    pub fn sheet(&mut self, name: &str, sheet: &Image) -> Material {
        let index = self.textured(name, sheet).index;
        self.entry("materials", index)["alphaMode"] = json!("MASK");
        Material {
            index,
            repeats: false,
        }
    }

    fn entry(&mut self, list: &'static str, index: usize) -> &mut Value {
        &mut self.lists.entry(list).or_default()[index]
    }

    pub fn model(&mut self, name: &str, model: &Mesh, sheet: Material) -> usize {
        let quads = || {
            model
                .quads
                .iter()
                .filter(|quad| normal(quad.corners) != Vec3::ZERO)
        };
        let index = self.mesh(
            name,
            &Vec::from_iter(quads().map(|quad| quad.corners)),
            sheet,
        );
        let uvs = quads().flat_map(|quad| quad.uvs.map(<[f32; 2]>::from));
        let colours = quads().flat_map(|quad| {
            quad.colours
                .map(|it| it.truncate().min(Vec3::ONE).to_array())
        });
        let uvs = self.vectors(&Vec::from_iter(uvs), json!({}));
        let colours = self.vectors(&Vec::from_iter(colours), json!({}));
        let attributes = &mut self.entry("meshes", index)["primitives"][0]["attributes"];
        (attributes["TEXCOORD_0"], attributes["COLOR_0"]) = (json!(uvs), json!(colours));
        index
    }

    fn material(&mut self, name: &str, surface: Value) -> Material {
        Material {
            repeats: surface.get("baseColorTexture").is_some(),
            index: self.push(
                "materials",
                json!({"name": name, "pbrMetallicRoughness": surface}),
            ),
        }
    }

    pub fn mesh(&mut self, name: &str, quads: &[Corners], material: Material) -> usize {
        let corners = quads.as_flattened().iter().copied();
        let extreme = |pick: fn(_, _) -> _| corners.clone().reduce(pick).map(<[f32; 3]>::from);
        let bounds = json!({"min": extreme(Vec3::min), "max": extreme(Vec3::max)});
        let positions = Vec::from_iter(corners.clone().map(<[f32; 3]>::from));
        let normals = Vec::from_iter(quads.iter().flat_map(|&quad| [normal(quad).to_array(); 4]));
        let mut attributes = json!({
            "POSITION": self.vectors(&positions, bounds),
            "NORMAL": self.vectors(&normals, json!({})),
        });
        if material.repeats {
            let in_metres = |(&[x, y, z], normal): (&[f32; 3], &[f32; 3])| match normal[1] > 0.5 {
                true => [x, z],
                false => [x + z, -y],
            };
            let uvs = Vec::from_iter(positions.iter().zip(&normals).map(in_metres));
            attributes["TEXCOORD_0"] = json!(self.vectors(&uvs, json!({})));
        }
        let firsts = (0..positions.len() as u32).step_by(4);
        let indices = firsts.flat_map(|first| [0, 1, 2, 0, 2, 3].map(|corner| first + corner));
        let view = self.view(
            indices.flat_map(u32::to_le_bytes),
            Some(ELEMENT_ARRAY_BUFFER),
        );
        let count = 6 * quads.len();
        let indices = self.push(
            "accessors",
            json!({"bufferView": view, "componentType": UNSIGNED_INT, "count": count, "type": "SCALAR"}),
        );
        let primitive =
            json!({"attributes": attributes, "indices": indices, "material": material.index});
        self.push("meshes", json!({"name": name, "primitives": [primitive]}))
    }

    fn vectors<const N: usize>(&mut self, vectors: &[[f32; N]], mut accessor: Value) -> usize {
        let bytes = vectors
            .as_flattened()
            .iter()
            .flat_map(|number| number.to_le_bytes());
        accessor["bufferView"] = json!(self.view(bytes, Some(ARRAY_BUFFER)));
        accessor["componentType"] = json!(FLOAT);
        accessor["count"] = json!(vectors.len());
        accessor["type"] = json!(format!("VEC{N}"));
        self.push("accessors", accessor)
    }

    fn view(&mut self, bytes: impl IntoIterator<Item = u8>, target: Option<u32>) -> usize {
        let offset = self.buffer.len();
        self.buffer.extend(bytes);
        let length = self.buffer.len() - offset;
        pad(&mut self.buffer, 0);
        let mut view = json!({"buffer": 0, "byteOffset": offset, "byteLength": length});
        if let Some(target) = target {
            view["target"] = json!(target);
        }
        self.push("bufferViews", view)
    }

    pub fn finish(mut self) -> Vec<u8> {
        let nodes = Vec::from_iter(0..self.lists.get("nodes").map_or(0, Vec::len));
        self.push("scenes", json!({"name": "Dungeon", "nodes": nodes}));
        self.push("buffers", json!({"byteLength": self.buffer.len()}));
        let mut root = json!({"asset": {"version": "2.0", "generator": "Undercroft"}, "scene": 0});
        for (name, list) in self.lists {
            root[name] = Value::Array(list);
        }
        let mut text = compact_json(&root).into_bytes();
        pad(&mut text, b' ');
        let word = |number: usize| (number as u32).to_le_bytes();
        let total = 28 + text.len() + self.buffer.len();
        let header = [*b"glTF", word(2), word(total), word(text.len()), *b"JSON"];
        let between = [word(self.buffer.len()), *b"BIN\0"];
        [
            header.as_flattened(),
            &text,
            between.as_flattened(),
            &self.buffer,
        ]
        .concat()
    }
}

fn pad(bytes: &mut Vec<u8>, filler: u8) {
    bytes.resize(bytes.len().next_multiple_of(4), filler);
}
