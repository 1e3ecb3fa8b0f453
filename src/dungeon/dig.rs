//! Digging one corridor through any map, tile by tile.
//!
//! The generator's router is quicker, but needs its lattice, which hand work does not keep to.

use std::{cmp::Reverse, collections::BinaryHeap};

use rustc_hash::{FxHashMap, FxHashSet};

use super::terrain::TooLarge;
use crate::{
    Direction, Grid, Pos, Rect,
    dungeon::{Dungeon, Tile, layout::MAX_SIDE},
};

/// How far a corridor may stray from the box round its ends.
const DETOUR: i32 = 14;
/// The most states that a search looks at.
const PATIENCE: usize = 400_000;

const STEP: u32 = 10;
/// A step where the corridor lay before.
const WORN_STEP: u32 = 7;
const BEND: u32 = 25;
/// A step one wall away from a parallel corridor, or next to a door in the same wall.
const CROWDING: u32 = 14;
/// A door at the very end of a wall.
const CORNER: u32 = 40;
/// Each tile between a door and the middle of its room.
const OFF_CENTRE: u32 = 4;
/// Breaking into floor on the way, which may open a way round a lock.
const BREAK_IN: u32 = 400;
/// Opening or grazing floor that the corridor only passes.
const GRAZE: u32 = 900;

/// One end of a corridor.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum End {
    /// Anywhere on this floor of a room.
    Room(Rect),
    Tile(Pos),
}

impl End {
    pub(super) fn rect(self) -> Rect {
        match self {
            Self::Room(rect) => rect,
            Self::Tile(pos) => Rect::at(pos),
        }
    }
}

/// A tile of a new corridor, and the way towards the second end unless the corridor bends there.
pub(super) type Dug = (Pos, Option<Direction>);

pub(super) enum DigError {
    NoWay,
    TooLarge,
}

impl Dungeon {
    /// Digs a corridor with a door at each room, preferring `worn` tiles. Gives the tiles dug.
    pub(super) fn dig(
        &mut self,
        from: End,
        to: End,
        worn: &FxHashSet<Pos>,
    ) -> Result<Vec<Dug>, DigError> {
        let site = Site::new(self, from, to, worn);
        let path = site.search().ok_or(DigError::NoWay)?;
        let is_dug = |pos| !site.at(pos).is_floor();
        let rock = path.iter().filter(|&&pos| is_dug(pos));
        let mut dug = Vec::new();
        if let Some(bounds) = rock.map(|&pos| Rect::at(pos)).reduce(Rect::union) {
            self.make_space(bounds)
                .map_err(|TooLarge| DigError::TooLarge)?;
        }
        for &[before, pos, after] in path.array_windows().filter(|[_, pos, _]| is_dug(*pos)) {
            let at_room = [before, after]
                .map(|end| site.at(end))
                .contains(&Ground::Room);
            let by_door = [before, after]
                .map(|end| self.tile(end))
                .contains(&Tile::Door);
            let is_door = at_room && !by_door;
            self.set_tile(pos, if is_door { Tile::Door } else { Tile::Corridor });
            self.wall_in(Rect::at(pos));
            let heading = (pos.direction_to(after)).filter(|&way| before.step(way) == pos);
            dug.push((pos, heading));
        }
        Ok(dug)
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Ground {
    Rock,
    /// A wall inside a plain room, or a solid prop. It is never dug.
    Pillar,
    Room,
    Lane,
}

impl Ground {
    fn is_floor(self) -> bool {
        matches!(self, Self::Room | Self::Lane)
    }
}

/// A tile, and the direction of the step onto it.
type State = (Pos, Direction);

/// The part of a map that one corridor may use.
struct Site<'a> {
    ground: Grid<Ground>,
    corner: Pos,
    /// Where the corridor may run.
    bounds: Rect,
    from: End,
    to: End,
    worn: &'a FxHashSet<Pos>,
}

impl<'a> Site<'a> {
    fn new(dungeon: &Dungeon, from: End, to: End, worn: &'a FxHashSet<Pos>) -> Self {
        let storey = dungeon.floor_at(from.rect().centre());
        let largest = storey.map_or(Rect::new(0, 0, MAX_SIDE, MAX_SIDE), |storey| {
            dungeon.floors[storey].rect
        });
        let near = from.rect().union(to.rect()).grown(DETOUR);
        let bounds = near.intersection(largest.grown(-1));
        let seen = bounds.grown(2);
        let corner = seen.corner();
        let mut ground = Grid::new(seen.w, seen.h, Ground::Rock);
        for pos in seen.positions() {
            if dungeon.tile(pos).is_walkable() {
                ground[pos - corner] = Ground::Lane;
            }
        }
        for room in dungeon.rooms_over(seen) {
            for pos in room.rect.intersection(seen).positions() {
                match (dungeon.tile(pos), room.shaped) {
                    (Tile::Floor, _) | (Tile::Corridor | Tile::Door, false) => {
                        ground[pos - corner] = Ground::Room;
                    }
                    (_, false) => ground[pos - corner] = Ground::Pillar,
                    (_, true) => {}
                }
            }
        }
        let solid = dungeon.props.iter().filter(|prop| prop.solid);
        for prop in solid.filter(|prop| seen.contains(prop.pos)) {
            ground[prop.pos - corner] = Ground::Pillar;
        }
        Self {
            ground,
            corner,
            bounds,
            from,
            to,
            worn,
        }
    }

