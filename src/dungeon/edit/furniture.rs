//! The furniture that a theme put down, which gives way to edits of rooms and corridors.

use std::collections::{BTreeMap, BTreeSet, VecDeque};

use super::{Brush, DungeonEdit, Outcome, Piece};
use crate::{
    Pos,
    dungeon::{Dungeon, Prop, Room},
    locks::PuzzleKind,
};

impl DungeonEdit {
    /// Whether it may move a wall or open one.
    fn moves_walls(&self) -> bool {
        use DungeonEdit::*;
        matches!(
            self,
            AddRoom(_)
                | ResizeRoom(..)
                | Join(..)
                | Part(..)
                | Paint(..)
                | PlaceDoor(_)
                | Move(Piece::Room(_) | Piece::Door(_), _)
                | Remove(Piece::Room(_))
        )
    }
}

impl Dungeon {
    /// Whether a generator put `prop` down, and will do so anew.
    pub(crate) fn is_generated(&self, prop: &Prop) -> bool {
        let is_hint = || self.is_adventure() && prop.kind == Prop::HINT;
        let is_drawn =
            || (self.room_at(prop.pos)).is_some_and(|room| self.is_ready_furnished(room));
        !prop.pinned && (self.theme().is_some() || is_hint() || is_drawn())
    }

    pub(super) fn is_adventure(&self) -> bool {
        (self.recipe.as_ref()).is_some_and(|recipe| recipe.locks.puzzle == PuzzleKind::Adventure)
    }

    /// Performs `edit` with the generated furniture taken up, so that walls and corridors can go
    /// where it stood. A room that is new or has a new size is furnished to suit.
    pub(super) fn perform_among_furniture(&mut self, edit: &DungeonEdit, shift: Pos) -> Outcome {
        if !edit.moves_walls() || !self.props.iter().any(|prop| self.is_generated(prop)) {
            return self.perform(edit, shift);
        }
        let (before, mut furniture) = (self.clone(), Vec::new());
        furniture.extend((self.props).extract_if(.., |prop| before.is_generated(prop)));
        self.perform(edit, shift)?;
        let moved = match *edit {
            DungeonEdit::Move(Piece::Room(id), _) => {
                Some((before.outline(id)?, self.floor_of(id)?))
            }
            _ => None,
        };
        furniture.retain_mut(|prop| {
            let ground = before.tile(prop.pos);
            if let Some((old, new)) = moved.as_ref().filter(|(old, _)| old.contains(prop.pos)) {
                prop.pos = prop.pos - old.rect.corner() + new.corner();
            }
            self.tile(prop.pos) == ground
        });
        self.put_back(furniture);
        let reshaped = match *edit {
            DungeonEdit::AddRoom(_) => self.room(before.next_room_id()),
            DungeonEdit::ResizeRoom(id, _) | DungeonEdit::Paint(Brush::Room(id), _) => {
                self.room(id)
            }
            _ => None,
        };
        let has_new_shape =
            |room: &&Room| before.room(room.id).is_none_or(|old| old.rect != room.rect);
        match reshaped.filter(has_new_shape) {
            Some(room) if !room.pinned && self.theme().is_some() => self.refurnish(room.id),
            _ => Ok(()),
        }
    }

    /// Puts back each piece of `furniture` that is in nobody's way.
    pub(super) fn put_back(&mut self, mut furniture: Vec<Prop>) {
        let is_bare = |pos| self.prop_at(pos).is_none();
        furniture.retain(|it| is_bare(it.pos) && self.open_to_prop(it.pos, it.solid).is_ok());
        let blockers = self.blockers(&furniture);
        furniture.retain(|prop| !blockers.contains(&prop.pos));
        self.props.splice(..0, furniture);
    }

    /// The tiles of the solid `furniture` that would block a doorway or cut floor off.
    fn blockers(&self, furniture: &[Prop]) -> BTreeSet<Pos> {
        let solid = furniture.iter().filter(|prop| prop.solid);
        let mut solid: BTreeSet<Pos> = solid.map(|prop| prop.pos).collect();
        let doorways = self.doors.iter().flat_map(|door| door.pos.neighbours());
        let mut blockers: BTreeSet<Pos> = doorways.filter(|pos| solid.remove(pos)).collect();

        // Each stretch between doors is searched by itself, since a door may be locked.
        let mut unseen = self.footing();
        self.doors.iter().for_each(|door| unseen[door.pos] = false);
        for first in self.floor().filter(|pos| !solid.contains(pos)) {
            if !std::mem::take(&mut unseen[first]) {
                continue;
            }
            // Open floor goes first, so a way leads over furniture only where no other does.
            let (mut queue, mut came_from) = (VecDeque::from([first]), BTreeMap::new());
            while let Some(pos) = queue.pop_front() {
                if !solid.contains(&pos) {
                    let back = std::iter::successors(Some(pos), |at| came_from.get(at).copied());
                    blockers.extend(back.skip(1));
                }
                for next in pos.neighbours() {
                    if unseen.get_mut(next).is_some_and(std::mem::take) {
                        came_from.extend(solid.contains(&pos).then_some((next, pos)));
                        match solid.contains(&next) {
                            true => queue.push_back(next),
                            false => queue.push_front(next),
                        }
                    }
                }
            }
        }
        blockers
    }
}
