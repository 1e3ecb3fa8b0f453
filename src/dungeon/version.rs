//! Which version of the file format a dungeon needs.

use std::collections::BTreeMap;

use super::{Dungeon, Room, Tile};
use crate::{Place, Problem, foreign::Foreign, spelling::is_same_name};

/// The fields that version 2 added, each after the list that holds it.
const VERSION_2_FIELDS: [(&str, &str); 11] = [
    ("", "stairs"),
    ("", "floors"),
    ("", "props"),
    ("rooms", "role"),
    ("rooms", "description"),
    ("rooms", "region"),
    ("rooms", "template"),
    ("doors", "spends"),
    ("doors", "one_way"),
    ("doors", "barred"),
    ("doors", "secret"),
];

/// The field of version 2 that `name` spells in an entry of `list`, or with no list, in a dungeon.
pub(crate) fn version_2_field(list: &str, name: &str) -> Option<&'static str> {
    let mut fields = VERSION_2_FIELDS.into_iter();
    let (_, field) = fields.find(|&(holder, field)| holder == list && is_same_name(name, field))?;
    Some(field)
}

impl Dungeon {
    /// The lowest version of the format that holds it.
    pub(crate) fn format_version(&self) -> u32 {
        let is_plain_room = |room: &Room| {
            let is_shaped = room.shaped && self.cuts_into(room);
            let texts = [&room.role, &room.description, &room.region, &room.template];
            !is_shaped && texts.into_iter().all(String::is_empty)
        };
        let is_plain = self.stairs.is_empty()
            && self.floors.is_empty()
            && self.props.is_empty()
            && self.doors.iter().all(|door| door.only_needs_keys())
            && !self.locks().any(|(_, rule)| rule.sums_items())
            && self.rooms.iter().all(is_plain_room)
            && (self.recipe.as_ref()).is_none_or(|recipe| recipe.format_version() == 1);
        if is_plain { 1 } else { 2 }
    }

    /// Marks as shaped each room whose rectangle holds void or corridor, as version 2 allows.
    pub(crate) fn find_shaped_rooms(&mut self) {
        for index in 0..self.rooms.len() {
            self.rooms[index].shaped = self.cuts_into(&self.rooms[index]);
        }
    }

    pub(super) fn cuts_into(&self, room: &Room) -> bool {
        let mut tiles = room.rect.positions().map(|pos| self.tile(pos));
        tiles.any(|tile| matches!(tile, Tile::Void | Tile::Corridor))
    }

    /// A warning for each field of version 2 that a file of version 1 held, to no effect.
    pub(crate) fn fields_needing_version_2(&self) -> Vec<Problem> {
        let rooms = (self.rooms.iter()).flat_map(|room| {
            let holder = move || (format!("room {}", room.id), room.rect.centre());
            dormant("rooms", &room.foreign).map(move |field| (field, Some(holder())))
        });
        let doors = (self.doors.iter()).flat_map(|door| {
            let holder = move || (format!("the door at {}", door.pos), door.pos);
            dormant("doors", &door.foreign).map(move |field| (field, Some(holder())))
        });
        let own = dormant("", &self.foreign).map(|field| (field, None));
        let mut found = BTreeMap::new();
        for (field, holder) in own.chain(rooms).chain(doors) {
            found.entry(field).or_insert((holder, 0)).1 += 1;
        }
        let warning = |(field, (holder, count)): (_, (Option<(String, _)>, usize))| {
            let whose = match (&holder, count - 1) {
                (None, _) => String::new(),
                (Some((first, _)), 0) => format!(" on {first}"),
                (Some((first, _)), more) => format!(" on {first} and {more} more"),
            };
            let cause = "has no effect: it needs version 2, and was read from a version 1 file";
            let mut warning = Problem::warning(format!("`{field}`{whose} {cause}"));
            warning.place = holder.map(|(_, pos)| Place::Tile(pos));
            warning
        };
        found.into_iter().map(warning).collect()
    }
}

/// The fields of version 2 among `foreign` that would have had an effect.
fn dormant(list: &str, foreign: &Foreign) -> impl Iterator<Item = &'static str> {
    let is_set = |json| !matches!(json, "null" | "false" | "\"\"" | "[]");
    let set = foreign.fields().filter(move |&(_, json)| is_set(json));
    let fields = set.filter_map(move |(name, _)| version_2_field(list, name));
    // Other programs have long had such fields of their own, and no rule of play reads them.
    fields.filter(|&field| !matches!(field, "description" | "template"))
}
