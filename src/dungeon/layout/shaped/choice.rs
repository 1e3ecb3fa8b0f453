//! Which of the separated rooms are kept, by the paper's rules: the largest, and those that lie
//! along the edges between them.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::{
    Pos, Rect, Seed,
    dungeon::layout::{Edge, Edges, Parameters, SmallRooms, spawn::Cloud},
};

/// Small rooms are looked up by squares of this side.
const SQUARE: i32 = 32;
/// An edge leads through at most this many small rooms.
const MOST_ON_EDGE: usize = 2;
/// The share of the small rooms that are kept with no band, and what each tile of it adds.
const SHARE_ON_EDGES: f64 = 0.2;
const SHARE_PER_BAND: f64 = 0.02;

/// All indices are those of the spawned rooms.
pub(super) struct Choice {
    /// Where each room came to rest, in tiles about the middle of the cloud.
    pub rects: Vec<Rect>,
    pub main: Vec<usize>,
    pub edges: Edges,
    /// The rooms of the start and the goal.
    pub ends: Edge,
    /// For each edge of the tree, small rooms that it crosses, from its first end on.
    pub crossed: Vec<Vec<usize>>,
    /// The small rooms that are kept, those nearest to an edge first.
    pub small: Vec<usize>,
}

impl Choice {
    pub fn new(cloud: &Cloud, parameters: &Parameters, held_main: usize, seed: Seed) -> Self {
        let mut rects: Vec<Rect> = cloud.bodies.iter().map(|body| body.tiles()).collect();
        let mut main = cloud.main_rooms(parameters, held_main);
        main.sort_unstable();
        // A triangulation needs points that differ, which a dense cloud does not promise.
        let mut taken = FxHashSet::default();
        for &room in &main {
            while !taken.insert(rects[room].centre()) {
                rects[room].x += 1;
            }
        }
        let points: Vec<Pos> = main.iter().map(|&room| rects[room].centre()).collect();
        let edges = Edges::between(&points, parameters, seed);
        let ends = edges.ends(&points, |_| true).map(|node| main[node]);
        let mut choice = Self {
            crossed: vec![Vec::new(); edges.tree.len()],
            edges: edges.renamed(&main),
            rects,
            main,
            ends,
            small: Vec::new(),
        };
        if parameters.small_rooms != SmallRooms::None {
            choice.take_in_small_rooms(parameters);
        }
        choice
    }

    fn take_in_small_rooms(&mut self, parameters: &Parameters) {
        let square = |pos: Pos| Pos::new(pos.x.div_euclid(SQUARE), pos.y.div_euclid(SQUARE));
        let is_small = |room: &usize| self.main.binary_search(room).is_err();
        let mut squares = FxHashMap::<Pos, Vec<usize>>::default();
        for room in (0..self.rects.len()).filter(is_small) {
            let key = square(self.rects[room].centre());
            squares.entry(key).or_default().push(room);
        }
        let mut gaps = vec![f64::MAX; self.rects.len()];
        for (number, edge) in self.edges.chosen().enumerate() {
            let [a, b] = edge.map(|room| self.rects[room].centre());
            let seen = Rect::spanning(square(a), square(b)).grown(1).positions();
            let mut crossed = Vec::new();
            for &room in seen.filter_map(|square| squares.get(&square)).flatten() {
                let rect = self.rects[room];
                let (share, off) = nearest_on([a, b], rect.centre());
                let gap = off - f64::from(rect.w + rect.h) / 4.0;
                if gap <= 0.0 && gaps[room] > 0.0 && (0.2..0.8).contains(&share) {
                    crossed.push((share, room));
                }
                gaps[room] = gaps[room].min(gap);
            }
            if let Some(on_edge) = self.crossed.get_mut(number) {
                crossed.truncate(MOST_ON_EDGE);
                crossed.sort_by(|a, b| a.0.total_cmp(&b.0));
                on_edge.extend(crossed.into_iter().map(|(_, room)| room));
            }
        }
        self.small = (0..gaps.len()).filter(is_small).collect();
        self.small.sort_by(|&a, &b| gaps[a].total_cmp(&gaps[b]));
        if parameters.small_rooms != SmallRooms::All {
            // A share, so that a level with few edges is as full as one with many.
            let share = SHARE_ON_EDGES + SHARE_PER_BAND * parameters.band;
            self.small
                .truncate((share * self.small.len() as f64).round() as usize);
        }
        let mut is_kept = vec![false; gaps.len()];
        self.small.iter().for_each(|&room| is_kept[room] = true);
        for on_edge in &mut self.crossed {
            on_edge.retain(|&room| is_kept[room]);
        }
    }
}

/// How far along `line` its nearest point to `pos` lies, from 0 to 1, and how far that is from it.
fn nearest_on([a, b]: [Pos; 2], pos: Pos) -> (f64, f64) {
    let [line, to_pos] = [b - a, pos - a].map(Pos::as_dvec2);
    let share = (to_pos.dot(line) / line.length_squared()).clamp(0.0, 1.0);
    (share, to_pos.distance(line * share))
}
