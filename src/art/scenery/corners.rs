//! The walls of round rooms and caves, whose corners are cut as they are on the map.

use glam::{Vec2, vec2, vec3};

use crate::{
    Direction, Pos,
    art::{
        faces::Surface,
        models::{Mesh, Setting},
        relief::Block,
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

/// Adds what is solid of the tile at `pos`: a wall without its corners, or the corners of a floor.
pub(super) fn cut_tile(mesh: &mut Mesh, setting: Setting, pos: Pos, block: Block) {
    let cut = if setting.skin.has_natural_walls() {
        0.5
    } else {
        1.0
    };
    let point = |nth| corner(pos, nth);
    let mut outline = Vec::new();
    for (nth, way) in CORNERS.into_iter().enumerate() {
        let [before, after] = [nth + 3, nth + 1].map(|next| point(nth).lerp(point(next), cut));
        match (block.cuts().any(|by| by == way), block.is_solid()) {
            (true, true) => outline.extend([before, after]),
            (false, true) => outline.push(point(nth)),
            (true, false) => prism(mesh, setting, pos, &[before, point(nth), after]),
            (false, false) => {}
        }
    }
    outline.dedup();
    prism(mesh, setting, pos, &outline);
}

/// The half of the wall at `pos` to keep, if it is a step in the outside of a wall that `is_cut`.
pub(super) fn outer_half(
    dungeon: &Dungeon,
    pos: Pos,
    is_cut: impl Fn(Pos) -> bool,
) -> Option<[Vec2; 3]> {
    let is_outer = |&nth: &usize| {
        let Pos { x, y } = CORNERS[nth];
        let sides = [Pos::new(x, 0), Pos::new(0, y)];
        sides.iter().all(|&by| dungeon.tile(pos + by) == Tile::Void)
            && sides.iter().any(|&by| is_cut(pos - by))
    };
    let outer = (0..4)
        .filter(|_| dungeon.tile(pos) == Tile::Wall)
        .find(is_outer)?;
    Some([1, 2, 3].map(|next| corner(pos, outer + next)))
}

fn corner(pos: Pos, nth: usize) -> Vec2 {
    let Pos { x, y } = CORNERS[nth % 4];
    vec2(
        pos.x as f32 + 0.5 + x as f32 / 2.0,
        pos.y as f32 + 0.5 + y as f32 / 2.0,
    )
}

/// A piece of wall on a convex `outline`.
pub(super) fn prism(mesh: &mut Mesh, setting: Setting, pos: Pos, outline: &[Vec2]) {
    let at = |point: Vec2, y| vec3(point.x, y, point.y);
    let sides = outline.iter().zip(outline.iter().cycle().skip(1));
    for (&left, &right) in sides.filter(|(left, right)| left != right) {
        let corners = |bottom, top| {
            [
                at(left, top),
                at(left, bottom),
                at(right, bottom),
                at(right, top),
            ]
        };
        setting.face(
            mesh,
            Surface::Wall(Direction::South, Tile::Floor),
            pos,
            corners,
        );
        // The top is a fan from the first corner.
        if ![left, right].contains(&outline[0]) {
            let corners = |_, top| [outline[0], left, right, right].map(|point| at(point, top));
            setting.face(mesh, Surface::WallTop, pos, corners);
        }
    }
}
