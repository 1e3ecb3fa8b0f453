//! The floor that objects are scattered on, and searches that spread over it.

use std::{
    ops::{ControlFlow, Range},
    sync::OnceLock,
};

use super::Distance;
use crate::{Grid, Pos, Rect};

/// A walkable tile, by its place in [`Field::tiles`].
pub(super) type Spot = u32;

const NO_SPOT: Spot = Spot::MAX;

/// A level's floor, ready to have objects scattered on it.
#[derive(Debug)]
pub struct Field {
    spots: Grid<Spot>,
    tiles: Vec<Pos>,
    /// A tile stands in for each neighbour that it lacks.
    neighbours: Vec<[Spot; 4]>,
    /// Steps between tiles that need not touch, each way round and in order.
    stairs: Vec<(Spot, Spot)>,
    pub(super) distance: Distance,
    pub(super) ruler: OnceLock<Ruler>,
}

pub(super) const LANDMARKS: usize = 16;

/// Answers the paper's method, which asks about pairs all over the level.
#[derive(Debug)]
pub(super) enum Ruler {
    Straight,
    /// The steps from each tile that has been asked about.
    Exact(Vec<OnceLock<Vec<u16>>>),
    /// Each tile's steps from a few far-flung ones. Two tiles lie at least as far apart as their
    /// steps from any landmark differ.
    Landmarks(Vec<[u32; LANDMARKS]>),
}

impl Field {
    /// The floor whose tiles are true in `walkable`.
    pub fn new(walkable: &Grid<bool>, distance: Distance) -> Self {
        let floor = walkable.iter().filter(|&(_, &walkable)| walkable);
        let tiles: Vec<Pos> = floor.map(|(pos, _)| pos).collect();
        let mut spots = walkable.same_size(NO_SPOT);
        for (spot, &pos) in (0..).zip(&tiles) {
            spots[pos] = spot;
        }
        let spot_at = |pos| spots.get(pos).copied().filter(|&spot| spot != NO_SPOT);
        let neighbours = (0..)
            .zip(&tiles)
            .map(|(spot, pos)| pos.neighbours().map(|side| spot_at(side).unwrap_or(spot)));
        Self {
            neighbours: neighbours.collect(),
            stairs: Vec::new(),
            spots,
            tiles,
            distance,
            ruler: OnceLock::new(),
        }
    }

    /// The same floor, with one step between the ends of each of `stairs`.
    pub(crate) fn with_stairs(mut self, stairs: impl IntoIterator<Item = [Pos; 2]>) -> Self {
        for ends in stairs {
            if let [Some(a), Some(b)] = ends.map(|pos| self.spot(pos)) {
                self.stairs.extend([(a, b), (b, a)]);
            }
        }
        self.stairs.sort_unstable();
        self
    }

    /// No walk between two tiles is shorter than this.
    pub(super) fn fewest_steps(&self, a: Spot, b: Spot) -> u32 {
        match self.stairs.is_empty() {
            true => self.pos(a).manhattan(self.pos(b)),
            false => u32::from(a != b),
        }
    }

    fn stairs_from(&self, spot: Spot) -> impl Iterator<Item = Spot> {
        let later = &self.stairs[self.stairs.partition_point(|&(from, _)| from < spot)..];
        (later.iter()).map_while(move |&(from, to)| (from == spot).then_some(to))
    }

    pub(super) fn len(&self) -> usize {
        self.tiles.len()
    }

    pub(super) fn spot(&self, pos: Pos) -> Option<Spot> {
        self.spots.get(pos).copied().filter(|&spot| spot != NO_SPOT)
    }

    pub(super) fn pos(&self, spot: Spot) -> Pos {
        self.tiles[spot as usize]
    }

    /// The distance in a straight line.
    pub(super) fn straight(&self, a: Spot, b: Spot) -> f32 {
        let Pos { x, y } = self.pos(a) - self.pos(b);
        let (x, y) = (x as f32, y as f32);
        (x * x + y * y).sqrt()
    }

