//! The floor of each shape of room. All have odd sides, so that they have an axis.

use rand::RngExt;

use super::{cave::cave, outline::Outline};
use crate::{
    Direction, Grid, Pos, Rect,
    dungeon::theme::{RoomShape, ShapeWeights},
    seed::{Draw, Rng},
};

/// The shortest side of a room with pillars.
const PILLARED: i32 = 9;

/// A room's shape and size, before it is known which way it is entered.
#[derive(Clone, Debug)]
pub(super) struct Blueprint {
    pub shape: RoomShape,
    pub size: [i32; 2],
    pillars: bool,
    /// Which side the leg of an L lies on: 1 or -1.
    hand: i32,
    /// The floor of a shape that is drawn by chance, and so is the same from every side.
    rough: Option<Grid<bool>>,
}

impl Blueprint {
    /// Draws a shape for a room of about `size`. One that is too small for any is a rectangle.
    pub fn draw(size: [i32; 2], weights: &ShapeWeights, pillars: f64, rng: &mut Rng) -> Self {
        let fitting = weights.all().into_iter();
        let fitting = fitting.filter(|(shape, ..)| shape.suits(size));
        let total: u32 = fitting.clone().map(|(.., weight)| weight).sum();
        let mut ticket = rng.below(total.max(1) as usize) as i64;
        let drawn = fitting.into_iter().find(|&(.., weight)| {
            ticket -= i64::from(weight);
            ticket < 0
        });
        let shape = drawn.map_or(RoomShape::Rectangle, |(shape, ..)| shape);
        let size = shape.sized(size);
        let rough = match shape {
            RoomShape::Cave => Some(cave(size, rng)),
            RoomShape::Collapsed => Some(collapsed(size, rng)),
            _ => None,
        };
        let has_pillars = match shape {
            RoomShape::Colonnade => pillars > 0.0,
            RoomShape::Cave | RoomShape::LShape | RoomShape::TShape => false,
            _ => rng.random_bool(pillars) && size[0].min(size[1]) >= PILLARED,
        };
        Self {
            shape,
            size: (rough.as_ref()).map_or(size, |floor| [floor.width(), floor.height()]),
            pillars: has_pillars,
            hand: if rng.random() { 1 } else { -1 },
            rough,
        }
    }

    /// Its outline at the origin, as entered from each side.
    pub fn outlines(&self) -> Vec<Outline> {
        let outline = |heading: Direction| {
            let mut outline = Outline::new(Pos::default(), self.floor(heading));
            outline.front = Some(heading.opposite());
            outline.back = (self.shape == RoomShape::Apse).then_some(heading);
            outline
        };
        Direction::ALL.map(outline).into()
    }

    /// Its floor, for one who walks in with `heading`.
    pub fn floor(&self, heading: Direction) -> Grid<bool> {
        let mut floor = self.rough.clone().unwrap_or_else(|| {
            let [w, h] = self.size;
            let mut floor = Grid::new(w, h, false);
            let (half, side) = (floor.bounds().centre(), heading.sides()[0]);
            let reach = [half.along(heading).abs(), half.along(side).abs()];
            for pos in floor.bounds().positions() {
                let at = pos - half;
                let at = [at.along(heading), at.along(side) * self.hand];
                floor[pos] = self.shape.covers(at, reach);
            }
            floor
        });
        if self.pillars {
            raise_pillars(&mut floor, self.shape == RoomShape::Colonnade);
        }
        floor
    }
}

impl RoomShape {
    /// Whether a room of `size` is large enough to show it.
    fn suits(self, [w, h]: [i32; 2]) -> bool {
        let (short, area) = match self {
            Self::Rectangle | Self::Cave => (1, 1),
            Self::Octagon | Self::Apse | Self::Collapsed => (5, 25),
            Self::Alcoves => (3, 21),
            Self::Round | Self::LShape | Self::TShape => (5, 35),
            Self::Cross => (7, 49),
            Self::Colonnade => (7, 63),
        };
        w.min(h) >= short && w * h >= area
    }

