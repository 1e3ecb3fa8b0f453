//! What a new layout takes over from the old one.

use super::lattice::{Lattice, Plot, cells_from_tiles, tiles_from_cells};
use crate::{
    Grid, Pos, Rect,
    dungeon::{Door, Dungeon, Prop, Room, RoomId, Tile},
};

/// The rooms that stay where they are: those pinned, and those under pinned things.
pub(super) struct Pins<'a> {
    pub old: &'a Dungeon,
    pub rooms: Vec<Room>,
    /// How many of `rooms` the old dungeon had. The rest are made for things in its corridors.
    inherited: usize,
}

impl<'a> Pins<'a> {
    /// The pins of `old`, if it has any.
    pub fn of(old: &'a Dungeon) -> Option<Self> {
        let things: Vec<Pos> = old.pinned_things().collect();
        let stays = |room: &&Room| room.pinned || things.iter().any(|&pos| room.rect.contains(pos));
        let rooms: Vec<Room> = old.rooms.iter().filter(stays).cloned().collect();
        let inherited = rooms.len();
        let mut pins = Self {
            old,
            rooms,
            inherited,
        };
        for pos in things {
            pins.shelter(pos);
        }
        (!pins.rooms.is_empty()).then_some(pins)
    }

    /// Makes a small room round `pos`, unless one is there.
    fn shelter(&mut self, pos: Pos) {
        if self.rooms.iter().any(|room| room.rect.contains(pos)) {
            return;
        }
        let around = Rect::new((pos.x >> 1) - 1, (pos.y >> 1) - 1, 2, 2).positions();
        let fits = |rect: &Rect| {
            let is_clear = |room: &Room| !room.rect.grown(1).overlaps(*rect);
            rect.contains(pos) && rect.x.min(rect.y) > 0 && self.rooms.iter().all(is_clear)
        };
        let mut choices = around.map(|cell| tiles_from_cells(Rect::new(cell.x, cell.y, 2, 2)));
        let rect = choices.find(fits).unwrap_or(Rect::at(pos));
        let id = unused_ids(&self.rooms).next().unwrap_or(RoomId(0));
        self.rooms.push(Room::new(id, rect, false));
    }

    fn tile(&self, room: usize, pos: Pos) -> Tile {
        match self.old.tile(pos) {
            _ if room >= self.inherited => Tile::Floor,
            // The corridors that crossed a shaped room's rectangle are not part of it.
            Tile::Corridor | Tile::Door if self.rooms[room].shaped => Tile::Wall,
            Tile::Door if !self.rooms[room].template.is_empty() => Tile::Wall,
            tile => tile,
        }
    }

    /// The rooms that the old dungeon had.
    pub fn inherited(&self) -> &[Room] {
        &self.rooms[..self.inherited]
    }

    /// Whether `pos` lies in a room that stays as it was.
    fn keeps(&self, pos: Pos) -> bool {
        (self.inherited().iter()).any(|room| room.rect.contains(pos))
    }

    fn props(&self) -> impl Iterator<Item = &Prop> {
        (self.old.props.iter()).filter(|prop| prop.pinned || self.keeps(prop.pos))
    }

    /// The old door at `pos`, if that lies in a room that stays.
    pub fn door(&self, pos: Pos) -> Option<Door> {
        self.keeps(pos).then(|| self.old.door_at(pos).cloned())?
    }

    pub fn plots(&self) -> Vec<Plot> {
        let plot = |(index, room): (usize, &Room)| {
            let cells = cells_from_tiles(room.rect);
            let inner = room.rect.grown(-1);
            let mut rim = room.rect.positions().filter(|&pos| !inner.contains(pos));
            let is_regular = tiles_from_cells(cells) == room.rect
                && rim.all(|pos| self.tile(index, pos) == Tile::Floor);
            Plot {
                cells,
                tiles: room.rect,
                main: room.main,
                kept: true,
                closed: !is_regular,
            }
        };
        self.rooms.iter().enumerate().map(plot).collect()
    }

    /// The tiles that no new door may open onto.
    fn obstacles(&self) -> impl Iterator<Item = Pos> {
        let props = self.props().filter(|prop| prop.solid).map(|prop| prop.pos);
        self.old.pinned_things().chain(props)
    }

    /// For each tile of a room's rectangle, whether it is floor that a new door may open onto.
    pub fn clear_floor(&self, room: usize) -> Grid<bool> {
        let rect = self.rooms[room].rect;
        let mut floor = Grid::new(rect.w, rect.h, false);
        for pos in rect.positions() {
            floor[pos - rect.corner()] = self.tile(room, pos) == Tile::Floor;
        }
        for pos in self.obstacles() {
            floor.fill(Rect::at(pos - rect.corner()), false);
        }
        floor
    }

    /// Keeps new doors from opening onto pinned things.
    pub fn furnish(&self, lattice: &mut Lattice) {
        for pos in self.obstacles().filter(|pos| pos.x & pos.y & 1 == 1) {
            lattice.cells[Pos::new(pos.x >> 1, pos.y >> 1)].furnished = true;
        }
    }

    /// Puts the rooms' own tiles and props, and the pinned things, into `new`.
    pub fn restore(&self, new: &mut Dungeon) {
        for (index, room) in self.rooms.iter().enumerate() {
            for pos in room.rect.positions() {
                new.tiles[pos] = self.tile(index, pos);
            }
            new.wall_in(room.rect);
        }
        let items = self.old.items.iter().filter(|item| item.pinned);
        new.items.extend(items.cloned());
        let objects = self.old.objects.iter().filter(|object| object.pinned);
        new.objects.extend(objects.cloned());
        new.props.extend(self.props().cloned());
    }
}

impl Dungeon {
    /// The tiles of the pinned items, objects and props.
    pub(crate) fn pinned_things(&self) -> impl Iterator<Item = Pos> {
        let items = self.items.iter().filter(|item| item.pinned);
        let objects = self.objects.iter().filter(|object| object.pinned);
        let props = self.props.iter().filter(|prop| prop.pinned);
        (items.map(|item| item.pos))
            .chain(objects.map(|object| object.pos))
            .chain(props.map(|prop| prop.pos))
    }
}

/// The ids that none of `rooms` has, from the lowest.
pub(crate) fn unused_ids(rooms: &[Room]) -> impl Iterator<Item = RoomId> + use<> {
    let mut taken: Vec<RoomId> = rooms.iter().map(|room| room.id).collect();
    taken.sort_unstable();
    let all = (0..=u32::MAX).map(RoomId);
    all.filter(move |id| taken.binary_search(id).is_err())
}
