//! Placing, moving and setting doors. All the tiles of a wide door change together.

use super::{DungeonEditError, Outcome, pieces::named};
use crate::{
    Direction, Pos, Rect,
    dungeon::{Door, Dungeon, Passing, Tile, walk::Walker},
    rule::Rule,
};

impl Door {
    /// Whether it holds anything that a newly dug door would not.
    pub(super) fn is_worked(&self) -> bool {
        self.is_gate() || !self.foreign.is_empty()
    }
}

impl Passing {
    pub(crate) fn heading(self) -> Option<Direction> {
        match self {
            Self::BothWays => None,
            Self::OneWay(heading) | Self::Barred(heading) => Some(heading),
        }
    }

    /// The same kind, with another `heading`.
    pub(crate) fn turned(self, heading: Direction) -> Self {
        match self {
            Self::BothWays => self,
            Self::OneWay(_) => Self::OneWay(heading),
            Self::Barred(_) => Self::Barred(heading),
        }
    }
}

impl Dungeon {
    /// The tiles of the door at `pos`, that one first.
    pub(crate) fn door_tiles(&self, pos: Pos) -> Vec<Pos> {
        let Some(door) = self.door_at(pos) else {
            return Vec::new();
        };
        let alike = self.doors.iter().filter(|other| other.is_like(door));
        let whole = Door::wholes([door].into_iter().chain(alike)).next();
        whole.map(|(_, tiles)| tiles).unwrap_or_default()
    }

    /// The headings with which a door at `pos` would lead from floor to floor.
    pub(crate) fn ways_through(&self, pos: Pos) -> Vec<Direction> {
        let own = self.door_tiles(pos);
        let leads_on = |way: Direction| {
            let mut line = std::iter::successors(Some(pos.step(way)), |at| Some(at.step(way)));
            (line.find(|at| !own.contains(at))).is_some_and(|at| self.tile(at).is_walkable())
        };
        let ways = Direction::ALL.into_iter();
        (ways.filter(|&way| leads_on(way) && leads_on(way.opposite()))).collect()
    }

    /// `passing`, turned as it is most likely meant for a door at `pos`. A one-way door leads away
    /// from the start. A barred one is a shortcut back to it, if there is another way round.
    pub(crate) fn likely_passing(&self, pos: Pos, passing: Passing) -> Passing {
        let mut shut = self.clone();
        for tile in self.door_tiles(pos).into_iter().chain([pos]) {
            shut.set_tile(tile, Tile::Wall);
        }
        let walk = Walker::flood(&shut, self.start);
        let before = |way: Direction| walk.steps(pos.step(way.opposite()));
        let ways = self.ways_through(pos).into_iter();
        let onward = ways.min_by_key(|&way| before(way).unwrap_or(u32::MAX));
        let onward = onward.unwrap_or(Direction::East);
        match passing {
            Passing::Barred(_) if before(onward.opposite()).is_some() => {
                passing.turned(onward.opposite())
            }
            _ => passing.turned(onward),
        }
    }

    /// Lists `door`, and makes its tile one.
    pub(super) fn hang_door(&mut self, door: Door) {
        self.set_tile(door.pos, Tile::Corridor);
        self.tiles[door.pos] = Tile::Door;
        self.doors.push(door);
    }

    pub(super) fn place_door(&mut self, door: Door) -> Outcome {
        let pos = door.pos;
        if self.holds_something(pos) || self.tile(pos) == Tile::Door {
            return Err(DungeonEditError::Taken(pos));
        }
        let leads_through = self.tile(pos).is_walkable() || !self.ways_through(pos).is_empty();
        let inside = self.frame_near(pos).intersection(self.tiles.bounds());
        if !inside.grown(-1).contains(pos) || !leads_through || self.room_of(pos).is_some() {
            return Err(DungeonEditError::NoDoorway);
        }
        self.hang_door(checked(door)?);
        self.wall_in(Rect::at(pos));
        Ok(())
    }

    pub(super) fn set_door(&mut self, like: &Door) -> Outcome {
        let (like, tiles) = (checked(like.clone())?, self.door_tiles(like.pos));
        if tiles.is_empty() {
            return Err(DungeonEditError::Missing);
        }
        for door in (self.doors.iter_mut()).filter(|door| tiles.contains(&door.pos)) {
            *door = Door {
                pos: door.pos,
                foreign: std::mem::take(&mut door.foreign),
                ..like.clone()
            };
        }
        Ok(())
    }

    /// Leaves an opening where the door at `pos` was, and gives its tiles.
    pub(super) fn take_out_door(&mut self, pos: Pos) -> Vec<Door> {
        let open = |pos| {
            let ground = self.room_of(pos).map_or(Tile::Corridor, |_| Tile::Floor);
            (pos, ground)
        };
        let openings: Vec<_> = self.door_tiles(pos).into_iter().map(open).collect();
        (openings.into_iter())
            .filter_map(|(pos, ground)| self.set_tile(pos, ground))
            .collect()
    }

    /// Where the theme has no doors, takes out the plain ones that digging added to the `old`.
    pub(super) fn keep_doorless(&mut self, old: &[Pos]) {
        if self.theme().is_some_and(|it| !it.architecture().doors) {
            let dug =
                (self.doors.iter()).filter(|door| !door.is_worked() && !old.contains(&door.pos));
            for pos in Vec::from_iter(dug.map(|door| door.pos)) {
                self.set_tile(pos, Tile::Corridor);
            }
        }
    }

    pub(super) fn move_door(&mut self, from: Pos, to: Pos) -> Outcome {
        for mut door in self.take_out_door(from) {
            door.pos = door.pos - from + to;
            self.place_door(door)?;
        }
        let mut door = self.door_at(to).ok_or(DungeonEditError::Missing)?.clone();
        if (door.passing.heading()).is_some_and(|way| !self.ways_through(to).contains(&way)) {
            door.passing = self.likely_passing(to, door.passing);
        }
        self.set_door(&door)
    }

    /// Makes the doors that ask for or spend the item `old` name it `new`.
    pub(super) fn rename_in_doors(&mut self, old: &str, new: &str) -> Outcome {
        for door in &mut self.doors {
            if let Some(rule) = &mut door.requires {
                rule.rename(old, new);
                check_size(rule)?;
            }
            if let Some(spent) = door.spends.as_mut().filter(|spent| *spent == old) {
                new.clone_into(spent);
            }
        }
        Ok(())
    }
}

/// `door` as a saved file would give it back.
fn checked(mut door: Door) -> Outcome<Door> {
    door.requires = door.requires.filter(|rule| !rule.is_free());
    door.requires.iter().try_for_each(check_size)?;
    door.spends = door.spends.as_deref().map(named).transpose()?;
    Ok(door)
}

/// Refuses a rule that a saved file could not be read back with.
fn check_size(rule: &Rule) -> Outcome {
    let read = rule.to_string().parse::<Rule>();
    read.map(drop).map_err(|_| DungeonEditError::RuleTooLarge)
}
