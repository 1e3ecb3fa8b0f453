//! The shape of a dungeon's walls in 3D: whole tiles, pillars, and corners cut as on the map.

use glam::{Vec2, vec2, vec3};

use crate::{
    Direction, Pos, Rect,
    art::{
        Outline, Skin,
        faces::{Corners, Surface},
        ground::ground_in_wall,
        relief::Block,
        terrain,
    },
    dungeon::{Dungeon, Tile},
};

/// The way to each corner of a tile, anticlockwise from above.
const CORNERS: [Pos; 4] = [
    Pos::new(-1, -1),
    Pos::new(-1, 1),
    Pos::new(1, 1),
    Pos::new(1, -1),
];

pub(crate) struct Structure<'a> {
    dungeon: &'a Dungeon,
    /// Only a theme cuts corners.
    outline: Option<Outline>,
    /// How much of each side a cut takes.
    cut: f32,
}

/// A piece of wall on a convex outline.
pub(crate) struct Prism(Vec<Vec2>);

impl<'a> Structure<'a> {
    /// That of the tiles in `area`.
    pub fn of(dungeon: &'a Dungeon, skin: &Skin, area: Rect) -> Self {
        Self {
            dungeon,
            outline: (skin.is_themed()).then(|| Outline::of(dungeon, skin, area.grown(1))),
            cut: if skin.has_natural_walls() { 0.5 } else { 1.0 },
        }
    }

    /// What fills the whole tile at `pos`. Pillars and [`Self::prisms`] stand on that.
    pub fn tile(&self, pos: Pos) -> Tile {
        match self.dungeon.tile(pos) {
            Tile::Wall if self.outer_half(pos).is_some() => Tile::Void,
            Tile::Wall if self.is_pillar(pos) => Tile::Floor,
            Tile::Wall if self.is_cut(pos) => ground_in_wall(self.dungeon, pos),
            tile => tile,
        }
    }

    pub fn is_pillar(&self, pos: Pos) -> bool {
        self.dungeon.tile(pos) == Tile::Wall && terrain::is_pillar(&self.dungeon.tiles, pos)
    }

    pub fn is_cut(&self, pos: Pos) -> bool {
        self.block(pos).cuts().next().is_some()
    }

    fn block(&self, pos: Pos) -> Block {
        (self.outline.as_ref()).map_or(Block::OPEN, |outline| outline.block(pos))
    }

    /// What is solid of a tile that is only partly so: a wall without its corners, or the corners
    /// of a floor.
    pub fn prisms(&self, pos: Pos) -> Vec<Prism> {
        if let Some(half) = self.outer_half(pos) {
            return vec![half];
        }
        if !self.is_cut(pos) || self.is_pillar(pos) || !self.tile(pos).is_walkable() {
            return Vec::new();
        }
        let (block, point) = (self.block(pos), |nth| corner(pos, nth));
        let (mut prisms, mut wall) = (Vec::new(), Vec::new());
        // The map fills the corners before a secret door, which would block it once it is open.
        let meets_door = |Pos { x, y }| {
            let sides = [Pos::new(x, 0), Pos::new(0, y)];
            (sides.iter()).any(|&by| self.dungeon.tile(pos + by) == Tile::Door)
        };
        for (nth, way) in CORNERS.into_iter().enumerate() {
            let [before, after] = [nth + 3, nth + 1].map(|it| point(nth).lerp(point(it), self.cut));
            match (block.cuts().any(|by| by == way), block.is_solid()) {
                (true, true) => wall.extend([before, after]),
                (false, true) => wall.push(point(nth)),
                (true, false) if !meets_door(way) => {
                    prisms.push(Prism(vec![before, point(nth), after]));
                }
                (_, false) => {}
            }
        }
        wall.dedup();
        prisms.extend(block.is_solid().then_some(Prism(wall)));
        prisms
    }

    /// The half of the wall at `pos` to keep, if it is a step in the outside of a wall that is cut.
    fn outer_half(&self, pos: Pos) -> Option<Prism> {
        let tile = |pos| self.dungeon.tile(pos);
        let is_outer = |&nth: &usize| {
            let Pos { x, y } = CORNERS[nth];
            let sides = [Pos::new(x, 0), Pos::new(0, y)];
            sides.iter().all(|&by| tile(pos + by) == Tile::Void)
                && sides.iter().any(|&by| self.is_cut(pos - by))
        };
        let may_be = self.outline.is_some() && tile(pos) == Tile::Wall;
        let outer = (0..4).filter(|_| may_be).find(is_outer)?;
        Some(Prism([1, 2, 3].map(|it| corner(pos, outer + it)).into()))
    }
}

fn corner(pos: Pos, nth: usize) -> Vec2 {
    let Pos { x, y } = CORNERS[nth % 4];
    vec2(
        pos.x as f32 + 0.5 + x as f32 / 2.0,
        pos.y as f32 + 0.5 + y as f32 / 2.0,
    )
}

impl Prism {
    /// Gives `put` each face, with what gives its corners between two heights.
    pub fn faces(&self, mut put: impl FnMut(Surface, &dyn Fn(f32, f32) -> Corners)) {
        let (outline, at) = (&self.0, |point: Vec2, y| vec3(point.x, y, point.y));
        let sides = outline.iter().zip(outline.iter().cycle().skip(1));
        for (&left, &right) in sides.filter(|(left, right)| left != right) {
            put(Surface::Wall(Direction::South, Tile::Floor), &|low, top| {
                [at(left, top), at(left, low), at(right, low), at(right, top)]
            });
            // The top is a fan from the first corner.
            if ![left, right].contains(&outline[0]) {
                let fan = [outline[0], left, right, right];
                put(Surface::WallTop, &|_, top| fan.map(|point| at(point, top)));
            }
        }
    }
}
