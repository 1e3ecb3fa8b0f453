//! What lies outside any one room's plan: the fittings of corridors, and growth on the ground.

use rand::RngExt;

use super::{
    clutter::USUAL_SHARE,
    floor::{Fill, FloorSpace, Kept},
    room_map::RoomMap,
    walls::spaced,
};
use crate::{
    Direction, Grid, Pos,
    dungeon::{
        Dungeon, Prop, Tile,
        theme::piece::{Piece, Relation},
    },
    grid::touching,
    seed::{Draw, Rng},
};

/// The tiles between one hill of a patch's noise and the next.
const PATCH_SPAN: i32 = 7;
/// Anything smaller reads as a speck.
const SMALLEST_PATCH: usize = 4;
const SHORTEST_RUNNER: usize = 4;
const TILES_PER_STRAY: usize = 30;

pub(super) struct Grounds<'a> {
    dungeon: &'a Dungeon,
    floor: &'a mut FloorSpace,
    /// The floor, but for finished rooms and the tiles where a door may yet be hung.
    tiles: Vec<Pos>,
    pub props: Vec<Prop>,
}

impl<'a> Grounds<'a> {
    pub fn new(dungeon: &'a Dungeon, floor: &'a mut FloorSpace) -> Self {
        let rooms = RoomMap::of(dungeon);
        let is_settled = dungeon.settled_rooms();
        let is_open = |&pos: &Pos| match rooms.at(pos) {
            Some(room) => !is_settled[room],
            None => {
                let is_doorway = pos
                    .neighbours()
                    .iter()
                    .any(|&side| rooms.at(side).is_some());
                dungeon.tile(pos).holds_things() && !is_doorway
            }
        };
        Self {
            tiles: dungeon.floor().filter(is_open).collect(),
            props: Vec::new(),
            dungeon,
            floor,
        }
    }

    pub fn add(&mut self, piece: &Piece, rng: &mut Rng) {
        let fill = Fill::of(&piece.put, false);
        let is_free = |&pos: &Pos| {
            let cell = self.floor.cell(pos);
            let is_its_ground = piece.at == Relation::Patch || cell.room.is_none();
            is_its_ground
                && cell.fill == Fill::Bare
                && (fill == Fill::Cover || cell.kept == Kept::Not)
        };
        let mut free = Vec::from_iter(self.tiles.iter().copied().filter(is_free));
        let chosen = match piece.at {
            Relation::Patch => self.patches(free, piece.share.unwrap_or(USUAL_SHARE), rng),
            Relation::Aisle => self.runners(free),
            Relation::Walls => self.sconces(free, piece.every.unwrap_or(6)),
            _ => {
                free.retain(|_| rng.below(TILES_PER_STRAY) == 0);
                free
            }
        };
        for pos in chosen {
            self.floor.fill(pos, fill);
            self.props.push(Prop::new(pos, &piece.put, false));
        }
    }

    /// The middle line of the halls that are three tiles wide.
    fn runners(&self, mut free: Vec<Pos>) -> Vec<Pos> {
        let is_hall = |&pos: &Pos| self.dungeon.tile(pos) == Tile::Corridor;
        free.retain(|pos| pos.ring().iter().all(is_hall));
        without_specks(&free, SHORTEST_RUNNER)
    }

    /// Tiles on straight north walls, whose faces show.
    fn sconces(&self, mut free: Vec<Pos>, every: u32) -> Vec<Pos> {
        let is_under_wall = |pos: Pos| {
            self.dungeon.tile(pos).holds_things()
                && self.dungeon.tile(pos.step(Direction::North)) == Tile::Wall
        };
        free.retain(|&pos| is_under_wall(pos));
        let walls = free.chunk_by(|a, b| a.step(Direction::East) == *b);
        let insides = walls.filter_map(|wall| wall.get(1..wall.len() - 1));
        insides
            .flat_map(|wall| spaced(wall.len(), every).map(|index| wall[index]))
            .collect()
    }

    /// The `share` of `free` that lies lowest in a rolling landscape.
    fn patches(&self, free: Vec<Pos>, share: u32, rng: &mut Rng) -> Vec<Pos> {
        let map = self.dungeon.tiles.bounds();
        let mut hills = Grid::new(map.w / PATCH_SPAN + 2, map.h / PATCH_SPAN + 2, 0);
        (hills.cells_mut()).fill_with(|| rng.random_range(0..1024));
        let height = |pos: Pos| {
            let hill = Pos::new(pos.x / PATCH_SPAN, pos.y / PATCH_SPAN);
            let blend = |[a, b]: [i32; 2], at: i32| a * PATCH_SPAN + (b - a) * (at % PATCH_SPAN);
            let row = |y| blend([0, 1].map(|x| hills[hill + Pos::new(x, y)]), pos.x);
            (blend([0, 1].map(row), pos.y), pos)
        };
        let mut lowest: Vec<(i32, Pos)> = free.into_iter().map(height).collect();
        lowest.sort_unstable();
        lowest.truncate(lowest.len() * share as usize / 100);
        let tiles = Vec::from_iter(lowest.into_iter().map(|(_, pos)| pos));
        without_specks(&tiles, SMALLEST_PATCH)
    }
}

fn without_specks(tiles: &[Pos], least: usize) -> Vec<Pos> {
    let groups = touching(tiles).into_iter();
    groups.filter(|it| it.len() >= least).flatten().collect()
}
