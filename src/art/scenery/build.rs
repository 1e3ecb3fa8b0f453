//! Putting a dungeon's terrain and pieces together, and lighting them.

use std::collections::{BTreeMap, BTreeSet};

use glam::{Affine3A, Vec3, vec3};

use super::{
    doors,
    furniture::furniture,
    light::{FIRE, Light, Passage, REACH},
    mesh::{Mesh, at, linear},
    model::{Model, Movable, Movement, facing, middle},
    things,
    walls::{self, Hanging},
};
use crate::{
    Direction, Pos, Rect,
    art::{
        Facing, Furniture, Look, Sprite,
        faces::{Surface, WALL_HEIGHT, faces},
        look::{Part, Piece},
        palette, terrain,
    },
    dungeon::{Dungeon, Icon, Tile},
};

/// The side of the squares of tiles that share a mesh. Those out of sight are not drawn.
pub(crate) const CHUNK: i32 = 16;

/// The meshes of a dungeon, or of a part of it.
#[derive(Debug)]
pub(crate) struct Scenery {
    /// All that never moves.
    pub chunks: Vec<Mesh>,
    pub movables: Vec<Movable>,
}

impl Scenery {
    /// That of the tiles in `area`. Walls of less than the full `height` carry no ceiling.
    pub fn of(dungeon: &Dungeon, area: Rect, height: f32) -> Self {
        let area = area.intersection(dungeon.tiles.bounds());
        // Lamps outside the area shine into it.
        let lit = area.grown(REACH);
        let mut pieces = Look::of(dungeon).pieces;
        pieces.retain(|piece| lit.contains(piece.pos));
        let showing = |faces: &[Sprite]| {
            let chosen = pieces.iter().filter(|piece| faces.contains(&piece.face));
            BTreeSet::from_iter(chosen.map(|piece| piece.pos))
        };
        let (secrets, holes) = (
            showing(&[Sprite::Secret]),
            showing(&[Sprite::StairsDown, Sprite::Drop]),
        );
        let light = Light::dark(lit, |pos| match dungeon.tile(pos) {
            Tile::Floor | Tile::Corridor => Passage::Open,
            Tile::Door if !secrets.contains(&pos) => Passage::Door,
            _ if is_pillar(dungeon, pos) => Passage::Door,
            _ => Passage::Solid,
        });
        let mut builder = Builder {
            dungeon,
            area,
            height,
            light,
            chunks: BTreeMap::new(),
            movables: Vec::new(),
        };
        builder.add_terrain(lit, &holes);
        pieces.iter().for_each(|piece| builder.add_piece(piece));
        builder.finish()
    }
}

struct Builder<'a> {
    dungeon: &'a Dungeon,
    area: Rect,
    height: f32,
    light: Light,
    chunks: BTreeMap<Pos, Mesh>,
    movables: Vec<Movable>,
}

