//! What a map is made of below its pieces: the terrain, and with a theme, the patches on its
//! floor, its walls and its light.

use std::collections::{BTreeMap, BTreeSet};

use super::{
    Furniture, Image, Skin, Sprite,
    arrangement::Arrangement,
    glow::{self, Lamp},
    painted,
    relief::{Block, Relief},
    terrain::{is_pillar, noise},
};
use crate::{
    Grid, Pos, Rect,
    dungeon::{Dungeon, Tile},
    wang::Painter,
};

/// Gives `put` the sprites of the tiles in `area`, from the bottom.
pub(crate) fn ground(dungeon: &Dungeon, skin: &Skin, area: Rect, mut put: impl FnMut(Pos, Sprite)) {
    let area = area.intersection(dungeon.tiles.bounds());
    if let Some(painter) = skin.painter() {
        painted::terrain(dungeon, painter, area, &mut put);
        return patches_and_light(dungeon, skin, painter, area, put);
    }
    if !skin.is_themed() {
        let terrain = |pos| Some((pos, skin.terrain(&dungeon.tiles, pos)?));
        return (area.positions().filter_map(terrain)).for_each(|(pos, sprite)| put(pos, sprite));
    }
    let outline = Outline::of(dungeon, skin, area.grown(1));
    let relief = |pos| Relief::at(pos, skin.walls(), |pos| outline.block(pos));
    let drawn = || {
        area.positions()
            .filter(|&pos| dungeon.tile(pos) != Tile::Void)
    };
    for pos in drawn().filter(|&pos| !relief(pos).is_some_and(Relief::is_opaque)) {
        put(pos, floor(dungeon, skin, pos));
    }
    let furniture = furniture(dungeon, skin, area.grown(glow::REACH));
    let covers = furniture.iter().filter(|(_, kind)| kind.is_flat());
    let arrangement = arrangement_of_patches(dungeon, &furniture);
    let mut under_walls = BTreeSet::new();
    for &(pos, kind) in covers {
        // A patch shows wherever a wall beside it is cut back.
        let beside = Rect::at(pos)
            .grown(1)
            .positions()
            .filter(|&at| dungeon.tile(at) == Tile::Wall);
        let beside =
            beside.filter(|&at| kind.spreads() && at.manhattan(pos) == 1 && under_walls.insert(at));
        for pos in beside.chain([pos]).filter(|&pos| area.contains(pos)) {
            put(pos, Sprite::Posed(kind, arrangement.pose(kind, pos)));
        }
    }
    for pos in drawn() {
        let standing = match dungeon.tile(pos) {
            Tile::Wall if is_pillar(&dungeon.tiles, pos) => {
                Some(Sprite::Furniture(Furniture::Pillar))
            }
            Tile::Door if !outline.block(pos).is_solid() => skin.terrain(&dungeon.tiles, pos),
            _ => None,
        };
        let sprites = relief(pos).map(Sprite::Relief).into_iter().chain(standing);
        sprites.for_each(|sprite| put(pos, sprite));
    }
    light(dungeon, &furniture, area, put);
}

/// What a theme adds to the designer's own tiles: the patches that they have no class for, and light.
fn patches_and_light(
    dungeon: &Dungeon,
    skin: &Skin,
    painter: &Painter,
    area: Rect,
    mut put: impl FnMut(Pos, Sprite),
) {
    if !skin.is_themed() {
        return;
    }
    let furniture = furniture(dungeon, skin, area.grown(glow::REACH));
    let arrangement = arrangement_of_patches(dungeon, &furniture);
    for &(pos, kind) in furniture
        .iter()
        .filter(|&&(pos, kind)| kind.is_flat() && area.contains(pos))
    {
        if !painter.has_class(kind.name()) {
            put(pos, Sprite::Posed(kind, arrangement.pose(kind, pos)));
        }
    }
    light(dungeon, &furniture, area, put);
}

fn arrangement_of_patches<'a>(
    dungeon: &'a Dungeon,
    furniture: &BTreeSet<(Pos, Furniture)>,
) -> Arrangement<'a> {
    let patches = furniture.iter().filter(|(_, kind)| kind.is_flat());
    Arrangement::new(
        dungeon,
        patches.map(|&(pos, kind)| (pos, Sprite::Furniture(kind))),
    )
}

