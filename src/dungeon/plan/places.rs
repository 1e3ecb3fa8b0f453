//! Where a plan's rooms lay before, so that a change to it moves as little as it can.

use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};
use serde::{Deserialize, Serialize};

use super::Plan;
use crate::{
    OutOfRange, Pos, Rect, Seed,
    dungeon::{Dungeon, Room, Tile, layout::MAX_SIDE},
    limits::within,
};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Place {
    /// The middle of the room, on its floor.
    x: i32,
    y: i32,
    /// The [`fingerprint`] of its floor, less any that a template furnished, which tells how it was turned.
    pub shape: u32,
    /// A hash of the name of its template, if it had one.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    template: Option<u32>,
}

impl Place {
    pub fn middle(self) -> Pos {
        Pos::new(self.x, self.y)
    }

    pub fn had_template(self, name: &str) -> bool {
        self.template == Some(hash(name))
    }

    pub(super) fn validate(&self) -> Result<(), OutOfRange> {
        within("a room's x", self.x, 0..=MAX_SIDE)?;
        within("a room's y", self.y, 0..=MAX_SIDE)
    }
}

/// A number that differs between rooms of different outlines.
pub(crate) fn fingerprint(rect: Rect, has_floor: impl Fn(Pos) -> bool) -> u32 {
    let symbols = rect
        .positions()
        .map(|pos| if has_floor(pos) { '.' } else { '#' });
    let text = format!("{}{}", String::from_iter(symbols), rect.w);
    hash(&text)
}

fn hash(text: &str) -> u32 {
    Seed::from_text(text).0 as u32
}

impl Plan {
    /// The same plan, with every room free to go anywhere.
    pub(crate) fn without_places(&self) -> Self {
        let mut parts = (*self.0).clone();
        parts.rooms.iter_mut().for_each(|room| room.place = None);
        parts.underpasses = 0;
        Self(Arc::new(parts))
    }

    /// The same plan, with each region asked to stay where it lies in `dungeon`.
    ///
    /// With the same seed and settings, a small change to a plan then changes its dungeon little.
    #[must_use]
    pub fn keeping_places(&self, dungeon: &Dungeon) -> Self {
        let planned = dungeon.rooms.iter().filter(|room| !room.region.is_empty());
        let rooms: FxHashMap<&str, &Room> = planned.map(|room| (&*room.region, room)).collect();
        let drawn = dungeon.ready_furnished_floor();
        let props = dungeon.props.iter().map(|prop| prop.pos);
        let furnished: FxHashSet<Pos> = props.filter(|pos| drawn.contains(pos)).collect();
        let place = |room: &&Room| {
            let rect = room.rect;
            let floor = dungeon.floor_at(rect.corner());
            let corner = floor.map_or(Pos::default(), |floor| dungeon.floors[floor].rect.corner());
            let Pos { x, y } = rect.centre() - corner;
            let shape = fingerprint(rect, |pos| {
                dungeon.tile(pos) == Tile::Floor && !furnished.contains(&pos)
            });
            let template = (!room.template.is_empty()).then(|| hash(&room.template));
            Some(Place {
                x,
                y,
                shape,
                template,
            })
            .filter(|place| place.validate().is_ok())
        };
        let mut parts = (*self.0).clone();
        for room in &mut parts.rooms {
            room.place = rooms.get(&*room.region).and_then(place);
        }
        let stairs = dungeon.stairs.iter();
        let level =
            stairs.filter(|stair| dungeon.floor_at(stair.from) == dungeon.floor_at(stair.to));
        parts.underpasses = level.count();
        Self(Arc::new(parts))
    }
}
