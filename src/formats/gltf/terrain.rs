//! The ground and the walls of one floor, as a few merged meshes with textures that repeat.

use std::collections::BTreeSet;

use glam::{Affine3A, Vec3, Vec3Swizzles, Vec4, vec2};
use gltf_json::{Index, Node};

use super::{
    file::node,
    materials::{Faces, Finish},
    models::{Fixture, Writer, colliding},
};
use crate::{
    Direction, Pos, Rect,
    art::{
        Sprite,
        faces::{Corners, Face, Surface, WALL_HEIGHT, faces},
        look::Piece,
        models::{Quad, REPEAT},
        scenery::{Structure, hangings, middle},
    },
    dungeon::{Dungeon, Tile},
    grid::runs,
};

/// Adds a face, which lies `shift` from its place on the map. Its texture stays with the map.
fn add(faces: &mut Faces, finish: Finish, corners: Corners, shift: Vec3) {
    let is_level = corners[0].y == corners[1].y;
    let right = (corners[3] - corners[0]).normalize_or_zero();
    let in_metres = |corner: Vec3| match is_level {
        true => corner.xz(),
        false => vec2(corner.dot(right), -corner.y),
    };
    faces.entry(finish).or_default().push(Quad {
        corners: corners.map(|corner| corner + shift),
        uvs: corners.map(|corner| in_metres(corner) / REPEAT as f32),
        colours: [Vec4::ONE; 4],
        glows: false,
    });
}

/// The sides and the top of a wall on the tile at `pos`.
fn block(pos: Pos) -> impl Iterator<Item = Face> {
    let sides = Direction::ALL.map(|side| Surface::Wall(side, Tile::Floor));
    let rect = Rect::at(pos);
    (sides.into_iter().chain([Surface::WallTop])).map(move |surface| Face { surface, rect })
}

/// A wall round the origin, whose stones line up with those round `pos`.
pub(super) fn secret_door(pos: Pos) -> Faces {
    let mut door = Faces::new();
    for face in block(pos) {
        let corners = face.corners(0.0, WALL_HEIGHT);
        add(&mut door, Finish::of(face.surface), corners, -middle(pos));
    }
    door
}

/// The tiles of one floor.
pub(super) struct Terrain<'a> {
    pub dungeon: &'a Dungeon,
    pub area: Rect,
    /// From the map to the floor's own node.
    pub shift: Vec3,
    /// Those that lie in `area`.
    pub pieces: Vec<&'a Piece>,
}

impl Terrain<'_> {
    pub fn nodes(&self, out: &mut Writer) -> Vec<Index<Node>> {
        let structure = Structure::of(self.dungeon, &out.materials.skin, self.area);
        let tile = |pos| match self.area.contains(pos) {
            true => structure.tile(pos),
            false => Tile::Void,
        };
        let whole = faces(self.area, tile);
        let mut nodes = Vec::new();
        for (finish, quads) in self.merged(&structure, &whole) {
            let name = finish.name();
            let mesh = (out.materials).mesh(&mut out.file, name, &[(finish, quads)].into());
            // Godot then drops the mesh, and keeps only its shape.
            let only = if finish == Finish::Invisible {
                "only"
            } else {
                ""
            };
            let body = node(&(colliding(name) + only), Affine3A::IDENTITY, mesh);
            let body = out.file.add(body, Vec::new());
            nodes.push(
                out.file
                    .add(node(name, Affine3A::IDENTITY, None), vec![body]),
            );
        }
        let pillars = self
            .area
            .positions()
            .filter(|&pos| structure.is_pillar(pos));
        let pillars = pillars.map(|pos| (Fixture::Pillar, Affine3A::from_translation(middle(pos))));
        // A theme hangs its own, as props.
        let is_bare = !out.materials.skin.is_themed();
        let hung = whole
            .iter()
            .filter(|_| is_bare)
            .flat_map(|&it| hangings(it));
        let hung = hung.map(|(kind, _, place)| (Fixture::Hung(kind), place));
        let shift = Affine3A::from_translation(self.shift);
        let fixtures = pillars.chain(hung);
        let fixtures = Vec::from_iter(fixtures.map(|(it, place)| out.fixture(it, shift * place)));
        if !fixtures.is_empty() {
            nodes.push(
                out.file
                    .add(node("Fixtures", Affine3A::IDENTITY, None), fixtures),
            );
        }
        nodes
    }

    fn merged(&self, structure: &Structure, whole: &[Face]) -> Faces {
        let tiles_of = |is_chosen: fn(&Piece) -> bool| {
            BTreeSet::from_iter(
                self.pieces
                    .iter()
                    .filter(|it| is_chosen(it))
                    .map(|it| it.pos),
            )
        };
        let holes = tiles_of(|piece| matches!(piece.face, Sprite::StairsDown | Sprite::Drop));
        let mut all = Faces::new();
        let mut put = |finish, face: Face| {
            add(&mut all, finish, face.corners(0.0, WALL_HEIGHT), self.shift);
        };
        for &face in whole {
            let finish = Finish::of(face.surface);
            if !matches!(finish, Finish::Floor | Finish::Corridor) {
                put(finish, face);
                continue;
            }
            // A stair's shaft has a lid that cannot be seen, since standing on it forces nothing.
            let parts = runs(face.rect, |pos| Some(holes.contains(&pos)));
            for (is_hole, rect) in parts {
                let finish = if is_hole { Finish::Invisible } else { finish };
                put(finish, Face { rect, ..face });
            }
        }
        // Deep water has no shape that could stop a player.
        let deep =
            tiles_of(|it| it.is_solid && matches!(it.face, Sprite::Furniture(it) if it.is_flat()));
        for face in deep.iter().flat_map(|&pos| block(pos)) {
            let beyond = |side| face.rect.corner().step(side);
            if matches!(face.surface, Surface::Wall(side, _) if !deep.contains(&beyond(side))) {
                put(Finish::Invisible, face);
            }
        }
        for prism in self.area.positions().flat_map(|pos| structure.prisms(pos)) {
            prism.faces(|surface, corners| {
                let finish = Finish::of(surface);
                add(&mut all, finish, corners(0.0, WALL_HEIGHT), self.shift);
            });
        }
        all
    }
}
