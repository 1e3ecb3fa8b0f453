//! A dungeon's floors and walls as flat faces, for glTF and the 3D view. A tile is one metre, the
//! map's columns run along X and its rows along Z, and Y is up.

use glam::{Vec3, vec3};

use crate::{
    Direction, Pos, Rect,
    dungeon::{Dungeon, Tile},
    grid::runs,
};

/// In metres.
pub(crate) const WALL_HEIGHT: f32 = 2.5;

/// Top left, bottom left, bottom right and top right, as seen from outside.
pub(crate) type Corners = [Vec3; 4];

/// What a face is made of.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Surface {
    Floor,
    Corridor,
    WallTop,
    /// The side of a wall that looks this way, onto this tile.
    Wall(Direction, Tile),
}

/// One surface of a straight stretch of tiles.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Face {
    pub surface: Surface,
    pub rect: Rect,
}

impl Face {
    /// For walls, or a band of them, that reach from `bottom` to `top`.
    pub fn corners(self, bottom: f32, top: f32) -> Corners {
        let low = vec3(self.rect.x as f32, bottom, self.rect.y as f32);
        let high = vec3(self.rect.right() as f32, top, self.rect.bottom() as f32);
        match self.surface {
            Surface::Floor | Surface::Corridor => top_of(low, high.with_y(bottom)),
            Surface::WallTop => top_of(low, high),
            Surface::Wall(side, _) => side_of(low, high, side),
        }
    }
}

/// The faces of the tiles in `area`. The floor runs on under each door.
pub(crate) fn faces(area: Rect, tile: impl Fn(Pos) -> Tile) -> Vec<Face> {
    let mut faces = runs(area, |pos| match tile(pos) {
        Tile::Void => None,
        Tile::Wall => Some(Surface::WallTop),
        Tile::Floor => Some(Surface::Floor),
        Tile::Corridor | Tile::Door => Some(Surface::Corridor),
    });
    for side in Direction::ALL {
        let surface = |pos: Pos| {
            let front = (tile(pos) == Tile::Wall).then(|| tile(pos.step(side)))?;
            (front != Tile::Wall).then_some(Surface::Wall(side, front))
        };
        if matches!(side, Direction::North | Direction::South) {
            faces.extend(runs(area, surface));
        } else {
            let flip = |Rect { x, y, w, h }| Rect::new(y, x, h, w);
            let columns = runs(flip(area), |Pos { x, y }| surface(Pos::new(y, x)));
            faces.extend((columns.into_iter()).map(|(surface, rect)| (surface, flip(rect))));
        }
    }
    let face = |(surface, rect)| Face { surface, rect };
    faces.into_iter().map(face).collect()
}

/// What moves the `floor` of that index from its place on the map to its place under the first, where
/// each is `height` below the one before.
pub(crate) fn storey(dungeon: &Dungeon, floor: Option<usize>, height: f32) -> Vec3 {
    floor.map_or(Vec3::ZERO, |index| {
        let Pos { x, y } = dungeon.floors[0].rect.corner() - dungeon.floors[index].rect.corner();
        vec3(x as f32, -height * index as f32, y as f32)
    })
}

/// The four sides and then the top of the box between two corners.
pub(crate) fn box_faces(low: Vec3, high: Vec3) -> impl Iterator<Item = Corners> {
    let sides = Direction::ALL.map(|side| side_of(low, high, side));
    sides.into_iter().chain([top_of(low, high)])
}

/// The way that a face looks.
pub(crate) fn normal([a, b, c, d]: Corners) -> Vec3 {
    (c - a).cross(d - b).normalize_or_zero()
}

fn top_of(low: Vec3, high: Vec3) -> Corners {
    let plan = [
        (low.x, low.z),
        (low.x, high.z),
        (high.x, high.z),
        (high.x, low.z),
    ];
    plan.map(|(x, z)| vec3(x, high.y, z))
}

fn side_of(low: Vec3, high: Vec3, side: Direction) -> Corners {
    let top = top_of(low, high);
    let [left, right] = [3, 4].map(|corner| top[(corner + 4 - side as usize) % 4]);
    [left, left.with_y(low.y), right.with_y(low.y), right]
}
