//! Placing and moving stairs. Between floors, both ends lie at the same offset.

use super::{DungeonEditError, Outcome};
use crate::{
    Pos, Rect,
    dungeon::{Dungeon, Stair},
};

/// How far the room that a stair gets on a bare floor reaches from it, best first.
const LANDINGS: [i32; 3] = [2, 1, 0];

impl Dungeon {
    /// Where a stair from `from` ends if it is aimed at `aim`: right there on the same floor, and
    /// at the offset of `from` on another.
    pub(crate) fn opposite(&self, from: Pos, aim: Pos) -> Pos {
        match (self.floor_at(from), self.floor_at(aim)) {
            (Some(here), Some(there)) if here != there => {
                from - self.floors[here].rect.corner() + self.floors[there].rect.corner()
            }
            _ => aim,
        }
    }

    pub(super) fn stair_index(&self, end: Pos) -> Outcome<usize> {
        let index = (self.stairs.iter()).position(|stair| [stair.from, stair.to].contains(&end));
        index.ok_or(DungeonEditError::Missing)
    }

    pub(super) fn place_stair(&mut self, from: Pos, aim: Pos) -> Outcome {
        let to = self.opposite(self.vacant(from)?, aim);
        if from == to {
            return Err(DungeonEditError::Taken(to));
        }
        if !self.tile(to).is_walkable() && self.floor_at(from) != self.floor_at(to) {
            self.add_landing(to);
        }
        self.stairs.push(Stair::new(from, self.vacant(to)?));
        Ok(())
    }

    /// Adds a small room round `pos`, if one fits.
    fn add_landing(&mut self, pos: Pos) {
        let Some(storey) = self.floor_at(pos) else {
            return;
        };
        let inside = self.floors[storey].rect.grown(-1);
        let with_room = |reach| {
            let (mut built, rect) = (self.clone(), Rect::at(pos).grown(reach));
            built
                .add_room(rect.intersection(inside))
                .ok()
                .map(|()| built)
        };
        if let Some(built) = LANDINGS.into_iter().find_map(with_room) {
            *self = built;
        }
    }

    pub(super) fn move_stair(&mut self, end: Pos, to: Pos) -> Outcome {
        let index = self.stair_index(end)?;
        let mut stair = self.stairs.remove(index);
        let [near, far] = match stair.from == end {
            true => [&mut stair.from, &mut stair.to],
            false => [&mut stair.to, &mut stair.from],
        };
        let opposite = self.opposite(self.vacant(to)?, *far);
        if opposite == to {
            return Err(DungeonEditError::Taken(to));
        }
        if opposite != *far && self.vacant(opposite).is_err() {
            return Err(DungeonEditError::NoPlaceForStair);
        }
        (*near, *far) = (to, opposite);
        self.stairs.insert(index, stair);
        Ok(())
    }

    pub(super) fn set_one_way(&mut self, from: Pos, one_way: bool) -> Outcome {
        let index = self.stair_index(from)?;
        let stair = &mut self.stairs[index];
        if one_way && stair.from != from {
            std::mem::swap(&mut stair.from, &mut stair.to);
        }
        stair.one_way = one_way;
        Ok(())
    }
}