impl Builder<'_> {
    /// The mesh that holds the tile at `pos`, if that is to be shown.
    fn chunk(&mut self, pos: Pos) -> Option<&mut Mesh> {
        let key = Pos::new(pos.x / CHUNK, pos.y / CHUNK);
        (self.area.contains(pos)).then(|| self.chunks.entry(key).or_default())
    }

    fn add_terrain(&mut self, lit: Rect, holes: &BTreeSet<Pos>) {
        let (dungeon, height) = (self.dungeon, self.height);
        let mut pillar = Mesh::default();
        furniture(&mut pillar, Furniture::Pillar, height);
        let hangings = [Hanging::Torch, Hanging::Banner].map(|kind| kind.mesh(height));
        let tile = |pos| match is_pillar(dungeon, pos) {
            true => Tile::Floor,
            false => dungeon.tile(pos),
        };
        for face in faces(lit, tile) {
            let is_ground = matches!(face.surface, Surface::Floor | Surface::Corridor);
            for pos in face.rect.positions() {
                let Some(mesh) = self.chunk(pos) else {
                    continue;
                };
                if !(is_ground && holes.contains(&pos)) {
                    walls::tile(mesh, face.surface, pos, height);
                }
                if is_ground && height >= WALL_HEIGHT {
                    walls::ceiling(mesh, pos);
                }
                if is_ground && dungeon.tile(pos) == Tile::Wall {
                    mesh.join(&pillar, Affine3A::from_translation(middle(pos)));
                }
            }
            for (kind, pos, place) in walls::hangings(face) {
                if kind == Hanging::Torch {
                    let flame = place.transform_point3(vec3(0.0, 0.0, 0.3));
                    self.light.shine(flame, FIRE);
                }
                if let Some(mesh) = self.chunk(pos) {
                    mesh.join(&hangings[kind as usize], place);
                }
            }
        }
    }

    fn add_piece(&mut self, piece: &Piece) {
        if let Some(colour) = glow(piece) {
            self.light.shine(middle(piece.pos), colour);
        }
        let front = front(self.dungeon, piece);
        let place = Affine3A::from_translation(middle(piece.pos)) * facing(front);
        let Model { fixed, moving } = model(piece, front, self.height);
        let Some(mesh) = self.chunk(piece.pos) else {
            return;
        };
        mesh.join(&fixed, place);
        let movable = |(movement, pivot, mesh)| Movable {
            part: piece.part,
            pos: piece.pos,
            movement,
            place: place * Affine3A::from_translation(pivot),
            mesh,
        };
        self.movables.extend(moving.into_iter().map(movable));
    }

    fn finish(self) -> Scenery {
        let (mut chunks, mut movables) = (Vec::from_iter(self.chunks.into_values()), self.movables);
        chunks.retain(|mesh| !mesh.quads.is_empty());
        for mesh in &mut chunks {
            self.light.bake(mesh, Affine3A::IDENTITY, self.height);
        }
        for Movable { mesh, place, .. } in &mut movables {
            self.light.bake(mesh, *place, self.height);
        }
        Scenery { chunks, movables }
    }
}

fn is_pillar(dungeon: &Dungeon, pos: Pos) -> bool {
    dungeon.tile(pos) == Tile::Wall && terrain(&dungeon.tiles, pos) == Some(Sprite::Pillar)
}

/// The way that `piece` faces: through its wall if it is a door, and else away from any wall.
fn front(dungeon: &Dungeon, piece: &Piece) -> Direction {
    let is_wall = |side: &Direction| dungeon.tile(piece.pos.step(*side)) == Tile::Wall;
    match (piece.part, Facing::at(&dungeon.tiles, piece.pos)) {
        _ if piece.face == Sprite::Secret => Direction::South,
        (Part::Door(_), Facing::Across) => Direction::South,
        (Part::Door(_), Facing::Along) => Direction::East,
        _ => {
            (Direction::ALL.into_iter().find(is_wall)).map_or(Direction::South, Direction::opposite)
        }
    }
}

/// The light that `piece` gives.
fn glow(piece: &Piece) -> Option<Vec3> {
    match (piece.part, piece.face) {
        (Part::Door(_), _) => None,
        (_, Sprite::Icon(Icon::Torch) | Sprite::Furniture(Furniture::Brazier)) => Some(FIRE),
        (_, Sprite::Shrine) => Some(linear(palette::SHRINE).truncate() * 1.8),
        _ => Some(linear(piece.colour?).truncate() * 1.1),
    }
}

fn model(piece: &Piece, front: Direction, height: f32) -> Model {
    let (mut model, floor) = (Model::default(), at(0.0, 0.0, 0.0));
    match (piece.part, piece.face) {
        (_, Sprite::Secret) => return doors::secret(piece.pos, height),
        (Part::Door(_), _) => return doors::door(piece, front, height),
        (Part::Item(_), _) => return things::item(piece),
        (Part::Stair(..), face) => things::stair(&mut model.fixed, face),
        (Part::Start, _) => things::ring(&mut model.fixed, palette::START),
        (Part::Goal, _) => {
            things::ring(&mut model.fixed, palette::GOAL);
            things::boss(model.part(Movement::Stay, Vec3::ZERO));
        }
        (_, Sprite::Icon(icon)) => things::object(model.part(Movement::Stay, Vec3::ZERO), icon),
        (_, Sprite::Furniture(kind)) => furniture(&mut model.fixed, kind, height),
        (_, Sprite::Block) => _ = model.fixed.block([0.9, 0.8, 0.9], floor, "masonry"),
        _ => {
            let sack = [
                [0.2, 0.0],
                [0.27, 0.15],
                [0.07, 0.42],
                [0.13, 0.52],
                [0.0, 0.48],
            ];
            model.fixed.round(&sack, 6, floor, palette::WALL);
        }
    }
    model
}
