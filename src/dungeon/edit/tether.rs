//! Taking a room's corridors up, and laying them again with their locks.

use rustc_hash::FxHashSet;

use super::{End, Outcome};
use crate::{
    Grid, Pos, Rect,
    dungeon::{Dungeon, Tile},
    logic::Rule,
};

/// A corridor that was taken up: where it led, and what locked it.
#[derive(Clone, Debug)]
pub(super) struct Tether {
    pub end: End,
    pub lock: Option<Rule>,
    /// Whether the lock stood at the far end.
    lock_is_far: bool,
    /// Whether it is one more tile of a wide opening, and so only needed if all else fails.
    spare: bool,
}

/// The corridors that were taken up for one edit.
#[derive(Default)]
pub(super) struct Tethers {
    pub list: Vec<Tether>,
    /// The tiles that they lay on.
    pub worn: FxHashSet<Pos>,
}

/// The tiles of the wall round `floor`.
pub(super) fn ring(floor: Rect) -> impl Iterator<Item = Pos> {
    floor
        .grown(1)
        .positions()
        .filter(move |&pos| !floor.contains(pos))
}

impl Dungeon {
    /// Walls up the `mouths` in the wall round `floor`, and takes up the corridors behind them as
    /// far as the next room, fork or thing.
    pub(super) fn sever(&mut self, floor: Rect, mouths: &[Pos], tethers: &mut Tethers) {
        let mouths: Vec<Pos> = (mouths.iter().copied())
            .filter(|&pos| self.tile(pos).is_walkable() && self.room_at(pos).is_none())
            .collect();
        let locks: Vec<_> = (mouths.iter())
            .map(|&pos| self.fill_in(pos, &mut tethers.worn))
            .collect();
        for (index, (mouth, lock)) in mouths.iter().zip(locks).enumerate() {
            let spare = (mouths[..index].iter()).any(|other| other.manhattan(*mouth) == 1);
            for beyond in mouth.neighbours() {
                if !floor.contains(beyond) && self.tile(beyond).is_walkable() {
                    let tether = self.retract(beyond, lock.clone(), spare, &mut tethers.worn);
                    tethers.list.extend(tether);
                }
            }
        }
    }

    /// Walls up a tile, and gives the rule of any door that was on it.
    pub(super) fn fill_in(&mut self, pos: Pos, worn: &mut FxHashSet<Pos>) -> Option<Rule> {
        let lock = self.set_tile(pos, Tile::Wall);
        self.clear_walls(Rect::at(pos));
        worn.insert(pos);
        lock
    }

    /// Fills in the dead end at `pos`. Gives nothing if it led nowhere.
    pub(super) fn retract(
        &mut self,
        mut pos: Pos,
        near_lock: Option<Rule>,
        spare: bool,
        worn: &mut FxHashSet<Pos>,
    ) -> Option<Tether> {
        let lock_is_far = near_lock.is_none();
        let mut locks = Vec::from_iter(near_lock);
        let end = loop {
            if let Some(room) = self.room_at(pos) {
                break End::Room(room.rect);
            }
            let mut ways = (pos.neighbours().into_iter()).filter(|&to| self.tile(to).is_walkable());
            let (ahead, fork) = (ways.next(), ways.next());
            if fork.is_some() || self.is_occupied(pos) {
                break End::Tile(pos);
            }
            let lock = self.fill_in(pos, worn);
            locks.extend(lock.filter(|lock| !locks.contains(lock)));
            pos = ahead?;
        };
        let lock = (!locks.is_empty()).then(|| Rule::all(locks));
        Some(Tether {
            end,
            spare: spare && lock.is_none(),
            lock,
            lock_is_far,
        })
    }

    /// Digs each tether again from `hub`. With `only_if_cut_off`, those that there is another way
    /// to are left out.
    pub(super) fn reattach(
        &mut self,
        hub: End,
        mut tethers: Tethers,
        only_if_cut_off: bool,
    ) -> Outcome {
        // Locked ones go first, while they are sure of a corridor to themselves.
        (tethers.list).sort_by_key(|tether| (tether.spare, tether.lock.is_none()));
        let mut reached = None;
        for tether in tethers.list {
            let mut floor = tether.end.rect().positions();
            let Some(far) = floor.find(|&pos| self.tile(pos).is_walkable()) else {
                continue;
            };
            if hub.rect().contains(far) {
                continue;
            }
            if (only_if_cut_off || tether.spare)
                && reached.get_or_insert_with(|| self.flood(hub.rect(), |_| true))[far]
            {
                continue;
            }
            let mut dug = self.dig(hub, tether.end, &tethers.worn)?;
            reached = None;
            if tether.lock_is_far {
                dug.reverse();
            }
            let door = dug.iter().find(|&&pos| self.tile(pos) == Tile::Door);
            if let (Some(&pos), Some(lock)) = (door.or(dug.first()), tether.lock) {
                self.set_tile(pos, Tile::Door);
                self.set_rule(pos, Some(lock))?;
            }
        }
        Ok(())
    }

    /// The floor that can be walked to from `from`, locks aside, going on only from tiles that
    /// `lead_on`.
    pub(crate) fn flood(&self, from: Rect, leads_on: impl Fn(Pos) -> bool) -> Grid<bool> {
        let mut seen = self.tiles.same_size(false);
        let mut stack: Vec<Pos> = from.positions().collect();
        while let Some(pos) = stack.pop() {
            if self.tile(pos).is_walkable()
                && !std::mem::replace(&mut seen[pos], true)
                && (from.contains(pos) || leads_on(pos))
            {
                stack.extend(pos.neighbours());
            }
        }
        seen
    }
}
