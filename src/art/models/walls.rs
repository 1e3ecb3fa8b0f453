//! Floors and walls, a tile at a time so that each corner can be lit.

use glam::{Vec3, vec3, vec4};

use super::{
    mesh::{Mesh, linear},
    model::Setting,
    texture::bricks,
};
use crate::{
    Pos, Rect,
    art::{
        Skin,
        faces::{Corners, Face, Surface, WALL_HEIGHT},
        terrain::noise,
    },
    dungeon::theme::drawings::{CORRIDORS, FLOORS},
};

impl Setting<'_> {
    /// Adds the `surface` of the tile at `pos`.
    pub(in crate::art) fn tile(self, mesh: &mut Mesh, surface: Surface, pos: Pos) {
        let rect = Rect::at(pos);
        self.face(mesh, surface, pos, |bottom, top| {
            Face { surface, rect }.corners(bottom, top)
        });
    }

    /// Adds a `surface` of any shape on the tile at `pos`, which has `corners` between two heights.
    pub(in crate::art) fn face(
        self,
        mesh: &mut Mesh,
        surface: Surface,
        pos: Pos,
        corners: impl Fn(f32, f32) -> Corners,
    ) {
        let (first, height) = (mesh.quads.len(), self.height);
        match surface {
            Surface::Floor => mesh.quad(
                corners(0.0, 0.0),
                FLOORS[usize::from(self.skin.flagstone(pos))],
            ),
            Surface::Corridor => mesh.quad(corners(0.0, 0.0), CORRIDORS[noise(pos) % 2]),
            Surface::WallTop => mesh.on_tile(corners(0.0, height), pos, "wall"),
            Surface::Wall(..) if height < WALL_HEIGHT => {
                mesh.quad(corners(0.0, height), "wall_low")
            }
            Surface::Wall(..) => mesh
                .quad(corners(0.0, 1.0), "wall_foot")
                .quad(corners(1.0, 2.0), bricks(pos))
                .quad(corners(2.0, height), "wall_head"),
        };
        let gain = self.gain(surface);
        for quad in &mut mesh.quads[first..] {
            quad.colours = [vec4(gain, gain, gain, 1.0); 4];
        }
    }

    /// The map's stone is drawn dark, for symbols to show on it. A pale theme needs less help.
    fn gain(self, surface: Surface) -> f32 {
        let (gain, letter) = match surface {
            Surface::Floor if self.skin.is_themed() => (1.8, b'f'),
            Surface::Floor => (1.55, b'f'),
            Surface::Corridor => (2.3, b'c'),
            // A theme's would outshine the rooms.
            Surface::WallTop if self.skin.is_themed() => (0.5, b't'),
            Surface::WallTop => (0.9, b't'),
            Surface::Wall(..) => (1.15, b'b'),
        };
        const LUMINANCE: Vec3 = vec3(0.2126, 0.7152, 0.0722);
        let lightness = |skin: &Skin| linear(skin.colour(letter)).truncate().dot(LUMINANCE) + 0.01;
        // A level with no ceiling is seen from further off.
        let far = if self.height < WALL_HEIGHT { 1.35 } else { 1.0 };
        gain * far * (lightness(&Skin::PLAIN) / lightness(self.skin)).sqrt()
    }
}
