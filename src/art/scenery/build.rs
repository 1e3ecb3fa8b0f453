//! Putting a dungeon's terrain and pieces together, and lighting them.

use std::collections::{BTreeMap, BTreeSet};

use glam::{Affine3A, Vec3, vec2, vec3};

use super::{
    hangings::{Hanging, hangings},
    light::{Light, Passage, REACH},
    structure::Structure,
};
use crate::{
    Pos, Rect,
    art::{
        Furniture, Look, Skin, Sprite,
        faces::{Face, Surface, WALL_HEIGHT, faces, storey},
        look::{Part, Piece},
        models::{
            Mesh, Model, Setting,
            mesh::linear,
            model::{Movement, facing, middle},
        },
        palette,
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
    /// Whose texture sheet they wear.
    pub skin: Skin,
}

/// A part of the dungeon that has a mesh of its own, so that it can move or go.
#[derive(Debug)]
pub(crate) struct Movable {
    pub part: Part,
    pub pos: Pos,
    pub movement: Movement,
    pub place: Affine3A,
    pub mesh: Mesh,
}

impl Scenery {
    /// That of the tiles in `area`. Walls of less than the full `height` carry no ceiling. With a
    /// `storey_height`, each floor lies that far below the one before.
    pub fn of(dungeon: &Dungeon, area: Rect, height: f32, storey_height: Option<f32>) -> Self {
        let area = area.intersection(dungeon.tiles.bounds());
        // Lamps outside the area shine into it.
        let lit = area.grown(REACH);
        let Look {
            mut pieces, skin, ..
        } = Look::in_our_art(dungeon, |_| crate::art::look::DoorState::Shut);
        pieces.retain(|piece| lit.contains(piece.pos));
        let showing = |faces: &[Sprite]| {
            let chosen = pieces.iter().filter(|piece| faces.contains(&piece.face));
            BTreeSet::from_iter(chosen.map(|piece| piece.pos))
        };
        let (secrets, holes) = (
            showing(&[Sprite::Secret]),
            showing(&[Sprite::StairsDown, Sprite::Drop]),
        );
        let structure = Structure::of(dungeon, &skin, lit);
        let light = Light::dark(&skin, lit, |pos| match dungeon.tile(pos) {
            Tile::Floor | Tile::Corridor => Passage::Open,
            Tile::Door if !secrets.contains(&pos) => Passage::Door,
            _ if structure.is_pillar(pos) || structure.is_cut(pos) => Passage::Door,
            _ => Passage::Solid,
        });
        let mut builder = Builder {
            dungeon,
            area,
            setting: Setting {
                skin: &skin,
                height,
            },
            light,
            chunks: BTreeMap::new(),
            movables: Vec::new(),
        };
        builder.add_terrain(lit, &holes, &structure);
        pieces.iter().for_each(|piece| builder.add_piece(piece));
        builder.finish(storey_height)
    }
}

struct Builder<'a> {
    dungeon: &'a Dungeon,
    area: Rect,
    setting: Setting<'a>,
    light: Light,
    /// By their floor and their square.
    chunks: BTreeMap<(Option<usize>, Pos), Mesh>,
    movables: Vec<Movable>,
}

