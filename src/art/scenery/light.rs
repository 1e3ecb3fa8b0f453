//! Torchlight, worked out for each tile and baked into the corners of meshes.

use glam::{Affine3A, Vec3, Vec3Swizzles, vec3};

use crate::{
    Grid, Pos, Rect,
    art::{
        Skin,
        faces::normal,
        models::{
            Mesh,
            mesh::{linear, relief},
            model::middle,
        },
    },
};

/// The furthest that any lamp shines, in tiles.
pub(super) const REACH: i32 = 7;
const FIRE: Vec3 = vec3(4.8, 2.6, 0.8);
/// Cold, so that the torches look warm.
const AMBIENT: Vec3 = vec3(0.25, 0.28, 0.48);
/// Light levels off toward this, so that pale things beside a torch keep their colour.
const BRIGHTEST: f32 = 3.2;

/// What a tile does to light.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Passage {
    Open,
    /// It is lit, but hides what is behind it.
    Door,
    Solid,
}

/// The light that falls on each tile of an area.
pub(super) struct Light {
    /// The colour of a flame at its brightest.
    pub fire: Vec3,
    ambient: Vec3,
    corner: Pos,
    tiles: Grid<(Passage, Vec3)>,
}

impl Light {
    pub fn dark(skin: &Skin, area: Rect, passage: impl Fn(Pos) -> Passage) -> Self {
        let mut tiles = Grid::new(area.w, area.h, (Passage::Solid, Vec3::ZERO));
        for pos in area.positions() {
            tiles[pos - area.corner()].0 = passage(pos);
        }
        let corner = area.corner();
        // A theme has many more flames, and its own colours must show between them.
        let (fire, ambient) = skin.paints().map_or((FIRE, AMBIENT), |paints| {
            let [flame, ambient] = [paints.flame, paints.ambient].map(|it| linear(it).truncate());
            (flame * 3.2, ambient * 1.5)
        });
        Self {
            fire,
            ambient,
            corner,
            tiles,
        }
    }

    /// Lights all that can be seen from `lamp`, whose `colour` is that at its brightest.
    pub fn shine(&mut self, lamp: Vec3, colour: Vec3) {
        for pos in Rect::at(tile_under(lamp)).grown(REACH).positions() {
            let way = (middle(pos) - lamp).with_y(0.0);
            let (distance, steps) = (way.length(), (way.length() * 2.0) as u8);
            let point = |step| lamp + way * f32::from(step) / f32::from(steps);
            let is_clear = |tile| tile == pos || self.tile(tile).0 == Passage::Open;
            if distance < REACH as f32
                && self.tile(pos).0 != Passage::Solid
                && (1..steps).map(point).map(tile_under).all(is_clear)
            {
                let fade = (1.0 - distance / REACH as f32) / (1.0 + distance * distance / 1.5);
                self.tiles[pos - self.corner].1 += colour * fade;
            }
        }
    }

    /// Lights `mesh`, which stands at `place` among walls of `height`.
    pub fn bake(&self, mesh: &mut Mesh, place: Affine3A, height: f32) {
        for quad in mesh.quads.iter_mut().filter(|quad| !quad.glows) {
            let corners = quad.corners.map(|corner| place.transform_point3(corner));
            let normal = normal(corners);
            for (colour, corner) in quad.colours.iter_mut().zip(corners) {
                let (torches, openness) = self.at(corner);
                // Corners gather shadow. The tops of walls lie above the flames.
                let (torches, shade) = match corner.y {
                    y if y < 0.01 => (torches, 0.3 + 0.7 * openness),
                    y if y < height - 0.01 => (torches * 1.15, 1.0),
                    _ if normal.y > 0.5 => (torches * 0.07, 0.8),
                    _ => (torches, 0.75),
                };
                let light = (self.ambient + torches) / (1.0 + torches.max_element() / BRIGHTEST);
                *colour *= (light * shade * relief(normal)).extend(1.0);
            }
        }
    }

    /// The torchlight at `point`, and the share of the ground round it that is not solid.
    fn at(&self, point: Vec3) -> (Vec3, f32) {
        let (first, within) = (tile_under(point), point.xz() - point.xz().floor());
        let (mut light, mut openness) = (Vec3::ZERO, 0.0);
        for (x, across) in [(0, 1.0 - within.x), (1, within.x)] {
            for (y, down) in [(0, 1.0 - within.y), (1, within.y)] {
                if across * down > 0.0 {
                    let (there, open) = self.at_corner(first + Pos::new(x, y));
                    light += there * across * down;
                    openness += open * across * down;
                }
            }
        }
        (light, openness)
    }

    /// The same at the top left corner of a tile. Only open tiles count, so none leaks through walls.
    fn at_corner(&self, Pos { x, y }: Pos) -> (Vec3, f32) {
        let (mut sum, mut open) = (Vec3::ZERO, 0.0_f32);
        for (x, y) in [(x - 1, y - 1), (x, y - 1), (x - 1, y), (x, y)] {
            let (passage, light) = self.tile(Pos::new(x, y));
            sum += light;
            open += f32::from(passage != Passage::Solid);
        }
        (sum / open.max(1.0), open / 4.0)
    }

    fn tile(&self, pos: Pos) -> (Passage, Vec3) {
        let tile = self.tiles.get(pos - self.corner).copied();
        tile.unwrap_or((Passage::Solid, Vec3::ZERO))
    }
}

fn tile_under(point: Vec3) -> Pos {
    Pos::new(point.x.floor() as i32, point.z.floor() as i32)
}
