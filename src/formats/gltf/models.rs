//! The nodes of doors, furniture and things. Those that look alike share their meshes.

use std::collections::BTreeMap;

use glam::{Affine3A, Vec3, vec3};
use gltf_json::{
    Index, Mesh, Node,
    extensions::scene::khr_lights_punctual::{KhrLightsPunctual, Light},
};

use super::{
    file::{File, node},
    materials::{Faces, Finish, Materials},
};
use crate::{
    Direction,
    art::{
        Lamp, Rgb, Skin, Sprite,
        faces::{WALL_HEIGHT, normal},
        look::{Part, Piece},
        models::{self, Model, Setting},
        scenery::{Hanging, Movement, linear},
    },
};

/// A light's candelas, for each metre of its range.
const BRIGHTNESS: f32 = 0.75;

/// `name` as that of a node to which Godot gives collision.
pub(super) fn colliding(name: &str) -> String {
    format!("{name}-col")
}

/// What belongs to the walls, and is on no list of the dungeon's.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Fixture {
    Pillar,
    Hung(Hanging),
}

/// All that decides a model.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Likeness {
    Fixture(Fixture),
    Piece {
        face: Sprite,
        layers: Vec<Sprite>,
        colour: Option<Rgb>,
        badges: Vec<String>,
        front: Option<Direction>,
        is_solid: bool,
    },
}

/// What each node of one model has.
#[derive(Clone, Default)]
struct Kit {
    mesh: Option<Index<Mesh>>,
    children: Vec<Node>,
}

pub(super) struct Writer {
    pub file: File,
    pub materials: Materials,
    kits: BTreeMap<Likeness, Kit>,
}

impl Writer {
    pub fn new(skin: Skin) -> Self {
        Self {
            file: File::default(),
            materials: Materials::new(skin),
            kits: BTreeMap::new(),
        }
    }

    /// Adds `node` with the model of `piece`. It is already turned to `front`.
    pub fn piece(&mut self, node: Node, piece: &Piece, front: Direction) -> Index<Node> {
        let is_door = matches!(piece.part, Part::Door(_));
        let has_plates = is_door || matches!(piece.part, Part::Item(_));
        let badges = piece.badges.iter().filter(|_| has_plates);
        let likeness = Likeness::Piece {
            face: piece.posed(),
            layers: piece.sprites.iter().copied().chain(piece.emblem).collect(),
            colour: piece.colour,
            badges: badges.map(|badge| badge.text.clone()).collect(),
            front: is_door.then_some(front),
            is_solid: piece.is_solid,
        };
        self.place(node, likeness, |out, name, setting| {
            let (model, lamp) = (
                Model::of(piece, front, setting),
                Lamp::of_sprite(piece.face),
            );
            out.kit(name, model, piece.is_solid, lamp)
        })
    }

    pub fn fixture(&mut self, fixture: Fixture, place: Affine3A) -> Index<Node> {
        let (name, lamp) = match fixture {
            Fixture::Pillar => ("pillar", None),
            Fixture::Hung(Hanging::Torch) => ("sconce", Some(Lamp::Fire)),
            Fixture::Hung(Hanging::Banner) => ("hanging", None),
        };
        let likeness = Likeness::Fixture(fixture);
        self.place(node(name, place, None), likeness, |out, name, setting| {
            let fixed = match fixture {
                Fixture::Pillar => setting.pillar(),
                Fixture::Hung(kind) => kind.mesh(setting),
            };
            let moving = Vec::new();
            out.kit(
                name,
                Model { fixed, moving },
                fixture == Fixture::Pillar,
                lamp,
            )
        })
    }

    fn place(
        &mut self,
        node: Node,
        likeness: Likeness,
        make: impl FnOnce(&mut Self, &str, Setting) -> Kit,
    ) -> Index<Node> {
        let Kit { mesh, children } = self.kits.get(&likeness).cloned().unwrap_or_else(|| {
            let (skin, height) = (&self.materials.skin.clone(), WALL_HEIGHT);
            let name = node.name.as_deref().unwrap_or_default();
            let kit = make(self, name, Setting { skin, height });
            self.kits.insert(likeness, kit.clone());
            kit
        });
        let children = Vec::from_iter(children.into_iter().map(|it| self.file.root.push(it)));
        self.file.add(Node { mesh, ..node }, children)
    }

    /// Each part that a game may move is a child, whose origin is its hinge.
    fn kit(&mut self, name: &str, mut model: Model, is_solid: bool, lamp: Option<Lamp>) -> Kit {
        if model.fixed.quads.is_empty() && !model.moving.is_empty() {
            let (_, pivot, body) = model.moving.remove(0);
            model.fixed.join(&body, Affine3A::from_translation(pivot));
        }
        let mut kit = Kit::default();
        match self.mesh(name, &model.fixed) {
            body if is_solid => {
                kit.children
                    .push(node(&colliding("body"), Affine3A::IDENTITY, body))
            }
            mesh => kit.mesh = mesh,
        }
        for (movement, pivot, part) in &model.moving {
            let part_name = match movement {
                Movement::Swing | Movement::Sink => &colliding("leaf"),
                Movement::Lift => "lid",
                Movement::Tip => "handle",
                Movement::Vanish => "loose",
                Movement::Stay => "figure",
            };
            let mesh = self.mesh(
                &format!("{name} {}", part_name.trim_end_matches("-col")),
                part,
            );
            (kit.children).push(node(part_name, Affine3A::from_translation(*pivot), mesh));
        }
        if let Some(lamp) = lamp {
            let colour = linear(lamp.colour(&self.materials.skin)).truncate();
            let light = (self.file).light(colour, lamp.range() * BRIGHTNESS, lamp.range());
            kit.children.push(light_over(&model.fixed, light));
        }
        kit
    }

    fn mesh(&mut self, name: &str, model: &models::Mesh) -> Option<Index<Mesh>> {
        let mut faces = Faces::new();
        for quad in (model.quads.iter()).filter(|quad| normal(quad.corners) != Vec3::ZERO) {
            let finish = if quad.glows {
                Finish::Glowing
            } else {
                Finish::Model
            };
            faces.entry(finish).or_default().push(quad.clone());
        }
        self.materials.mesh(&mut self.file, name, &faces)
    }
}

/// It lies just clear of what glows in `model`, which would else shade it.
fn light_over(model: &models::Mesh, light: Index<Light>) -> Node {
    let flames = model.quads.iter().filter(|quad| quad.glows);
    let tip = (flames.flat_map(|quad| quad.corners)).max_by(|a, b| a.y.total_cmp(&b.y));
    let place = tip.map_or(Vec3::Y, |tip| tip + vec3(0.0, 0.15, 0.15));
    let mut node = node("light", Affine3A::from_translation(place), None);
    node.extensions.get_or_insert_default().khr_lights_punctual = Some(KhrLightsPunctual { light });
    node
}