    /// The size at which it has about the floor of a rectangle of `size`.
    fn sized(self, [w, h]: [i32; 2]) -> [i32; 2] {
        match self {
            Self::Round => [(w * h * 5 / 4).isqrt().max(7) | 1; 2],
            Self::Cross | Self::Alcoves | Self::Cave => [w + 2, h + 2],
            Self::LShape | Self::TShape => [w.max(7), h.max(7)],
            _ => [w, h],
        }
    }

    /// Whether it has floor so far `ahead` of its middle and `aside`, in a room that reaches
    /// `depth` and `breadth` from there.
    fn covers(self, [ahead, aside]: [i32; 2], [depth, breadth]: [i32; 2]) -> bool {
        let (to_end, to_side) = (depth - ahead.abs(), breadth - aside.abs());
        let (stem, bar) = ((breadth / 2).max(1), (depth / 2).max(1));
        let in_far_bar = ahead >= depth - 2 * bar;
        match self {
            Self::Rectangle | Self::Collapsed | Self::Cave => true,
            Self::Round => in_circle(ahead, aside, depth),
            Self::Octagon => to_end + to_side >= (2 * depth.min(breadth) + 1) / 3,
            Self::Cross => aside.abs() <= stem || ahead.abs() <= bar,
            Self::LShape => in_far_bar || aside <= 2 * stem - breadth,
            Self::TShape => in_far_bar || aside.abs() <= stem,
            Self::Apse => {
                let radius = (depth.min(breadth) - 1).max(2);
                let beyond = ahead - (depth - radius);
                beyond <= 0 || in_circle(beyond, aside, radius)
            }
            Self::Colonnade => to_end + to_side > 0,
            Self::Alcoves => {
                let has_niche = |at: i32, reach: i32, other: i32| match reach >= other {
                    true => at % 2 == 0 && at.abs() < reach - 1,
                    false => at.abs() <= i32::from(reach >= 4),
                };
                match (to_end, to_side) {
                    (0, _) => has_niche(aside, breadth, depth),
                    (_, 0) => has_niche(ahead, depth, breadth),
                    _ => true,
                }
            }
        }
    }
}

/// The slack keeps a small circle from looking like an octagon, or like a diamond.
fn in_circle(x: i32, y: i32, radius: i32) -> bool {
    x * x + y * y <= radius * radius + (2 * radius / 3).max(3)
}

/// A rectangle with some of its corners fallen in.
fn collapsed([w, h]: [i32; 2], rng: &mut Rng) -> Grid<bool> {
    let mut floor = Grid::new(w, h, true);
    let mut corners = [(0, 0), (w - 1, 0), (0, h - 1), (w - 1, h - 1)];
    rng.shuffle(&mut corners);
    for (x, y) in corners.into_iter().take(1 + rng.below(3)) {
        let [wide, high] = [w, h].map(|side| rng.random_range((side / 4).max(1)..=side / 2));
        for pos in floor.bounds().positions() {
            floor[pos] &= (pos.x - x).abs() * high + (pos.y - y).abs() * wide >= wide * high;
        }
    }
    floor
}

/// Two rows along the longer axis, clear of both axes and of the walls.
fn raise_pillars(floor: &mut Grid<bool>, is_colonnade: bool) {
    let middle = floor.bounds().centre();
    let along = match floor.width() > floor.height() {
        true => Direction::East,
        false => Direction::South,
    };
    let across = along.sides()[0];
    let row = match (middle.along(across).abs(), is_colonnade) {
        (breadth, true) => (breadth - 2).max(2),
        (breadth, false) => (breadth / 2).max(2),
    };
    let gap = if is_colonnade { 2 } else { 2 * row };
    let stands = |&pos: &Pos| {
        let at = pos - middle;
        let mut round = Rect::at(pos).grown(1).positions();
        at.along(across).abs() == row
            && at.along(along).abs() % gap == gap / 2
            && round.all(|near| floor.get(near) == Some(&true))
    };
    let pillars: Vec<Pos> = floor.bounds().positions().filter(stands).collect();
    for pos in pillars {
        floor[pos] = false;
    }
}
