//! The plain shapes that stand in for the models of doors and things.

use glam::vec3;

use crate::{
    art::{
        Facing, Furniture, Rgb, Sprite,
        faces::{Corners, WALL_HEIGHT, box_faces},
        palette,
    },
    dungeon::Dungeon,
    formats::markers::{Marker, Property, Role},
};

/// Just enough to show above the floor.
const FLAT: [f64; 3] = [1.0, 0.02, 1.0];

pub(super) struct StandIn {
    /// Those of one name share their mesh and colour.
    pub name: &'static str,
    pub mesh: fn() -> Vec<Corners>,
    pub colour: Rgb,
    /// In metres.
    pub size: [f64; 3],
}

impl StandIn {
    pub fn of(dungeon: &Dungeon, marker: &Marker) -> Option<Self> {
        let block = |name, colour, size| Self {
            name,
            mesh: unit_block,
            colour,
            size,
        };
        let plain = |size| block(marker.role.name(), marker.role.colour(), size);
        let is_solid = (marker.properties).contains(&("solid", Property::Flag(true)));
        Some(match marker.sprite? {
            Sprite::Secret => block(
                "secret door",
                palette::BRICK,
                [1.0, WALL_HEIGHT.into(), 1.0],
            ),
            _ if marker.role == Role::Door => {
                match Facing::at(&dungeon.tiles, marker.rect.corner()) {
                    Facing::Across => plain([1.0, 2.2, 0.2]),
                    Facing::Along => plain([0.2, 2.2, 1.0]),
                }
            }
            Sprite::StairsUp => Self {
                mesh: unit_steps,
                ..block("stairs up", palette::STAIRS, [1.0; 3])
            },
            Sprite::StairsDown | Sprite::Drop => block("way down", palette::INK, FLAT),
            Sprite::Landing => plain(FLAT),
            Sprite::Furniture(Furniture::Water) => block("water", palette::WATER, FLAT),
            Sprite::Furniture(Furniture::Rug) => block("rug", palette::RUG, FLAT),
            Sprite::Furniture(Furniture::Pillar) => plain([0.8, WALL_HEIGHT.into(), 0.8]),
            Sprite::Furniture(Furniture::Shelf | Furniture::Statue) => plain([0.9, 2.0, 0.9]),
            _ if is_solid => plain([0.95, 0.9, 0.95]),
            _ if marker.role == Role::Prop => plain([0.6, 0.25, 0.6]),
            Sprite::Start => plain([0.9, 0.1, 0.9]),
            Sprite::Boss => plain([0.8, 1.8, 0.8]),
            _ => plain([0.5; 3]),
        })
    }
}

/// A one-metre block that stands on the origin.
fn unit_block() -> Vec<Corners> {
    box_faces(vec3(-0.5, 0.0, -0.5), vec3(0.5, 1.0, 0.5)).collect()
}

/// Four steps that fill the block's place, rising to the east.
fn unit_steps() -> Vec<Corners> {
    let step = |top: f32| box_faces(vec3(top - 0.75, 0.0, -0.5), vec3(top - 0.5, top, 0.5));
    [0.25, 0.5, 0.75, 1.0].into_iter().flat_map(step).collect()
}
