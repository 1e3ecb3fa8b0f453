//! A flood fill through a tabletop file, which knows nothing but its lines.

use std::collections::BTreeSet;

use serde_json::Value;
use undercroft::{Grid, Pos, Rect};

/// Points are in sixteenths of a square, and the flood moves in steps of so many.
const STEP: i32 = 2;

pub type Segment = [Pos; 2];

pub fn point(point: &Value) -> Pos {
    let [x, y] = ["x", "y"].map(|axis| point[axis].as_f64().unwrap() * 16.0);
    assert_eq!([x.fract(), y.fract()], [0.0; 2]);
    Pos::new(x as i32, y as i32)
}

pub fn middle(tile: Pos) -> Pos {
    Pos::new(tile.x * 16 + 8, tile.y * 16 + 8)
}

pub fn list<'a>(map: &'a Value, name: &str) -> &'a [Value] {
    map[name].as_array().unwrap()
}

/// The straight parts of the lines or the portals in the list called `name`.
pub fn segments(map: &Value, name: &str) -> Vec<Segment> {
    let lines = list(map, name).iter();
    let lines = lines.map(|line| line.get("bounds").unwrap_or(line).as_array().unwrap());
    let ends = lines.flat_map(|line| line.windows(2));
    ends.map(|ends| [point(&ends[0]), point(&ends[1])])
        .collect()
}

/// Whether they cross or touch.
pub fn meet([a, b]: Segment, [c, d]: Segment) -> bool {
    let side = |p: Pos, q: Pos, r: Pos| ((q - p).x * (r - p).y - (q - p).y * (r - p).x).signum();
    let overlap = |of: fn(Pos) -> i32| {
        of(a).min(of(b)) <= of(c).max(of(d)) && of(c).min(of(d)) <= of(a).max(of(b))
    };
    side(a, b, c) * side(a, b, d) <= 0
        && side(c, d, a) * side(c, d, b) <= 0
        && overlap(|it| it.x)
        && overlap(|it| it.y)
}

/// For each point, whether a step to each of its neighbours meets a line.
pub struct Barriers(Grid<[bool; 4]>);

impl Barriers {
    /// Those of the `lists` of `map`.
    pub fn of(map: &Value, lists: &[&str]) -> Self {
        let size = point(&map["resolution"]["map_size"]);
        let mut steps = Grid::new(size.x / STEP + 1, size.y / STEP + 1, [false; 4]);
        let bounds = steps.bounds();
        for [a, b] in lists.iter().flat_map(|name| segments(map, name)) {
            let (x, y) = (a.x.min(b.x) / STEP - 1, a.y.min(b.y) / STEP - 1);
            let near = Rect::new(
                x,
                y,
                (a.x - b.x).abs() / STEP + 4,
                (a.y - b.y).abs() / STEP + 4,
            );
            for from in near.positions().filter(|&pos| bounds.contains(pos)) {
                for (side, to) in from.neighbours().into_iter().enumerate() {
                    let step = [from, to].map(|it| Pos::new(it.x * STEP, it.y * STEP));
                    steps[from][side] |= meet(step, [a, b]);
                }
            }
        }
        Self(steps)
    }

    /// The tiles whose middles can be reached from that of `tile`.
    pub fn reach(&self, tile: Pos) -> BTreeSet<Pos> {
        let mut seen = Grid::new(self.0.width(), self.0.height(), false);
        let mut tiles = BTreeSet::new();
        let mut waiting = vec![Pos::new(middle(tile).x / STEP, middle(tile).y / STEP)];
        while let Some(at) = waiting.pop() {
            if std::mem::replace(&mut seen[at], true) {
                continue;
            }
            let (x, y) = (at.x * STEP, at.y * STEP);
            tiles.extend((x % 16 == 8 && y % 16 == 8).then(|| Pos::new(x / 16, y / 16)));
            let steps = at.neighbours().into_iter().zip(self.0[at]);
            waiting.extend(steps.filter_map(|(next, is_shut)| (!is_shut).then_some(next)));
        }
        tiles
    }
}
