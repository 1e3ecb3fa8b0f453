//! A dungeon as the painter of a designer's tileset sees it.

use std::collections::{BTreeMap, BTreeSet};

use super::{Dungeon, Tile};
use crate::{
    Pos, Rect,
    wang::{Ground, Terrain},
};

impl Dungeon {
    /// A secret door is wall. Any other stands on the corridor beside it, or else on the floor.
    pub(crate) fn ground_to_paint(&self, area: Rect) -> Ground {
        let secrets = self.doors.iter().filter(|door| door.secret);
        let secrets = BTreeSet::from_iter(secrets.map(|door| door.pos));
        let is_corridor = |&pos: &Pos| self.tile(pos) == Tile::Corridor;
        let terrain = |pos: Pos| match self.tile(pos) {
            Tile::Void => Terrain::Void,
            Tile::Wall => Terrain::Wall,
            Tile::Door if secrets.contains(&pos) => Terrain::Wall,
            Tile::Door if pos.neighbours().iter().any(is_corridor) => Terrain::Corridor,
            Tile::Door | Tile::Floor => Terrain::Floor,
            Tile::Corridor => Terrain::Corridor,
        };
        let origin = self.cutout.as_ref().map(|cutout| cutout.origin);
        Ground::new(area, terrain)
            .of_level(self.seed.unwrap_or_default(), origin.unwrap_or_default())
    }

    /// Digs and builds where the designer painted other terrain than was there.
    pub(crate) fn follow_paint(&mut self, changes: &BTreeMap<Pos, Terrain>) {
        let is_built_on = |pos| changes.get(&pos).is_some_and(|it| it.is_solid());
        self.doors.retain(|door| !is_built_on(door.pos));
        let mut doors = BTreeSet::new();
        for door in self
            .doors
            .iter_mut()
            .filter(|it| changes.contains_key(&it.pos))
        {
            door.secret = false;
            doors.insert(door.pos);
        }
        let mut is_in_room = self.tiles.same_size(false);
        (self.rooms.iter()).for_each(|room| is_in_room.fill(room.rect, true));
        for (&pos, terrain) in changes {
            self.tiles[pos] = match terrain {
                Terrain::Wall | Terrain::Void => Tile::Wall,
                _ if doors.contains(&pos) => Tile::Door,
                _ if is_in_room[pos] => Tile::Floor,
                _ => Tile::Corridor,
            };
        }
        (changes.keys()).for_each(|&pos| self.wall_in(Rect::at(pos)));
    }
}
