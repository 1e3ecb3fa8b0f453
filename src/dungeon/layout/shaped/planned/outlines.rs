//! The size and shape of a planned room.

use rand::RngExt;

use crate::{
    Direction, Grid, Pos,
    dungeon::{
        layout::{
            Parameters, Wald,
            shaped::{outline::Outline, shapes::Blueprint},
        },
        plan::{Guard, PlanRoom},
        theme::{Architecture, ShapeWeights},
    },
    seed::Rng,
};

/// The tiles of wall for each way of a room with many.
const WALL_PER_WAY: i32 = 6;
/// The tiles of floor for each thing that lies in a room.
const FLOOR_PER_THING: i32 = 4;
/// From this area on, a room takes the shape of a main room.
const GRAND: i32 = 49;

/// What a room must have space for.
pub struct Needs<'a> {
    pub room: &'a PlanRoom,
    pub ways: usize,
    /// How many of those are no stairs to a lower floor.
    pub doors: usize,
    pub keys: usize,
    /// Whether the start or the goal lies in it.
    pub is_an_end: bool,
}

impl Needs<'_> {
    /// The ways that the room may be turned.
    pub fn outlines(
        &self,
        parameters: &Parameters,
        architecture: &Architecture,
        rng: &mut Rng,
    ) -> Vec<Outline> {
        if self.room.guard == Guard::Crossroads {
            return vec![self.crossroads()];
        }
        let size = self.size(parameters.mean_area * architecture.room_size, rng);
        let weights = match size[0] * size[1] >= GRAND {
            true => &architecture.main_rooms,
            false => &architecture.small_rooms,
        };
        let pillars = f64::from(parameters.pillars) * architecture.pillars;
        let shaped = Blueprint::draw(size, weights, pillars, rng).outlines();
        let is_plain = self.room.guard == Guard::Free && self.ways - self.doors < 2;
        if is_plain && shaped.iter().all(|outline| self.fits(outline)) {
            return shaped;
        }
        Blueprint::draw(size, &ShapeWeights::default(), 0.0, rng).outlines()
    }

    /// The things that need a tile each. Any way may come to need one for a stair.
    fn things(&self) -> i32 {
        (self.room.items.len() + self.ways) as i32 + 2 * i32::from(self.is_an_end)
    }

    fn size(&self, mean: f64, rng: &mut Rng) -> [i32; 2] {
        let area = Wald {
            mean,
            shape: 5.0 * mean,
        }
        .sample(rng)
        .min(2.5 * mean);
        let aspect: f64 = rng.random_range(0.7..1.4);
        let (area, least) = match (self.room.region.is_empty(), self.is_an_end) {
            (_, true) => (area.max(1.8 * mean), 5),
            (true, false) => (9.0, 3),
            (false, false) => (area, 5),
        };
        let for_things = (FLOOR_PER_THING * self.things()).isqrt();
        let for_ways = WALL_PER_WAY * self.ways as i32 / 4;
        // Keys that must not be missed lie in a line from the wall.
        let for_keys = if self.room.guard == Guard::Free {
            0
        } else {
            self.keys as i32 + 4
        };
        let for_stairs = match self.ways - self.doors {
            0 | 1 => 0,
            stairs => 3 + 2 * stairs as i32,
        };
        let least = least
            .max(for_stairs)
            .max(for_things)
            .max(for_ways)
            .max(for_keys);
        [area * aspect, area / aspect].map(|square| (square.sqrt() as i32).max(least) | 1)
    }

    fn fits(&self, outline: &Outline) -> bool {
        let mut doors: Vec<Pos> = Vec::new();
        for door in outline.openings() {
            if doors.iter().all(|other| other.manhattan(door.pos) >= 4) {
                doors.push(door.pos);
            }
        }
        doors.len() >= self.ways.max(3) && outline.tiles().count() as i32 >= 2 * self.things()
    }

    /// Four bays, each joined to the middle tile by a neck.
    fn crossroads(&self) -> Outline {
        let half_bay = (self.ways as i32 - 1) / 4 * 2 + 1;
        let neck = (half_bay + 1).max(self.keys as i32);
        let reach = neck + 3.max(self.things() / 4);
        let mut floor = Grid::new(2 * reach + 1, 2 * reach + 1, false);
        let middle = floor.bounds().centre();
        for pos in floor.bounds().positions() {
            floor[pos] = Direction::ALL.into_iter().any(|way| {
                let (ahead, aside) = (
                    (pos - middle).along(way),
                    (pos - middle).along(way.sides()[0]),
                );
                aside == 0 || ahead > neck && aside.abs() <= half_bay
            });
        }
        Outline::new(Pos::default(), floor)
    }
}
