//! Laying floors side by side on one grid, and taking them apart again.

use rustc_hash::FxHashMap;

use crate::{
    Grid, Pos, Rect,
    dungeon::{
        Dungeon, Floor, Link, Room, RoomId, Stair,
        cutout::moved,
        layout::{LayoutError, MAX_SIDE, Parameters, pins::Pins, unused_ids},
    },
};

/// How many of `floors` lie in one row.
pub fn columns(floors: u32) -> u32 {
    match floors {
        ..=3 => floors,
        4 => 2,
        5 | 6 => 3,
        _ => 4,
    }
}

/// One floor, before it has its place on the map.
pub struct Storey {
    pub level: Dungeon,
    /// Where its corner lies, seen from above.
    pub corner: Pos,
    /// The rooms that keep their ids.
    held: Vec<Room>,
}

impl Storey {
    pub fn new(level: Dungeon, corner: Pos, pins: Option<&Pins>) -> Self {
        let held = pins.map_or(Vec::new(), |pins| pins.inherited().to_vec());
        Self {
            level,
            corner,
            held,
        }
    }
}

/// One dungeon of all the `storeys`, and how far each was moved. Floors keep the names of `old`'s.
pub fn stack(
    storeys: &[Storey],
    parameters: &Parameters,
    old: Option<&Dungeon>,
) -> Result<(Dungeon, Vec<Pos>), LayoutError> {
    let levels = (storeys.iter()).map(|storey| storey.level.tiles.bounds().moved(storey.corner));
    let frame = levels.reduce(Rect::union).unwrap_or_default();
    let columns = columns(parameters.floors) as i32;
    let rect = |index: usize| {
        let (column, row) = (index as i32 % columns, index as i32 / columns);
        let (w, h) = (frame.w, frame.h);
        Rect::new(column * (w + Floor::GAP), row * (h + Floor::GAP), w, h)
    };
    let map = (0..storeys.len()).map(rect).fold(rect(0), Rect::union);
    if map.w.max(map.h) > MAX_SIDE {
        return Err(LayoutError::TooLarge);
    }
    let tiles = Grid::new(map.w, map.h, parameters.ground().0);
    let mut dungeon = Dungeon::new(tiles, Pos::default(), Pos::default());
    let held: Vec<Room> = (storeys.iter().flat_map(|storey| storey.held.clone())).collect();
    let (mut ids, mut shifts) = (unused_ids(&held), Vec::new());
    for (index, storey) in storeys.iter().enumerate() {
        let (level, shift) = (
            &storey.level,
            rect(index).corner() + storey.corner - frame.corner(),
        );
        let first = dungeon.rooms.len();
        dungeon.copy_from(level, level.tiles.bounds(), shift);
        let mut renamed = FxHashMap::<RoomId, RoomId>::default();
        for room in &mut dungeon.rooms[first..] {
            let is_held = storey.held.iter().any(|held| held.id == room.id);
            let id = (!is_held).then(|| ids.next()).flatten().unwrap_or(room.id);
            renamed.insert(std::mem::replace(&mut room.id, id), id);
        }
        let links = level
            .links
            .iter()
            .map(|Link(a, b)| [renamed[a], renamed[b]]);
        (dungeon.links).extend(links.map(|[a, b]| Link(a.min(b), a.max(b))));
        (dungeon.floors).push(Floor::new(Floor::usual_name(index + 1), rect(index)));
        dungeon.goal = level.goal + shift;
        shifts.push(shift);
    }
    dungeon.start = storeys[0].level.start + shifts[0];
    dungeon.rooms.sort_by_key(|room| room.id);
    let old_floors = old.map_or(&[][..], |old| &old.floors);
    for (new, old) in dungeon.floors.iter_mut().zip(old_floors) {
        *new = Floor {
            rect: new.rect,
            ..old.clone()
        };
    }
    if storeys.len() == 1 {
        dungeon.floors.clear();
    }
    Ok((dungeon, shifts))
}

impl Dungeon {
    /// Each of its first `floors` as a dungeon of its own. A later one must hold no pin.
    pub(in crate::dungeon::layout) fn split(&self, floors: u32) -> Result<Vec<Self>, LayoutError> {
        let alone = |area: Rect| {
            let tiles = Grid::new(area.w, area.h, self.ground());
            let mut floor = Self::new(tiles, Pos::default(), Pos::default());
            floor.copy_from(self, area, Pos::default() - area.corner());
            floor
        };
        let parts: Vec<Self> = self.frames().into_iter().map(alone).collect();
        match parts.iter().rposition(|part| Pins::of(part).is_some()) {
            Some(last) if last >= floors as usize => Err(LayoutError::PinnedFloor(last + 1)),
            _ => Ok(parts),
        }
    }

    /// Takes the tiles, rooms and things that `other` has in `area`, and moves them by `shift`.
    fn copy_from(&mut self, other: &Self, area: Rect, shift: Pos) {
        for pos in area.positions() {
            self.tiles[pos + shift] = other.tile(pos);
        }
        let stairs = other.stairs.iter();
        let stairs = stairs.filter(|stair| area.contains(stair.from) && area.contains(stair.to));
        self.stairs.extend(stairs.map(|stair| Stair {
            from: stair.from + shift,
            to: stair.to + shift,
            ..stair.clone()
        }));
        let inside = |room: &&Room| room.rect.intersection(area) == room.rect;
        self.rooms
            .extend((other.rooms.iter().filter(inside)).map(|room| Room {
                rect: room.rect.moved(shift),
                ..room.clone()
            }));
        self.doors
            .extend(moved(&other.doors, area, shift, |door| &mut door.pos));
        self.items
            .extend(moved(&other.items, area, shift, |item| &mut item.pos));
        self.objects
            .extend(moved(&other.objects, area, shift, |object| &mut object.pos));
        self.props
            .extend(moved(&other.props, area, shift, |prop| &mut prop.pos));
    }
}