impl Builder<'_> {
    /// The mesh that holds the tile at `pos`, if that is to be shown.
    fn chunk(&mut self, pos: Pos) -> Option<&mut Mesh> {
        let key = (
            self.dungeon.floor_at(pos),
            Pos::new(pos.x / CHUNK, pos.y / CHUNK),
        );
        (self.area.contains(pos)).then(|| self.chunks.entry(key).or_default())
    }

    fn add_terrain(&mut self, lit: Rect, holes: &BTreeSet<Pos>, structure: &Structure) {
        let setting = self.setting;
        let pillar = setting.pillar();
        let models = [Hanging::Torch, Hanging::Banner].map(|kind| kind.mesh(setting));
        for pos in lit.positions() {
            for prism in structure.prisms(pos) {
                if let Some(mesh) = self.chunk(pos) {
                    prism.faces(|surface, corners| setting.face(mesh, surface, pos, corners));
                }
            }
        }
        for face in faces(lit, |pos| structure.tile(pos)) {
            let is_ground = matches!(face.surface, Surface::Floor | Surface::Corridor);
            for pos in face.rect.positions() {
                let Some(mesh) = self.chunk(pos) else {
                    continue;
                };
                if !(is_ground && holes.contains(&pos)) {
                    setting.tile(mesh, face.surface, pos);
                }
                if is_ground && setting.height >= WALL_HEIGHT {
                    ceiling(mesh, pos);
                }
                if is_ground && structure.is_pillar(pos) {
                    mesh.join(&pillar, Affine3A::from_translation(middle(pos)));
                }
            }
            // A theme hangs its own, as props.
            for (kind, pos, place) in hangings(face)
                .into_iter()
                .filter(|_| !setting.skin.is_themed())
            {
                if kind == Hanging::Torch {
                    let flame = place.transform_point3(vec3(0.0, 0.0, 0.3));
                    self.light.shine(flame, self.light.fire);
                }
                if let Some(mesh) = self.chunk(pos) {
                    mesh.join(&models[kind as usize], place);
                }
            }
        }
    }

    fn add_piece(&mut self, piece: &Piece) {
        if let Some(colour) = self.glow(piece) {
            self.light.shine(middle(piece.pos), colour);
        }
        let front = piece.front(self.dungeon);
        let place = Affine3A::from_translation(middle(piece.pos)) * facing(front);
        let Model { fixed, moving } = Model::of(piece, front, self.setting);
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

    /// The light that `piece` gives.
    fn glow(&self, piece: &Piece) -> Option<Vec3> {
        let (fire, of) = (self.light.fire, |colour| linear(colour).truncate());
        match (piece.part, piece.face) {
            (Part::Door(_), _) => None,
            (_, Sprite::Furniture(Furniture::Candles)) => Some(fire * 0.4),
            (_, Sprite::Furniture(Furniture::Crystal)) => {
                Some(of(self.setting.skin.colour(b'6')) * 1.6)
            }
            (_, Sprite::Furniture(kind)) => kind.is_alight().then_some(fire),
            (_, Sprite::Icon(Icon::Torch)) => Some(fire),
            (_, Sprite::Shrine) => Some(of(palette::SHRINE) * 1.8),
            _ => Some(of(piece.colour?) * 1.1),
        }
    }

    fn finish(mut self, storey_height: Option<f32>) -> Scenery {
        let (Setting { skin, height }, mut chunks) = (self.setting, Vec::new());
        let stacked = |floor| {
            let shift = storey_height.map(|height| storey(self.dungeon, floor, height));
            Affine3A::from_translation(shift.unwrap_or_default())
        };
        self.chunks.retain(|_, mesh| !mesh.quads.is_empty());
        for ((floor, _), mut mesh) in self.chunks {
            self.light.bake(&mut mesh, Affine3A::IDENTITY, height);
            chunks.push_mut(Mesh::default()).join(&mesh, stacked(floor));
        }
        for Movable {
            mesh, place, pos, ..
        } in &mut self.movables
        {
            self.light.bake(mesh, *place, height);
            *place = stacked(self.dungeon.floor_at(*pos)) * *place;
        }
        Scenery {
            chunks,
            movables: self.movables,
            skin: skin.clone(),
        }
    }
}

/// It is seen only from below.
fn ceiling(mesh: &mut Mesh, pos: Pos) {
    let (surface, rect) = (Surface::WallTop, Rect::at(pos));
    let [a, b, c, d] = Face { surface, rect }.corners(0.0, WALL_HEIGHT);
    mesh.picture([d, c, b, a], vec2(1.0, 1.0), "ceiling");
}
