//! Where stairs go: between rooms that lie one above the other.

use rustc_hash::FxHashSet;

use crate::{
    Pos, Rect,
    dungeon::{Dungeon, Room, Stair, Tile, dig::End},
};

/// A floor with this many rooms gets a second stair, and so a loop through the floor below.
const SECOND_STAIR_FROM: usize = 12;
/// Costs, against 1 for each tile between a stair and the middle of its room.
const IN_MAIN_ROOM: u32 = 6;
const OFF_AXIS: u32 = 3;

/// How far to move `lower` so that one of its small rooms lies right under one of `upper`'s, far
/// from the `arrival` there, with the floors nearly centred on each other. Also gives that tile.
pub(super) fn line_up(upper: &Dungeon, arrival: Pos, lower: &Dungeon) -> Option<(Pos, Pos)> {
    let top = (landings(upper))
        .max_by_key(|&(pos, cost)| i64::from(pos.manhattan(arrival)) - 2 * i64::from(cost))?;
    let centred = upper.tiles.bounds().centre() - lower.tiles.bounds().centre();
    let foot =
        landings(lower).min_by_key(|&(pos, cost)| (pos + centred).manhattan(top.0) + cost)?;
    Some((top.0 - foot.0, foot.0))
}

/// The middle of each room that has floor there, or a template's best bare tile, with the cost of
/// a stair on it.
fn landings(floor: &Dungeon) -> impl Iterator<Item = (Pos, u32)> {
    let taken = floor.taken_tiles();
    floor.rooms.iter().filter_map(move |room| {
        let area = match room.template.is_empty() {
            true => Rect::at(room.rect.centre()),
            false => room.rect,
        };
        let is_bare = |pos: &Pos| floor.tile(*pos) == Tile::Floor && !taken.contains(pos);
        let bare = area.positions().filter(is_bare);
        (bare.map(|pos| (pos, cost(room, pos)))).min_by_key(|&(_, cost)| cost)
    })
}

fn cost(room: &Room, pos: Pos) -> u32 {
    let Pos { x, y } = pos - room.rect.centre();
    pos.manhattan(room.rect.centre())
        + IN_MAIN_ROOM * u32::from(room.main)
        + OFF_AXIS * u32::from(x != 0 && y != 0)
}

impl Dungeon {
    /// Joins the floor `upper` to the next one: at `planned` if it can, and perhaps once more.
    pub(super) fn add_stairs(&mut self, upper: usize, planned: Option<Pos>, wants_loops: bool) {
        let [above, below] = [upper, upper + 1].map(|floor| self.floors[floor].rect);
        let down = below.corner() - above.corner();
        let mut places = self.places_for_stairs(above, below);
        places.sort_by_key(|&(pos, cost)| (Some(pos) != planned, cost));
        let first = match places.first() {
            Some(&(pos, _)) => pos,
            None => match self.dig_landing(above, below) {
                Some(pos) => pos,
                None => return,
            },
        };
        self.stairs.push(Stair::new(first, first + down));

        let is_far = |pos: Pos| pos.manhattan(first) as i32 > above.w.max(above.h) / 2;
        if wants_loops
            && self.rooms_over(above).count() >= SECOND_STAIR_FROM
            && let Some(&(pos, _)) = places.iter().find(|&&(pos, _)| is_far(pos))
        {
            self.stairs.push(Stair::new(pos, pos + down));
        }
    }

    /// The tiles that hold something already.
    fn taken_tiles(&self) -> FxHashSet<Pos> {
        let props = self.props.iter().filter(|prop| prop.fills_tile());
        let props = props.map(|prop| prop.pos);
        (self.pinned_things().chain(props).chain(self.stair_ends())).collect()
    }

    /// The tiles of `above` that lie in a room on both floors, with the cost of a stair there.
    fn places_for_stairs(&self, above: Rect, below: Rect) -> Vec<(Pos, u32)> {
        let (down, taken) = (below.corner() - above.corner(), self.taken_tiles());
        let costs = |floor: Rect| {
            let mut costs = crate::Grid::new(floor.w, floor.h, None);
            for room in self.rooms_over(floor) {
                let has_stair = self.stair_ends().any(|end| room.rect.contains(end));
                let is_open = |pos: Pos| self.tile(pos) == Tile::Floor && !taken.contains(&pos);
                for pos in room.rect.positions().filter(|&pos| is_open(pos)) {
                    let is_cramped = !pos.neighbours().into_iter().all(is_open);
                    let poor = 20 * (u32::from(has_stair) + u32::from(is_cramped));
                    costs[pos - floor.corner()] = Some(cost(room, pos) + poor);
                }
            }
            costs
        };
        let (tops, feet) = (costs(above), costs(above.moved(down)));
        let both =
            |(pos, top): (Pos, &Option<u32>)| Some((pos + above.corner(), (*top)? + feet[pos]?));
        tops.iter().filter_map(both).collect()
    }

    /// Digs a corridor in `below` to a tile under a room of `above`, and gives the tile above it.
    fn dig_landing(&mut self, above: Rect, below: Rect) -> Option<Pos> {
        let (down, taken) = (below.corner() - above.corner(), self.taken_tiles());
        let is_open = |&pos: &Pos| self.tile(pos) == Tile::Floor && !taken.contains(&pos);
        let top = (self
            .rooms_over(above)
            .flat_map(|room| room.rect.positions()))
        .filter(is_open)
        .find(|&pos| self.room_at(pos + down).is_none())?;
        let foot = top + down;
        if !self.tile(foot).is_walkable() {
            let rooms = self.rooms_over(below).map(|room| room.rect);
            let nearest = rooms.min_by_key(|room| room.distance(foot))?;
            self.set_tile(foot, Tile::Corridor);
            self.wall_in(Rect::at(foot));
            let worn = FxHashSet::default();
            self.dig(End::Tile(foot), End::Room(nearest), &worn).ok()?;
        }
        Some(top)
    }
}
