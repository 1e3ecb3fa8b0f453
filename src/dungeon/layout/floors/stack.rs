//! Sharing the rooms among floors, and laying those side by side on one grid.

use rustc_hash::FxHashMap;

use super::stairs::line_up;
use crate::{
    Grid, Pos, Rect, Seed,
    dungeon::{
        Dungeon, Floor, Link, Room, RoomId,
        layout::{LayoutError, MAX_SIDE, Parameters, Trace, pins::Pins, unused_ids},
    },
};

/// Lays out one floor, round the pins of a dungeon of that floor alone.
pub type LayOut<'a> = &'a dyn Fn(
    &Parameters,
    Seed,
    Option<&Pins>,
    Option<&mut Trace>,
) -> Result<Dungeon, LayoutError>;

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
struct Storey {
    plan: Dungeon,
    trace: Trace,
    /// Where its corner lies, seen from above.
    corner: Pos,
    /// The tile of its plan at which the stair from above should arrive.
    arrival: Option<Pos>,
    /// The rooms that keep their ids.
    held: Vec<Room>,
}

pub fn generate(
    parameters: &Parameters,
    seed: Seed,
    keep: Option<&Dungeon>,
    trace: Option<&mut Trace>,
    lay_out: LayOut,
) -> Result<Dungeon, LayoutError> {
    let old = keep.map(|old| old.split(parameters.floors)).transpose()?;
    let old = old.unwrap_or_default();
    let mut storeys = Vec::new();
    for floor in 0..parameters.floors {
        let pins = old.get(floor as usize).and_then(Pins::of);
        let (mut record, seed) = (Trace::default(), seed.derive("floor", floor.into()));
        let wanted = trace.is_some().then_some(&mut record);
        storeys.push(Storey {
            plan: lay_out(&parameters.of_floor(floor), seed, pins.as_ref(), wanted)?,
            trace: record,
            corner: Pos::default(),
            arrival: None,
            held: pins.map_or(Vec::new(), |pins| pins.inherited().to_vec()),
        });
    }
    // What is pinned keeps its place on its floor, so then no floor can move.
    if old.iter().all(|floor| Pins::of(floor).is_none()) {
        for lower in 1..storeys.len() {
            let upper = &storeys[lower - 1];
            let arrival = upper.arrival.unwrap_or(upper.plan.start);
            let found = line_up(&upper.plan, arrival, &storeys[lower].plan);
            storeys[lower].corner = upper.corner + found.unwrap_or_default().0;
            storeys[lower].arrival = found.map(|(_, foot)| foot);
        }
    }
    let (mut dungeon, shifts) = side_by_side(&storeys, parameters)?;
    for (upper, (lower, &shift)) in storeys.iter().zip(&shifts).skip(1).enumerate() {
        let [above, below] = [upper, upper + 1].map(|floor| dungeon.floors[floor].rect.corner());
        let planned = lower.arrival.map(|foot| foot + shift - below + above);
        dungeon.add_stairs(upper, planned, parameters.extra_edges > 0.0);
    }
    for (new, old) in dungeon
        .floors
        .iter_mut()
        .zip(keep.map_or(&[][..], |old| &old.floors))
    {
        *new = Floor {
            rect: new.rect,
            ..old.clone()
        };
    }
    if let Some(trace) = trace {
        *trace = Trace::default();
        for (storey, shift) in storeys.into_iter().zip(shifts) {
            trace.append(storey.trace, shift);
        }
    }
    Ok(dungeon)
}

/// One dungeon of all the `storeys`, and how far each was moved.
fn side_by_side(
    storeys: &[Storey],
    parameters: &Parameters,
) -> Result<(Dungeon, Vec<Pos>), LayoutError> {
    let plans = (storeys.iter()).map(|storey| storey.plan.tiles.bounds().moved(storey.corner));
    let frame = plans.reduce(Rect::union).unwrap_or_default();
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
        let (plan, shift) = (
            &storey.plan,
            rect(index).corner() + storey.corner - frame.corner(),
        );
        let first = dungeon.rooms.len();
        dungeon.copy_from(plan, plan.tiles.bounds(), shift);
        let mut renamed = FxHashMap::<RoomId, RoomId>::default();
        for room in &mut dungeon.rooms[first..] {
            let is_held = storey.held.iter().any(|held| held.id == room.id);
            let id = (!is_held).then(|| ids.next()).flatten().unwrap_or(room.id);
            renamed.insert(std::mem::replace(&mut room.id, id), id);
        }
        let links = plan.links.iter().map(|Link(a, b)| [renamed[a], renamed[b]]);
        (dungeon.links).extend(links.map(|[a, b]| Link(a.min(b), a.max(b))));
        (dungeon.floors).push(Floor::new(Floor::usual_name(index + 1), rect(index)));
        dungeon.goal = plan.goal + shift;
        shifts.push(shift);
    }
    dungeon.start = storeys[0].plan.start + shifts[0];
    dungeon.rooms.sort_by_key(|room| room.id);
    Ok((dungeon, shifts))
}

impl Dungeon {
    /// Each of its first `floors` as a dungeon of its own. A later one must hold no pin.
    fn split(&self, floors: u32) -> Result<Vec<Self>, LayoutError> {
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

/// Copies of the `things` that lie in `area`, moved by `shift`.
fn moved<T: Clone>(
    things: &[T],
    area: Rect,
    shift: Pos,
    place: fn(&mut T) -> &mut Pos,
) -> impl Iterator<Item = T> {
    things.iter().cloned().filter_map(move |mut thing| {
        let pos = place(&mut thing);
        let lies_in = area.contains(*pos);
        *pos = *pos + shift;
        lies_in.then_some(thing)
    })
}
