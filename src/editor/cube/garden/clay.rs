//! Faceted, coloured meshes, put together from simple solids.

use bevy::{asset::RenderAssetUsages, mesh::PrimitiveTopology, prelude::*};

/// A mesh in the making.
#[derive(Default)]
pub(super) struct Clay {
    positions: Vec<Vec3>,
    colours: Vec<[f32; 4]>,
}

/// A colour from `0xRRGGBB`.
pub(super) fn rgb(hex: u32) -> LinearRgba {
    let [_, red, green, blue] = hex.to_be_bytes();
    Color::srgb_u8(red, green, blue).into()
}

pub(super) fn at(x: f32, y: f32, z: f32) -> Transform {
    Transform::from_xyz(x, y, z)
}

impl Clay {
    /// Adds `solid`, with each corner in the colour that `paint` gives its place.
    pub fn painted(
        &mut self,
        solid: impl Into<Mesh>,
        place: Transform,
        paint: impl Fn(Vec3) -> LinearRgba,
    ) -> &mut Self {
        let solid: Mesh = solid.into();
        for triangle in solid.triangles().into_iter().flatten() {
            let corners = triangle.vertices.map(|corner| place * corner);
            if (corners[1] - corners[0])
                .cross(corners[2] - corners[0])
                .length()
                > 1e-7
            {
                self.positions.extend(corners);
                self.colours
                    .extend(corners.map(|corner| paint(corner).to_f32_array()));
            }
        }
        self
    }

    pub fn solid(&mut self, solid: impl Into<Mesh>, place: Transform, colour: u32) -> &mut Self {
        self.painted(solid, place, |_| rgb(colour))
    }

    pub fn block(&mut self, size: [f32; 3], place: Transform, colour: u32) -> &mut Self {
        self.solid(Cuboid::from_size(size.into()), place, colour)
    }

    /// A ball of 80 facets, with these radii.
    pub fn ball(&mut self, radii: [f32; 3], place: Transform, colour: u32) -> &mut Self {
        self.solid(sphere(1), place.with_scale(radii.into()), colour)
    }

    /// A ball of 20 facets, with these radii.
    pub fn stone(&mut self, radii: [f32; 3], place: Transform, colour: u32) -> &mut Self {
        self.solid(sphere(0), place.with_scale(radii.into()), colour)
    }

    /// A round post that stands on `place`, and tapers from its lower radius to its upper.
    pub fn post(
        &mut self,
        radii: [f32; 2],
        height: f32,
        place: Transform,
        colour: u32,
    ) -> &mut Self {
        self.solid(frustum(radii, height, 9), place, colour)
    }

    /// Adds all of `other`, moved to `place`.
    pub fn join(&mut self, other: &Self, place: Transform) -> &mut Self {
        self.positions
            .extend(other.positions.iter().map(|&corner| place * corner));
        self.colours.extend(&other.colours);
        self
    }

    pub fn fire(self) -> Mesh {
        Mesh::new(
            PrimitiveTopology::TriangleList,
            RenderAssetUsages::default(),
        )
        .with_inserted_attribute(Mesh::ATTRIBUTE_POSITION, self.positions)
        .with_inserted_attribute(Mesh::ATTRIBUTE_COLOR, self.colours)
        .with_computed_flat_normals()
    }
}

pub(super) fn sphere(subdivisions: u32) -> Mesh {
    let sphere = Sphere::new(1.0).mesh().ico(subdivisions);
    sphere.expect("so few subdivisions are allowed")
}

/// A frustum that stands on the origin.
pub(super) fn frustum([radius_bottom, radius_top]: [f32; 2], height: f32, sides: u32) -> Mesh {
    let solid = ConicalFrustum {
        radius_top,
        radius_bottom,
        height,
    };
    solid
        .mesh()
        .resolution(sides)
        .build()
        .translated_by(Vec3::Y * height / 2.0)
}
