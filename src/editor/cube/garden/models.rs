//! Every model of the garden: its mesh, and how it takes the light.

use std::f32::consts::{FRAC_PI_2, FRAC_PI_4, SQRT_2};

use bevy::prelude::*;

use super::{
    clay::{Clay, at, frustum, rgb, sphere},
    pieces,
};
use crate::cube::Tile;

pub(super) const DUSK: u32 = 0x161216;
const GOLD: u32 = 0xffc93c;
pub(super) const KARMA_HEIGHT: f32 = 0.32;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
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
            alpha_mode: if self == Self::Hazy {
                AlphaMode::Blend
            } else {
                AlphaMode::Opaque
            },
            ..default()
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
        let mut clay = Clay::default();
        match self {
            Self::Sky => sky(&mut clay),
            Self::Soil => _ = clay.block([1.0; 3], Transform::IDENTITY, 0x3b2a20),
            Self::Ground(kind) => ground(&mut clay, kind),
            Self::Piece(Tile::Monk) => pieces::monk(&mut clay),
            Self::Piece(Tile::Soldier) => pieces::soldiers(&mut clay),
            Self::Piece(Tile::Obstacle(look)) => pieces::obstacle(&mut clay, look),
            Self::Piece(Tile::Karma) => pieces::lotus(&mut clay),
            Self::Piece(Tile::Path) => pieces::stepping_stones(&mut clay),
            Self::Karma => karma(&mut clay),
            Self::Glow => glow(&mut clay),
            Self::Nimbus => nimbus(&mut clay),
            Self::Gate => pieces::gate(&mut clay),
            Self::Beam => beam(&mut clay),
            Self::Mark(tint) => mark(&mut clay, tint),
        }
        clay.fire()
    }
}

/// A glow behind the cube, which fades into the dusk.
fn sky(clay: &mut Clay) {
    let paint = |point: Vec3| {
        let fade = 1.0 / (1.0 + (point.length() / 4.5).powi(3));
        rgb(DUSK).mix(&rgb(0x4a4660), fade)
    };
    let radii = || (0..24).map(|ring| ring as f32 * 0.6).chain([80.0]);
    for (inner, outer) in radii().zip(radii().skip(1)) {
        clay.painted(
            Annulus::new(inner, outer).mesh().resolution(40),
            Transform::IDENTITY,
            paint,
        );
    }
}

/// A slab with a bevel, whose top is at the origin.
fn ground(clay: &mut Clay, ground: Ground) {
    let square = at(0.0, -0.06, 0.0).with_rotation(Quat::from_rotation_y(FRAC_PI_4));
    clay.solid(
        frustum([0.465 * SQRT_2, 0.44 * SQRT_2], 0.06, 4),
        square,
        ground.colour(),
    );
}

fn karma(clay: &mut Clay) {
    let place = at(0.0, KARMA_HEIGHT, 0.0).with_scale(Vec3::splat(0.15));
    let paint =
        |point: Vec3| rgb(0xff9d14).mix(&rgb(0xfffbd0), (point.y - KARMA_HEIGHT) / 0.3 + 0.5);
    clay.painted(sphere(2), place, paint);
}

/// A disc of light that fades toward its rim.
fn glow(clay: &mut Clay) {
    let fade = |point: Vec3| rgb(GOLD).with_alpha(0.9 * (1.0 - point.length()).powi(2));
    for ring in 0..4 {
        let inner = ring as f32 / 4.0;
        let band = Annulus::new(inner, inner + 0.25).mesh().resolution(20);
        clay.painted(band, Transform::IDENTITY, fade);
    }
}

fn nimbus(clay: &mut Clay) {
    let glow = |point: Vec3| rgb(0xffe27a).with_alpha((1.0 - point.length()) * 1.4);
    clay.painted(Annulus::new(0.3, 1.0), Transform::IDENTITY, glow)
        .solid(Annulus::new(0.58, 0.63), at(0.0, 0.0, 0.01), 0xfff3c0);
}

/// The light of the open exit.
fn beam(clay: &mut Clay) {
    let height = 1.7;
    let paint = |point: Vec3| rgb(0xffe27a).with_alpha(0.3 * (1.0 - point.y / height));
    clay.painted(Cuboid::new(0.9, 0.01, 0.9), at(0.0, 0.005, 0.0), |_| {
        rgb(0xffe27a).with_alpha(0.7)
    });
    for radius in [0.24, 0.34, 0.43] {
        clay.painted(frustum([radius; 2], height, 24), at(0.0, 0.02, 0.0), paint);
    }
}

/// A wash of colour in a bright frame.
fn mark(clay: &mut Clay, tint: Tint) {
    let colour = rgb(tint.colour());
    clay.painted(Cuboid::new(0.86, 0.004, 0.86), at(0.0, 0.01, 0.0), |_| {
        colour.with_alpha(0.22)
    });
    for side in 0..4 {
        let around = Transform::from_rotation(Quat::from_rotation_y(side as f32 * FRAC_PI_2));
        clay.painted(
            Cuboid::new(0.9, 0.02, 0.04),
            around * at(0.0, 0.01, 0.43),
            |_| colour,
        );
    }
}