    fn at(&self, pos: Pos) -> Ground {
        (self.ground.get(pos - self.corner).copied()).unwrap_or(Ground::Rock)
    }

    /// Whether `pos` belongs to `end`. Not all of a shaped room's rectangle does.
    fn is_at(&self, end: End, pos: Pos) -> bool {
        match end {
            End::Room(rect) => {
                rect.contains(pos) && matches!(self.at(pos), Ground::Room | Ground::Pillar)
            }
            End::Tile(tile) => tile == pos,
        }
    }

    fn search(&self) -> Option<Vec<Pos>> {
        // A long search is greedier, so that it stays quick.
        let greed = 8 + self.to.rect().distance(self.from.rect().centre()).min(700) / 32;
        let rank = |cost: u32, state: State| {
            Reverse((cost + greed * self.to.rect().distance(state.0), state))
        };
        let mut best: FxHashMap<State, (u32, Option<State>)> = FxHashMap::default();
        let mut done = FxHashSet::default();
        let mut queue = BinaryHeap::new();
        for state in self.exits() {
            let cost = OFF_CENTRE * state.0.manhattan(self.from.rect().centre());
            best.insert(state, (cost, None));
            queue.push(rank(cost, state));
        }
        while let Some(Reverse((_, state))) = queue.pop().filter(|_| done.len() < PATIENCE) {
            let (pos, heading) = state;
            if self.is_at(self.to, pos) {
                let trail = std::iter::successors(Some(state), |state| best[state].1);
                let mut path: Vec<Pos> = trail.map(|(pos, _)| pos).collect();
                path.reverse();
                return Some(path);
            }
            if !done.insert(state) {
                continue;
            }
            let [left, right] = heading.sides();
            for next in [heading, left, right].map(|way| (pos.step(way), way)) {
                if !self.bounds.contains(next.0) || self.at(next.0) == Ground::Pillar {
                    continue;
                }
                let cost = best[&state].0 + self.step_cost(pos, heading, next.1);
                if best.get(&next).is_none_or(|known| cost < known.0) && !done.contains(&next) {
                    best.insert(next, (cost, Some(state)));
                    queue.push(rank(cost, next));
                }
            }
        }
        None
    }

    /// Each way to step off the floor of the first end.
    fn exits(&self) -> impl Iterator<Item = State> {
        let floor = (self.from.rect().positions())
            .filter(|&pos| self.at(pos).is_floor() && self.is_at(self.from, pos));
        let ways = floor.flat_map(|pos| Direction::ALL.map(|way| (pos, way)));
        ways.filter(|&(pos, way)| !self.is_at(self.from, pos.step(way)))
    }

    /// The cost of leaving `pos` by `way`, having come to it by `heading`.
    fn step_cost(&self, pos: Pos, heading: Direction, way: Direction) -> u32 {
        let next = pos.step(way);
        let mut cost = if self.worn.contains(&next) {
            WORN_STEP
        } else {
            STEP
        };
        if self.is_at(self.to, next) {
            cost += OFF_CENTRE * next.manhattan(self.to.rect().centre());
        } else if self.at(next).is_floor() && !self.is_at(self.from, next) {
            let is_on_its_way = self.at(pos).is_floor() && !self.is_at(self.from, pos);
            cost += BREAK_IN * u32::from(!is_on_its_way);
        }
        if !self.at(pos).is_floor() {
            cost += BEND * u32::from(way != heading) + self.dig_cost(pos, heading, way);
        }
        cost
    }

    /// What digging `pos` does to the floor round it.
    fn dig_cost(&self, pos: Pos, heading: Direction, way: Direction) -> u32 {
        let is_floor = |pos| self.at(pos).is_floor();
        let mut cost = 0;
        for side in Direction::ALL {
            let on_path = side == way || side == heading.opposite();
            let (beside, turned) = (pos.step(side), side.sides()[0]);
            let opens = !on_path && is_floor(beside);
            let grazes =
                is_floor(beside.step(turned)) && !is_floor(beside) && !is_floor(pos.step(turned));
            let crowds = !on_path && self.at(beside.step(side)) == Ground::Lane;
            let in_corner = on_path
                && self.at(beside) == Ground::Room
                && !side
                    .sides()
                    .into_iter()
                    .all(|along| is_floor(beside.step(along)));
            cost += GRAZE * u32::from(opens || grazes)
                + CROWDING * u32::from(crowds)
                + CORNER * u32::from(in_corner);
        }
        cost
    }
}