    /// No two tiles that are joined lie further apart than this.
    pub(super) fn extent(&self) -> f32 {
        match self.distance {
            Distance::Walking => self.len() as f32,
            Distance::Straight => (self.spots.width() + self.spots.height()) as f32,
        }
    }
}

/// Searches outward from a tile. It keeps its memory, so a search costs only what it visits.
pub(super) struct Flood<'a> {
    field: &'a Field,
    /// The number of the search that last reached each tile.
    reached_by: Vec<u32>,
    search: u32,
    /// Every tile that the search has reached, nearest first, and one more place.
    queue: Vec<Spot>,
}

impl<'a> Flood<'a> {
    pub fn new(field: &'a Field) -> Self {
        Self {
            field,
            reached_by: vec![0; field.len()],
            search: 0,
            queue: vec![0; field.len() + 1],
        }
    }

    /// Visits tiles with their steps from `from`, nearest first, until `visit` breaks.
    pub fn walk<T>(
        &mut self,
        from: Spot,
        mut visit: impl FnMut(Spot, u32) -> ControlFlow<T>,
    ) -> Option<T> {
        let (mut ring, mut steps) = (self.begin(from), 0);
        while !ring.is_empty() {
            let mut spots = self.queue[ring.clone()].iter();
            if let ControlFlow::Break(found) = spots.try_for_each(|&spot| visit(spot, steps)) {
                return Some(found);
            }
            (ring, steps) = (self.widen(ring), steps + 1);
        }
        None
    }

    /// The first ring of a new search, as a part of the queue.
    fn begin(&mut self, from: Spot) -> Range<usize> {
        self.search += 1;
        self.reached_by[from as usize] = self.search;
        self.queue[0] = from;
        0..1
    }

    /// The ring one step beyond `ring`. Most of a scatter's time is spent here.
    fn widen(&mut self, ring: Range<usize>) -> Range<usize> {
        let (field, search, mut end) = (self.field, self.search, ring.end);
        let (queue, reached_by) = (&mut self.queue[..], &mut self.reached_by[..]);
        for index in ring.clone() {
            let spot = queue[index];
            // Whether a tile is new cannot be predicted, so each is queued and only the new stay.
            let mut reach = |next: Spot| {
                queue[end] = next;
                end += usize::from(
                    std::mem::replace(&mut reached_by[next as usize], search) != search,
                );
            };
            field.neighbours[spot as usize]
                .into_iter()
                .for_each(&mut reach);
            if !field.stairs.is_empty() {
                field.stairs_from(spot).for_each(reach);
            }
        }
        ring.end..end
    }

    /// Visits each tile within `radius` of `from`, with its distance.
    pub fn within(&mut self, from: Spot, radius: f32, mut visit: impl FnMut(Spot, f32)) {
        let field = self.field;
        match field.distance {
            Distance::Walking => {
                let (mut ring, last) = (self.begin(from), radius as u32);
                for steps in 0..=last {
                    (self.queue[ring.clone()].iter()).for_each(|&spot| visit(spot, steps as f32));
                    if steps == last || ring.is_empty() {
                        break;
                    }
                    ring = self.widen(ring);
                }
            }
            Distance::Straight => {
                let centre = field.pos(from);
                let square = Rect::spanning(centre, centre).grown(radius as i32);
                let tiles = square.intersection(field.spots.bounds()).positions();
                for spot in tiles.filter_map(|pos| field.spot(pos)) {
                    let distance = field.straight(from, spot);
                    if distance <= radius {
                        visit(spot, distance);
                    }
                }
            }
        }
    }

    /// The steps from `from` to every tile. One that cannot be reached gets [`Field::extent`].
    pub fn steps(&mut self, from: Spot) -> Vec<u32> {
        let mut all = vec![self.field.len() as u32; self.field.len()];
        self.walk(from, |spot, steps| {
            all[spot as usize] = steps;
            ControlFlow::<()>::Continue(())
        });
        all
    }
}
