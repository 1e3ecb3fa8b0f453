//! Every model of the garden: its mesh, and how it takes the light.

use std::f32::consts::{FRAC_PI_2, SQRT_2};

use bevy::prelude::{AlphaMode, Component, StandardMaterial, Vec3, Vec4, Visibility, default};

use super::pieces;
use crate::{
    art::{
        palette,
        scenery::{Mesh, at, linear, tilt, turn},
    },
    cube::Tile,
    game::meshes::material::Torchlit,
};

pub(super) const KARMA_HEIGHT: f32 = 0.32;

#[derive(Component, Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[require(Visibility)]
pub(super) enum Model {
    Sky,
    Soil,
    Ground(Ground),
    Piece(Tile),
    Karma,
    Glow,
    /// The ring of light behind an enlightened head.
    Nimbus,
    Gate,
    Beam,
    Mark(Tint),
}

/// What a tile is paved with, which tells from afar whether it can be walked on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Ground {
    Sand,
    Grass,
    Trampled,
}

/// Why a cell is marked.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Tint {
    /// It is under the pointer, or would move.
    Pointed,
    /// The hint leads here.
    Advised,
    /// Soldiers come this way, or it forbids a move.
    Danger,
}

/// How a model takes the light.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Finish {
    Lit,
    Glowing,
    Hazy,
}

impl Ground {
    pub fn colour(self) -> u32 {
        match self {
            Self::Sand => 0xdcc79a,
            Self::Grass => 0x5c9e48,
            Self::Trampled => 0x9c5a48,
        }
    }

    pub fn under(tile: Tile) -> Self {
        match tile {
            Tile::Obstacle(_) => Self::Grass,
            Tile::Soldier => Self::Trampled,
            Tile::Path | Tile::Karma | Tile::Monk => Self::Sand,
        }
    }
}

impl Tint {
    pub fn colour(self) -> u32 {
        match self {
            Self::Pointed => 0xffffff,
            Self::Advised => 0x2fb8ff,
            Self::Danger => 0xff2a1f,
        }
    }
}

impl Finish {
    pub fn material(self) -> StandardMaterial {
        StandardMaterial {
            perceptual_roughness: 0.95,
            reflectance: 0.1,
            unlit: self != Self::Lit,
            alpha_mode: self.alpha_mode(),
            ..default()
        }
    }

    pub fn cheap_material(self) -> Torchlit {
        Torchlit {
            headlight: f32::from(self == Self::Lit),
            alpha_mode: self.alpha_mode(),
            ..Torchlit::new(None, None)
        }
    }

    fn alpha_mode(self) -> AlphaMode {
        match self {
            Self::Hazy => AlphaMode::Blend,
            Self::Lit | Self::Glowing => AlphaMode::Opaque,
        }
    }
}

impl Model {
    pub fn finish(self) -> Finish {
        match self {
            Self::Sky | Self::Karma => Finish::Glowing,
            Self::Glow | Self::Nimbus | Self::Beam | Self::Mark(_) => Finish::Hazy,
            Self::Soil | Self::Ground(_) | Self::Piece(_) | Self::Gate => Finish::Lit,
        }
    }

    pub fn mesh(self) -> Mesh {
        let mut mesh = Mesh::default();
        let gold = |alpha: f32| linear([255, 226, 122]).with_w(alpha);
        match self {
            Self::Sky => disc(
                &mut mesh,
                &[80.0, 13.0, 9.0, 7.0, 5.5, 4.5, 3.5, 2.0, 0.0],
                sky,
            ),
            Self::Soil => _ = mesh.round(&CUBE, 4, at(0.0, 0.0, 0.0), 0x3b2a20),
            Self::Ground(kind) => _ = mesh.round(&SLAB, 4, at(0.0, 0.0, 0.0), kind.colour()),
            Self::Piece(Tile::Monk) => pieces::monk(&mut mesh),
            Self::Piece(Tile::Soldier) => pieces::soldiers(&mut mesh),
            Self::Piece(Tile::Obstacle(look)) => pieces::obstacle(&mut mesh, look),
            Self::Piece(Tile::Karma) => pieces::lotus(&mut mesh),
            Self::Piece(Tile::Path) => pieces::stepping_stones(&mut mesh),
            Self::Karma => karma(&mut mesh),
            Self::Glow => disc(&mut mesh, &[1.0, 0.7, 0.35, 0.0], |radius| {
                linear([255, 201, 60]).with_w(0.9 * (1.0 - radius).powi(2))
            }),
            Self::Nimbus => disc(&mut mesh, &[1.0, 0.64, 0.63, 0.58, 0.57, 0.3], |radius| {
                let is_ring = (0.575..0.635).contains(&radius);
                gold(if is_ring { 1.0 } else { (1.0 - radius) * 1.4 })
            }),
            Self::Gate => pieces::gate(&mut mesh),
            Self::Beam => {
                for radius in [0.24, 0.34, 0.43] {
                    mesh.round(&[[radius, 0.02], [radius, 1.7]], 24, at(0.0, 0.0, 0.0), 0);
                }
                mesh.round(
                    &[[0.45 * SQRT_2, 0.01], [0.0, 0.01]],
                    4,
                    at(0.0, 0.0, 0.0),
                    0,
                )
                .recolour(|Vec3 { y, .. }| gold(if y < 0.015 { 0.7 } else { 0.3 - y / 5.7 }));
            }
            Self::Mark(tint) => mark(&mut mesh, tint),
        }
        mesh
    }
}

/// The outline of a unit cube round the origin.
const CUBE: [[f32; 2]; 4] = [
    [0.0, -0.5],
    [0.5 * SQRT_2, -0.5],
    [0.5 * SQRT_2, 0.5],
    [0.0, 0.5],
];
/// That of a slab with a bevel, whose top is at the origin.
const SLAB: [[f32; 2]; 3] = [[0.465 * SQRT_2, -0.06], [0.44 * SQRT_2, 0.0], [0.0, 0.0]];

/// Rings that face +z, from the outside in, each in the colour of its radius.
fn disc(mesh: &mut Mesh, radii: &[f32], colour: impl Fn(f32) -> Vec4) {
    let outline = Vec::from_iter(radii.iter().map(|&radius| [radius, 0.0]));
    (mesh.round(&outline, 24, tilt(FRAC_PI_2, 0.0), 0)).recolour(|point| colour(point.length()));
}

/// A glow behind the cube, which fades into the dusk.
fn sky(radius: f32) -> Vec4 {
    linear(palette::VOID).lerp(linear([74, 70, 96]), 1.0 / (1.0 + (radius / 4.5).powi(3)))
}

fn karma(mesh: &mut Mesh) {
    let (amber, cream) = (linear([255, 157, 20]), linear([255, 251, 208]));
    (mesh.ball([0.15; 3], at(0.0, KARMA_HEIGHT, 0.0), 0))
        .recolour(|point| amber.lerp(cream, (point.y - KARMA_HEIGHT) / 0.3 + 0.5));
}

/// A wash of colour in a bright frame.
fn mark(mesh: &mut Mesh, tint: Tint) {
    mesh.panel(
        [0.86; 2],
        at(0.0, 0.012, 0.0) * tilt(-FRAC_PI_2, 0.0),
        tint.colour(),
    );
    mesh.quads[0].colours = mesh.quads[0].colours.map(|colour| colour.with_w(0.22));
    for side in 0..4 {
        let place = turn(side as f32 * FRAC_PI_2) * at(0.0, 0.0, 0.43);
        mesh.block([0.9, 0.02, 0.04], place, tint.colour());
    }
}
