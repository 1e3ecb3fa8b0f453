//! Finding floor for what has lost its own to a change of rooms.

use std::collections::BTreeSet;

use super::{DungeonEditError, Outcome};
use crate::{Pos, Rect, dungeon::Dungeon};

impl Dungeon {
    /// Moves whatever has lost its floor, or shares a tile that it may not, to the bare floor
    /// nearest to the middle of `home`.
    pub(super) fn rehome(&mut self, home: Rect) -> Outcome {
        self.rehome_stairs(home)?;
        let (tiles, frame) = (&self.tiles, self.frame_near(home.centre()));
        let is_floor = |pos| tiles.get(pos).is_some_and(|tile| tile.holds_things());
        let mut homeless: Vec<&mut Pos> = Vec::new();
        let mut standing: BTreeSet<Pos> = (self.stairs.iter())
            .flat_map(|stair| [stair.from, stair.to])
            .chain([self.start, self.goal])
            .collect();

        let (mut furnished, mut taken) = (BTreeSet::new(), BTreeSet::new());
        for prop in &mut self.props {
            let blocks = prop.solid && standing.contains(&prop.pos);
            if !is_floor(prop.pos) || blocks || !furnished.insert(prop.pos) {
                homeless.push(&mut prop.pos);
            } else if prop.solid {
                taken.insert(prop.pos);
            }
        }
        let places = (self.items.iter_mut().map(|item| &mut item.pos))
            .chain(self.objects.iter_mut().map(|object| &mut object.pos));
        homeless.extend(places.filter(|pos| !(is_floor(**pos) && taken.insert(**pos))));
        let is_walkable = |pos| tiles.get(pos).is_some_and(|tile| tile.is_walkable());
        let ends = [&mut self.start, &mut self.goal].into_iter();
        homeless.extend(ends.filter(|end| !is_walkable(**end)));
        if homeless.is_empty() {
            return Ok(());
        }

        standing.extend(furnished.into_iter().chain(taken));
        let mut free: Vec<Pos> = (tiles.bounds().positions())
            .filter(|&pos| is_floor(pos) && !standing.contains(&pos))
            .collect();
        if free.len() < homeless.len() {
            return Err(DungeonEditError::NoFloorLeft);
        }
        free.sort_by_key(|&pos| (!frame.contains(pos), pos.manhattan(home.centre())));
        for (place, home) in homeless.into_iter().zip(free) {
            *place = home;
        }
        Ok(())
    }

    /// Where a stair's end on the floor of `home` has moved or lost its floor, finds the nearest
    /// place in `home` that lets the other end stay in its own room.
    fn rehome_stairs(&mut self, home: Rect) -> Outcome {
        let frame = self.frame_near(home.centre());
        for index in 0..self.stairs.len() {
            let mut stair = self.stairs.remove(index);
            for _ in 0..2 {
                let (here, there) = (stair.from, stair.to);
                let is_sound = self.tile(here).is_walkable() && self.opposite(here, there) == there;
                if frame.contains(here) && !is_sound {
                    let room = |pos| self.room_of(pos).map(|room| room.id);
                    let fits = |&(near, far): &(Pos, Pos)| {
                        let stays =
                            far == there || self.vacant(far).is_ok() && room(far) == room(there);
                        near != far && self.vacant(near).is_ok() && stays
                    };
                    let mut places: Vec<Pos> = home.positions().collect();
                    places.sort_by_key(|pos| pos.manhattan(here));
                    let mut pairs =
                        (places.into_iter()).map(|pos| (pos, self.opposite(pos, there)));
                    (stair.from, stair.to) =
                        (pairs.find(fits)).ok_or(DungeonEditError::NoPlaceForStair)?;
                }
                std::mem::swap(&mut stair.from, &mut stair.to);
            }
            self.stairs.insert(index, stair);
        }
        Ok(())
    }
}