fn light(
    dungeon: &Dungeon,
    furniture: &BTreeSet<(Pos, Furniture)>,
    area: Rect,
    mut put: impl FnMut(Pos, Sprite),
) {
    let lamps = furniture
        .iter()
        .filter_map(|&(pos, kind)| Some((pos, Lamp::of(kind)?)));
    let light = lamps.flat_map(|(pos, lamp)| lamp.shine(dungeon, pos));
    for (pos, glow) in light.filter(|&(pos, _)| area.contains(pos)) {
        put(pos, Sprite::Glow(glow));
    }
}

/// Paints the ground of `dungeon` on `image`, with tiles of `side` pixels inside a `margin`.
pub(crate) fn paint_ground(image: &mut Image, dungeon: &Dungeon, side: u32, margin: u32) {
    let (skin, mut images) = (Skin::of(dungeon), BTreeMap::new());
    ground(dungeon, &skin, dungeon.tiles.bounds(), |pos, sprite| {
        let [x, y] = [pos.x, pos.y].map(|tiles| margin + tiles as u32 * side);
        let sprite = images
            .entry(sprite)
            .or_insert_with(|| skin.image(sprite).scaled(side));
        image.paint(sprite, x, y);
    });
}

fn floor(dungeon: &Dungeon, skin: &Skin, pos: Pos) -> Sprite {
    match dungeon.tile(pos) {
        Tile::Wall | Tile::Door if ground_in_wall(dungeon, pos) == Tile::Floor => {
            Sprite::Floor(skin.flagstone(pos))
        }
        Tile::Floor => Sprite::Floor(skin.flagstone(pos)),
        _ => Sprite::Corridor(noise(pos) as u8 % 2),
    }
}

/// What shows where the wall at `pos` is cut back: the floor of the room or the corridor beside it.
pub(super) fn ground_in_wall(dungeon: &Dungeon, pos: Pos) -> Tile {
    let mut beside = pos.neighbours().into_iter().map(|at| dungeon.tile(at));
    beside
        .find(|&tile| tile == Tile::Floor)
        .unwrap_or(Tile::Corridor)
}

/// Each kind counts once on a tile, however many of it a file heaps there.
fn furniture(dungeon: &Dungeon, skin: &Skin, area: Rect) -> BTreeSet<(Pos, Furniture)> {
    let mut faces = BTreeMap::new();
    let props = dungeon.props.iter().filter(|prop| area.contains(prop.pos));
    let known = props.filter_map(|prop| {
        match *faces
            .entry(&prop.kind)
            .or_insert_with(|| skin.prop(&prop.kind, prop.solid))
        {
            Sprite::Furniture(kind) => Some((prop.pos, kind)),
            _ => None,
        }
    });
    known.collect()
}

/// The outline of each tile in an area. A secret door is wall, and a pillar stands on floor.
pub(crate) struct Outline {
    corner: Pos,
    blocks: Grid<Block>,
}

impl Outline {
    pub fn of(dungeon: &Dungeon, skin: &Skin, area: Rect) -> Self {
        let secrets = dungeon.doors.iter().filter(|door| door.secret);
        let secrets: BTreeSet<_> = secrets.map(|door| door.pos).collect();
        let is_solid = |pos| match dungeon.tile(pos) {
            Tile::Void => true,
            Tile::Wall => !is_pillar(&dungeon.tiles, pos),
            Tile::Door => secrets.contains(&pos),
            Tile::Floor | Tile::Corridor => false,
        };
        let (corner, walls) = (area.corner(), skin.walls());
        let mut blocks = Grid::new(area.w.max(1), area.h.max(1), Block::SOLID);
        for pos in area
            .positions()
            .filter(|&pos| dungeon.tile(pos) != Tile::Void)
        {
            // A door needs square posts.
            let mut near = pos.neighbours().into_iter().chain([pos]);
            blocks[pos - corner] =
                match near.any(|at| dungeon.tile(at) == Tile::Door && !is_solid(at)) {
                    false => Block::at(pos, walls, is_solid),
                    true if is_solid(pos) => Block::SOLID,
                    true => Block::OPEN,
                };
        }
        Self { corner, blocks }
    }

    /// Whether the tile at `pos` `is_solid` or not as said, and has its corner `toward` there cut.
    pub fn is_cut(&self, pos: Pos, toward: Pos, is_solid: bool) -> bool {
        let block = self.block(pos);
        block.is_solid() == is_solid && block.cuts().any(|corner| corner == toward)
    }

    pub(super) fn block(&self, pos: Pos) -> Block {
        *self.blocks.get(pos - self.corner).unwrap_or(&Block::SOLID)
    }
}
