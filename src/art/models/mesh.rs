//! Faceted, painted meshes, put together from simple solids.

use std::f32::consts::{PI, TAU};

use glam::{Affine3A, Vec2, Vec3, Vec4, vec2, vec3};

use super::texture::Texture;
use crate::{
    Pos,
    art::{
        Rgb, Sprite,
        faces::{Corners, box_faces},
    },
};

/// One flat face. A triangle has two corners in one place.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Quad {
    pub corners: Corners,
    pub uvs: [Vec2; 4],
    /// Linear, with alpha.
    pub colours: [Vec4; 4],
    /// Whether it keeps its colour in any light.
    pub glows: bool,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Mesh {
    pub quads: Vec<Quad>,
}

/// What covers a solid: a colour as [`Rgb`] or `0xRRGGBB`, the name of a texture, or a sprite.
#[derive(Clone, Copy)]
pub(crate) struct Paint {
    texture: Texture,
    colour: Vec4,
    glows: bool,
}

impl From<Rgb> for Paint {
    fn from(colour: Rgb) -> Self {
        Self {
            texture: Texture::GRAIN,
            colour: linear(colour),
            glows: false,
        }
    }
}

impl From<u32> for Paint {
    fn from(hex: u32) -> Self {
        let [_, colour @ ..] = hex.to_be_bytes();
        colour.into()
    }
}

impl From<&str> for Paint {
    fn from(name: &str) -> Self {
        Self {
            texture: Texture::named(name),
            ..[255; 3].into()
        }
    }
}

impl From<Sprite> for Paint {
    fn from(sprite: Sprite) -> Self {
        Self {
            texture: Texture::of(sprite),
            ..[255; 3].into()
        }
    }
}

pub(in crate::art) fn glowing(paint: impl Into<Paint>) -> Paint {
    Paint {
        glows: true,
        ..paint.into()
    }
}

pub(crate) fn linear(colour: Rgb) -> Vec4 {
    let decode = |channel: u8| match f32::from(channel) / 255.0 {
        dark @ ..0.04045 => dark / 12.92,
        bright => ((bright + 0.055) / 1.055).powf(2.4),
    };
    Vec3::from(colour.map(decode)).extend(1.0)
}

/// How bright a face is for the way that it looks, so that solids show their shape.
pub(in crate::art) fn relief(normal: Vec3) -> f32 {
    0.74 + 0.32 * normal.dot(vec3(-0.3, 0.8, 0.5))
}

pub(crate) fn at(x: f32, y: f32, z: f32) -> Affine3A {
    Affine3A::from_translation(vec3(x, y, z))
}

/// Anticlockwise from above, in radians.
pub(crate) fn turn(angle: f32) -> Affine3A {
    Affine3A::from_rotation_y(angle)
}

pub(crate) fn tilt(about_x: f32, about_z: f32) -> Affine3A {
    Affine3A::from_rotation_x(about_x) * Affine3A::from_rotation_z(about_z)
}

pub(crate) fn scale(factors: [f32; 3]) -> Affine3A {
    Affine3A::from_scale(factors.into())
}

impl Mesh {
    /// A texture is shown at one cell a metre, from its top left, and stretched where it runs out.
    pub fn quad(&mut self, corners: Corners, paint: impl Into<Paint>) -> &mut Self {
        let [a, b, c, d] = corners;
        let size = vec2(a.distance(d).max(b.distance(c)), a.distance(b));
        self.picture(corners, size, paint)
    }

    /// A face that shows the top left `share` of its texture.
    pub fn picture(&mut self, corners: Corners, share: Vec2, paint: impl Into<Paint>) -> &mut Self {
        let paint = paint.into();
        let uvs = [Vec2::ZERO, Vec2::Y, Vec2::ONE, Vec2::X].map(|uv| paint.texture.uv(uv * share));
        self.add(corners, uvs, paint)
    }

    /// A level face of any shape, which shows the part of its texture that it covers of tile `pos`.
    pub fn on_tile(&mut self, corners: Corners, pos: Pos, paint: impl Into<Paint>) -> &mut Self {
        let (paint, origin) = (paint.into(), vec2(pos.x as f32, pos.y as f32));
        let uvs = corners.map(|corner| paint.texture.uv(vec2(corner.x, corner.z) - origin));
        self.add(corners, uvs, paint)
    }

