//! The lists and the buffer of a GLB file.

use glam::{Affine3A, Quat, Vec3};
use gltf_json::{
    Buffer, Index, Mesh, Node, Root, Scene, Texture,
    buffer::{Target, View},
    extensions::scene::khr_lights_punctual::{self as punctual, Light},
    image::MimeType,
    mesh::Primitive,
    scene::UnitQuaternion,
    texture::Sampler,
    validation::Checked::Valid,
};

use crate::{art::Image, formats::picture::encode_png};

#[derive(Default)]
pub(super) struct File {
    pub root: Root,
    lights: Vec<Light>,
    buffer: Vec<u8>,
}

/// A node at `place` in its parent.
pub(super) fn node(name: &str, place: Affine3A, mesh: Option<Index<Mesh>>) -> Node {
    let (_, rotation, translation) = place.to_scale_rotation_translation();
    Node {
        name: Some(name.to_owned()),
        translation: (translation != Vec3::ZERO).then(|| translation.into()),
        rotation: (rotation != Quat::IDENTITY).then(|| UnitQuaternion(rotation.normalize().into())),
        mesh,
        ..Node::default()
    }
}

impl File {
    pub fn add(&mut self, node: Node, children: Vec<Index<Node>>) -> Index<Node> {
        // glTF forbids an empty list.
        let children = (!children.is_empty()).then_some(children);
        self.root.push(Node { children, ..node })
    }

    /// Lists an extension that a reader may ignore.
    pub fn uses(&mut self, extension: &str) {
        if !self.root.extensions_used.iter().any(|it| it == extension) {
            self.root.extensions_used.push(extension.to_owned());
        }
    }

    /// A light of a linear `colour`, whose `intensity` is in candelas.
    pub fn light(&mut self, colour: Vec3, intensity: f32, range: f32) -> Index<Light> {
        self.uses("KHR_lights_punctual");
        let light = Light {
            color: colour.into(),
            intensity,
            range: Some(range),
            type_: Valid(punctual::Type::Point),
            spot: None,
            name: None,
            extensions: None,
            extras: None,
        };
        let known =
            (self.lights.iter()).position(|it| (it.color, it.range) == (light.color, light.range));
        known.map_or_else(
            || Index::push(&mut self.lights, light),
            |it| Index::new(it as u32),
        )
    }

    pub fn texture(&mut self, name: &str, image: &Image, sampler: Sampler) -> Index<Texture> {
        let view = self.view(encode_png(image), None);
        let source = self.root.push(gltf_json::Image {
            name: Some(name.to_owned()),
            buffer_view: Some(view),
            mime_type: Some(MimeType("image/png".to_owned())),
            uri: None,
            extensions: None,
            extras: None,
        });
        let sampler = Some(self.root.push(sampler));
        self.root.push(Texture {
            source,
            sampler,
            name: None,
            extensions: None,
            extras: None,
        })
    }

    /// None, if there are no `primitives`.
    pub fn mesh(&mut self, name: &str, primitives: Vec<Primitive>) -> Option<Index<Mesh>> {
        (!primitives.is_empty()).then(|| {
            self.root.push(Mesh {
                name: Some(name.to_owned()),
                primitives,
                weights: None,
                extensions: None,
                extras: None,
            })
        })
    }

    pub fn view(
        &mut self,
        bytes: impl IntoIterator<Item = u8>,
        target: Option<Target>,
    ) -> Index<View> {
        let offset = self.buffer.len();
        self.buffer.extend(bytes);
        let length = self.buffer.len() - offset;
        pad(&mut self.buffer, 0);
        self.root.push(View {
            buffer: Index::new(0),
            byte_offset: Some(offset.into()),
            byte_length: length.into(),
            target: target.map(Valid),
            byte_stride: None,
            name: None,
            extensions: None,
            extras: None,
        })
    }

    /// The bytes of a file whose one scene holds `nodes`.
    pub fn finish(mut self, nodes: Vec<Index<Node>>) -> Vec<u8> {
        let root = &mut self.root;
        root.asset.generator = Some("Undercroft".to_owned());
        root.scene = Some(root.push(Scene {
            name: Some("Dungeon".to_owned()),
            nodes,
            extensions: None,
            extras: None,
        }));
        if !self.lights.is_empty() {
            let lights = &mut root.extensions.get_or_insert_default().khr_lights_punctual;
            lights.get_or_insert_default().lights = self.lights;
        }
        root.buffers
            .extend((!self.buffer.is_empty()).then(|| Buffer {
                byte_length: self.buffer.len().into(),
                uri: None,
                name: None,
                extensions: None,
                extras: None,
            }));
        let mut text = root.to_vec().expect("a scene has only text for keys");
        pad(&mut text, b' ');
        let word = |number: usize| (number as u32).to_le_bytes();
        let mut bytes = [*b"glTF", word(2), word(0)].concat();
        for (kind, chunk) in [(*b"JSON", text), (*b"BIN\0", self.buffer)] {
            if !chunk.is_empty() {
                bytes.extend([word(chunk.len()), kind].as_flattened());
                bytes.extend(chunk);
            }
        }
        let total = word(bytes.len());
        bytes[8..12].copy_from_slice(&total);
        bytes
    }
}

fn pad(bytes: &mut Vec<u8>, filler: u8) {
    bytes.resize(bytes.len().next_multiple_of(4), filler);
}
