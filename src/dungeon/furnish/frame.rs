//! A room's heart and axis, by which its furniture is laid out.

use super::site::Site;
use crate::{Direction, Grid, Pos, Rect, dungeon::Dungeon};

/// Coordinates within a room: `x` runs to the right of the axis, and `y` toward the head.
#[derive(Clone, Copy, Debug)]
pub(super) struct Frame {
    /// The most open tile of the room, which is the origin.
    heart: Pos,
    pub ahead: Direction,
    /// If the two sides match, the `x` that mirrors the axis: 0, or ±1 in a room of even width.
    pub mirror: Option<i32>,
}

impl Frame {
    /// Faces the way in which the room is symmetric, from the entrance toward a wall with no door.
    pub fn of(dungeon: &Dungeon, site: &Site, is_floor: impl Fn(Pos) -> bool) -> Self {
        let bounds = Rect::holding(&site.tiles);
        let is_inside = |pos: Pos| is_floor(pos) || is_pillar(pos, &is_floor);
        let openness = openness(bounds, is_inside);
        // Twice the middle, which may lie between tiles.
        let middle = bounds.corner() + Pos::new(bounds.right() - 1, bounds.bottom() - 1);
        let most_open = |on_axis: &dyn Fn(Pos) -> bool| {
            let tiles = site.tiles.iter().copied().filter(|&pos| on_axis(pos));
            let rank = |&pos: &Pos| {
                (
                    -openness[pos - bounds.corner()],
                    middle.manhattan(pos + pos),
                )
            };
            tiles.min_by_key(rank)
        };
        let anywhere = most_open(&|_| true).unwrap_or_default();
        let reflections: [&dyn Fn(Pos) -> Pos; 2] =
            [&|pos| Pos::new(middle.x - pos.x, pos.y), &|pos| {
                Pos::new(pos.x, middle.y - pos.y)
            }];
        let axes = reflections.map(|reflect| {
            let is_symmetric = site.tiles.iter().all(|&pos| is_floor(reflect(pos)));
            let heart =
                is_symmetric.then(|| most_open(&|pos| pos.manhattan(reflect(pos)) <= 1))??;
            Some((heart, reflect(heart)))
        });
        let facing = |ahead: Direction| {
            let axis = axes[ahead as usize % 2];
            let mut frame = Self {
                heart: axis.map_or(anywhere, |(heart, _)| heart),
                ahead,
                mirror: None,
            };
            frame.mirror = axis.map(|(_, image)| frame.local(image).x);
            frame
        };
        let merit = |frame: &Self| {
            let end = |heading| {
                let mut line =
                    std::iter::successors(Some(frame.heart), |pos| Some(pos.step(heading)));
                line.find(|&pos| !is_inside(pos)).unwrap_or(frame.heart)
            };
            let (head, foot) = (end(frame.ahead), end(frame.ahead.opposite()));
            let (to_head, to_foot) = (head.manhattan(frame.heart), foot.manhattan(frame.heart));
            let is_long = to_head + to_foot > bounds.w.max(bounds.h) as u32;
            let entrance = site.entrance.map(|way| way.heading);
            let merits = [
                (16, !dungeon.tile(head).is_walkable()),
                (12, frame.mirror.is_some()),
                (5, entrance == Some(frame.ahead.opposite())),
                (3, dungeon.tile(foot).is_walkable()),
                // An apse.
                (3, to_head > to_foot + 1),
                (2, is_long),
                // Only north walls show their faces.
                (1, frame.ahead == Direction::North),
            ];
            merits
                .iter()
                .map(|&(worth, is_so)| worth * u32::from(is_so))
                .sum::<u32>()
        };
        let frames = Direction::ALL.map(facing);
        frames.into_iter().max_by_key(merit).unwrap_or(frames[0])
    }

    pub fn right(&self) -> Direction {
        self.ahead.sides()[0]
    }

    /// The tile at `x`, `y`.
    pub fn at(&self, x: i32, y: i32) -> Pos {
        self.heart.stepped(self.right(), x).stepped(self.ahead, y)
    }

    pub fn local(&self, pos: Pos) -> Pos {
        let offset = pos - self.heart;
        Pos::new(offset.along(self.right()), offset.along(self.ahead))
    }

    /// The tile that matches `pos` across the axis, if the room is symmetric.
    pub fn image(&self, pos: Pos) -> Option<Pos> {
        let Pos { x, y } = self.local(pos);
        Some(self.at(self.mirror? - x, y))
    }
}

/// Whether `pos`, which is not floor, stands free in the room.
pub(super) fn is_pillar(pos: Pos, is_floor: impl Fn(Pos) -> bool) -> bool {
    pos.neighbours().into_iter().all(is_floor)
}

/// How far each tile of `bounds`, counted from its corner, lies from the nearest wall.
fn openness(bounds: Rect, is_inside: impl Fn(Pos) -> bool) -> Grid<i32> {
    let mut open = Grid::new(bounds.w, bounds.h, 0);
    let tiles = open.bounds().positions();
    let tiles = Vec::from_iter(tiles.filter(|&pos| is_inside(pos + bounds.corner())));
    tiles.iter().for_each(|&pos| open[pos] = bounds.w);
    for &pos in tiles.iter().chain(tiles.iter().rev()) {
        let round = pos.ring().map(|near| open.get(near).copied().unwrap_or(0));
        open[pos] = round.into_iter().fold(bounds.w, i32::min) + 1;
    }
    open
}