    fn add(&mut self, corners: Corners, uvs: [Vec2; 4], paint: Paint) -> &mut Self {
        self.quads.push(Quad {
            corners,
            uvs,
            colours: [paint.colour; 4],
            glows: paint.glows,
        });
        self
    }

    /// An upright face round `place` that looks along +z, and shows its whole texture.
    pub fn panel(&mut self, size: [f32; 2], place: Affine3A, paint: impl Into<Paint>) -> &mut Self {
        let corner = |(x, y)| place.transform_point3(vec3(x * size[0], y * size[1], 0.0));
        let corners = [(-0.5, 0.5), (-0.5, -0.5), (0.5, -0.5), (0.5, 0.5)].map(corner);
        self.picture(corners, Vec2::ONE, paint)
    }

    /// A box that stands on `place`.
    pub fn block(&mut self, size: [f32; 3], place: Affine3A, paint: impl Into<Paint>) -> &mut Self {
        let (high, paint) = (Vec3::from(size) * vec3(0.5, 1.0, 0.5), paint.into());
        let low = -high.with_y(0.0);
        // Most stand on something, or too low to be seen from below.
        let bottom = box_faces(low, high.with_y(0.0)).last();
        let bottom = bottom.filter(|_| place.translation.y.abs() > 0.6);
        for face in box_faces(low, high).chain(bottom.map(|[a, b, c, d]| [d, c, b, a])) {
            self.quad(face.map(|corner| place.transform_point3(corner)), paint);
        }
        self
    }

    /// The solid of `sides` that an outline sweeps out. It is radii and heights, from the bottom.
    pub fn round(
        &mut self,
        outline: &[[f32; 2]],
        sides: u8,
        place: Affine3A,
        paint: impl Into<Paint>,
    ) -> &mut Self {
        let paint = paint.into();
        let point = |[radius, y]: [f32; 2], side: u8| {
            let (x, z) = (TAU * (f32::from(side) + 0.5) / f32::from(sides)).sin_cos();
            place.transform_point3(vec3(x * radius, y, z * radius))
        };
        for (&low, &high) in outline.iter().zip(&outline[1..]) {
            for side in (0..sides).filter(|_| low != high) {
                let corners = [(high, side), (low, side), (low, side + 1), (high, side + 1)];
                self.quad(corners.map(|(ring, side)| point(ring, side)), paint);
            }
        }
        self
    }

    /// A round post that stands on `place`, and tapers from its lower radius to its upper.
    pub fn post(
        &mut self,
        [lower, upper]: [f32; 2],
        height: f32,
        place: Affine3A,
        paint: impl Into<Paint>,
    ) -> &mut Self {
        let sides = if lower.max(upper) < 0.07 { 4 } else { 8 };
        let outline = [[lower, 0.0], [upper, height], [0.0, height]];
        self.round(&outline, sides, place, paint)
    }

    /// A ball round `place`, with these radii.
    pub fn ball(&mut self, radii: [f32; 3], place: Affine3A, paint: impl Into<Paint>) -> &mut Self {
        self.round(&half_circle::<6>(), 8, place * scale(radii), paint)
    }

    /// The same with few facets.
    pub fn stone(
        &mut self,
        radii: [f32; 3],
        place: Affine3A,
        paint: impl Into<Paint>,
    ) -> &mut Self {
        self.round(&half_circle::<4>(), 5, place * scale(radii), paint)
    }

    /// Gives each corner the colour of its place.
    pub fn recolour(&mut self, colour: impl Fn(Vec3) -> Vec4) -> &mut Self {
        for quad in &mut self.quads {
            quad.colours = quad.corners.map(&colour);
        }
        self
    }

    /// Adds all of `other`, moved to `place`.
    pub fn join(&mut self, other: &Self, place: Affine3A) -> &mut Self {
        self.quads.extend(other.quads.iter().map(|quad| Quad {
            corners: quad.corners.map(|corner| place.transform_point3(corner)),
            ..*quad
        }));
        self
    }
}

fn half_circle<const POINTS: usize>() -> [[f32; 2]; POINTS] {
    std::array::from_fn(|index| {
        let (radius, depth) = (PI * index as f32 / (POINTS - 1) as f32).sin_cos();
        [radius.max(0.0), -depth]
    })
}
