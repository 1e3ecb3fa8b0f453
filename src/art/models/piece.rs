//! Which model each piece has, and which way it stands.

use glam::Vec3;

use super::{
    creatures::creature,
    doors, figures,
    furniture::furniture,
    marks,
    mesh::{at, turn},
    model::{Model, Movement, Setting},
    things,
};
use crate::{
    Direction,
    art::{
        Facing, Furniture, Sprite,
        look::{Part, Piece},
        palette,
    },
    dungeon::{Dungeon, Tile},
};

impl Piece {
    /// The way that it faces: through its wall if it is a door, and else away from any wall.
    pub fn front(&self, dungeon: &Dungeon) -> Direction {
        let is_wall = |side: &Direction| dungeon.tile(self.pos.step(*side)) == Tile::Wall;
        let off_wall = || {
            Direction::ALL
                .into_iter()
                .find(is_wall)
                .map(Direction::opposite)
        };
        match (self.part, Facing::at(&dungeon.tiles, self.pos)) {
            _ if self.face == Sprite::Secret => Direction::South,
            (Part::Door(_), Facing::Across) => Direction::South,
            (Part::Door(_), Facing::Along) => Direction::East,
            _ => (self.pose.map(|pose| pose.facing).or_else(off_wall)).unwrap_or(Direction::South),
        }
    }
}

impl Model {
    /// That of `piece`, to be turned to its `front`.
    pub fn of(piece: &Piece, front: Direction, setting: Setting) -> Self {
        let (mut model, floor) = (Self::default(), at(0.0, 0.0, 0.0));
        match (piece.part, piece.face) {
            (_, Sprite::Secret) => return doors::secret(piece.pos, setting),
            (Part::Door(_), _) => return doors::door(piece, front, setting.height),
            (Part::Item(_), _) => return things::item(piece),
            (Part::Stair(..), face) => marks::stair(&mut model.fixed, face),
            (Part::Start, _) => marks::ring(&mut model.fixed, palette::START),
            (Part::Goal, _) => {
                marks::ring(&mut model.fixed, palette::GOAL);
                figures::boss(model.part(Movement::Stay, Vec3::ZERO));
            }
            (_, Sprite::Icon(icon)) => return things::object(icon),
            (_, Sprite::Creature(kind)) => {
                creature(model.part(Movement::Vanish, Vec3::ZERO), kind, setting.skin);
            }
            (_, Sprite::Furniture(kind)) => match piece.pose {
                Some(pose) => model.fixed = setting.furniture(kind, pose),
                None => furniture(&mut model.fixed, kind, setting.height),
            },
            // A designer's own drawing stands upright, crossed with itself.
            (part, own @ Sprite::Own(_)) => {
                let mesh = match part {
                    Part::Object(_) => model.part(Movement::Vanish, Vec3::ZERO),
                    _ => &mut model.fixed,
                };
                for quarter in 0..4_u8 {
                    let side = turn(f32::from(quarter) * std::f32::consts::FRAC_PI_2);
                    mesh.panel([1.0; 2], side * at(0.0, 0.5, 0.0), own);
                }
            }
            (_, Sprite::Block) => _ = model.fixed.block([0.9, 0.8, 0.9], floor, "masonry"),
            _ => furniture(&mut model.fixed, Furniture::Sack, setting.height),
        }
        model
    }
}
