//! The doors of a corridor that was taken up, kept in their order and with their headings.

use std::collections::VecDeque;

use crate::{
    Direction, Pos,
    dungeon::{Door, Dungeon, Tile, dig::Dug},
    rule::Rule,
};

#[derive(Clone, Debug)]
struct Gate {
    door: Door,
    /// Whether its heading, if it has one, leads away from the room.
    leads_out: bool,
    /// The tiles of the doors that it stands for.
    old_tiles: Vec<Pos>,
}

/// From the room outwards.
#[derive(Clone, Debug, Default)]
pub(super) struct Gates {
    list: Vec<Gate>,
    /// How many belong at the room's end. The others go to the far one.
    near: usize,
}

impl Gates {
    /// With any `door` in the room's own wall, through which `out` leads.
    pub fn at_mouth(door: Option<Door>, out: Direction) -> Self {
        let mut gates = Self::default();
        door.into_iter().for_each(|door| gates.push(door, out));
        gates.near = gates.list.len();
        gates
    }

    pub fn is_empty(&self) -> bool {
        self.list.is_empty()
    }

    pub fn are_all_at_mouth(&self) -> bool {
        self.list.len() == self.near
    }

    pub fn old_tiles(&self) -> impl Iterator<Item = Pos> {
        (self.list.iter()).flat_map(|gate| gate.old_tiles.iter().copied())
    }

    /// Adds the next door, which one who leaves the room enters by `out`. Plain locks in a row
    /// become one, so that a shorter corridor still has space for them.
    pub fn push(&mut self, door: Door, out: Direction) {
        let is_plain = |door: &Door| door.only_needs_keys() && door.foreign.is_empty();
        match self.list.last_mut() {
            _ if !door.is_worked() => {}
            Some(last) if is_plain(&last.door) && is_plain(&door) => {
                if last.door.requires != door.requires {
                    let rules = last.door.requires.take().into_iter().chain(door.requires);
                    last.door.requires = Some(Rule::all(rules));
                }
                last.old_tiles.push(door.pos);
            }
            Some(last)
                if last.door.is_like(&door)
                    && last
                        .old_tiles
                        .iter()
                        .any(|pos| pos.manhattan(door.pos) == 1) =>
            {
                last.old_tiles.push(door.pos);
                for (name, json) in door.foreign.fields() {
                    last.door.foreign.remove(name);
                    last.door.foreign.push(name, json);
                }
            }
            _ => self.list.push(Gate {
                leads_out: door.passing.heading() == Some(out),
                old_tiles: vec![door.pos],
                door,
            }),
        }
    }

    /// Puts the doors of another corridor of the same room first, as met on the way in by it.
    pub fn follow(&mut self, way_in: Self) {
        self.near = way_in.list.len();
        for mut gate in way_in.list {
            gate.leads_out ^= true;
            self.list.insert(0, gate);
        }
    }

    /// Hangs as many as fit in a corridor just `dug`, and gives the tiles that those came from.
    pub fn hang(mut self, dungeon: &mut Dungeon, dug: Vec<Dug>) -> Vec<Pos> {
        let mut free = VecDeque::from(dug);
        if let [only] = &self.list[..] {
            let is_doorway = |at: &Dug| dungeon.tile(at.0) == Tile::Door && only.fits(dungeon, at);
            if free.iter().any(is_doorway) {
                free.retain(is_doorway);
            }
        }
        let far = self.list.split_off(self.near).into_iter().rev();
        let near = self.list.into_iter().map(|gate| (gate, true));
        let mut hung = Vec::new();
        for (gate, is_near) in near.chain(far.map(|gate| (gate, false))) {
            let next = || match is_near {
                true => free.pop_front(),
                false => free.pop_back(),
            };
            if let Some(at) = std::iter::from_fn(next).find(|at| gate.fits(dungeon, at)) {
                let mut door = gate.door;
                door.pos = at.0;
                if let Some(out) = at.1 {
                    let heading = if gate.leads_out { out } else { out.opposite() };
                    door.passing = door.passing.turned(heading);
                }
                dungeon.hang_door(door);
                hung.extend(gate.old_tiles);
            }
        }
        hung
    }
}

impl Gate {
    /// A heading needs a straight stretch, and two small-key doors that touched would be one.
    fn fits(&self, dungeon: &Dungeon, at: &Dug) -> bool {
        let mut beside = (at.0.neighbours().into_iter()).filter_map(|pos| dungeon.door_at(pos));
        (at.1.is_some() || self.door.passing.heading().is_none())
            && (self.door.only_needs_keys() || !beside.any(|other| other.is_like(&self.door)))
    }
}
