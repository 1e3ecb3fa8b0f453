//! A narrow corridor that finds its way round all that stands.

use std::{cmp::Reverse, collections::BinaryHeap};

use rustc_hash::FxHashMap;

use crate::{
    Direction, Pos, Rect,
    dungeon::layout::shaped::{outline::Opening, site::Site},
};

const STEP: u32 = 2;
const BEND: u32 = 5;

/// The tiles that a search has reached, and how.
pub struct Trails(FxHashMap<Pos, (u32, Direction, Opening)>);

impl Trails {
    /// The door that the way to `end` leaves by.
    pub fn door(&self, end: Pos) -> Opening {
        self.0[&end].2
    }

    /// The tiles of that way, from `end` back to the one before the door.
    pub fn tiles(&self, end: Pos) -> impl Iterator<Item = Pos> {
        let door = self.door(end).pos;
        let before =
            move |pos: &Pos| Some(pos.step(self.0[pos].1.opposite())).filter(|&at| at != door);
        std::iter::successors(Some(end), before)
    }
}

/// Searches from the free `doors` towards `aim`, over at most `patience` tiles, until `arrive`
/// makes something of a tile.
pub fn route<T>(
    site: &Site,
    doors: &[Opening],
    aim: Rect,
    patience: usize,
    mut arrive: impl FnMut(Pos, &Trails) -> Option<T>,
) -> Option<T> {
    let within = site.bounds?.union(aim).grown(4);
    let (mut trails, mut queue) = (Trails(FxHashMap::default()), BinaryHeap::new());
    let reach = |trails: &mut Trails, from: Pos, heading: Direction, cost: u32, door| {
        let pos = from.step(heading);
        let is_new = within.contains(pos) && !trails.0.contains_key(&pos);
        (is_new && site.has_room_for(Rect::at(pos))).then(|| {
            trails.0.insert(pos, (cost, heading, door));
            Reverse((cost + (STEP + 1) * aim.distance(pos), pos))
        })
    };
    for &door in doors.iter().filter(|&&door| site.can_open(door)) {
        queue.extend(reach(&mut trails, door.pos, door.heading, door.cost, door));
    }
    while let Some(Reverse((_, pos))) = queue.pop().filter(|_| trails.0.len() < patience) {
        if let Some(found) = arrive(pos, &trails) {
            return Some(found);
        }
        let (cost, heading, door) = trails.0[&pos];
        let [left, right] = heading.sides();
        for (way, bend) in [(heading, 0), (left, BEND), (right, BEND)] {
            queue.extend(reach(&mut trails, pos, way, cost + STEP + bend, door));
        }
    }
    None
}
