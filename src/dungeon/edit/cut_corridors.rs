//! Taking a room's corridors up, and laying them again with their doors.

use std::collections::BTreeSet;

use rustc_hash::FxHashSet;

use super::{DungeonEditError, End, Outcome, gates::Gates, outline::Outline};
use crate::{
    Direction, Pos, Rect,
    dungeon::{Door, Dungeon, Passing, Tile},
};

/// A corridor that was taken up: where it led, and what stood in it.
#[derive(Clone, Debug)]
pub(super) struct CutCorridor {
    pub end: End,
    gates: Gates,
    /// Whether it is one more tile of a wide opening, and so only needed if all else fails.
    spare: bool,
}

/// The corridors that were taken up for one edit.
#[derive(Default)]
pub(super) struct CutCorridors {
    pub list: Vec<CutCorridor>,
    /// The tiles that they lay on.
    worn: FxHashSet<Pos>,
    /// Where the doors stood that hold a designer's work, and are not hung again yet.
    unhung: BTreeSet<Pos>,
}

impl CutCorridors {
    /// Hands a door that a room has landed on to the corridor at `index`.
    pub fn unbury(&mut self, door: Door, index: usize) {
        self.unhung.extend(door.is_worked().then_some(door.pos));
        // Which of its sides the corridor came from is not known.
        let has_no_heading = door.passing == Passing::BothWays;
        if let Some(cut) = self.list.get_mut(index).filter(|_| has_no_heading) {
            cut.gates.push(door, Direction::North);
        }
    }

    /// The end that the others are to be joined to, once their room is gone.
    pub fn choose_hub(&mut self) -> Option<End> {
        let open = (self.list.iter()).position(|cut| cut.gates.is_empty());
        let hub = self.list.get(open.unwrap_or(0))?.end;
        // Two corridors become one, with the doors of both.
        if let (None, [first, second]) = (open, &mut self.list[..]) {
            second.gates.follow(std::mem::take(&mut first.gates));
        }
        Some(hub)
    }

    /// Refuses an edit that would lose a door's settings.
    pub fn check_all_hung(&self) -> Outcome {
        let lost = self.unhung.first();
        lost.map_or(Ok(()), |&pos| Err(DungeonEditError::NoPlaceForDoor(pos)))
    }
}

impl Dungeon {
    /// Walls up the `mouths` in the wall round `room`, and takes up the corridors behind them as
    /// far as the next room, fork or thing.
    pub(super) fn sever(
        &mut self,
        room: &Outline,
        mouths: impl Iterator<Item = Pos>,
        cuts: &mut CutCorridors,
    ) {
        let mouths: Vec<Pos> = mouths
            .filter(|&pos| self.tile(pos).is_walkable() && self.room_of(pos).is_none())
            .collect();
        let doors: Vec<_> = (mouths.iter().map(|&pos| self.fill_in(pos, cuts))).collect();
        for (index, (mouth, door)) in mouths.iter().zip(&doors).enumerate() {
            let is_same_opening = |(other, other_door): (&Pos, &Option<Door>)| {
                let is_like = |door: &Door| other_door.as_ref().is_some_and(|it| it.is_like(door));
                other.manhattan(*mouth) == 1 && door.as_ref().is_none_or(is_like)
            };
            let spare = mouths[..index].iter().zip(&doors).any(is_same_opening);
            for way in Direction::ALL {
                let beyond = mouth.step(way);
                if !room.contains(beyond) && self.tile(beyond).is_walkable() {
                    let mut gates = Gates::at_mouth(door.clone(), way);
                    if let Some(end) = self.retract(beyond, way, &mut gates, cuts) {
                        let spare = spare && gates.are_all_at_mouth();
                        cuts.list.push(CutCorridor { end, gates, spare });
                    }
                }
            }
        }
    }

    /// Walls up a tile, and gives the door that was on it if that holds a designer's work.
    fn fill_in(&mut self, pos: Pos, cuts: &mut CutCorridors) -> Option<Door> {
        let door = self.set_tile(pos, Tile::Wall).filter(Door::is_worked);
        self.clear_walls(Rect::at(pos));
        cuts.worn.insert(pos);
        cuts.unhung.extend(door.as_ref().map(|door| door.pos));
        door
    }

    /// Fills in the dead end at `pos`, which is entered by `way`, and adds its doors to `gates`.
    /// Gives nothing if it led nowhere.
    fn retract(
        &mut self,
        mut pos: Pos,
        mut way: Direction,
        gates: &mut Gates,
        cuts: &mut CutCorridors,
    ) -> Option<End> {
        loop {
            if let Some(room) = self.room_of(pos) {
                return Some(End::Room(room.rect));
            }
            let is_open = |way: &Direction| self.tile(pos.step(*way)).is_walkable();
            let mut ways = Direction::ALL.into_iter().filter(is_open);
            let (ahead, fork) = (ways.next(), ways.next());
            let is_gated = || !gates.is_empty() || self.door_at(pos).is_some_and(Door::is_worked);
            if fork.is_some() || self.holds_something(pos) || ahead.is_none() && is_gated() {
                return Some(End::Tile(pos));
            }
            if let Some(door) = self.fill_in(pos, cuts) {
                gates.push(door, way);
            }
            way = ahead?;
            pos = pos.step(way);
        }
    }

    /// Digs each cut corridor again from `hub`. With `only_if_cut_off`, those that there is another way
    /// to are left out.
    pub(super) fn reattach(
        &mut self,
        hub: End,
        cuts: &mut CutCorridors,
        only_if_cut_off: bool,
    ) -> Outcome {
        // Those with doors go first, while they are sure of a corridor to themselves.
        (cuts.list).sort_by_key(|cut| (cut.spare, cut.gates.is_empty()));
        let mut reached = None;
        for cut in std::mem::take(&mut cuts.list) {
            let mut floor = cut.end.rect().positions();
            let Some(far) = floor.find(|&pos| self.tile(pos).is_walkable()) else {
                continue;
            };
            let is_at_hub = hub == cut.end
                || self
                    .room_of(far)
                    .is_some_and(|room| End::Room(room.rect) == hub);
            if is_at_hub {
                continue;
            }
            if (only_if_cut_off || cut.spare)
                && reached.get_or_insert_with(|| self.flood(hub.rect(), |_| true))[far]
            {
                let hung = cut.gates.old_tiles().filter(|_| cut.spare);
                hung.for_each(|pos| _ = cuts.unhung.remove(&pos));
                continue;
            }
            let dug = self.dig(hub, cut.end, &cuts.worn)?;
            reached = None;
            for pos in cut.gates.hang(self, dug) {
                cuts.unhung.remove(&pos);
            }
        }
        Ok(())
    }
}
