//! Furnishing one room anew, and keeping a hint beside each secret door.

use std::collections::BTreeSet;

use super::{DungeonEditError, Outcome};
use crate::{
    Pos,
    dungeon::{Dungeon, Prop, RoomId, furnish, walk::Walker},
    level::pipeline::Stage,
};

impl Dungeon {
    /// Gives a room `role`, the furniture for that, and a name for it unless a designer gave one.
    pub(super) fn cast_room(&mut self, id: RoomId, role: &str) -> Outcome {
        let theme = self.theme().ok_or(DungeonEditError::NoTheme)?.clone();
        let mut cleared = self.with_all_pinned_but(id);
        furnish::clear(&mut cleared, theme.furnishing());
        let name = cleared.room_mut(id)?.name.clone();
        let room = self.room_mut(id)?;
        if room.role != role {
            (room.name, room.role) = (name, role.to_owned());
        }
        self.refurnish(id)
    }

    /// Replaces the generated furniture of a room. One with no role or name gets those too.
    pub(super) fn refurnish(&mut self, id: RoomId) -> Outcome {
        let outline = self.outline(id)?;
        let is_old =
            |prop: &Prop| outline.contains(prop.pos) && !prop.pinned && prop.kind != Prop::HINT;
        self.props.retain(|prop| !is_old(prop));
        self.room_mut(id)?.template.clear();

        let mut trial = self.with_all_pinned_but(id);
        let seed = Stage::Furniture.seed(self.seed.unwrap_or_default(), self.recipe.as_ref());
        furnish::place(&mut trial, seed);
        let (dressed, room) = (trial.room_mut(id)?, self.room_mut(id)?);
        (room.role, room.name) = (dressed.role.clone(), dressed.name.clone());
        self.put_back(trial.props.into_iter().filter(is_old).collect());
        Ok(())
    }

    /// A copy in which the furniture stage changes only this room, and moves nothing in it.
    fn with_all_pinned_but(&self, id: RoomId) -> Self {
        let mut copy = self.clone();
        (copy.rooms.iter_mut()).for_each(|room| room.pinned = room.id != id);
        (copy.items.iter_mut()).for_each(|item| item.pinned = true);
        (copy.objects.iter_mut()).for_each(|object| object.pinned = true);
        copy
    }

    /// In an adventure, hints follow the secret doors that have come, gone or moved since `before`.
    pub(super) fn rehint(&mut self, before: &Self) {
        let secrets = |dungeon: &Self| -> BTreeSet<Pos> {
            let doors = dungeon.doors.iter().filter(|door| door.secret);
            doors.map(|door| door.pos).collect()
        };
        let (old, new) = (secrets(before), secrets(self));
        if old == new || !self.is_adventure() {
            return;
        }
        let is_by_secret = |pos: Pos| pos.neighbours().iter().any(|side| new.contains(side));
        (self.props).retain(|it| it.pinned || it.kind != Prop::HINT || is_by_secret(it.pos));
        let walk = Walker::flood(self, self.start);
        let is_hint = |&pos: &Pos| self.prop_at(pos).is_some_and(|it| it.kind == Prop::HINT);
        let bare = (new.difference(&old)).filter(|door| !door.neighbours().iter().any(is_hint));
        let near_side = |door: &Pos| {
            let sides = door.neighbours().into_iter();
            let sides = sides.filter(|&side| self.tile(side).holds_things());
            sides.min_by_key(|&side| walk.steps(side).unwrap_or(u32::MAX))
        };
        for pos in Vec::from_iter(bare.filter_map(near_side)) {
            // A designer's own prop there stays, and the door then has no hint.
            self.place_prop(Prop::new(pos, Prop::HINT, false)).ok();
        }
    }
}
